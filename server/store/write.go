package store

import (
	"context"
	"time"

	"ruche/server/auth"
	"ruche/server/fault"
)

// LongestWrite is how long a transaction waits for a lock, and far more than a verb takes.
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
	result, err := verb(ctx, tx)
	refusal := fault.As(err)
	if err == nil {
		err = tx.learnLocale(ctx)
	}
	if refusal == nil {
		return answer[T]{Result: result}, err
	}
	tx.locals, tx.atEnd = nil, nil
	_, err = tx.DB.ExecContext(ctx, undoVerb)
	if err == nil && tx.trace != nil {
		err = tx.trace(ctx)
	}
	return answer[T]{Refusal: refusal}, err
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
