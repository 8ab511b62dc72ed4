package backup

import (
	"bufio"
	"compress/gzip"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"ruche/server/store"
)

// Save writes the database, as it is at one instant, to a new file that only its owner can read. It makes no writer
// wait, and migrates nothing. The file takes its name only once it is whole and on disk.
func Save(ctx context.Context, config store.Config, path string) (Summary, error) {
	if taken(path) {
		return Summary{}, ErrExists
	}
	file, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*.partial")
	if err != nil {
		return Summary{}, err
	}
	defer os.Remove(file.Name())
	summary, err := write(ctx, config, file)
	if err := errors.Join(err, file.Sync(), file.Close()); err != nil {
		return Summary{}, err
	}
	// Unlike a rename, a link never replaces a file. Some file systems have none.
	if os.Link(file.Name(), path) != nil {
		if taken(path) {
			return Summary{}, ErrExists
		}
		if err := os.Rename(file.Name(), path); err != nil {
			return Summary{}, err
		}
	}
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		defer folder.Close()
		_ = folder.Sync() // Windows can't
	}
	return summary, nil
}

func taken(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func write(ctx context.Context, config store.Config, file io.Writer) (summary Summary, err error) {
	db, err := store.OpenBare(config)
	if err != nil {
		return summary, err
	}
	defer db.Close()
	if exists, err := db.Exists(ctx); err != nil {
		return summary, err
	} else if !exists {
		return summary, ErrNoDatabase
	}
	tx, err := db.BeginTx(ctx, &sql.TxOptions{ReadOnly: true, Isolation: sql.LevelRepeatableRead})
	if err != nil {
		return summary, err
	}
	defer func() { _ = tx.Rollback() }()
	if summary.Schema, err = schemaVersion(ctx, tx); err != nil {
		return summary, err
	} else if summary.Schema == 0 {
		return summary, ErrNoDatabase
	}
	summary.TakenAt = config.Clock.Now().UTC()
	tables, err := tablesAt(ctx, summary.Schema)
	if err != nil {
		return summary, err
	}
	buffered := bufio.NewWriterSize(file, 1<<16)
	zipped := gzip.NewWriter(buffered)
	lines := json.NewEncoder(zipped)
	lines.SetEscapeHTML(false)
	if err := lines.Encode(header{Format: formatName, Version: formatVersion, Schema: summary.Schema, TakenAt: summary.TakenAt}); err != nil {
		return summary, err
	}
	for _, table := range tables {
		rows, err := writeTable(ctx, tx, db.IsPostgres(), table, lines)
		if err != nil {
			return summary, fmt.Errorf("table %s: %w", table.name, err)
		}
		summary.Rows += rows
	}
	return summary, errors.Join(lines.Encode(section{Rows: &summary.Rows}), zipped.Close(), buffered.Flush())
}

func writeTable(ctx context.Context, tx *sql.Tx, postgres bool, t *table, lines *json.Encoder) (rows int64, err error) {
	start := section{Table: t.name, Columns: t.columns}
	if t.numbered() {
		query := "SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = $1"
		if postgres {
			query = "SELECT coalesce(pg_sequence_last_value(pg_get_serial_sequence($1, 'id')::regclass), 0)"
		}
		if err := tx.QueryRowContext(ctx, query, t.name).Scan(&start.LastID); err != nil {
			return 0, err
		}
	}
	if err := lines.Encode(start); err != nil {
		return 0, err
	}
	targets, values, row := make([]any, len(t.columns)), make([]func() any, len(t.columns)), make([]any, len(t.columns))
	for i, column := range t.columns {
		targets[i], values[i] = t.codecs[column].cell()
	}
	err = each(ctx, tx, "SELECT "+quoted(t.columns...)+" FROM "+quoted(t.name)+" ORDER BY 1", targets, func() error {
		for i, value := range values {
			row[i] = value()
		}
		rows++
		return lines.Encode(row)
	})
	return rows, err
}
