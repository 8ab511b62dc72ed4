package store

import (
	"context"
	"strconv"
	"sync"

	"ruche/ent"
	"ruche/server/auth"

	"github.com/lib/pq"
)

// Topic names a kind of change that a subscription waits for.
type Topic string

// Orders is signalled when what the bot should be doing in a guild changes.
const Orders Topic = "orders"

// Changed is signalled by every transaction on a community, after its other topics.
func Changed(communityID int) Topic { return Topic("community:" + strconv.Itoa(communityID)) }

// Revoked is signalled when one of the viewer's sessions or tokens ends.
func Revoked(viewer *auth.Viewer) Topic {
	switch {
	case viewer.Session != nil:
		return Topic("revoked:" + viewer.Session.DiscordID.String())
	case viewer.Member != nil:
		return Topic("revoked:" + viewer.Member.DiscordID.String())
	}
	return "revoked"
}

// Signal is Tx.Signal for a change that belongs to no community.
func (s *Store) Signal(ctx context.Context, topic Topic) error {
	s.signals.wake(topic)
	return s.notify(ctx, s.writer, []Topic{topic})
}

// notify tells the other servers of a PostgreSQL database, once the client's transaction commits.
func (s *Store) notify(ctx context.Context, db *ent.Client, topics []Topic) (err error) {
	if s.IsPostgres() {
		_, err = db.ExecContext(ctx, "SELECT pg_notify($1, $2 || topic) FROM unnest($3::text[]) AS topic", notifyChannel, s.name+" ", pq.Array(topics))
	}
	return err
}

// signals wakes waiters by closing a channel, so a slow one delays nobody and none needs unregistering.
type signals struct {
	mu   sync.Mutex
	next map[Topic]chan struct{}
}

// Next returns a channel that is closed after the next commit that signals the topic, on any server.
// Call it before reading, so that no change falls between the read and the wait.
func (s *Store) Next(topic Topic) <-chan struct{} {
	s.signals.mu.Lock()
	defer s.signals.mu.Unlock()
	if s.signals.next == nil {
		s.signals.next = map[Topic]chan struct{}{}
	}
	if s.signals.next[topic] == nil {
		s.signals.next[topic] = make(chan struct{})
	}
	return s.signals.next[topic]
}

func (s *signals) wake(topic Topic) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if waiters := s.next[topic]; waiters != nil {
		close(waiters)
		delete(s.next, topic)
	}
}

func (s *signals) wakeAll() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, waiters := range s.next {
		close(waiters)
	}
	clear(s.next)
}
