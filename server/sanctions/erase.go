package sanctions

import (
	"cmp"
	"context"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/appeal"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/hearing"
	"ruche/ent/predicate"
	"ruche/ent/sanction"
	"ruche/ent/sentmessage"
	"ruche/ent/warning"
	"ruche/server/community"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// nothing stands for an erased text that can't be empty.
const nothing = "–"

// Weighing matches the sanctions of a village that count toward a heavier one.
func Weighing(in *ent.Community, now time.Time) predicate.Sanction {
	return sanction.And(sanction.Counts(true), sanction.Or(sanction.KindEQ(core.Limitation), recentInterdiction(in, now)))
}

// Erase gives the heir the member's counts, and whole those sanctions that aren't over and done with. The others lose
// all that was written in them, as do the member's hearings.
func Erase(ctx context.Context, tx *store.Tx, who community.Split) error {
	db, theirs := tx.DB, sanction.MemberID(who.Past.ID)
	appealed, appealedErr := db.Appeal.Query().Where(appeal.HasSanctionWith(theirs), appeal.StatusEQ(appeal.StatusPending)).Select(appeal.FieldSanctionID).Ints(ctx)
	owed, err := db.Action.Query().Where(action.MemberID(who.Past.ID), action.KindIn(action.KindSyncSanction, action.KindCheckSanction)).
		Select(action.FieldSanctionID).Ints(ctx)
	if err := cmp.Or(appealedErr, err); err != nil {
		return err
	}
	live := sanction.Or(sanction.Unended(), sanction.IDIn(append(appealed, owed...)...))
	return cmp.Or(
		// The row of an answered appeal is enough to refuse a second one.
		db.Appeal.Update().Where(appeal.HasSanctionWith(theirs), appeal.StatusNEQ(appeal.StatusPending)).SetText(nothing).ClearAnswer().Exec(ctx),
		db.Sanction.Update().Where(theirs, live).SetMemberID(who.Heir.ID).ClearHearingID().Exec(ctx),
		store.Deleted(db.Appeal.Delete().Where(appeal.HasSanctionWith(theirs)).Exec(ctx)),
		db.Sanction.Update().Where(theirs).ClearReason().ClearError().Exec(ctx),
		db.Sanction.Update().Where(theirs, Weighing(tx.Community, tx.Now)).SetMemberID(who.Heir.ID).ClearHearingID().Exec(ctx),
		db.Sanction.Update().Where(theirs).SetCounts(false).Exec(ctx),
		handOverWarnings(ctx, tx, who),
		handOverDemotions(ctx, tx, who),
		eraseHearings(ctx, tx, who.Past),
	)
}

// handOverWarnings keeps each count, although the sanctions behind it are no longer the heir's.
func handOverWarnings(ctx context.Context, tx *store.Tx, who community.Split) error {
	return store.Each(ctx, tx.DB.Warning.Query().Where(warning.MemberID(who.Past.ID)), func(row *ent.Warning) error {
		if row.Count == 0 {
			return tx.DB.Warning.DeleteOne(row).Exec(ctx)
		}
		steps, err := counted(tx.DB, who.Heir.ID, row.LadderID).Count(ctx)
		return cmp.Or(err, row.Update().SetMemberID(who.Heir.ID).SetCarried(row.Count-steps).Exec(ctx))
	})
}

// handOverDemotions keeps the event that rankBefore reads, for a demotion whose appeal is pending.
func handOverDemotions(ctx context.Context, tx *store.Tx, who community.Split) error {
	given, err := tx.DB.Event.Query().Where(history.About(who.Past), event.KindEQ(event.KindSanctionGiven)).All(ctx)
	return cmp.Or(err, store.Each(ctx, tx.DB.Sanction.Query().Where(sanction.MemberID(who.Heir.ID), sanction.KindEQ(core.Demotion)), func(kept *ent.Sanction) error {
		i := slices.IndexFunc(given, func(each *ent.Event) bool { return each.After["sanction"] == kept.NodeID().String() })
		if i < 0 {
			return nil
		}
		return history.HandOver(ctx, tx, who.Heir, event.ID(given[i].ID))
	}))
}

// eraseHearings also drops one that is still open, since nobody is left to hear.
func eraseHearings(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	return store.Each(ctx, tx.DB.Hearing.Query().Where(hearing.MemberID(who.ID)), func(held *ent.Hearing) error {
		update := held.Update().SetFacts(nothing).ClearDefence()
		if held.Ruling != nil {
			held.Ruling.Reason = nothing
			update.SetRuling(held.Ruling)
		}
		if held.Stage != hearing.StageClosed {
			update.SetStage(hearing.StageClosed).ClearDeadline().ClearDueAt().
				SetTimeline(append(held.Timeline, &core.HearingStep{Kind: core.StepDropped, At: tx.Now}))
		}
		return cmp.Or(
			update.Exec(ctx),
			store.Deleted(tx.DB.Action.Delete().Where(action.HearingID(held.ID)).Exec(ctx)),
			outbox.EditMessages(ctx, tx, sentmessage.HearingID(held.ID)),
		)
	})
}

// NeedsDiscordID reports whether Ruche may yet have to name an absent member to Discord: to end a ban, or to follow an
// appeal.
func NeedsDiscordID(ctx context.Context, db *ent.Client, of *ent.Member) (bool, error) {
	theirs := sanction.MemberID(of.ID)
	ending, endingErr := db.Sanction.Query().Where(theirs, sanction.Unended(), sanction.KindIn(core.Ban.Alike()...), sanction.EndsAtNotNil()).Exist(ctx)
	appealed, err := db.Appeal.Query().Where(appeal.HasSanctionWith(theirs), appeal.StatusEQ(appeal.StatusPending)).Exist(ctx)
	return ending || appealed, cmp.Or(endingErr, err)
}
