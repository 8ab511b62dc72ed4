// Bench measures the real binary over loopback, and prints each figure beside its target:
//
//	go run ./test/bench NAME [--json] [--postgres URL] [--size large|small]
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/alecthomas/kong"
)

type options struct {
	Name     string        `arg:"" enum:"votes,reads,scale,screen,sockets,clicks,rest,all" help:"One of ${enum}."`
	JSON     bool          `help:"Print the figures as one JSON object."`
	Postgres string        `placeholder:"URL" help:"A PostgreSQL server on which to create and drop databases (default: SQLite)."`
	Size     string        `enum:",large,small" default:"" placeholder:"large|small" help:"The generated community for votes (default: a new one), reads and rest (default: large)."`
	For      time.Duration `default:"6s" help:"How long each load lasts."`
	Binary   string        `type:"existingfile" placeholder:"FILE" help:"The ruche binary to measure (default: build it)."`
}

type benchmark struct {
	name string
	run  func(context.Context, *bench) error
}

func benchmarks() []benchmark {
	return []benchmark{
		{"votes", votes}, {"reads", reads}, {"scale", scale}, {"screen", screen}, {"sockets", sockets}, {"clicks", clicks}, {"rest", rest},
	}
}

// longest bounds one benchmark, with room to generate its communities.
const longest = 15 * time.Minute

func main() {
	var given options
	kong.Parse(&given, kong.Name("bench"), kong.Description("Measure the ruche binary over loopback."))
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, given)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// run fails on a wrong answer. A missed target is only reported.
func run(ctx context.Context, given options) error {
	dir, err := os.MkdirTemp("", "ruche-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if given.Binary == "" {
		if given.Binary, err = build(ctx, dir); err != nil {
			return err
		}
	}
	figures := &report{quiet: given.JSON, values: map[string]float64{}}
	var failures []error
	for _, each := range benchmarks() {
		if given.Name != each.name && given.Name != "all" {
			continue
		}
		b := &bench{options: given, report: figures, dir: dir}
		bounded, cancel := context.WithTimeout(ctx, longest)
		if err := errors.Join(each.run(bounded, b), b.close()); err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", each.name, err))
		}
		cancel()
	}
	return errors.Join(append(failures, figures.finish())...)
}

// bench is one benchmark under way.
type bench struct {
	options
	*report
	// dir is removed at the end of the run.
	dir      string
	cleanups []func() error
}

// atEnd is a defer that lasts until the benchmark ends.
func (b *bench) atEnd(cleanup func() error) { b.cleanups = append(b.cleanups, cleanup) }

func (b *bench) close() (err error) {
	for i := len(b.cleanups) - 1; i >= 0; i-- {
		err = errors.Join(err, b.cleanups[i]())
	}
	return err
}
