package backup

import (
	"context"
	"database/sql"
	"fmt"
	"strings"

	"ruche/ent/migrations"
)

type table struct {
	name    string
	columns []string
	codecs  map[string]codec
}

// numbered reports whether the database gives the rows their ids. Join tables have none.
func (t *table) numbered() bool {
	_, found := t.codecs["id"]
	return found
}

// tablesAt lists the tables of a schema version, by migrating a database in memory. It leaves out the full-text index
// of early versions, and whatever else shares a real database with Ruche.
func tablesAt(ctx context.Context, version int) ([]*table, error) {
	if err := migrations.Known(version); err != nil {
		return nil, err
	}
	db, err := sql.Open("sqlite", ":memory:")
	if err != nil {
		return nil, err
	}
	defer db.Close()
	db.SetMaxOpenConns(1) // each connection has its own memory
	if err := migrations.SQLite(ctx, db, version); err != nil {
		return nil, err
	}
	var tables []*table
	var name, column, kind string
	err = each(ctx, db, `SELECT t.name, c.name, lower(c.type) FROM pragma_table_list t, pragma_table_info(t.name) c
		WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%' AND t.name <> 'goose_db_version' ORDER BY t.name, c.cid`,
		[]any{&name, &column, &kind}, func() error {
			if len(tables) == 0 || tables[len(tables)-1].name != name {
				tables = append(tables, &table{name: name, codecs: map[string]codec{}})
			}
			codec, known := codecs[kind]
			if !known {
				return fmt.Errorf("an archive can't hold %s.%s, of type %s", name, column, kind)
			}
			last := tables[len(tables)-1]
			last.columns, last.codecs[column] = append(last.columns, column), codec
			return nil
		})
	return tables, err
}

// querier is a database or a transaction.
type querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
}

// each scans the rows of a query into targets, one at a time.
func each(ctx context.Context, db querier, query string, targets []any, visit func() error) error {
	rows, err := db.QueryContext(ctx, query)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := rows.Scan(targets...); err != nil {
			return err
		}
		if err := visit(); err != nil {
			return err
		}
	}
	return rows.Err()
}

func schemaVersion(ctx context.Context, db querier) (version int, err error) {
	err = db.QueryRowContext(ctx, "SELECT coalesce(max(version_id), 0) FROM goose_db_version").Scan(&version)
	return version, err
}

// quoted takes only names that come from the migrations.
func quoted(names ...string) string { return `"` + strings.Join(names, `", "`) + `"` }
