package api

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/ent/migrate"
	"ruche/ent/token"
	"ruche/test/stack"
)

const month = 30 * 24 * time.Hour

func erasure(of stack.Client, deleteResources bool) vars {
	return vars{"input": vars{"discordID": of.ID, "deleteResources": deleteResources}}
}

// erase has a member erased at once.
func (s *scene) erase(member stack.Client, deleteResources bool) (kept gjson.Result) {
	s.t.Helper()
	answer := member.Call("ErasePersonalData", erasure(member, deleteResources))
	require.Equal(s.t, "null", answer.Get("pending").Raw)
	s.assertTotalsHold()
	return answer.Get("kept")
}

func (s *scene) eraseDue() {
	s.t.Helper()
	require.NoError(s.t, s.server.Domain.Privacy.EraseDue(s.t.Context()))
	s.assertTotalsHold()
}

func (s *scene) assertTotalsHold() {
	s.t.Helper()
	differences, err := s.server.Domain.Verify(s.t.Context(), false)
	require.NoError(s.t, err)
	require.Empty(s.t, differences)
}

func (s *scene) leave(member stack.Client) { s.Bot.Call("RemoveMember", vars{"discordID": member.ID}) }

// tablesHolding lists where any of the texts is stored.
func (s *scene) tablesHolding(texts ...string) (tables []string) {
	for table, rows := range s.server.Dump() {
		all := strings.Join(rows, " ")
		if slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(all, text) }) {
			tables = append(tables, table)
		}
	}
	slices.Sort(tables)
	return tables
}

func TestErasingEveryoneLeavesNoIDNameOrTextOfTheirs(t *testing.T) {
	whenFurnished(t, func(t *testing.T, s *scene, f *furnished) {
		s.Owner.Call("ReportMessage", edit("", vars{
			"channelID": "60", "messageID": "61", "authorDiscordID": s.author.ID, "authorName": "secret", "text": "secret", "categoryID": s.reason("spam"), "comment": "secret",
		}))
		once(s.author, "refused").Try("ShareResource", s.Draft(vars{"title": "Une idée secrète"}))
		once(s.moderator, "answered").Call("RuleVoteAbusive", vars{"id": f.ids["$resource"], "voterDiscordID": s.Owner.ID})
		s.personal(s.author, token.ScopeMember)
		members := column(s.Owner.Call("Members", vars{"first": 100}), "discordID")
		members = slices.DeleteFunc(members, func(userID string) bool { return userID == s.Owner.ID })
		require.Greater(t, len(members), 10)
		require.Greater(t, len(s.tablesHolding("secret")), 10)

		for _, userID := range members {
			s.As(userID).Call("ErasePersonalData", erasure(s.As(userID), true))
			s.leave(s.As(userID))
		}
		s.clock.Advance(month)
		s.eraseDue()
		s.Owner.Call("DecideAppeal", vars{"id": f.ids["$appeal"], "accept": false})
		require.NoError(t, s.server.Domain.Sanctions.Expire(t.Context()))
		s.drain("")
		s.Bot.Call("CompleteAction", held(s.Bot.Call("LeaseActions", vars{"kinds": []string{"REMOVE_MESSAGE"}}).Get("0")))
		s.eraseDue()

		assert.Empty(t, s.tablesHolding(members...), "their ids, which are also in their names")
		// These are the community's: its blacklist, tags and channels, a search that has no author, an alias, the owner's token,
		// a motion, and the history of the last three.
		assert.Equal(t, []string{"blacklist_entries", "channels", "events", "missed_searches", "motions", "search_alias", "tags", "tokens"}, s.tablesHolding("secret"))
		for _, row := range s.server.Dump()["events"] {
			kept := strings.Contains(row, "searchAlias") || strings.Contains(row, "TOKEN_CREATED") || strings.Contains(row, "MOTION_MOVED")
			assert.Equal(t, kept, strings.Contains(row, "secret"), row)
		}
		assert.Empty(t, s.tablesHolding("Une idée"))
		assert.Empty(t, s.server.Dump()["blobs"])
		for _, list := range []string{"Cases", "Sanctions", "Appeals", "Hearings", "Motions", "Events", "Seasons", "Leaderboard", "Actions", "CommunityLedger"} {
			s.Owner.Call(list, nil)
		}
	})
}

// A new column that names a member needs a line in the archive and in the erasure, and then here.
func TestEveryReferenceToAMemberIsAccountedFor(t *testing.T) {
	var references []string
	for _, table := range migrate.Tables {
		for _, key := range table.ForeignKeys {
			if key.RefTable == migrate.MembersTable {
				references = append(references, table.Name+"."+key.Columns[0].Name)
			}
		}
	}
	const goneOrHandedOver = `actions.member_id active_days.member_id awards.member_id counters.member_id guests.member_id investments.member_id
		ledger_entries.member_id ledger_entries.actor_id mailboxes.member_id member_bot_roles.member_id obsolete_marks.member_id resources.author_id
		resource_versions.editor_id sent_messages.member_id standings.member_id suggestions.author_id tags.creator_id tokens.member_id villages.delegate_id votes.voter_id
		warnings.member_id withdrawals.voter_id`
	const anonymous = `appeals.decider_id events.actor_id hearings.member_id hearings.summoner_id hearings.decider_id moderation_cases.author_id
		moderation_cases.host_id moderation_cases.decider_id moderation_case_subjects.member_id motions.proposer_id podium_places.member_id
		reports.reporter_id resources.remover_id sanctions.member_id sanctions.moderator_id spaces.host_id`
	assert.ElementsMatch(t, strings.Fields(goneOrHandedOver+" "+anonymous), references)
}

func TestErasedResourcesStayWithoutANameAndVotesAreWithdrawn(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		own, other := s.Share(s.author, vars{"title": "Goroutines"}), s.Share(s.reader, nil)
		deleted := s.Share(s.author, vars{"title": "Regrettée"})
		s.author.Call("DeleteResource", id(deleted))
		s.reader.Call("Vote", ballot(own, "USEFUL"))
		s.author.Call("Vote", ballot(other, "USEFUL"))
		browser, script := s.signIn(s.author), s.personal(s.author, token.ScopeMember)
		assert.JSONEq(t, `[1, 1, null]`, s.author.Call("PersonalData", nil).Get("[resources,votes,delay]").Raw)
		assert.Equal(t, "INVALID", s.reader.Code("ErasePersonalData", erasure(s.author, false)))
		assert.Equal(t, "FORBIDDEN", s.personal(s.author, token.ScopeRead).Code("ErasePersonalData", erasure(s.author, false)))

		s.erase(s.author, false)

		assert.JSONEq(t, `["Goroutines", null, 1]`, s.reader.Call("Resource", id(own)).Get("[title,author,usefulCount]").Raw)
		assert.Equal(t, []string{"Goroutines"}, s.titles(s.reader, vars{"search": "goroutines"}))
		assert.Empty(t, s.tablesHolding("Regrettée"))
		assert.Equal(t, "CONFLICT", s.moderator.Code("RestoreResource", id(deleted)))
		assert.Equal(t, []int{0, 50}, []int{s.XP(s.author), s.XP(s.reader)})
		assert.Equal(t, "UNAUTHENTICATED", browser.Code("Resources", nil))
		assert.Equal(t, "UNAUTHENTICATED", script.Code("Resources", nil))
		assert.Equal(t, "FORBIDDEN", s.author.Code("DeleteResource", id(own)))
		assert.Equal(t, "null", s.events("MEMBER_ERASED").Get("edges.0.node.actor").Raw)

		assert.EqualValues(t, 1, s.author.Call("Vote", ballot(other, "USEFUL")).Get("usefulCount").Int())
		s.moderator.Call("Vote", ballot(own, "USELESS"))
		s.moderator.Call("DeleteResource", removal(own))
		assert.Zero(t, s.XP(s.author))
		s.assertTotalsHold()
	})
}

func TestErasingResourcesFreesTheirLinksAndSparesOthersFiles(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		link, common := vars{"title": "Goroutines", "link": "https://cours.example/go"}, stack.File{Name: "a.txt", Data: []byte("commun")}
		s.author.Upload("ShareResource", s.Draft(link), "files", common, stack.File{Name: "b.txt", Data: []byte("personnel")})
		kept := s.reader.Upload("ShareResource", s.Draft(nil), "files", common).Value()

		s.erase(s.author, true)

		assert.Empty(t, s.tablesHolding("personnel"))
		assert.Empty(t, s.titles(s.moderator, vars{"search": "goroutines", "where": vars{"status": "DELETED"}}))
		assert.Equal(t, "commun", s.reader.Get(kept.Get("files.0.path").Str).Body)
		s.Share(s.reader, link)
	})
}

func TestWhatPreventsAbuseOutlivesAnErasureUnderAHash(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		s.Share(s.author, nil)
		s.adjust(s.author, -1000)
		owed := s.XP(s.author)
		s.applied("sanction", s.author)
		s.clock.Advance(48 * time.Hour)
		require.NoError(t, s.server.Domain.Sanctions.Expire(t.Context()))
		s.applied("ban", s.author)
		s.applied("ban", s.author)
		jail := s.applied("ban", s.author)
		link := s.appealPath(jail)
		s.leave(s.author)

		kept := s.erase(s.author, false)

		assert.JSONEq(t, fmt.Sprintf(`{"runningSanctions": 1, "warnings": 4, "negativeXP": %d, "badges": 1}`, owed), kept.Raw)
		assert.Equal(t, []int{1, 3}, []int{s.warnings("sanction", s.author), s.warnings("ban", s.author)})
		assert.Equal(t, "CONFLICT", s.moderator.Code("LiftSanction", id(jail)))
		assert.Contains(t, s.Visitor.Get(link).Body, "connecte-toi avec Discord")
		assert.Empty(t, s.tablesHolding(s.author.ID))
		s.drain("")

		s.SetRoles(s.author, "MEMBER")
		assert.Len(t, s.drain("SYNC_SANCTION"), 1)
		assert.Equal(t, `{"seasonXP":0}`, s.Owner.Call(`query($id: Snowflake!) { member(discordID: $id) { seasonXP } }`, id(s.author.ID)).Raw)
		assert.True(t, s.restraints(s.author).Get("jail").Bool())
		assert.Equal(t, "FORBIDDEN", s.author.Code("ShareResource", s.Draft(nil)))
		s.moderator.Call("LiftSanction", id(jail))
		s.Share(s.author, nil)
		assert.Equal(t, owed+50+50, s.XP(s.author), "the share and its quest, but not its badge")
		s.applied("sanction", s.author)
		assert.Equal(t, 2, s.warnings("sanction", s.author))
		s.assertTotalsHold()
	})
}

func TestAnErasureWaitsForAVerdictButNotForEver(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		patient := s.Join("MEMBER")
		decided, forgotten := s.reportedBy(s.Share(s.author, nil), "spam", s.reader), s.reportedBy(s.Share(patient, nil), "spam", s.reader)
		for _, member := range []stack.Client{s.author, patient} {
			assert.Equal(t, "null", member.Call("PersonalData", nil).Get("delay").Raw, "a mere look doesn't give a case away")
			answer := member.Call("ErasePersonalData", erasure(member, false))
			assert.Equal(t, "OPEN_MATTER", answer.Get("delay").Str)
			assert.Equal(t, s.clock.Now().Add(month), answer.Get("pending.dueAt").Time())
		}
		assert.Len(t, column(s.events("ERASURE_REQUESTED"), "id"), 2)
		s.eraseDue()
		assert.Equal(t, 50, s.XP(s.author))

		s.moderator.Call("DecideCase", verdict(decided, "UPHELD", vars{"removeTarget": true}))
		s.eraseDue()
		assert.Equal(t, []string{"CARRIED_OVER"}, column(s.author.Call("Ledger", vars{"discordID": s.author.ID}).Get("ledger"), "reason"))
		assert.Equal(t, []int{-100, 50}, []int{s.XP(s.author), s.XP(patient)})

		s.clock.Advance(month)
		s.eraseDue()
		assert.Zero(t, s.XP(patient))
		assert.Equal(t, "CONFLICT", s.moderator.Code("DecideCase", verdict(forgotten, "UPHELD", vars{"ladder": "ban"})))
		s.drain("")
		s.moderator.Call("DecideCase", verdict(forgotten, "UPHELD", nil))
		assert.Equal(t, map[string][]string{s.reader.ID: {"REPORT_UPHELD 50"}}, s.notices())
	})
}

func TestASecondErasureWaitsAndCanBeCalledOff(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.erase(once(s.author, "click"), false)
		s.erase(once(s.author, "click"), false)
		s.Share(s.author, nil)
		s.clock.Advance(time.Hour)
		answer := s.author.Call("ErasePersonalData", erasure(s.author, true))
		assert.Equal(t, "RECENT_ERASURE", answer.Get("delay").Str)
		assert.Equal(t, s.clock.Now().Add(month-time.Hour), answer.Get("pending.dueAt").Time())
		assert.True(t, s.author.Call("CancelErasure", nil).Bool())
		assert.False(t, s.author.Call("CancelErasure", nil).Bool())
		s.clock.Advance(month)
		s.eraseDue()
		assert.Equal(t, 50, s.XP(s.author))
	})
}

func TestSomeoneErasedIsForgottenOnLeavingUnlessTheyTookPartAgain(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.erase(s.author, false)
		s.erase(s.reader, false)
		s.Share(s.reader, nil)
		s.eraseDue()
		assert.Equal(t, []string{"members"}, s.tablesHolding(s.author.ID))
		s.leave(s.author)
		s.leave(s.reader)
		s.eraseDue()
		assert.Empty(t, s.tablesHolding(s.author.ID))
		assert.Equal(t, 50, s.XP(s.reader))
		before := s.server.Dump()
		s.eraseDue()
		assert.Equal(t, before, s.server.Dump())
	})
}

func TestATimedBanKeepsTheIDUntilDiscordHasLiftedIt(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Owner.Call("CreateLadder", vars{"input": vars{"key": "short", "name": "Court", "steps": []vars{{"kind": "BAN", "minutes": 60}}}})
		s.applied("short", s.author)
		s.leave(s.author)
		s.erase(s.author, false)
		s.clock.Advance(time.Hour)
		require.NoError(t, s.server.Domain.Sanctions.Expire(t.Context()))
		s.eraseDue()
		unbans := s.drain("SYNC_SANCTION")
		require.Len(t, unbans, 1)
		assert.Equal(t, s.author.ID, unbans[0].Get("member.discordID").Str)
		s.eraseDue()
		assert.Empty(t, s.tablesHolding(s.author.ID))
		assert.Equal(t, 1, s.warnings("short", s.author))
	})
}

func TestABanishmentStillCoversSignInAfterAnErasure(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		signsIn := func(member stack.Client, from string) bool {
			return redeem(s.Visitor.With("X-Forwarded-For", from), s.loginSecret(member)).Header.Get("Set-Cookie") != ""
		}
		s.becomeVillage()
		require.True(t, signsIn(s.author, "192.0.2.1"))
		s.banish(s.author)
		s.drain("")
		s.leave(s.author)
		s.erase(s.author, false)
		require.NoError(t, s.server.Domain.Access.ForgetExpired(t.Context()))

		assert.Empty(t, s.tablesHolding(s.author.ID))
		assert.False(t, signsIn(s.Join("NEWCOMER"), "192.0.2.1"))
		assert.True(t, signsIn(s.Join("NEWCOMER"), "192.0.2.2"))
	})
}
