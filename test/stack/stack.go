// Package stack starts a real server for a test, on a database of its own, and calls it as a client would.
package stack

import (
	"context"
	"log/slog"
	"net"
	"testing"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/ent"
	"ruche/ent/hook"
	"ruche/ent/token"
	"ruche/graph"
	"ruche/server"
	"ruche/server/auth"
	"ruche/server/mail"
	"ruche/server/settings"
	"ruche/server/store"
	"ruche/server/web"
)

// Stack is a running server. It stops when the test ends.
type Stack struct {
	// URL is its origin. It stays the same across a restart.
	URL string
	// Token is a bot token.
	Token  string
	Domain *server.Domain
	Config store.Config

	t       testing.TB
	address string
	stop    func()
	hooks   []ent.Hook
	relay   *mail.Relay
	oauth   *web.OAuth
}

// Option changes how the server is configured.
type Option func(*Stack)

// WithClock replaces the real clock.
func WithClock(clock clockwork.Clock) Option { return func(s *Stack) { s.Config.Clock = clock } }

// WithRateLimit turns the rate limit on.
func WithRateLimit(perMinute int) Option { return func(s *Stack) { s.Config.RateLimit = perMinute } }

// WithOAuth lets people sign in with a simulated Discord.
func WithOAuth(oauth web.OAuth) Option { return func(s *Stack) { s.oauth = &oauth } }

// WithMail sends e-mail through an SMTP server.
func WithMail(relay *mail.Relay) Option { return func(s *Stack) { s.relay = relay } }

// WithHook runs around everything that the server writes.
func WithHook(around ent.Hook) Option { return func(s *Stack) { s.hooks = append(s.hooks, around) } }

// OnPostgres replaces SQLite. The test is skipped when there is no PostgreSQL to be had.
func OnPostgres(s *Stack) { s.Config.URL = PostgresURL(s.t) }

// WithoutGoals starts each community with its quests, badges and activity bonus disabled, for a test of something
// else that asserts XP or counts notices. Levels then cost too much to be offered.
func WithoutGoals(s *Stack) { WithHook(hook.On(disableGoals, ent.OpCreate))(s) }

func disableGoals(next ent.Mutator) ent.Mutator {
	return ent.MutateFunc(func(ctx context.Context, created ent.Mutation) (ent.Value, error) {
		switch created := created.(type) {
		case *ent.GoalMutation:
			_, byAdmin := created.Since()
			created.SetEnabled(byAdmin)
		case *ent.CommunityMutation:
			created.SetSettings(map[string]int{string(settings.LevelCost): 100_000})
		}
		return next.Mutate(ctx, created)
	})
}

// New starts a server, on SQLite unless an option says otherwise.
func New(t testing.TB, options ...Option) *Stack {
	t.Helper()
	s := &Stack{Config: store.Config{Dir: t.TempDir(), Clock: clockwork.NewRealClock()}, t: t}
	for _, option := range options {
		option(s)
	}
	s.launch()
	s.Token = s.NewToken(auth.Grant{Scope: token.ScopeBot})
	return s
}

// OnBoth runs a test once for each database, side by side. The test gives the option to New.
func OnBoth(t *testing.T, test func(t *testing.T, database Option)) {
	t.Parallel()
	for name, database := range map[string]Option{"sqlite": func(*Stack) {}, "postgres": OnPostgres} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, database)
		})
	}
}

// Twin starts a second server on the same database.
func (s *Stack) Twin() *Stack {
	twin := *s
	twin.launch()
	return &twin
}

func (s *Stack) launch() {
	s.address, s.stop = "127.0.0.1:0", func() {}
	s.t.Cleanup(s.Stop)
	s.Start()
}

// Start starts a server that was stopped, on the same data and address.
func (s *Stack) Start() {
	s.t.Helper()
	domain, err := server.Open(s.t.Context(), s.Config)
	require.NoError(s.t, err)
	domain.SendMailThrough(s.relay)
	domain.Store.Use(s.hooks...)
	listener, err := net.Listen("tcp", s.address)
	require.NoError(s.t, err)
	s.Domain, s.address = domain, listener.Addr().String()
	s.URL = "http://" + s.address

	ctx, cancel := context.WithCancel(context.Background())
	logger, served := slog.New(slog.NewTextHandler(s.t.Output(), nil)), make(chan error)
	site := web.Site{PublicURL: s.URL, OAuth: s.oauth, BehindProxy: true}
	go func() { served <- graph.Serve(ctx, listener, domain, site, logger) }()
	s.stop = func() {
		cancel()
		assert.NoError(s.t, <-served)
		assert.NoError(s.t, domain.Store.Close())
	}
}

// Stop stops the server and closes its database.
func (s *Stack) Stop() {
	s.stop()
	s.stop = func() {}
}

// NewToken creates a token, as the operator would.
func (s *Stack) NewToken(grant auth.Grant) string {
	s.t.Helper()
	secret, _, err := auth.CreateToken(s.t.Context(), s.Domain.Store.Operator(), grant, s.Domain.Store.Now())
	require.NoError(s.t, err)
	return secret
}
