package linkkey_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/server/linkkey"
)

// pair is a model-labelled row of testdata.
type pair struct {
	A, B, Kind string
	Same       bool
	// Limit marks spellings of one page that the rules are known to keep apart.
	Limit bool
}

func readPairs(t testing.TB, file string) []pair {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", file))
	require.NoError(t, err)
	var pairs []pair
	for line := range bytes.Lines(data) {
		var p pair
		require.NoError(t, json.Unmarshal(line, &p))
		pairs = append(pairs, p)
	}
	return pairs
}

func TestKeysOfLabelledPairs(t *testing.T) {
	t.Parallel()
	for _, file := range []string{"links.jsonl", "development.jsonl", "regression.jsonl", "aliases.jsonl"} {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			for _, p := range readPairs(t, file) {
				a, errA := linkkey.Parse(p.A)
				b, errB := linkkey.Parse(p.B)
				assert.NoError(t, errA, p.A)
				assert.NoError(t, errB, p.B)
				assert.Equal(t, p.Same && !p.Limit, a.Key == b.Key, "%s: %q has key %q, and %q has key %q", p.Kind, p.A, a.Key, p.B, b.Key)
			}
		})
	}
}
