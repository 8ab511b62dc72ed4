package outbox

import (
	"context"
	"errors"

	"ruche/bot/discord"
	"ruche/bot/render"
)

// announce handles ANNOUNCE.
func (j *job) announce(ctx context.Context) error {
	draft, ok := render.Announcement(j.language(), j.guild, j.action)
	if !ok || j.action.Space == nil {
		return nil
	}
	channel, err := j.announcementChannel(ctx)
	if err != nil {
		return err
	}
	return j.sendOnce(ctx, channel, draft)
}

// announcementChannel returns the channel of the action's space, after making it if it is missing.
func (j *job) announcementChannel(ctx context.Context) (discord.ID, error) {
	if err := j.checkClosed(ctx, j.action.Space.Id); err != nil {
		return "", err
	}
	if channel, err := j.staffChannel(ctx, j.action.Space.ChannelID); err != nil || channel != "" {
		return channel, err
	}
	if err := j.syncSpaces(ctx, j.action.Space.Id); err != nil {
		return "", err
	}
	space, err := j.findSpace(ctx, j.action.Space.Id)
	switch {
	case err != nil:
		return "", err
	case space.ChannelID == nil:
		return "", errors.New("the space has no channel")
	}
	return discord.ID(*space.ChannelID), nil
}
