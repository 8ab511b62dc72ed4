package library

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/category"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/resource"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	longestCategoryName        = 100
	longestCategoryDescription = 1000
)

// Categories lists those that the viewer may read, by name.
func (s *Service) Categories(ctx context.Context) ([]*ent.Category, error) {
	viewer, err := s.reader(ctx)
	if err != nil {
		return nil, err
	}
	return s.store.DB.Category.Query().Where(readableCategory(viewer)).Order(category.ByFoldedName()).All(ctx)
}

// Category returns a category that the viewer may read, or nil. It saves the query when one is already loaded.
func (s *Service) Category(ctx context.Context, key *int, loaded *ent.Category) (*ent.Category, error) {
	if loaded != nil || key == nil {
		return loaded, nil
	}
	viewer, err := auth.Reader(ctx, core.Visitor)
	if err != nil {
		return nil, err
	}
	return ent.Maybe(s.store.DB.Category.Query().Where(category.ID(*key), readableCategory(viewer)).Only(ctx))
}

// NewCategory is a category to create. Only its name is required.
type NewCategory struct {
	Name                string
	Description         *string
	ReadRank, WriteRank *core.Rank
	ForumID             *core.Snowflake
}

// CreateCategory lets an admin add a category. The bot makes its forum later. It is a CONFLICT when the name or the
// forum is taken.
func (s *Service) CreateCategory(ctx context.Context, input NewCategory) (*ent.Category, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Category, error) {
		return createCategory(ctx, tx, input)
	})
}

func createCategory(ctx context.Context, tx *store.Tx, input NewCategory) (*ent.Category, error) {
	changes := CategoryChanges{Name: &input.Name, Description: input.Description, ReadRank: input.ReadRank, WriteRank: input.WriteRank}
	wanted, err := changes.onto(ctx, tx, ent.Category{ReadRank: core.Member, WriteRank: core.Member})
	if err != nil {
		return nil, err
	}
	create := tx.DB.Category.Create().SetCommunityID(tx.Community.ID).SetName(wanted.Name).SetFoldedName(wanted.FoldedName).
		SetDescription(wanted.Description).SetReadRank(wanted.ReadRank).SetWriteRank(wanted.WriteRank).SetCreatedAt(tx.Now)
	if input.ForumID != nil {
		if err := mustBeFreeForum(ctx, tx, *input.ForumID); err != nil {
			return nil, err
		}
		create.SetForumID(*input.ForumID).SetForumLinkedAt(tx.Now)
	}
	created, err := create.Save(ctx)
	if err != nil {
		return nil, err
	}
	if err := outbox.SyncForum(ctx, tx, created.ID); err != nil {
		return nil, err
	}
	return created, history.Record(ctx, tx, history.Entry{
		Kind: event.KindCategoryCreated, Target: created, TargetName: created.Name, After: categoryValues(created),
	})
}

// CategoryChanges are what an admin changes of a category. A nil field stays as it is.
type CategoryChanges struct {
	Name, Description   *string
	ReadRank, WriteRank *core.Rank
	Archived            *bool
}

// UpdateCategory lets an admin rename, open, close, archive or reopen a category.
func (s *Service) UpdateCategory(ctx context.Context, id core.ID, changes CategoryChanges) (*ent.Category, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Category, error) {
		before, err := findCategory(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		wanted, err := changes.onto(ctx, tx, *before)
		if err != nil {
			return nil, err
		}
		after, err := before.Update().SetName(wanted.Name).SetFoldedName(wanted.FoldedName).SetDescription(wanted.Description).
			SetReadRank(wanted.ReadRank).SetWriteRank(wanted.WriteRank).SetNillableArchived(changes.Archived).Save(ctx)
		if err != nil {
			return nil, err
		}
		if err := outbox.SyncForum(ctx, tx, after.ID); err != nil {
			return nil, err
		}
		if before.Archived && !after.Archived && after.ForumID == nil {
			if err := syncPostsWhere(ctx, tx, resource.CategoryID(after.ID)); err != nil {
				return nil, err
			}
		}
		return after, history.RecordChange(ctx, tx, history.Entry{
			Kind: event.KindCategoryUpdated, Target: after, TargetName: after.Name,
			Before: categoryValues(before), After: categoryValues(after),
		})
	})
}

// onto checks the changes, and returns the category as they would leave it.
func (c CategoryChanges) onto(ctx context.Context, tx *store.Tx, wanted ent.Category) (_ ent.Category, err error) {
	if wanted.Name, err = text.Line(nameField(), *cmp.Or(c.Name, &wanted.Name), longestCategoryName); err != nil {
		return wanted, err
	}
	wanted.Description, err = text.Optional(descriptionField(), *cmp.Or(c.Description, &wanted.Description), longestCategoryDescription)
	if err != nil {
		return wanted, err
	}
	wanted.FoldedName = text.Fold(wanted.Name)
	wanted.ReadRank = *cmp.Or(c.ReadRank, &wanted.ReadRank)
	wanted.WriteRank = *cmp.Or(c.WriteRank, new(max(wanted.WriteRank, wanted.ReadRank)))
	if wanted.ReadRank > core.Moderator {
		return wanted, fault.Named("readRank", "Read rank", "Rang de lecture").Invalid(
			"staff read everywhere, so choose MODERATOR or lower.", "l’équipe lit partout ; choisis MODERATOR ou moins.")
	}
	if lowest := max(wanted.ReadRank, core.Newcomer); wanted.WriteRank < lowest || wanted.WriteRank > core.Moderator {
		return wanted, fault.Named("writeRank", "Write rank", "Rang d’écriture").Invalid(
			"choose a rank from %s to MODERATOR.", "choisis un rang de %s à MODERATOR.", lowest)
	}
	taken, err := tx.DB.Category.Query().
		Where(category.CommunityID(tx.Community.ID), category.FoldedName(wanted.FoldedName), category.IDNEQ(wanted.ID)).Exist(ctx)
	if taken {
		err = nameField().Refuse(fault.Conflict,
			"there is already a category called “%s”; choose another name.", "il existe déjà une catégorie « %s » ; choisis un autre nom.", wanted.Name)
	}
	return wanted, err
}

func findCategory(ctx context.Context, tx *store.Tx, id core.ID) (*ent.Category, error) {
	found, err := tx.DB.Category.Query().Where(category.ID(id.Of(ent.TypeCategory)), readableCategory(tx.Viewer)).Only(ctx)
	if ent.IsNotFound(err) {
		return nil, hidden(tx.Viewer, errNoCategory())
	}
	return found, err
}

// destination returns a category that the actor may put a resource in.
func destination(ctx context.Context, tx *store.Tx, id core.ID) (*ent.Category, error) {
	found, err := findCategory(ctx, tx, id)
	if refusal := fault.As(err); refusal != nil && refusal.Code == fault.NotFound {
		return nil, refusal.With("field", "categoryID")
	} else if err != nil {
		return nil, err
	}
	if err := tx.Viewer.Needs(found.WriteRank); err != nil {
		return nil, err
	}
	if found.Archived {
		return nil, errArchived(found)
	}
	return found, nil
}

func categoryValues(of *ent.Category) history.Values {
	return history.Values{
		"name": of.Name, "description": of.Description, "readRank": of.ReadRank, "writeRank": of.WriteRank, "archived": of.Archived,
	}
}
