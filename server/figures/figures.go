// Package figures counts a community's activity by day, so that reading a total costs the same at any size.
package figures

import (
	"context"
	"maps"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/daytotal"
	"ruche/server/series"
	"ruche/server/store"
)

// Figure is something that is counted by day. It is stored.
type Figure string

// The figures.
const (
	Shares         Figure = "SHARES"
	Votes          Figure = "VOTES"
	Reports        Figure = "REPORTS"
	ReportsHandled Figure = "REPORTS_HANDLED"
	ActiveMembers  Figure = "ACTIVE_MEMBERS"
	XPGiven        Figure = "XP_GIVEN"
	Sanctions      Figure = "SANCTIONS"
	// lastActive counts each member on their last active day only, so its sum over recent days counts them once.
	lastActive Figure = "LAST_ACTIVE"
)

// allTime is the day under which a figure's grand total is kept.
const allTime = ""

type key struct {
	day    string
	figure Figure
}

// sums holds an amount for each of some days.
type sums struct {
	zone    *time.Location
	amounts map[key]int
}

func newSums(of *ent.Community) *sums { return &sums{series.Zone(of), map[key]int{}} }

func (s *sums) add(figure Figure, at time.Time, amount int) {
	s.addOn(figure, at.In(s.zone).Format(time.DateOnly), amount)
}

func (s *sums) addOn(figure Figure, day string, amount int) {
	s.amounts[key{day, figure}] += amount
	s.amounts[key{allTime, figure}] += amount
}

func (s *sums) keys() []key {
	return slices.SortedFunc(maps.Keys(s.amounts), func(a, b key) int {
		return slices.Compare([]string{a.day, string(a.figure)}, []string{b.day, string(b.figure)})
	})
}

// write adds the amounts to what is stored.
func (s *sums) write(ctx context.Context, tx *store.Tx) error {
	var rows [][]any
	for _, each := range s.keys() {
		if amount := s.amounts[each]; amount != 0 {
			rows = append(rows, []any{tx.Community.ID, each.day, string(each.figure), amount})
		}
	}
	for some := range slices.Chunk(rows, store.RowsAStatement) {
		values, args := store.Values(some)
		_, err := tx.DB.ExecContext(ctx, "INSERT INTO day_totals (community_id, day, figure, total) VALUES "+values+
			" ON CONFLICT (community_id, day, figure) DO UPDATE SET total = day_totals.total + excluded.total", args...)
		if err != nil {
			return err
		}
	}
	return nil
}

// pending returns what the transaction has counted. It is written last, once rewards have been paid.
func pending(tx *store.Tx) *sums {
	return store.Local(tx, func() *sums {
		counted := newSums(tx.Community)
		tx.AtEnd(func(context.Context) error {
			tx.AtEnd(func(ctx context.Context) error { return counted.write(ctx, tx) })
			return nil
		})
		return counted
	})
}

// Count adds an amount to a figure, on the day of an instant.
func Count(tx *store.Tx, figure Figure, at time.Time, amount int) {
	pending(tx).add(figure, at, amount)
}

// CountActive counts a member's new active day. Their latest one until now is empty when they had none.
func CountActive(tx *store.Tx, day, latest string) { pending(tx).activate(day, latest) }

// UncountActive takes back all the active days of one member, who has at least one.
func UncountActive(tx *store.Tx, days []string) {
	for _, day := range days {
		pending(tx).addOn(ActiveMembers, day, -1)
	}
	pending(tx).addOn(lastActive, slices.Max(days), -1)
}

func (s *sums) activate(day, latest string) {
	s.addOn(ActiveMembers, day, +1)
	if day > latest {
		s.addOn(lastActive, day, +1)
		if latest != "" {
			s.addOn(lastActive, latest, -1)
		}
	}
}

func totalsOf(db *ent.Client, of *ent.Community) *ent.DayTotalQuery {
	return db.DayTotal.Query().Where(daytotal.CommunityID(of.ID))
}

// Totals returns each figure over all time.
func Totals(ctx context.Context, db *ent.Client, of *ent.Community) (map[Figure]int, error) {
	rows, err := totalsOf(db, of).Where(daytotal.Day(allTime)).All(ctx)
	totals := map[Figure]int{}
	for _, row := range rows {
		totals[Figure(row.Figure)] = row.Total
	}
	return totals, err
}

// Total returns one figure from the start of a day on, or with nil over all time. It isn't known from any other instant.
func Total(ctx context.Context, db *ent.Client, of *ent.Community, figure Figure, since *time.Time) (total int, known bool, err error) {
	days := daytotal.Day(allTime)
	if since != nil {
		start := since.In(series.Zone(of))
		if start.Add(-time.Nanosecond).Day() == start.Day() {
			return 0, false, nil
		}
		days = daytotal.DayGTE(start.Format(time.DateOnly))
	}
	amounts, err := totalsOf(db, of).Where(days, daytotal.Figure(string(figure.summed()))).Select(daytotal.FieldTotal).Ints(ctx)
	for _, amount := range amounts {
		total += amount
	}
	return total, err == nil, err
}

// summed is the figure whose days add up to this one's total.
func (f Figure) summed() Figure {
	if f == ActiveMembers {
		return lastActive
	}
	return f
}

// Trend is one figure over some days.
type Trend struct {
	Figure Figure
	Since  time.Time
	Total  int
	Days   []*series.Day
}

// Trends returns each figure over the last days.
func Trends(ctx context.Context, db *ent.Client, of *ent.Community, days int, now time.Time) (trends []*Trend, err error) {
	since, names, err := series.Last(days, of, now)
	if err != nil {
		return nil, err
	}
	rows, err := totalsOf(db, of).Where(daytotal.DayGTE(names[0])).All(ctx)
	stored := map[key]int{}
	for _, row := range rows {
		stored[key{row.Day, Figure(row.Figure)}] = row.Total
	}
	for _, figure := range []Figure{Shares, Votes, Reports, ReportsHandled, ActiveMembers, XPGiven, Sanctions} {
		trend := &Trend{Figure: figure, Since: since}
		for _, day := range names {
			trend.Days = append(trend.Days, &series.Day{Day: day, Count: stored[key{day, figure}]})
			trend.Total += stored[key{day, figure.summed()}]
		}
		trends = append(trends, trend)
	}
	return trends, err
}

// TrendOf is Trends for one figure.
func TrendOf(ctx context.Context, db *ent.Client, of *ent.Community, figure Figure, days int, now time.Time) (*Trend, error) {
	trends, err := Trends(ctx, db, of, days, now)
	if err != nil {
		return nil, err
	}
	return trends[slices.IndexFunc(trends, func(trend *Trend) bool { return trend.Figure == figure })], nil
}
