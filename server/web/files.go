package web

import (
	"bytes"
	"cmp"
	"log/slog"
	"mime"
	"net/http"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server"
	"ruche/server/auth"
)

const filesPath = "/files/"

// FilePath is where a file is served.
func FilePath(id core.ID) string { return filesPath + id.String() }

// files serves members' files as downloads, so that none runs as a page of this site.
type files struct {
	gate   *Gate
	domain *server.Domain
	logger *slog.Logger
}

func (f files) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	file, data, err := f.find(r)
	if err != nil {
		refuse(w, r, f.logger, err)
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
	credentials := f.gate.site.Credentials(r)
	credentials.Community = cmp.Or(credentials.Community, r.URL.Query().Get("community")) // a link can set no header
	viewer, err := f.gate.Authenticate(r.Context(), r, credentials)
	if err != nil {
		return nil, nil, err
	}
	return f.domain.Library.Download(auth.With(r.Context(), viewer), core.ParseID(r.PathValue("id")))
}
