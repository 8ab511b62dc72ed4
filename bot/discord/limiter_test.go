package discord_test

import (
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discord"
	"ruche/bot/discordsim"
)

func TestCloudflaresLimitPausesEveryRoute(t *testing.T) {
	clock := clockwork.NewFakeClock()
	s := newScene(t, clock, discordsim.Options{})
	s.sim.Inject(createPost, 1, discordsim.CloudflareLimited(time.Hour))
	_, err := s.post(s.ctx)
	require.Equal(t, time.Hour, discord.RetryAfter(err))

	clock.Advance(20 * time.Minute)
	assert.Equal(t, 40*time.Minute, discord.RetryAfter(s.Ping(s.ctx)))
	assert.Equal(t, 40*time.Minute, discord.RetryAfter(s.Defer(s.ctx, &discord.Interaction{ID: "1", Token: "t"}, true)))
	assert.Len(t, s.sim.Requests(), 1)

	clock.Advance(40 * time.Minute)
	assert.NoError(t, s.Ping(s.ctx))
}

func TestTheLimitOfOneRoutePausesNoOther(t *testing.T) {
	s := newScene(t, clockwork.NewFakeClock(), discordsim.Options{})
	s.sim.Inject(createPost, 1, discordsim.RateLimited(time.Hour))
	_, err := s.post(s.ctx)
	require.Equal(t, time.Hour, discord.RetryAfter(err))
	assert.NoError(t, s.Ping(s.ctx))
}
