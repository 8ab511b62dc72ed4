package migrations

import (
	"database/sql"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	_ "modernc.org/sqlite"
)

func TestSQLiteIsCopiedBeforeItIsMigrated(t *testing.T) {
	files = fstest.MapFS{
		"sqlite/00001_a.sql": {Data: []byte("-- +goose Up\nCREATE TABLE notes (text); INSERT INTO notes VALUES ('before');")},
		"sqlite/00002_b.sql": {Data: []byte("-- +goose Up\nUPDATE notes SET text = 'after';")},
	}
	t.Cleanup(func() { files = embedded })
	path := filepath.Join(t.TempDir(), "ruche.db")
	connect := func(path string) *sql.DB {
		db, err := sql.Open("sqlite", path+"?_pragma=journal_mode(WAL)")
		require.NoError(t, err)
		t.Cleanup(func() { db.Close() })
		return db
	}
	note := func(db *sql.DB) (text string) {
		require.NoError(t, db.QueryRow("SELECT text FROM notes").Scan(&text))
		return text
	}
	db := connect(path)
	require.NoError(t, SQLite(t.Context(), db, 1))

	obstacle := path + ".v1.bak.partial"
	require.NoError(t, os.Mkdir(obstacle, 0o700))
	assert.ErrorContains(t, SQLite(t.Context(), db, Latest()), "copying the database")
	assert.Equal(t, "before", note(db), "no copy, no migration")
	require.NoError(t, os.Remove(obstacle))

	for range 2 {
		require.NoError(t, SQLite(t.Context(), db, Latest()))
	}
	copies, err := filepath.Glob(path + ".v*")
	require.NoError(t, err)
	require.Equal(t, []string{path + ".v1.bak"}, copies, "none of a new database, or of one that is up to date")
	assert.Equal(t, "after", note(db))
	assert.Equal(t, "before", note(connect(copies[0])))
}
