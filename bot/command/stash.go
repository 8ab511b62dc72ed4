package command

import (
	"slices"
	"sync"
	"time"

	"github.com/jonboulle/clockwork"

	"ruche/bot/discord"
	"ruche/bot/route"
)

const (
	// stashLife is how long a value is kept after it was last stored.
	stashLife = time.Hour
	// stashPerMember keeps one member from pushing out everyone else's values.
	stashPerMember = 5
)

// stash remembers, between two interactions, what doesn't fit in a custom id. A
// value is reachable only by the member who stored it. Past the budget, the oldest go.
type stash[T any] struct {
	clock  clockwork.Clock
	budget int
	weigh  func(T) int

	mu      sync.Mutex
	entries []stashed[T] // oldest first
}

type stashed[T any] struct {
	owner   owner
	id      string
	value   T
	expires time.Time
}

type owner struct{ guild, user discord.ID }

func ownerOf(r *route.Request) owner { return owner{r.GuildID, r.Invoker().ID} }

func newStash[T any](clock clockwork.Clock, budget int, weigh func(T) int) *stash[T] {
	return &stash[T]{clock: clock, budget: budget, weigh: weigh}
}

func (s *stash[T]) put(who owner, id string, value T) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.remove(who, id)
	s.entries = append(s.entries, stashed[T]{who, id, value, s.clock.Now().Add(stashLife)})

	weight, held := 0, 0
	for i := len(s.entries) - 1; i >= 0; i-- {
		entry := s.entries[i]
		if entry.owner == who {
			held++
		}
		if entry.owner == who && held > stashPerMember || weight+s.weigh(entry.value) > s.budget {
			s.entries = slices.Delete(s.entries, i, i+1)
			continue
		}
		weight += s.weigh(entry.value)
	}
}

func (s *stash[T]) get(who owner, id string) (value T, found bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, entry := range s.entries {
		if entry.owner == who && entry.id == id && s.clock.Now().Before(entry.expires) {
			return entry.value, true
		}
	}
	return value, false
}

func (s *stash[T]) forget(who owner, id string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.remove(who, id)
}

// remove frees a value, and with it all those that have expired.
func (s *stash[T]) remove(who owner, id string) {
	now := s.clock.Now()
	s.entries = slices.DeleteFunc(s.entries, func(entry stashed[T]) bool {
		return entry.owner == who && entry.id == id || !now.Before(entry.expires)
	})
}
