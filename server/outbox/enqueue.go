// Package outbox holds what Discord must do. A verb adds actions in its own transaction; the bot is woken, leases
// them, and acknowledges each.
package outbox

import (
	"context"
	"fmt"
	"strings"
	"time"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/category"
	"ruche/ent/core"
	"ruche/ent/moderationcase"
	"ruche/server/store"
)

const topic store.Topic = "outbox"

// voteDelay gathers a burst of votes into one edit of the post.
const voteDelay = time.Second

// SyncForum asks for a category's forum to be brought up to date.
func SyncForum(ctx context.Context, tx *store.Tx, categoryID int) error {
	return sync(ctx, tx, draft(tx, action.KindSyncForum, lane("forum", categoryID)).SetCategoryID(categoryID))
}

// SyncForums does SyncForum for each category that has, or should have, a forum.
func SyncForums(ctx context.Context, tx *store.Tx) error {
	ids, err := tx.DB.Category.Query().
		Where(category.CommunityID(tx.Community.ID), category.Or(category.Archived(false), category.ForumIDNotNil())).IDs(ctx)
	if err != nil {
		return err
	}
	for _, id := range ids {
		if err := SyncForum(ctx, tx, id); err != nil {
			return err
		}
	}
	return nil
}

// SyncPosts asks for the posts of resources to be brought up to date.
func SyncPosts(ctx context.Context, tx *store.Tx, resourceIDs ...int) error {
	for _, id := range resourceIDs {
		if err := sync(ctx, tx, post(tx, id)); err != nil {
			return err
		}
	}
	return nil
}

// SyncCounts is SyncPosts after a short wait for further votes.
func SyncCounts(ctx context.Context, tx *store.Tx, resourceID int) error {
	return sync(ctx, tx, post(tx, resourceID).SetDueAt(tx.Now.Add(voteDelay)))
}

// ChangeRoles asks for a member's roles to be changed.
func ChangeRoles(ctx context.Context, tx *store.Tx, memberID int, change core.RoleChange) error {
	return add(ctx, tx, draft(tx, action.KindChangeRoles, lane("member", memberID)).SetMemberID(memberID).SetRoleChange(&change))
}

// OwedRoleChanges returns the role changes that the bot hasn't made yet, by member and in order.
func OwedRoleChanges(ctx context.Context, tx *store.Tx) (map[int][]*core.RoleChange, error) {
	actions, err := tx.DB.Action.Query().
		Where(action.CommunityID(tx.Community.ID), action.KindEQ(action.KindChangeRoles), open()).Order(action.ByID()).All(ctx)
	owed := map[int][]*core.RoleChange{}
	for _, waiting := range actions {
		owed[*waiting.MemberID] = append(owed[*waiting.MemberID], waiting.RoleChange)
	}
	return owed, err
}

// SyncBotRoles asks for a member to be given the bot's roles that they should hold, and no other.
func SyncBotRoles(ctx context.Context, tx *store.Tx, memberIDs ...int) error {
	for _, id := range memberIDs {
		if err := sync(ctx, tx, draft(tx, action.KindSyncBotRoles, lane("roles", id)).SetMemberID(id)); err != nil {
			return err
		}
	}
	return nil
}

// SyncAlerts asks for the alerts of cases to be brought up to date.
func SyncAlerts(ctx context.Context, tx *store.Tx, caseIDs ...int) error {
	for _, id := range caseIDs {
		if err := sync(ctx, tx, draft(tx, action.KindSyncAlerts, lane("alerts", id)).SetCaseID(id)); err != nil {
			return err
		}
	}
	return nil
}

// SyncOpenAlerts is SyncAlerts for every alerted case that waits for a verdict.
func SyncOpenAlerts(ctx context.Context, tx *store.Tx) error {
	ids, err := tx.DB.ModerationCase.Query().
		Where(moderationcase.CommunityID(tx.Community.ID), moderationcase.VerdictIsNil(), moderationcase.Alerted(true)).Order(moderationcase.ByID()).IDs(ctx)
	if err != nil {
		return err
	}
	return SyncAlerts(ctx, tx, ids...)
}

// DeleteMessage asks for the reported message of a case to be deleted.
func DeleteMessage(ctx context.Context, tx *store.Tx, caseID int) error {
	return add(ctx, tx, draft(tx, action.KindDeleteMessage, lane("message", caseID)).SetCaseID(caseID))
}

// PostLog asks for an event to be shown in the log channel, when the community has one.
func PostLog(ctx context.Context, tx *store.Tx, eventID int) error {
	if tx.Community.LogChannelID == nil {
		return nil
	}
	return add(ctx, tx, draft(tx, action.KindPostLog, lane("log", tx.Community.ID)).SetEventID(eventID))
}

func lane(subject string, key int) string { return fmt.Sprintf("%s:%d", subject, key) }

func post(tx *store.Tx, resourceID int) *ent.ActionCreate {
	return draft(tx, action.KindSyncPost, lane("post", resourceID)).SetResourceID(resourceID)
}

func draft(tx *store.Tx, kind action.Kind, lane string) *ent.ActionCreate {
	return tx.DB.Action.Create().SetCommunityID(tx.Community.ID).SetKind(kind).SetLane(lane).
		SetState(action.StatePending).SetDueAt(tx.Now).SetCreatedAt(tx.Now)
}

func add(ctx context.Context, tx *store.Tx, create *ent.ActionCreate) error {
	tx.Signal(topic)
	return create.Exec(ctx)
}

// sync adds a "bring this up to date" action, unless one is waiting: that one will see the present state. One that
// has failed is offered again in place of a new one, so that its count of attempts still warns the bot.
func sync(ctx context.Context, tx *store.Tx, create *ent.ActionCreate) error {
	lane, _ := create.Mutation().Lane()
	due, _ := create.Mutation().DueAt()
	waiting, err := ent.Maybe(tx.DB.Action.Query().Where(action.Lane(lane), action.StateNEQ(action.StateRunning)).
		Select(action.FieldState, action.FieldAttempt, action.FieldDueAt).First(ctx))
	switch {
	case err != nil:
		return err
	case waiting == nil:
		return add(ctx, tx, create)
	case waiting.State != action.StatePending || waiting.Attempt == 0 && waiting.DueAt.After(due):
		_, err = offer(ctx, tx, due, action.ID(waiting.ID))
	}
	return err
}

// supersede forgets the failed actions that said the same "bring this up to date" as one that has just ended.
func supersede(ctx context.Context, tx *store.Tx, ended *ent.Action) error {
	// A sanction's shares the member's lane with those of other kinds.
	if !strings.HasPrefix(string(ended.Kind), "SYNC_") || ended.Kind == action.KindSyncSanction {
		return nil
	}
	_, err := tx.DB.Action.Delete().Where(action.Lane(ended.Lane), action.IDNEQ(ended.ID), action.StateEQ(action.StateFailed)).Exec(ctx)
	return err
}
