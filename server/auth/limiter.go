package auth

import (
	"maps"
	"math"
	"sync"
	"time"

	"golang.org/x/time/rate"

	"ruche/server/fault"
)

// Limiter holds each of many callers to a number of acts in a period. Each server counts on its own.
type Limiter[K comparable] struct {
	acts   int
	period time.Duration

	mu      sync.Mutex
	callers map[K]*rate.Limiter
	sweptAt time.Time
}

// NewLimiter returns a limiter; with 0 acts it refuses nothing.
func NewLimiter[K comparable](acts int, period time.Duration) *Limiter[K] {
	return &Limiter[K]{acts: acts, period: period, callers: map[K]*rate.Limiter{}}
}

// Spend counts one act, or refuses it as RATE_LIMITED.
func (l *Limiter[K]) Spend(caller K, now time.Time) error {
	if l.acts == 0 {
		return nil
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.forgetIdle(now)
	allowance := l.callers[caller]
	if allowance == nil {
		allowance = rate.NewLimiter(rate.Every(l.period/time.Duration(l.acts)), l.acts)
		l.callers[caller] = allowance
	}
	if allowance.AllowN(now, 1) {
		return nil
	}
	seconds, span := int(math.Ceil((1-allowance.TokensAt(now))/float64(allowance.Limit()))), fault.Text{EN: "a minute", FR: "par minute"}
	if l.period == time.Hour {
		span = fault.Text{EN: "an hour", FR: "par heure"}
	}
	return fault.New(fault.RateLimited,
		"That is more than %d actions %s. Try again in %d s.",
		"Cela fait plus de %d actions %s. Réessaie dans %d s.", l.acts, span, seconds).
		With("limit", l.acts).With("retryAfter", seconds)
}

func (l *Limiter[K]) forgetIdle(now time.Time) {
	if now.Sub(l.sweptAt) < time.Minute {
		return
	}
	l.sweptAt = now
	maps.DeleteFunc(l.callers, func(_ K, allowance *rate.Limiter) bool { return allowance.TokensAt(now) >= float64(l.acts) })
}
