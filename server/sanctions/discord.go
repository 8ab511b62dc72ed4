package sanctions

import (
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/member"
	"ruche/ent/sanction"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/figures"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// This file follows what happens in Discord: the outcome of actions, and what people do there by hand.

// Synced is the outbox's hook for SYNC_SANCTION.
func Synced(ctx context.Context, tx *store.Tx, ended *ent.Action, done bool) error {
	synced, err := find(ctx, tx, *ended.SanctionID)
	if err != nil {
		return err
	}
	switch pending := synced.State == sanction.StatePending; {
	case done && pending:
		err = markApplied(ctx, tx, synced)
	case pending:
		err = markFailed(ctx, tx, synced, ended)
	case !done && synced.State == sanction.StateFailed: // staff have been told
		return nil
	case !done: // the action stays, for staff to retry
		return recordFailure(ctx, tx, synced, ended)
	}
	if _, confines := roleFor(synced.Kind); err != nil || !confines {
		return err
	}
	return forgetSaved(ctx, tx, synced.MemberID)
}

func markApplied(ctx context.Context, tx *store.Tx, applied *ent.Sanction) error {
	if err := applied.Update().SetState(sanction.StateApplied).Exec(ctx); err != nil {
		return err
	}
	// Earlier steps go only now, so that a step which fails frees nobody.
	if on := applied.Edges.Ladder; on != nil && on.Lifts {
		_, err := lift(ctx, tx, applied.MemberID, sanction.And(sanction.LadderID(on.ID), sanction.IDLT(applied.ID)), sanction.LiftCauseReplaced, nil)
		return err
	}
	return nil
}

// markFailed moves the failure from the action to the sanction, which is retried by its own rules.
func markFailed(ctx context.Context, tx *store.Tx, pending *ent.Sanction, ended *ent.Action) error {
	if err := tx.DB.Action.DeleteOne(ended).Exec(ctx); err != nil {
		return err
	}
	failed, err := change(ctx, tx, pending.Update().SetState(sanction.StateFailed).SetCounts(false).SetNillableError(ended.Error))
	if err != nil {
		return err
	}
	figures.Count(tx, figures.Sanctions, failed.CreatedAt, -1)
	if _, confines := roleFor(failed.Kind); confines || !failed.Kind.Bars() { // part of it may be in place
		if err := outbox.SyncSanction(ctx, tx, failed); err != nil {
			return err
		}
	}
	return recordFailure(ctx, tx, failed, ended)
}

func recordFailure(ctx context.Context, tx *store.Tx, of *ent.Sanction, ended *ent.Action) error {
	return record(ctx, tx, of, history.Entry{Kind: event.KindSanctionFailed, After: history.Values{"state": of.State}, Reason: ended.Error})
}

// forgetSaved drops what the bot has given back, once no action can still need it, and returns the member's grade.
func forgetSaved(ctx context.Context, tx *store.Tx, memberID int) error {
	if owed, err := outbox.OwesConfinement(ctx, tx, memberID); owed || err != nil {
		return err
	}
	inForce, err := runningOf(ctx, tx, memberID)
	if err != nil || hasKind(inForce, core.Jail) {
		return err
	}
	update := tx.DB.Member.UpdateOneID(memberID).ClearSavedRoles()
	if !hasKind(inForce, core.BanRole) {
		update.ClearSavedOverwrites()
	}
	if err := update.Exec(ctx); err != nil {
		return err
	}
	return outbox.SyncBotRoles(ctx, tx, memberID)
}

// Noticed is the outbox's hook for SEND_NOTICE. Staff learn of a sanction, or of what they then decided about it, that
// its member wasn't told about.
func Noticed(ctx context.Context, tx *store.Tx, ended *ent.Action, done bool) error {
	if ended.HearingID != nil {
		return hearingNoticed(ctx, tx, ended)
	}
	if !done && isAnswer(ended.Notice.Kind) && ended.SanctionID != nil {
		about, err := find(ctx, tx, *ended.SanctionID)
		if err != nil {
			return err
		}
		return recordUntold(ctx, tx, about, ended.Notice.Kind, ended.Error)
	}
	if ended.Notice.Kind != core.NoticeSanctioned {
		return nil
	}
	if done {
		return tx.DB.Sanction.UpdateOneID(*ended.SanctionID).SetNotice(sanction.NoticeDelivered).Exec(ctx)
	}
	untold, err := change(ctx, tx, tx.DB.Sanction.UpdateOneID(*ended.SanctionID).SetNotice(sanction.NoticeUndelivered))
	if err != nil {
		return err
	}
	return record(ctx, tx, untold, history.Entry{Kind: event.KindSanctionNoticeUndelivered, Reason: ended.Error})
}

// MemberSynced follows a change of a member in Discord. What is left of a sanction applies again when they return,
// and roles that they gain or lose don't undo a confinement.
func MemberSynced(ctx context.Context, tx *store.Tx, before, after *ent.Member) error {
	returned := community.Returned(before, after)
	if after.BarredUntil == nil && !returned {
		return nil
	}
	applied, err := runningOf(ctx, tx, after.ID, sanction.StateEQ(sanction.StateApplied))
	if err != nil {
		return err
	}
	timedOut := after.TimedOutUntil != nil && after.TimedOutUntil.After(tx.Now)
	for _, inForce := range applied {
		_, confines := roleFor(inForce.Kind)
		switch {
		case inForce.Kind == core.Ban, inForce.Kind == core.Banishment, inForce.Kind == core.Timeout && !returned && !timedOut:
			// This news may be older than the sanction, so the bot looks for itself.
			err = outbox.CheckSanction(ctx, tx, inForce)
		case returned:
			if err = outbox.SyncSanction(ctx, tx, inForce); err == nil {
				err = record(ctx, tx, inForce, history.Entry{Kind: event.KindSanctionReapplied})
			}
		case confines && !slices.Equal(before.Roles, after.Roles):
			err = outbox.SyncSanction(ctx, tx, inForce)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// CheckBans lets the bot ask to look at bans that seem gone from Discord. It returns how many there are.
func (s *Service) CheckBans(ctx context.Context, userIDs []core.Snowflake) (int, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (int, error) {
		if err := fault.Named("discordIDs", "Users", "Personnes").AtMost(len(userIDs), mostSaved); err != nil {
			return 0, err
		}
		if _, err := community.Recognise(ctx, tx, userIDs...); err != nil {
			return 0, err
		}
		bans, err := sanctionsOf(tx.DB, tx.Community).
			Where(sanction.InForce(tx.Now), sanction.KindIn(core.Ban.Alike()...), sanction.HasMemberWith(member.DiscordIDIn(userIDs...))).All(ctx)
		for i := 0; i < len(bans) && err == nil; i++ {
			err = outbox.CheckSanction(ctx, tx, bans[i])
		}
		return len(bans), err
	})
}

// LiftedInDiscord lets the bot record that a timeout or a ban was lifted by hand. Discord holds one of each for a
// member, so all the applied ones of that kind end. It returns how many.
func (s *Service) LiftedInDiscord(ctx context.Context, id core.ID) (int, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (int, error) {
		gone, err := find(ctx, tx, id.Of(ent.TypeSanction))
		if err != nil {
			return 0, err
		}
		if gone.Kind != core.Timeout && !slices.Contains(core.Ban.Alike(), gone.Kind) {
			return 0, fault.Named("sanctionID", "Sanction", "Sanction").Invalid(
				"only a timeout or a ban is lifted in Discord.", "seuls une exclusion temporaire et un bannissement se lèvent dans Discord.")
		}
		// While the bot owes Discord a change for this member, what it lacks proves nothing.
		if owed, err := outbox.OwesSanction(ctx, tx, gone); owed || err != nil {
			return 0, err
		}
		which := sanction.And(sanction.KindIn(gone.Kind.Alike()...), sanction.StateEQ(sanction.StateApplied))
		lifted, err := lift(ctx, tx, gone.MemberID, which, sanction.LiftCauseDiscord, nil)
		return len(lifted), err
	})
}
