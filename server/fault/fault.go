// Package fault is the one type of error that clients see: a code, a message in both languages, and details.
// Any other error is a bug or an outage, and reaches clients as INTERNAL.
package fault

import (
	"errors"
	"fmt"
	"maps"

	"ruche/ent/core"
)

// Code tells a program what kind of refusal it got.
type Code string

// The codes.
const (
	Unauthenticated Code = "UNAUTHENTICATED"
	Forbidden       Code = "FORBIDDEN"
	NotFound        Code = "NOT_FOUND"
	Invalid         Code = "INVALID"
	DuplicateLink   Code = "DUPLICATE_LINK"
	Blacklisted     Code = "BLACKLISTED"
	Conflict        Code = "CONFLICT"
	RateLimited     Code = "RATE_LIMITED"
	TooLarge        Code = "TOO_LARGE"
	Internal        Code = "INTERNAL"
)

// Text is one phrase in both languages.
type Text struct {
	EN, FR string
}

// In returns the phrase in French when asked, and otherwise in English.
func (t Text) In(locale core.Locale) string {
	if locale == core.French {
		return t.FR
	}
	return t.EN
}

// Error is a refusal. Its message says what to do about it.
type Error struct {
	Code    Code
	Message Text
	Details map[string]any `json:",omitempty"`
}

// New formats a refusal in both languages. An argument that is a Text is put in each language in turn.
func New(code Code, en, fr string, args ...any) *Error {
	format := func(pattern string, locale core.Locale) string {
		localised := make([]any, len(args))
		for i, arg := range args {
			if text, ok := arg.(Text); ok {
				arg = text.In(locale)
			}
			localised[i] = arg
		}
		return fmt.Sprintf(pattern, localised...)
	}
	return &Error{Code: code, Message: Text{EN: format(en, core.English), FR: format(fr, core.French)}}
}

func (e *Error) Error() string { return e.Message.EN }

// With returns a copy that carries one more detail.
func (e *Error) With(name string, detail any) *Error {
	details := map[string]any{name: detail}
	maps.Copy(details, e.Details)
	return &Error{Code: e.Code, Message: e.Message, Details: details}
}

// As returns the refusal in err's chain, or nil.
func As(err error) *Error {
	refusal, _ := errors.AsType[*Error](err)
	return refusal
}

// Outage is all that a client learns of an error that isn't a refusal.
func Outage() *Error {
	return New(Internal,
		"Something went wrong on the server. Try again; if it lasts, ask its operator to read the log.",
		"Une erreur est survenue sur le serveur. Réessaie ; si elle persiste, demande à son hébergeur de lire le journal.")
}
