package store

import "sync"

// Topic names a kind of change that a subscription waits for.
type Topic string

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
