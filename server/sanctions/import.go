package sanctions

import (
	"cmp"
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/sanction"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
)

// Carried is what an import did for a member.
type Carried struct {
	// Added is false when they had had their import; Count is then what is left of it.
	Added, Jailed bool
	Count         int
}

// Import adds, once, at least one warning that a member got elsewhere. If the last was a jail that would still hold,
// they are jailed, with no notice.
func Import(ctx context.Context, tx *store.Tx, target *ent.Member, on *ent.Ladder, count int, last *time.Time) (Carried, error) {
	row, err := warningsOf(ctx, tx.DB, target, on)
	if err != nil {
		return Carried{}, err
	}
	// A reset keeps the date, by which a second run knows not to bring back what staff forgave.
	if row.Carried > 0 || last != nil && row.LastWarnedAt != nil && last.Equal(*row.LastWarnedAt) {
		return Carried{Count: row.Carried}, nil
	}
	if row.ID == 0 {
		err = tx.DB.Warning.Create().SetCommunityID(tx.Community.ID).SetMemberID(target.ID).SetLadderID(on.ID).
			SetCarried(count).SetCount(count).SetNillableLastWarnedAt(last).Exec(ctx)
	} else {
		err = row.Update().SetCarried(count).AddCount(count).SetNillableLastWarnedAt(cmp.Or(row.LastWarnedAt, last)).Exec(ctx)
	}
	step := StepAfter(on, count-1)
	end := step.End(*cmp.Or(last, &tx.Now))
	if err != nil || step.Kind != core.Jail || end != nil && !end.After(tx.Now) {
		return Carried{Added: true, Count: count}, err
	}
	reason := fault.Text{EN: "Imported from another bot", FR: "Import depuis un autre bot"}.In(tx.Community.Locale)
	jail, err := draft(tx, target, *step, &reason).SetLadder(on).SetStep(count).SetCounts(false).
		SetNotice(sanction.NoticeUndelivered).SetNillableEndsAt(end).Save(ctx)
	if err == nil {
		_, err = start(ctx, tx, jail, history.Entry{Kind: event.KindSanctionGiven, Quiet: true})
	}
	return Carried{Added: true, Jailed: true, Count: count}, err
}
