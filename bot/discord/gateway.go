package discord

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/bwmarrin/discordgo"
	"github.com/cenkalti/backoff/v5"
	"github.com/gorilla/websocket"
)

// Intents selects the events that the gateway sends.
type Intents = discordgo.Intent

const (
	// BaseIntents covers guilds, members, bans and messages. It needs the privileged
	// Server Members intent.
	BaseIntents = discordgo.IntentGuilds | discordgo.IntentGuildMembers | discordgo.IntentGuildBans | discordgo.IntentGuildMessages
	// ContentIntent adds the text and files of members' messages. It is privileged.
	ContentIntent = discordgo.IntentMessageContent
)

// Shard is one of Count processes that share a bot's guilds. Discord deals the guilds
// by their ID, and gives private messages to Index 0. The zero value is the whole bot.
type Shard struct{ Index, Count int }

// Failures that no reconnection can mend. Each says what the operator must do.
var (
	ErrBadToken = errors.New("the bot token was refused by Discord: in https://discord.com/developers/applications, " +
		"open your application, then Bot, then Reset Token, and set DISCORD_TOKEN to the new token")
	ErrMissingIntent = errors.New("a privileged intent is switched off: in https://discord.com/developers/applications, " +
		"open your application, then Bot, and turn on Server Members Intent (required) and Message Content Intent (optional)")
	ErrUnsupported = errors.New("this version of Ruche cannot connect to Discord's gateway")
)

const (
	// A connection that lasted this long starts the backoff afresh.
	stableAfter = 5 * time.Minute
	// Discord resets the token of a bot that identifies 1,000 times in a day.
	// The longest pause allows about 720, and the last few are never spent.
	maxReconnectPause = 2 * time.Minute
	identifyReserve   = 10
	// After this many failures in a row to resume, the session is given up.
	maxResumeFailures = 3
)

// session is what outlives a connection and lets the next one resume.
type session struct {
	id        string
	resumeURL string
	sequence  int64
	failures  int
}

// Listen stays connected to the gateway and feeds handlers. It returns, once
// they have all finished, nil when ctx ends, or else an error that wraps
// [ErrBadToken], [ErrMissingIntent] or [ErrUnsupported].
//
// It does not go through discordgo's Session.Open, which can deadlock, hides
// close codes, and can panic in a goroutine that no caller can guard.
func (c *Client) Listen(ctx context.Context, intents Intents, handlers Handlers) error {
	events := &dispatcher{handlers: handlers, logger: c.logger, backlogs: map[ID][]Event{}}
	defer events.running.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	events.running.Go(func() { events.relayWakes(ctx) })

	pauses := &backoff.ExponentialBackOff{
		InitialInterval: 250 * time.Millisecond, MaxInterval: maxReconnectPause, Multiplier: 2, RandomizationFactor: 0.2,
	}
	current := new(session)
	for {
		started := c.clock.Now()
		err := c.connect(ctx, &connection{client: c, intents: intents, session: current, events: events})
		if ctx.Err() != nil {
			break
		}
		if fatal := fatalCause(err); fatal != nil {
			return fatal
		}
		if current.failures++; current.failures > maxResumeFailures || websocket.IsCloseError(err, 4003, 4007, 4009) {
			*current = session{}
		}
		if c.clock.Since(started) >= stableAfter {
			pauses.Reset()
		}
		pause := max(pauses.NextBackOff(), RetryAfter(err))
		c.logger.Warn("lost Discord's gateway, reconnecting", "in", pause.Round(time.Millisecond), "cause", err)
		if sleep(ctx, c.clock, pause) != nil {
			break
		}
	}
	return nil
}

// Latency reports whether the gateway is connected, and the round trip of the last
// heartbeat, which is 0 until one has been answered.
func (c *Client) Latency() (latency time.Duration, connected bool) {
	return time.Duration(c.latency.Load()), c.connected.Load()
}

// Ping asks Discord's API for something that always exists.
func (c *Client) Ping(ctx context.Context) error { return c.do(ctx, get("/users/@me")) }

// connect runs one connection to its end.
func (c *Client) connect(ctx context.Context, conn *connection) error {
	if conn.session.resumeURL != "" {
		return conn.run(ctx, conn.session.resumeURL)
	}
	gateway, err := fetch[discordgo.GatewayBotResponse](ctx, c, get("/gateway/bot"))
	if err != nil {
		return err
	}
	if limit := gateway.SessionStartLimit; limit.Total > 0 && limit.Remaining <= identifyReserve {
		pause := time.Duration(limit.ResetAfter) * time.Millisecond
		c.logger.Error("the bot has connected too often today: waiting, or Discord would reset its token", "for", pause)
		if err := sleep(ctx, c.clock, pause); err != nil {
			return err
		}
	}
	return conn.run(ctx, gateway.URL)
}

// fatalCause explains err if reconnecting is pointless, and is nil otherwise.
func fatalCause(err error) error {
	switch {
	case KindOf(err) == BadToken, websocket.IsCloseError(err, 4004):
		return ErrBadToken
	case websocket.IsCloseError(err, 4014):
		return ErrMissingIntent
	case websocket.IsCloseError(err, 4011):
		return fmt.Errorf("%w: the bot is in too many guilds for one connection: raise --shards", ErrUnsupported)
	case websocket.IsCloseError(err, 4010, 4012, 4013):
		return fmt.Errorf("%w: %w", ErrUnsupported, err)
	}
	return nil
}
