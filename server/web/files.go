package web

import (
	"bytes"
	"cmp"
	"context"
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
	asDownload(w.Header(), file.Name, file.ContentType)
	w.Header().Set("Cache-Control", "private, no-cache")
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(data))
}

func (f files) find(r *http.Request) (*ent.File, []byte, error) {
	ctx, err := f.gate.followedLink(r)
	if err != nil {
		return nil, nil, err
	}
	return f.domain.Library.Download(ctx, core.ParseID(r.PathValue("id")))
}

func asDownload(header http.Header, name, contentType string) {
	header.Set("Content-Type", contentType)
	header.Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Content-Security-Policy", "sandbox; default-src 'none'")
}

// followedLink authenticates a request whose community may be in its URL, since a link can set no header.
func (g *Gate) followedLink(r *http.Request) (context.Context, error) {
	credentials := g.site.Credentials(r)
	credentials.Community = cmp.Or(credentials.Community, r.URL.Query().Get("community"))
	viewer, err := g.Authenticate(r.Context(), r, credentials)
	return auth.With(r.Context(), viewer), err
}
