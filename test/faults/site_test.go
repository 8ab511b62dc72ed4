package faults

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
	"ruche/test/stack"
)

// site is an installation: servers behind a proxy, bots, and a simulated Discord with a guild for each shard.
type site struct {
	t *testing.T
	// database holds the flags that name it.
	database []string
	sim      *discordsim.Sim
	// front has only the URL and the token by which the servers are reached.
	front         *stack.Stack
	servers, bots []*process
	guilds        []*guild

	// calls counts the requests to the proxy, and onCall is told of each.
	calls  atomic.Int64
	onCall atomic.Pointer[func()]
	mu     sync.Mutex
	// upstream are the servers that the proxy takes in turn.
	upstream []*url.URL
}

func sqlite(t *testing.T) []string { return []string{"--data", t.TempDir()} }

func postgresAt(address string) []string { return []string{"--database-url", address} }

func newSite(t *testing.T, database []string, servers, shards int) *site {
	s := &site{
		t: t, database: database, sim: simtest.Start(t, discordsim.Options{}),
		servers: make([]*process, servers), bots: make([]*process, shards), upstream: make([]*url.URL, servers),
	}
	proxy := httptest.NewServer(http.HandlerFunc(s.relay))
	t.Cleanup(proxy.Close)
	s.front = &stack.Stack{URL: proxy.URL, Token: s.ruche("token", "create", "--scope", "bot")}
	for i := range servers {
		s.startServer(i)
	}
	for i := range shards {
		s.addGuild(i, shards)
		s.startBot(i)
	}
	for _, g := range s.guilds {
		g.setUp()
	}
	return s
}

// relay is a load balancer with no health check and no retry: its clients meet every failure.
func (s *site) relay(w http.ResponseWriter, r *http.Request) {
	turn := int(s.calls.Add(1))
	if tell := s.onCall.Load(); tell != nil {
		(*tell)()
	}
	s.mu.Lock()
	server, target := s.servers[turn%len(s.servers)], s.upstream[turn%len(s.servers)]
	s.mu.Unlock()
	if !server.running() { // Its port may be another's by now.
		w.WriteHeader(http.StatusBadGateway)
		return
	}
	proxy := httputil.NewSingleHostReverseProxy(target)
	proxy.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) }
	proxy.ServeHTTP(w, r)
}

func (s *site) startServer(i int) {
	s.t.Helper()
	server := launch(s.t, command(nil, slices.Concat([]string{"serve", "--listen", "127.0.0.1:0", "--rate-limit", "0"}, s.database)...))
	until(s.t, "the server to listen", func() bool { return server.url() != "" || !server.running() })
	require.True(s.t, server.running())
	address := &url.URL{Scheme: "http", Host: strings.TrimPrefix(server.url(), "http://")}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.servers[i], s.upstream[i] = server, address
}

func (s *site) startBot(shard int) {
	s.bots[shard] = launch(s.t, command([]string{"RUCHE_TOKEN=" + s.front.Token, "DISCORD_TOKEN=" + s.sim.Token()},
		"bot", "--server", s.front.URL, "--discord-url", s.sim.URL(), "--lease", "5s",
		"--shard", strconv.Itoa(shard), "--shards", strconv.Itoa(len(s.bots))))
}

// through returns a client of one server, past the proxy.
func (s *site) through(server int, client stack.Client) stack.Client {
	return client.Via(&stack.Stack{URL: s.servers[server].url()})
}

// load has each guild do a round of work. The function that it returns waits until every write is acknowledged.
func (s *site) load() (wait func()) {
	var running sync.WaitGroup
	for _, g := range s.guilds {
		g.round(&running)
	}
	s.t.Cleanup(running.Wait)
	return running.Wait
}

// check ends every test.
func (s *site) check() {
	s.t.Helper()
	for _, p := range slices.Concat(s.servers, s.bots) {
		require.True(s.t, p.running(), "ruche %s ended by itself", p.cmd.Args[1])
	}
	for _, g := range s.guilds {
		g.check()
	}
	require.Equal(s.t, "Every total and counter matches the facts.", s.ruche("verify"))
}
