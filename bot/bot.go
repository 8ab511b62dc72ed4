// Package bot is Ruche's Discord bot. It is a client of the server's GraphQL API
// and nothing more: it has no database and no rule.
//
// Package route and package command answer members, package mirror tells the
// server what happens in Discord, package activity tells it who writes there,
// package outbox does there what the server asks, and package control hears where
// to stop. [Run] wires them together.
package bot

import (
	"cmp"
	"context"
	"errors"
	"io"
	"log/slog"
	"net/http"
	"sync"
	"time"

	"github.com/jonboulle/clockwork"
	"golang.org/x/sync/errgroup"

	"ruche/bot/activity"
	"ruche/bot/api"
	"ruche/bot/command"
	"ruche/bot/control"
	"ruche/bot/discord"
	"ruche/bot/mirror"
	"ruche/bot/outbox"
)

// Config says how to run the bot. The first three fields are required.
type Config struct {
	// ServerURL is the Ruche server's origin, such as http://127.0.0.1:8080.
	ServerURL string
	// ServerToken is a Ruche token of scope bot.
	ServerToken  string
	DiscordToken string
	// DiscordURL is the origin of Discord's API. Empty means Discord itself.
	DiscordURL string
	// Unpaced lifts Discord's limit of 50 calls a second. It is for a simulator.
	Unpaced bool
	// Shard says which guilds this process serves. Shard 0 registers the global commands.
	Shard discord.Shard
	// Lease is how long an action stays with a bot that was killed. Zero means [outbox.DefaultLease].
	Lease  time.Duration
	Logger *slog.Logger
	// Out receives what the operator should read, such as the invite link.
	Out   io.Writer
	Clock clockwork.Clock
	// Ready is called once, when the commands are registered and the guilds that
	// the bot was in at the start have been reconciled. It must not block.
	Ready func()
}

func (c Config) withDefaults() Config {
	c.Logger = cmp.Or(c.Logger, slog.New(slog.DiscardHandler))
	if c.Out == nil {
		c.Out = io.Discard
	}
	if c.Clock == nil {
		c.Clock = clockwork.NewRealClock()
	}
	if c.Ready == nil {
		c.Ready = func() {}
	}
	return c
}

// errContentRefused means that the gateway refused the intents while the optional one was among them.
var errContentRefused = errors.New("the gateway refused the Message Content intent")

// Run runs the bot until ctx ends, and then returns nil. It waits out a server
// or a Discord that cannot be reached. What only the operator can mend, such as
// a bad token or a missing intent, ends it with an error that says what to do.
func Run(ctx context.Context, config Config) error {
	config = config.withDefaults()
	config.Ready = sync.OnceFunc(config.Ready)
	err := run(ctx, config, true)
	if errors.Is(err, errContentRefused) {
		config.Logger.Warn("Discord refused a privileged intent: starting again without Message Content")
		err = run(ctx, config, false)
	}
	select {
	case <-ctx.Done():
		return nil
	default:
		return explain(err)
	}
}

func run(ctx context.Context, config Config, askForContent bool) error {
	incidents := control.NewErrors(config.Logger, config.DiscordToken, config.ServerToken)
	config.Logger = incidents.Logger()
	client := discord.New(discord.Config{
		Token: config.DiscordToken, URL: config.DiscordURL, Unpaced: config.Unpaced, Shard: config.Shard, Logger: config.Logger, Clock: config.Clock,
	})
	defer client.Close()
	connections := &http.Client{Transport: &http.Transport{Proxy: http.ProxyFromEnvironment, MaxIdleConnsPerHost: 32}}
	defer connections.CloseIdleConnections()
	server := api.NewClient(config.ServerURL, config.ServerToken, connections)

	application, err := preflight(ctx, config, client, server)
	if err != nil {
		return err
	}
	contentIntent, intents := askForContent && application.HasContentIntent(), discord.BaseIntents
	if contentIntent {
		intents |= discord.ContentIntent
	}

	orders := control.NewOrders()
	reflector := mirror.New(mirror.Config{
		API: server, Discord: client, Logger: config.Logger, ContentIntent: contentIntent, Stopped: orders.Stopped, Village: orders.Village,
	})
	worker := outbox.New(outbox.Config{
		API: server, Discord: client, Mirror: reflector, Logger: config.Logger, Clock: config.Clock, ContentIntent: contentIntent,
		Lease: cmp.Or(config.Lease, outbox.DefaultLease),
	})
	registrar := command.NewRegistrar(client, application.ID, config.Clock, config.Logger)
	router := command.NewRouter(command.Config{
		API: server, Discord: client, Sync: reflector, Orders: orders, Logger: config.Logger, Clock: config.Clock, ContentIntent: contentIntent,
		Registrar: registrar,
	})
	status := &control.Status{API: server, Discord: client, Logger: config.Logger, Clock: config.Clock, ContentIntent: contentIntent}
	recorder := activity.New(activity.Through(server), config.Clock, config.Logger)
	guilds := &guilds{
		mirror: reflector, worker: worker, activity: recorder, orders: orders, status: status, logger: config.Logger, ready: config.Ready,
		registrar: registrar,
		available: map[discord.ID]bool{},
	}
	refused := &refusedGuilds{server: server, logger: config.Logger}
	handle := func(ctx context.Context, guild discord.ID, event discord.Event) {
		if event = refused.screen(ctx, guild, event); event == nil {
			return
		}
		guilds.handle(ctx, guild, event)
		if created, ok := event.(discord.MessageCreated); ok {
			router.HandleMessage(ctx, guild, created.Message)
		}
	}
	defer status.Wait()
	defer registrar.Wait()
	defer router.Wait()
	defer worker.Wait()
	stopRecording := recorder.Start(ctx)
	defer stopRecording()
	group, ctx := errgroup.WithContext(ctx)
	reordered := make(chan discord.ID)
	group.Go(func() error { return orders.Watch(ctx, server, config.Logger, reordered) })
	group.Go(func() error { return registrar.Watch(ctx, server) })
	group.Go(func() error { return worker.Watch(ctx) })
	group.Go(func() error {
		incidents.Send(ctx, server)
		return nil
	})
	group.Go(func() (err error) {
		// Nothing is heard from Discord before the bot knows where it is stopped, and who can use its commands.
		if guilds.obeyed, err = orders.All(ctx); err != nil {
			return err
		}
		if err := registrar.Await(ctx); err != nil {
			return err
		}
		if config.Shard.Index == 0 {
			if err := persist(ctx, config.Logger, "Discord", func() error { return registrar.RegisterGlobal(ctx) }); err != nil {
				return err
			}
		}
		err = client.Listen(ctx, intents, discord.Handlers{Ready: guilds.connected, Event: handle, Interaction: router.Handle, Wake: reordered})
		if contentIntent && errors.Is(err, discord.ErrMissingIntent) {
			return errContentRefused
		}
		return err
	})
	return group.Wait()
}
