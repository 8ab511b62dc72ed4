package library

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/resource"
	"ruche/server/auth"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/rewards"
	"ruche/server/store"
)

// Draft is a resource to share.
type Draft struct {
	CategoryID  core.ID
	Title       string
	Description string
	Tags        []string
	Link        *string
	Files       []*Upload
}

// Share lets someone who writes in the category add a resource, and pays them unless they have shared its link
// before. It refuses with INVALID, TOO_LARGE, BLACKLISTED or DUPLICATE_LINK.
func (s *Service) Share(ctx context.Context, draft Draft) (*ent.Resource, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Newcomer), func(ctx context.Context, tx *store.Tx) (*ent.Resource, error) {
		category, err := destination(ctx, tx, draft.CategoryID)
		if err != nil {
			return nil, err
		}
		c := &content{category: category, title: draft.Title, description: draft.Description, tags: draft.Tags, link: draft.Link, uploads: draft.Files}
		if err := s.admit(ctx, tx, c, nil); err != nil {
			return nil, err
		}
		repeat, err := sharedBefore(ctx, tx, c.linkKey)
		if err != nil {
			return nil, err
		}
		shared, err := tx.DB.Resource.Create().SetCommunityID(tx.Community.ID).SetCategoryID(category.ID).SetAuthorID(tx.Viewer.Member.ID).
			SetTitle(c.title).SetDescription(c.description).SetNillableLink(c.link).SetNillableLinkKey(c.linkKey).
			SetStatus(resource.StatusActive).SetRepeat(repeat).SetCreatedAt(tx.Now).SetUpdatedAt(tx.Now).Save(ctx)
		if err != nil {
			return nil, err
		}
		if err := rewards.Shared(ctx, tx, shared); err != nil {
			return nil, err
		}
		if shared, err = s.saveVersion(ctx, tx, shared, c); err != nil {
			return nil, err
		}
		// The answer shows the author's XP with all that the share has earned.
		if shared.Edges.Author, err = rewards.Settled(ctx, tx, tx.Viewer.Member.ID); err != nil {
			return nil, err
		}
		return shared, announce(ctx, tx, shared, history.Entry{Kind: event.KindResourceCreated, After: contentOf(shared).values(), Quiet: true})
	})
}

// announce records a change of a resource, and asks for its posts to follow.
func announce(ctx context.Context, tx *store.Tx, changed *ent.Resource, entry history.Entry) error {
	entry.Target, entry.TargetName = changed, changed.Title
	if err := history.Record(ctx, tx, entry); err != nil {
		return err
	}
	return outbox.SyncPosts(ctx, tx, changed.ID)
}
