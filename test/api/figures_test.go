package api

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

// figuresAndLists asks for each figure of the dashboard, and for the list that it opens.
const figuresAndLists = `query($since: Time, $week: Time) {
	stats { resourcesShared votes activeMembers xpGiven reportsOpen reportsHandled sanctionsRunning sanctionsFailed casesOpen appealsOpen
		bot { backlog failed undelivered } }
	sanctionFigures { membersInJail activeWarnings }
	SHARES: figureTotal(figure: SHARES, since: $since)
	VOTES: figureTotal(figure: VOTES, since: $since)
	XP_GIVEN: figureTotal(figure: XP_GIVEN, since: $since)
	REPORTS: figureTotal(figure: REPORTS, since: $since)
	REPORTS_HANDLED: figureTotal(figure: REPORTS_HANDLED, since: $since)
	SANCTIONS: figureTotal(figure: SANCTIONS, since: $since)
	resources(where: {since: $since}) { totalCount }
	votes(since: $since) { totalCount }
	ledger(since: $since, first: 100) { edges { node { amount } } }
	reports: events(where: {kind: REPORT_FILED, since: $since}) { totalCount }
	active: members(activeSince: $week, includeAbsent: true) { totalCount }
	open: cases { totalCount edges { node { reportCount } } }
	decided: cases(decided: true, since: $since) { edges { node { reportCount } } }
	appeals { totalCount }
	given: sanctions(where: {since: $since}) { edges { node { state } } }
	running: sanctions(where: {running: true}) { totalCount }
	jailed: sanctions(where: {running: true, kind: JAIL}) { totalCount }
	refused: sanctions(where: {state: FAILED, since: $week}) { totalCount }
	onBan: warned(ladder: "ban") { edges { node { count } } }
	onSanction: warned(ladder: "sanction") { edges { node { count } } }
	waiting: actions(states: [PENDING, RUNNING]) { totalCount }
	failed: actions(state: FAILED) { totalCount }
	undelivered: actions(state: UNDELIVERABLE) { totalCount }
}`

// unlisted returns, for each figure, how much of it the viewer doesn't find in its list. It leaves out those that agree.
func (s *scene) unlisted(viewer stack.Client, since any) map[string]int64 {
	response := viewer.Try(figuresAndLists, vars{"since": since, "week": viewer.Call(`{ stats { recentSince } }`, nil).Get("recentSince").Str})
	require.Empty(s.t, response.Refusal().Code, response.Body)
	data, gaps := gjson.Get(response.Body, "data"), map[string]int64{}
	sum := func(path string) (total int64) {
		for _, each := range data.Get(path).Array() {
			total += each.Int()
		}
		return total
	}
	rows := func(list string) int64 { return sum(list + ".totalCount") }
	listed := map[string]int64{
		"SHARES": rows("resources"), "VOTES": rows("votes"), "XP_GIVEN": sum("ledger.edges.#.node.amount"), "REPORTS": rows("reports"),
		"REPORTS_HANDLED":     sum("decided.edges.#.node.reportCount"),
		"SANCTIONS":           int64(len(data.Get(`given.edges.#(node.state!="FAILED")#`).Array())),
		"stats.activeMembers": rows("active"), "stats.reportsOpen": sum("open.edges.#.node.reportCount"), "stats.casesOpen": rows("open"),
		"stats.appealsOpen": rows("appeals"), "stats.sanctionsRunning": rows("running"), "stats.sanctionsFailed": rows("refused"),
		"stats.bot.backlog": rows("waiting"), "stats.bot.failed": rows("failed"), "stats.bot.undelivered": rows("undelivered"),
		"sanctionFigures.membersInJail":  rows("jailed"),
		"sanctionFigures.activeWarnings": sum("onBan.edges.#.node.count") + sum("onSanction.edges.#.node.count"),
	}
	for figure, inList := range listed {
		assert.NotZero(s.t, sum(figure), "the scene must have some %s", figure)
		if gap := sum(figure) - inList; gap != 0 {
			gaps[figure] = gap
		}
	}
	return gaps
}

// aBusyWeek has some of everything that is counted, by members who then leave, are banned or are erased.
func (s *scene) aBusyWeek() {
	members := s.crowd(5)
	leaver, erased, banned, jailed, refused := members[0], members[1], members[2], members[3], members[4]
	for _, member := range members {
		s.reader.Call("Vote", ballot(s.Share(member, nil), "USEFUL"))
	}
	s.author.Call("DeleteResource", id(s.Share(s.author, nil)))
	s.moderator.Call("DecideCase", verdict(s.reportedBy(s.Share(s.author, nil), "spam", leaver, erased), "UPHELD", vars{"removeTarget": true}))
	s.reportedBy(s.Share(s.author, nil), "spam", leaver, banned)
	for range 3 {
		s.applied("sanction", banned)
	}
	s.applied("ban", jailed)
	s.applied("ban", jailed)
	jailed.Call("AppealSanction", vars{"id": s.applied("ban", jailed), "text": "Pardon"})
	s.erase(erased, false)
	s.leave(leaver)
	s.leave(banned)
	s.sanction("ban", refused)
	s.refuseAll("SYNC_SANCTION", "PERMANENT", nil)
	s.moderator.Call("DeleteResource", removal(s.Share(s.author, nil)))
	s.refuseAll("SEND_NOTICE", "UNDELIVERABLE", nil)
	s.Share(s.author, nil)
	s.refuseAll("SYNC_POST", "PERMANENT", nil)
}

func TestEveryFigureEqualsTheListThatItOpens(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.aBusyWeek()
		s.clock.Advance(10 * 24 * time.Hour)
		s.aBusyWeek()
		s.Share(s.author, nil)
		require.NotEmpty(t, s.lease(), "one action is under way")
		s.Share(s.author, nil)

		week := s.moderator.Call(`{ trends(days: 7) { figure since total } }`, nil)
		for _, since := range []any{nil, week.Get("0.since").Str} {
			assert.Empty(t, s.unlisted(s.moderator, since), "since %v", since)
		}
		const total = `query($figure: Figure!, $since: Time) { figureTotal(figure: $figure, since: $since) }`
		for _, trend := range week.Array() {
			assert.Equal(t, trend.Get("total").Int(), s.moderator.Call(total, vars{"figure": trend.Get("figure").Str, "since": trend.Get("since").Str}).Int())
		}
		stats := s.moderator.Call("{"+allStats+"}", nil)
		for field, figure := range map[string]string{"resourcesShared": "SHARES", "votes": "VOTES", "xpGiven": "XP_GIVEN", "reportsHandled": "REPORTS_HANDLED"} {
			assert.Equal(t, stats.Get(field).Int(), s.moderator.Call(total, vars{"figure": figure}).Int(), field)
		}
		assert.Equal(t, "null", s.moderator.Call(total, vars{"figure": "VOTES", "since": s.clock.Now()}).Raw, "days aren't split")
	})
}

func TestAListLacksOnlyWhatIsAboutTheViewersOwnContent(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.aBusyWeek()
		own := s.Share(s.moderator, nil)
		s.reader.Call("Vote", ballot(own, "USELESS"))
		s.Owner.Call("DecideCase", verdict(s.reportedBy(own, "spam", s.reader), "UNJUSTIFIED", nil))
		s.refuseAll("SEND_NOTICE", "UNDELIVERABLE", nil)
		s.Share(s.author, nil)

		assert.Empty(t, s.unlisted(s.Owner, nil))
		assert.Equal(t, map[string]int64{"VOTES": 1, "REPORTS": 1, "XP_GIVEN": -75, "stats.bot.undelivered": 1}, s.unlisted(s.moderator, nil),
			"the pages of these four say so")
	})
}
