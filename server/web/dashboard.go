package web

import (
	"io/fs"
	"net/http"
	"path"
	"strings"

	"github.com/klauspost/compress/gzhttp"
)

const dashboardPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; connect-src 'self'; " +
	"manifest-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"

// dashboard serves the bundle. A path that is no file gets the page, which routes it in the browser.
func dashboard(bundle fs.FS) http.Handler {
	return gzhttp.GzipHandler(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodGet && r.Method != http.MethodHead {
			http.NotFound(w, r)
			return
		}
		name, header := strings.TrimPrefix(r.URL.Path, "/"), w.Header()
		header.Set("Content-Security-Policy", dashboardPolicy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cache-Control", "no-cache")
		switch found, err := fs.Stat(bundle, name); {
		case err == nil && path.Dir(name) == "assets": // their names hold their hash
			header.Set("Cache-Control", "public, max-age=31536000, immutable")
		case err == nil && !found.IsDir():
		case path.Dir(name) == "assets", path.Dir(name) == "auth":
			http.NotFound(w, r)
			return
		default:
			name = "index.html"
		}
		http.ServeFileFS(w, r, bundle, name)
	}))
}
