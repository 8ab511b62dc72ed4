// Package dashboard holds the built web dashboard. Its sources are beside it, in TypeScript.
package dashboard

import (
	"embed"
	"io/fs"
)

//go:embed all:dist
var bundle embed.FS

// Files returns index.html and what it loads.
func Files() fs.FS {
	files, _ := fs.Sub(bundle, "dist") // fails only for a malformed path
	return files
}
