package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"
)

func build(ctx context.Context, dir string) (string, error) {
	binary := filepath.Join(dir, "ruche")
	if output, err := exec.CommandContext(ctx, "go", "build", "-o", binary, "ruche/cmd/ruche").CombinedOutput(); err != nil {
		return "", fmt.Errorf("building ruche: %w\n%s", err, output)
	}
	return binary, nil
}

// command leaves out the caller's own settings, which could name a real database or a real bot.
func (b *bench) command(ctx context.Context, args ...string) *exec.Cmd {
	command := exec.CommandContext(ctx, b.Binary, args...)
	command.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool {
		return strings.HasPrefix(variable, "RUCHE_") || strings.HasPrefix(variable, "DISCORD_")
	})
	command.Stderr = os.Stderr
	command.Cancel = func() error { return command.Process.Signal(syscall.SIGTERM) }
	command.WaitDelay = 15 * time.Second
	return command
}

// process is a running ruche.
type process struct {
	pid     int
	started time.Time
	output  *bufio.Scanner
	// stop waits for it to end.
	stop func()
}

func (b *bench) start(ctx context.Context, env []string, args ...string) (*process, error) {
	ctx, cancel := context.WithCancel(ctx)
	command := b.command(ctx, args...)
	command.Env = append(command.Env, env...)
	output, err := command.StdoutPipe()
	started := time.Now()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		cancel()
		return nil, err
	}
	p := &process{pid: command.Process.Pid, started: started, output: bufio.NewScanner(output)}
	p.stop = sync.OnceFunc(func() {
		cancel()
		_, _ = io.Copy(io.Discard, output)
		_ = command.Wait()
	})
	b.atEnd(func() error { p.stop(); return nil })
	return p, nil
}

// await reads the output up to a line that holds those words, and returns what follows them.
func (p *process) await(words string) (string, error) {
	for p.output.Scan() {
		if _, rest, found := strings.Cut(p.output.Text(), words); found {
			return rest, nil
		}
	}
	return "", fmt.Errorf("ruche ended before it printed %q", words)
}

// server is a running `ruche serve`, and a bot token for it.
type server struct {
	*process
	address, token string
}

// serve starts a server with no rate limit.
func (b *bench) serve(ctx context.Context, db *database, env ...string) (*server, error) {
	token, err := b.command(ctx, append([]string{"token", "create", "--scope", "bot"}, db.flags...)...).Output()
	if err != nil {
		return nil, fmt.Errorf("creating a token: %w", err)
	}
	running, err := b.start(ctx, env, append([]string{"serve", "--listen", "127.0.0.1:0", "--rate-limit", "0"}, db.flags...)...)
	if err != nil {
		return nil, err
	}
	address, err := running.await("listening on http://")
	return &server{running, address, strings.TrimSpace(string(token))}, err
}
