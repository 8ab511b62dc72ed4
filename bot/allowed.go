package bot

import (
	"context"
	"errors"
	"log/slog"
	"sync"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// refusedGuilds are those that the bot is in but the server doesn't allow. The bot reads nothing there, and doesn't
// leave them, since a mistake in the list could not then be undone.
type refusedGuilds struct {
	server api.Client
	logger *slog.Logger
	known  sync.Map
}

// screen returns the event to handle, or nil. It asks the server each time that a guild becomes available, and about a
// refused one at each new order.
func (r *refusedGuilds) screen(ctx context.Context, guild discord.ID, event discord.Event) discord.Event {
	_, refused := r.known.Load(guild)
	_, available := event.(discord.GuildAvailable)
	_, woken := event.(discord.Woken)
	switch {
	case !available && !refused:
		return event
	case !available && !woken:
		return nil
	}
	err := persist(ctx, r.logger, "the Ruche server", func() error {
		_, err := api.Ping(ctx, r.server.In(string(guild)))
		return err
	})
	if refusal, ok := errors.AsType[*api.Error](err); ok && refusal.NotAllowed {
		r.known.Store(guild, true)
		r.logger.Warn("ignoring a guild that is not in the server's --allowed-guilds", "id", guild)
		return discord.GuildUnavailable{}
	}
	r.known.Delete(guild)
	return discord.GuildAvailable{}
}
