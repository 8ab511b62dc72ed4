package rewards

import (
	"maps"
	"slices"
	"time"
)

// counts returns a player's count toward a goal in each period, by its start.
func (m *model) counts(p *player, g goal) map[time.Time]int {
	counts := map[time.Time]int{}
	add := func(at time.Time, n int) { counts[m.start(g.period, at)] += n }
	switch g.measure {
	case "XP_EARNED":
		for _, e := range p.ledger {
			if e.earned {
				add(e.at, e.xp)
			}
		}
	case "WEEKLY_QUESTS_PERCENT":
		for _, e := range p.ledger {
			month := m.start("MONTH", e.at)
			counts[month] = m.weeklyPercent(p, month)
		}
	case "CLEAN_STREAK", "BEST_RESOURCE", "UPHELD_STREAK", "ACTIVE_STREAK", "LEVEL", "TAGS_ADOPTED":
		add(time.Time{}, m.lifeCount(p, g.measure))
	default:
		for _, at := range m.moments(p, g.measure) {
			add(at, 1)
		}
	}
	return counts
}

// moments returns when each thing that a measure counts took place.
func (m *model) moments(p *player, measure string) (moments []time.Time) {
	note := func(counted string, holds bool, at time.Time) {
		if counted == measure && holds {
			moments = append(moments, at)
		}
	}
	for _, r := range m.resources {
		own, vote := r.author == p && r.standing(), r.votes[p]
		note("SHARES", own && !r.repeat, r.sharedAt)
		note("CLEAN_RESOURCES", own && !r.repeat && r.count("USEFUL") > 0 && r.count("USELESS") == 0, r.sharedAt)
		note("USEFUL_VOTES_GIVEN", r.standing() && vote.is("USEFUL"), vote.castAt)
		note("USELESS_VOTES_ON_REMOVED", r.removed && vote.is("USELESS"), vote.castAt)
		if own {
			for _, received := range r.votes {
				note("USEFUL_VOTES_RECEIVED", received.is("USEFUL"), received.castAt)
			}
		}
	}
	for _, d := range m.verdictsFor(p) {
		report := d.reports[p]
		note("REPORTS_UPHELD", d.verdict == "UPHELD", report.madeAt)
		note("HIGH_PRIORITY_REPORTS_UPHELD", d.verdict == "UPHELD" && report.high, report.madeAt)
	}
	if measure == "ACTIVE_DAYS" {
		return slices.Collect(maps.Keys(m.activeDays(p)))
	}
	return moments
}

func (m *model) activeDays(p *player) map[time.Time]bool {
	days := map[time.Time]bool{}
	for _, at := range p.messages {
		days[m.start("DAY", at)] = true
	}
	for _, r := range m.resources {
		if r.author == p && !r.repeat {
			days[m.start("DAY", r.sharedAt)] = true
		}
	}
	return days
}

func (m *model) weeklyPercent(p *player, month time.Time) int {
	done, all := 0, 0
	for date := month; date.Month() == month.Month(); date = date.AddDate(0, 0, 1) {
		for _, quest := range quests {
			if quest.period == "WEEK" && date.Weekday() == time.Thursday {
				all++
				if p.paid[payment{quest, m.start("WEEK", date)}] {
					done++
				}
			}
		}
	}
	return 100 * done / all
}

func (m *model) lifeCount(p *player, measure string) (n int) {
	standing := slices.DeleteFunc(slices.Clone(m.resources), func(r *resource) bool { return !r.standing() })
	own := slices.DeleteFunc(slices.Clone(standing), func(r *resource) bool { return r.author != p })
	switch measure {
	case "LEVEL":
		n = p.level
	case "BEST_RESOURCE":
		for _, r := range own {
			n = max(n, r.count("USEFUL"))
		}
	case "CLEAN_STREAK":
		for _, r := range own {
			if r.count("USELESS") > 0 {
				n = 0
			} else if !r.repeat {
				n++
			}
		}
	case "UPHELD_STREAK":
		for _, d := range m.verdictsFor(p) {
			n = map[string]int{"UPHELD": n + 1, "DISMISSED": n, "UNJUSTIFIED": 0}[d.verdict]
		}
	case "ACTIVE_STREAK":
		days := m.activeDays(p)
		for first := range days {
			for run := 0; days[first.AddDate(0, 0, run)]; run++ {
				n = max(n, run+1)
			}
		}
	case "TAGS_ADOPTED":
		for tag, creator := range m.tagCreators {
			if creator == p && slices.ContainsFunc(standing, func(r *resource) bool { return r.tag == tag && r.author != p }) {
				n++
			}
		}
	}
	return n
}
