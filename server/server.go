// Package server gathers the domain's services, a package a subject, over one store.
package server

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/server/access"
	"ruche/server/blacklist"
	"ruche/server/community"
	"ruche/server/control"
	"ruche/server/history"
	"ruche/server/imports"
	"ruche/server/library"
	"ruche/server/live"
	"ruche/server/mail"
	"ruche/server/moderation"
	"ruche/server/outbox"
	"ruche/server/privacy"
	"ruche/server/rewards"
	"ruche/server/sanctions"
	"ruche/server/search"
	"ruche/server/store"
	"ruche/server/village"
)

// Domain is every rule of Ruche.
type Domain struct {
	Store       *store.Store
	Communities *community.Service
	Library     *library.Service
	Search      *search.Service
	Blacklist   *blacklist.Service
	Moderation  *moderation.Service
	Rewards     *rewards.Service
	Sanctions   *sanctions.Service
	History     *history.Service
	Outbox      *outbox.Service
	Control     *control.Service
	Live        *live.Service
	Village     *village.Service
	Mail        *mail.Service
	Access      *access.Service
	Imports     *imports.Service
	Privacy     *privacy.Service
}

// Open opens the database, and brings what it holds up to this version.
func Open(ctx context.Context, config store.Config) (*Domain, error) {
	s, err := store.Open(ctx, config)
	if err != nil {
		return nil, err
	}
	s.Observe(live.NoteChange)
	list := blacklist.New(s)
	hooks := community.Hooks{
		Registered:      []func(context.Context, *store.Tx) error{moderation.Seed, rewards.Seed, sanctions.Seed},
		TimeZoneChanged: recount,
		MemberSynced:    []func(context.Context, *store.Tx, *ent.Member, *ent.Member) error{sanctions.MemberSynced, village.MemberSynced},
	}
	domain := &Domain{
		Store: s, Communities: community.New(s, hooks), Library: library.New(s, list), Blacklist: list,
		Moderation: moderation.New(s), Rewards: rewards.New(s), Sanctions: sanctions.New(s), History: history.New(s),
		Village: village.New(s, list), Control: control.New(s), Live: live.New(s), Access: access.New(s),
		Outbox: outbox.New(s, history.ActionFailed, map[action.Kind]outbox.Hook{
			action.KindChangeRoles: community.RolesChanged, action.KindSyncSanction: sanctions.Synced, action.KindSendNotice: sanctions.Noticed,
		}),
	}
	domain.Search = domain.Library.Searches()
	domain.Outbox.GuardRetries(community.MayRetry)
	domain.Mail = mail.New(s, domain.Outbox, nil)
	domain.Imports, domain.Privacy = imports.New(s, domain.Library), privacy.New(s, domain.Library)
	if err := domain.Library.RecomputeLinkKeys(ctx); err != nil {
		return nil, errors.Join(fmt.Errorf("recomputing link keys: %w", err), s.Close())
	}
	if err := list.RecomputeFingerprints(ctx); err != nil {
		return nil, errors.Join(fmt.Errorf("recomputing the blacklist's fingerprints: %w", err), s.Close())
	}
	if err := domain.Library.TidyHashtags(ctx); err != nil {
		return nil, errors.Join(fmt.Errorf("tidying tags: %w", err), s.Close())
	}
	if err := domain.Search.Rebuild(ctx, cmp.Or(config.Logger, slog.New(slog.DiscardHandler))); err != nil {
		return nil, errors.Join(fmt.Errorf("rebuilding the search index: %w", err), s.Close())
	}
	return domain, nil
}

// SendMailThrough names the SMTP server, or none with nil. Call it before serving.
func (d *Domain) SendMailThrough(relay *mail.Relay) { d.Mail = mail.New(d.Store, d.Outbox, relay) }
