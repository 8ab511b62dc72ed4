package library

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/resource"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/rewards"
	"ruche/server/store"
	"ruche/server/text"
)

// Delete lets its author delete a resource, or staff remove someone else's, which needs a reason and costs the
// author XP. Either way it frees its link, and only staff see it afterwards.
func (s *Service) Delete(ctx context.Context, id core.ID, reason *string) (*ent.Resource, error) {
	return s.changeStanding(ctx, id, func(ctx context.Context, tx *store.Tx, target *ent.Resource) (_ *ent.Resource, err error) {
		if err := mustOwn(tx.Viewer, target); err != nil {
			return nil, err
		}
		if !tx.Viewer.Is(target.AuthorID) {
			if reason, err = text.NeededReason(reason); err != nil {
				return nil, err
			}
			return Remove(ctx, tx, target, reason)
		}
		if reason, err = text.Reason(reason); err != nil {
			return nil, err
		}
		if err := rewards.Deleted(ctx, tx, target); err != nil {
			return nil, err
		}
		return takeOut(ctx, tx, target, target.Update().SetStatus(resource.StatusDeleted).SetDeletedAt(tx.Now), history.Entry{Reason: reason, Quiet: true})
	})
}

// Remove takes a resource out for the staff, charges its author and tells them. It also works on one that its author
// has deleted, and does nothing to one that staff have already removed.
func Remove(ctx context.Context, tx *store.Tx, target *ent.Resource, reason *string) (*ent.Resource, error) {
	if target.PenaltyXP != nil {
		return target, nil
	}
	xp, err := rewards.Removed(ctx, tx, target)
	if err != nil {
		return nil, err
	}
	return removeAndTell(ctx, tx, target, reason, xp)
}

func removeAndTell(ctx context.Context, tx *store.Tx, target *ent.Resource, reason *string, xp int) (*ent.Resource, error) {
	if err := outbox.TellAuthor(ctx, tx, target, core.Notice{Kind: core.NoticeResourceRemoved, Reason: reason, XP: xp}); err != nil {
		return nil, err
	}
	return takeOut(ctx, tx, target, target.Update().SetStatus(resource.StatusRemoved), history.Entry{Reason: reason})
}

// takeOut saves an update by which a resource is out of the library.
func takeOut(ctx context.Context, tx *store.Tx, target *ent.Resource, update *ent.ResourceUpdateOne, entry history.Entry) (*ent.Resource, error) {
	if target.Stands() {
		if err := countTags(ctx, tx, target, -1); err != nil {
			return nil, err
		}
		if err := retirePosts(ctx, tx, target); err != nil {
			return nil, err
		}
		update.SetWasObsolete(target.Status == resource.StatusObsolete).ClearLinkKey()
	}
	entry.Kind = event.KindResourceDeleted
	return setStatus(ctx, tx, target, update, entry)
}

// Restore lets staff bring back a deleted or removed resource, with the XP that its leaving moved. It refuses with
// DUPLICATE_LINK when the link has been shared since. Only the owner undoes the removal of their own resource.
func (s *Service) Restore(ctx context.Context, id core.ID) (*ent.Resource, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.Resource, error) {
		target, err := find(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		if target.Stands() {
			return nil, fault.New(fault.Conflict,
				"This resource is in the library: there is nothing to restore.", "Cette ressource est dans la bibliothèque : il n’y a rien à restaurer.")
		}
		if target.Erased {
			return nil, fault.New(fault.Conflict,
				"This resource was erased with its author’s data: nothing is left to restore.",
				"Cette ressource a été effacée avec les données de son auteur : il ne reste rien à restaurer.")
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
		return setStatus(ctx, tx, target, target.Update().SetStatus(status).ClearDeletedAt().SetNillableLinkKey(key),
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
	if err := rewards.ResourceChanged(ctx, tx, target, changed); err != nil {
		return nil, err
	}
	entry.Before, entry.After = history.Values{"status": target.Status}, history.Values{"status": changed.Status}
	return changed, announce(ctx, tx, changed, entry)
}
