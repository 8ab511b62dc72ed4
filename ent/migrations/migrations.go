// Package migrations brings a database up to the schema of this binary. Migrations only go forward, and a released
// one is never edited.
package migrations

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"

	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"
)

//go:embed sqlite/*.sql postgres/*.sql
var files embed.FS

// ErrTooNew reports a database that a later version of Ruche has migrated.
var ErrTooNew = errors.New("the database was written by a newer version of Ruche: upgrade Ruche")

// SQLite migrates db, which must have foreign keys off: with them on, rebuilding a table deletes its children.
func SQLite(ctx context.Context, db *sql.DB) error {
	applied, err := up(ctx, db, goose.DialectSQLite3, "sqlite")
	if err != nil || applied == 0 {
		return err
	}
	var broken int
	if err := db.QueryRowContext(ctx, "SELECT count(*) FROM pragma_foreign_key_check").Scan(&broken); err != nil {
		return err
	}
	if broken > 0 {
		return fmt.Errorf("after migrating, %d rows refer to a row that doesn't exist", broken)
	}
	return nil
}

// Postgres migrates db. Servers that start together take turns.
func Postgres(ctx context.Context, db *sql.DB) error {
	const retrySeconds, retries = 1, 600
	locker, err := lock.NewPostgresSessionLocker(lock.WithLockTimeout(retrySeconds, retries))
	if err != nil {
		return err
	}
	_, err = up(ctx, db, goose.DialectPostgres, "postgres", goose.WithSessionLocker(locker))
	return err
}

func up(ctx context.Context, db *sql.DB, dialect goose.Dialect, folder string, options ...goose.ProviderOption) (applied int, err error) {
	scripts, err := fs.Sub(files, folder)
	if err != nil {
		return 0, err
	}
	provider, err := goose.NewProvider(dialect, db, scripts, options...)
	if err != nil {
		return 0, err
	}
	results, err := provider.Up(ctx)
	if err != nil {
		return 0, err
	}
	current, latest, err := provider.GetVersions(ctx)
	if err == nil && current > latest {
		err = fmt.Errorf("%w (its schema is version %d, and this binary knows %d)", ErrTooNew, current, latest)
	}
	return len(results), err
}
