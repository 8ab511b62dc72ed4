package web

import (
	"bytes"
	"log/slog"
	"mime"
	"net/http"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server"
	"ruche/server/auth"
	"ruche/server/fault"
)

const filesPath = "/files/"

// FilePath is where a file is served.
func FilePath(id core.ID) string { return filesPath + id.String() }

// files serves members' files as downloads, so that none runs as a page of this site.
type files struct {
	domain *server.Domain
	logger *slog.Logger
}

func (f files) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	file, data, err := f.find(r)
	if err != nil {
		refusal := fault.As(err)
		if refusal == nil {
			f.logger.Error("serving a file", "error", err)
			refusal = fault.Outage()
		}
		http.Error(w, refusal.Message.In(Credentials(r.Header).Locale), status(refusal.Code))
		return
	}
	header := w.Header()
	header.Set("Content-Type", file.ContentType)
	header.Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": file.Name}))
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Content-Security-Policy", "sandbox; default-src 'none'")
	header.Set("Cache-Control", "private, no-cache")
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(data))
}

func (f files) find(r *http.Request) (*ent.File, []byte, error) {
	viewer, err := auth.Authenticate(r.Context(), f.domain.Store.DB, Credentials(r.Header))
	if err != nil {
		return nil, nil, err
	}
	return f.domain.Library.Download(auth.With(r.Context(), viewer), core.ParseID(r.PathValue("id")))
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
