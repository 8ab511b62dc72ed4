package history

import (
	"context"
	"fmt"
	"time"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/event"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/store"
	"ruche/server/text"
)

// mostErrorsAMinute keeps an outage from flooding the history.
const mostErrorsAMinute = 10

// recordError writes an error quietly, and reports whether there was room for it.
func recordError(ctx context.Context, tx *store.Tx, entry Entry) (bool, error) {
	tenth, err := ent.Maybe(tx.DB.Event.Query().Where(event.CommunityID(tx.Community.ID), event.KindEQ(entry.Kind)).
		Order(ent.Desc(event.FieldID)).Offset(mostErrorsAMinute - 1).First(ctx))
	if err != nil || tenth != nil && tx.Now.Sub(tenth.CreatedAt) < time.Minute {
		return false, err
	}
	entry.Quiet = true
	return true, Record(ctx, tx, entry)
}

// BotError lets the bot show staff one of its errors. It returns false when there have been too many.
func (s *Service) BotError(ctx context.Context, message string) (bool, error) {
	return s.TranslatedBotError(ctx, fault.Text{EN: message, FR: message})
}

// TranslatedBotError is BotError for a message in both languages.
func (s *Service) TranslatedBotError(ctx context.Context, message fault.Text) (bool, error) {
	return store.Write(ctx, s.store, auth.Bot, func(ctx context.Context, tx *store.Tx) (bool, error) {
		return recordError(ctx, tx, Entry{Kind: event.KindBotError, Reason: new(text.CutBoth(message, text.LongestReason).Stored())})
	})
}

// Reason returns an event's reason as its actor wrote it, or the error that it records in the reader's language.
func Reason(ctx context.Context, of *ent.Event) *string {
	switch of.Kind {
	case event.KindBotError, event.KindSanctionFailed, event.KindSanctionNoticeUndelivered:
		return auth.SayStored(ctx, of.Reason)
	}
	return of.Reason
}

// ActionFailed is the outbox's hook for an action that was given up on.
func ActionFailed(ctx context.Context, tx *store.Tx, ended *ent.Action, _ bool) (err error) {
	if ended.State == action.StateFailed {
		_, err = recordError(ctx, tx, Entry{Kind: event.KindBotError, TargetName: string(ended.Kind), Reason: ended.Error})
	}
	return err
}

// ServerError shows the staff of the viewer's community that a field failed. The cause may hold SQL, so it stays in the
// operator's log, under the reference.
func (s *Service) ServerError(ctx context.Context, field, reference string) error {
	in := auth.From(ctx).Community
	if in == nil {
		return nil
	}
	err := s.store.Transact(ctx, in.ID, func(ctx context.Context, tx *store.Tx) error {
		_, err := recordError(ctx, tx, Entry{Kind: event.KindServerError, TargetName: field, After: Values{"reference": reference}})
		return err
	})
	if err != nil {
		return fmt.Errorf("recording a server error: %w", err)
	}
	return nil
}
