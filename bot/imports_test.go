package bot_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// importsByFile maps each Go file under bot, tests included, to what it imports.
func importsByFile(t *testing.T) map[string][]string {
	t.Helper()
	imports := map[string][]string{}
	require.NoError(t, filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			imports[filepath.ToSlash(path)] = append(imports[filepath.ToSlash(path)], strings.Trim(spec.Path.Value, `"`))
		}
		return nil
	}))
	require.Contains(t, imports, "outbox/worker.go")
	return imports
}

func within(path, root string) bool { return path == root || strings.HasPrefix(path, root+"/") }

func TestTheBotImportsNothingOfTheServerSide(t *testing.T) {
	for file, imports := range importsByFile(t) {
		for _, path := range imports {
			assert.False(t, within(path, "ruche") && !within(path, "ruche/bot"), "%s imports %s", file, path)
			assert.False(t, within(path, "database/sql") || within(path, "entgo.io"), "%s imports %s", file, path)
		}
	}
}

func TestOnlyTheAdapterImportsDiscordgo(t *testing.T) {
	for file, imports := range importsByFile(t) {
		// The simulator's own tests check it against the unwrapped library.
		if !within(file, "discord") && (!within(file, "discordsim") || !strings.HasSuffix(file, "_test.go")) {
			assert.NotContains(t, imports, "github.com/bwmarrin/discordgo", file)
		}
	}
}
