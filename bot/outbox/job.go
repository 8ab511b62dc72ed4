package outbox

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/retry"
)

// errForeignChannel guards other guilds: the server cannot check the channel
// ids that admins give it, and the bot can reach every guild that it is in.
var errForeignChannel = errors.New("not a channel of that kind in this guild")

// settleTries bounds the wait for a server that answers, but whose database doesn't.
const settleTries = 10

// job is one leased action, with what its handler needs.
type job struct {
	Config
	locks *locks
	guild discord.ID
	// server is API, for the guild's community.
	server    api.Client
	action    api.LeasedAction
	community api.ServedCommunity
	deadline  time.Time
}

// language is that of what the whole community sees.
func (j *job) language() locale.Language { return locale.Of(j.community.Locale) }

// auditReason explains changes to forums and posts in Discord's audit log.
func (j *job) auditReason() string { return j.language().T("outbox.audit.library") }

func (j *job) run(ctx context.Context, handle func(*job, context.Context) error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			j.Logger.Error("an action panicked", "kind", j.action.Kind, "panic", cause, "stack", string(debug.Stack()))
			err = fmt.Errorf("the bot failed: %v", cause)
		}
	}()
	ctx, cancel := context.WithDeadline(ctx, j.deadline)
	defer cancel()
	settings, err := api.OutboxCommunity(ctx, j.server)
	if err != nil {
		return err
	}
	j.community = settings.Community
	return handle(j, ctx)
}

// settle ends the lease. If the bot stops before the server has heard, the
// lease runs out and the action comes back, which is harmless.
func (j *job) settle(ctx context.Context, outcome error) {
	logger := j.Logger.With("guild", j.guild, "kind", j.action.Kind, "action", j.action.Id, "attempt", j.action.Attempt)
	var failure api.FailureInput
	if outcome != nil {
		if ctx.Err() != nil {
			outcome = errStopped
		}
		failure = classify(j.language(), outcome)
		failure.Translations = &api.TranslationsInput{En: classify(locale.English, outcome).Error, Fr: classify(locale.French, outcome).Error}
		if failure.RetryAfterSeconds == nil && j.deservesPatience(outcome) {
			failure.RetryAfterSeconds = new(int(patientPause.Seconds()))
		}
		if !errors.Is(outcome, errStopped) && !errors.Is(outcome, errOutage) {
			logger.Warn("an action failed", "outcome", failure.Kind, "error", outcome)
		}
	}
	tries := 0
	again := func(err error) bool {
		tries++
		return errors.Is(err, api.ErrUnreachable) || api.Away(err) && tries < settleTries
	}
	err := retry.While(ctx, again, func() (err error) {
		ctx, cancel := bookkeeping(ctx)
		defer cancel()
		if outcome == nil {
			_, err = api.CompleteAction(ctx, j.server, j.action.Id, j.action.Attempt)
		} else {
			_, err = api.FailAction(ctx, j.server, j.action.Id, j.action.Attempt, failure)
		}
		return err
	})
	if err != nil {
		logger.Warn("could not end a lease: the action will come back", "error", err)
	}
}
