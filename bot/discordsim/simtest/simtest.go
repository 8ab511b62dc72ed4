// Package simtest starts simulated Discords for tests.
package simtest

import (
	"context"
	"os"
	"sync"
	"testing"
	"time"

	"ruche/bot/discordsim"
)

// SpecVariable names the environment variable that holds the path of Discord's
// OpenAPI file. When it is unset, only the simulator's own rules apply.
const SpecVariable = "RUCHE_DISCORD_OPENAPI"

// patience is long enough for a busy machine; a passing test never spends it.
const patience = 30 * time.Second

// loadSpec compiles the schema once for all the tests of a process.
var loadSpec = sync.OnceValues(func() (*discordsim.Spec, error) {
	if file := os.Getenv(SpecVariable); file != "" {
		return discordsim.LoadSpec(file)
	}
	return nil, nil
})

// Start starts a simulator that lasts as long as the test, and then fails the
// test for each violation that the bot committed. Unless options has a Spec, it
// uses the one that [SpecVariable] names.
func Start(t testing.TB, options discordsim.Options) *discordsim.Sim {
	t.Helper()
	if options.Spec == nil {
		var err error
		if options.Spec, err = loadSpec(); err != nil {
			t.Fatalf("%s: %v", SpecVariable, err)
		}
	}
	sim, err := discordsim.Start(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		sim.Close()
		for _, violation := range sim.Violations() {
			t.Errorf("Discord would refuse %s", violation)
		}
	})
	return sim
}

// Context returns a context for waits, which ends with the test or after 30 seconds.
func Context(t testing.TB) context.Context {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	t.Cleanup(cancel)
	return ctx
}

// Wait waits until done reports true, and fails the test after 30 seconds.
func Wait(t testing.TB, sim *discordsim.Sim, done func() bool) {
	t.Helper()
	if err := sim.Wait(Context(t), done); err != nil {
		t.Fatal(err)
	}
}
