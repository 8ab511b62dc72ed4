package stack

import (
	"errors"
	"os"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/postgres"
)

// cluster is shared by the tests of one process.
var cluster = sync.OnceValues(postgres.Open)

// Need skips a test that lacks something, and says what. In CI it fails the test instead.
func Need(t testing.TB, missing error) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatal(missing)
	}
	t.Skip(missing)
}

// PostgresURL creates an empty database, which is dropped when the test ends.
func PostgresURL(t testing.TB) string {
	t.Helper()
	server, err := cluster()
	if errors.Is(err, postgres.ErrMissing) {
		Need(t, err)
	}
	require.NoError(t, err)
	address, drop, err := server.CreateDatabase()
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, drop()) })
	return address
}
