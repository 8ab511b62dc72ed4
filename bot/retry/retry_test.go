package retry_test

import (
	"context"
	"fmt"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"

	"ruche/bot/discord"
	"ruche/bot/retry"
)

func TestAPauseLastsAsLongAsDiscordAsks(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), 25*time.Minute)
		defer cancel()
		start := time.Now()
		var tries []time.Duration
		err := retry.While(ctx, func(error) bool { return true }, func() error {
			tries = append(tries, time.Since(start))
			return fmt.Errorf("reading the guild: %w", &discord.Error{Status: 429, RetryAfter: 10 * time.Minute})
		})
		assert.ErrorIs(t, err, context.DeadlineExceeded)
		assert.Equal(t, []time.Duration{0, 10 * time.Minute, 20 * time.Minute}, tries)
	})
}
