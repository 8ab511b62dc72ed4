package discord

import (
	"cmp"
	"context"
	"maps"
	"net/http"
	"strconv"
	"sync"
	"time"

	"github.com/jonboulle/clockwork"
	"golang.org/x/time/rate"
)

// Discord allows a bot 50 calls in any second: a full burst, plus what the
// steady rate adds during that second.
const (
	globalBurst = 20
	globalRate  = 30
)

// reach is which calls a 429 is about.
type reach int

const (
	oneRoute reach = iota
	// wholeBot is the global limit, which spares answers to interactions.
	wholeBot
	// wholeHost is Cloudflare's, which spares nothing.
	wholeHost
)

// limiter holds calls back so that Discord need not refuse them: too many 429s
// get the host's address banned. Only that ban holds answers to interactions.
type limiter struct {
	clock clockwork.Clock
	pace  *rate.Limiter

	mu          sync.Mutex
	pausedUntil map[reach]time.Time
	// names gives each route the bucket name that Discord announced for it.
	names map[string]string
	// buckets holds only windows that are still running.
	buckets map[bucketKey]*bucket
}

// bucketKey names a limit, which Discord keeps for each channel or guild.
type bucketKey struct {
	name  string
	scope ID
}

type bucket struct {
	remaining int
	reset     time.Time
}

// newLimiter takes one shard's part of the global limit, which is the bot's as a whole.
func newLimiter(clock clockwork.Clock, unpaced bool, shards int) *limiter {
	pace := globalRate / rate.Limit(shards)
	if unpaced {
		pace = rate.Inf
	}
	return &limiter{
		clock:       clock,
		pace:        rate.NewLimiter(pace, max(globalBurst/shards, 1)),
		pausedUntil: map[reach]time.Time{},
		names:       map[string]string{},
		buckets:     map[bucketKey]*bucket{},
	}
}

// wait returns once r may be sent, or fails if that is too far off.
func (l *limiter) wait(ctx context.Context, r request) error {
	for delay := l.take(r); delay > 0; delay = l.take(r) {
		if delay > maxRateWait {
			return &Error{Route: r.route(), Status: http.StatusTooManyRequests, RetryAfter: delay}
		}
		if err := sleep(ctx, l.clock, delay); err != nil {
			return networkError(r.route(), err)
		}
	}
	if r.answersInteraction() {
		return nil
	}
	if err := l.pace.Wait(ctx); err != nil {
		return networkError(r.route(), err)
	}
	return nil
}

// take uses up one call of r's bucket, or returns how long to wait for one.
func (l *limiter) take(r request) time.Duration {
	l.mu.Lock()
	defer l.mu.Unlock()
	if pause := l.clock.Until(l.pausedUntil[wholeHost]); pause > 0 || r.answersInteraction() {
		return pause
	}
	if pause := l.clock.Until(l.pausedUntil[wholeBot]); pause > 0 {
		return pause
	}
	window, ok := l.buckets[l.key(r)]
	if !ok {
		return 0
	}
	if window.remaining <= 0 {
		return l.clock.Until(window.reset)
	}
	window.remaining--
	return 0
}

// observe learns from the headers of an answer.
func (l *limiter) observe(r request, header http.Header, failure *Error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	now := l.clock.Now()
	if failure != nil && failure.reach != oneRoute {
		if until := now.Add(failure.RetryAfter); until.After(l.pausedUntil[failure.reach]) {
			l.pausedUntil[failure.reach] = until
		}
	}
	if r.answersInteraction() {
		return
	}
	maps.DeleteFunc(l.buckets, func(_ bucketKey, window *bucket) bool { return !window.reset.After(now) })

	if name := header.Get("X-RateLimit-Bucket"); name != "" {
		l.names[r.route()] = name
	}
	remaining, err := strconv.Atoi(header.Get("X-RateLimit-Remaining"))
	if err != nil {
		return
	}
	if window, ok := l.buckets[l.key(r)]; ok {
		remaining = min(remaining, window.remaining) // Calls in flight are not counted yet.
	}
	l.buckets[l.key(r)] = &bucket{remaining: remaining, reset: now.Add(headerSeconds(header, "X-RateLimit-Reset-After"))}
}

func (l *limiter) key(r request) bucketKey {
	key := bucketKey{name: cmp.Or(l.names[r.route()], r.route())}
	if len(r.ids) > 0 {
		key.scope = r.ids[0]
	}
	return key
}

// headerSeconds reads a duration from a header, 0 if it is absent or malformed.
func headerSeconds(header http.Header, name string) time.Duration {
	count, _ := strconv.ParseFloat(header.Get(name), 64)
	return seconds(count)
}

func seconds(count float64) time.Duration { return time.Duration(count * float64(time.Second)) }
