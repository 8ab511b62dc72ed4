package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"ruche/ent/core"
)

// totals adds up the generated facts as the server would have. `ruche verify --repair` does the same, several times
// slower. Members and resources are numbered from 0, and days from the first.
type totals struct {
	// periods names each day's date, week, month and life.
	periods  [days][4]string
	counters []map[counter]int
	boards   map[board]gain
	figures  map[[2]string]int
	entries  int
	// active lists each member's active days, in order.
	active map[int][]int
}

type counter struct {
	period  string
	measure core.Measure
}

type board struct {
	member int
	season string
}

type gain struct{ xp, lastEntry int }

// shared is what the totals need of a resource.
type shared struct {
	author, day, useful, useless int
}

func newTotals(first time.Time, members int) *totals {
	t := &totals{counters: make([]map[counter]int, members), boards: map[board]gain{}, figures: map[[2]string]int{}, active: map[int][]int{}}
	for day := range days {
		at := first.AddDate(0, 0, day)
		t.periods[day] = [4]string{at.Format(time.DateOnly), weekOf(at), at.Format("2006-01"), "life"}
	}
	for member := range members {
		t.counters[member] = map[counter]int{}
	}
	return t
}

func weekOf(at time.Time) string {
	year, week := at.ISOWeek()
	return fmt.Sprintf("%d-W%02d", year, week)
}

func (t *totals) count(member int, measure core.Measure, day, amount int) {
	for _, period := range t.periods[day] {
		t.counters[member][counter{period, measure}] += amount
	}
}

func (t *totals) figure(name string, day, amount int) {
	t.figures[[2]string{t.periods[day][0], name}] += amount
	t.figures[[2]string{"", name}] += amount
}

// paid counts the next row of the ledger.
func (t *totals) paid(member, day, amount int, season string, earned bool) {
	t.entries++
	for _, key := range []board{{member, "all"}, {member, season}} {
		t.boards[key] = gain{t.boards[key].xp + amount, t.entries}
	}
	t.figure("XP_GIVEN", day, amount)
	if earned {
		t.count(member, core.XPEarned, day, amount)
	}
}

// finish counts what is known only once every vote is cast.
func (t *totals) finish(resources []shared) {
	streak, best := counter{"life", core.CleanStreak}, counter{"life", core.BestResource}
	for _, r := range resources {
		own := t.counters[r.author]
		t.count(r.author, core.Shares, r.day, 1)
		t.figure("SHARES", r.day, 1)
		own[best] = max(own[best], r.useful)
		if own[streak]++; r.useless > 0 {
			own[streak] = 0
		} else if r.useful > 0 {
			t.count(r.author, core.CleanResources, r.day, 1)
		}
	}
	for member, active := range t.active {
		run, longest := 0, 0
		for i, day := range active {
			t.count(member, core.ActiveDays, day, 1)
			t.figure("ACTIVE_MEMBERS", day, 1)
			if run++; i > 0 && active[i-1] != day-1 {
				run = 1
			}
			longest = max(longest, run)
		}
		t.counters[member][counter{"life", core.ActiveStreak}] = longest
		t.figure("LAST_ACTIVE", active[len(active)-1], 1)
	}
}

func (t *totals) write(l *loader) {
	const scoreUnit, batch = 1 << 32, 200
	counters := l.table("counters (community_id, member_id, period, measure, total)")
	for member, own := range t.counters {
		for key, total := range own {
			counters.add(communityKey, firstMemberKey+member, key.period, string(key.measure), total)
		}
		if member%batch == 0 {
			l.flush()
		}
	}
	standings := l.table("standings (community_id, member_id, season, xp, score)")
	byMember := func(a, b board) int { return cmp.Or(a.member-b.member, cmp.Compare(a.season, b.season)) }
	for i, key := range slices.SortedFunc(maps.Keys(t.boards), byMember) {
		row := t.boards[key]
		standings.add(communityKey, firstMemberKey+key.member, key.season, row.xp, row.xp*scoreUnit-row.lastEntry)
		if i%(10*batch) == 0 {
			l.flush()
		}
	}
	figures := l.table("day_totals (community_id, day, figure, total)")
	for key, total := range t.figures {
		figures.add(communityKey, key[0], key[1], total)
	}
	l.flush()
	l.exec(`UPDATE members SET xp = coalesce((SELECT xp FROM standings WHERE member_id = members.id AND season = 'all'), 0)`)
	l.exec(`UPDATE tags SET resource_count = (SELECT count(*) FROM taggings WHERE tag_id = tags.id)`)
	l.exec(`UPDATE resources SET useful_count = v.up, useless_count = v.total - v.up, score = 2 * v.up - v.total
		FROM (SELECT resource_id, count(*) FILTER (WHERE choice = 'USEFUL') AS up, count(*) AS total FROM votes GROUP BY resource_id) AS v
		WHERE v.resource_id = resources.id`)
}
