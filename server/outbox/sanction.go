package outbox

import (
	"context"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/botrole"
	"ruche/ent/core"
	"ruche/ent/sanction"
	"ruche/server/store"
)

// SyncSanction asks for Discord to match a member's sanctions of this one's kind. It shares a lane with their notices,
// so those come first, and one that is backing off gets its last try now.
func SyncSanction(ctx context.Context, tx *store.Tx, about *ent.Sanction) error {
	err := tx.DB.Action.Update().
		Where(action.Lane(lane("member", about.MemberID)), action.KindEQ(action.KindSendNotice), action.StateEQ(action.StatePending)).SetDueAt(tx.Now).Exec(ctx)
	if err != nil {
		return err
	}
	if about.Kind == core.Interdiction && !tx.Community.IsVillage { // the bot can no longer list the spaces
		if err := syncEverySpace(ctx, tx); err != nil {
			return err
		}
	}
	return askOnce(ctx, tx, action.KindSyncSanction, about)
}

// CheckSanction asks whether Discord still has a timeout or a ban.
func CheckSanction(ctx context.Context, tx *store.Tx, about *ent.Sanction) error {
	return askOnce(ctx, tx, action.KindCheckSanction, about)
}

// askOnce adds an action about a sanction, unless a like one is waiting. One that has failed is offered again.
func askOnce(ctx context.Context, tx *store.Tx, kind action.Kind, about *ent.Sanction) error {
	if gone, err := isAnonymous(ctx, tx, about.MemberID); gone || err != nil {
		return err
	}
	own := lane("member", about.MemberID)
	offered, err := offer(ctx, tx, tx.Now, action.Lane(own), action.KindEQ(kind), action.SanctionID(about.ID), action.StateNEQ(action.StateRunning))
	if offered > 0 || err != nil {
		return err
	}
	return add(ctx, tx, draft(tx, kind, own).SetMemberID(about.MemberID).SetSanction(about))
}

func sanctionSyncs(tx *store.Tx, memberID int) *ent.ActionQuery {
	return tx.DB.Action.Query().Where(action.Lane(lane("member", memberID)), action.KindEQ(action.KindSyncSanction))
}

// OwesSanction reports whether the bot has yet to make Discord match a member's sanctions of this one's kind.
func OwesSanction(ctx context.Context, tx *store.Tx, like *ent.Sanction) (bool, error) {
	return sanctionSyncs(tx, like.MemberID).Where(action.HasSanctionWith(sanction.KindIn(like.Kind.Alike()...))).Exist(ctx)
}

// OwesConfinement is OwesSanction for the ban role and jail.
func OwesConfinement(ctx context.Context, tx *store.Tx, memberID int) (bool, error) {
	return sanctionSyncs(tx, memberID).Where(action.HasSanctionWith(sanction.KindIn(core.BanRole, core.Jail))).Exist(ctx)
}

// delaysSanction reports whether trying a notice again would keep a sanction waiting for more than a moment.
func delaysSanction(ctx context.Context, tx *store.Tx, failed *ent.Action, failure Failure) (bool, error) {
	const tries, longestWaitSeconds = 3, 5
	brief := failed.Failures+1 < tries
	if wait := failure.RetryAfterSeconds; wait != nil {
		brief = *wait == 0 || *wait <= longestWaitSeconds && failed.Attempt < tries
	}
	if failed.Kind != action.KindSendNotice || brief {
		return false, nil
	}
	return sanctionSyncs(tx, *failed.MemberID).Where(open(), action.IDGT(failed.ID)).Exist(ctx)
}

// SyncConfinement asks for the ban role and jail to be made true in every channel. It reports whether the community
// has either.
func SyncConfinement(ctx context.Context, tx *store.Tx) (bool, error) {
	used, err := tx.DB.BotRole.Query().Where(botrole.CommunityID(tx.Community.ID), botrole.KeyHasPrefix(core.SanctionRoles+":")).Exist(ctx)
	if !used {
		return false, err
	}
	return true, sync(ctx, tx, draft(tx, action.KindSyncConfinement, lane("confinement", tx.Community.ID)))
}
