package rewards

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/activeday"
	"ruche/ent/award"
	"ruche/ent/core"
	"ruche/ent/counter"
	"ruche/ent/event"
	"ruche/ent/goal"
	"ruche/ent/investment"
	"ruche/ent/ledgerentry"
	"ruche/ent/podiumplace"
	"ruche/ent/report"
	"ruche/ent/standing"
	"ruche/ent/suggestion"
	"ruche/server/community"
	"ruche/server/figures"
	"ruche/server/history"
	"ruche/server/store"
)

// PaidBadges selects the awards of a member's badges.
func PaidBadges(db *ent.Client, memberID int) *ent.AwardQuery {
	return db.Award.Query().Where(award.MemberID(memberID), award.HasGoalWith(goal.KindEQ(core.Badge)))
}

// Erase deletes a member's XP and progress. The heir takes a negative total, and the badges, so that none is paid twice.
// It comes after whatever else of the erasure moves their progress.
func Erase(ctx context.Context, tx *store.Tx, who community.Split) error {
	db, past := tx.DB, who.Past.ID
	if err := tallyOf(tx).settle(ctx); err != nil {
		return err
	}
	badges, err := PaidBadges(db, past).IDs(ctx)
	if err := cmp.Or(err, eraseLedger(ctx, tx, past), eraseActivity(ctx, tx, past), eraseSuggestions(ctx, tx, past), erasePodiums(ctx, tx, past)); err != nil {
		return err
	}
	return cmp.Or(
		db.Award.Update().Where(award.IDIn(badges...)).SetMemberID(who.Heir.ID).Exec(ctx),
		store.Deleted(db.Award.Delete().Where(award.MemberID(past)).Exec(ctx)),
		store.Deleted(db.Investment.Delete().Where(investment.MemberID(past)).Exec(ctx)),
		store.Deleted(db.Counter.Delete().Where(counter.MemberID(past)).Exec(ctx)),
		store.Deleted(db.Standing.Delete().Where(standing.MemberID(past)).Exec(ctx)),
		db.Report.Update().Where(report.ReporterID(past)).SetCredited(false).Exec(ctx),
		db.Member.UpdateOneID(past).SetXP(0).SetLevel(0).SetInvestedXP(0).SetLevelOffered(0).Exec(ctx),
		pay(ctx, tx, payment{member: who.Heir.ID, amount: min(who.Past.XP, 0), reason: ledgerentry.ReasonCarriedOver}),
		tallyOf(tx).settle(ctx),
	)
}

func eraseLedger(ctx context.Context, tx *store.Tx, memberID int) error {
	err := store.Each(ctx, tx.DB.LedgerEntry.Query().Where(ledgerentry.MemberID(memberID)), func(entry *ent.LedgerEntry) error {
		countGiven(tx, entry, -1)
		return nil
	})
	return cmp.Or(err,
		store.Deleted(tx.DB.LedgerEntry.Delete().Where(ledgerentry.MemberID(memberID)).Exec(ctx)),
		// These would tell how they voted.
		tx.DB.LedgerEntry.Update().Where(ledgerentry.CommunityID(tx.Community.ID), ledgerentry.ActorID(memberID)).ClearActorID().Exec(ctx),
	)
}

func eraseActivity(ctx context.Context, tx *store.Tx, memberID int) error {
	days, err := tx.DB.ActiveDay.Query().Where(activeday.MemberID(memberID)).Select(activeday.FieldDay).Strings(ctx)
	if len(days) == 0 {
		return err
	}
	figures.UncountActive(tx, days)
	return store.Deleted(tx.DB.ActiveDay.Delete().Where(activeday.MemberID(memberID)).Exec(ctx))
}

func eraseSuggestions(ctx context.Context, tx *store.Tx, memberID int) error {
	return store.Each(ctx, tx.DB.Suggestion.Query().Where(suggestion.AuthorID(memberID)), func(made *ent.Suggestion) error {
		return cmp.Or(history.Forget(ctx, tx, history.About(made)), tx.DB.Suggestion.DeleteOne(made).Exec(ctx))
	})
}

// erasePodiums takes a member's name out of the history of the seasons. Their places stay, so that nobody else's moves.
func erasePodiums(ctx context.Context, tx *store.Tx, memberID int) error {
	places, err := tx.DB.PodiumPlace.Query().Where(podiumplace.MemberID(memberID)).All(ctx)
	if len(places) == 0 {
		return err
	}
	return history.Rewrite(ctx, tx, event.KindSeasonClosed, func(closed *ent.Event, values history.Values) bool {
		names, _ := values["podium"].([]any)
		i := slices.IndexFunc(places, func(won *ent.PodiumPlace) bool { return won.Season == closed.TargetName && won.Place <= len(names) })
		if i >= 0 {
			names[places[i].Place-1] = community.AnonymousName(tx.Community)
		}
		return i >= 0
	})
}
