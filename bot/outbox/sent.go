package outbox

import (
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// linkMessage tells the server of a message that the action put in the guild, so that an erasure reaches it.
func (j *job) linkMessage(ctx context.Context, channel, message discord.ID) error {
	if j.action.Kind == api.ActionKindSendNotice {
		return nil
	}
	_, err := api.LinkMessage(ctx, j.server, j.action.Id, string(channel), string(message))
	return err
}
