package control

import (
	"context"
	"log/slog"
	"slices"
	"strings"

	"ruche/bot/api"
)

// maxWaiting is how many errors may wait to be sent. Further ones are only logged.
const maxWaiting = 64

// Errors shows a community's staff the bot's errors there: whatever its logger
// gets at level Error with a "guild" attribute. They read the message and the
// first line of "path", "event", "error" and "panic", and so no stack.
type Errors struct {
	log     slog.Handler
	secrets []string
	waiting chan incident
}

type incident struct{ guild, message string }

// NewErrors returns Errors that also write to log, and never show the secrets to staff.
func NewErrors(log *slog.Logger, secrets ...string) *Errors {
	return &Errors{log: log.Handler(), secrets: secrets, waiting: make(chan incident, maxWaiting)}
}

// Logger returns the logger to listen to. It never waits for the server.
func (e *Errors) Logger() *slog.Logger { return slog.New(tap{Handler: e.log, errors: e}) }

// Send reports errors as they come, until ctx ends. Each is tried once.
func (e *Errors) Send(ctx context.Context, server api.Client) {
	for {
		select {
		case next := <-e.waiting:
			if _, err := api.ReportBotError(ctx, server.In(next.guild), next.message); err != nil && ctx.Err() == nil {
				slog.New(e.log).Warn("could not report an error to staff", "guild", next.guild, "error", err)
			}
		case <-ctx.Done():
			return
		}
	}
}

func (e *Errors) note(message string, attrs []slog.Attr) {
	var guild string
	for _, attr := range attrs {
		switch attr.Key {
		case "guild":
			guild = attr.Value.String()
		case "path", "event", "error", "panic":
			line, _, _ := strings.Cut(attr.Value.String(), "\n")
			message += ": " + line
		}
	}
	if guild == "" {
		return
	}
	for _, secret := range e.secrets {
		if secret = strings.TrimSpace(secret); secret != "" {
			message = strings.ReplaceAll(message, strings.TrimPrefix(secret, "Bot "), "…")
		}
	}
	select {
	case e.waiting <- incident{guild, message}:
	default:
	}
}

// tap is the [slog.Handler] of [Errors].
type tap struct {
	slog.Handler
	errors *Errors
	attrs  []slog.Attr
}

func (t tap) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelError || t.Handler.Enabled(ctx, level)
}

func (t tap) Handle(ctx context.Context, record slog.Record) error {
	if record.Level >= slog.LevelError {
		t.errors.note(record.Message, slices.AppendSeq(slices.Clone(t.attrs), record.Attrs))
	}
	if !t.Handler.Enabled(ctx, record.Level) {
		return nil
	}
	return t.Handler.Handle(ctx, record)
}

func (t tap) WithAttrs(attrs []slog.Attr) slog.Handler {
	return tap{t.Handler.WithAttrs(attrs), t.errors, slices.Concat(t.attrs, attrs)}
}

func (t tap) WithGroup(name string) slog.Handler {
	return tap{t.Handler.WithGroup(name), t.errors, t.attrs}
}
