// Package control lets admins start, stop and restart the bot, and keeps what the bot says of itself.
package control

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/community"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	// longestSilence is three missed reports.
	longestSilence  = 90 * time.Second
	mostPermissions = 64
)

// Service holds the verbs and queries about the bot.
type Service struct {
	store *store.Store
}

// New returns the service.
func New(s *store.Store) *Service { return &Service{store: s} }

// Action is what an admin asks of the bot.
type Action string

// The actions.
const (
	Start   Action = "START"
	Stop    Action = "STOP"
	Restart Action = "RESTART"
)

// Status is the bot, as one community sees it.
type Status struct {
	Desired, State               core.BotState
	LatencyMs                    *int
	SeenAt                       *time.Time
	MissingPermissions           []string
	ReadsMessages                bool
	Backlog, Failed, Undelivered int
}

// StatusOf reads a community's. It checks no viewer.
func StatusOf(ctx context.Context, db *ent.Client, of *ent.Community, now time.Time) (*Status, error) {
	status := &Status{Desired: core.BotRunning, State: core.BotOffline}
	if of.BotStopped {
		status.Desired = core.BotStopped
	}
	if report := of.BotReport; report != nil {
		status.SeenAt, status.MissingPermissions, status.ReadsMessages = &report.At, report.MissingPermissions, report.ReadsMessages
		if report.State != core.BotOffline && now.Sub(report.At) <= longestSilence {
			status.State, status.LatencyMs = report.State, report.LatencyMs
			if report.Restarts < of.BotRestarts && !of.BotStopped {
				status.State = core.BotRestarting
			}
		}
	}
	counts, err := outbox.Counts(ctx, db, of)
	status.Backlog = counts[action.StatePending] + counts[action.StateRunning]
	status.Failed, status.Undelivered = counts[action.StateFailed], counts[action.StateUndeliverable]
	return status, err
}

// Status returns the community's to staff.
func (s *Service) Status(ctx context.Context) (*Status, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return StatusOf(ctx, s.store.DB, viewer.Community, s.store.Now())
}

// Control lets an admin start, stop or restart the bot. The order is stored, so it holds for a bot that connects later.
func (s *Service) Control(ctx context.Context, order Action) (*Status, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (_ *Status, err error) {
		if order == Restart || tx.Community.BotStopped != (order == Stop) {
			update := tx.Community.Update().SetBotStopped(order == Stop)
			if order == Restart {
				update.AddBotRestarts(1)
			}
			if tx.Community, err = update.Save(ctx); err != nil {
				return nil, err
			}
			tx.Signal(store.Orders)
			outbox.Wake(tx)
			entry := history.Entry{Kind: event.KindBotControlled, Target: tx.Community, TargetName: tx.Community.Name, After: history.Values{"action": order}}
			if err := history.Record(ctx, tx, entry); err != nil {
				return nil, err
			}
		}
		return StatusOf(ctx, tx.DB, tx.Community, tx.Now)
	})
}

// Report lets the bot say how it is.
func (s *Service) Report(ctx context.Context, report core.BotReport) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		if err := fault.Named("missingPermissions", "Permissions", "Permissions").AtMost(len(report.MissingPermissions), mostPermissions); err != nil {
			return false, err
		}
		for i, name := range report.MissingPermissions {
			report.MissingPermissions[i] = text.Cut(name, 100)
		}
		report.At = tx.Now
		return true, tx.Community.Update().SetBotReport(&report).Exec(ctx)
	})
}

// Order is what the bot should be doing in one guild.
type Order struct {
	GuildID          core.Snowflake
	Stopped, Village bool
	Restarts         int
}

// Orders gives the bot those that differ from plain running: at once, then at each change.
func (s *Service) Orders(ctx context.Context, failed func(error)) (<-chan []*Order, error) {
	return follow(ctx, s.store, failed, func() ([]*Order, error) {
		ordered, err := s.store.DB.Community.Query().Where(community.Or(community.BotStopped(true), community.BotRestartsGT(0), community.IsVillage(true))).All(ctx)
		orders := []*Order{}
		for _, each := range ordered {
			orders = append(orders, &Order{GuildID: each.DiscordID, Stopped: each.BotStopped, Village: each.IsVillage, Restarts: each.BotRestarts})
		}
		return orders, err
	})
}

// follow streams to the bot what read returns: at once, then whenever [store.Orders] is signalled.
func follow[T any](ctx context.Context, s *store.Store, failed func(error), read func() (T, error)) (<-chan T, error) {
	if err := auth.From(ctx).NeedsBot(); err != nil {
		return nil, err
	}
	return store.Stream(ctx, failed, func(send func(T)) error {
		changed := s.Next(store.Orders)
		if _, err := s.Authenticate(ctx, auth.From(ctx).Credentials); err != nil {
			return err
		}
		latest, err := read()
		if err != nil {
			return err
		}
		send(latest)
		select {
		case <-changed:
		case <-ctx.Done():
		}
		return nil
	}), nil
}
