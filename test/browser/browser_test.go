// Package browser drives the dashboard in headless Chromium, against the demo: the real binary, bot and simulator.
package browser

import (
	"cmp"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func TestTheDashboardInChromium(t *testing.T) {
	chromium, err := exec.LookPath(cmp.Or(os.Getenv("RUCHE_TEST_CHROMIUM"), "chromium"))
	if _, missing := os.Stat("node_modules/playwright-core"); err != nil || missing != nil {
		stack.Need(t, errors.New("these tests need Chromium and Node: install chromium, and run npm ci in test/browser"))
	}
	binary := os.Getenv("RUCHE_BINARY")
	if binary == "" {
		binary = filepath.Join(t.TempDir(), "ruche")
		output, err := exec.CommandContext(t.Context(), "go", "build", "-o", binary, "ruche/cmd/ruche").CombinedOutput()
		require.NoError(t, err, "%s", output)
	}

	// Each file starts a demo and a browser of its own, so they take turns.
	files, err := filepath.Glob("*.test.js")
	require.NoError(t, err)
	flags := []string{"--test", "--test-reporter=spec", "--test-concurrency=1", "--test-timeout=480000"}
	tests := exec.CommandContext(t.Context(), "node", append(flags, files...)...)
	tests.Env = append(os.Environ(), "RUCHE_BINARY="+binary, "RUCHE_TEST_CHROMIUM="+chromium)
	tests.Stdout, tests.Stderr = t.Output(), t.Output()
	require.NoError(t, tests.Run())
}
