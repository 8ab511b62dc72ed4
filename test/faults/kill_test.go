package faults

import (
	"cmp"
	"context"
	"math/rand/v2"
	"os"
	"strconv"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discordsim/simtest"
	"ruche/test/stack"
)

func setting(t *testing.T, name, fallback string) int {
	value, err := strconv.Atoi(cmp.Or(os.Getenv(name), fallback))
	require.NoError(t, err, name)
	return value
}

func dice(t *testing.T) *rand.Rand {
	return rand.New(rand.NewPCG(uint64(setting(t, "RUCHE_TEST_SEED", "1")), uint64(len(t.Name()))))
}

// strike does harm at a random moment of a round of load, counted in requests so that it falls
// in the round on any machine. The function that it returns waits for the end of the round.
func (s *site) strike(random *rand.Rand, harm func()) (wait func()) {
	s.t.Helper()
	ctx, cancel := context.WithTimeout(s.t.Context(), patience)
	defer cancel()
	if random.IntN(2) == 0 {
		// Just as Discord has acted, before the server hears of it. Each writer causes at least four of these.
		made := func() int { return len(s.sim.Requests(createPost, sendMessage)) }
		target := made() + 1 + random.IntN(4*writers)
		wait = s.load()
		require.NoError(s.t, s.sim.Wait(ctx, func() bool { return made() >= target }))
	} else {
		// While a server works on a request.
		var left atomic.Int64
		left.Store(1 + random.Int64N(8*writers))
		reached, delay := make(chan struct{}), time.Duration(random.Int64N(int64(10*time.Millisecond)))
		s.onCall.Store(new(func() {
			if left.Add(-1) == 0 {
				time.AfterFunc(delay, func() { close(reached) })
			}
		}))
		wait = s.load()
		select {
		case <-reached:
		case <-ctx.Done():
			s.t.Fatal("the load made too few requests")
		}
	}
	harm()
	return wait
}

// killInTurn kills a server, then a bot, and so on, and starts each again. Two tests share RUCHE_TEST_KILLS.
func (s *site) killInTurn() {
	random, kills := dice(s.t), setting(s.t, "RUCHE_TEST_KILLS", "8")/2
	for kill := range kills {
		victims, start := s.servers, s.startServer
		if kill%2 == 1 {
			victims, start = s.bots, s.startBot
		}
		i := kill / 2 % len(victims)
		wait := s.strike(random, func() {
			require.True(s.t, victims[i].running())
			victims[i].kill()
		})
		start(i)
		wait()
	}
	s.t.Logf("%d kills, %d acknowledged writes", kills, kills*len(s.guilds)*writers*4)
}

func TestKillingTheServerOrTheBotLosesNothing(t *testing.T) {
	t.Parallel()
	s := newSite(t, sqlite(t), 1, 1)
	s.killInTurn()
	s.check()
}

func TestThreeServersAndTwoShards(t *testing.T) {
	t.Parallel()
	s := newSite(t, postgresAt(stack.PostgresURL(t)), 3, 2)
	assert.Len(t, s.sim.Requests("PUT /applications/*/commands"), 1, "the commands are registered once")
	for _, g := range s.guilds {
		command, err := g.voter.Run(g.log, "help", nil)
		require.NoError(t, err)
		simtest.Wait(t, s.sim, func() bool { return len(s.sim.Requests("POST /interactions/"+command.ID+"/*/callback")) > 0 })
	}
	first, second := s.guilds[0], s.guilds[1]
	watchers := []*stack.Socket{subscribe(t, s.through(1, first.reader)), subscribe(t, s.through(2, first.reader))}
	s.through(0, first.as(first.author)).With("Idempotency-Key", "share"+mark(1, 0)).Call(share, first.draft(mark(1, 0)))
	for _, watcher := range watchers {
		awaitShare(t, watcher)
	}

	s.killInTurn()

	// A shard that is off holds up its own guild alone, and nobody else takes its work.
	second.settle()
	s.bots[1].kill()
	posts := len(s.sim.Posts(second.forum))
	s.load()()
	first.settle()
	assert.Len(t, s.sim.Posts(second.forum), posts)
	s.startBot(1)

	s.check()
	assert.Len(t, s.sim.Requests("POST /interactions/*/*/callback"), len(s.guilds), "one shard answers a command")
}

// subscribe follows the live figures, and returns once the first have come.
func subscribe(t *testing.T, client stack.Client) *stack.Socket {
	socket, err := client.Connect()
	require.NoError(t, err)
	socket.Start("Stats", nil)
	require.Empty(t, socket.Next().Refusal().Code)
	return socket
}

func awaitShare(t *testing.T, socket *stack.Socket) {
	until(t, "the share to reach a subscriber", func() bool { return socket.Next().Value().Get("resourcesShared").Int() > 0 })
}

func TestSIGTERMDrainsWithinTenSeconds(t *testing.T) {
	t.Parallel()
	s := newSite(t, sqlite(t), 1, 1)
	for range 20 { // They never read again.
		subscribe(t, s.through(0, s.guilds[0].reader))
	}
	random := dice(t)
	wait := s.strike(random, func() { s.servers[0].terminate(t) })
	s.startServer(0)
	wait()
	wait = s.strike(random, func() { s.bots[0].terminate(t) })
	s.startBot(0)
	wait()
	s.check()
}
