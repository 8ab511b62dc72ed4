package store

import (
	"context"
	"slices"

	"ruche/ent"
)

type txKey struct{}

// withTx lets a write find the transaction that makes it.
func withTx(ctx context.Context, tx *Tx) context.Context { return context.WithValue(ctx, txKey{}, tx) }

// Observe names what to call after each write of a transaction. Written is the row, or a count of rows. Call it before
// serving.
func (s *Store) Observe(observer func(ctx context.Context, tx *Tx, write ent.Mutation, written ent.Value) error) {
	s.Use(func(next ent.Mutator) ent.Mutator {
		return ent.MutateFunc(func(ctx context.Context, write ent.Mutation) (ent.Value, error) {
			written, err := next.Mutate(ctx, write)
			if tx, within := ctx.Value(txKey{}).(*Tx); within && err == nil {
				err = observer(ctx, tx, write, written)
			}
			return written, err
		})
	})
}

// followers are those that a transaction has already woken.
type followers []*func(context.Context, *Tx) error

// Follow names work to do once, at the end of each transaction that makes a write which matches. It is for a rule that
// must hold whichever verb makes that write. Call it before serving.
func (s *Store) Follow(matches func(ent.Mutation) bool, work func(context.Context, *Tx) error) {
	s.Observe(func(_ context.Context, tx *Tx, write ent.Mutation, _ ent.Value) error {
		if !matches(write) {
			return nil
		}
		if woken := Local(tx, func() *followers { return &followers{} }); !slices.Contains(*woken, &work) {
			*woken = append(*woken, &work)
			tx.AtEnd(func(ctx context.Context) error { return work(ctx, tx) })
		}
		return nil
	})
}
