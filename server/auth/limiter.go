package auth

import (
	"maps"
	"math"
	"sync"
	"time"

	"golang.org/x/time/rate"

	"ruche/server/fault"
)

// Limiter holds each member to a number of mutations a minute. Each server counts on its own.
type Limiter struct {
	perMinute int

	mu      sync.Mutex
	members map[int]*rate.Limiter
	sweptAt time.Time
}

// NewLimiter returns a limiter; with 0 it refuses nothing.
func NewLimiter(perMinute int) *Limiter {
	return &Limiter{perMinute: perMinute, members: map[int]*rate.Limiter{}}
}

// Spend counts one mutation, or refuses it as RATE_LIMITED. The bot itself has no limit.
func (l *Limiter) Spend(viewer *Viewer, now time.Time) error {
	if l.perMinute == 0 || viewer.Member == nil {
		return nil
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.forgetIdle(now)
	allowance := l.members[viewer.Member.ID]
	if allowance == nil {
		allowance = rate.NewLimiter(rate.Every(time.Minute/time.Duration(l.perMinute)), l.perMinute)
		l.members[viewer.Member.ID] = allowance
	}
	if allowance.AllowN(now, 1) {
		return nil
	}
	seconds := int(math.Ceil((1 - allowance.TokensAt(now)) / float64(allowance.Limit())))
	return fault.New(fault.RateLimited,
		"That is more than %d actions a minute. Try again in %d s.",
		"Cela fait plus de %d actions par minute. Réessaie dans %d s.", l.perMinute, seconds).
		With("limit", l.perMinute).With("retryAfter", seconds)
}

func (l *Limiter) forgetIdle(now time.Time) {
	if now.Sub(l.sweptAt) < time.Minute {
		return
	}
	l.sweptAt = now
	maps.DeleteFunc(l.members, func(_ int, allowance *rate.Limiter) bool {
		return allowance.TokensAt(now) >= float64(l.perMinute)
	})
}
