package rewards

import (
	"context"
	"errors"

	"ruche/ent"
	"ruche/ent/activeday"
	"ruche/ent/investment"
	"ruche/ent/ledgerentry"
	"ruche/ent/moderationcase"
	"ruche/ent/report"
	"ruche/ent/resource"
	"ruche/ent/suggestion"
	"ruche/server/store"
)

// recount is what a community's facts add up to.
type recount struct {
	counters counts
	boards   gains
	// levels and invested are by member.
	levels, invested map[int]int
}

// countFacts goes through every fact of the transaction's community.
func countFacts(ctx context.Context, tx *store.Tx) (*recount, error) {
	db, ours, in := tx.DB, tx.Community.ID, calendarOf(tx.Community)
	r := &recount{counters: counts{}, boards: gains{}, levels: map[int]int{}, invested: map[int]int{}}
	err := errors.Join(
		store.Each(ctx, db.Resource.Query().Where(resource.CommunityID(ours)).WithVotes(), func(shared *ent.Resource) error {
			marks := resourceMarks(shared)
			for _, cast := range shared.Edges.Votes {
				marks = append(marks, voteMarks(cast, shared)...)
			}
			r.counters.add(in, +1, marks...)
			return nil
		}),
		store.Each(ctx, db.LedgerEntry.Query().Where(ledgerentry.CommunityID(ours)), func(entry *ent.LedgerEntry) error {
			r.boards.add(entry)
			r.counters.add(in, +1, entryMarks(entry)...)
			return nil
		}),
		store.Each(ctx, db.Report.Query().Where(report.HasCaseWith(moderationcase.CommunityID(ours))), func(filed *ent.Report) error {
			r.counters.add(in, +1, reportMarks(filed)...)
			return nil
		}),
		store.Each(ctx, db.ActiveDay.Query().Where(activeday.CommunityID(ours)), func(active *ent.ActiveDay) error {
			r.counters.add(in, +1, dayMarks(active, in)...)
			return nil
		}),
		store.Each(ctx, db.Suggestion.Query().Where(suggestion.CommunityID(ours)), func(made *ent.Suggestion) error {
			r.counters.add(in, +1, suggestionMarks(made)...)
			return nil
		}),
		store.Each(ctx, db.Investment.Query().Where(investment.CommunityID(ours)), func(spent *ent.Investment) error {
			r.levels[spent.MemberID]++
			r.invested[spent.MemberID] += spent.Cost
			return nil
		}),
	)
	if err != nil {
		return nil, err
	}
	return r, r.readGauges(ctx, db)
}

// readGauges reads those of each member who has done anything.
func (r *recount) readGauges(ctx context.Context, db *ent.Client) (err error) {
	members := map[int]bool{}
	for key := range r.counters {
		members[key.member] = true
	}
	for key := range r.boards {
		members[key.member] = true
	}
	for memberID := range members {
		for measure, read := range gauges() {
			if r.counters[counterKey{memberID, measure, lifetime}], err = read(ctx, db, memberID); err != nil {
				return err
			}
		}
	}
	return nil
}
