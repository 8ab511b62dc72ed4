package mirror

import (
	"cmp"
	"context"
	"reflect"
	"slices"
	"sync"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// maxReaders keeps a guild's 500 channels under the server's 1 MiB.
const maxReaders = 60

var channelKinds = map[discord.ChannelType]api.ChannelKind{
	discord.ChannelText:          api.ChannelKindText,
	discord.ChannelAnnouncements: api.ChannelKindText,
	discord.ChannelForum:         api.ChannelKindForum,
	discord.ChannelCategory:      api.ChannelKindCategory,
}

// channelList is what the server was last told of a guild's channels. Its lock
// makes reports take turns, so an older list never arrives last.
type channelList struct {
	sync.Mutex
	guild discord.Guild
	bot   discord.Member
	sent  []api.ChannelInput
	// checked is the revision of the announced channels that the last event was handled with.
	checked int
}

func (m *Mirror) lockChannels(guild discord.ID) *channelList {
	stored, _ := m.channelLists.LoadOrStore(guild, &channelList{})
	list := stored.(*channelList)
	list.Lock()
	return list
}

// syncChannels sends the guild's whole list of channels.
func (m *Mirror) syncChannels(ctx context.Context, guild discord.ID) error {
	list := m.lockChannels(guild)
	defer list.Unlock()
	return m.sendChannels(ctx, guild, list)
}

// channelsChanged follows all the channels announced so far, so that the events
// that wait behind this one cost nothing.
func (m *Mirror) channelsChanged(ctx context.Context, guild discord.ID) error {
	list := m.lockChannels(guild)
	defer list.Unlock()
	_, revision := m.discord.AnnouncedChannels(guild)
	if revision == list.checked {
		return nil
	}
	if err := m.sendChannelsIfChanged(ctx, guild, list); err != nil {
		return err
	}
	if err := m.syncConfinement(ctx, guild); err != nil {
		return err
	}
	list.checked = revision
	return nil
}

// rolesChanged follows roles that may have changed who reads the channels.
func (m *Mirror) rolesChanged(ctx context.Context, guild discord.Guild) error {
	list := m.lockChannels(guild.ID)
	defer list.Unlock()
	list.guild = guild
	return m.sendChannelsIfChanged(ctx, guild.ID, list)
}

// sendChannelsIfChanged makes no call after an edit that the server keeps nothing of, as are most of the bot's own.
func (m *Mirror) sendChannelsIfChanged(ctx context.Context, guild discord.ID, list *channelList) error {
	if announced, _ := m.discord.AnnouncedChannels(guild); reflect.DeepEqual(list.describe(announced), list.sent) {
		return nil
	}
	return m.sendChannels(ctx, guild, list)
}

func (m *Mirror) sendChannels(ctx context.Context, id discord.ID, list *channelList) (err error) {
	list.sent = nil // After a failure, what the server holds is unknown.
	if list.guild, err = m.discord.Guild(ctx, id); err != nil {
		return err
	}
	if list.bot, err = m.discord.OwnMember(ctx, id); err != nil {
		return err
	}
	channels, err := m.discord.AllChannels(ctx, id)
	if err != nil {
		return err
	}
	slices.SortFunc(channels, func(a, b discord.Channel) int { return a.ID.Compare(b.ID) })
	described := list.describe(channels)
	if _, err = api.SyncChannels(ctx, m.server(id), described); err == nil {
		list.sent = described
	}
	return err
}

func (l *channelList) describe(channels []discord.Channel) []api.ChannelInput {
	described := make([]api.ChannelInput, len(channels))
	for i, channel := range channels {
		described[i] = api.ChannelInput{ChannelID: string(channel.ID), Kind: cmp.Or(channelKinds[channel.Type], api.ChannelKindOther)}
		if l.guild.PermissionsIn(channel, l.bot).Has(discord.ViewChannel) {
			described[i].Name, described[i].ReaderIDs = channel.Name, readers(l.guild, channel)
		} else {
			described[i].Hidden = new(true)
		}
	}
	return described
}

// readers lists the roles that view a channel, lowest first, then the users; or @everyone alone. It is never nil,
// which the server would read as unknown.
func readers(guild discord.Guild, channel discord.Channel) []string {
	views := func(roles ...discord.ID) bool {
		return guild.PermissionsIn(channel, discord.Member{Roles: roles}).Has(discord.ViewChannel)
	}
	if views() {
		return []string{string(guild.ID)}
	}
	ids := []string{}
	for _, role := range slices.SortedFunc(slices.Values(guild.Roles), func(a, b discord.Role) int {
		return cmp.Or(cmp.Compare(a.Position, b.Position), b.ID.Compare(a.ID))
	}) {
		if role.Tags.BotID == "" && views(role.ID) {
			ids = append(ids, string(role.ID))
		}
	}
	for _, overwrite := range slices.SortedFunc(slices.Values(channel.Overwrites), func(a, b discord.Overwrite) int { return a.ID.Compare(b.ID) }) {
		if overwrite.Type == discord.OverwriteMember && overwrite.Allow.Has(discord.ViewChannel) {
			ids = append(ids, string(overwrite.ID))
		}
	}
	return ids[:min(len(ids), maxReaders)]
}
