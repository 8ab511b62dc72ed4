package main

import (
	"context"
	"database/sql"
	"fmt"
	"strconv"
	"strings"
	"time"
)

// loader writes many rows in one transaction. After an error, it does nothing.
type loader struct {
	ctx    context.Context
	tx     *sql.Tx
	tables []*table
	err    error
}

// table gathers rows as literals, which both databases read much faster than parameters.
type table struct {
	into string
	rows []byte
}

// load runs fill, and commits what it wrote.
func (db *database) load(ctx context.Context, fill func(*loader)) error {
	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }()
	l := &loader{ctx: ctx, tx: tx}
	fill(l)
	if l.flush(); l.err != nil {
		return l.err
	}
	return tx.Commit()
}

// table declares one as "name (columns)", after those that it refers to.
func (l *loader) table(into string) *table {
	l.tables = append(l.tables, &table{into: into})
	return l.tables[len(l.tables)-1]
}

func (l *loader) exec(statement string) {
	if l.err != nil {
		return
	}
	if _, err := l.tx.ExecContext(l.ctx, statement); err != nil {
		l.err = fmt.Errorf("%.100s: %w", statement, err)
	}
}

// flush sends the rows gathered so far.
func (l *loader) flush() {
	for _, t := range l.tables {
		if len(t.rows) > 0 {
			l.exec("INSERT INTO " + t.into + " VALUES " + string(t.rows[1:]))
			t.rows = t.rows[:0]
		}
	}
}

func (t *table) add(values ...any) {
	t.rows = append(t.rows, ",("...)
	for _, value := range values {
		switch value := value.(type) {
		case int:
			t.rows = strconv.AppendInt(t.rows, int64(value), 10)
		case string:
			t.rows = append(t.rows, quoted(value)...)
		case time.Time:
			t.rows = value.UTC().AppendFormat(t.rows, "'2006-01-02 15:04:05-07:00'")
		case nil:
			t.rows = append(t.rows, "NULL"...)
		default:
			t.rows = fmt.Append(t.rows, value)
		}
		t.rows = append(t.rows, ',')
	}
	t.rows[len(t.rows)-1] = ')'
}

func quoted(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }
