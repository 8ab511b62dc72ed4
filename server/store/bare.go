package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"

	"ruche/ent/migrations"
)

// Bare is a database at whatever schema version it has, without the model. On SQLite, foreign keys are off.
type Bare struct {
	*sql.DB
	// path is that of the SQLite file, and empty on PostgreSQL.
	path string
}

// OpenBare neither creates nor migrates anything.
func OpenBare(config Config) (*Bare, error) {
	if config.URL != "" {
		connector, err := postgresConnector(config.URL)
		if err != nil {
			return nil, err
		}
		return &Bare{DB: sql.OpenDB(connector)}, nil
	}
	path := filepath.Join(config.Dir, sqliteFile)
	db, err := sql.Open("sqlite", sqliteSource(path)+"&_pragma=foreign_keys(0)")
	return &Bare{DB: db, path: path}, err
}

// IsPostgres tells the two databases apart.
func (b *Bare) IsPostgres() bool { return b.path == "" }

// Exists reports whether Ruche has ever set the database up.
func (b *Bare) Exists(ctx context.Context) (exists bool, err error) {
	query := "SELECT to_regclass('goose_db_version') IS NOT NULL"
	if !b.IsPostgres() {
		if _, err := os.Stat(b.path); errors.Is(err, fs.ErrNotExist) {
			return false, nil
		}
		query = "SELECT count(*) > 0 FROM sqlite_schema WHERE name = 'goose_db_version'"
	}
	err = b.QueryRowContext(ctx, query).Scan(&exists)
	return exists, err
}

// Migrate brings the database up to a schema version. A server and a command that start together take turns.
func (b *Bare) Migrate(ctx context.Context, version int) error {
	if b.IsPostgres() {
		return migrations.Postgres(ctx, b.DB, version)
	}
	if err := os.MkdirAll(filepath.Dir(b.path), 0o700); err != nil {
		return err
	}
	turn := flock.New(b.path + ".lock")
	defer turn.Close()
	err := turn.Lock()
	if err == nil {
		err = migrations.SQLite(ctx, b.DB, version)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", b.path, err)
	}
	return nil
}
