package test

import (
	"context"
	"encoding/json"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/Khan/genqlient/graphql"
	"github.com/stretchr/testify/require"

	"ruche/bot"
	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
	"ruche/test/stack"
)

// world is a real server, the real bot and a simulated Discord, with one guild
// that has invited the bot and set nothing up yet.
type world struct {
	t      *testing.T
	ctx    context.Context
	server *stack.Stack
	sim    *discordsim.Sim
	guild  *discordsim.Guild
	owner  *discordsim.Person
	// general is the ID of a text channel that everyone can use.
	general string
	// api speaks to the guild's community as the bot, which reads like an admin.
	api api.Client

	// The bot reaches the server through relay, which tells eventually of each
	// call and, while serverDown is set, answers as a proxy with no server does.
	relay      *httptest.Server
	serverDown atomic.Bool
	turnedAway atomic.Int32
	// calls counts the requests that were relayed.
	calls   atomic.Int32
	changed chan struct{}
	stopBot func()
}

// newWorld starts a world whose bot is ready, and that has no quests or badges to
// add to what a test counts. Tests that use one run in parallel.
func newWorld(t *testing.T) *world {
	w := newWorldWithoutBot(t, discordsim.Options{})
	w.startBot()
	return w
}

func newWorldWithoutBot(t *testing.T, options discordsim.Options) *world {
	t.Parallel()
	return worldAround(t, stack.New(t, stack.WithoutGoals), options)
}

// inBothWorlds runs a test in a new world on SQLite, and in one on PostgreSQL.
func inBothWorlds(t *testing.T, test func(t *testing.T, w *world), options ...stack.Option) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		w := worldAround(t, stack.New(t, append([]stack.Option{database}, options...)...), discordsim.Options{})
		w.startBot()
		test(t, w)
	})
}

func worldAround(t *testing.T, server *stack.Stack, options discordsim.Options) *world {
	w := &world{t: t, ctx: t.Context(), server: server, sim: simtest.Start(t, options), changed: make(chan struct{}, 1)}
	w.owner = w.sim.CreateUser("owner")
	w.guild = w.sim.CreateGuild("La Ruche", w.owner)
	w.guild.InviteBot(discordsim.BotPermissions)
	w.guild.OpenCommands(true) // so that a command reaches the server, which decides who may use it
	w.general = w.guild.CreateText("general").ID
	w.api = api.NewClient(w.server.URL, w.server.Token, nil).In(w.guild.ID)

	target := must(url.Parse(w.server.URL))(t)
	proxy := httputil.NewSingleHostReverseProxy(target)
	proxy.ErrorLog = slog.NewLogLogger(slog.DiscardHandler, slog.LevelError)
	w.relay = httptest.NewServer(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		defer w.noteChange()
		if w.serverDown.Load() {
			w.turnedAway.Add(1)
			rw.WriteHeader(http.StatusBadGateway)
			return
		}
		w.calls.Add(1)
		proxy.ServeHTTP(rw, r)
	}))
	t.Cleanup(w.relay.Close)

	var watching sync.WaitGroup
	watching.Go(func() { _ = w.sim.Wait(w.ctx, func() bool { w.noteChange(); return false }) })
	t.Cleanup(watching.Wait)
	return w
}

// must unwraps a result, and fails the test on an error: must(call())(t).
func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		require.NoError(t, err)
		return value
	}
}

func (w *world) botConfig() bot.Config {
	return bot.Config{
		ServerURL: w.relay.URL, ServerToken: w.server.Token,
		DiscordURL: w.sim.URL(), DiscordToken: w.sim.Token(), Unpaced: true,
		Logger: slog.New(slog.NewTextHandler(w.t.Output(), nil)),
	}
}

// startBot starts the bot, and waits until it has reconciled the guild. It runs
// until stopBot is called or the test ends.
func (w *world) startBot() {
	w.t.Helper()
	w.eventually(w.launchBot(w.botConfig()))
}

// launchBot starts the bot, and returns what tells whether it is ready.
func (w *world) launchBot(config bot.Config) (ready func() bool) {
	var isReady atomic.Bool
	config.Ready = func() {
		isReady.Store(true)
		w.noteChange()
	}
	ctx, cancel := context.WithCancel(w.ctx)
	var running sync.WaitGroup
	running.Go(func() {
		if err := bot.Run(ctx, config); err != nil {
			w.t.Errorf("the bot stopped: %v", err)
		}
	})
	w.stopBot = func() {
		cancel()
		running.Wait()
	}
	w.t.Cleanup(w.stopBot)
	return isReady.Load
}

func (w *world) noteChange() {
	select {
	case w.changed <- struct{}{}:
	default:
	}
}

// eventually waits until done reports true. It asks again after each change in
// Discord and each call from the bot to the server.
func (w *world) eventually(done func() bool) {
	w.t.Helper()
	patience := simtest.Context(w.t)
	for !done() {
		select {
		case <-w.changed:
		case <-patience.Done():
			w.t.Fatalf("waited in vain; the outbox holds %+v", w.actions())
		}
	}
}

// action is what the outbox says of an action that is not done.
type action struct{ Kind, State, Error string }

func (w *world) actions() []action {
	var data struct {
		Actions struct{ Edges []struct{ Node action } }
	}
	w.do(w.api, `{ actions(first: 100) { edges { node { kind state error } } } }`, nil, &data)
	var actions []action
	for _, edge := range data.Actions.Edges {
		actions = append(actions, edge.Node)
	}
	return actions
}

// settle waits until the bot has done, or given up on, all that the server asks.
func (w *world) settle() {
	w.t.Helper()
	w.givenUp()
}

// givenUp settles, and returns what is left at that instant. A moment later, the echo of the bot's own change may have
// asked for another look.
func (w *world) givenUp() (left []action) {
	w.t.Helper()
	w.eventually(func() bool {
		left = w.actions()
		return !slices.ContainsFunc(left, func(a action) bool { return a.State == "PENDING" || a.State == "RUNNING" })
	})
	return left
}

// as returns a client that acts for a person.
func (w *world) as(person *discordsim.Person) api.Client { return w.api.As(person.ID) }

// do runs an operation that the bot has no function for, into data unless it is nil.
func (w *world) do(client api.Client, operation string, variables map[string]any, data any) {
	w.t.Helper()
	if data == nil {
		data = new(json.RawMessage)
	}
	require.NoError(w.t, client.MakeRequest(w.ctx, &graphql.Request{Query: operation, Variables: variables}, &graphql.Response{Data: data}))
}

// member returns what the server holds about a person, all empty if nothing.
func (w *world) member(person *discordsim.Person) (member struct {
	Name string
	Rank api.Rank
	XP   int
}) {
	data := struct{ Member any }{&member}
	w.do(w.api, `query($id: Snowflake!) { member(discordID: $id) { name rank xp } }`, map[string]any{"id": person.ID}, &data)
	return member
}

// join adds a person to the guild, and waits until the server knows them.
func (w *world) join(name string, roleIDs ...string) *discordsim.Person {
	w.t.Helper()
	person := w.guild.CreateMember(name, roleIDs...)
	w.eventually(func() bool { return w.member(person).Name == name })
	return person
}

// awaitCommand waits until the guild has a command that comes with a village.
func (w *world) awaitCommand(name string) {
	w.t.Helper()
	w.eventually(func() bool {
		return slices.ContainsFunc(w.guild.Commands(), func(command discordsim.Command) bool { return command.Name == name })
	})
}
