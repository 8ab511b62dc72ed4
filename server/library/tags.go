package library

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/predicate"
	"ruche/ent/resource"
	"ruche/ent/tag"
	"ruche/ent/tagging"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/page"
	"ruche/server/rewards"
	"ruche/server/store"
	"ruche/server/text"
)

// readableTag hides from all but staff a tag that only deleted or removed resources carry: it may be why they were
// removed.
func readableTag(viewer *auth.Viewer) predicate.Tag {
	readable := tag.And(tag.CommunityID(viewer.Community.ID), tag.MergedIntoIDIsNil())
	if viewer.IsStaff() {
		return readable
	}
	return tag.And(readable, tag.HasCategoryWith(readableCategory(viewer)), tag.ResourceCountGT(0))
}

// Tags returns a page of the tags that the viewer may read, most used first.
func (s *Service) Tags(ctx context.Context, categoryID *core.ID, search *string, args page.Args) (*page.Connection[*ent.Tag], error) {
	viewer, err := s.reader(ctx)
	if err != nil {
		return nil, err
	}
	part, err := text.Search(search)
	if err != nil {
		return nil, err
	}
	query := s.store.DB.Tag.Query().Where(readableTag(viewer), tag.FoldedNameContains(cmp.Or(withoutHash(part), part))).WithCategory()
	if categoryID != nil {
		query.Where(tag.CategoryID(categoryID.Of(ent.TypeCategory)))
	}
	return page.Fetch(ctx, query, page.Highest(tag.FieldResourceCount), args)
}

// Tag returns a tag that the viewer may read, or nil.
func (s *Service) Tag(ctx context.Context, key int) (*ent.Tag, error) {
	viewer, err := auth.Reader(ctx, core.Visitor)
	if err != nil {
		return nil, err
	}
	return ent.Maybe(s.store.DB.Tag.Query().Where(tag.ID(key), readableTag(viewer)).Only(ctx))
}

// RenameTag lets staff rename a tag. It is a CONFLICT when another tag of the category has that name.
func (s *Service) RenameTag(ctx context.Context, id core.ID, name string) (*ent.Tag, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.Tag, error) {
		before, err := findTag(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		if name, err = text.Line(nameField(), withoutHash(name), longestTag); err != nil || name == before.Name {
			return before, err
		}
		renamed, err := rename(ctx, tx, before, name)
		if err != nil {
			return nil, err
		}
		carriers, err := carriersOf(ctx, tx, renamed)
		if err != nil {
			return nil, err
		}
		return renamed, s.retagged(ctx, tx, history.Entry{Kind: event.KindTagRenamed}, before, renamed, carriers)
	})
}

// rename takes the name back from a merged tag if need be. That one stays, under the old name, because its forum tag
// may still have to be retired.
func rename(ctx context.Context, tx *store.Tx, old *ent.Tag, name string) (*ent.Tag, error) {
	namesake, err := namesakeOf(ctx, tx, old, name)
	if err != nil {
		return nil, err
	}
	if namesake != nil {
		if namesake.MergedIntoID == nil {
			return nil, nameField().Refuse(fault.Conflict,
				"this category already has a tag “%s”. Merge the two instead.", "cette catégorie a déjà un tag « %s ». Fusionne plutôt les deux.", name)
		}
		if err := old.Update().SetFoldedName("").Exec(ctx); err != nil {
			return nil, err
		}
		if err := namesake.Update().SetName(old.Name).SetFoldedName(old.FoldedName).SetMergedIntoID(old.ID).Exec(ctx); err != nil {
			return nil, err
		}
	}
	return old.Update().SetName(name).SetFoldedName(text.Fold(name)).Save(ctx)
}

// namesakeOf returns the other tag of a tag's category that has a name, or nil.
func namesakeOf(ctx context.Context, tx *store.Tx, of *ent.Tag, name string) (*ent.Tag, error) {
	return ent.Maybe(tx.DB.Tag.Query().Where(tag.CategoryID(of.CategoryID), tag.FoldedName(text.Fold(name)), tag.IDNEQ(of.ID)).Only(ctx))
}

// MergeTags lets staff move every resource of one tag to another of the same category. The old name then means the
// other tag, which is returned.
func (s *Service) MergeTags(ctx context.Context, id, intoID core.ID) (*ent.Tag, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.Tag, error) {
		old, err := findTag(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		into, err := findTag(ctx, tx, intoID)
		if err != nil {
			return nil, err
		}
		if into.ID == old.ID || into.CategoryID != old.CategoryID {
			return nil, fault.Named("intoID", "Tag to keep", "Tag à garder").Invalid(
				"choose another tag of the same category.", "choisis un autre tag de la même catégorie.")
		}
		carriers, err := carriersOf(ctx, tx, old)
		if err != nil {
			return nil, err
		}
		if into, err = merge(ctx, tx, old, into); err != nil {
			return nil, err
		}
		return into, s.retagged(ctx, tx, history.Entry{Kind: event.KindTagsMerged}, old, into, carriers)
	})
}

func merge(ctx context.Context, tx *store.Tx, old, into *ent.Tag) (*ent.Tag, error) {
	if _, err := tx.DB.Tagging.Delete().Where(tagging.TagID(old.ID), tagging.HasResourceWith(carries(into.ID))).Exec(ctx); err != nil {
		return nil, err
	}
	if err := tx.DB.Tagging.Update().Where(tagging.TagID(old.ID)).SetTagID(into.ID).Exec(ctx); err != nil {
		return nil, err
	}
	err := tx.DB.Tag.Update().Where(tag.Or(tag.ID(old.ID), tag.MergedIntoID(old.ID))).SetMergedIntoID(into.ID).SetResourceCount(0).SetPinned(false).Exec(ctx)
	if err != nil {
		return nil, err
	}
	if err := rewards.TagsUsed(ctx, tx, old.ID, into.ID); err != nil {
		return nil, err
	}
	count, err := tx.DB.Resource.Query().Where(carries(into.ID), resource.Stands()).Count(ctx)
	if err != nil {
		return nil, err
	}
	return into.Update().SetResourceCount(count).SetPinned(into.Pinned || old.Pinned).Save(ctx)
}

// retagged records that one tag became another, and makes search, the forum and the posts follow.
func (s *Service) retagged(ctx context.Context, tx *store.Tx, entry history.Entry, before, after *ent.Tag, carriers []int) error {
	if err := outbox.SyncForum(ctx, tx, after.CategoryID); err != nil {
		return err
	}
	for _, key := range carriers {
		if _, err := s.index(ctx, tx, key); err != nil {
			return err
		}
	}
	if err := outbox.SyncPosts(ctx, tx, carriers...); err != nil {
		return err
	}
	entry.Target, entry.TargetName = after, after.Name
	entry.Before, entry.After = history.Values{"name": before.Name}, history.Values{"name": after.Name}
	return history.Record(ctx, tx, entry)
}

func findTag(ctx context.Context, tx *store.Tx, id core.ID) (*ent.Tag, error) {
	found, err := tx.DB.Tag.Query().Where(tag.ID(id.Of(ent.TypeTag)), readableTag(tx.Viewer)).Only(ctx)
	if ent.IsNotFound(err) {
		return nil, errNoTag()
	}
	return found, err
}

func carries(tagKey int) predicate.Resource { return resource.HasTaggingsWith(tagging.TagID(tagKey)) }

func carriersOf(ctx context.Context, tx *store.Tx, carried *ent.Tag) ([]int, error) {
	return tx.DB.Tagging.Query().Where(tagging.TagID(carried.ID)).Order(tagging.ByResourceID()).Select(tagging.FieldResourceID).Ints(ctx)
}
