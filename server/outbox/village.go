package outbox

import (
	"context"
	"errors"

	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/space"
	"ruche/server/store"
)

// SyncVillage asks for a village's role and posted code to be brought up to date.
func SyncVillage(ctx context.Context, tx *store.Tx) error {
	if !tx.Community.IsVillage {
		return nil
	}
	return sync(ctx, tx, draft(tx, action.KindSyncVillage, lane("village", tx.Community.ID)))
}

// SyncSpace asks for the channels of a village's spaces to be brought up to date.
func SyncSpace(ctx context.Context, tx *store.Tx, spaceIDs ...int) (err error) {
	for i := 0; i < len(spaceIDs) && err == nil; i++ {
		err = sync(ctx, tx, draft(tx, action.KindSyncSpace, lane("space", spaceIDs[i])).SetSpaceID(spaceIDs[i]))
	}
	return err
}

// SyncWholeVillage is SyncVillage, and SyncSpace for each space in use.
func SyncWholeVillage(ctx context.Context, tx *store.Tx) error {
	if !tx.Community.IsVillage {
		return nil
	}
	return errors.Join(syncEverySpace(ctx, tx), SyncVillage(ctx, tx))
}

func syncEverySpace(ctx context.Context, tx *store.Tx) error {
	ids, err := tx.DB.Space.Query().Where(space.CommunityID(tx.Community.ID), space.Closed(false)).Order(space.ByID()).IDs(ctx)
	if err != nil {
		return err
	}
	return SyncSpace(ctx, tx, ids...)
}

// Announce asks for a notice to be posted in the subject's space.
func Announce(ctx context.Context, tx *store.Tx, about Subject, notice core.Notice) error {
	return add(ctx, tx, about.onto(draft(tx, action.KindAnnounce, lane("announce", *about.SpaceID))).SetNotice(&notice))
}

// RemoveMessage asks for a member's message to be deleted.
func RemoveMessage(ctx context.Context, tx *store.Tx, authorID int, removal core.MessageRemoval) error {
	return add(ctx, tx, draft(tx, action.KindRemoveMessage, lane("messages", authorID)).SetMemberID(authorID).SetRemoval(&removal))
}
