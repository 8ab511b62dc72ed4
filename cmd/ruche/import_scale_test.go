package main

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

// madeUpFile writes a header, and rows about members whom Ruche has never seen.
func madeUpFile(t testing.TB, header string, rows int, cells func(i int) string) string {
	var file strings.Builder
	fmt.Fprintln(&file, "ID,"+header)
	for i := range rows {
		fmt.Fprintf(&file, "%d,%s\n", 300_000_000_000_000_001+i, cells(i))
	}
	path := filepath.Join(t.TempDir(), "file.csv")
	require.NoError(t, os.WriteFile(path, []byte(strings.Replace(file.String(), "ID,title", "author,title", 1)), 0o600))
	return path
}

func TestALongImportShowsItsProgress(t *testing.T) {
	server := stack.New(t)
	guild := server.Community(t)
	file := madeUpFile(t, "Level", 2500, func(i int) string { return fmt.Sprint(1 + i%12) })
	var out, log strings.Builder
	require.NoError(t, run(t.Context(), []string{"import", "xp", "--keep-level", "--data", server.Config.Dir, file}, &out, &log))
	assert.Equal(t, "Added: 2500. Unchanged: 0.\n", out.String())
	assert.Regexp(t, `^.*importing done=1000 rows=2500\n.*importing done=2000 rows=2500\n$`, log.String())
	events := guild.Owner.Call("Events", stack.Vars{"where": stack.Vars{"kind": "FILE_IMPORTED"}})
	assert.JSONEq(t, `[["xp", null, 2500]]`, events.Get("edges.#.node.[targetName,actor,after.added]").Raw)
	differences, err := server.Domain.Verify(t.Context(), false)
	require.NoError(t, err)
	assert.Empty(t, differences)
}

// BenchmarkImport gives the figures of docs/imports.md.
func BenchmarkImport(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	words := func(n, among int, separator string) string {
		all := make([]string, n)
		for i := range all {
			all[i] = fmt.Sprintf("mot%x", random.IntN(among))
		}
		return strings.Join(all, separator)
	}
	levels := madeUpFile(b, "Username,Level", 100_000, func(i int) string { return fmt.Sprintf("membre%d,%d", i, 1+int(4*random.ExpFloat64())) })
	resources := madeUpFile(b, "title,description,link,tags,category", 10_000, func(i int) string {
		return fmt.Sprintf("%s,%s,https://cours.example/%d,%s,Sujet %d", words(6, 5000, " "), words(30, 5000, " "), i, words(3, 200, ";"), i%8)
	})
	warnings := madeUpFile(b, "Count", 10_000, func(i int) string { return fmt.Sprint(1 + i%3) })
	domains := madeUpFile(b, "value", 10_000, func(i int) string { return fmt.Sprintf("pub%d.example", i) })
	for name, args := range map[string][]string{
		"xp": {"xp", levels}, "levels": {"xp", "--keep-level", levels}, "resources": {"resources", resources},
		"warnings": {"warnings", "--ladder", "ban", warnings}, "blacklist": {"blacklist", domains},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				server := stack.New(b)
				server.Community(b)
				b.StartTimer()
				require.NoError(b, run(b.Context(), append([]string{"import", "--data", server.Config.Dir}, args...), io.Discard, io.Discard))
			}
		})
	}
}
