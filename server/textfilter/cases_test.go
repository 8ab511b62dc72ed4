package textfilter_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/server/textfilter"
)

// labelledCase is a model-labelled row of testdata.
type labelledCase struct {
	Text, Kind string
	Blocked    bool
	// Limit marks a row that the rules are known to get wrong.
	Limit bool
}

func readCases(t testing.TB, file string) []labelledCase {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", file))
	require.NoError(t, err)
	var cases []labelledCase
	for line := range bytes.Lines(data) {
		var c labelledCase
		require.NoError(t, json.Unmarshal(line, &c))
		cases = append(cases, c)
	}
	return cases
}

func readBlacklist(t testing.TB, file string) []textfilter.Entry {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", file))
	require.NoError(t, err)
	var entries []textfilter.Entry
	require.NoError(t, json.Unmarshal(data, &entries))
	for i := range entries {
		entries[i].ID = i + 1
		entries[i].Kind = textfilter.Kind(strings.ToUpper(string(entries[i].Kind)))
	}
	return entries
}

func TestScreenLabelledCases(t *testing.T) {
	t.Parallel()
	for _, set := range []struct{ cases, blacklist string }{
		{"filter.jsonl", "blacklist.json"},
		{"development.jsonl", "development-blacklist.json"},
		{"regression.jsonl", "regression-blacklist.json"},
	} {
		t.Run(set.cases, func(t *testing.T) {
			t.Parallel()
			filter := textfilter.New(readBlacklist(t, set.blacklist))
			for _, c := range readCases(t, set.cases) {
				hits := filter.Screen(c.Text)
				want := c.Blocked
				if c.Limit {
					want = !want
				}
				assert.Equal(t, want, len(hits) > 0, "%s: %q hit %v", c.Kind, c.Text, hits)
			}
		})
	}
}
