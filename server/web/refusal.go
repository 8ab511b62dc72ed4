package web

import (
	"fmt"
	"log/slog"
	"net/http"

	"ruche/server/fault"
)

// refusalOf is what a client may learn of an error. Any other cause goes to the log, by route: a path may be a secret.
func refusalOf(r *http.Request, logger *slog.Logger, err error) *fault.Error {
	if refusal := fault.As(err); refusal != nil {
		return refusal
	}
	logger.Error("a request failed", "route", r.Pattern, "error", err)
	return fault.Outage()
}

// refuse answers an error as plain text.
func refuse(w http.ResponseWriter, r *http.Request, logger *slog.Logger, err error) {
	refusal := refusalOf(r, logger, err)
	http.Error(w, refusal.Message.In(Credentials(r.Header).Locale), Status(w.Header(), refusal))
}

// Status is the HTTP status of a refusal. It also sets the headers that go with it.
func Status(header http.Header, refusal *fault.Error) int {
	if seconds, ok := refusal.Details["retryAfter"]; ok {
		header.Set("Retry-After", fmt.Sprint(seconds))
	}
	return status(refusal.Code)
}

func status(code fault.Code) int {
	switch code {
	case fault.Unauthenticated:
		return http.StatusUnauthorized
	case fault.Forbidden:
		return http.StatusForbidden
	case fault.NotFound:
		return http.StatusNotFound
	case fault.Conflict:
		return http.StatusConflict
	case fault.TooLarge:
		return http.StatusRequestEntityTooLarge
	case fault.RateLimited:
		return http.StatusTooManyRequests
	case fault.Internal:
		return http.StatusInternalServerError
	}
	return http.StatusBadRequest
}
