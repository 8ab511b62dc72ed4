package command

import (
	"strconv"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
)

func TestStash(t *testing.T) {
	alice, bob := owner{"1", "alice"}, owner{"1", "bob"}
	start := func() (*stash[int], *clockwork.FakeClock) {
		clock := clockwork.NewFakeClock()
		return newStash(clock, 100, func(weight int) int { return weight }), clock
	}
	has := func(s *stash[int], who owner, id string) bool {
		_, found := s.get(who, id)
		return found
	}

	t.Run("a value is its owner's alone", func(t *testing.T) {
		s, _ := start()
		s.put(alice, "a", 1)
		assert.True(t, has(s, alice, "a"))
		assert.False(t, has(s, bob, "a"))
		assert.False(t, has(s, owner{"2", "alice"}, "a"))
	})

	t.Run("a value expires an hour after it was last stored", func(t *testing.T) {
		s, clock := start()
		s.put(alice, "old", 1)
		s.put(alice, "renewed", 1)
		clock.Advance(stashLife - time.Second)
		s.put(alice, "renewed", 2)
		clock.Advance(time.Second)
		assert.False(t, has(s, alice, "old"))
		assert.True(t, has(s, alice, "renewed"))
	})

	t.Run("the oldest go past the budget", func(t *testing.T) {
		s, _ := start()
		s.put(alice, "a", 40)
		s.put(bob, "b", 40)
		s.put(bob, "c", 40)
		assert.False(t, has(s, alice, "a"))
		assert.True(t, has(s, bob, "b"))
	})

	t.Run("a busy member pushes out only their own", func(t *testing.T) {
		s, _ := start()
		s.put(alice, "a", 10)
		for i := range 50 {
			s.put(bob, strconv.Itoa(i), 10)
		}
		assert.True(t, has(s, alice, "a"))
		assert.Len(t, s.entries, 1+stashPerMember)
	})
}
