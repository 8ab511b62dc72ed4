package rewards

import (
	"cmp"
	"context"
	"database/sql"
	"maps"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/store"
)

// rowsAStatement keeps the statements that write boards and counters short enough to stay prepared.
const rowsAStatement = 20

// counterKey names one counter.
type counterKey struct {
	member  int
	measure core.Measure
	period  string
}

func (a counterKey) compare(b counterKey) int {
	return cmp.Or(cmp.Compare(a.member, b.member), cmp.Compare(a.measure, b.measure), cmp.Compare(a.period, b.period))
}

// counts holds a number for each of some counters.
type counts map[counterKey]int

func (c counts) keys() []counterKey { return slices.SortedFunc(maps.Keys(c), counterKey.compare) }

// add counts marks in their day, week, month and life, so that a new goal on any period finds its counter ready.
func (c counts) add(in calendar, sign int, marks ...mark) {
	for _, made := range marks {
		for _, period := range []core.Period{core.Day, core.Week, core.Month, core.Life} {
			key := counterKey{made.member, made.measure, in.key(period, made.at)}
			if c[key] += sign * made.amount; c[key] == 0 {
				delete(c, key)
			}
		}
	}
}

// The ways to write a counter that exists. Ent can't return the rows of an upsert, and both databases take this SQL.
const (
	addToCounter = "counters.total + excluded.total"
	raiseCounter = "excluded.total WHERE counters.total < excluded.total"
	setCounter   = "excluded.total WHERE counters.total <> excluded.total"
)

// writeCounters adds to counters or sets them, and returns the new totals of those that changed.
func writeCounters(ctx context.Context, tx *store.Tx, how string, given counts) (counts, error) {
	totals := counts{}
	for keys := range slices.Chunk(given.keys(), rowsAStatement) {
		var rows [][]any
		for _, key := range keys {
			rows = append(rows, []any{tx.Community.ID, key.member, key.period, string(key.measure), given[key]})
		}
		values, args := store.Values(rows)
		written, err := tx.DB.QueryContext(ctx, "INSERT INTO counters (community_id, member_id, period, measure, total) VALUES "+values+
			" ON CONFLICT (member_id, period, measure) DO UPDATE SET total = "+how+" RETURNING member_id, period, measure, total", args...)
		if err != nil {
			return nil, err
		}
		if err := totals.scan(written); err != nil {
			return nil, err
		}
	}
	return totals, nil
}

func (c counts) scan(rows *sql.Rows) error {
	defer rows.Close()
	for rows.Next() {
		var key counterKey
		var total int
		if err := rows.Scan(&key.member, &key.period, &key.measure, &total); err != nil {
			return err
		}
		c[key] = total
	}
	return rows.Err()
}

func countsOf(counters []*ent.Counter) counts {
	all := counts{}
	for _, stored := range counters {
		all[counterKey{stored.MemberID, stored.Measure, stored.Period}] = stored.Total
	}
	return all
}
