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

// LinkPost lets the bot record a post. The resource may have moved or left while the bot was posting it: the post
// is then a former one from the start, and a sync deals with it. Repeating it is harmless.
func (s *Service) LinkPost(ctx context.Context, resourceID core.ID, forumID, threadID core.Snowflake) (*ent.Post, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.Post, error) {
		shown, err := tx.DB.Resource.Query().Where(resource.ID(resourceID.Of(ent.TypeResource)), readableResource(tx.Viewer)).
			WithCategory().WithPosts(func(q *ent.PostQuery) { q.Where(post.Current(true)) }).Only(ctx)
		if ent.IsNotFound(err) {
			return nil, errNoResource()
		} else if err != nil {
			return nil, err
		}
		if known, err := PostOfThread(ctx, tx, threadID); known != nil || err != nil {
			return known, err
		}
		home := shown.Edges.Category.ForumID
		current := shown.Stands() && home != nil && *home == forumID && len(shown.Edges.Posts) == 0
		if !current {
			if err := outbox.SyncPosts(ctx, tx, shown.ID); err != nil {
				return nil, err
			}
		}
		return tx.DB.Post.Create().SetCommunityID(tx.Community.ID).SetResourceID(shown.ID).
			SetForumID(forumID).SetThreadID(threadID).SetCurrent(current).Save(ctx)
	})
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

// forgetPost says whether the thread was a post. Deleting a current post removes its resource; it costs the author
// nothing, since nobody gave a reason and it may have been a slip.
func forgetPost(ctx context.Context, tx *store.Tx, threadID core.Snowflake) (bool, error) {
	gone, err := PostOfThread(ctx, tx, threadID)
	if gone == nil {
		return false, err
	}
	if err := tx.DB.Post.DeleteOne(gone).Exec(ctx); err != nil || !gone.Current {
		return true, err
	}
	shown, err := tx.DB.Resource.Get(ctx, gone.ResourceID)
	if err == nil {
		_, err = removeAndTell(ctx, tx, shown, nil, 0)
	}
	return true, err
}

// PostOfThread returns the post that a thread, or its first message, is; or nil.
func PostOfThread(ctx context.Context, tx *store.Tx, threadID core.Snowflake) (*ent.Post, error) {
	return ent.Maybe(tx.DB.Post.Query().Where(post.CommunityID(tx.Community.ID), post.ThreadID(threadID)).Only(ctx))
}

// retirePosts leaves a resource with no current post, so that the bot deleting one isn't taken for a removal.
func retirePosts(ctx context.Context, tx *store.Tx, of *ent.Resource) error {
	return tx.DB.Post.Update().Where(post.ResourceID(of.ID)).SetCurrent(false).Exec(ctx)
}

// syncPostsWhere asks for the posts of some standing resources to be brought up to date, oldest first.
func syncPostsWhere(ctx context.Context, tx *store.Tx, which predicate.Resource) error {
	keys, err := tx.DB.Resource.Query().Where(which, resource.Stands()).Order(resource.ByID()).IDs(ctx)
	if err != nil {
		return err
	}
	return outbox.SyncPosts(ctx, tx, keys...)
}
