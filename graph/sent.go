package graph

import (
	"context"

	"ruche/ent/core"
)

func (r mutation) LinkMessage(ctx context.Context, actionID core.ID, channelID, messageID core.Snowflake) (bool, error) {
	return r.domain.Outbox.LinkMessage(ctx, actionID, channelID, messageID)
}
