package history

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/predicate"
	"ruche/server/outbox"
	"ruche/server/store"
)

// This file is the one exception to an append-only history: what an erased member takes with them. The log
// channel follows: outbox.EraseMessages deletes its entries whose event is gone.

// About matches the events whose target is that one.
func About(target core.Node) predicate.Event {
	id := target.NodeID()
	return event.And(event.TargetType(id.Type), event.TargetKey(id.Key))
}

// Forget deletes events, and what the log channel has yet to show of them.
func Forget(ctx context.Context, tx *store.Tx, which predicate.Event) error {
	return cmp.Or(
		store.Deleted(tx.DB.Action.Delete().Where(action.CommunityID(tx.Community.ID), action.HasEventWith(which)).Exec(ctx)),
		store.Deleted(tx.DB.Event.Delete().Where(which).Exec(ctx)),
	)
}

// HandOver makes events about an erased member outlive the erasure, as events about their heir.
func HandOver(ctx context.Context, tx *store.Tx, heir *ent.Member, which predicate.Event) error {
	return cmp.Or(outbox.EditLogEntries(ctx, tx, which), tx.DB.Event.Update().Where(which).SetTargetKey(heir.ID).SetTargetName(heir.Name).Exec(ctx))
}

// ClearReasons takes what people wrote out of the events of a target.
func ClearReasons(ctx context.Context, tx *store.Tx, target core.Node) error {
	written := event.And(About(target), event.ReasonNotNil())
	return cmp.Or(outbox.EditLogEntries(ctx, tx, written), tx.DB.Event.Update().Where(written).ClearReason().Exec(ctx))
}

// ClearContent takes all of a resource's content out of its events.
func ClearContent(ctx context.Context, tx *store.Tx, of *ent.Resource, title string) error {
	return cmp.Or(
		outbox.EditLogEntries(ctx, tx, About(of)),
		tx.DB.Event.Update().Where(About(of)).SetTargetName(title).ClearReason().Exec(ctx),
		tx.DB.Event.Update().Where(About(of), event.KindIn(event.KindResourceCreated, event.KindResourceUpdated)).ClearBefore().ClearAfter().Exec(ctx),
	)
}

// Rewrite changes the values of the community's events of a kind.
func Rewrite(ctx context.Context, tx *store.Tx, kind event.Kind, change func(of *ent.Event, values Values) (changed bool)) error {
	return store.Each(ctx, tx.DB.Event.Query().Where(event.CommunityID(tx.Community.ID), event.KindEQ(kind)), func(each *ent.Event) error {
		if before, after := change(each, each.Before), change(each, each.After); !before && !after {
			return nil
		}
		return cmp.Or(each.Update().SetBefore(each.Before).SetAfter(each.After).Exec(ctx), outbox.EditLogEntries(ctx, tx, event.ID(each.ID)))
	})
}

// Erase deletes the events about a member, and their private acts. What they did to others stays, without a name.
func Erase(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	userID := who.DiscordID.String()
	var naming []int
	mayName := tx.DB.Event.Query().Where(event.CommunityID(tx.Community.ID), event.KindIn(event.KindVoteVoided, event.KindBotError))
	err := store.Each(ctx, mayName, func(each *ent.Event) error {
		if each.Before["voterDiscordID"] == userID || each.Kind == event.KindBotError && each.Reason != nil && strings.Contains(*each.Reason, userID) {
			naming = append(naming, each.ID)
		}
		return nil
	})
	for some := range slices.Chunk(naming, store.RowsAStatement) {
		err = cmp.Or(err, Forget(ctx, tx, event.IDIn(some...)))
	}
	private := event.KindIn(event.KindVoteRecorded, event.KindBlacklistHit, event.KindTokenCreated, event.KindTokenRevoked)
	return cmp.Or(err,
		Forget(ctx, tx, About(who)),
		Forget(ctx, tx, event.And(event.ActorID(who.ID), private)),
		tx.DB.Event.Update().Where(event.ActorID(who.ID), event.KindEQ(event.KindReportFiled)).ClearReason().Exec(ctx),
		outbox.EditLogEntries(ctx, tx, event.ActorID(who.ID)),
	)
}
