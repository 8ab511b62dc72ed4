package faults

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// patience is long enough for a busy machine; a passing test never spends it.
const patience = 90 * time.Second

// binary is the path of ruche: RUCHE_BINARY, or else a build of this tree.
var binary = os.Getenv("RUCHE_BINARY")

func TestMain(m *testing.M) {
	// These tests mostly wait for leases to end, so more of them run at once than there are cores.
	if err := flag.Set("test.parallel", "9"); err != nil {
		panic(err)
	}
	if binary == "" {
		dir, err := os.MkdirTemp("", "ruche-faults")
		if err != nil {
			panic(err)
		}
		defer os.RemoveAll(dir)
		binary = filepath.Join(dir, "ruche")
		if output, err := exec.Command("go", "build", "-ldflags=-s -w", "-o", binary, "ruche/cmd/ruche").CombinedOutput(); err != nil {
			panic(fmt.Sprintf("%v: %s", err, output))
		}
	}
	m.Run()
}

// command gives ruche none of the developer's environment, which may name a real database or token.
func command(env []string, args ...string) *exec.Cmd {
	cmd := exec.Command(binary, args...)
	cmd.Env = append([]string{"TZ=UTC"}, env...)
	return cmd
}

// process is a child that is killed when the test ends, at the latest.
type process struct {
	cmd   *exec.Cmd
	ended chan struct{}

	mu     sync.Mutex
	output bytes.Buffer
}

func launch(t *testing.T, cmd *exec.Cmd) *process {
	p := &process{cmd: cmd, ended: make(chan struct{})}
	cmd.Stdout, cmd.Stderr = p, p
	require.NoError(t, cmd.Start())
	go func() {
		_ = cmd.Wait() // ProcessState has the outcome.
		close(p.ended)
	}()
	t.Cleanup(func() {
		p.kill()
		if lines := strings.Split(p.printed(), "\n"); t.Failed() {
			t.Logf("ruche %s ended with:\n%s", cmd.Args[1], strings.Join(lines[max(len(lines)-15, 0):], "\n"))
		}
	})
	return p
}

func (p *process) Write(data []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.output.Write(data)
}

func (p *process) printed() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.output.String()
}

// url is where a server listens, or "" until it has said so.
func (p *process) url() string {
	return strings.TrimSpace(regexp.MustCompile(`http://127\.0\.0\.1:\d+\n`).FindString(p.printed()))
}

func (p *process) running() bool {
	select {
	case <-p.ended:
		return false
	default:
		return true
	}
}

// kill is kill -9.
func (p *process) kill() {
	_ = p.cmd.Process.Kill() // It may have ended.
	<-p.ended
}

// terminate sends SIGTERM, and expects a clean exit within 10 seconds.
func (p *process) terminate(t *testing.T) {
	t.Helper()
	require.NoError(t, p.cmd.Process.Signal(syscall.SIGTERM))
	select {
	case <-p.ended:
		require.Zero(t, p.cmd.ProcessState.ExitCode())
	case <-time.After(10 * time.Second):
		t.Fatal("still running 10 seconds after SIGTERM")
	}
}

// until polls: another process can't be asked to say when it is done.
func until(t *testing.T, what string, done func() bool) {
	t.Helper()
	ticker, deadline := time.NewTicker(50*time.Millisecond), time.Now().Add(patience)
	defer ticker.Stop()
	for !done() {
		require.False(t, (<-ticker.C).After(deadline), "waited in vain for %s", what)
	}
}

// ruche runs a command on the site's database to its end.
func (s *site) ruche(args ...string) string {
	s.t.Helper()
	output, err := command(nil, slices.Concat(args, s.database)...).CombinedOutput()
	require.NoError(s.t, err, "%s", output)
	return strings.TrimSpace(string(output))
}
