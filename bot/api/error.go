package api

import (
	"errors"
	"fmt"
	"net/http"
)

// ErrUnreachable means that no usable answer came. A mutation may still have been carried out.
var ErrUnreachable = errors.New("the Ruche server is unreachable")

// Code says why the server refused.
type Code string

// The codes of the API.
const (
	CodeUnauthenticated Code = "UNAUTHENTICATED"
	CodeForbidden       Code = "FORBIDDEN"
	CodeNotFound        Code = "NOT_FOUND"
	CodeInvalid         Code = "INVALID"
	CodeDuplicateLink   Code = "DUPLICATE_LINK"
	CodeBlacklisted     Code = "BLACKLISTED"
	CodeConflict        Code = "CONFLICT"
	CodeRateLimited     Code = "RATE_LIMITED"
	CodeTooLarge        Code = "TOO_LARGE"
	CodeInternal        Code = "INTERNAL"
)

// The values of [Error.Unknown]: what to sync before sending the same request again.
const (
	UnknownActor     = "actor"
	UnknownCommunity = "community"
)

// Error is a refusal by the server.
type Error struct {
	Code Code `json:"code"`
	// Message says what to do, in the request's language. It may quote a member's text.
	Message string `json:"-"`
	// Field is the input at fault, for INVALID, TOO_LARGE and BLACKLISTED.
	Field string `json:"field"`
	// ResourceID is the resource that already has the link, for DUPLICATE_LINK.
	ResourceID string `json:"resourceID"`
	// Entry is the blacklist entry that was hit, for BLACKLISTED.
	Entry string `json:"entry"`
	// RetryAfter is the wait in seconds, for RATE_LIMITED.
	RetryAfter float64 `json:"retryAfter"`
	// Unknown is UnknownActor, UnknownCommunity or empty.
	Unknown string `json:"unknown"`
	// NotAllowed says that the operator has left the guild out of their list.
	NotAllowed bool `json:"notAllowed"`
}

// Error implements the error interface.
func (e *Error) Error() string { return fmt.Sprintf("%s: %s", e.Code, e.Message) }

// CodeOf returns the code of the refusal in err, or "" when it holds none.
func CodeOf(err error) Code {
	if refusal, ok := errors.AsType[*Error](err); ok {
		return refusal.Code
	}
	return ""
}

// Away reports whether the server, or its database, could not do its part: the same request may succeed later.
func Away(err error) bool { return errors.Is(err, ErrUnreachable) || CodeOf(err) == CodeInternal }

// statusError stands for a refusal with no GraphQL body, such as a proxy's.
func statusError(status int) *Error {
	code, known := map[int]Code{
		http.StatusUnauthorized:          CodeUnauthenticated,
		http.StatusForbidden:             CodeForbidden,
		http.StatusNotFound:              CodeNotFound,
		http.StatusRequestEntityTooLarge: CodeTooLarge,
		http.StatusTooManyRequests:       CodeRateLimited,
	}[status]
	if !known {
		code = CodeInternal
	}
	return &Error{Code: code, Message: fmt.Sprintf("HTTP %d %s", status, http.StatusText(status))}
}
