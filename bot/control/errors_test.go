package control

import (
	"errors"
	"log/slog"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/locale"
)

func TestStaffSeeAGuildsErrorsWithNoSecretOrStack(t *testing.T) {
	incidents := NewErrors(slog.New(slog.DiscardHandler), "Bot s3cret\n", "")
	logger := incidents.Logger()

	logger.Error("about no guild", "error", "x")
	logger.Warn("passing", "guild", "1")
	logger.With("path", "share", "guild", "1").Error("failed", "error", errors.New("panic: s3cret\ngoroutine 1"), "stack", "main.go")

	require.Len(t, incidents.waiting, 1)
	assert.Equal(t, incident{"1", "failed", "failed: share: panic: …"}, <-incidents.waiting)

	for range 2 * maxWaiting {
		logger.Error("again", "guild", "1")
	}
	assert.Len(t, incidents.waiting, maxWaiting, "a flood doesn't block")
}

func TestAnErrorIsWordedInBothLanguagesWithItsDetails(t *testing.T) {
	known, other := incident{message: "interaction failed", logged: "interaction failed: EOF"}, incident{message: "odd", logged: "odd: EOF"}
	assert.Equal(t, "Une commande ou un bouton a échoué. (interaction failed: EOF)", known.in(locale.French))
	assert.Equal(t, "A command or a button failed. (interaction failed: EOF)", known.in(locale.English))
	assert.Equal(t, "Le bot a rencontré une erreur. (odd: EOF)", other.in(locale.French))
}
