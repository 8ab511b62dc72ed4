package web

import (
	"cmp"
	"log/slog"
	"net/http"

	"ruche/ent/core"
	"ruche/server"
)

const archivePath = "/personal-data"

// ArchivePath is where a member downloads what a community holds about them.
func ArchivePath(guildID core.Snowflake) string {
	return archivePath + "?community=" + guildID.String()
}

// archive serves the viewer's personal data.
type archive struct {
	gate   *Gate
	domain *server.Domain
	logger *slog.Logger
}

func (a archive) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	ctx, err := a.gate.followedLink(r)
	if err != nil {
		refuse(w, r, a.logger, err)
		return
	}
	held, err := a.domain.Privacy.Archive(ctx)
	if err != nil {
		refuse(w, r, a.logger, err)
		return
	}
	asDownload(w.Header(), "ruche-data.zip", "application/zip")
	w.Header().Set("Cache-Control", "no-store")
	if err := held.Write(ctx, w, r.URL.Query().Get("files") != "0"); err != nil {
		a.logger.Warn("a download of personal data was cut short", "error", cmp.Or(ctx.Err(), err))
		panic(http.ErrAbortHandler) // or the client would take part of it for the whole
	}
}
