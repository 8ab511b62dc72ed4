package backup

import (
	"context"
	"database/sql"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"ruche/server/store"
)

// loader fills a database in one transaction. References are checked at the end, so tables and rows come in any order.
type loader struct {
	tx       *sql.Tx
	postgres bool
	archive  reader
	rows     int64
}

func load(ctx context.Context, db *store.Bare, version int, archive reader) (rows int64, err error) {
	tables, err := tablesAt(ctx, version)
	if err != nil {
		return 0, err
	}
	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return 0, err
	}
	defer func() { _ = tx.Rollback() }()
	l := &loader{tx: tx, postgres: db.IsPostgres(), archive: archive}
	finish := l.checkSQLite
	if l.postgres {
		if finish, err = l.loosenPostgres(ctx, tables); err != nil {
			return 0, err
		}
	}
	// Now that writers are locked out, the answer holds.
	if err := requireEmpty(ctx, tx, tables); err != nil {
		return 0, err
	}
	if err := l.sections(ctx, tables); err != nil {
		return 0, err
	}
	if err := finish(ctx); err != nil {
		return 0, err
	}
	return l.rows, tx.Commit()
}

func (l *loader) checkSQLite(ctx context.Context) error {
	var child, parent string
	return each(ctx, l.tx, `SELECT "table", parent FROM pragma_foreign_key_check`, []any{&child, &parent}, func() error {
		return fmt.Errorf("%w: a row of %s refers to a row of %s that it lacks", ErrDamaged, child, parent)
	})
}

// loosenPostgres locks the tables and drops their foreign keys. It returns what puts those back.
func (l *loader) loosenPostgres(ctx context.Context, tables []*table) (func(context.Context) error, error) {
	var names, drops, adds []string
	for _, table := range tables {
		names = append(names, table.name)
	}
	var owner, key, definition string
	err := each(ctx, l.tx, `SELECT conrelid::regclass::text, quote_ident(conname), pg_get_constraintdef(oid) FROM pg_constraint
		WHERE contype = 'f' AND conrelid = ANY ('{`+quoted(names...)+`}'::regclass[])`, []any{&owner, &key, &definition}, func() error {
		drops = append(drops, "ALTER TABLE "+owner+" DROP CONSTRAINT "+key)
		adds = append(adds, "ALTER TABLE "+owner+" ADD CONSTRAINT "+key+" "+definition)
		return nil
	})
	if err != nil {
		return nil, err
	}
	_, err = l.tx.ExecContext(ctx, "LOCK TABLE "+quoted(names...)+";"+strings.Join(drops, ";"))
	return func(ctx context.Context) error {
		if _, err := l.tx.ExecContext(ctx, "ANALYZE "+quoted(names...)+";"+strings.Join(adds, ";")); err != nil {
			return fmt.Errorf("checking what the archive's rows refer to: %w", err)
		}
		return nil
	}, err
}

func (l *loader) sections(ctx context.Context, tables []*table) error {
	for {
		var next section
		if err := l.archive.read(&next); err != nil {
			return err
		}
		if next.Rows != nil {
			if *next.Rows != l.rows {
				return fmt.Errorf("%w: it holds %d rows, and should hold %d", ErrDamaged, l.rows, *next.Rows)
			}
			return nil
		}
		i := slices.IndexFunc(tables, func(t *table) bool { return t.name == next.Table })
		if i < 0 {
			return fmt.Errorf("%w: its schema has no table %q", ErrDamaged, next.Table)
		}
		if err := l.fill(ctx, tables[i], next.Columns); err != nil {
			return fmt.Errorf("table %s: %w", next.Table, err)
		}
		if tables[i].numbered() {
			if err := l.resumeIDs(ctx, next); err != nil {
				return fmt.Errorf("the ids of %s: %w", next.Table, err)
			}
		}
	}
}

func (l *loader) fill(ctx context.Context, t *table, columns []string) error {
	for _, column := range columns {
		if !slices.Contains(t.columns, column) {
			return fmt.Errorf("%w: its schema has no column %q", ErrDamaged, column)
		}
	}
	into := quoted(t.name) + " (" + quoted(columns...) + ")"
	statement := "INSERT INTO " + into + " VALUES (" + strings.TrimSuffix(strings.Repeat("?,", len(columns)), ",") + ")"
	if l.postgres {
		statement = "COPY " + into + " FROM STDIN"
	}
	insert, err := l.tx.PrepareContext(ctx, statement)
	if err != nil {
		return err
	}
	defer insert.Close()
	for ; l.archive.atRow(); l.rows++ {
		values, err := l.row(t, columns)
		if err != nil {
			return err
		}
		if _, err := insert.ExecContext(ctx, values...); err != nil {
			return err
		}
	}
	if l.postgres {
		_, err = insert.ExecContext(ctx) // ends the COPY
	}
	return err
}

func (l *loader) row(t *table, columns []string) (values []any, err error) {
	var cells []json.RawMessage
	if err := l.archive.read(&cells); err != nil {
		return nil, err
	}
	if len(cells) != len(columns) {
		return nil, fmt.Errorf("%w: a row has %d values for %d columns", ErrDamaged, len(cells), len(columns))
	}
	values = make([]any, len(cells))
	for i, cell := range cells {
		if string(cell) == "null" {
			continue
		}
		if values[i], err = t.codecs[columns[i]].parse(cell, l.postgres); err != nil {
			return nil, fmt.Errorf("%w: column %s: %w", ErrDamaged, columns[i], err)
		}
	}
	return values, nil
}

func (l *loader) resumeIDs(ctx context.Context, of section) error {
	var last int64
	if err := l.tx.QueryRowContext(ctx, "SELECT coalesce(max(id), 0) FROM "+quoted(of.Table)).Scan(&last); err != nil {
		return err
	}
	statement := `DELETE FROM sqlite_sequence WHERE name = '%[1]s'; INSERT INTO sqlite_sequence VALUES ('%[1]s', %[2]d)`
	if last = max(last, of.LastID); l.postgres {
		statement = `ALTER TABLE "%[1]s" ALTER id RESTART; SELECT setval(pg_get_serial_sequence('%[1]s', 'id'), greatest(%[2]d, 1), %[2]d > 0)`
	}
	_, err := l.tx.ExecContext(ctx, fmt.Sprintf(statement, of.Table, last))
	return err
}
