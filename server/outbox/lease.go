package outbox

import (
	"context"
	"errors"
	"time"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/ent/predicate"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	longestLeaseSeconds = 900
	mostFailures        = 10
	firstBackoff        = time.Second
	longestBackoff      = time.Hour
	longestError        = 1000
)

// Service is the side of the outbox that the bot and the staff see.
type Service struct {
	store    *store.Store
	hooks    map[action.Kind]Hook
	every    Hook
	mayRetry RetryGuard
}

// Hook lets the domain learn, in the same transaction, that an action was done or was given up on.
type Hook func(ctx context.Context, tx *store.Tx, ended *ent.Action, done bool) error

// New returns the service, with a hook for every action, and one for each kind that needs its own.
func New(s *store.Store, every Hook, hooks map[action.Kind]Hook) *Service {
	return &Service{store: s, hooks: hooks, every: every, mayRetry: func(context.Context, *ent.Client, *auth.Viewer, *ent.Action) error { return nil }}
}

func (s *Service) ended(ctx context.Context, tx *store.Tx, ended *ent.Action, done bool) error {
	if err := supersede(ctx, tx, ended); err != nil {
		return err
	}
	if err := s.every(ctx, tx, ended, done); err != nil || s.hooks[ended.Kind] == nil {
		return err
	}
	return s.hooks[ended.Kind](ctx, tx, ended, done)
}

// Lease hands the bot due actions, at most one of each lane. They are offered again when the lease runs out.
// A stopped bot gets none.
func (s *Service) Lease(ctx context.Context, kinds []action.Kind, first, seconds int) ([]*ent.Action, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) ([]*ent.Action, error) {
		if err := errors.Join(
			fault.Named("first", "Number of actions", "Nombre d’actions").Between(first, 1, page.MaxSize),
			fault.Named("seconds", "Lease", "Durée du bail").Between(seconds, 1, longestLeaseSeconds),
		); err != nil || tx.Community.BotStopped {
			return nil, err
		}
		return lease(ctx, tx, kinds, first, seconds)
	})
}

func lease(ctx context.Context, tx *store.Tx, kinds []action.Kind, first, seconds int) ([]*ent.Action, error) {
	ids, err := tx.DB.Action.Query().
		Where(action.CommunityID(tx.Community.ID), action.KindIn(kinds...), leasable(tx.Now)).
		Order(action.ByID()).Limit(first).IDs(ctx)
	if err != nil || len(ids) == 0 {
		return nil, err
	}
	tx.Signal(topic)
	err = tx.DB.Action.Update().Where(action.IDIn(ids...)).
		SetState(action.StateRunning).AddAttempt(1).SetDueAt(tx.Now.Add(time.Duration(seconds) * time.Second)).Exec(ctx)
	if err != nil {
		return nil, err
	}
	return tx.DB.Action.Query().Where(action.IDIn(ids...)).Order(action.ByID()).All(ctx)
}

// Complete forgets an action that the bot has carried out. It returns false when the lease is no longer held.
func (s *Service) Complete(ctx context.Context, id core.ID, attempt int) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		return s.settle(ctx, tx, id, attempt, nil)
	})
}

// FailureKind says what becomes of an action that didn't succeed.
type FailureKind string

// The kinds of failure.
const (
	Temporary     FailureKind = "TEMPORARY"
	Permanent     FailureKind = "PERMANENT"
	Undeliverable FailureKind = "UNDELIVERABLE"
)

// Failure is why an action didn't succeed.
type Failure struct {
	Kind              FailureKind
	Error             string
	RetryAfterSeconds *int
	// Translations, if given, are stored in place of Error.
	Translations *fault.Text
}

func (f Failure) stored() string {
	if f.Translations != nil {
		return text.CutBoth(*f.Translations, longestError).Stored()
	}
	return text.Cut(f.Error, longestError)
}

// Fail ends a lease without success: the action backs off, or ends in a state that staff see. It returns false when
// the lease is no longer held.
func (s *Service) Fail(ctx context.Context, id core.ID, attempt int, failure Failure) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		return s.settle(ctx, tx, id, attempt, &failure)
	})
}

// settle ends a lease: with no failure, in success.
func (s *Service) settle(ctx context.Context, tx *store.Tx, id core.ID, attempt int, failure *Failure) (bool, error) {
	leased, err := ent.Maybe(tx.DB.Action.Query().Where(held(tx, id, attempt)).Only(ctx))
	if leased == nil {
		return false, err
	}
	tx.Signal(topic)
	if failure != nil {
		return true, s.fail(ctx, tx, leased, *failure)
	}
	if err := tx.DB.Action.DeleteOne(leased).Exec(ctx); err != nil {
		return false, err
	}
	return true, s.ended(ctx, tx, leased, true)
}

func (s *Service) fail(ctx context.Context, tx *store.Tx, failed *ent.Action, failure Failure) (err error) {
	update := failed.Update().SetError(failure.stored()).SetState(action.StatePending)
	switch delays, err := delaysSanction(ctx, tx, failed, failure); {
	case err != nil:
		return err
	case failure.Kind == Undeliverable || delays:
		update.SetState(action.StateUndeliverable)
	case failure.Kind == Temporary && failure.RetryAfterSeconds != nil:
		update.SetDueAt(tx.Now.Add(min(time.Duration(*failure.RetryAfterSeconds)*time.Second, longestBackoff)))
	case failure.Kind == Temporary && failed.Failures+1 < mostFailures:
		update.AddFailures(1).SetDueAt(tx.Now.Add(firstBackoff << failed.Failures))
	default:
		update.SetState(action.StateFailed)
	}
	if failed, err = update.Save(ctx); err != nil || failed.State == action.StatePending {
		return err
	}
	return s.ended(ctx, tx, failed, false)
}

func held(tx *store.Tx, id core.ID, attempt int) predicate.Action {
	return action.And(action.ID(id.Of(ent.TypeAction)), action.CommunityID(tx.Community.ID),
		action.StateEQ(action.StateRunning), action.Attempt(attempt))
}

func open() predicate.Action { return action.StateIn(action.StatePending, action.StateRunning) }

// leasable matches a due action that no earlier open action of its lane holds back. A later one holds it back too
// while that one is leased, which happens when staff retry an old action.
func leasable(now time.Time) predicate.Action {
	return action.And(open(), action.DueAtLTE(now), func(s *sql.Selector) {
		builder := sql.Dialect(s.Dialect())
		other := builder.Table(action.Table).As("other")
		s.Where(sql.NotExists(builder.Select(other.C(action.FieldID)).From(other).Where(sql.And(
			sql.ColumnsEQ(other.C(action.FieldLane), s.C(action.FieldLane)),
			sql.Or(
				sql.And(sql.ColumnsLT(other.C(action.FieldID), s.C(action.FieldID)),
					sql.In(other.C(action.FieldState), action.StatePending, action.StateRunning)),
				sql.And(sql.EQ(other.C(action.FieldState), action.StateRunning), sql.GT(other.C(action.FieldDueAt), now)),
			),
		))))
	})
}
