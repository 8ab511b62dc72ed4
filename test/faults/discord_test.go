package faults

import (
	"context"
	"log/slog"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"

	"ruche/bot"
	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
	"ruche/test/stack"
)

const (
	createPost  = "POST /channels/*/threads"
	sendMessage = "POST /channels/*/messages"
)

func TestAFlakyDiscordOnlyDelaysActions(t *testing.T) {
	t.Parallel()
	s := newSite(t, sqlite(t), 1, 1)
	for _, route := range []string{createPost, sendMessage, "PATCH /channels/*/messages/*", "PATCH /guilds/*/members/*"} {
		s.sim.Inject(route, 1, discordsim.LostReply())
		s.sim.Inject(route, 2, discordsim.RateLimited(50*time.Millisecond))
		s.sim.Inject(route, 1, discordsim.ServerError(502))
	}
	s.sim.Inject(createPost, 1, discordsim.CloudflareLimited(time.Second))
	random := dice(t)
	for _, drop := range []func(){func() { s.sim.Disconnect(0) }, s.sim.InvalidateSession} {
		s.strike(random, drop)()
	}
	s.check()
}

// newClockedSite runs the server and the bot in this process, since the binary's clock can't be moved.
// The server and Discord share a clock that stands still.
func newClockedSite(t *testing.T) (*site, *guild, *clockwork.FakeClock) {
	t.Parallel()
	clock := clockwork.NewFakeClockAt(time.Now())
	server := stack.New(t, stack.WithClock(clock))
	s := &site{t: t, database: []string{"--data", server.Config.Dir}, front: server, sim: simtest.Start(t, discordsim.Options{Clock: clock})}
	g := s.addGuild(0, 1)
	var running sync.WaitGroup
	ctx, cancel := context.WithCancel(t.Context())
	running.Go(func() {
		assert.NoError(t, bot.Run(ctx, bot.Config{
			ServerURL: server.URL, ServerToken: server.Token, DiscordURL: s.sim.URL(), DiscordToken: s.sim.Token(), Unpaced: true,
			Lease:  15 * time.Minute, // longer than any one move of the clock
			Logger: slog.New(slog.NewTextHandler(t.Output(), nil)),
		}))
	})
	t.Cleanup(func() {
		cancel()
		running.Wait()
	})
	g.setUp()
	return s, g, clock
}

// pass moves the clock once no action runs, so that no lease runs out under the bot.
func (g *guild) pass(clock *clockwork.FakeClock, duration time.Duration) {
	until(g.site.t, "the bot to rest", func() bool { return count(g.actions(), "RUNNING") == 0 })
	clock.Advance(duration)
}

// catchUp lets delays run out until the outbox is empty.
func (g *guild) catchUp(clock *clockwork.FakeClock) {
	until(g.site.t, "the bot to catch up", func() bool {
		g.pass(clock, 10*time.Second)
		return count(g.actions(), "PENDING") == 0
	})
}

func TestDiscordIsGoneForAnHour(t *testing.T) {
	s, g, clock := newClockedSite(t)
	var lifts []func()
	for depth := range 7 {
		lifts = append(lifts, s.sim.Inject("* /*"+strings.Repeat("/*", depth), discordsim.Always, discordsim.ServerError(503)))
	}
	s.sim.Disconnect(4009)
	s.load()()
	until(t, "the bot to notice", func() bool { return count(g.actions(), "no call to Discord gets through") > 0 })
	for range 12 {
		g.pass(clock, 5*time.Minute)
	}
	s.load()()
	for _, action := range g.actions() {
		assert.LessOrEqual(t, action.Get("attempt").Int(), int64(2), "it waits on the server: %s", action)
	}

	for _, lift := range lifts {
		lift()
	}
	g.catchUp(clock)
	s.check()
}

func TestAMessageIsNotSentAgainOnceDiscordHasForgottenItsNonce(t *testing.T) {
	s, g, clock := newClockedSite(t)
	channels := []string{g.log, g.payees[0].DMChannelID(), g.culprits[0].DMChannelID()}
	for _, channel := range channels {
		s.sim.Inject("POST /channels/"+channel+"/messages", 1, discordsim.LostReply())
	}
	s.load()()
	until(t, "the replies to be lost", func() bool { return count(g.actions(), "/messages") >= 2 })
	g.pass(clock, 5*time.Minute)
	g.catchUp(clock)
	s.check()
}

func TestAnHourOfFailuresHoldsUpNobodyElse(t *testing.T) {
	s, g, clock := newClockedSite(t)
	unlucky := g.CreateMember("unlucky", g.role)
	route := "POST /channels/" + unlucky.DMChannelID() + "/messages"
	lift := s.sim.Inject(route, discordsim.Always, discordsim.ServerError(500))
	until(t, "the server to know the member", func() bool {
		return g.as(g.owner).Code(pay, vars{"to": unlucky.ID, "mark": "patience"}) == ""
	})
	s.load()()
	until(t, "the others to be served", func() bool {
		g.pass(clock, time.Second)
		return len(g.actions()) == 1
	})
	assert.Len(t, s.sim.Posts(g.forum), writers)

	for range 12 {
		g.pass(clock, 0)
		tries := len(s.sim.Requests(route))
		clock.Advance(5 * time.Minute)
		simtest.Wait(t, s.sim, func() bool { return len(s.sim.Requests(route)) > tries })
	}
	lift()
	g.pass(clock, 5*time.Minute)
	g.catchUp(clock)
	s.check()
	assert.Equal(t, 1, count(texts(unlucky.DMs()), "patience"))
}
