package graph

import (
	"errors"
	"io"
	"mime/multipart"
	"net/http"
	"strconv"
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"ruche/server/library"
)

// readMultipart follows the GraphQL multipart request specification: the operation, then a map from each file part
// to the variables that it fills, then the files. gqlgen's own reader panics on a wrong path and gives no codes.
func readMultipart(r *http.Request) (*graphql.RawParams, *badRequest) {
	parts, err := r.MultipartReader()
	if err != nil {
		return nil, unreadable(err)
	}
	params, paths := &graphql.RawParams{}, map[string][]string{}
	if problem := readPart(parts, "operations", params); problem != nil {
		return nil, problem
	}
	if problem := readPart(parts, "map", &paths); problem != nil {
		return nil, problem
	}
	for len(paths) > 0 {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) {
			return nil, malformed(http.StatusBadRequest, "a file that the map names is missing.", "il manque un fichier que « map » annonce.")
		} else if err != nil {
			return nil, unreadable(err)
		}
		data, err := io.ReadAll(part)
		if err != nil {
			return nil, unreadable(err)
		}
		upload := library.Upload{Name: part.FileName(), Data: data}
		for _, path := range paths[part.FormName()] {
			if !place(map[string]any{"variables": params.Variables}, strings.Split(path, "."), upload) {
				return nil, malformed(http.StatusBadRequest, "the map’s path %q leads to no variable.", "le chemin %q de « map » ne mène à aucune variable.", path)
			}
		}
		delete(paths, part.FormName())
	}
	return params, nil
}

func readPart(parts *multipart.Reader, name string, into any) *badRequest {
	part, err := parts.NextPart()
	if err != nil || part.FormName() != name {
		return malformed(http.StatusBadRequest,
			"send the parts “operations” and “map” first, in that order.", "envoie d’abord les parties « operations » et « map », dans cet ordre.")
	}
	return readJSON(part, into)
}

// place puts the upload at the end of the path, and reports whether the path led somewhere.
func place(within any, path []string, upload library.Upload) bool {
	var next any
	var put func()
	switch within := within.(type) {
	case map[string]any:
		if _, ok := within[path[0]]; ok {
			next, put = within[path[0]], func() { within[path[0]] = upload }
		}
	case []any:
		if i, err := strconv.Atoi(path[0]); err == nil && 0 <= i && i < len(within) {
			next, put = within[i], func() { within[i] = upload }
		}
	}
	if put == nil || len(path) > 1 {
		return put != nil && place(next, path[1:], upload)
	}
	put()
	return true
}
