package api

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"ruche/ent/migrations"
	contract "ruche/frontend-contract"
	"ruche/server/backup"
	"ruche/test/stack"
)

var updateReleased = flag.Bool("update", false, "record the latest schema version in testdata/released")

func releasedFile(version int, name string) string {
	return filepath.Join("testdata", "released", strconv.Itoa(version), name)
}

func readReleased(t *testing.T, version int, name string) string {
	data, err := os.ReadFile(releasedFile(version, name))
	require.NoError(t, err, "record a new version with: go test ./test/api -run Released -update")
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func migrationSums(t *testing.T, version int) (sums string) {
	for _, dialect := range []string{"postgres", "sqlite"} {
		paths, err := filepath.Glob(fmt.Sprintf("../../ent/migrations/%s/%05d_*.sql", dialect, version))
		require.NoError(t, err)
		require.Len(t, paths, 1)
		script, err := os.ReadFile(paths[0])
		require.NoError(t, err)
		sum := sha256.Sum256([]byte(strings.ReplaceAll(string(script), "\r\n", "\n")))
		sums += fmt.Sprintf("%x  %s/%s\n", sum, dialect, filepath.Base(paths[0]))
	}
	return sums
}

func recordRelease(t *testing.T, version int) {
	archive, err := os.ReadFile(saveArchive(t, furnishToKeep(t).server.Config))
	require.NoError(t, err)
	exported, err := contract.Files.ReadFile("schema.graphql")
	require.NoError(t, err)
	require.NoError(t, os.MkdirAll(releasedFile(version, ""), 0o755))
	for name, data := range map[string][]byte{"backup.jsonl.gz": archive, "schema.graphql": exported, "migrations.sha256": []byte(migrationSums(t, version))} {
		require.NoError(t, os.WriteFile(releasedFile(version, name), data, 0o644))
	}
}

func TestReleasedVersionsKeepWorking(t *testing.T) {
	t.Parallel()
	if *updateReleased {
		recordRelease(t, migrations.Latest())
	}
	for version := 1; version <= migrations.Latest(); version++ {
		t.Run(fmt.Sprint(version, "/migrations"), func(t *testing.T) {
			assert.Equal(t, readReleased(t, version, "migrations.sha256"), migrationSums(t, version), "a released migration is never edited: add one")
		})
		t.Run(fmt.Sprint(version, "/clients"), func(t *testing.T) {
			assert.Empty(t, breakingChanges(loadSchema(readReleased(t, version, "schema.graphql")), schema), "add and deprecate; don't remove or rename")
		})
		t.Run(fmt.Sprint(version, "/data"), func(t *testing.T) {
			stack.OnBoth(t, func(t *testing.T, database stack.Option) {
				openReleased(t, releasedFile(version, "backup.jsonl.gz"), database)
			})
		})
	}
}

// openReleased builds a database with a version's migrations and rows, and serves it with today's code.
func openReleased(t *testing.T, archive string, database stack.Option) {
	server := stack.New(t, database, func(s *stack.Stack) {
		loaded, err := backup.Restore(t.Context(), s.Config, archive)
		require.NoError(t, err)
		s.Config.Clock = clockwork.NewFakeClockAt(loaded.TakenAt)
	})
	archived, table := map[string]int{}, ""
	for line := range strings.Lines(unzipped(t, archive)) {
		if line[0] == '[' {
			archived[table]++
		} else {
			table = gjson.Get(line, "table").Str
		}
	}
	for table, rows := range server.Dump() {
		assert.GreaterOrEqual(t, len(rows), archived[table], "rows of %s", table)
	}
	community := server.Domain.Store.DB.Community.Query().OnlyX(t.Context())
	bot := server.Client(t).With("Ruche-Community", community.DiscordID.String()).With("Authorization", "Bearer "+server.Token)
	assertUsable(t, server, bot.With("Ruche-Actor", community.OwnerDiscordID.String()))
}

func loadSchema(text string) *ast.Schema { return gqlparser.MustLoadSchema(&ast.Source{Input: text}) }

// breakingChanges lists what would fail a client that was written against the old schema.
func breakingChanges(old, now *ast.Schema) (changes []string) {
	report := func(broken bool, format string, args ...any) {
		if broken {
			changes = append(changes, fmt.Sprintf(format, args...))
		}
	}
	compareInputs := func(path string, was, is ast.FieldList) {
		for _, input := range was {
			kept := is.ForName(input.Name)
			report(kept == nil, "%s.%s is gone", path, input.Name)
			report(kept != nil && !typeFits(input.Type, kept.Type), "%s.%s has another type", path, input.Name)
		}
		for _, input := range is {
			before := was.ForName(input.Name)
			report(isRequired(input) && (before == nil || !isRequired(before)), "%s.%s is now required", path, input.Name)
		}
	}
	for name, was := range old.Types {
		is := now.Types[name]
		switch {
		case was.BuiltIn:
			continue
		case is == nil || is.Kind != was.Kind:
			report(true, "%s is gone", name)
			continue
		case was.Kind == ast.InputObject:
			compareInputs(name, was.Fields, is.Fields)
			continue
		}
		for _, value := range was.EnumValues {
			report(is.EnumValues.ForName(value.Name) == nil, "%s.%s is gone", name, value.Name)
		}
		for _, other := range slices.Concat(was.Types, was.Interfaces) {
			report(!slices.Contains(slices.Concat(is.Types, is.Interfaces), other), "%s has lost %s", name, other)
		}
		for _, field := range was.Fields {
			kept := is.Fields.ForName(field.Name)
			if report(kept == nil, "%s.%s is gone", name, field.Name); kept != nil {
				report(!typeFits(kept.Type, field.Type), "%s.%s has another type", name, field.Name)
				compareInputs(name+"."+field.Name, argumentsOf(field), argumentsOf(kept))
			}
		}
	}
	return changes
}

// typeFits reports whether each value of one type is a value of the other.
func typeFits(given, taken *ast.Type) bool {
	if taken.NonNull && !given.NonNull || given.NamedType != taken.NamedType {
		return false
	}
	return given.Elem == nil || typeFits(given.Elem, taken.Elem)
}

func isRequired(input *ast.FieldDefinition) bool {
	return input.Type.NonNull && input.DefaultValue == nil
}

func argumentsOf(field *ast.FieldDefinition) (inputs ast.FieldList) {
	for _, argument := range field.Arguments {
		inputs = append(inputs, &ast.FieldDefinition{Name: argument.Name, Type: argument.Type, DefaultValue: argument.DefaultValue})
	}
	return inputs
}

func TestWhatBreaksAReleasedClient(t *testing.T) {
	const old = `type Query { list(first: Int! = 5, where: Where): [Item!]! count: Int } input Where { name: String kind: Kind! }
		interface Node { id: ID! } type Item implements Node { id: ID! } type Other { a: Int } union Any = Item | Other enum Kind { A B } scalar Time`
	for _, change := range []struct{ from, to, breaks string }{
		{"count: Int", "", "Query.count is gone"},
		{"count: Int", "count: String", "Query.count has another type"},
		{"count: Int", "count: [Int]", "Query.count has another type"},
		{"[Item!]!", "[Item]!", "Query.list has another type"},
		{", where: Where", "", "Query.list.where is gone"},
		{"first: Int!", "first: Float!", "Query.list.first has another type"},
		{" = 5", "", "Query.list.first is now required"},
		{"count:", "count(of: ID!):", "Query.count.of is now required"},
		{"name: String", "", "Where.name is gone"},
		{"name: String", "name: String age: Int!", "Where.age is now required"},
		{"name: String", `name: String! = ""`, "Where.name has another type"},
		{"A B", "A", "Kind.B is gone"},
		{" | Other", "", "Any has lost Other"},
		{" implements Node", "", "Item has lost Node"},
		{"scalar Time", "", "Time is gone"},
		{"A B", "A B C", ""},
		{"count: Int", "count(of: ID, by: Int! = 1): Int! @deprecated total: Int!", ""},
		{"kind: Kind!", "kind: Kind age: Int", ""},
	} {
		changes := breakingChanges(loadSchema(old), loadSchema(strings.Replace(old, change.from, change.to, 1)))
		assert.Equal(t, change.breaks, strings.Join(changes, "; "), "%q becomes %q", change.from, change.to)
	}
}
