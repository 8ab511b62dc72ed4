package outbox

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/action"
)

// undeliveredLife is how long staff may retry what couldn't be delivered. It holds members' text, so it isn't kept.
const undeliveredLife = 30 * 24 * time.Hour

// ForgetUndelivered deletes the undeliverable actions whose last try is old.
func (s *Service) ForgetUndelivered(ctx context.Context) error {
	_, err := s.store.Operator().Action.Delete().
		Where(action.StateEQ(action.StateUndeliverable), action.DueAtLT(s.store.Now().Add(-undeliveredLife))).Exec(ctx)
	return err
}

// Backlog returns, over all communities, how many actions are in each state, and how long the oldest due one has waited.
func (s *Service) Backlog(ctx context.Context) (counts map[action.State]int, lag time.Duration, err error) {
	if counts, err = countByState(ctx, s.store.DB.Action.Query()); err != nil {
		return nil, 0, err
	}
	now := s.store.Now()
	oldest, err := ent.Maybe(s.store.DB.Action.Query().Where(open(), action.DueAtLTE(now)).Order(action.ByDueAt()).First(ctx))
	if oldest != nil {
		lag = now.Sub(oldest.DueAt)
	}
	return counts, lag, err
}
