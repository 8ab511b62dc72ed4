package mirror

import (
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// ChannelGone reports that a channel, a forum or a post no longer exists. A
// post that went with its forum is reported after it, so that the server
// archives the category and keeps the resource.
func (m *Mirror) ChannelGone(ctx context.Context, guild discord.ID, channel discord.Channel) error {
	if channel.Type == discord.ChannelPost {
		if err := m.reportIfGone(ctx, guild, discord.Channel{ID: channel.ParentID}); err != nil {
			return err
		}
	}
	_, err := api.ChannelDeleted(ctx, m.server(guild), string(channel.ID))
	return err
}

// FirstMessageGone reports that a thread lost its first message. If it is a
// current post, that amounts to deleting it, but for its replies.
func (m *Mirror) FirstMessageGone(ctx context.Context, guild, thread discord.ID) error {
	_, err := api.FirstMessageDeleted(ctx, m.server(guild), string(thread))
	return err
}

// reportIfGone asks Discord about a channel. Only "unknown channel" is proof:
// one that the bot cannot see, or that is in no list, may well exist.
func (m *Mirror) reportIfGone(ctx context.Context, guild discord.ID, channel discord.Channel) error {
	_, err := m.discord.Channel(ctx, channel.ID)
	switch {
	case discord.HasCode(err, discord.CodeUnknownChannel):
		return m.ChannelGone(ctx, guild, channel)
	case discord.KindOf(err) == discord.Forbidden:
		return nil
	}
	return err
}

func unlessGone(err error) error {
	if discord.KindOf(err) == discord.Gone {
		return nil
	}
	return err
}
