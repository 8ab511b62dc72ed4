package store

import (
	"context"
	"database/sql"
	"fmt"
	"net/url"
	"os"
	"path/filepath"

	"entgo.io/ent/dialect"
	"github.com/gofrs/flock"
	"modernc.org/sqlite"

	"ruche/ent/migrations"
)

const (
	sqliteFile    = "ruche.db"
	sqliteReaders = 4
	// Without the last two options, stored times sort wrongly.
	sqliteOptions = "_pragma=busy_timeout(10000)&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)" +
		"&_txlock=immediate&_time_format=sqlite&_timezone=UTC"
)

func (s *Store) openSQLite(ctx context.Context, dir string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	path := filepath.Join(dir, sqliteFile)
	source := "file:" + url.PathEscape(filepath.ToSlash(path)) + "?" + sqliteOptions
	if err := migrateSQLite(ctx, path, source); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	readers, err := sqlite.NewConnector(source + "&_pragma=query_only(1)")
	if err != nil {
		return err
	}
	writer, err := sqlite.NewConnector(source + "&_pragma=foreign_keys(1)&_pragma=temp_store(MEMORY)&_pragma=cache_size(-16000)&_pragma=wal_autocheckpoint(8000)")
	if err != nil {
		return err
	}
	s.begin = "BEGIN IMMEDIATE"
	s.use(dialect.SQLite, s.pool(readers, sqliteReaders), s.pool(writer, 1))
	return nil
}

// migrateSQLite holds a lock file, so that a server and a command that start together take turns.
func migrateSQLite(ctx context.Context, path, source string) error {
	turn := flock.New(path + ".lock")
	if err := turn.Lock(); err != nil {
		return err
	}
	defer turn.Close()
	db, err := sql.Open("sqlite", source+"&_pragma=foreign_keys(0)")
	if err != nil {
		return err
	}
	defer db.Close()
	return migrations.SQLite(ctx, db)
}
