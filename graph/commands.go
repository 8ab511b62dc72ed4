package graph

import (
	"context"

	"ruche/server/control"
)

func (r subscription) CommandAudiences(ctx context.Context) (<-chan []*control.Audience, error) {
	return r.domain.Control.Audiences(ctx, endSubscription(ctx))
}
