package sanctions

import (
	"cmp"
	"context"
	"crypto/rand"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/sanction"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/figures"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

// Order asks for the next step of a ladder.
type Order struct {
	Ladder    string
	DiscordID core.Snowflake
	Reason    *string
	// Step, when given, must be the next one.
	Step *int
	// Shown, when given, must be all that the next step is.
	Shown *Shown
	// Name is for someone whom Ruche has never seen.
	Name *string
}

// Sanction lets those who may sanction give the next step to someone below them, present or not. It is FORBIDDEN
// for what Discord would refuse, and a CONFLICT when the step named isn't the next. In a village, a permanent step opens
// a hearing instead.
func (s *Service) Sanction(ctx context.Context, order Order) (*ent.Sanction, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Newcomer), func(ctx context.Context, tx *store.Tx) (*ent.Sanction, error) {
		return Give(ctx, tx, order)
	})
}

// Give is Sanction within another verb.
func Give(ctx context.Context, tx *store.Tx, order Order) (*ent.Sanction, error) {
	actor, err := authorityOf(ctx, tx)
	if err != nil {
		return nil, err
	}
	on, err := FindLadder(ctx, tx.DB, tx.Community, order.Ladder)
	if err != nil {
		return nil, err
	}
	target, err := community.FindOrAdd(ctx, tx, order.DiscordID, order.Name)
	if err != nil {
		return nil, err
	}
	standing, err := warningsOf(ctx, tx.DB, target, on)
	if err != nil {
		return nil, err
	}
	next := shownOf(tx.Community, on, target, standing.Count)
	reason, err := order.reason(on)
	if err := cmp.Or(actor.over(target), order.expects(next, target), err, actor.mayStep(ctx, next, on, target)); err != nil {
		return nil, err
	}
	create := draft(tx, target, *StepAfter(on, standing.Count), reason).SetLadder(on).SetModerator(tx.Viewer.Member).SetStep(next.Step)
	if next.OpensHearing {
		return deferToHearing(ctx, tx, create, target, on, reason)
	}
	given, err := create.Save(ctx)
	if err != nil {
		return nil, err
	}
	if err := warn(ctx, tx, given); err != nil {
		return nil, err
	}
	return start(ctx, tx, given, history.Entry{Kind: event.KindSanctionGiven})
}

// draft starts the row of a pending sanction.
func draft(tx *store.Tx, target *ent.Member, step core.Step, reason *string) *ent.SanctionCreate {
	return tx.DB.Sanction.Create().SetCommunityID(tx.Community.ID).SetMember(target).SetStep(0).
		SetKind(step.Kind).SetNillableMinutes(step.Minutes).SetColor(step.Color).SetEmoji(step.Emoji).
		SetState(sanction.StatePending).SetCounts(true).SetNillableReason(reason).SetNotice(sanction.NoticePending).
		SetAppealSecret(rand.Text()).SetNillableEndsAt(step.End(tx.Now)).SetCreatedAt(tx.Now)
}

// warn sends the notice that comes before a sanction, in the same lane. It is tried even for someone who seems absent.
func warn(ctx context.Context, tx *store.Tx, given *ent.Sanction) error {
	return outbox.TellEvenActor(ctx, tx, given.MemberID, outbox.Subject{SanctionID: &given.ID}, core.Notice{Kind: core.NoticeSanctioned, Reason: given.Reason})
}

func (o Order) reason(on *ent.Ladder) (*string, error) {
	if on.ReasonRequired {
		return text.NeededReason(o.Reason)
	}
	return text.Reason(o.Reason)
}

// start puts a pending sanction in force, and asks Discord to carry it out.
func start(ctx context.Context, tx *store.Tx, pending *ent.Sanction, as history.Entry) (*ent.Sanction, error) {
	started, err := settle(ctx, tx, pending)
	if err != nil {
		return nil, err
	}
	figures.Count(tx, figures.Sanctions, started.CreatedAt, +1)
	if spec, needed := roleFor(started.Kind); needed {
		if _, err := community.EnsureBotRole(ctx, tx, spec); err != nil {
			return nil, err
		}
	}
	if started.State == sanction.StatePending {
		if err := outbox.SyncSanction(ctx, tx, started); err != nil {
			return nil, err
		}
	}
	as.Reason = started.Reason
	return started, record(ctx, tx, started, as)
}

// Retry gives a failed sanction again, for its whole length and with no second notice. It is a CONFLICT when the
// sanction hasn't failed, is no longer the member's next step, or is a permanent step in what has become a village.
func (s *Service) Retry(ctx context.Context, id core.ID) (*ent.Sanction, error) {
	return officiate(ctx, s, func(ctx context.Context, tx *store.Tx, actor *authority) (*ent.Sanction, error) {
		failed, err := find(ctx, tx, id.Of(ent.TypeSanction))
		if err != nil {
			return nil, err
		}
		if err := actor.mayRetry(ctx, failed); err != nil {
			return nil, err
		}
		pending, err := failed.Update().SetState(sanction.StatePending).SetCounts(true).ClearError().
			SetNillableEndsAt(core.Step{Minutes: failed.Minutes}.End(tx.Now)).Save(ctx)
		if err != nil {
			return nil, err
		}
		return start(ctx, tx, pending, history.Entry{Kind: event.KindSanctionRetried})
	})
}

func (a *authority) mayRetry(ctx context.Context, failed *ent.Sanction) error {
	if failed.State != sanction.StateFailed {
		return fault.New(fault.Conflict,
			"This sanction hasn’t failed. It may have been retried already.", "Cette sanction n’est pas en échec. Elle a peut-être déjà été relancée.")
	}
	on, target := failed.Edges.Ladder, failed.Edges.Member
	if err := a.mayGive(failed.Kind, on, target); err != nil || on == nil {
		return err
	}
	standing, err := warningsOf(ctx, a.db, target, on)
	switch {
	case err != nil:
		return err
	case standing.Count+1 != failed.Step:
		return errCountMoved(target, standing.Count)
	case failed.Minutes == nil && a.community.IsVillage:
		return fault.New(fault.Conflict,
			"In a village, a permanent step needs a hearing. Give the step again, which opens one.",
			"Au village, un palier définitif demande une audience. Redonne ce palier : elle s’ouvrira.")
	}
	return nil
}
