package backup

import (
	"context"
	"fmt"
	"os"

	"ruche/ent/migrations"
	"ruche/server/store"
)

// Restore loads an archive into an empty database: it migrates to the archive's schema, loads every row or none, then
// migrates to this binary's.
func Restore(ctx context.Context, config store.Config, path string) (Summary, error) {
	file, err := os.Open(path)
	if err != nil {
		return Summary{}, err
	}
	defer file.Close()
	head, err := check(file)
	if err != nil {
		return Summary{}, err
	}
	archive, _, err := openArchive(file)
	if err != nil {
		return Summary{}, err
	}
	db, err := store.OpenBare(config)
	if err != nil {
		return Summary{}, err
	}
	defer db.Close()
	if err := prepare(ctx, db, head.Schema); err != nil {
		return Summary{}, err
	}
	rows, err := load(ctx, db, head.Schema, archive)
	if err != nil {
		return Summary{}, err
	}
	if err := db.Migrate(ctx, migrations.Latest()); err != nil {
		return Summary{}, fmt.Errorf("the archive is loaded, but migrating it failed: %w", err)
	}
	return Summary{Schema: head.Schema, TakenAt: head.TakenAt, Rows: rows}, nil
}

// prepare gives the database the tables of a version. One that holds anything is refused before it is migrated.
func prepare(ctx context.Context, db *store.Bare, version int) error {
	exists, err := db.Exists(ctx)
	if err != nil {
		return err
	}
	current := 0
	if exists {
		if current, err = schemaVersion(ctx, db); err != nil {
			return err
		}
	}
	if current > version {
		return fmt.Errorf("%w (it has the tables of schema version %d, and the archive is of version %d)", ErrNotEmpty, current, version)
	}
	if current > 0 {
		tables, err := tablesAt(ctx, current)
		if err != nil {
			return err
		}
		if err := requireEmpty(ctx, db, tables); err != nil {
			return err
		}
	}
	return db.Migrate(ctx, version)
}

func requireEmpty(ctx context.Context, db querier, tables []*table) error {
	for _, table := range tables {
		var filled bool
		if err := db.QueryRowContext(ctx, "SELECT EXISTS (SELECT 1 FROM "+quoted(table.name)+")").Scan(&filled); err != nil {
			return err
		}
		if filled {
			return fmt.Errorf("%w (the table %s has rows)", ErrNotEmpty, table.name)
		}
	}
	return nil
}
