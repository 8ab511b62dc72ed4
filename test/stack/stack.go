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

	"ruche/ent/token"
	"ruche/graph"
	"ruche/server"
	"ruche/server/auth"
	"ruche/server/store"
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
}

// Option changes how the server is configured.
type Option func(testing.TB, *store.Config)

// WithClock replaces the real clock.
func WithClock(clock clockwork.Clock) Option {
	return func(_ testing.TB, config *store.Config) { config.Clock = clock }
}

// WithRateLimit turns the rate limit on.
func WithRateLimit(perMinute int) Option {
	return func(_ testing.TB, config *store.Config) { config.RateLimit = perMinute }
}

// OnPostgres replaces SQLite. The test is skipped when there is no PostgreSQL to be had.
func OnPostgres(t testing.TB, config *store.Config) { config.URL = PostgresURL(t) }

// New starts a server, on SQLite unless an option says otherwise.
func New(t testing.TB, options ...Option) *Stack {
	t.Helper()
	config := store.Config{Dir: t.TempDir(), Clock: clockwork.NewRealClock()}
	for _, option := range options {
		option(t, &config)
	}
	s := start(t, config)
	s.Token = s.NewToken(auth.Grant{Scope: token.ScopeBot})
	return s
}

// OnBoth runs a test once for each database, side by side. The test gives the option to New.
func OnBoth(t *testing.T, test func(t *testing.T, database Option)) {
	t.Parallel()
	for name, database := range map[string]Option{"sqlite": func(testing.TB, *store.Config) {}, "postgres": OnPostgres} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, database)
		})
	}
}

// Twin starts a second server on the same database.
func (s *Stack) Twin() *Stack {
	twin := start(s.t, s.Config)
	twin.Token = s.Token
	return twin
}

func start(t testing.TB, config store.Config) *Stack {
	s := &Stack{Config: config, t: t, address: "127.0.0.1:0", stop: func() {}}
	t.Cleanup(s.Stop)
	s.Start()
	return s
}

// Start starts a server that was stopped, on the same data and address.
func (s *Stack) Start() {
	s.t.Helper()
	domain, err := server.Open(s.t.Context(), s.Config)
	require.NoError(s.t, err)
	listener, err := net.Listen("tcp", s.address)
	require.NoError(s.t, err)
	s.Domain, s.address = domain, listener.Addr().String()
	s.URL = "http://" + s.address

	ctx, cancel := context.WithCancel(context.Background())
	logger, served := slog.New(slog.NewTextHandler(s.t.Output(), nil)), make(chan error)
	go func(url string) { served <- graph.Serve(ctx, listener, domain, url, logger) }(s.URL)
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
