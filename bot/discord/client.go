package discord

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"sync/atomic"
	"time"

	"github.com/bwmarrin/discordgo"
	"github.com/jonboulle/clockwork"
)

const (
	apiVersion     = "10"
	userAgent      = "DiscordBot (https://github.com/bwmarrin/discordgo, " + discordgo.VERSION + ") Ruche"
	requestTimeout = time.Minute
	maxAttempts    = 4
	retryPause     = 200 * time.Millisecond
	// maxRateWait is the longest rate limit that a call sits out. A longer one,
	// such as that on renames, comes back as an error with its RetryAfter.
	maxRateWait = 15 * time.Second
)

// Config says how to reach Discord. Only Token is required.
type Config struct {
	Token string
	// URL is the origin of the API, without "/api/v10". Empty means Discord.
	URL    string
	Logger *slog.Logger
	Clock  clockwork.Clock
	// Unpaced lifts the limit of 50 calls a second, which a simulator doesn't have.
	Unpaced bool
	Shard   Shard
}

// Client talks to Discord as one bot. It is safe for concurrent use.
//
// Calls wait out short rate limits for as long as their context allows. All but
// POSTs are tried again after a network error or a 5xx; a POST is not, as it
// may have taken effect. Failures are of type [*Error].
type Client struct {
	session   *discordgo.Session
	transport *http.Transport
	baseURL   string
	shard     Shard
	limits    *limiter
	roster    roster
	logger    *slog.Logger
	clock     clockwork.Clock
	self      atomic.Pointer[User]
	connected atomic.Bool
	latency   atomic.Int64
}

// New makes a client. It opens no connection.
func New(config Config) *Client {
	origin := strings.TrimSuffix(cmp.Or(config.URL, discordgo.EndpointDiscord), "/")
	clock := config.Clock
	if clock == nil {
		clock = clockwork.NewRealClock()
	}
	return &Client{
		// Left at zero, the session retries nothing, caches nothing and logs no token.
		session: &discordgo.Session{
			Token:     "Bot " + strings.TrimPrefix(strings.TrimSpace(config.Token), "Bot "),
			UserAgent: userAgent,
			LogLevel:  discordgo.LogError - 1,
		},
		transport: &http.Transport{
			Proxy:               http.ProxyFromEnvironment,
			ForceAttemptHTTP2:   true,
			MaxIdleConnsPerHost: 16,
			IdleConnTimeout:     time.Minute,
		},
		baseURL: origin + "/api/v" + apiVersion,
		shard:   config.Shard,
		limits:  newLimiter(clock, config.Unpaced, max(config.Shard.Count, 1)),
		roster:  roster{guilds: map[ID]map[ID]Channel{}, revisions: map[ID]int{}},
		logger:  cmp.Or(config.Logger, slog.New(slog.DiscardHandler)),
		clock:   clock,
	}
}

// Close releases the client's idle connections.
func (c *Client) Close() { c.transport.CloseIdleConnections() }

// fetch makes a call and decodes its answer.
func fetch[T any](ctx context.Context, c *Client, r request) (T, error) {
	var result T
	answer, err := c.exchange(ctx, r)
	if err != nil {
		return result, err
	}
	if err := json.Unmarshal(answer, &result); err != nil {
		return result, networkError(r.route(), fmt.Errorf("unreadable answer: %w", err))
	}
	return result, nil
}

// do makes a call and ignores its answer.
func (c *Client) do(ctx context.Context, r request) error {
	_, err := c.exchange(ctx, r)
	return err
}

func (c *Client) exchange(ctx context.Context, r request) ([]byte, error) {
	contentType, body, err := r.encode()
	if err != nil {
		return nil, fmt.Errorf("discord: %s: %w", r.route(), err)
	}
	for attempt := 1; ; attempt++ {
		if err := c.limits.wait(ctx, r); err != nil {
			return nil, err
		}
		answer, failure := c.attempt(ctx, r, contentType, body)
		if failure == nil {
			return answer, nil
		}
		pause, again := retryDelay(r, failure, attempt)
		if !again {
			return nil, failure
		}
		if err := sleep(ctx, c.clock, pause); err != nil {
			failure.cause = err
			return nil, failure
		}
	}
}

// retryDelay tells whether a failed call can safely be sent again, and when.
func retryDelay(r request, failure *Error, attempt int) (time.Duration, bool) {
	switch {
	case attempt == maxAttempts:
		return 0, false
	case failure.Status == http.StatusTooManyRequests:
		return failure.RetryAfter, failure.RetryAfter <= maxRateWait
	case failure.Status == 0, failure.Status >= http.StatusInternalServerError:
		return retryPause << (attempt - 1), r.method != http.MethodPost
	}
	return 0, false
}

// attempt sends a call once.
func (c *Client) attempt(ctx context.Context, r request, contentType string, body []byte) ([]byte, *Error) {
	ctx, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	seen := &witness{next: c.transport}
	options := []discordgo.RequestOption{discordgo.WithContext(ctx), discordgo.WithClient(&http.Client{Transport: seen})}
	if r.reason != "" {
		options = append(options, discordgo.WithAuditLogReason(url.PathEscape(Truncate(r.reason, maxAuditReason))))
	}
	// discordgo's buckets serialise unrelated calls, wait without regard for the
	// context and are never freed. Each call gets a fresh one, and c.limits rules.
	bucket := discordgo.NewRatelimiter().LockBucket("")
	answer, err := c.session.RequestWithLockedBucket(r.method, c.baseURL+r.path(), contentType, body, bucket, 0, options...)

	var failure *Error
	switch {
	case seen.status >= http.StatusMultipleChoices:
		failure = refusal(r.route(), seen.status, seen.header, answer)
	case err != nil:
		failure = networkError(r.route(), err)
	}
	c.limits.observe(r, seen.header, failure)
	return answer, failure
}

// witness notes the status and headers of an answer, which discordgo keeps to
// itself on a success, a 429 and a 502.
type witness struct {
	next   http.RoundTripper
	status int
	header http.Header
}

func (w *witness) RoundTrip(r *http.Request) (*http.Response, error) {
	response, err := w.next.RoundTrip(r)
	if err == nil {
		w.status, w.header = response.StatusCode, response.Header
	}
	return response, err
}

func refusal(route string, status int, header http.Header, answer []byte) *Error {
	var body struct {
		Code       Code            `json:"code"`
		Message    string          `json:"message"`
		Errors     json.RawMessage `json:"errors"`
		RetryAfter float64         `json:"retry_after"`
		Global     bool            `json:"global"`
	}
	_ = json.Unmarshal(answer, &body) // Cloudflare answers in HTML: the status then says it all.
	failure := &Error{Route: route, Status: status, Code: body.Code, Message: body.Message}
	if body.Errors != nil {
		failure.Message += " " + Truncate(string(body.Errors), 500)
	}
	if status != http.StatusTooManyRequests {
		return failure
	}
	failure.RetryAfter = cmp.Or(seconds(body.RetryAfter), headerSeconds(header, "Retry-After"), time.Second)
	switch {
	case body.Global, header.Get("X-RateLimit-Global") != "":
		failure.reach = wholeBot
	case body.RetryAfter == 0 && body.Code == 0 && header.Get("X-RateLimit-Scope") == "": // Discord's own have these.
		failure.reach = wholeHost
	}
	return failure
}

func sleep(ctx context.Context, clock clockwork.Clock, duration time.Duration) error {
	timer := clock.NewTimer(duration)
	defer timer.Stop()
	select {
	case <-timer.Chan():
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}
