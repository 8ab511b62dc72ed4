package bot

import (
	"context"
	"slices"
	"sync"

	"ruche/bot/activity"
	"ruche/bot/discord"
	"ruche/bot/mirror"
	"ruche/bot/outbox"
)

// guilds follows which guilds the bot can work in. The outbox of a guild runs
// only once the server has caught up with it, and waits during an outage or
// after the bot's removal. The server is told of neither, and keeps everything.
type guilds struct {
	mirror   *mirror.Mirror
	worker   *outbox.Worker
	activity *activity.Recorder
	ready    func()

	once sync.Once
	mu   sync.Mutex
	// awaited are the session's first guilds that have not been heard of yet.
	awaited []discord.ID
}

// connected takes the guilds of a new gateway session.
func (g *guilds) connected(present []discord.ID) {
	g.worker.Pause(func(guild discord.ID) bool { return !slices.Contains(present, guild) })
	g.updateAwaited(func([]discord.ID) []discord.ID { return present })
}

func (g *guilds) handle(ctx context.Context, guild discord.ID, event discord.Event) {
	if created, ok := event.(discord.MessageCreated); ok {
		g.activity.Note(guild, created.Message)
	}
	g.mirror.Handle(ctx, guild, event)
	if ctx.Err() != nil {
		return
	}
	isThisGuild := func(other discord.ID) bool { return other == guild }
	switch event.(type) {
	case discord.GuildAvailable:
		g.worker.Serve(ctx, guild)
	case discord.GuildUnavailable, discord.GuildLeft:
		g.worker.Pause(isThisGuild)
	default:
		return
	}
	g.updateAwaited(func(awaited []discord.ID) []discord.ID { return slices.DeleteFunc(awaited, isThisGuild) })
}

func (g *guilds) updateAwaited(update func([]discord.ID) []discord.ID) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.awaited = update(g.awaited); len(g.awaited) == 0 {
		g.once.Do(g.ready)
	}
}
