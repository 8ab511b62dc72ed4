package control

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/locale"
)

// maxWaiting is how many errors may wait to be sent. Further ones are only logged.
const maxWaiting = 64

// Errors shows a community's staff the bot's errors there: whatever its logger
// gets at level Error with a "guild" attribute. They read the message, in their
// language, and the first line of "path", "event", "error" and "panic", and so no stack.
type Errors struct {
	log     slog.Handler
	secrets []string
	waiting chan incident
}

// incident is an error, as the logger's message, and as the operator's log has it with its details.
type incident struct{ guild, message, logged string }

// incidentKeys words the logger's messages for staff.
var incidentKeys = map[string]string{
	"interaction failed":                                   "incident.interaction",
	"interaction not answered":                             "incident.unanswered",
	"prefix command failed":                                "incident.prefix",
	"could not register the commands again":                "incident.commands",
	"gave up on a Discord event until the next connection": "incident.event",
	"a Discord event handler panicked":                     "incident.event_bug",
}

func (i incident) in(language locale.Language) string {
	return fmt.Sprintf("%s (%s)", language.T(cmp.Or(incidentKeys[i.message], "incident.other")), i.logged)
}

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
			message := api.TranslationsInput{En: next.in(locale.English), Fr: next.in(locale.French)}
			if _, err := api.ReportBotError(ctx, server.In(next.guild), message); err != nil && ctx.Err() == nil {
				slog.New(e.log).Warn("could not report an error to staff", "guild", next.guild, "error", err)
			}
		case <-ctx.Done():
			return
		}
	}
}

func (e *Errors) note(message string, attrs []slog.Attr) {
	var guild, details string
	for _, attr := range attrs {
		switch attr.Key {
		case "guild":
			guild = attr.Value.String()
		case "path", "event", "error", "panic":
			line, _, _ := strings.Cut(attr.Value.String(), "\n")
			details += ": " + line
		}
	}
	if guild == "" {
		return
	}
	for _, secret := range e.secrets {
		if secret = strings.TrimSpace(secret); secret != "" {
			details = strings.ReplaceAll(details, strings.TrimPrefix(secret, "Bot "), "…")
		}
	}
	select {
	case e.waiting <- incident{guild, message, message + details}:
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
