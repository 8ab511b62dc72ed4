// Package server gathers the domain's services, a package a subject, over one store.
package server

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"ruche/ent/action"
	"ruche/server/blacklist"
	"ruche/server/community"
	"ruche/server/history"
	"ruche/server/library"
	"ruche/server/outbox"
	"ruche/server/rewards"
	"ruche/server/store"
)

const upkeepInterval = time.Hour

// Domain is every rule of Ruche.
type Domain struct {
	Store       *store.Store
	Communities *community.Service
	Library     *library.Service
	Blacklist   *blacklist.Service
	Rewards     *rewards.Service
	History     *history.Service
	Outbox      *outbox.Service
}

// Open opens the database, and brings what it holds up to this version.
func Open(ctx context.Context, config store.Config) (*Domain, error) {
	s, err := store.Open(ctx, config)
	if err != nil {
		return nil, err
	}
	list := blacklist.New(s)
	domain := &Domain{
		Store: s, Communities: community.New(s), Library: library.New(s, list), Blacklist: list,
		Rewards: rewards.New(s), History: history.New(s),
		Outbox: outbox.New(s, map[action.Kind]outbox.Hook{action.KindChangeRoles: community.RolesChanged}),
	}
	if err := domain.Library.RecomputeLinkKeys(ctx); err != nil {
		return nil, errors.Join(fmt.Errorf("recomputing link keys: %w", err), s.Close())
	}
	return domain, nil
}

// Upkeep does the recurring work until the context ends. Several servers may run it at once.
func (d *Domain) Upkeep(ctx context.Context, logger *slog.Logger) {
	ticker := d.Store.Clock.NewTicker(upkeepInterval)
	defer ticker.Stop()
	for {
		if err := d.Store.ForgetOldReceipts(ctx); err != nil && ctx.Err() == nil {
			logger.Error("forgetting old idempotency keys", "error", err)
		}
		select {
		case <-ticker.Chan():
		case <-ctx.Done():
			return
		}
	}
}
