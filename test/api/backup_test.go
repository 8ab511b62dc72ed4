package api

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"entgo.io/ent/schema/field"
	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/ent/migrate"
	"ruche/server/backup"
	"ruche/server/store"
	"ruche/test/stack"
)

// keptFile has every value of a byte.
var keptFile = func() (data []byte) {
	for b := range 256 {
		data = append(data, byte(b))
	}
	return data
}()

// furnishToKeep adds, to one of everything, what a copy could get wrong.
func furnishToKeep(t *testing.T) *scene {
	box := newPostbox(t)
	f := furnish(newSceneWithGoals(t, stack.WithMail(box.relay)))
	f.furnishVillage(box)
	f.clock.Advance(123456 * time.Microsecond)
	draft := f.Draft(vars{"title": "Abeilles 🐝", "description": "L’hivernage \\N\n\"<b>\"", "tags": []string{"rucher"}})
	require.Empty(t, f.Owner.Upload("ShareResource", draft, "files", stack.File{Name: "octets", Data: keptFile}).Refusal().Code)
	f.SetRoles(f.As("9223372036854775807"), "MEMBER")
	f.Owner.Call(f.probe("mutation", "Mutation", "", "mergeTags(id: $tag, intoID: $otherTag)"), nil) // a row that refers to a later one
	return f.scene
}

// assertUsable searches, downloads, writes and verifies, in what furnishToKeep made.
func assertUsable(t *testing.T, server *stack.Stack, owner stack.Client) {
	for _, word := range []string{"abeille", "hivernage", "rucher"} {
		found := owner.Call("Resources", vars{"search": word})
		require.Equal(t, []string{"Abeilles 🐝"}, column(found, "title"), word)
	}
	kept := owner.Call(`{ resources(search: "abeille") { edges { node { category { id } files { path } } } } }`, nil).Get("edges.0.node")
	assert.Equal(t, string(keptFile), owner.Get(kept.Get("files.0.path").Str).Body)
	word := stack.Snowflake()
	owner.Call("ShareResource", (&stack.Community{Category: kept.Get("category.id").Str}).Draft(vars{"title": word, "link": "https://later.example/" + word}))
	assert.Equal(t, []string{word}, column(owner.Call("Resources", vars{"search": word}), "title"))
	differences, err := server.Domain.Verify(t.Context(), false)
	require.NoError(t, err)
	assert.Empty(t, differences)
}

// portableDump is Stack.Dump with each value written alike for both databases.
func portableDump(t *testing.T, server *stack.Stack) map[string][]string {
	dump := map[string][]string{}
	for _, table := range migrate.Tables {
		for _, c := range table.Columns {
			key := table.Name + "." + c.Name
			dump[key] = portableColumn(t, server, fmt.Sprintf("SELECT %q FROM %q t ORDER BY t.%q, t.%q", c.Name, table.Name, table.Columns[0].Name, table.Columns[1].Name), c.Type)
		}
	}
	return dump
}

func portableColumn(t *testing.T, server *stack.Stack, query string, kind field.Type) (values []string) {
	rows, err := server.Domain.Store.DB.QueryContext(t.Context(), query)
	require.NoError(t, err)
	defer rows.Close()
	for rows.Next() {
		var value any
		require.NoError(t, rows.Scan(&value))
		switch {
		case value == nil:
			value = "NULL"
		case kind == field.TypeBool:
			value = value == true || value == int64(1)
		case kind == field.TypeTime:
			value = value.(time.Time).UnixNano()
		case kind == field.TypeJSON:
			decoder := json.NewDecoder(strings.NewReader(fmt.Sprintf("%s", value)))
			decoder.UseNumber()
			value = nil
			require.NoError(t, decoder.Decode(&value))
		}
		values = append(values, fmt.Sprintf("%#v", value))
	}
	require.NoError(t, rows.Err())
	return values
}

func saveArchive(t *testing.T, from store.Config) string {
	path := filepath.Join(t.TempDir(), "ruche.jsonl.gz")
	_, err := backup.Save(t.Context(), from, path)
	require.NoError(t, err)
	return path
}

// emptyLike returns a new database of the same kind.
func emptyLike(t *testing.T, config store.Config) store.Config {
	if config.Dir = filepath.Join(t.TempDir(), "data"); config.URL != "" {
		config.URL = stack.PostgresURL(t)
	}
	return config
}

func restartFrom(t *testing.T, server *stack.Stack, archive string, into store.Config) {
	_, err := backup.Restore(t.Context(), into, archive)
	require.NoError(t, err)
	server.Stop()
	server.Config = into
	server.Start()
	t.Cleanup(server.Stop) // before its new database is dropped
}

func unzipped(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	reader, err := gzip.NewReader(bytes.NewReader(data))
	require.NoError(t, err)
	text, err := io.ReadAll(reader)
	require.NoError(t, err)
	return string(text)
}

func TestBackupsMoveEverythingBetweenTheDatabases(t *testing.T) {
	t.Parallel()
	s := furnishToKeep(t)
	exact := s.server.Dump()
	restartFrom(t, s.server, saveArchive(t, s.server.Config), emptyLike(t, s.server.Config))
	require.Equal(t, exact, s.server.Dump(), "from SQLite to SQLite, byte for byte")

	for _, postgres := range []bool{true, false} {
		into := store.Config{Dir: t.TempDir(), Clock: s.clock}
		if postgres {
			into.URL = stack.PostgresURL(t)
		}
		secrets := s.server.Domain.Store.Operator().Secret
		deleted := secrets.Create().SetName("deleted").SetMaterial([]byte{1}).SaveX(t.Context())
		secrets.DeleteOne(deleted).ExecX(t.Context())
		before := portableDump(t, s.server)

		restartFrom(t, s.server, saveArchive(t, s.server.Config), into)
		require.Equal(t, before, portableDump(t, s.server))
		assertUsable(t, s.server, s.Owner)
		next := s.server.Domain.Store.Operator().Secret.Create().SetName(stack.Snowflake()).SetMaterial([]byte{}).SaveX(t.Context())
		assert.Equal(t, deleted.ID+1, next.ID, "an id is never given twice")
		var missing strings.Builder
		require.NoError(t, s.server.Domain.Store.Operator().Schema.WriteTo(t.Context(), &missing))
		assert.NotContains(t, missing.String(), "CONSTRAINT", "foreign keys are back")
	}
}

func TestBackupsAreConsistentWhileMembersWrite(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		var writer sync.WaitGroup
		saved := make(chan struct{})
		stop := sync.OnceFunc(func() { close(saved); writer.Wait() })
		defer stop()
		writer.Go(func() {
			for {
				s.Owner.Call("Vote", ballot(s.Share(s.Join("MEMBER"), nil), "USEFUL"))
				select {
				case <-saved:
					return
				default:
				}
			}
		})
		archive := saveArchive(t, s.server.Config)
		stop()
		restartFrom(t, s.server, archive, emptyLike(t, s.server.Config))
		differences, err := s.server.Domain.Verify(t.Context(), false)
		require.NoError(t, err)
		assert.Empty(t, differences)
	})
}

func TestBackupsThatCannotBeRestoredAreRefusedWithTheCause(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, nil)
		good, before := saveArchive(t, s.server.Config), s.server.Dump()
		_, err := backup.Restore(t.Context(), s.server.Config, good)
		assert.ErrorIs(t, err, backup.ErrNotEmpty)
		assert.Equal(t, before, s.server.Dump())

		whole, err := os.ReadFile(good)
		require.NoError(t, err)
		flipped := slices.Clone(whole)
		flipped[len(flipped)-6] ^= 1
		text := unzipped(t, good)
		edited := func(pattern, replacement string) []byte {
			var out bytes.Buffer
			zipped := gzip.NewWriter(&out)
			_, err := io.WriteString(zipped, regexp.MustCompile(pattern).ReplaceAllString(text, replacement))
			require.NoError(t, err)
			require.NoError(t, zipped.Close())
			return out.Bytes()
		}
		into := emptyLike(t, s.server.Config)
		_, err = backup.Save(t.Context(), store.Config{Dir: into.Dir, URL: into.URL, Clock: clockwork.NewFakeClock()}, good+".other")
		assert.ErrorIs(t, err, backup.ErrNoDatabase)
		for name, bad := range map[string]struct {
			data  []byte
			cause string
		}{
			"empty":         {nil, "not a Ruche backup"},
			"another file":  {[]byte("SQLite format 3\x00"), "not a Ruche backup"},
			"another gzip":  {edited(`(?s).+`, "notes"), "not a Ruche backup"},
			"half":          {whole[:len(whole)/2], "cut short"},
			"one byte less": {whole[:len(whole)-1], "cut short"},
			"no last line":  {edited(`\{"rows":\d+\}\n`, ""), "cut short"},
			"one bit":       {flipped, "damaged"},
			"a row less":    {edited(`(\{"table":"taggings".*\n|\{"table":"resource_versions".*\n).*\n(\{)`, "$1$2"), "should hold"},
			"an orphan":     {edited(`(\{"table":"communities".*\n)\[1,`, "${1}[2,"), "refer"},
			"newer schema":  {edited(`"schema":\d+`, `"schema":9999`), "newer version"},
			"newer format":  {edited(`"version":1,"schema"`, `"version":2,"schema"`), "newer version"},
		} {
			path := filepath.Join(t.TempDir(), "bad")
			require.NoError(t, os.WriteFile(path, bad.data, 0o600))
			_, err := backup.Restore(t.Context(), into, path)
			assert.ErrorContains(t, err, bad.cause, name)
		}
		restartFrom(t, s.server, good, into) // no refusal left a row behind
		assert.Len(t, s.titles(s.reader, nil), 1)
	})
}
