package library

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
)

// Changes are an edit of a resource. A nil field stays as it is; an empty Link removes the link.
type Changes struct {
	CategoryID               *core.ID
	Title, Description, Link *string
	Tags                     []string
	AddFiles                 []*Upload
	RemoveFileIDs            []core.ID
	// Version is the one that the editor started from, when they want to be told of a later one.
	Version *int
}

// Update lets its author or staff edit or move a resource. The earlier version is kept, and an edit that changes
// nothing makes none. It refuses as Share does, and with CONFLICT when the resource has been edited since.
func (s *Service) Update(ctx context.Context, id core.ID, changes Changes) (*ent.Resource, error) {
	return s.changeStanding(ctx, id, func(ctx context.Context, tx *store.Tx, target *ent.Resource) (*ent.Resource, error) {
		if err := mustBeEditor(tx.Viewer, target); err != nil {
			return nil, err
		}
		if changes.Version != nil && *changes.Version != target.Version {
			return nil, fault.Named("version", "Version", "Version").Refuse(fault.Conflict,
				"someone has edited this resource meanwhile. Open it again.", "quelqu’un a modifié cette ressource entre-temps. Rouvre-la.")
		}
		target, err := reload(ctx, tx, target.ID)
		if err != nil {
			return nil, err
		}
		before := contentOf(target)
		after, err := changes.onto(ctx, tx, *before)
		if err != nil {
			return nil, err
		}
		if err := s.admit(ctx, tx, after, target); err != nil || before.equal(after) {
			return target, err
		}
		edited, err := s.saveEdit(ctx, tx, target, after)
		if err != nil {
			return nil, err
		}
		entry := history.Entry{Kind: event.KindResourceUpdated, Quiet: tx.Viewer.Is(edited.AuthorID)}
		entry.Before, entry.After = history.Differences(before.values(), contentOf(edited).values())
		return edited, announce(ctx, tx, edited, entry)
	})
}

func (c Changes) onto(ctx context.Context, tx *store.Tx, edited content) (_ *content, err error) {
	if c.CategoryID != nil && *c.CategoryID != edited.category.NodeID() {
		if edited.category, err = destination(ctx, tx, *c.CategoryID); err != nil {
			return nil, err
		}
	}
	edited.title = *cmp.Or(c.Title, &edited.title)
	edited.description = *cmp.Or(c.Description, &edited.description)
	edited.link = cmp.Or(c.Link, edited.link)
	if c.Tags != nil {
		edited.tags = c.Tags
	}
	for _, id := range c.RemoveFileIDs {
		if !slices.Contains(fileKeys(edited.files), id.Of(ent.TypeFile)) {
			return nil, fault.Named("removeFileIDs", "Files to remove", "Fichiers à retirer").Invalid(
				"one of them isn’t on this resource. Open it again.", "l’un d’eux n’est pas sur cette ressource. Rouvre-la.")
		}
	}
	edited.files = slices.DeleteFunc(slices.Clone(edited.files), func(file *ent.File) bool { return slices.Contains(c.RemoveFileIDs, file.NodeID()) })
	edited.uploads = c.AddFiles
	return &edited, nil
}

func (s *Service) saveEdit(ctx context.Context, tx *store.Tx, target *ent.Resource, c *content) (*ent.Resource, error) {
	if c.category.ID != target.CategoryID {
		if err := leavePosts(ctx, tx, target); err != nil {
			return nil, err
		}
	}
	update := target.Update().SetCategoryID(c.category.ID).SetTitle(c.title).SetDescription(c.description).
		SetNillableLink(c.link).SetNillableLinkKey(c.linkKey).AddVersion(1).SetUpdatedAt(tx.Now)
	if c.link == nil {
		update.ClearLink().ClearLinkKey()
	}
	row, err := update.Save(ctx)
	if err != nil {
		return nil, err
	}
	if row, err = s.saveVersion(ctx, tx, row, c); err != nil {
		return nil, err
	}
	return row, freeSlots(ctx, tx, target.CategoryID)
}
