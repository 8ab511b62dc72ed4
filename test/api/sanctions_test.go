package api

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

func order(ladder, userID string) vars {
	return vars{"input": vars{"ladder": ladder, "discordID": userID, "reason": "Spam"}}
}

// sanction gives the next step, and returns its id.
func (s *scene) sanction(ladder string, target stack.Client) string {
	return s.moderator.Call("SanctionMember", order(ladder, target.ID)).Get("id").Str
}

// applied is sanction once the bot has carried it out.
func (s *scene) applied(ladder string, target stack.Client) string {
	defer s.drain("")
	return s.sanction(ladder, target)
}

func (s *scene) sanctionsOf(target stack.Client) gjson.Result {
	return s.moderator.Call("Sanctions", vars{"where": vars{"discordID": target.ID}})
}

func (s *scene) warnings(ladder string, target stack.Client) int {
	return int(s.moderator.Call("Warnings", vars{"ladder": ladder, "discordID": target.ID}).Get("count").Int())
}

func (s *scene) restraints(target stack.Client) gjson.Result {
	const query = `query($id: Snowflake!) { member(discordID: $id) { restraints { timeoutUntil banRole jail banned savedRoleIDs } } }`
	return s.Bot.Call(query, vars{"id": target.ID}).Get("restraints")
}

func TestASanctionBarsWritingUntilItsEndAndNoLonger(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.applied("sanction", s.author)
		s.clock.Advance(24*time.Hour - time.Second)
		assert.Equal(t, "FORBIDDEN", s.author.Code("ShareResource", s.Draft(nil)))
		s.clock.Advance(time.Second)
		s.Share(s.author, nil)

		twin := s.server.Twin()
		together(2, func(i int) stack.Response {
			assert.NoError(t, []*stack.Stack{s.server, twin}[i].Domain.Sanctions.Expire(t.Context()))
			return stack.Response{}
		})
		assert.Len(t, column(s.events("SANCTION_EXPIRED"), "id"), 1)
		assert.Equal(t, 1, s.warnings("sanction", s.author), "the step still counts")
	})
}

func TestTheTwoResetsDiffer(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for _, ladder := range []string{"sanction", "ban", "ban"} {
			s.applied(ladder, s.author)
		}
		assert.Equal(t, []string{"", "REPLACED", ""}, column(s.sanctionsOf(s.author), "liftCause"))
		assert.NotEmpty(t, s.restraints(s.author).Get("timeoutUntil").Str, "the other ladder's timeout stays")

		s.moderator.Call("ResetWarnings", order("sanction", s.author.ID))
		assert.Empty(t, s.drain("SEND_NOTICE"))
		assert.Equal(t, []int{0, 2}, []int{s.warnings("sanction", s.author), s.warnings("ban", s.author)})

		s.moderator.Call("ResetWarnings", order("ban", s.author.ID))
		assert.Equal(t, "WARNINGS_RESET", s.drain("SEND_NOTICE")[0].Get("notice.kind").Str)
		assert.Equal(t, []string{"LIFTED", "LIFTED", "APPLIED"}, column(s.sanctionsOf(s.author), "state"))
		assert.Equal(t, int64(1), s.moderator.Call("SanctionMember", order("ban", s.author.ID)).Get("step").Int())
	})
}

func TestAFailedStepDoesNotCountAndFreesNobody(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.applied("ban", s.author)
		second := s.sanction("ban", s.author)
		s.Bot.Call("CompleteAction", held(s.leaseOne()))
		s.fail(s.leaseOne(), vars{"kind": "PERMANENT"})
		s.drain("")
		assert.Equal(t, []string{"FAILED", "APPLIED"}, column(s.sanctionsOf(s.author), "state"))
		assert.Equal(t, "Discord a dit non", column(s.sanctionsOf(s.author), "error")[0])
		assert.Equal(t, 1, s.warnings("ban", s.author))

		s.applied("ban", s.author)
		assert.Equal(t, "CONFLICT", s.moderator.Code("RetrySanction", id(second)), "step 2 has been given since")
	})
}

func TestANoticeThatKeepsFailingDoesNotHoldTheSanctionUp(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.drain("")
		s.sanction("sanction", s.author)
		s.fail(s.leaseOne(), vars{"kind": "TEMPORARY", "retryAfterSeconds": 600})
		assert.Equal(t, "SYNC_SANCTION", s.leaseOne().Get("kind").Str)
		assert.Equal(t, []string{"UNDELIVERED"}, column(s.sanctionsOf(s.author), "notice"))
	})
}

func TestOfSimultaneousOrdersForOneStepOneWins(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		first := order("ban", s.author.ID)
		first["input"].(vars)["step"] = 1
		assert.Equal(t, map[string]int{"": 1, "CONFLICT": 7}, together(8, func(int) stack.Response { return s.moderator.Try("SanctionMember", first) }))
	})
}

func TestAnAuthorisedRoleCountsAsAModerator(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		role, warden := stack.Snowflake(), s.As(stack.Snowflake())
		s.Bot.Call("SyncMember", vars{"input": vars{"discordID": warden.ID, "name": "w", "roleIDs": []string{role}}})
		assert.Equal(t, "FORBIDDEN", warden.Code("SanctionMember", order("ban", s.author.ID)))
		s.Owner.Call("AuthoriseRole", vars{"roleID": role, "maySanction": true})

		warden.Call("SanctionMember", order("ban", s.author.ID))
		assert.Equal(t, []string{s.author.ID}, column(warden.Call("Warned", vars{"ladder": "ban"}), "member.discordID"))
		assert.Equal(t, "FORBIDDEN", warden.Code("SanctionMember", order("ban", s.moderator.ID)))
		assert.Equal(t, "FORBIDDEN", s.moderator.Code("SanctionMember", order("ban", warden.ID)))
		assert.Equal(t, "FORBIDDEN", warden.Code("Cases", nil))
	})
}

func TestWhatDiscordWouldRefuseIsRefusedFirst(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		botRole := stack.Snowflake()
		s.Bot.Call(`mutation($role: Snowflake!) { syncBot(discordID: "9", roleIDs: [$role]) }`, vars{"role": botRole})
		timeouts, none := []string{"MODERATE_MEMBERS"}, []string{}
		for cause, guild := range map[string]struct {
			moderatorAt, botAt         int
			moderatorPowers, botPowers []string
		}{
			"You need the “Moderate Members”":      {3, 4, none, timeouts},
			"The bot lacks the “Moderate Members”": {3, 4, timeouts, none},
			"“Membre” isn’t below yours":           {1, 4, timeouts, timeouts},
			"“Membre” isn’t below the bot’s":       {3, 1, timeouts, timeouts},
		} {
			s.Bot.Call("SyncRoles", vars{"roles": []vars{
				{"roleID": s.Roles["MEMBER"], "name": "Membre", "administrator": false, "position": 2, "powers": none},
				{"roleID": s.Roles["MODERATOR"], "name": "Modo", "administrator": false, "position": guild.moderatorAt, "powers": guild.moderatorPowers},
				{"roleID": botRole, "name": "Ruche", "administrator": false, "position": guild.botAt, "powers": guild.botPowers},
			}})
			assert.Contains(t, s.moderator.Try("SanctionMember", order("sanction", s.author.ID)).Refusal().Message, cause)
		}
		assert.Zero(t, s.warnings("sanction", s.author))
	})
}

func TestLaddersAreData(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for _, steps := range [][]vars{{}, {{"kind": "TIMEOUT"}}, {{"kind": "TIMEOUT", "minutes": 28*24*60 + 1}}, {{"kind": "JAIL", "minutes": 0}}} {
			assert.Equal(t, "steps", s.Owner.Try("CreateLadder", vars{"input": vars{"key": "k", "name": "n", "steps": steps}}).Refusal().Field, steps)
		}
		assert.Equal(t, "steps", s.Owner.Try("UpdateLadder", vars{"key": "ban", "input": vars{"steps": []vars{{"kind": "BAN"}}}}).Refusal().Field)

		s.Owner.Call("CreateLadder", vars{"input": vars{"key": "flood", "name": "Flood", "steps": []vars{{"kind": "TIMEOUT", "minutes": 10}, {"kind": "BAN", "minutes": 60}}}})
		for range 3 {
			s.applied("flood", s.author)
		}
		s.applied("flood", s.reader)
		assert.Equal(t, []string{"60", "60", "10"}, column(s.sanctionsOf(s.author), "minutes"), "the last step repeats")
		figures := s.moderator.Call("SanctionFigures", vars{"days": 2})
		assert.Equal(t, int64(4), figures.Get("activeWarnings").Int())
		assert.Equal(t, []string{"1", "1"}, texts(figures, `steps.#(ladder.key=="flood")#.members`))
		assert.Equal(t, []string{"0", "4"}, texts(figures, "days.#.count"))

		s.Owner.Call("UpdateLadder", vars{"key": "flood", "input": vars{"retired": true}})
		assert.Equal(t, "INVALID", s.moderator.Code("SanctionMember", order("flood", s.author.ID)))
	})
}

func TestAVerdictAndItsSanctionStandOrFallTogether(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		colleague, stranger := s.Join("MODERATOR"), s.As(stack.Snowflake())
		decide := func(author stack.Client, messageID string) string {
			report := s.messageReport(author, "illegal", "texte")
			report["input"].(vars)["messageID"] = messageID
			s.reader.Call("ReportMessage", report)
			open := column(s.moderator.Call("Cases", nil), "id")
			return s.moderator.Code("DecideCase", edit(open[len(open)-1], vars{"verdict": "UPHELD", "ladder": "sanction"}))
		}
		assert.Equal(t, "FORBIDDEN", decide(colleague, "1"))
		assert.Zero(t, s.XP(s.reader))

		require.Empty(t, decide(stranger, "2"))
		assert.Equal(t, []string{"Contenu illégal"}, column(s.sanctionsOf(stranger), "reason"))
	})
}

func TestAModeratorCannotFreeAJailedAdmin(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		admin := s.Join("ADMIN")
		given := s.Owner.Call("SanctionMember", order("ban", admin.ID)).Get("id").Str
		s.Bot.Call(`mutation($id: Snowflake!, $role: Snowflake!) { saveRoles(discordID: $id, roleIDs: [$role]) { jail } }`, vars{"id": admin.ID, "role": s.Roles["ADMIN"]})
		s.SetRoles(admin, "NEWCOMER")
		assert.Equal(t, "FORBIDDEN", s.moderator.Code("LiftSanction", id(given)))
	})
}
