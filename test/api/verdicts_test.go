package api

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

func verdict(of, given string, more vars) vars {
	input := vars{"verdict": given}
	maps.Copy(input, more)
	return edit(of, input)
}

// earned sums the rows of a member's ledger that have one of the reasons.
func (s *scene) earned(member stack.Client, reasons ...string) (sum int) {
	for _, row := range s.Bot.Call("Ledger", vars{"discordID": member.ID, "first": 100}).Get("ledger.edges.#.node").Array() {
		if slices.Contains(reasons, row.Get("reason").Str) {
			sum += int(row.Get("amount").Int())
		}
	}
	return sum
}

func TestOfEightSimultaneousVerdictsOneWins(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared, reporters := s.Share(s.author, nil), s.crowd(3)
		open, staff := s.reportedBy(shared, "illegal", reporters...), []stack.Client{s.moderator, s.Owner.Via(s.server.Twin())}
		s.drain("")
		removal := verdict(open, "UPHELD", vars{"removeTarget": true, "reason": "Piratage"})
		assert.Equal(t, map[string]int{"": 1, "CONFLICT": 7}, together(8, func(i int) stack.Response { return staff[i%2].Try("DecideCase", removal) }))

		assert.Equal(t, -100, s.XP(s.author))
		assert.Equal(t, 60, s.XP(reporters[2]))
		assert.Equal(t, "REMOVED", s.moderator.Call("Resource", id(shared)).Get("status").Str)
		assert.Contains(t, column(s.moderator.Call("Actions", nil), "kind"), "SYNC_ALERTS")
		assert.Equal(t, []string{"RESOURCE_REMOVED -150"}, s.notices()[s.author.ID])

		winner, late := s.moderator.Call("Cases", vars{"decided": true}).Get("edges.0.node.decidedBy"), s.Owner.Try("DecideCase", removal).Refusal()
		assert.Contains(t, late.Message, winner.Get("name").Str)
		assert.Equal(t, winner.Get("discordID").Str, late.Details.Get("decidedBy").Str)
		assert.Equal(t, []string{"Piratage"}, column(s.events("CASE_DECIDED"), "reason"))
	})
}

func TestWhatEachVerdictDoes(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		reporters := s.crowd(12)
		for _, given := range []struct {
			verdict, key     string
			reporters        int
			reporter, author []string
		}{
			{"UPHELD", "spam", 1, []string{"REPORT_UPHELD 50"}, []string{"CAUTIONED 0"}},
			{"UPHELD", "illegal", 10, []string{"REPORT_UPHELD 95"}, []string{"CAUTIONED 0"}},
			{"UPHELD", "illegal", 12, []string{"REPORT_UPHELD 100"}, []string{"CAUTIONED 0"}},
			{"DISMISSED", "illegal", 1, []string{"REPORT_DISMISSED 0"}, nil},
			{"UNJUSTIFIED", "harassment", 5, []string{"REPORT_UNJUSTIFIED -75"}, []string{"REPORTED 0", "CLEARED 0"}},
		} {
			open := s.reportedBy(s.Share(s.author, nil), given.key, reporters[:given.reporters]...)
			s.moderator.Call("DecideCase", verdict(open, given.verdict, nil))
			told := s.notices()
			assert.Equal(t, given.reporter, told[reporters[0].ID], given)
			assert.Equal(t, given.author, told[s.author.ID], given)
		}
		assert.Equal(t, 50+95+100-75, s.XP(reporters[0]))
		assert.Equal(t, 5*50, s.XP(s.author))
		assert.Len(t, s.titles(s.reader, nil), 5)

		record := func(of stack.Client) gjson.Result {
			return s.moderator.Call("Record", vars{"discordID": of.ID}).Get("record")
		}
		assert.Equal(t, `[5,0,3,3]`, record(s.author).Get("[resourcesShared,resourcesRemoved,casesUpheld,cautions]").Raw)
		assert.Equal(t, `[3,1,1]`, record(reporters[0]).Get("[reportsUpheld,reportsDismissed,reportsUnjustified]").Raw)
	})
}

func TestStaffEarnNothingFromTheirOwnVerdict(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		open := s.reportedBy(s.Share(s.author, nil), "spam", s.moderator, s.reader)
		assert.Equal(t, "removeTarget", s.moderator.Try("DecideCase", verdict(open, "DISMISSED", vars{"removeTarget": true})).Refusal().Field)
		s.moderator.Call("DecideCase", verdict(open, "UPHELD", nil))
		assert.Zero(t, s.XP(s.moderator))
		assert.Equal(t, 55, s.XP(s.reader))
	})
}

func TestDeletingAReportedResourceEscapesNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		open := s.reportedBy(shared, "illegal", s.reader)
		s.author.Call("DeleteResource", id(shared))
		s.moderator.Call("DecideCase", verdict(open, "UPHELD", vars{"removeTarget": true}))
		assert.Equal(t, -150, s.XP(s.author))
		assert.Equal(t, []string{"RESOURCE_REMOVED -150"}, s.notices()[s.author.ID])

		s.moderator.Call("RestoreResource", id(shared))
		assert.Equal(t, 50, s.XP(s.author))
		assert.Equal(t, []string{"1"}, column(s.reader.Call("Tags", nil), "resourceCount"))
	})
}

func TestAVerdictDoesNotChargeARemovalTwice(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		open := s.reportedBy(shared, "illegal", s.reader)
		s.moderator.Call("DeleteResource", removal(shared))
		s.moderator.Call("DecideCase", verdict(open, "UPHELD", vars{"removeTarget": true}))
		assert.Equal(t, -100, s.XP(s.author))
		assert.Equal(t, 50, s.XP(s.reader))
	})
}

func TestAnAbusiveVoteIsVoidedForGood(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		rule := func(voter stack.Client) stack.Response {
			return s.moderator.Try("RuleVoteAbusive", vars{"id": shared, "voterDiscordID": voter.ID, "reason": "Vengeance"})
		}
		s.reader.Call("Vote", ballot(shared, "USELESS"))
		s.Owner.Call("Vote", ballot(shared, "USEFUL"))
		assert.Equal(t, "NOT_FOUND", rule(s.Owner).Refusal().Code)
		assert.Equal(t, "FORBIDDEN", rule(s.moderator).Refusal().Code)

		assert.Equal(t, `[1,0]`, rule(s.reader).Value().Get("[usefulCount,uselessCount]").Raw)
		assert.Equal(t, "NOT_FOUND", rule(s.reader).Refusal().Code)
		assert.Equal(t, []int{60, -50}, []int{s.XP(s.author), s.XP(s.reader)})
		assert.Equal(t, []string{"VOTE_ABUSIVE -50"}, s.notices()[s.reader.ID])
		assert.Equal(t, "FORBIDDEN", s.reader.Code("Vote", ballot(shared, nil)))
		assert.Nil(t, s.reader.Call("Resource", id(shared)).Get("viewerVote").Value())
		assert.Equal(t, []string{"false", "true"}, texts(s.moderator.Call("Voters", id(shared)), "votes.edges.#.node.voided"))
		assert.Equal(t, []string{s.reader.ID}, column(s.events("VOTE_VOIDED"), "before.voterDiscordID"))
	})
}

func TestAnAuthorWhoIsStaffDoesNotLearnWhoseVoteWasAbusive(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.moderator, nil)
		s.reader.Call("Vote", ballot(shared, "USELESS"))
		s.Owner.Call("RuleVoteAbusive", vars{"id": shared, "voterDiscordID": s.reader.ID})
		for _, query := range []string{`{ ledger { edges { node { member { discordID } } } } }`, `{ actions { edges { node { member { discordID } } } } }`} {
			assert.Contains(t, s.Owner.Call(query, nil).Raw, s.reader.ID)
			assert.NotContains(t, s.moderator.Call(query, nil).Raw, s.reader.ID)
		}
	})
}
