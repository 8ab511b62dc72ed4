package sanctions

import (
	"cmp"
	"context"
	"errors"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/sanction"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
)

// Carried is what an import did for a member.
type Carried struct {
	// Added is false when they had had their import; Count is then what is left of it.
	Added, Jailed bool
	Count         int
	// LeftOut says why the actor can't do this to them. Nothing was written.
	LeftOut *fault.Error
}

// Importer carries counts over to one ladder.
type Importer struct {
	tx    *store.Tx
	on    *ent.Ladder
	actor *authority
}

// NewImporter acts with the viewer's authority. The operator, who is no member, has the owner's.
func NewImporter(ctx context.Context, tx *store.Tx, ladderKey string) (*Importer, error) {
	on, err := FindLadder(ctx, tx.DB, tx.Community, ladderKey)
	if err != nil {
		return nil, err
	} else if on.Retired {
		return nil, ladderField().Invalid("this one is retired; choose another.", "celle-ci n’est plus utilisée ; choisis-en une autre.")
	}
	acting := *tx
	if tx.Viewer.Member == nil {
		acting.Viewer = &auth.Viewer{Community: tx.Community, Member: &ent.Member{Rank: core.Owner}}
	}
	actor, err := authorityOf(ctx, &acting)
	return &Importer{tx: tx, on: on, actor: actor}, err
}

// Import adds, once, at least one warning that a member got elsewhere. If the last was a jail that would still hold,
// they are jailed, with no notice.
func (i *Importer) Import(ctx context.Context, target *ent.Member, count int, last *time.Time) (Carried, error) {
	tx, on := i.tx, i.on
	row, err := warningsOf(ctx, tx.DB, target, on)
	if err != nil {
		return Carried{}, err
	} else if row.Imported {
		return Carried{Count: row.Carried}, nil
	}
	step := StepAfter(on, count-1)
	end := step.End(*cmp.Or(last, &tx.Now))
	jails := step.Kind == core.Jail && (end == nil || end.After(tx.Now))
	if err := i.allows(target, jails); err != nil {
		if refusal, refused := errors.AsType[*fault.Error](err); refused {
			return Carried{LeftOut: refusal}, nil
		}
		return Carried{}, err
	}
	if row.ID == 0 {
		err = tx.DB.Warning.Create().SetCommunityID(tx.Community.ID).SetMemberID(target.ID).SetLadderID(on.ID).
			SetImported(true).SetCarried(count).SetCount(count).SetNillableLastWarnedAt(last).Exec(ctx)
	} else {
		err = row.Update().SetImported(true).SetCarried(count).AddCount(count).SetNillableLastWarnedAt(cmp.Or(row.LastWarnedAt, last)).Exec(ctx)
	}
	if err != nil || !jails {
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

func (i *Importer) allows(target *ent.Member, jail bool) error {
	switch {
	case target.DiscordID == i.tx.Community.OwnerDiscordID:
		return forbidden("The owner can’t be sanctioned.", "Le propriétaire ne peut pas être sanctionné.")
	case jail:
		return i.actor.mayGive(core.Jail, i.on, target)
	}
	return i.actor.over(target)
}
