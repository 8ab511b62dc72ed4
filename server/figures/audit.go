package figures

import (
	"cmp"
	"context"
	"errors"

	"ruche/ent"
	"ruche/ent/activeday"
	"ruche/ent/ledgerentry"
	"ruche/ent/moderationcase"
	"ruche/ent/report"
	"ruche/ent/resource"
	"ruche/ent/sanction"
	"ruche/ent/vote"
	"ruche/server/store"
)

// Audit compares each day's figures with the facts.
func Audit(ctx context.Context, audit *store.Audit) error {
	tx := audit.Tx
	actual, err := countFacts(ctx, tx)
	rows, rowsErr := totalsOf(tx.DB, tx.Community).All(ctx)
	if err := errors.Join(err, rowsErr); err != nil {
		return err
	}
	stored, corrections := map[key]int{}, newSums(tx.Community)
	for _, row := range rows {
		each := key{row.Day, Figure(row.Figure)}
		stored[each] = row.Total
		actual.amounts[each] += 0 // so that a day with no fact is compared too
	}
	for _, each := range actual.keys() {
		if audit.Compare(stored[each], actual.amounts[each], "the figure %s of %s", each.figure, cmp.Or(each.day, "all time")) {
			corrections.amounts[each] = actual.amounts[each] - stored[each]
		}
	}
	return corrections.write(ctx, tx)
}

func countFacts(ctx context.Context, tx *store.Tx) (*sums, error) {
	db, ours, s, latest := tx.DB, tx.Community.ID, newSums(tx.Community), map[int]string{}
	return s, errors.Join(
		each(ctx, db.Resource.Query().Where(resource.CommunityID(ours), resource.Stands()), func(r *ent.Resource) { s.add(Shares, r.CreatedAt, 1) }),
		each(ctx, db.Vote.Query().Where(vote.CommunityID(ours), vote.Voided(false)), func(v *ent.Vote) { s.add(Votes, v.CastAt, 1) }),
		each(ctx, db.LedgerEntry.Query().Where(ledgerentry.CommunityID(ours), ledgerentry.SeasonNEQ("")), func(e *ent.LedgerEntry) {
			s.add(XPGiven, e.CreatedAt, e.Amount)
		}),
		each(ctx, db.Sanction.Query().Where(sanction.CommunityID(ours), sanction.StateNotIn(sanction.StateFailed, sanction.StateDeferred)), func(given *ent.Sanction) {
			s.add(Sanctions, given.CreatedAt, 1)
		}),
		each(ctx, db.Report.Query().Where(report.HasCaseWith(moderationcase.CommunityID(ours))).WithCase(), func(filed *ent.Report) {
			s.add(Reports, filed.CreatedAt, 1)
			if decided := filed.Edges.Case.DecidedAt; decided != nil {
				s.add(ReportsHandled, *decided, 1)
			}
		}),
		each(ctx, db.ActiveDay.Query().Where(activeday.CommunityID(ours)), func(active *ent.ActiveDay) {
			s.activate(active.Day, latest[active.MemberID])
			latest[active.MemberID] = max(latest[active.MemberID], active.Day)
		}),
	)
}

// each is store.Each for a visit that can't fail.
func each[N store.Row, P, O store.Clause, Q store.Batched[Q, N, P, O]](ctx context.Context, query Q, visit func(N)) error {
	return store.Each(ctx, query, func(row N) error {
		visit(row)
		return nil
	})
}
