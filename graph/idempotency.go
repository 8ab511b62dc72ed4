package graph

import (
	"context"
	"crypto/sha256"
	"encoding/json"

	"github.com/99designs/gqlgen/graphql"

	"ruche/server/fault"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	idempotencyHeader = "Idempotency-Key"
	longestKey        = 200
)

// keyed is a request's idempotency key, and how many of its mutations have run. They run one at a time.
type keyed struct {
	key string
	ran int
}

type keyedKey struct{}

func withIdempotencyKey(ctx context.Context, header string) (context.Context, error) {
	key, err := text.Optional(fault.Named(idempotencyHeader, idempotencyHeader, idempotencyHeader), header, longestKey)
	if key == "" {
		return ctx, err
	}
	return context.WithValue(ctx, keyedKey{}, &keyed{key: key}), nil
}

// identifyMutation tells the store which act each mutation of a keyed request is.
func identifyMutation(ctx context.Context, next graphql.Resolver) (any, error) {
	field := graphql.GetFieldContext(ctx)
	if field.Object != "Mutation" {
		return next(ctx)
	}
	request, ok := ctx.Value(keyedKey{}).(*keyed)
	if !ok {
		return next(ctx)
	}
	fingerprint := sha256.New()
	if err := json.NewEncoder(fingerprint).Encode([]any{field.Field.Name, field.Args}); err != nil {
		return nil, err
	}
	request.ran++
	return next(store.WithOnce(ctx, store.Once{Key: request.key, Position: request.ran, Fingerprint: fingerprint.Sum(nil)}))
}
