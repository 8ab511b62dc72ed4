package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"

	"entgo.io/ent/dialect"
	"github.com/gofrs/flock"
	_ "modernc.org/sqlite" // the driver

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
	readers, err := sql.Open("sqlite", source+"&_pragma=query_only(1)")
	if err != nil {
		return err
	}
	writer, err := sql.Open("sqlite", source+"&_pragma=foreign_keys(1)")
	if err != nil {
		return errors.Join(err, readers.Close())
	}
	s.use(dialect.SQLite, pool(readers, sqliteReaders), pool(writer, 1))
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
