package library

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/post"
	"ruche/ent/predicate"
	"ruche/ent/resource"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/village"
)

// Posts lists for staff and the bot every post that Ruche believes to exist.
func (s *Service) Posts(ctx context.Context, args page.Args) (*page.Connection[*ent.Post], error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return page.Fetch(ctx, s.store.DB.Post.Query().Where(post.CommunityID(viewer.Community.ID)), page.Newest(), args)
}

// LinkPost lets the bot record a post, or that a restorable one shows its resource again. The resource may have moved
// or left meanwhile: the post is then a former one, and a sync deals with it. Repeating it is harmless.
func (s *Service) LinkPost(ctx context.Context, resourceID core.ID, forumID, threadID core.Snowflake) (*ent.Post, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.Post, error) {
		shown, err := find(ctx, tx, resourceID)
		if err != nil {
			return nil, err
		}
		known, err := PostOfThread(ctx, tx, threadID)
		if err != nil || known != nil && (!known.Restorable || known.ResourceID != shown.ID) {
			return known, err
		}
		served, err := tx.DB.Post.Query().Where(post.ResourceID(shown.ID), post.Current(true)).Exist(ctx)
		if err != nil {
			return nil, err
		}
		home := shown.Edges.Category.ForumID
		current := shown.Stands() && home != nil && *home == forumID && !served
		if current {
			err = leavePosts(ctx, tx, shown)
		} else {
			err = outbox.SyncPosts(ctx, tx, shown.ID)
		}
		if err != nil {
			return nil, err
		}
		if known != nil {
			return known.Update().SetCurrent(current).Save(ctx)
		}
		return newPost(tx, shown, forumID, threadID).SetCurrent(current).Save(ctx)
	})
}

// LinkHandMadePost lets the bot record the thread from which a resource was shared. A sync deals with it once the
// resource has a post of its own. Repeating it is harmless.
func (s *Service) LinkHandMadePost(ctx context.Context, resourceID core.ID, forumID, threadID core.Snowflake) (*ent.Post, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.Post, error) {
		shared, err := find(ctx, tx, resourceID)
		if err != nil {
			return nil, err
		}
		if known, err := PostOfThread(ctx, tx, threadID); known != nil || err != nil {
			return known, err
		}
		if err := outbox.SyncPosts(ctx, tx, shared.ID); err != nil {
			return nil, err
		}
		return newPost(tx, shared, forumID, threadID).SetCurrent(false).SetHandMade(true).Save(ctx)
	})
}

func newPost(tx *store.Tx, of *ent.Resource, forumID, threadID core.Snowflake) *ent.PostCreate {
	return tx.DB.Post.Create().SetCommunityID(tx.Community.ID).SetResourceID(of.ID).SetForumID(forumID).SetThreadID(threadID)
}

// ChannelDeleted lets the bot record that a channel or a thread is gone. It returns whether Ruche knew it.
func (s *Service) ChannelDeleted(ctx context.Context, channelID core.Snowflake) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		wasKnown := false
		for _, forget := range []func(context.Context, *store.Tx, core.Snowflake) (bool, error){forgetPost, forgetForum, community.ForgetChannel, village.ForgetChannel} {
			known, err := forget(ctx, tx, channelID)
			if err != nil {
				return false, err
			}
			wasKnown = wasKnown || known
		}
		return wasKnown, nil
	})
}

// FirstMessageDeleted lets the bot record that a thread has lost its first message, and returns whether it is a post.
// The thread may have replies, so it stays known, and a sync deals with it.
func (s *Service) FirstMessageDeleted(ctx context.Context, threadID core.Snowflake) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		emptied, err := PostOfThread(ctx, tx, threadID)
		if emptied == nil {
			return false, err
		}
		if err := emptied.Update().SetCurrent(false).SetRestorable(false).Exec(ctx); err != nil {
			return false, err
		}
		if err := outbox.SyncPosts(ctx, tx, emptied.ResourceID); err != nil {
			return false, err
		}
		return true, removeIfCurrent(ctx, tx, emptied)
	})
}

// forgetPost says whether the thread was a post.
func forgetPost(ctx context.Context, tx *store.Tx, threadID core.Snowflake) (bool, error) {
	gone, err := PostOfThread(ctx, tx, threadID)
	if gone == nil {
		return false, err
	}
	if err := tx.DB.Post.DeleteOne(gone).Exec(ctx); err != nil {
		return false, err
	}
	return true, removeIfCurrent(ctx, tx, gone)
}

// removeIfCurrent removes the resource whose current post was deleted by hand. It costs the author nothing, since
// nobody gave a reason and it may have been a slip.
func removeIfCurrent(ctx context.Context, tx *store.Tx, deleted *ent.Post) error {
	if !deleted.Current {
		return nil
	}
	shown, err := tx.DB.Resource.Get(ctx, deleted.ResourceID)
	if err == nil {
		_, err = removeAndTell(ctx, tx, shown, history.Entry{}, 0)
	}
	return err
}

// PostOfThread returns the post that a thread, or its first message, is; or nil.
func PostOfThread(ctx context.Context, tx *store.Tx, threadID core.Snowflake) (*ent.Post, error) {
	return ent.Maybe(tx.DB.Post.Query().Where(post.CommunityID(tx.Community.ID), post.ThreadID(threadID)).Only(ctx))
}

// suspendPost leaves a resource with no current post, so that the bot deleting one isn't taken for a removal. For the
// same reason restoring doesn't undo it: only the bot knows whether the post is still there.
func suspendPost(ctx context.Context, tx *store.Tx, of *ent.Resource) error {
	return tx.DB.Post.Update().Where(post.ResourceID(of.ID), post.Current(true)).SetCurrent(false).SetRestorable(true).Exec(ctx)
}

// leavePosts makes all of a resource's posts former ones for good.
func leavePosts(ctx context.Context, tx *store.Tx, of *ent.Resource) error {
	return tx.DB.Post.Update().Where(post.ResourceID(of.ID)).SetCurrent(false).SetRestorable(false).Exec(ctx)
}

// DeleteReplies has the posts of a resource that staff take out deleted with their replies, even if it is restored
// before the bot gets to them.
func DeleteReplies(ctx context.Context, tx *store.Tx, of *ent.Resource) error {
	if err := tx.DB.Post.Update().Where(post.ResourceID(of.ID)).SetCurrent(false).SetRestorable(false).SetDiscarded(true).Exec(ctx); err != nil {
		return err
	}
	return outbox.SyncPosts(ctx, tx, of.ID)
}

// syncPostsWhere asks for the posts of some standing resources to be brought up to date, oldest first.
func syncPostsWhere(ctx context.Context, tx *store.Tx, which predicate.Resource) error {
	keys, err := tx.DB.Resource.Query().Where(which, resource.Stands()).Order(resource.ByID()).IDs(ctx)
	if err != nil {
		return err
	}
	return outbox.SyncPosts(ctx, tx, keys...)
}
