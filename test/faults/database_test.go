package faults

import (
	"errors"
	"net/http"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/postgres"
	"ruche/test/stack"
)

func TestPostgresCrashesAndComesBack(t *testing.T) {
	t.Parallel()
	cluster, err := postgres.Start()
	if errors.Is(err, postgres.ErrMissing) {
		stack.Need(t, err)
	}
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, cluster.Close()) })
	address, _, err := cluster.CreateDatabase()
	require.NoError(t, err)
	s := newSite(t, postgresAt(address), 2, 1)
	g := s.guilds[0]

	wait := s.strike(dice(t), func() { require.NoError(t, cluster.Crash()) })
	assert.Equal(t, http.StatusOK, g.reader.Get("/healthz").Status)
	assert.Equal(t, http.StatusServiceUnavailable, g.reader.Get("/readyz").Status)
	assert.Equal(t, "INTERNAL", g.reader.Code(`{ botStatus { state } }`, nil))
	// Neither a bot that reconnects nor one that starts may take this for a refusal of its token.
	until(t, "the bot to try again", func() bool {
		return strings.Count(s.bots[0].printed(), "lost the Ruche server's stream") > 2 || !s.bots[0].running()
	})
	require.True(t, s.bots[0].running())
	s.bots[0].terminate(t)
	s.startBot(0)
	until(t, "the bot to wait", func() bool { return strings.Contains(s.bots[0].printed(), "waiting for") || !s.bots[0].running() })
	require.NoError(t, cluster.Recover())
	wait()

	for i := range s.servers { // Each broken connection of a pool may fail one request.
		until(t, "the server to answer", func() bool { return s.through(i, g.reader).Get("/readyz").Status == http.StatusOK })
	}
	s.load()()
	s.check()
}

func TestAFullDiskRefusesWritesUntilThereIsRoom(t *testing.T) {
	t.Parallel()
	prlimit, err := exec.LookPath("prlimit")
	if err != nil {
		stack.Need(t, err)
	}
	s := newSite(t, sqlite(t), 1, 1)
	g := s.guilds[0]
	limitFiles := func(bytes string) {
		output, err := exec.Command(prlimit, "--pid", strconv.Itoa(s.servers[0].cmd.Process.Pid), "--fsize="+bytes+":").CombinedOutput()
		require.NoError(t, err, "%s", output)
	}
	s.load()()

	wait := s.strike(dice(t), func() { limitFiles("1") })
	for range 3 {
		refusal := g.as(g.author).Try(share, g.draft("refused")).Refusal()
		assert.Equal(t, "INTERNAL", refusal.Code)
		assert.NotContains(t, refusal.Message, "I/O")
		assert.GreaterOrEqual(t, len(g.all("resources", "title")), writers, "reads go on")
	}
	limitFiles("unlimited")
	wait()

	s.load()()
	s.check()
}
