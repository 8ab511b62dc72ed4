package demo

import (
	"context"
	"fmt"
	"time"

	"ruche/bot/api"
	"ruche/ent"
	"ruche/ent/action"
)

const (
	// recentMessages is how many log lines, and how many private notices, the real bot is left to send.
	recentMessages = 12
	// longestCatchUp makes a demo that is stuck say so.
	longestCatchUp = 3 * time.Minute
)

// planUpkeep closes seasons on time, as the server's own timers don't run in the past.
func (s *School) planUpkeep() {
	for daysAgo := range historyDays {
		s.at(s.ago(daysAgo, 0), func(ctx context.Context) { s.check(s.domain.Rewards.CloseSeasons(ctx)) })
	}
}

// dropMessages forgets the log lines and private notices that are owed, but for the latest and those about a sanction.
// It is the history's one write outside the API: acknowledging each would double the time that it takes.
func (s *School) dropMessages(ctx context.Context, keep int) {
	actions := s.domain.Store.Operator().Action
	for _, kind := range []action.Kind{action.KindPostLog, action.KindSendNotice} {
		owed, err := actions.Query().Where(action.KindEQ(kind), action.SanctionIDIsNil()).Order(ent.Desc(action.FieldID)).IDs(ctx)
		s.check(err)
		s.did(actions.Delete().Where(action.IDIn(owed[min(keep, len(owed)):]...)).Exec(ctx))
	}
}

// enforce stands in for the bot of the time: it ends the sanctions that are over, and acknowledges what they all asked
// of Discord. It is only for sanctions that have ended by today.
func (s *School) enforce(ctx context.Context) {
	s.check(s.domain.Sanctions.Expire(ctx))
	for s.err == nil {
		s.dropMessages(ctx, 0)
		var due struct {
			LeaseActions []struct {
				ID      string
				Attempt int
			}
		}
		s.ask(ctx, s.api, `mutation { leaseActions(kinds: [SEND_NOTICE, SYNC_SANCTION]) { id attempt } }`, nil, &due)
		if len(due.LeaseActions) == 0 {
			return
		}
		for _, leased := range due.LeaseActions {
			s.did(api.CompleteAction(ctx, s.api, leased.ID, leased.Attempt))
		}
	}
}

// AwaitBot waits until the bot is ready and has made the guild match the history.
func (s *School) AwaitBot(ctx context.Context, ready <-chan struct{}) error {
	ctx, cancel := context.WithTimeout(ctx, longestCatchUp)
	defer cancel()
	select {
	case <-ready:
	case <-ctx.Done():
	}
	ticker := s.clock.NewTicker(100 * time.Millisecond)
	defer ticker.Stop()
	for owed := true; owed; <-ticker.Chan() {
		var err error
		owed, err = s.domain.Store.DB.Action.Query().Where(action.StateIn(action.StatePending, action.StateRunning)).Exist(ctx)
		if err != nil {
			return fmt.Errorf("waiting for the bot to catch up: %w", err)
		}
	}
	for _, post := range s.posts() {
		for _, embed := range post.Message.Embeds {
			if shared, err := time.Parse(time.RFC3339, embed.Timestamp); err == nil {
				s.Sim.Backdate(post.ID, shared)
			}
		}
	}
	return nil
}
