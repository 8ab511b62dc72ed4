package library

import (
	"context"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/category"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/post"
	"ruche/ent/resource"
	"ruche/ent/tag"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
	"ruche/server/text"
)

// Forum is what a category's forum should be like in Discord.
type Forum struct {
	LinkedAt                     *time.Time
	ReaderRoleIDs, WriterRoleIDs []core.Snowflake
	Tags                         []*ent.Tag
	RetiredTagIDs                []core.Snowflake
}

// ForumOf tells staff and the bot what a category's forum should be like.
func (s *Service) ForumOf(ctx context.Context, of *ent.Category) (*Forum, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	ranking, err := community.LoadRanking(ctx, s.store.DB, viewer.Community)
	if err != nil {
		return nil, err
	}
	forum := &Forum{LinkedAt: of.ForumLinkedAt, ReaderRoleIDs: ranking.RolesReaching(of.ReadRank), WriterRoleIDs: ranking.RolesReaching(of.WriteRank)}
	forum.Tags, forum.RetiredTagIDs, err = allotSlots(ctx, s.store.DB, of.ID)
	return forum, err
}

// ForumTag is a tag as it is in a forum. TagID is nil for one that was made by hand in Discord.
type ForumTag struct {
	ForumTagID core.Snowflake
	Name       string
	TagID      *core.ID
}

// LinkForum lets the bot record a category's forum and its whole list of tags. It is a CONFLICT when the category
// has another forum, or the forum another category.
func (s *Service) LinkForum(ctx context.Context, categoryID core.ID, forumID core.Snowflake, tags []*ForumTag) (*ent.Category, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (*ent.Category, error) {
		linked, err := findCategory(ctx, tx, categoryID)
		if err != nil {
			return nil, err
		}
		if err := tagsField().AtMost(len(tags), forumTags); err != nil {
			return nil, err
		}
		if linked.ForumID == nil {
			if err := mustBeFreeForum(ctx, tx, forumID); err != nil {
				return nil, err
			}
			if linked, err = linked.Update().SetForumID(forumID).SetForumLinkedAt(tx.Now).Save(ctx); err != nil {
				return nil, err
			}
		}
		if *linked.ForumID != forumID {
			return nil, forumField().Refuse(fault.Conflict,
				"this category has another one. Report that one as deleted first.", "cette catégorie en a un autre. Signale d’abord sa suppression.")
		}
		return linked, placeTags(ctx, tx, linked, tags)
	})
}

// placeTags records the id of each tag in the forum. Posts that carry a tag which has just got one are synced.
func placeTags(ctx context.Context, tx *store.Tx, in *ent.Category, tags []*ForumTag) error {
	// A tag made by hand may spell one that is already in the forum: that one comes first, and keeps its place.
	byHand := func(listed *ForumTag) bool { return listed.TagID == nil }
	var placed []int
	for _, listed := range append(slices.DeleteFunc(slices.Clone(tags), byHand), tags...) {
		known, err := listed.find(ctx, tx, in)
		if err != nil {
			return err
		}
		if known == nil || slices.Contains(placed, known.ID) {
			continue
		}
		placed = append(placed, known.ID)
		if known.ForumTagID != nil && *known.ForumTagID == listed.ForumTagID {
			continue
		}
		if err := known.Update().SetForumTagID(listed.ForumTagID).SetHandMade(known.HandMade || byHand(listed)).Exec(ctx); err != nil {
			return err
		}
		if err := syncPostsWhere(ctx, tx, resource.And(carries(known.ID), resource.HasPostsWith(post.Current(true)))); err != nil {
			return err
		}
	}
	return tx.DB.Tag.Update().Where(tag.CategoryID(in.ID), tag.ForumTagIDNotNil(), tag.IDNotIn(placed...)).ClearForumTagID().Exec(ctx)
}

// find returns the tag that a forum tag stands for, or nil when it stands for none.
func (f *ForumTag) find(ctx context.Context, tx *store.Tx, in *ent.Category) (*ent.Tag, error) {
	if f.TagID != nil {
		return ent.Maybe(tx.DB.Tag.Query().Where(tag.ID(f.TagID.Of(ent.TypeTag)), tag.CategoryID(in.ID)).Only(ctx))
	}
	name := withoutHash(f.Name)
	if text.Fold(name) == "" {
		return nil, nil
	}
	return tagNamed(ctx, tx, in.ID, text.Cut(name, longestTag), nil)
}

func forumField() fault.Field { return fault.Named("forumID", "Forum", "Forum") }

func categoryOfForum(ctx context.Context, tx *store.Tx, forumID core.Snowflake) (*ent.Category, error) {
	return ent.Maybe(tx.DB.Category.Query().Where(category.CommunityID(tx.Community.ID), category.ForumID(forumID)).Only(ctx))
}

func mustBeFreeForum(ctx context.Context, tx *store.Tx, forumID core.Snowflake) error {
	holder, err := categoryOfForum(ctx, tx, forumID)
	if holder == nil {
		return err
	}
	return forumField().Refuse(fault.Conflict,
		"it already belongs to the category “%s”; choose another.", "il appartient déjà à la catégorie « %s » ; choisis-en un autre.", holder.Name)
}

// forgetForum archives the category whose forum was deleted, and says whether there was one. Its resources stay:
// reopening the category posts them again.
func forgetForum(ctx context.Context, tx *store.Tx, forumID core.Snowflake) (bool, error) {
	orphan, err := categoryOfForum(ctx, tx, forumID)
	if orphan == nil {
		return false, err
	}
	if err := orphan.Update().SetArchived(true).ClearForumID().ClearForumLinkedAt().Exec(ctx); err != nil {
		return false, err
	}
	if err := placeTags(ctx, tx, orphan, nil); err != nil {
		return false, err
	}
	if _, err := tx.DB.Post.Delete().Where(post.CommunityID(tx.Community.ID), post.ForumID(forumID)).Exec(ctx); err != nil {
		return false, err
	}
	return true, history.Record(ctx, tx, history.Entry{
		Kind: event.KindForumDeleted, Target: orphan, TargetName: orphan.Name,
		Before: history.Values{"archived": orphan.Archived}, After: history.Values{"archived": true},
	})
}
