package api

import (
	"testing"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/server/backup"
	"ruche/test/stack"
)

// concerning lists the kinds of the events about a user, newest first.
func concerning(viewer stack.Client, userID string) []string {
	return column(viewer.Call("Events", vars{"where": vars{"aboutDiscordID": userID}, "first": 100}), "kind")
}

func TestTheLogOfAMemberHasAllThatCostThemXP(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		voter, bystander := s.Join("MEMBER"), s.Join("MEMBER")
		removed, reported, sound := s.Share(s.author, nil), s.Share(s.author, nil), s.Share(s.author, nil)
		s.moderator.Call("DeleteResource", removal(removed))
		s.moderator.Call("DecideCase", verdict(s.reportedBy(reported, "spam", bystander), "UPHELD", vars{"removeTarget": true}))
		s.moderator.Call("DecideCase", verdict(s.reportedBy(sound, "spam", bystander), "DISMISSED", nil))
		s.moderator.Call("DecideCase", verdict(s.reportedBy(sound, "spam", s.reader), "UNJUSTIFIED", nil))
		voter.Call("Vote", ballot(sound, "USELESS"))
		s.moderator.Call("RuleVoteAbusive", vars{"id": sound, "voterDiscordID": voter.ID})
		s.sanction("ban", s.author)

		assert.Equal(t, []string{
			"SANCTION_GIVEN", "VOTE_VOIDED", "CASE_DECIDED", "REPORT_FILED", "CASE_DECIDED", "REPORT_FILED",
			"RESOURCE_DELETED", "CASE_DECIDED", "REPORT_FILED", "RESOURCE_DELETED", "RESOURCE_CREATED", "RESOURCE_CREATED", "RESOURCE_CREATED",
		}, concerning(s.moderator, s.author.ID))
		assert.Equal(t, []string{"CASE_DECIDED"}, concerning(s.moderator, s.reader.ID), "only the verdict that charged them, of two on that resource")
		assert.Equal(t, []string{"VOTE_VOIDED"}, concerning(s.moderator, voter.ID))
		assert.Empty(t, concerning(s.moderator, bystander.ID))
		assert.Empty(t, concerning(s.server.Community(t).Owner, s.author.ID), "another community")

		const cases = `query($id: Snowflake) { events(where: {aboutDiscordID: $id}) { edges { node { case { number verdict } } } } }`
		assert.JSONEq(t, `{"number": 3, "verdict": "UNJUSTIFIED"}`, s.moderator.Call(cases, vars{"id": s.reader.ID}).Get("edges.0.node.case").Raw)
		assert.Equal(t, "null", s.moderator.Call(cases, vars{"id": voter.ID}).Get("edges.0.node.case").Raw)
	})
}

func TestTheLogOfAMemberHasTheirMessagesAndTheirCheating(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.author.Call("ReportMessage", s.messageReport(s.reader, "spam", "texte"))
		s.moderator.Call("DecideCase", verdict(column(s.moderator.Call("Cases", nil), "id")[0], "UPHELD", nil))
		assert.Equal(t, []string{"CASE_DECIDED", "REPORT_FILED"}, concerning(s.moderator, s.reader.ID))

		accounts, _ := s.brigade(s.author)
		s.moderator.Call("DecideCase", verdict(s.moderator.Call("DetectCheating", nil).Get("0.id").Str, "UPHELD", nil))
		assert.Subset(t, concerning(s.moderator, accounts[0].ID), []string{"CHEATING_SUSPECTED", "CASE_DECIDED", "VOTE_VOIDED"})
	})
}

func TestTheLogOfAMemberDoesNotTellStaffWhoReportedThem(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		own := s.Share(s.moderator, nil)
		tail := s.subscribe(s.moderator, `subscription($id: Snowflake, $after: ID) { eventRecorded(where: {aboutDiscordID: $id}, afterID: $after) { kind } }`,
			vars{"id": s.reader.ID, "after": column(s.events("RESOURCE_CREATED"), "id")[0]})
		s.reader.Call("Vote", ballot(own, "USELESS"))
		s.Owner.Call("DecideCase", verdict(s.reportedBy(own, "spam", s.reader), "UNJUSTIFIED", nil))
		s.Owner.Call("RuleVoteAbusive", vars{"id": own, "voterDiscordID": s.reader.ID})

		assert.Equal(t, []string{"VOTE_VOIDED", "CASE_DECIDED"}, concerning(s.Owner, s.reader.ID))
		assert.Empty(t, concerning(s.moderator, s.reader.ID))
		assert.Equal(t, []string{"CASE_DECIDED", "RESOURCE_CREATED"}, concerning(s.moderator, s.moderator.ID))
		s.sanction("ban", s.reader)
		assert.Equal(t, "SANCTION_GIVEN", tail.Next().Value().Get("kind").Str, "nor does the stream")
	})
}

func TestTheLogOfAReleasedDatabaseFindsItsMembersCasesAndErrors(t *testing.T) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		server := stack.New(t, database, func(s *stack.Stack) {
			loaded, err := backup.Restore(t.Context(), s.Config, releasedFile(1, "backup.jsonl.gz"))
			require.NoError(t, err)
			s.Config.Clock = clockwork.NewFakeClockAt(loaded.TakenAt)
		})
		community := server.Domain.Store.DB.Community.Query().OnlyX(t.Context())
		owner := server.Client(t).With("Ruche-Community", community.DiscordID.String()).With("Authorization", "Bearer "+server.Token).
			With("Ruche-Actor", community.OwnerDiscordID.String()).With("Accept-Language", "en")

		const reports = `{ events(where: {kind: REPORT_FILED}) { edges { node { case { author { discordID } } } } } }`
		author := column(owner.Call(reports, nil), "case.author.discordID")[0]
		assert.Subset(t, concerning(owner, author), []string{"REPORT_FILED", "CASE_ALERTED"})
		for _, kind := range []string{"BOT_ERROR", "SANCTION_FAILED"} {
			assert.Contains(t, column(owner.Call("Events", vars{"where": vars{"kind": kind}}), "reason"), "Discord a dit non")
		}
	})
}
