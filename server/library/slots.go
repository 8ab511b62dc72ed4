package library

import (
	"cmp"
	"context"
	"slices"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/tag"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// forumTags is how many tags Discord holds in a forum. The others live only in Ruche.
const forumTags = 20

// allotSlots returns the tags that a category's forum should offer, those that it has first, and the ids of the forum
// tags that should go.
func allotSlots(ctx context.Context, db *ent.Client, categoryID int) (offered []*ent.Tag, retired []core.Snowflake, err error) {
	placed, err := db.Tag.Query().Where(tag.CategoryID(categoryID), tag.ForumTagIDNotNil()).Order(tag.ByID()).All(ctx)
	if err != nil {
		return nil, nil, err
	}
	waiting, err := db.Tag.Query().Where(tag.CategoryID(categoryID), tag.ForumTagIDIsNil(), tag.Or(tag.Pinned(true), tag.ResourceCountGT(0))).
		Order(tag.ByPinned(sql.OrderDesc()), tag.ByResourceCount(sql.OrderDesc()), tag.ByID()).Limit(forumTags).All(ctx)
	if err != nil {
		return nil, nil, err
	}
	offered = slices.DeleteFunc(slices.Clone(placed), func(held *ent.Tag) bool {
		return held.MergedIntoID != nil || held.ResourceCount == 0 && !held.Pinned && !held.HandMade
	})
	for _, next := range waiting {
		if len(offered) >= forumTags {
			weakest := slices.MinFunc(offered, byClaim)
			if !displaces(next, weakest) {
				break
			}
			offered = slices.DeleteFunc(offered, func(held *ent.Tag) bool { return held == weakest })
		}
		offered = append(offered, next)
	}
	for _, held := range placed {
		if !slices.Contains(offered, held) {
			retired = append(retired, *held.ForumTagID)
		}
	}
	return offered, retired, nil
}

// byClaim orders tags by their claim to a slot, weakest first: not pinned, then least used, then newest.
func byClaim(a, b *ent.Tag) int {
	pinned := map[bool]int{true: 1}
	return cmp.Or(cmp.Compare(pinned[a.Pinned], pinned[b.Pinned]), cmp.Compare(a.ResourceCount, b.ResourceCount), cmp.Compare(b.ID, a.ID))
}

// displaces asks for a clear lead, of two resources and a tenth. Each exchange takes a tag off its posts and edits
// those of the other, so two tags that are used alike must not keep trading places.
func displaces(waiting, held *ent.Tag) bool {
	lead := waiting.ResourceCount - held.ResourceCount
	return !held.Pinned && (waiting.Pinned || lead >= max(2, held.ResourceCount/10))
}

// freeSlots asks for a forum to be brought up to date if a tag has lost its slot. One that gains a slot is added with
// the post that carries it.
func freeSlots(ctx context.Context, tx *store.Tx, categoryID int) error {
	_, retired, err := allotSlots(ctx, tx.DB, categoryID)
	if len(retired) == 0 {
		return err
	}
	return outbox.SyncForum(ctx, tx, categoryID)
}

// PinTag lets staff keep a tag in its forum however little it is used, or stop doing so. It is a CONFLICT when every
// slot is pinned already.
func (s *Service) PinTag(ctx context.Context, id core.ID, pinned bool) (*ent.Tag, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.Tag, error) {
		target, err := findTag(ctx, tx, id)
		if err != nil || target.Pinned == pinned {
			return target, err
		}
		home, err := tx.Category(ctx, target.CategoryID)
		if err != nil {
			return nil, err
		}
		before, err := pinnedNames(ctx, tx, home)
		if err != nil {
			return nil, err
		}
		if pinned && len(before) >= forumTags {
			return nil, fault.New(fault.Conflict,
				"A forum holds %d tags, and as many are pinned. Unpin one first.",
				"Un forum contient %d tags, et autant sont épinglés. Désépingles-en un d’abord.", forumTags).With("limit", forumTags)
		}
		if target, err = target.Update().SetPinned(pinned).Save(ctx); err != nil {
			return nil, err
		}
		after, err := pinnedNames(ctx, tx, home)
		if err != nil {
			return nil, err
		}
		if err := outbox.SyncForum(ctx, tx, home.ID); err != nil {
			return nil, err
		}
		return target, history.Record(ctx, tx, history.Entry{
			Kind: event.KindCategoryUpdated, Target: home, TargetName: home.Name,
			Before: history.Values{"pinnedTags": before}, After: history.Values{"pinnedTags": after},
		})
	})
}

func pinnedNames(ctx context.Context, tx *store.Tx, in *ent.Category) ([]string, error) {
	return tx.DB.Tag.Query().Where(tag.CategoryID(in.ID), tag.Pinned(true)).Order(tag.ByID()).Select(tag.FieldName).Strings(ctx)
}
