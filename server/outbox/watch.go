package outbox

import (
	"context"
	"time"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/community"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/store"
)

// pollInterval catches what another process wrote to SQLite, which sends no signal.
const pollInterval = 5 * time.Second

// Wake has the bot look for work, once the transaction has committed.
func Wake(tx *store.Tx) { tx.Signal(topic) }

// Watch gives the bot the guilds that have actions to lease: at once, then each time that there are some. The stream
// ends with the context, or after a call to failed, as when the token is revoked.
func (s *Service) Watch(ctx context.Context, failed func(error)) (<-chan []core.Snowflake, error) {
	if err := auth.From(ctx).NeedsBot(); err != nil {
		return nil, err
	}
	first := true
	return store.Stream(ctx, failed, func(send func([]core.Snowflake)) error {
		defer func() { first = false }()
		return s.announce(ctx, send, first)
	}), nil
}

// announce sends the guilds that have work, then waits until that may have changed.
func (s *Service) announce(ctx context.Context, send func([]core.Snowflake), evenIfNone bool) error {
	changed, now := s.store.Next(topic), s.store.Now()
	if _, err := s.store.Authenticate(ctx, auth.From(ctx).Credentials); err != nil {
		return err
	}
	guilds, err := s.guildsWithWork(ctx, now)
	if err != nil {
		return err
	}
	next, err := s.nextDue(ctx, now)
	if err != nil {
		return err
	}
	timer := s.store.Clock.NewTimer(s.store.Clock.Until(next))
	defer timer.Stop()
	if evenIfNone || len(guilds) > 0 {
		send(guilds)
	}
	select {
	case <-changed:
	case <-timer.Chan():
	case <-ctx.Done():
	}
	return nil
}

func (s *Service) guildsWithWork(ctx context.Context, now time.Time) ([]core.Snowflake, error) {
	hasWork := func(s *sql.Selector) {
		builder := sql.Dialect(s.Dialect())
		work := builder.Select(action.FieldID).From(builder.Table(action.Table))
		action.And(leasable(now), action.KindNEQ(action.KindSendEmail))(work.Where(sql.ColumnsEQ(work.C(action.FieldCommunityID), s.C(community.FieldID))))
		s.Where(sql.Exists(work))
	}
	guilds := []core.Snowflake{}
	err := s.store.DB.Community.Query().Where(community.BotStopped(false), hasWork).Select(community.FieldDiscordID).Scan(ctx, &guilds)
	return guilds, err
}

// nextDue is when a delay or a lease next runs out, or else when to look again anyway.
func (s *Service) nextDue(ctx context.Context, now time.Time) (time.Time, error) {
	poll := now.Add(pollInterval)
	next, err := ent.Maybe(s.store.DB.Action.Query().
		Where(open(), action.DueAtGT(now), action.DueAtLT(poll)).Order(action.ByDueAt()).First(ctx))
	if next == nil {
		return poll, err
	}
	return next.DueAt, nil
}
