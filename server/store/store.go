// Package store opens the database, and runs each domain verb as one transaction.
package store

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"
	"github.com/jonboulle/clockwork"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
)

// Config says where the data is.
type Config struct {
	// Dir holds the SQLite file. It is used when URL is empty.
	Dir string
	// URL is that of a PostgreSQL database.
	URL string
	// Clock is the only source of time.
	Clock clockwork.Clock
	// RateLimit is how many mutations a member may make in a minute; 0 for no limit.
	RateLimit int
	// AllowedGuilds are the only guilds that are served. With none, all are.
	AllowedGuilds []core.Snowflake
	// Logger hears how an upgrade advances. It may be nil.
	Logger *slog.Logger
}

// Store is an open, migrated database.
type Store struct {
	// DB is for reading. Verbs change the data through Write.
	DB    *ent.Client
	Clock clockwork.Clock

	// name tells this server's signals from those of the others.
	name             string
	dialect          string
	writer           *ent.Client
	readers, writers *sql.DB
	// begin starts a transaction that writes, and its first savepoint.
	begin      string
	hooks      []ent.Hook
	allowed    []core.Snowflake
	queues     queues
	cache      sync.Map
	statements atomic.Int64
	limiter    *auth.Limiter[int]
	limited    bool
	signals    signals
	closers    []func() error
}

// Open connects and migrates.
func Open(ctx context.Context, config Config) (*Store, error) {
	s := &Store{Clock: config.Clock, name: rand.Text(), allowed: config.AllowedGuilds, queues: queues{waiting: map[int][]*job{}},
		limiter: auth.NewLimiter[int](config.RateLimit, time.Minute), limited: config.RateLimit > 0}
	var err error
	if config.URL == "" {
		err = s.openSQLite(ctx, config.Dir)
	} else {
		err = s.openPostgres(ctx, config.URL)
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("opening the database: %w", err), s.Close())
	}
	return s, nil
}

// use adopts two pools. Readers have their own, so that writers waiting for a lock never starve them.
func (s *Store) use(name string, readers, writers *sql.DB) {
	s.dialect, s.readers, s.writers = name, readers, writers
	s.DB = ent.NewClient(ent.Driver(entsql.OpenDB(name, readers)))
	s.writer = ent.NewClient(ent.Driver(entsql.OpenDB(name, writers)))
	s.closers = append(s.closers, readers.Close, writers.Close)
}

// Close releases the connections.
func (s *Store) Close() error {
	var errs []error
	for _, closer := range s.closers {
		errs = append(errs, closer())
	}
	return errors.Join(errs...)
}

// Ping reports whether the database answers.
func (s *Store) Ping(ctx context.Context) error { return s.readers.PingContext(ctx) }

// Now is the clock's time, as precise as both databases keep it.
func (s *Store) Now() time.Time { return s.Clock.Now().UTC().Truncate(time.Microsecond) }

// NewLimiter returns one for callers other than members. It refuses nothing when rate limits are off.
func (s *Store) NewLimiter(acts int, period time.Duration) *auth.Limiter[string] {
	if !s.limited {
		acts = 0
	}
	return auth.NewLimiter[string](acts, period)
}

// Operator returns a client that writes with no viewer and no lock, for what belongs to no community: tokens and
// upkeep.
func (s *Store) Operator() *ent.Client { return s.writer }

// Use adds hooks to everything that is written. Call it before serving.
func (s *Store) Use(hooks ...ent.Hook) {
	s.hooks = append(s.hooks, hooks...)
	s.writer.Use(hooks...)
}

// IsPostgres tells the two databases apart, for the few statements that ent can't write.
func (s *Store) IsPostgres() bool { return s.dialect == dialect.Postgres }
