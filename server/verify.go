package server

import (
	"context"

	"ruche/ent"
	"ruche/server/figures"
	"ruche/server/library"
	"ruche/server/moderation"
	"ruche/server/rewards"
	"ruche/server/sanctions"
	"ruche/server/search"
	"ruche/server/store"
)

// Verify recomputes every total and counter from the facts, and returns what differs. With repair, it also corrects
// that. Each community's writers wait while it is checked.
func (d *Domain) Verify(ctx context.Context, repair bool) (differences []store.Difference, err error) {
	communities, err := d.Store.DB.Community.Query().Order(ent.Asc("id")).IDs(ctx)
	if err != nil {
		return nil, err
	}
	for _, id := range communities {
		err := d.Store.Transact(store.Lengthy(ctx), id, func(ctx context.Context, tx *store.Tx) error {
			audit := &store.Audit{Tx: tx, Repair: repair}
			// The library's counts come first, since some measures are read from them.
			for _, check := range []func(context.Context, *store.Audit) error{library.Audit, search.Audit, moderation.Audit, rewards.Audit, sanctions.Audit, figures.Audit} {
				if err := check(ctx, audit); err != nil {
					return err
				}
			}
			differences = append(differences, audit.Differences...)
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return differences, nil
}

// recount cuts the facts into days and weeks again, once those have moved.
func recount(ctx context.Context, tx *store.Tx) error {
	audit := &store.Audit{Tx: tx, Repair: true}
	if err := rewards.Audit(ctx, audit); err != nil {
		return err
	}
	return figures.Audit(ctx, audit)
}
