package store

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/community"
	"ruche/server/auth"
	"ruche/server/fault"
)

// LongestWrite bounds a transaction, waiting for its turn included.
const LongestWrite = 2 * time.Minute

// Verb changes a community. When it returns an error, none of its changes are kept.
type Verb[T any] func(ctx context.Context, tx *Tx) (T, error)

// Write runs a verb for the context's viewer, if the guard admits them. One writer works on a community at a time,
// so the verb sees no races. When Write returns, the result is on disk. With an idempotency key in the context, a
// repeat gets the first result or refusal, and the verb doesn't run.
func Write[T any](ctx context.Context, s *Store, guard auth.Guard, verb Verb[T]) (result T, err error) {
	viewer := auth.From(ctx)
	if err := guard(viewer, s.Now()); err != nil {
		return result, err
	}
	var got answer[T]
	err = s.Transact(ctx, viewer.Community.ID, func(ctx context.Context, tx *Tx) error {
		if err := tx.admit(ctx, viewer, guard); err != nil {
			return err
		}
		if replayed, err := tx.replay(ctx, &got); replayed || err != nil {
			return err
		}
		if actor := tx.Viewer.Member; actor != nil { // the bot itself has no limit
			if err := s.limiter.Spend(actor.ID, tx.Now); err != nil {
				return err
			}
		}
		if got, err = attempt(ctx, tx, verb); err != nil {
			return err
		}
		return tx.remember(ctx, got)
	})
	switch {
	case err != nil:
		return result, err
	case got.Refusal != nil:
		return result, got.Refusal
	}
	return got.Result, nil
}

// answer is what a verb came to.
type answer[T any] struct {
	Result  T            `json:"result"`
	Refusal *fault.Error `json:"refusal,omitempty"`
}

// attempt runs the verb. A refusal undoes its changes but leaves the transaction open, for its trace and receipt.
func attempt[T any](ctx context.Context, tx *Tx, verb Verb[T]) (answer[T], error) {
	if _, err := tx.DB.ExecContext(ctx, "SAVEPOINT verb"); err != nil {
		return answer[T]{}, err
	}
	result, err := verb(ctx, tx)
	refusal := fault.As(err)
	if err == nil {
		err = tx.learnLocale(ctx)
	}
	if refusal == nil {
		return answer[T]{Result: result}, err
	}
	tx.locals, tx.atEnd = nil, nil
	_, err = tx.DB.ExecContext(ctx, "ROLLBACK TO SAVEPOINT verb")
	if err == nil && tx.trace != nil {
		err = tx.trace(ctx)
	}
	return answer[T]{Refusal: refusal}, err
}

// Transact runs work under the community's lock, with no viewer. It is for upkeep: verbs go through Write.
// A client that hangs up doesn't interrupt it.
func (s *Store) Transact(ctx context.Context, communityID int, work func(context.Context, *Tx) error) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), LongestWrite)
	defer cancel()
	begun, err := s.writer.Tx(ctx)
	if err != nil {
		return err
	}
	defer func() { _ = begun.Rollback() }()

	tx := &Tx{DB: begun.Client(), Viewer: &auth.Viewer{}, topics: []Topic{Changed(communityID)}}
	locked := tx.DB.Community.Query().Where(community.ID(communityID))
	if s.IsPostgres() { // SQLite has a single writer
		locked.ForUpdate()
	}
	if tx.Community, err = locked.Only(ctx); err != nil {
		return err
	}
	tx.Now = s.Now()
	if err := work(ctx, tx); err != nil {
		return err
	}
	if err := tx.finish(ctx); err != nil {
		return err
	}
	return s.commit(ctx, begun, tx.topics)
}

func (s *Store) commit(ctx context.Context, tx *ent.Tx, topics []Topic) error {
	if err := s.notify(ctx, tx.Client(), topics); err != nil {
		return err
	}
	if err := tx.Commit(); err != nil {
		return err
	}
	for _, topic := range topics {
		s.signals.wake(topic)
	}
	return nil
}

// admit checks the viewer again under the lock: they may have lost a role while they waited for it.
func (tx *Tx) admit(ctx context.Context, viewer *auth.Viewer, guard auth.Guard) (err error) {
	current := *viewer
	current.Community = tx.Community
	if viewer.Member != nil {
		if current.Member, err = tx.DB.Member.Get(ctx, viewer.Member.ID); err != nil {
			return err
		}
	}
	tx.Viewer = &current
	return guard(tx.Viewer, tx.Now)
}

// learnLocale keeps the language that a member acts in, for the notices that they will get.
func (tx *Tx) learnLocale(ctx context.Context) error {
	actor, locale := tx.Viewer.Member, tx.Viewer.Credentials.Locale
	if actor == nil || locale == "" || actor.Locale != nil && *actor.Locale == locale {
		return nil
	}
	return tx.DB.Member.UpdateOne(actor).SetLocale(locale).Exec(ctx)
}
