package main

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	_ "github.com/lib/pq"  // a driver
	_ "modernc.org/sqlite" // a driver
)

// sqliteOptions are those of the server's writing connection.
const sqliteOptions = "_pragma=busy_timeout(10000)&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)&_pragma=foreign_keys(1)" +
	"&_txlock=immediate&_time_format=sqlite&_timezone=UTC"

// database is one that lasts as long as the benchmark.
type database struct {
	*sql.DB
	// flags name it to ruche.
	flags []string
	// file is empty on PostgreSQL.
	file string
}

func (b *bench) newDatabase(ctx context.Context) (*database, error) {
	if b.Postgres != "" {
		return b.newPostgres(ctx)
	}
	dir, err := os.MkdirTemp(b.dir, "data-")
	if err != nil {
		return nil, err
	}
	file := filepath.Join(dir, "ruche.db")
	db, err := sql.Open("sqlite", "file:"+url.PathEscape(filepath.ToSlash(file))+"?"+sqliteOptions)
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	b.atEnd(func() error { return errors.Join(db.Close(), os.RemoveAll(dir)) })
	return &database{db, []string{"--data", dir}, file}, nil
}

func (b *bench) newPostgres(ctx context.Context) (*database, error) {
	address, err := url.Parse(b.Postgres)
	if err != nil {
		return nil, errors.New("--postgres must look like postgres://user:password@host/name")
	}
	admin, err := sql.Open("postgres", b.Postgres)
	if err != nil {
		return nil, err
	}
	b.atEnd(admin.Close)
	name := "ruche_bench_" + strings.ToLower(rand.Text())
	if _, err := admin.ExecContext(ctx, "CREATE DATABASE "+name); err != nil {
		return nil, err
	}
	b.atEnd(func() error {
		_, err := admin.Exec("DROP DATABASE " + name + " WITH (FORCE)")
		return err
	})
	address.Path = "/" + name
	db, err := sql.Open("postgres", address.String())
	if err != nil {
		return nil, err
	}
	db.SetMaxIdleConns(voters)
	b.atEnd(db.Close)
	return &database{DB: db, flags: []string{"--database-url", address.String()}}, nil
}

// number runs a query that returns one.
func (db *database) number(ctx context.Context, query string) (n int, err error) {
	err = db.QueryRowContext(ctx, query).Scan(&n)
	return n, err
}
