package server

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"ruche/server/outbox"
	"ruche/server/store"
)

// chore is recurring work. Several servers may do it at once: what it writes, it checks under the community's lock.
type chore struct {
	name  string
	every time.Duration
	do    func(context.Context) error
}

// sendingMail is the one chore that a signal also wakes.
const sendingMail = "sending e-mail"

func (d *Domain) chores() []chore {
	var patrolled time.Time
	starting := true
	return []chore{
		{"forgetting old idempotency keys", time.Hour, d.Store.ForgetOldReceipts},
		{"forgetting expired sessions", time.Hour, d.Access.ForgetExpired},
		{"forgetting undeliverable actions", time.Hour, d.Outbox.ForgetUndelivered},
		{"saving missed searches", 10 * time.Second, d.Search.SaveMissed},
		{"forgetting old missed searches", time.Hour, d.Search.ForgetOldMissed},
		{"freeing idle search indexes", time.Hour, d.Search.DropIdle},
		{"closing seasons", time.Minute, d.Rewards.CloseSeasons},
		{"ending sanctions", 5 * time.Second, d.Sanctions.Expire},
		{"passing the deadlines of hearings", time.Minute, d.Sanctions.AdvanceHearings},
		{"closing motions", time.Minute, d.Village.CloseMotions},
		{"erasing personal data", time.Minute, d.Privacy.EraseDue},
		{sendingMail, 5 * time.Second, d.Mail.Deliver},
		{"looking for cheating", 10 * time.Minute, func(ctx context.Context) error {
			if starting { // it reads months of votes, which can wait for its first interval
				starting = false
				return nil
			}
			// A transaction that was under way bears a time from before it could be read.
			next := d.Store.Now().Add(-store.LongestWrite)
			err := d.Moderation.Patrol(ctx, patrolled)
			if err == nil {
				patrolled = next
			}
			return err
		}},
	}
}

// Upkeep does each chore at once, then at its interval, until the context ends.
func (d *Domain) Upkeep(ctx context.Context, logger *slog.Logger) {
	var running sync.WaitGroup
	for _, work := range d.chores() {
		ticker := d.Store.Clock.NewTicker(work.every)
		running.Go(func() {
			defer ticker.Stop()
			for ctx.Err() == nil {
				var woken <-chan struct{}
				if work.name == sendingMail {
					woken = d.Store.Next(outbox.Emails)
				}
				if err := work.do(ctx); err != nil && ctx.Err() == nil {
					logger.Error(work.name, "error", err)
				}
				select {
				case <-ticker.Chan():
				case <-woken:
				case <-ctx.Done():
				}
			}
		})
	}
	running.Wait()
}
