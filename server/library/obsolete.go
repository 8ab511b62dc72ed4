package library

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/obsoletemark"
	"ruche/ent/resource"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// MarkObsolete lets a member label a resource, and tells its author. It is a CONFLICT to
// mark the same version twice. Marking one that someone else has just labelled changes nothing.
func (s *Service) MarkObsolete(ctx context.Context, id core.ID) (*ent.Resource, error) {
	return s.changeStanding(ctx, id, func(ctx context.Context, tx *store.Tx, target *ent.Resource) (*ent.Resource, error) {
		if err := mustTakePart(tx.Viewer, target); err != nil {
			return nil, err
		}
		marker := tx.Viewer.Member
		again, err := markedBefore(ctx, tx.DB, marker, target)
		if again {
			return nil, fault.New(fault.Conflict,
				"You have already marked this resource obsolete. You can again once it has been edited.",
				"Tu as déjà marqué cette ressource comme obsolète. Tu le pourras à nouveau quand elle aura été modifiée.")
		}
		if err != nil || target.Status == resource.StatusObsolete {
			return target, err
		}
		err = tx.DB.ObsoleteMark.Create().SetResourceID(target.ID).SetMemberID(marker.ID).SetVersion(target.Version).SetCreatedAt(tx.Now).Exec(ctx)
		if err != nil {
			return nil, err
		}
		if err := outbox.TellAuthor(ctx, tx, target, core.Notice{Kind: core.NoticeResourceObsolete}); err != nil {
			return nil, err
		}
		return setStatus(ctx, tx, target, target.Update().SetStatus(resource.StatusObsolete),
			history.Entry{Kind: event.KindResourceMarkedObsolete, Quiet: true})
	})
}

func markedBefore(ctx context.Context, db *ent.Client, marker *ent.Member, r *ent.Resource) (bool, error) {
	return db.ObsoleteMark.Query().Where(obsoletemark.ResourceID(r.ID), obsoletemark.MemberID(marker.ID), obsoletemark.Version(r.Version)).Exist(ctx)
}

// ClearObsolete lets its author or staff take the label off a resource, if it has it.
func (s *Service) ClearObsolete(ctx context.Context, id core.ID) (*ent.Resource, error) {
	return s.changeStanding(ctx, id, func(ctx context.Context, tx *store.Tx, target *ent.Resource) (*ent.Resource, error) {
		if err := mustOwn(tx.Viewer, target); err != nil || target.Status != resource.StatusObsolete {
			return target, err
		}
		return setStatus(ctx, tx, target, target.Update().SetStatus(resource.StatusActive),
			history.Entry{Kind: event.KindResourceObsoleteCleared, Quiet: true})
	})
}
