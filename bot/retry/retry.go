// Package retry repeats calls to a peer that may be away for a while.
package retry

import (
	"context"
	"time"

	"github.com/cenkalti/backoff/v5"

	"ruche/bot/discord"
)

// While calls attempt until it succeeds or again turns its error down, with
// pauses that grow from a tenth of a second to ten, or last as long as Discord
// asked. The first call is made even if ctx has ended; after that, the end of
// ctx is returned as an error.
func While(ctx context.Context, again func(error) bool, attempt func() error) error {
	pauses := backoff.NewExponentialBackOff()
	pauses.InitialInterval, pauses.Multiplier, pauses.MaxInterval = 100*time.Millisecond, 2, 10*time.Second
	for {
		err := attempt()
		if err == nil || ctx.Err() != nil || !again(err) {
			return err
		}
		select {
		case <-time.After(max(pauses.NextBackOff(), discord.RetryAfter(err))):
		case <-ctx.Done():
			return context.Cause(ctx)
		}
	}
}
