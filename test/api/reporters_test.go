package api

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"ruche/test/stack"
)

// traces is all that staff can read of a member's part in reports and of their XP.
func traces(viewer, of stack.Client) string {
	const row = `edges { node { amount reason label createdAt member { discordID } } } totalCount`
	return viewer.Try(`query($id: Snowflake!) {
		member(discordID: $id) {
			xp xpBalance level nextLevelCost seasonXP position standing(season: "all") { position xp }
			ledger(first: 100) { `+row+` }
			badges { badge { key } earnedAt }
			badgeProgress { badge { key } value }
			questProgress { quest { key } value completed }
			record { reportsUpheld reportsDismissed reportsUnjustified }
			reports { totalCount }
		}
		ledger(first: 100) { `+row+` }
		leaderboard { totalCount edges { node { position xp member { discordID } } } }
		second: leaderboard(season: "all", first: 1, skip: 1) { edges { node { position xp member { discordID } } } }
		events(where: {actorDiscordID: $id}) { totalCount }
		about: events(where: {aboutDiscordID: $id}) { totalCount }
	}`, vars{"id": of.ID}).Body
}

func (s *scene) judged(resource, given string, reporters ...stack.Client) {
	s.clock.Advance(time.Minute)
	report := s.reportOn(resource, "illegal")
	for _, reporter := range reporters {
		reporter.Call("ReportResource", report)
	}
	s.Owner.Call("DecideCase", verdict(s.openCase(resource).Get("id").Str, given, nil))
}

func TestNothingThatAModeratorReadsMovesWhenTheyAreReported(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		var resources []string
		for range 7 {
			resources = append(resources, s.Share(s.moderator, nil))
		}
		// One reporter has XP of their own, and the other none. Both end above the author on the real board.
		s.Share(s.author, nil)
		s.Owner.Call("AdjustXP", vars{"discordID": s.moderator.ID, "amount": 300 - s.XP(s.moderator), "reason": "Test"})
		s.drain("")
		before := []string{traces(s.moderator, s.reader), traces(s.moderator, s.author)}
		assert.NotContains(t, before[0], "errors")
		unchanged := func() {
			t.Helper()
			assert.JSONEq(t, before[0], traces(s.moderator, s.reader))
			assert.JSONEq(t, before[1], traces(s.moderator, s.author))
			assert.NotContains(t, s.moderator.Call(`{ actions { edges { node { member { discordID } } } } }`, nil).Raw, s.reader.ID)
		}

		for i, given := range []string{"UPHELD", "DISMISSED", "UPHELD", "UPHELD", "UPHELD", "UPHELD", "UNJUSTIFIED"} {
			s.judged(resources[i], given, s.reader, s.author)
			unchanged()
		}
		s.clock.Advance(time.Minute)
		goal := vars{"key": "late", "name": "Tardif", "measure": "REPORTS_UPHELD", "target": 2, "xp": 10}
		s.Owner.Call(`mutation($input: CreateGoalInput!) { createBadge(input: $input) { id } }`, vars{"input": goal})
		assert.NotContains(t, s.moderator.Call(`{ ledger(first: 100) { edges { node { label } } } }`, nil).Raw, "Tardif")

		for _, viewer := range []stack.Client{s.Owner, s.reader} {
			ledger := viewer.Call("Ledger", vars{"discordID": s.reader.ID, "first": 100}).Get("ledger")
			assert.Subset(t, column(ledger, "label"), []string{"Signalement du Jour", "SimplonDétective", "Récolteur d'XP Hebdomadaire", "Tardif"})
		}
	})
}

func TestALevelThatOnlyAReportPaidForDoesNotNameItsReporter(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		resource := s.Share(s.moderator, nil)
		s.Owner.Call("SetSetting", vars{"key": "AUTO_LEVEL_UP", "value": 1})
		level := func(viewer stack.Client) int64 {
			return viewer.Call(`query($id: Snowflake!) { member(discordID: $id) { level } }`, id(s.reader.ID)).Get("level").Int()
		}
		before := traces(s.moderator, s.reader)

		s.judged(resource, "UPHELD", s.reader)
		assert.Positive(t, level(s.Owner))
		assert.JSONEq(t, before, traces(s.moderator, s.reader))

		s.Owner.Call("AdjustXP", vars{"discordID": s.reader.ID, "amount": 100, "reason": "Test"})
		assert.EqualValues(t, 1, level(s.moderator), "their other XP covers it")
	})
}

func TestAReportOnSomeoneElseDoesNotGiveAwayAnEarlierOne(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		s.judged(s.Share(s.moderator, nil), "UPHELD", s.reader)
		s.clock.Advance(24 * time.Hour)
		ledger := func(viewer stack.Client) []string {
			return column(viewer.Call("Ledger", vars{"discordID": s.reader.ID}).Get("ledger"), "label")
		}

		s.judged(s.Share(s.author, nil), "UPHELD", s.reader)
		assert.Contains(t, ledger(s.Owner), "Signalement Hebdomadaire")
		assert.Equal(t, []string{"Signalement du Jour", ""}, ledger(s.moderator), "the weekly quest takes two")

		s.judged(s.Share(s.author, nil), "UPHELD", s.reader)
		assert.Contains(t, ledger(s.moderator), "Signalement Hebdomadaire")
	})
}

func TestABadgeDoesNotNameAReporterToAnyAuthor(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		for range 5 {
			s.judged(s.Share(s.author, nil), "UPHELD", s.reader)
		}
		const badges = `query($id: Snowflake!) { member(discordID: $id) { badges { earnedAt } } }`
		assert.NotEmpty(t, s.moderator.Call(badges, vars{"id": s.reader.ID}).Get("badges").Array())
		assert.Empty(t, s.author.Call(badges, vars{"id": s.reader.ID}).Get("badges").Array())
	})
}

func TestAnAuthorDoesNotReadAReasonThatWasWrittenForReporters(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Owner.Call(`mutation { updateCommunity(input: {logChannelID: "77"}) { id } }`, nil)
		open := s.reportedBy(s.Share(s.moderator, nil), "spam", s.reader)
		s.drain("")
		s.Owner.Call("DecideCase", verdict(open, "UNJUSTIFIED", vars{"reason": "Bob se venge"}))

		for _, query := range []string{
			`{ cases(decided: true) { edges { node { reason } } } }`, `{ node(id: "` + open + `") { ... on Case { reason } } }`, `{ events { edges { node { reason } } } }`,
		} {
			assert.Contains(t, s.Owner.Call(query, nil).Raw, "Bob")
			assert.NotContains(t, s.moderator.Call(query, nil).Raw, "Bob")
		}
		assert.Empty(t, s.drain("POST_LOG"), "they read the log channel")
	})
}
