package sanctions

import (
	"cmp"
	"context"
	"errors"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/predicate"
	"ruche/ent/sanction"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

// Lift lets those who may sanction end one sanction early. The count stays. It is a CONFLICT when the sanction is no
// longer in force.
func (s *Service) Lift(ctx context.Context, id core.ID, reason *string) (*ent.Sanction, error) {
	return officiate(ctx, s, func(ctx context.Context, tx *store.Tx, actor *authority) (*ent.Sanction, error) {
		named, err := find(ctx, tx, id.Of(ent.TypeSanction))
		if err != nil {
			return nil, err
		}
		lifted, err := actor.release(ctx, tx, named.Edges.Member, reason, sanction.ID(named.ID))
		if err != nil || len(lifted) == 0 {
			return nil, cmp.Or(err, errNotInForce())
		}
		return lifted[0], nil
	})
}

func errNotInForce() error {
	return fault.New(fault.Conflict, "This sanction is no longer in force.", "Cette sanction n’est plus en cours.")
}

// LiftKind is Lift for all of someone's sanctions of a kind. It is NOT_FOUND when none is in force.
func (s *Service) LiftKind(ctx context.Context, userID core.Snowflake, kind core.SanctionKind, reason *string) ([]*ent.Sanction, error) {
	return officiate(ctx, s, func(ctx context.Context, tx *store.Tx, actor *authority) ([]*ent.Sanction, error) {
		target, err := community.Known(ctx, tx, userID)
		if err != nil {
			return nil, err
		}
		lifted, err := actor.release(ctx, tx, target, reason, sanction.KindEQ(kind))
		if err == nil && len(lifted) == 0 {
			err = errNoneToLift(ctx, tx, target, kind)
		}
		return lifted, err
	})
}

// errNoneToLift doesn't send staff to undo a banishment by hand.
func errNoneToLift(ctx context.Context, tx *store.Tx, target *ent.Member, kind core.SanctionKind) error {
	inForce, err := runningOf(ctx, tx, target.ID)
	if kind == core.Ban && hasKind(inForce, core.Banishment) {
		return fault.New(fault.NotFound,
			"%s is banished from the village, which only the owner lifts, with /hearing lift.",
			"%s est sous le coup d’un bannissement du village, que seul le bourgmestre lève, avec /audience lever.", target.Name)
	}
	return cmp.Or[error](err, fault.New(fault.NotFound,
		"%s has no such sanction from Ruche in force. One given by hand is lifted in Discord.",
		"%s n’a aucune sanction de ce type en cours dans Ruche. Une sanction donnée à la main se lève dans Discord.", target.Name))
}

// release lifts sanctions by the actor's decision, and tells the member once.
func (a *authority) release(ctx context.Context, tx *store.Tx, target *ent.Member, given *string, which predicate.Sanction) ([]*ent.Sanction, error) {
	reason, err := text.Reason(given)
	if err := cmp.Or(a.over(target), err); err != nil {
		return nil, err
	}
	lifted, err := lift(ctx, tx, target.ID, which, sanction.LiftCauseStaff, reason)
	if len(lifted) == 0 {
		return nil, err
	}
	last := lifted[len(lifted)-1]
	if err := a.mayLift(last); err != nil {
		return nil, err
	}
	return lifted, tell(ctx, tx, last, core.NoticeSanctionLifted, reason)
}

func (a *authority) mayLift(given *ent.Sanction) error {
	return cmp.Or(a.overKind(given.Kind, given.Edges.Member), a.mayUse(given.Kind, given.Edges.Ladder))
}

// lift ends some of a member's sanctions early, and returns them.
func lift(ctx context.Context, tx *store.Tx, memberID int, which predicate.Sanction, cause sanction.LiftCause, reason *string) ([]*ent.Sanction, error) {
	all, err := runningOf(ctx, tx, memberID, which)
	if err != nil {
		return nil, err
	}
	for i, inForce := range all {
		if all[i], err = change(ctx, tx, inForce.Update().SetState(sanction.StateLifted).SetLiftCause(cause).SetEndedAt(tx.Now)); err != nil {
			return nil, err
		}
		if cause != sanction.LiftCauseDiscord {
			if err := outbox.SyncSanction(ctx, tx, all[i]); err != nil {
				return nil, err
			}
		}
		// A reset, an appeal and a later step each have their own line in the log channel.
		quiet := cause != sanction.LiftCauseStaff && cause != sanction.LiftCauseDiscord
		err := record(ctx, tx, all[i], history.Entry{Kind: event.KindSanctionLifted, After: history.Values{"cause": cause}, Reason: reason, Quiet: quiet})
		if err != nil {
			return nil, err
		}
	}
	return all, nil
}

// Expire ends the sanctions whose time is over, in every community. It needs no moderator, and several servers may
// run it at once.
func (s *Service) Expire(ctx context.Context) error {
	communities, err := s.store.DB.Sanction.Query().Where(sanction.Unended(), sanction.EndsAtLTE(s.store.Now())).
		Unique(true).Select(sanction.FieldCommunityID).Ints(ctx)
	for _, id := range communities {
		err = errors.Join(err, s.store.Transact(ctx, id, expire))
	}
	return err
}

func expire(ctx context.Context, tx *store.Tx) error {
	due, err := sanctionsOf(tx.DB, tx.Community).Where(sanction.Unended(), sanction.EndsAtLTE(tx.Now)).Order(sanction.ByID()).All(ctx)
	if err != nil {
		return err
	}
	for _, over := range due {
		over, err := change(ctx, tx, over.Update().SetState(sanction.StateExpired).SetEndedAt(*over.EndsAt))
		if err != nil {
			return err
		}
		if over.Kind != core.Timeout { // Discord ends that one by itself
			if err := outbox.SyncSanction(ctx, tx, over); err != nil {
				return err
			}
		}
		if free := over.Edges.Member.BarredUntil == nil; free {
			if err := tell(ctx, tx, over, core.NoticeSanctionExpired, nil); err != nil {
				return err
			}
		}
		if err := record(ctx, tx, over, history.Entry{Kind: event.KindSanctionExpired}); err != nil {
			return err
		}
	}
	return nil
}
