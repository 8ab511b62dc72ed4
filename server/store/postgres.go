package store

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"

	"entgo.io/ent/dialect"
	"github.com/lib/pq"

	"ruche/ent/migrations"
)

const (
	postgresReaders = 8
	postgresWriters = 8
	// notifyChannel carries signals between the servers that share a database.
	notifyChannel = "ruche"
)

func postgresConnector(address string) (*pq.Connector, error) {
	// The driver's own error would repeat the password.
	if parsed, err := url.Parse(address); err != nil || parsed.Scheme != "postgres" && parsed.Scheme != "postgresql" {
		return nil, errors.New("the database URL must look like postgres://user:password@host/name")
	}
	return pq.NewConnector(address)
}

func (s *Store) openPostgres(ctx context.Context, address string) error {
	connector, err := postgresConnector(address)
	if err != nil {
		return err
	}
	// A server that freezes with the lock in hand loses it.
	s.begin = fmt.Sprintf("BEGIN; SET LOCAL lock_timeout = %d; SET LOCAL idle_in_transaction_session_timeout = %[1]d; SAVEPOINT verb", LongestWrite.Milliseconds())
	writers := s.pool(connector, postgresWriters)
	s.use(dialect.Postgres, s.pool(connector, postgresReaders), writers)
	if err := writers.PingContext(ctx); err != nil {
		return err
	}
	if err := migrations.Postgres(ctx, writers, migrations.Latest()); err != nil {
		return err
	}
	return s.listen(address)
}

// listen passes on the signals of other servers.
func (s *Store) listen(address string) error {
	listener := pq.NewListener(address, time.Second, 30*time.Second, nil)
	s.closers = append(s.closers, listener.Close)
	go func() {
		for notification := range listener.Notify {
			if notification == nil { // after a reconnection, any signal may have been missed
				s.signals.wakeAll()
			} else if sender, topic, _ := strings.Cut(notification.Extra, " "); sender != s.name {
				s.signals.wake(Topic(topic))
			}
		}
	}()
	return listener.Listen(notifyChannel)
}
