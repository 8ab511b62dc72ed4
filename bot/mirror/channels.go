package mirror

import (
	"cmp"
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
)

var channelKinds = map[discord.ChannelType]api.ChannelKind{
	discord.ChannelText:          api.ChannelKindText,
	discord.ChannelAnnouncements: api.ChannelKindText,
	discord.ChannelForum:         api.ChannelKindForum,
	discord.ChannelCategory:      api.ChannelKindCategory,
}

// syncChannels sends the guild's whole list of channels. Only the guild's events
// call it, and they take turns, so an older list never arrives last.
func (m *Mirror) syncChannels(ctx context.Context, guild discord.ID) error {
	channels, err := m.discord.Channels(ctx, guild)
	if err != nil {
		return err
	}
	listed := make([]api.ChannelInput, len(channels))
	for i, channel := range channels {
		listed[i] = api.ChannelInput{ChannelID: string(channel.ID), Name: channel.Name, Kind: cmp.Or(channelKinds[channel.Type], api.ChannelKindOther)}
	}
	_, err = api.SyncChannels(ctx, m.server(guild), listed)
	return err
}

// channelDeleted reports the deletion of a channel, a forum or a post.
func (m *Mirror) channelDeleted(ctx context.Context, guild discord.ID, channel discord.Channel) error {
	if err := m.ChannelGone(ctx, guild, channel); err != nil || channel.Type != discord.ChannelText {
		return err
	}
	return m.syncConfinement(ctx, guild) // It may have been the jail.
}
