// Package mirror tells the server what happens in Discord: guilds, roles and
// members, what is deleted by hand, threads that members open in a library forum,
// and a village's messages. It reports facts, and the server decides what follows.
package mirror

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/retry"
)

// maxFailures is how often an event is tried while the server is up. One that
// can never succeed must not hold up its guild for good.
const maxFailures = 15

// Config is what a [Mirror] works with.
type Config struct {
	API     api.Client
	Discord *discord.Client
	Logger  *slog.Logger
	// ContentIntent says whether members' messages can be read. Without it,
	// threads opened by hand are left alone.
	ContentIntent bool
	// Stopped tells where admins have stopped the bot. There, only roles, members
	// and the list of channels are reported, and the next reconciliation finds the rest.
	Stopped func(guild discord.ID) bool
	// Village tells where messages and edited channels are reported too.
	Village func(guild discord.ID) bool
}

// Mirror keeps the server's picture of Discord true. All that it reports can be
// repeated without harm.
type Mirror struct {
	api           api.Client
	discord       *discord.Client
	logger        *slog.Logger
	contentIntent bool
	stopped       func(discord.ID) bool
	village       func(discord.ID) bool
	parents       parents
	// guildLocks holds a *sync.Mutex for each guild.
	guildLocks sync.Map
	// channelLists holds a *channelList for each guild.
	channelLists sync.Map
}

// New makes a Mirror.
func New(config Config) *Mirror {
	return &Mirror{
		api:           config.API,
		discord:       config.Discord,
		logger:        config.Logger,
		contentIntent: config.ContentIntent,
		stopped:       config.Stopped,
		village:       config.Village,
	}
}

// Handle reports one event. It waits for as long as the server is unreachable,
// so that a guild's events reach it in order.
func (m *Mirror) Handle(ctx context.Context, guild discord.ID, event discord.Event) {
	logger := m.logger.With("guild", guild, "event", fmt.Sprintf("%T", event))
	failures := 0
	again := func(err error) bool {
		logger.Warn("could not report a Discord event", "error", err)
		if !errors.Is(err, api.ErrUnreachable) {
			failures++
		}
		return passing(err) && failures < maxFailures
	}
	err := retry.While(ctx, again, func() error {
		err := m.report(ctx, guild, event)
		if refused, ok := errors.AsType[*api.Error](err); ok && refused.Unknown == api.UnknownCommunity {
			return m.reconcileThenReport(ctx, guild, event)
		}
		return err
	})
	if err != nil && ctx.Err() == nil {
		logger.Error("gave up on a Discord event until the next connection", "error", err)
	}
}

// reconcileThenReport is for a guild that the server has lost or never had.
func (m *Mirror) reconcileThenReport(ctx context.Context, guild discord.ID, event discord.Event) error {
	if err := m.reconcile(ctx, guild); err != nil {
		return err
	}
	return m.report(ctx, guild, event)
}

func (m *Mirror) report(ctx context.Context, guild discord.ID, event discord.Event) error {
	switch event := event.(type) {
	case discord.GuildAvailable:
		return m.reconcile(ctx, guild)
	case discord.GuildChanged:
		return inTurn(ctx, guild, m.Guild, m.syncConfinement)
	case discord.MemberChanged:
		if err := m.memberChanged(ctx, guild, event.Member); err != nil || !event.Member.User.Bot {
			return err
		}
		return m.syncChannels(ctx, guild) // The bot's own roles decide which are hidden.
	case discord.MemberLeft:
		_, err := api.RemoveMember(ctx, m.server(guild), string(event.User.ID))
		return err
	case discord.ChannelChanged:
		if err := m.channelsChanged(ctx, guild); err != nil {
			return err
		}
	case discord.ChannelDeleted:
		if !event.Channel.IsThread() {
			if err := m.channelsChanged(ctx, guild); err != nil {
				return err
			}
		}
	}
	if m.stopped(guild) {
		return nil
	}
	return m.reportWhileRunning(ctx, guild, event)
}

func (m *Mirror) reportWhileRunning(ctx context.Context, guild discord.ID, event discord.Event) error {
	switch event := event.(type) {
	case discord.BanRemoved:
		_, err := api.CheckBans(ctx, m.server(guild), []string{string(event.User.ID)})
		return err
	case discord.ChannelDeleted:
		return m.ChannelGone(ctx, guild, event.Channel)
	case discord.MessagesDeleted:
		// Only a post's first message has the ID of its channel.
		if slices.Contains(event.IDs, event.ChannelID) {
			return m.FirstMessageGone(ctx, guild, event.ChannelID)
		}
	case discord.ChannelChanged:
		return m.spaceChanged(ctx, guild, event.ID)
	case discord.MessageEdited:
		return m.observe(ctx, guild, event.Message, true)
	case discord.MessageCreated:
		if err := m.observe(ctx, guild, event.Message, false); err != nil || event.Message.ID != event.Message.ChannelID {
			return err
		}
		return m.threadOpened(ctx, guild, event.Message)
	}
	return nil
}

// inTurn runs steps until one fails.
func inTurn(ctx context.Context, guild discord.ID, steps ...func(context.Context, discord.ID) error) error {
	for _, step := range steps {
		if err := step(ctx, guild); err != nil {
			return err
		}
	}
	return nil
}

// passing reports whether trying again may succeed.
func passing(err error) bool {
	return api.Away(err) || discord.KindOf(err) == discord.Retry
}

func (m *Mirror) server(guild discord.ID) api.Client { return m.api.In(string(guild)) }
