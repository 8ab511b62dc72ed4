package store

import (
	"context"
	"net/url"
	"path/filepath"

	"entgo.io/ent/dialect"
	"modernc.org/sqlite"

	"ruche/ent/migrations"
)

const (
	sqliteFile    = "ruche.db"
	sqliteReaders = 4
	// The wait, LongestWrite, is for another process, such as an import. Without the last two options, stored times sort
	// wrongly.
	sqliteOptions = "_pragma=busy_timeout(120000)&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)" +
		"&_txlock=immediate&_time_format=sqlite&_timezone=UTC"
)

func (s *Store) openSQLite(ctx context.Context, dir string) error {
	if err := migrateSQLite(ctx, dir); err != nil {
		return err
	}
	source := sqliteSource(filepath.Join(dir, sqliteFile))
	readers, err := sqlite.NewConnector(source + "&_pragma=query_only(1)")
	if err != nil {
		return err
	}
	writer, err := sqlite.NewConnector(source + "&_pragma=foreign_keys(1)&_pragma=secure_delete(1)&_pragma=temp_store(MEMORY)&_pragma=cache_size(-16000)&_pragma=wal_autocheckpoint(8000)")
	if err != nil {
		return err
	}
	// A savepoint that is itself the transaction needs no journal of its own. The empty write takes the lock.
	s.begin = "SAVEPOINT verb; DELETE FROM secrets WHERE false"
	s.use(dialect.SQLite, s.pool(readers, sqliteReaders), s.pool(writer, 1))
	return nil
}

func sqliteSource(path string) string {
	return "file:" + url.PathEscape(filepath.ToSlash(path)) + "?" + sqliteOptions
}

func migrateSQLite(ctx context.Context, dir string) error {
	bare, err := OpenBare(Config{Dir: dir})
	if err != nil {
		return err
	}
	defer bare.Close()
	return bare.Migrate(ctx, migrations.Latest())
}
