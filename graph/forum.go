package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/library"
	"ruche/server/page"
)

func (r query) Posts(ctx context.Context, first *int, after *page.Cursor) (*page.Connection[*ent.Post], error) {
	return r.domain.Library.Posts(ctx, page.Args{First: first, After: after})
}

func (r mutation) LinkForum(ctx context.Context, categoryID core.ID, forumID core.Snowflake, tags []*library.ForumTag) (*ent.Category, error) {
	return r.domain.Library.LinkForum(ctx, categoryID, forumID, tags)
}

func (r mutation) LinkPost(ctx context.Context, resourceID core.ID, forumID, threadID core.Snowflake) (*ent.Post, error) {
	return r.domain.Library.LinkPost(ctx, resourceID, forumID, threadID)
}

func (r mutation) LinkHandMadePost(ctx context.Context, resourceID core.ID, forumID, threadID core.Snowflake) (*ent.Post, error) {
	return r.domain.Library.LinkHandMadePost(ctx, resourceID, forumID, threadID)
}

func (r mutation) FirstMessageDeleted(ctx context.Context, threadID core.Snowflake) (bool, error) {
	return r.domain.Library.FirstMessageDeleted(ctx, threadID)
}

func (r mutation) ChannelDeleted(ctx context.Context, channelID core.Snowflake) (bool, error) {
	return r.domain.Library.ChannelDeleted(ctx, channelID)
}

func (r mutation) Reconcile(ctx context.Context) (int, error) {
	return r.domain.Outbox.Reconcile(ctx)
}

func (r categoryFields) Forum(ctx context.Context, obj *ent.Category) (*library.Forum, error) {
	return r.domain.Library.ForumOf(ctx, obj)
}

func (r resourceFields) Posts(ctx context.Context, obj *ent.Resource) ([]*ent.Post, error) {
	return r.domain.Library.PostsOf(ctx, obj)
}
