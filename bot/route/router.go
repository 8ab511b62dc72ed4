// Package route takes each Discord interaction to its handler, and does once what
// all of them need: acting for the member, deferring in time, and explaining errors.
package route

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"runtime/debug"
	"time"

	"github.com/jonboulle/clockwork"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

const (
	// patience is how long a handler may take before its reply is deferred. The rest
	// of Discord's three seconds goes to the network, both ways.
	patience = 1500 * time.Millisecond
	// handlerTimeout leaves time to explain a failure before the token's 15 minutes end.
	handlerTimeout = 10 * time.Minute
)

// Config is what a [Router] works with. Clock, Logger and Stopped may be nil.
type Config struct {
	API     api.Client
	Discord Responder
	Sync    Syncer
	Clock   clockwork.Clock
	Logger  *slog.Logger
	// Stopped tells where admins have stopped the bot.
	Stopped func(guild discord.ID) bool
}

// Router answers interactions. It is safe for concurrent use.
type Router struct {
	config Config
	table  Table
}

// New returns a router for a table.
func New(config Config, table Table) *Router {
	config.Clock = cmp.Or(config.Clock, clockwork.NewRealClock())
	config.Logger = cmp.Or(config.Logger, slog.New(slog.DiscardHandler))
	return &Router{config, table}
}

// Handle answers an interaction, and returns once that is done.
func (r *Router) Handle(ctx context.Context, i *discord.Interaction) {
	route, request := r.resolve(i)
	exchange := exchange{
		discord:     r.config.Discord,
		interaction: i,
		inPlace:     route.inPlace && i.Message != nil && i.Message.Ephemeral(),
	}
	report := func(err error) {
		switch {
		case discord.KindOf(err) == discord.Expired:
			request.logger.Info("interaction already answered, or too old", "error", err)
		case err != nil && ctx.Err() == nil:
			request.logger.Error("interaction not answered", "error", err)
		}
	}

	handlerCtx, cancel := context.WithTimeout(ctx, handlerTimeout)
	defer cancel()
	if route.slow {
		report(exchange.postpone(ctx))
		report(exchange.send(ctx, run(handlerCtx, route.handler, request)))
		return
	}
	timer := r.config.Clock.NewTimer(patience)
	defer timer.Stop()
	done := make(chan Reply, 1)
	go func() { done <- run(handlerCtx, route.handler, request) }()

	select {
	case reply := <-done:
		report(exchange.send(ctx, reply))
	case <-timer.Chan():
		if i.Type == discord.InteractionAutocomplete { // it has no deferred form
			report(exchange.send(ctx, Reply{}))
			cancel()
			<-done
			return
		}
		report(exchange.postpone(ctx))
		report(exchange.send(ctx, <-done))
	}
}

// Answer returns the reply to a command that came as a message, for the caller to post.
func (r *Router) Answer(ctx context.Context, i *discord.Interaction) discord.Draft {
	route, request := r.resolve(i)
	ctx, cancel := context.WithTimeout(ctx, handlerTimeout)
	defer cancel()
	return run(ctx, route.handler, request).Message
}

func (r *Router) resolve(i *discord.Interaction) (Route, *Request) {
	route, params, found := r.table.find(i)
	guild := string(i.GuildID)
	switch {
	case guild == "" && route.private:
		guild = params["guild"]
	case guild == "":
		route = refusing("route.guild_only")
	case !found:
		route = refusing("route.unknown")
	}
	if stopped := r.config.Stopped; stopped != nil && !route.always && stopped(discord.ID(guild)) {
		route = refusing("route.stopped")
	}
	language := locale.Of(i.Locale)
	actor := &actor{
		client:      r.config.API.In(guild).As(string(i.Invoker().ID)).Speaking(language),
		sync:        r.config.Sync,
		interaction: i,
		key:         keysOf(i.ID),
	}
	return route, &Request{
		Interaction: i,
		Language:    language,
		Guild:       discord.ID(guild),
		API:         actor,
		actor:       actor,
		params:      params,
		logger:      r.config.Logger.With("path", pathOf(i), "guild", guild, "interaction", i.ID),
	}
}

func refusing(key string) Route {
	return Route{handler: func(_ context.Context, r *Request) (Reply, error) { return Reply{}, Refusal(r.T(key)) }}
}

// run turns a handler's error or panic into a reply.
func run(ctx context.Context, handler Handler, request *Request) (reply Reply) {
	var err error
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
		if err != nil {
			reply = Text("⚠️ " + request.Explain(err))
			reply.failed = true
		}
	}()
	reply, err = handler(ctx, request)
	return reply
}
