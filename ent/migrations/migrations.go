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
	"os"

	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"
)

//go:embed sqlite/*.sql postgres/*.sql
var embedded embed.FS

var files fs.FS = embedded

// ErrTooNew reports a database that a later version of Ruche has migrated.
var ErrTooNew = errors.New("the database was written by a newer version of Ruche: upgrade Ruche")

// Latest is the schema version of this binary. Migrations are numbered from 1, with no gap.
func Latest() int {
	scripts, _ := fs.Glob(files, "sqlite/*.sql") // only a bad pattern fails
	return len(scripts)
}

// Known refuses, with ErrTooNew, a database whose version is after Latest.
func Known(version int) error {
	if version > Latest() {
		return fmt.Errorf("%w (its schema is version %d, and this binary knows %d)", ErrTooNew, version, Latest())
	}
	return nil
}

// SQLite migrates db up to a version, after copying it unless it is new. It must have foreign keys off: with them on,
// rebuilding a table deletes its children.
func SQLite(ctx context.Context, db *sql.DB, version int) error {
	provider, err := open(db, goose.DialectSQLite3, "sqlite")
	if err != nil {
		return err
	}
	current, _, err := provider.GetVersions(ctx)
	if err != nil {
		return err
	}
	if current > 0 && current < int64(version) {
		if err := keepCopy(ctx, db, current); err != nil {
			return fmt.Errorf("copying the database before migrating it: %w", err)
		}
	}
	applied, err := up(ctx, provider, version)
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

// Postgres migrates db up to a version. Servers that start together take turns.
func Postgres(ctx context.Context, db *sql.DB, version int) error {
	const retrySeconds, retries = 1, 600
	locker, err := lock.NewPostgresSessionLocker(lock.WithLockTimeout(retrySeconds, retries))
	if err != nil {
		return err
	}
	provider, err := open(db, goose.DialectPostgres, "postgres", goose.WithSessionLocker(locker))
	if err != nil {
		return err
	}
	_, err = up(ctx, provider, version)
	return err
}

func open(db *sql.DB, dialect goose.Dialect, folder string, options ...goose.ProviderOption) (*goose.Provider, error) {
	scripts, err := fs.Sub(files, folder)
	if err != nil {
		return nil, err
	}
	return goose.NewProvider(dialect, db, scripts, options...)
}

func up(ctx context.Context, provider *goose.Provider, version int) (applied int, err error) {
	results, err := provider.UpTo(ctx, int64(version))
	if err != nil {
		return 0, err
	}
	current, _, err := provider.GetVersions(ctx)
	if err != nil {
		return 0, err
	}
	return len(results), Known(int(current))
}

// keepCopy copies a database beside its file. The copy takes its name only once it is whole.
func keepCopy(ctx context.Context, db *sql.DB, version int64) error {
	var path string
	if err := db.QueryRowContext(ctx, "SELECT file FROM pragma_database_list WHERE name = 'main'").Scan(&path); err != nil {
		return err
	}
	name := fmt.Sprintf("%s.v%d.bak", path, version)
	partial := name + ".partial"
	if err := os.WriteFile(partial, nil, 0o600); err != nil {
		return err
	}
	defer os.Remove(partial)
	if _, err := db.ExecContext(ctx, "VACUUM INTO ?", partial); err != nil {
		return err
	}
	return os.Rename(partial, name)
}
