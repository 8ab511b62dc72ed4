package bot

import (
	"context"
	"log/slog"
	"slices"
	"sync"

	"ruche/bot/activity"
	"ruche/bot/command"
	"ruche/bot/control"
	"ruche/bot/discord"
	"ruche/bot/mirror"
	"ruche/bot/outbox"
)

// guilds follows which guilds the bot can work in. The outbox of a guild runs
// only once the server has caught up with it, and waits during a stop, an outage
// or after the bot's removal. The server keeps everything.
type guilds struct {
	mirror    *mirror.Mirror
	worker    *outbox.Worker
	activity  *activity.Recorder
	orders    *control.Orders
	status    *control.Status
	logger    *slog.Logger
	registrar *command.Registrar
	ready     func()

	once sync.Once
	mu   sync.Mutex
	// awaited are the session's first guilds that have not been heard of yet.
	awaited []discord.ID
	// available are the guilds whose events flow.
	available map[discord.ID]bool
	// obeyed starts as the orders that stood when the commands were first registered.
	obeyed map[discord.ID]control.Order
}

// connected takes the guilds of a new gateway session.
func (g *guilds) connected(present []discord.ID) {
	g.lose(func(guild discord.ID) bool { return !slices.Contains(present, guild) })
	g.updateAwaited(func([]discord.ID) []discord.ID { return present })
}

func (g *guilds) handle(ctx context.Context, guild discord.ID, event discord.Event) {
	isThisGuild := func(other discord.ID) bool { return other == guild }
	switch event.(type) {
	case discord.Woken:
		g.obey(ctx, guild, false)
		return
	case discord.GuildAvailable:
		g.mu.Lock()
		g.available[guild] = true
		g.mu.Unlock()
		g.obey(ctx, guild, true)
	case discord.GuildUnavailable, discord.GuildLeft:
		g.lose(isThisGuild)
	default:
		g.follow(ctx, guild, event)
		return
	}
	if ctx.Err() == nil {
		g.updateAwaited(func(awaited []discord.ID) []discord.ID { return slices.DeleteFunc(awaited, isThisGuild) })
	}
}

// follow passes on an event that leaves the guild as available as it was.
func (g *guilds) follow(ctx context.Context, guild discord.ID, event discord.Event) {
	switch event := event.(type) {
	case discord.MessageCreated:
		if !g.orders.Stopped(guild) {
			g.activity.Note(guild, event.Message)
		}
	case discord.GuildChanged:
		g.registrar.Recheck(guild)
		g.status.Recheck(guild)
	case discord.MemberChanged:
		if event.Member.User.Bot {
			g.status.Recheck(guild)
		}
	}
	g.mirror.Handle(ctx, guild, event)
}

// obey catches up with a guild as far as its order allows. It runs in turn with the
// guild's events. An order that comes meanwhile brings another call.
func (g *guilds) obey(ctx context.Context, guild discord.ID, missedEvents bool) {
	order := g.orders.Of(guild)
	g.mu.Lock()
	available, last := g.available[guild], g.obeyed[guild]
	if available {
		g.obeyed[guild] = order
	}
	g.mu.Unlock()
	if !available {
		return
	}
	if order.Stopped {
		g.worker.Pause(func(other discord.ID) bool { return other == guild })
	}
	restarted := order.Restarts != last.Restarts
	if restarted {
		if err := g.registrar.RegisterGlobal(ctx); err != nil && ctx.Err() == nil {
			g.logger.Error("could not register the commands again", "guild", guild, "error", err)
		}
	}
	g.registrar.Serve(ctx, guild, restarted) // also where it is stopped, or nobody could run /bot start
	if missedEvents || !order.Stopped {
		g.mirror.Handle(ctx, guild, discord.GuildAvailable{})
	}
	if ctx.Err() != nil {
		return
	}
	if !order.Stopped {
		g.worker.Serve(ctx, guild)
	}
	g.status.Obeyed(ctx, guild, order)
}

// lose stops working in the matching guilds.
func (g *guilds) lose(matches func(discord.ID) bool) {
	g.worker.Pause(matches)
	g.mu.Lock()
	defer g.mu.Unlock()
	for guild := range g.available {
		if matches(guild) {
			delete(g.available, guild)
			g.status.Lost(guild)
			g.registrar.Lost(guild)
		}
	}
}

func (g *guilds) updateAwaited(update func([]discord.ID) []discord.ID) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.awaited = update(g.awaited); len(g.awaited) == 0 {
		g.once.Do(g.ready)
	}
}
