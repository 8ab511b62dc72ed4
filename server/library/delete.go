package library

import (
	"context"
	"maps"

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

// Deletion is what goes with taking a resource out. Each field may be nil.
type Deletion struct {
	Reason *string
	// DeleteReplies, which is for staff, has its posts deleted even if they have replies.
	DeleteReplies *bool
}

// Delete is DeleteWith for a reason alone.
func (s *Service) Delete(ctx context.Context, id core.ID, reason *string) (*ent.Resource, error) {
	return s.DeleteWith(ctx, id, Deletion{Reason: reason})
}

// DeleteWith lets its author delete a resource, or staff remove someone else's, which needs a reason and costs the
// author XP. Either way it frees its link, and only staff see it afterwards.
func (s *Service) DeleteWith(ctx context.Context, id core.ID, how Deletion) (*ent.Resource, error) {
	return s.changeStanding(ctx, id, func(ctx context.Context, tx *store.Tx, target *ent.Resource) (_ *ent.Resource, err error) {
		if err := mustOwn(tx.Viewer, target); err != nil {
			return nil, err
		}
		entry := history.Entry{Quiet: tx.Viewer.Is(target.AuthorID)}
		if how.DeleteReplies != nil && *how.DeleteReplies {
			if !tx.Viewer.IsStaff() {
				return nil, fault.Named("deleteReplies", "Replies", "Réponses").Refuse(fault.Forbidden,
					"only the staff can delete what others wrote.", "seule l’équipe peut supprimer ce que d’autres ont écrit.")
			}
			if err := DeleteReplies(ctx, tx, target); err != nil {
				return nil, err
			}
			entry = history.Entry{After: history.Values{"repliesDeleted": true}}
		}
		if !tx.Viewer.Is(target.AuthorID) {
			if entry.Reason, err = text.NeededReason(how.Reason); err != nil {
				return nil, err
			}
			return removeAndCharge(ctx, tx, target, entry)
		}
		if entry.Reason, err = text.Reason(how.Reason); err != nil {
			return nil, err
		}
		if err := rewards.Deleted(ctx, tx, target); err != nil {
			return nil, err
		}
		return takeOut(ctx, tx, target, target.Update().SetStatus(resource.StatusDeleted).SetDeletedAt(tx.Now), entry)
	})
}

// Remove takes a resource out for the staff, charges its author and tells them. It also works on one that its author
// has deleted, and does nothing to one that staff have already removed.
func Remove(ctx context.Context, tx *store.Tx, target *ent.Resource, reason *string) (*ent.Resource, error) {
	return removeAndCharge(ctx, tx, target, history.Entry{Reason: reason})
}

func removeAndCharge(ctx context.Context, tx *store.Tx, target *ent.Resource, entry history.Entry) (*ent.Resource, error) {
	if target.PenaltyXP != nil {
		return target, nil
	}
	xp, err := rewards.Removed(ctx, tx, target)
	if err != nil {
		return nil, err
	}
	return removeAndTell(ctx, tx, target, entry, xp)
}

func removeAndTell(ctx context.Context, tx *store.Tx, target *ent.Resource, entry history.Entry, xp int) (*ent.Resource, error) {
	if err := outbox.TellAuthor(ctx, tx, target, core.Notice{Kind: core.NoticeResourceRemoved, Reason: entry.Reason, XP: xp}); err != nil {
		return nil, err
	}
	return takeOut(ctx, tx, target, target.Update().SetStatus(resource.StatusRemoved), entry)
}

// takeOut saves an update by which a resource is out of the library.
func takeOut(ctx context.Context, tx *store.Tx, target *ent.Resource, update *ent.ResourceUpdateOne, entry history.Entry) (*ent.Resource, error) {
	if target.Stands() {
		if err := countTags(ctx, tx, target, -1); err != nil {
			return nil, err
		}
		if err := freeSlots(ctx, tx, target.CategoryID); err != nil {
			return nil, err
		}
		if err := suspendPost(ctx, tx, target); err != nil {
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
		if err := mustBeRestorable(tx.Viewer, target); err != nil {
			return nil, err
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
	after := history.Values{"status": changed.Status}
	maps.Copy(after, entry.After)
	entry.Before, entry.After = history.Values{"status": target.Status}, after
	return changed, announce(ctx, tx, changed, entry)
}
