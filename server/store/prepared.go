package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"sync/atomic"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

const (
	statementsAConnection = 150
	// mostArguments leaves out bulk statements, which are large and seldom come again.
	mostArguments = 100
)

// pool opens connections that keep their statements prepared, and counts the statements that they run.
func (s *Store) pool(connector driver.Connector, size int) *sql.DB {
	db := sql.OpenDB(preparing{connector, &s.statements})
	db.SetMaxOpenConns(size)
	db.SetMaxIdleConns(size)
	return db
}

// Statements counts those that have been run since the store was opened.
func (s *Store) Statements() int64 { return s.statements.Load() }

type preparing struct {
	driver.Connector
	count *atomic.Int64
}

// connection and statement are what both drivers offer.
type (
	connection interface {
		driver.Conn
		driver.ConnBeginTx
		driver.ConnPrepareContext
		driver.ExecerContext
		driver.QueryerContext
		driver.Pinger
		driver.SessionResetter
		driver.Validator
	}
	statement interface {
		driver.Stmt
		driver.StmtExecContext
		driver.StmtQueryContext
	}
)

func (p preparing) Connect(ctx context.Context) (driver.Conn, error) {
	opened, err := p.Connector.Connect(ctx)
	if err != nil {
		return nil, err
	}
	recent, err := simplelru.NewLRU(statementsAConnection, func(_ string, evicted statement) { _ = evicted.Close() })
	return &preparedConnection{opened.(connection), recent, p.count}, err
}

// preparedConnection needs no lock: database/sql uses a connection from one goroutine at a time.
type preparedConnection struct {
	connection
	recent *simplelru.LRU[string, statement]
	count  *atomic.Int64
}

// prepared returns nil for what isn't worth keeping, or may be several statements.
func (c *preparedConnection) prepared(ctx context.Context, query string, args []driver.NamedValue) (statement, error) {
	if c.count.Add(1); len(args) == 0 || len(args) > mostArguments {
		return nil, nil
	}
	if known, ok := c.recent.Get(query); ok {
		return known, nil
	}
	made, err := c.PrepareContext(ctx, query)
	if err != nil {
		return nil, err
	}
	c.recent.Add(query, made.(statement))
	return made.(statement), nil
}

func (c *preparedConnection) ExecContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Result, error) {
	switch known, err := c.prepared(ctx, query, args); {
	case err != nil:
		return nil, err
	case known != nil:
		return known.ExecContext(ctx, args)
	}
	return c.connection.ExecContext(ctx, query, args)
}

func (c *preparedConnection) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	switch known, err := c.prepared(ctx, query, args); {
	case err != nil:
		return nil, err
	case known != nil:
		return known.QueryContext(ctx, args)
	}
	return c.connection.QueryContext(ctx, query, args)
}

func (c *preparedConnection) Close() error {
	c.recent.Purge()
	return c.connection.Close()
}
