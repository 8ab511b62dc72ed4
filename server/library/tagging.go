package library

import (
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/tag"
	"ruche/ent/tagging"
	"ruche/server/rewards"
	"ruche/server/store"
	"ruche/server/text"
)

// setTags replaces the tags of a standing resource. An unknown name makes a tag.
func setTags(ctx context.Context, tx *store.Tx, on *ent.Resource, names []string) error {
	if err := countTags(ctx, tx, on, -1); err != nil {
		return err
	}
	if _, err := tx.DB.Tagging.Delete().Where(tagging.ResourceID(on.ID)).Exec(ctx); err != nil {
		return err
	}
	var creator *int // staff who retag another's resource don't become the tag's creator
	if tx.Viewer.Is(on.AuthorID) {
		creator = on.AuthorID
	}
	var keys []int
	var creates []*ent.TaggingCreate
	for _, name := range names {
		named, err := tagNamed(ctx, tx, on.CategoryID, name, creator)
		if err != nil {
			return err
		}
		if key := meaning(named); !slices.Contains(keys, key) {
			creates = append(creates, tx.DB.Tagging.Create().SetResourceID(on.ID).SetTagID(key).SetPosition(len(keys)))
			keys = append(keys, key)
		}
	}
	if err := tx.DB.Tagging.CreateBulk(creates...).Exec(ctx); err != nil {
		return err
	}
	return countTags(ctx, tx, on, +1)
}

// tagNamed finds the category's tag of that name, whatever the case or accents, or else creates it.
func tagNamed(ctx context.Context, tx *store.Tx, categoryID int, name string, creator *int) (*ent.Tag, error) {
	folded := text.Fold(name)
	known, err := tx.DB.Tag.Query().Where(tag.CategoryID(categoryID), tag.FoldedName(folded)).Only(ctx)
	if !ent.IsNotFound(err) {
		return known, err
	}
	return tx.DB.Tag.Create().SetCommunityID(tx.Community.ID).SetCategoryID(categoryID).SetName(name).SetFoldedName(folded).
		SetNillableCreatorID(creator).SetCreatedAt(tx.Now).Save(ctx)
}

// meaning is the key of the tag that a tag's name stands for: another one's once it has been merged.
func meaning(of *ent.Tag) int {
	if of.MergedIntoID != nil {
		return *of.MergedIntoID
	}
	return of.ID
}

// countTags moves the counters of a resource's tags as it enters or leaves them.
func countTags(ctx context.Context, tx *store.Tx, of *ent.Resource, by int) error {
	keys, err := tx.DB.Tagging.Query().Where(tagging.ResourceID(of.ID)).Select(tagging.FieldTagID).Ints(ctx)
	if err != nil || len(keys) == 0 {
		return err
	}
	if err := rewards.TagsUsed(ctx, tx, keys...); err != nil {
		return err
	}
	return tx.DB.Tag.Update().Where(tag.IDIn(keys...)).AddResourceCount(by).Exec(ctx)
}
