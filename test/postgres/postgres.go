// Package postgres provides PostgreSQL to tests: the server named in the environment, or else a throwaway cluster.
package postgres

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

	_ "github.com/lib/pq" // the driver
)

// variable may hold the URL of a server on which the tests can create databases.
const variable = "RUCHE_TEST_POSTGRES"

// ErrMissing reports a machine that has no PostgreSQL.
var ErrMissing = errors.New("PostgreSQL is not installed: install it, or set " + variable + " to the URL of a server")

// Server is a PostgreSQL server. A throwaway one lasts as long as the value is in use, and no longer than the process.
type Server struct {
	url      string
	lifeline io.WriteCloser
	answers  *bufio.Reader
}

// Open returns the server named in the environment, or else starts one.
func Open() (*Server, error) {
	if address := os.Getenv(variable); address != "" {
		return &Server{url: address}, nil
	}
	return Start()
}

// Crash stops a throwaway cluster with no checkpoint and no goodbye, as a crash would.
func (s *Server) Crash() error { return s.order("down") }

// Recover starts it again, on the same data and port.
func (s *Server) Recover() error { return s.order("up") }

// Close removes a throwaway cluster, and waits until it is gone.
func (s *Server) Close() error {
	err := s.lifeline.Close()
	_, _ = io.Copy(io.Discard, s.answers)
	return err
}

func (s *Server) order(word string) error {
	if _, err := fmt.Fprintln(s.lifeline, word); err != nil {
		return err
	}
	if answer, _ := s.answers.ReadString('\n'); answer != "done\n" {
		return fmt.Errorf("PostgreSQL did not go %s: %s", word, answer)
	}
	return nil
}

// CreateDatabase makes an empty database, and returns its URL and the function that drops it.
func (s *Server) CreateDatabase() (address string, drop func() error, err error) {
	parsed, err := url.Parse(s.url)
	if err != nil {
		return "", nil, err
	}
	name := "ruche_test_" + strings.ToLower(rand.Text())
	parsed.Path = name
	return parsed.String(), func() error { return s.exec("DROP DATABASE " + name + " WITH (FORCE)") }, s.exec("CREATE DATABASE " + name)
}

func (s *Server) exec(statement string) error {
	db, err := sql.Open("postgres", s.url)
	if err != nil {
		return err
	}
	defer db.Close()
	_, err = db.Exec(statement)
	return err
}

// throwaway runs a cluster until its standard input closes, then removes it. $1 is the folder of the programs, and
// $2 the port. Each line of its input is an order: up or down.
const throwaway = `
trap '' INT PIPE
dir=$(mktemp -d) && cd "$dir" || exit
up() { "$1/pg_ctl" -D data -l log -w start -o "-p $2 -h 127.0.0.1 -k '' -c fsync=off -c max_connections=300" >/dev/null 2>&1; }
down() { "$1/pg_ctl" -D data -m immediate -w stop >/dev/null 2>&1; }
if "$1/initdb" -D data -U ruche -A trust -E UTF8 --no-locale --no-sync >log 2>&1 && up "$@"
then
	echo ready
	while read -r order; do
		if "$order" "$@"; then echo done; else tail -n 1 log; fi
	done
	down "$@"
else
	cat log
fi
rm -rf "$dir"`

// Start starts a throwaway cluster, whatever the environment names.
func Start() (*Server, error) {
	programs, err := findPrograms()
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
	return &Server{url: "postgres://ruche@127.0.0.1:" + port + "/postgres?sslmode=disable", lifeline: lifeline, answers: lines}, nil
}

// findPrograms returns the folder of initdb, which Debian keeps off the PATH.
func findPrograms() (string, error) {
	if path, err := exec.LookPath("initdb"); err == nil {
		return filepath.Dir(path), nil
	}
	if paths, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb"); len(paths) > 0 {
		return filepath.Dir(paths[len(paths)-1]), nil
	}
	return "", ErrMissing
}

func freePort() (string, error) {
	probe, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	defer probe.Close()
	return strconv.Itoa(probe.Addr().(*net.TCPAddr).Port), nil
}
