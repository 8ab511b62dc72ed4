package outbox

import (
	"errors"
	"fmt"
	"math"
	"net/http"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// errStopped replaces the failure of an action that the bot's exit cut short.
var errStopped = errors.New("the bot was stopped")

// classify tells the server whether to try again, and staff what to do.
func classify(language locale.Language, err error) api.FailureInput {
	advise := func(kind api.FailureKind, key string) api.FailureInput {
		return api.FailureInput{Kind: kind, Error: fmt.Sprintf("%s (%v)", language.T(key), err)}
	}
	if blocked, ok := errors.AsType[*obstacle](err); ok {
		return api.FailureInput{Kind: api.FailureKindPermanent, Error: blocked.in(language)}
	}
	switch kind := discord.KindOf(err); {
	case errors.Is(err, errStopped):
		return api.FailureInput{Kind: api.FailureKindTemporary, Error: language.T("outbox.stopped"), RetryAfterSeconds: new(0)}
	case errors.Is(err, errOutage):
		failure := advise(api.FailureKindTemporary, "outbox.outage")
		failure.RetryAfterSeconds = new(0)
		return failure
	case errors.Is(err, errForeignChannel):
		return advise(api.FailureKindPermanent, "outbox.foreign_channel")
	case adviceFor(err) != "":
		return advise(api.FailureKindPermanent, adviceFor(err))
	case kind == discord.ClosedDM:
		return advise(api.FailureKindUndeliverable, "outbox.closed_dm")
	case kind == discord.Forbidden:
		return advise(api.FailureKindPermanent, "outbox.forbidden")
	case kind == discord.Refused:
		return advise(api.FailureKindPermanent, "outbox.refused")
	case kind == discord.Other && badRequest(err):
		return advise(api.FailureKindPermanent, "outbox.rejected")
	}
	failure := advise(api.FailureKindTemporary, "outbox.passing")
	if wait := discord.RetryAfter(err); wait > 0 {
		failure.RetryAfterSeconds = new(int(math.Ceil(wait.Seconds())))
	}
	return failure
}

// adviceFor returns the key of the advice for a refusal that no permission would lift, or "".
func adviceFor(err error) string {
	refusal, ok := errors.AsType[*discord.Error](err)
	if !ok {
		return ""
	}
	return map[discord.Code]string{
		discord.CodeTwoFactorRequired: "obstacle.two_factor",
		discord.CodeTooManyRoles:      "outbox.too_many_roles",
		discord.CodeTooManyChannels:   "outbox.too_many_channels",
		discord.CodeTooManyThreads:    "outbox.too_many_threads",
	}[refusal.Code]
}

// badRequest reports whether Discord would give the same request the same refusal, whatever its code.
func badRequest(err error) bool {
	refusal, ok := errors.AsType[*discord.Error](err)
	return ok && refusal.Status == http.StatusBadRequest
}
