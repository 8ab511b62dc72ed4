package store

import (
	"context"
	"slices"

	"ruche/ent"
)

type txKey struct{}

// withTx lets a write find the transaction that makes it.
func withTx(ctx context.Context, tx *Tx) context.Context { return context.WithValue(ctx, txKey{}, tx) }

// followers are those that a transaction has already woken.
type followers []*func(context.Context, *Tx) error

// Follow names work to do once, at the end of each transaction that makes a write which matches. It is for a rule that
// must hold whichever verb makes that write. Call it before serving.
func (s *Store) Follow(matches func(ent.Mutation) bool, work func(context.Context, *Tx) error) {
	s.Use(func(next ent.Mutator) ent.Mutator {
		return ent.MutateFunc(func(ctx context.Context, write ent.Mutation) (ent.Value, error) {
			if tx, within := ctx.Value(txKey{}).(*Tx); within && matches(write) {
				if woken := Local(tx, func() *followers { return &followers{} }); !slices.Contains(*woken, &work) {
					*woken = append(*woken, &work)
					tx.AtEnd(func(ctx context.Context) error { return work(ctx, tx) })
				}
			}
			return next.Mutate(ctx, write)
		})
	})
}
