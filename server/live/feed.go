package live

import (
	"context"
	"sync"
	"time"

	"ruche/server/store"
)

const (
	// pace gathers a burst of changes into one reading. It is real time, since it protects the machine.
	pace = 200 * time.Millisecond
	// pollInterval catches what no commit signals: time passing, and another process writing to SQLite.
	pollInterval = 5 * time.Second
)

// reading is what a feed read of a community at one time. It is shared, and never changed.
type reading struct {
	stats     *Stats
	staff     map[int]bool
	lastEvent int
	err       error
	// outdated is closed when a newer reading is there.
	outdated chan struct{}
}

// feed reads one community for all who watch it on this server. A watcher takes the latest reading when it is ready
// for one, so a slow one delays nobody.
type feed struct {
	watchers int
	stop     context.CancelFunc

	mu     sync.Mutex
	latest *reading
}

func (f *feed) current() *reading {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.latest
}

func (f *feed) publish(next *reading) {
	next.outdated = make(chan struct{})
	f.mu.Lock()
	defer f.mu.Unlock()
	close(f.latest.outdated)
	f.latest = next
}

// join returns the community's feed, which runs until the last watcher's context ends. Its first reading is empty.
func (s *Service) join(ctx context.Context, communityID int) *feed {
	s.mu.Lock()
	defer s.mu.Unlock()
	joined := s.feeds[communityID]
	if joined == nil {
		running, stop := context.WithCancel(context.Background())
		joined = &feed{stop: stop, latest: &reading{outdated: make(chan struct{})}}
		s.feeds[communityID] = joined
		go s.run(running, joined, communityID)
	}
	joined.watchers++
	context.AfterFunc(ctx, func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		if joined.watchers--; joined.watchers == 0 {
			joined.stop()
			delete(s.feeds, communityID)
		}
	})
	return joined
}

func (s *Service) run(ctx context.Context, running *feed, communityID int) {
	poll := s.store.Clock.NewTicker(pollInterval)
	defer poll.Stop()
	for ctx.Err() == nil {
		changed, rested := s.store.Next(store.Changed(communityID)), time.After(pace)
		running.publish(s.read(ctx, communityID))
		select {
		case <-changed:
		case <-poll.Chan():
		case <-ctx.Done():
		}
		<-rested
	}
}

// Watchers counts the subscriptions that this server feeds.
func (s *Service) Watchers() (count int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, running := range s.feeds {
		count += running.watchers
	}
	return count
}
