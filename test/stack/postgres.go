package stack

import (
	"bufio"
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// postgresVariable may hold the URL of a server on which the tests can create databases.
const postgresVariable = "RUCHE_TEST_POSTGRES"

var errNoPostgres = errors.New("PostgreSQL is not installed: install it, or set " + postgresVariable + " to the URL of a server")

// cluster is shared by the tests of one process.
var cluster = sync.OnceValues(func() (*postgres, error) {
	if address := os.Getenv(postgresVariable); address != "" {
		return &postgres{url: address}, nil
	}
	return startPostgres()
})

type postgres struct {
	url string
	// lifeline keeps a throwaway cluster up. It closes when the process ends, however it ends.
	lifeline io.Closer
}

// Need skips a test that lacks something, and says what. In CI it fails the test instead.
func Need(t testing.TB, missing error) {
	t.Helper()
	if missing == nil {
		return
	}
	if os.Getenv("CI") != "" {
		t.Fatal(missing)
	}
	t.Skip(missing)
}

// PostgresURL creates an empty database, which is dropped when the test ends.
func PostgresURL(t testing.TB) string {
	t.Helper()
	server, err := cluster()
	if errors.Is(err, errNoPostgres) {
		Need(t, err)
	}
	require.NoError(t, err)
	address, err := url.Parse(server.url)
	require.NoError(t, err)

	name := "ruche_test_" + strings.ToLower(rand.Text())
	require.NoError(t, server.exec("CREATE DATABASE "+name))
	t.Cleanup(func() { assert.NoError(t, server.exec("DROP DATABASE "+name+" WITH (FORCE)")) })
	address.Path = name
	return address.String()
}

func (p *postgres) exec(statement string) error {
	db, err := sql.Open("postgres", p.url)
	if err != nil {
		return err
	}
	defer db.Close()
	_, err = db.Exec(statement)
	return err
}

// throwaway runs a cluster until its standard input closes, then removes it. $1 is the folder of the programs, and
// $2 the port.
const throwaway = `
trap '' INT PIPE
dir=$(mktemp -d) && cd "$dir" || exit
if "$1/initdb" -D data -U ruche -A trust -E UTF8 --no-locale --no-sync >log 2>&1 &&
	"$1/pg_ctl" -D data -l log -w start -o "-p $2 -h 127.0.0.1 -k '' -c fsync=off -c max_connections=300" >/dev/null 2>&1
then
	echo ready
	read -r _
	"$1/pg_ctl" -D data -m immediate -w stop >/dev/null 2>&1
else
	cat log
fi
rm -rf "$dir"`

func startPostgres() (*postgres, error) {
	programs, err := findPostgres()
	if err != nil {
		return nil, err
	}
	port, err := freePort()
	if err != nil {
		return nil, err
	}
	args := []string{"sh", "-c", throwaway, "sh", programs, port}
	if os.Geteuid() == 0 { // PostgreSQL refuses to run as root
		args = append([]string{"setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups", "env", "-u", "TMPDIR"}, args...)
	}
	script := exec.Command(args[0], args[1:]...)
	script.Dir = "/"
	lifeline, inErr := script.StdinPipe()
	output, outErr := script.StdoutPipe()
	if err := errors.Join(inErr, outErr, script.Start()); err != nil {
		return nil, err
	}
	lines := bufio.NewReader(output)
	if first, _ := lines.ReadString('\n'); first != "ready\n" {
		rest, _ := io.ReadAll(lines)
		return nil, fmt.Errorf("PostgreSQL did not start: %s%s", first, rest)
	}
	return &postgres{url: "postgres://ruche@127.0.0.1:" + port + "/postgres?sslmode=disable", lifeline: lifeline}, nil
}

// findPostgres returns the folder of initdb, which Debian keeps off the PATH.
func findPostgres() (string, error) {
	if path, err := exec.LookPath("initdb"); err == nil {
		return filepath.Dir(path), nil
	}
	if paths, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb"); len(paths) > 0 {
		return filepath.Dir(paths[len(paths)-1]), nil
	}
	return "", errNoPostgres
}

func freePort() (string, error) {
	probe, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	defer probe.Close()
	return strconv.Itoa(probe.Addr().(*net.TCPAddr).Port), nil
}
