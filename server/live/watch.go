package live

import (
	"context"
	"reflect"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/server/auth"
	"ruche/server/control"
	"ruche/server/history"
	"ruche/server/store"
)

// recheckInterval catches a session that has expired, and a token revoked from the command line.
const recheckInterval = time.Minute

// watch calls react with each new reading, for as long as the viewer is staff and signed in.
func watch[T any](ctx context.Context, s *Service, failed func(error), react func(*reading, func(T)) error) (<-chan T, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	watching, leave := context.WithCancel(ctx)
	source := s.join(watching, viewer.Community.ID)
	revoked, checkedAt, doubted := s.store.Next(store.Revoked(viewer)), s.store.Now(), false
	return store.Stream(watching, func(err error) { failed(err); leave() }, func(send func(T)) error {
		latest := source.current()
		if latest.stats != nil && viewer.Member != nil && !latest.staff[viewer.Member.ID] || s.store.Now().Sub(checkedAt) > recheckInterval || doubted {
			current, err := s.store.Authenticate(ctx, viewer.Credentials)
			if err != nil {
				return err
			}
			if err := current.Needs(core.Moderator); err != nil {
				return err
			}
			checkedAt, doubted = s.store.Now(), false
		}
		if latest.err != nil {
			return latest.err
		}
		if latest.stats != nil {
			if err := react(latest, send); err != nil {
				return err
			}
		}
		select {
		case <-latest.outdated:
		case <-revoked:
			revoked, doubted = s.store.Next(store.Revoked(viewer)), true
		case <-ctx.Done():
		}
		return nil
	}), nil
}

// watchPart sends a part of the figures at once, then each time that it differs.
func watchPart[T any](ctx context.Context, s *Service, failed func(error), part func(*Stats) *T) (<-chan *T, error) {
	var sent *T
	return watch(ctx, s, failed, func(latest *reading, send func(*T)) error {
		if next := part(latest.stats); !reflect.DeepEqual(sent, next) {
			sent = next
			send(next)
		}
		return nil
	})
}

// WatchStats gives staff the figures at once, then as they change. The stream ends with the context, or after a call to
// failed, as when the viewer is demoted.
func (s *Service) WatchStats(ctx context.Context, failed func(error)) (<-chan *Stats, error) {
	return watchPart(ctx, s, failed, func(stats *Stats) *Stats { return stats })
}

// WatchBot is WatchStats for the bot's status.
func (s *Service) WatchBot(ctx context.Context, failed func(error)) (<-chan *control.Status, error) {
	return watchPart(ctx, s, failed, func(stats *Stats) *control.Status { return stats.Bot })
}

// watchEvents passes on the lines of the history that follow one, or else the last. A community's keys are given under
// its lock, so none can appear behind one that has been seen.
func watchEvents[T any](ctx context.Context, s *Service, filter *history.Filter, after *core.ID, failed func(error), pass func(*ent.Event, func(T)) error) (<-chan T, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	seen, err := lastEvent(ctx, s.store.DB, viewer.Community.ID)
	if err != nil {
		return nil, err
	}
	if after != nil && after.Type == ent.TypeEvent {
		seen = min(seen, after.Key)
	}
	return watch(ctx, s, failed, func(latest *reading, send func(T)) error {
		if latest.lastEvent <= seen {
			return nil
		}
		from := seen
		seen = latest.lastEvent
		return s.history.Between(ctx, filter, from, seen, func(line *ent.Event) error { return pass(line, send) })
	})
}

// WatchEvents is WatchStats for new lines of the history.
func (s *Service) WatchEvents(ctx context.Context, filter *history.Filter, after *core.ID, failed func(error)) (<-chan *ent.Event, error) {
	return watchEvents(ctx, s, filter, after, failed, func(line *ent.Event, send func(*ent.Event)) error {
		send(line)
		return nil
	})
}

// WatchCases is WatchStats for the cases that move.
func (s *Service) WatchCases(ctx context.Context, failed func(error)) (<-chan *ent.ModerationCase, error) {
	return watchEvents(ctx, s, nil, nil, failed, func(line *ent.Event, send func(*ent.ModerationCase)) error {
		switch line.Kind {
		case event.KindReportFiled, event.KindCaseAlerted, event.KindCaseDecided, event.KindCheatingSuspected:
			number, _ := line.After["case"].(float64)
			moved, err := s.moderation.CaseNumbered(ctx, int(number))
			if moved != nil {
				send(moved)
			}
			return err
		}
		return nil
	})
}
