package outbox

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/retry"
)

const (
	// The server gives up at an action's tenth failure, 9 minutes after its first. From
	// this attempt on, trouble that isn't the action's fault no longer counts as one.
	patientFrom  = 8
	patientPause = 5 * time.Minute
	// patience is the age at which it counts again, so that staff hear of it.
	patience = 24 * time.Hour
)

// errOutage marks a failure that says nothing about its action.
var errOutage = errors.New("no call to Discord gets through")

// outage holds every guild's actions on the server while Discord is away.
type outage struct {
	mu sync.Mutex
	// end is nil unless there is an outage, and is closed when it ends.
	end chan struct{}
}

// over returns a channel that is closed when there is no outage.
func (o *outage) over() <-chan struct{} {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.end != nil {
		return o.end
	}
	none := make(chan struct{})
	close(none)
	return none
}

// begin reports whether the outage is new. The caller must then call finish.
func (o *outage) begin() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.end != nil {
		return false
	}
	o.end = make(chan struct{})
	return true
}

func (o *outage) finish() {
	o.mu.Lock()
	defer o.mu.Unlock()
	close(o.end)
	o.end = nil
}

// blame returns an action's outcome, marked with errOutage if Discord answers nothing
// else either. No action is then leased until it does.
func (w *Worker) blame(ctx context.Context, outcome error) error {
	ping := func() error { return w.config.Discord.Ping(ctx) }
	if ctx.Err() != nil || !unanswered(outcome) || !unanswered(ping()) {
		return outcome
	}
	if w.outage.begin() {
		w.config.Logger.Warn("Discord is away: actions wait", "error", outcome)
		w.running.Go(func() {
			defer w.outage.finish()
			_ = retry.While(ctx, unanswered, ping) // Any other error is an answer.
		})
	}
	return fmt.Errorf("%w: %w", errOutage, outcome)
}

// unanswered reports a 5xx or a network error, as opposed to a refusal or a rate limit.
func unanswered(err error) bool {
	failure, ok := errors.AsType[*discord.Error](err)
	return ok && failure.RetryAfter == 0 && discord.KindOf(err) == discord.Retry
}

// deservesPatience reports whether a failure belongs to a long outage of one route, or of the server.
func (j *job) deservesPatience(outcome error) bool {
	return (unanswered(outcome) || api.Away(outcome)) && j.action.Attempt >= patientFrom && j.Clock.Since(j.action.CreatedAt) < patience
}
