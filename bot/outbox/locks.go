package outbox

import (
	"context"
	"sync"
)

// locks is a set of named mutexes that take no room while they are free.
type locks struct {
	// held maps a name to a channel that is closed on release.
	held sync.Map
}

// acquire waits for the named lock, or for ctx to end.
func (l *locks) acquire(ctx context.Context, name string) (release func(), err error) {
	released := make(chan struct{})
	for {
		holder, taken := l.held.LoadOrStore(name, released)
		if !taken {
			return func() {
				l.held.Delete(name)
				close(released)
			}, nil
		}
		select {
		case <-holder.(chan struct{}):
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}
