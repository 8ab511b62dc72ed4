package library

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/category"
	"ruche/ent/event"
	"ruche/ent/resource"
	"ruche/ent/resourceversion"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/rewards"
	"ruche/server/settings"
	"ruche/server/store"
	"ruche/server/text"
)

// Imported is a resource that was shared elsewhere.
type Imported struct {
	Category                 *ent.Category
	AuthorID                 *int
	Title, Description, Link string
	Tags                     []string
	At                       time.Time
}

// CategoryNamed returns the category of that name, whatever the case or accents, or nil.
func CategoryNamed(ctx context.Context, tx *store.Tx, name string) (*ent.Category, error) {
	return ent.Maybe(tx.DB.Category.Query().Where(category.CommunityID(tx.Community.ID), category.FoldedName(text.Fold(name))).Only(ctx))
}

// ImportCategory creates a category that members read and write.
func ImportCategory(ctx context.Context, tx *store.Tx, name string) (*ent.Category, error) {
	return createCategory(ctx, tx, NewCategory{Name: name})
}

// FitTags cuts tags to the number and the length that a resource may have.
func FitTags(tx *store.Tx, tags []string) (fitted []string) {
	tags = splitHashtags(tags)
	for _, name := range tags[:min(len(tags), tx.Setting(settings.TagsPerResource))] {
		fitted = append(fitted, text.Cut(name, longestTag))
	}
	return fitted
}

// EverHeld reports whether any version of any resource had that page, so that an import brings back nothing that has
// since been edited or removed. It refuses what isn't a link.
func EverHeld(ctx context.Context, tx *store.Tx, link string) (bool, error) {
	_, key, err := checkLink(&link)
	if err != nil {
		return false, err
	} else if key == nil {
		return false, linkField().Invalid("it is missing.", "il manque.")
	}
	return tx.DB.ResourceVersion.Query().
		Where(resourceversion.LinkKey(*key), resourceversion.HasResourceWith(resource.CommunityID(tx.Community.ID))).Exist(ctx)
}

// Import adds a resource under the rules of Share. Like a repeat, it pays nothing and makes no progress.
func (s *Service) Import(ctx context.Context, tx *store.Tx, from Imported) error {
	if from.Category.Archived {
		return errArchived(from.Category)
	}
	c := &content{category: from.Category, title: from.Title, description: from.Description, tags: from.Tags, link: &from.Link}
	if err := s.admit(ctx, tx, c, nil); err != nil {
		return err
	}
	rewards.Silence(tx) // its tags may be someone's, who would earn a badge
	added, err := tx.DB.Resource.Create().SetCommunityID(tx.Community.ID).SetCategoryID(c.category.ID).SetNillableAuthorID(from.AuthorID).
		SetTitle(c.title).SetDescription(c.description).SetNillableLink(c.link).SetNillableLinkKey(c.linkKey).
		SetStatus(resource.StatusActive).SetRepeat(true).SetCreatedAt(from.At).SetUpdatedAt(from.At).Save(ctx)
	if err != nil {
		return err
	}
	if err := rewards.Shared(ctx, tx, added); err != nil {
		return err
	}
	if added, err = s.saveVersion(ctx, tx, added, c); err != nil {
		return err
	}
	return announce(ctx, tx, added, history.Entry{Kind: event.KindResourceCreated, After: contentOf(added).values(), Quiet: true})
}

func errArchived(closed *ent.Category) error {
	return fault.Named("categoryID", "Category", "Catégorie").Invalid(
		"“%s” is archived; choose another.", "« %s » est archivée ; choisis-en une autre.", closed.Name)
}
