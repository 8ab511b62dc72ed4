package discord

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"time"
)

// Code is one of Discord's JSON error codes.
type Code int

// The codes that callers tell apart. For the others, see [KindOf].
const (
	CodeUnknownChannel    Code = 10003
	CodeUnknownMember     Code = 10007
	CodeUnknownMessage    Code = 10008
	CodeUnknownOverwrite  Code = 10009
	CodeUnknownUser       Code = 10013
	CodeUnknownBan        Code = 10026
	CodeTwoFactorRequired Code = 60003
	CodeTooManyRoles      Code = 30005
	CodeTooManyChannels   Code = 30013
	CodeTooManyThreads    Code = 160006
	// CodeOnboardingChannel refuses to hide from @everyone a channel that Onboarding uses.
	CodeOnboardingChannel Code = 350003
	// CodeOnboardingTooSmall refuses to leave Onboarding with too few open channels.
	CodeOnboardingTooSmall Code = 350001
)

// Kind groups errors by what to do about them.
type Kind int

// The kinds of error.
const (
	// Other is no error, an error that is not Discord's, or a bug of ours.
	Other Kind = iota
	// Gone means that the thing no longer exists.
	Gone
	// Expired means that the interaction can no longer be answered.
	Expired
	// Forbidden needs an admin: a permission, the role order, a guild's limit or its Onboarding.
	Forbidden
	// Stale means that a post or a forum changed: read it again, then retry.
	Stale
	// Refused means that Discord will not take this text or file.
	Refused
	// Retry is passing trouble. The call may still have taken effect.
	Retry
	// ClosedDM means that the user cannot be written to.
	ClosedDM
	// BadToken means that Discord does not know the bot's token.
	BadToken
)

// Error is a failed call. It never holds a token or an address.
type Error struct {
	// Route is the method and the shape of the path.
	Route string
	// Status is the HTTP status, or 0 when no whole answer came.
	Status  int
	Code    Code
	Message string
	// RetryAfter is how long Discord asked to wait, on a 429.
	RetryAfter time.Duration
	reach      reach
	cause      error
}

func (e *Error) Error() string {
	if e.Status == 0 {
		return fmt.Sprintf("discord: %s: %v", e.Route, e.cause)
	}
	return fmt.Sprintf("discord: %s: %s (HTTP %d, code %d)", e.Route, cmp.Or(e.Message, http.StatusText(e.Status)), e.Status, e.Code)
}

// Unwrap returns the network or context error, if there was one.
func (e *Error) Unwrap() error { return e.cause }

// networkError drops the address that net/http quotes, which may hold an
// interaction's token or an attachment's signature.
func networkError(route string, err error) *Error {
	if quoted, ok := errors.AsType[*url.Error](err); ok {
		err = quoted.Err
	}
	return &Error{Route: route, cause: err}
}

// HasCode reports whether err is a Discord error with one of the codes.
func HasCode(err error, codes ...Code) bool {
	failure, ok := errors.AsType[*Error](err)
	return ok && slices.Contains(codes, failure.Code)
}

// RetryAfter returns how long Discord asked to wait in err, or 0.
func RetryAfter(err error) time.Duration {
	if failure, ok := errors.AsType[*Error](err); ok {
		return failure.RetryAfter
	}
	return 0
}

// KindOf tells what to do about err.
func KindOf(err error) Kind {
	failure, ok := errors.AsType[*Error](err)
	if !ok {
		return Other
	}
	switch failure.Code {
	case 10003, 10004, 10007, 10008, 10011, 10013, 10026, 10087:
		return Gone
	case 10062, 40060, 10015, 50027:
		return Expired
	case 50001, 50013, 50028, 60003, 30005, 30013, 160006, 350001, 350003, 400001:
		return Forbidden
	case 50083, 160005, 30048, 40061, 40067:
		return Stale
	case 40005, 50045, 20009, 20031, 200000, 200001, 240000:
		return Refused
	case 20028, 20029, 30046, 40003, 40062, 130000:
		return Retry
	case 50007, 50033, 50278:
		return ClosedDM
	}
	switch status := failure.Status; {
	case status == 0, status == http.StatusTooManyRequests, status >= http.StatusInternalServerError:
		return Retry
	case status == http.StatusUnauthorized:
		return BadToken
	case status == http.StatusForbidden:
		return Forbidden
	case status == http.StatusRequestEntityTooLarge:
		return Refused
	}
	return Other
}
