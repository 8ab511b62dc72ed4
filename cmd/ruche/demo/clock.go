package demo

import (
	"sync/atomic"
	"time"

	"github.com/jonboulle/clockwork"
)

// clock tells a time in the past while the history is written, and real time afterwards. Its timers always run in real
// time.
type clock struct {
	clockwork.Clock
	past atomic.Pointer[time.Time]
}

func (c *clock) set(to time.Time) { c.past.Store(&to) }

func (c *clock) joinRealTime() { c.past.Store(nil) }

func (c *clock) Now() time.Time {
	if past := c.past.Load(); past != nil {
		return *past
	}
	return c.Clock.Now()
}

func (c *clock) Since(t time.Time) time.Duration { return c.Now().Sub(t) }

func (c *clock) Until(t time.Time) time.Duration { return t.Sub(c.Now()) }
