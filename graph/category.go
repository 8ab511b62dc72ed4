package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/library"
	"ruche/server/page"
)

func (r query) Categories(ctx context.Context) ([]*ent.Category, error) {
	return r.domain.Library.Categories(ctx)
}

func (r query) Tags(ctx context.Context, categoryID *core.ID, search *string, first *int, after *page.Cursor, skip *int) (*page.Connection[*ent.Tag], error) {
	return r.domain.Library.Tags(ctx, categoryID, search, page.Args{First: first, After: after, Skip: skip})
}

func (r mutation) CreateCategory(ctx context.Context, input library.NewCategory) (*ent.Category, error) {
	return r.domain.Library.CreateCategory(ctx, input)
}

func (r mutation) UpdateCategory(ctx context.Context, id core.ID, input library.CategoryChanges) (*ent.Category, error) {
	return r.domain.Library.UpdateCategory(ctx, id, input)
}

func (r mutation) RenameTag(ctx context.Context, id core.ID, name string) (*ent.Tag, error) {
	return r.domain.Library.RenameTag(ctx, id, name)
}

func (r mutation) MergeTags(ctx context.Context, id, intoID core.ID) (*ent.Tag, error) {
	return r.domain.Library.MergeTags(ctx, id, intoID)
}

func (r mutation) PinTag(ctx context.Context, id core.ID, pinned bool) (*ent.Tag, error) {
	return r.domain.Library.PinTag(ctx, id, pinned)
}

func (r categoryFields) ViewerCanShare(ctx context.Context, obj *ent.Category) (bool, error) {
	return r.domain.Library.CanShare(ctx, obj), nil
}

func (r tagFields) Category(ctx context.Context, obj *ent.Tag) (*ent.Category, error) {
	return r.domain.Library.Category(ctx, &obj.CategoryID, obj.Edges.Category)
}
