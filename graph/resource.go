package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/vote"
	"ruche/server/library"
	"ruche/server/page"
	"ruche/server/web"
)

func (r query) Resources(ctx context.Context, search *string, where *library.Filter, orderBy library.Order, first *int, after *page.Cursor, skip *int, typing bool) (*library.Results, error) {
	return r.domain.Library.List(ctx, library.Listing{Search: search, Typing: typing, Filter: where, Order: orderBy}, page.Args{First: first, After: after, Skip: skip})
}

func (r query) ResourceOfPost(ctx context.Context, threadID core.Snowflake) (*ent.Resource, error) {
	return r.domain.Library.ResourceOfPost(ctx, threadID)
}

func (r query) FileLimits(ctx context.Context) (*library.FileLimits, error) {
	return r.domain.Library.FileLimits(ctx)
}

func (r mutation) ShareResource(ctx context.Context, input library.Draft) (*ent.Resource, error) {
	return r.domain.Library.Share(ctx, input)
}

func (r mutation) UpdateResource(ctx context.Context, id core.ID, input library.Changes) (*ent.Resource, error) {
	return r.domain.Library.Update(ctx, id, input)
}

func (r mutation) DeleteResource(ctx context.Context, id core.ID, reason *string, deleteReplies *bool) (*ent.Resource, error) {
	return r.domain.Library.DeleteWith(ctx, id, library.Deletion{Reason: reason, DeleteReplies: deleteReplies})
}

func (r mutation) RestoreResource(ctx context.Context, id core.ID) (*ent.Resource, error) {
	return r.domain.Library.Restore(ctx, id)
}

func (r mutation) MarkObsolete(ctx context.Context, id core.ID) (*ent.Resource, error) {
	return r.domain.Library.MarkObsolete(ctx, id)
}

func (r mutation) ClearObsolete(ctx context.Context, id core.ID) (*ent.Resource, error) {
	return r.domain.Library.ClearObsolete(ctx, id)
}

func (r mutation) Vote(ctx context.Context, resourceID core.ID, value *vote.Choice) (*ent.Resource, error) {
	return r.domain.Library.Vote(ctx, resourceID, value)
}

func (resourceFields) URL(_ context.Context, obj *ent.Resource) (*string, error) {
	return library.URL(obj), nil
}

func (r resourceFields) Category(ctx context.Context, obj *ent.Resource) (*ent.Category, error) {
	return r.domain.Library.Category(ctx, &obj.CategoryID, obj.Edges.Category)
}

func (r resourceFields) Tags(ctx context.Context, obj *ent.Resource) ([]*ent.Tag, error) {
	return r.domain.Library.TagsOf(ctx, obj)
}

func (r resourceFields) Files(ctx context.Context, obj *ent.Resource) ([]*ent.File, error) {
	return r.domain.Library.FilesOf(ctx, obj)
}

func (r resourceFields) Author(ctx context.Context, obj *ent.Resource) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.AuthorID, obj.Edges.Author)
}

func (r resourceFields) ViewerVote(ctx context.Context, obj *ent.Resource) (*vote.Choice, error) {
	return r.domain.Library.ViewerVote(ctx, obj)
}

func (r resourceFields) ViewerCanEdit(ctx context.Context, obj *ent.Resource) (bool, error) {
	return r.domain.Library.CanEdit(ctx, obj), nil
}

func (r resourceFields) ViewerRights(ctx context.Context, obj *ent.Resource) (*library.Rights, error) {
	return r.domain.Library.RightsOn(ctx, obj)
}

func (r resourceFields) Versions(ctx context.Context, obj *ent.Resource, first *int, after *page.Cursor) (*page.Connection[*ent.ResourceVersion], error) {
	return r.domain.Library.Versions(ctx, obj, page.Args{First: first, After: after})
}

func (r resourceFields) PostURL(ctx context.Context, obj *ent.Resource) (*string, error) {
	return r.domain.Library.PostURL(ctx, obj)
}

func (r versionFields) Files(ctx context.Context, obj *ent.ResourceVersion) ([]*ent.File, error) {
	return r.domain.Library.FilesOfVersion(ctx, obj)
}

func (r versionFields) Editor(ctx context.Context, obj *ent.ResourceVersion) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.EditorID, obj.Edges.Editor)
}

func (fileFields) Path(_ context.Context, obj *ent.File) (string, error) {
	return web.FilePath(obj.NodeID()), nil
}
