package library

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/resource"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/rewards"
	"ruche/server/store"
	"ruche/server/text"
)

const longestReason = 1000

// Delete lets its author delete a resource, or staff remove someone else's, which needs a reason and costs the
// author XP. Either way it frees its link, and only staff see it afterwards.
func (s *Service) Delete(ctx context.Context, id core.ID, reason *string) (*ent.Resource, error) {
	return s.changeStanding(ctx, id, func(ctx context.Context, tx *store.Tx, target *ent.Resource) (*ent.Resource, error) {
		if err := mustOwn(tx.Viewer, target); err != nil {
			return nil, err
		}
		status, checkReason, settle := resource.StatusRemoved, text.Required, rewards.Removed
		if tx.Viewer.Is(target.AuthorID) {
			status, checkReason, settle = resource.StatusDeleted, text.Optional, rewards.Deleted
		}
		given, err := checkReason(fault.Named("reason", "Reason", "Motif"), *cmp.Or(reason, new("")), longestReason)
		if err != nil {
			return nil, err
		}
		if reason = &given; given == "" {
			reason = nil
		}
		xp, err := settle(ctx, tx, target)
		if err != nil {
			return nil, err
		}
		return takeOut(ctx, tx, target, status, reason, xp)
	})
}

// takeOut makes a standing resource leave the library. xp is what its author has just gained or lost by that.
func takeOut(ctx context.Context, tx *store.Tx, target *ent.Resource, status resource.Status, reason *string, xp int) (*ent.Resource, error) {
	if err := countTags(ctx, tx, target, -1); err != nil {
		return nil, err
	}
	if err := retirePosts(ctx, tx, target); err != nil {
		return nil, err
	}
	if err := outbox.TellAuthor(ctx, tx, target, core.Notice{Kind: core.NoticeResourceRemoved, Reason: reason, XP: xp}); err != nil {
		return nil, err
	}
	return setStatus(ctx, tx, target, target.Update().SetStatus(status).SetExitXP(xp).SetWasObsolete(target.Status == resource.StatusObsolete).ClearLinkKey(),
		history.Entry{Kind: event.KindResourceDeleted, Reason: reason, Quiet: status == resource.StatusDeleted})
}

// Restore lets staff bring back a deleted or removed resource, with the XP that its leaving moved. It refuses with
// DUPLICATE_LINK when the link has been shared since. Only the owner undoes the removal of their own resource.
func (s *Service) Restore(ctx context.Context, id core.ID) (*ent.Resource, error) {
	return s.change(ctx, core.Moderator, id, func(ctx context.Context, tx *store.Tx, target *ent.Resource) (*ent.Resource, error) {
		if isStanding(target) {
			return nil, fault.New(fault.Conflict,
				"This resource is in the library: there is nothing to restore.", "Cette ressource est dans la bibliothèque : il n’y a rien à restaurer.")
		}
		if target.Status == resource.StatusRemoved && tx.Viewer.Is(target.AuthorID) && tx.Viewer.Rank() < core.Owner {
			return nil, fault.New(fault.Forbidden,
				"You can’t undo the removal of your own resource. Ask a colleague.",
				"Tu ne peux pas annuler le retrait de ta propre ressource. Demande à quelqu’un d’autre de l’équipe.")
		}
		key, status := keyOf(target.Link), resource.StatusActive
		if target.WasObsolete {
			status = resource.StatusObsolete
		}
		if err := mustBeFreeLink(ctx, tx, key, target); err != nil {
			return nil, err
		}
		if err := countTags(ctx, tx, target, +1); err != nil {
			return nil, err
		}
		xp, err := rewards.Restored(ctx, tx, target)
		if err != nil {
			return nil, err
		}
		if err := outbox.TellAuthor(ctx, tx, target, core.Notice{Kind: core.NoticeResourceRestored, XP: xp}); err != nil {
			return nil, err
		}
		return setStatus(ctx, tx, target, target.Update().SetStatus(status).SetExitXP(0).SetNillableLinkKey(key),
			history.Entry{Kind: event.KindResourceRestored})
	})
}

// setStatus saves an update that changes the resource's status, and announces it.
func setStatus(ctx context.Context, tx *store.Tx, target *ent.Resource, update *ent.ResourceUpdateOne, entry history.Entry) (*ent.Resource, error) {
	if err := update.Exec(ctx); err != nil {
		return nil, err
	}
	changed, err := reload(ctx, tx, target.ID)
	if err != nil {
		return nil, err
	}
	entry.Before, entry.After = history.Values{"status": target.Status}, history.Values{"status": changed.Status}
	return changed, announce(ctx, tx, changed, entry)
}
