package api

import (
	"bytes"
	"net/http"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

const mebibyte = 1 << 20

func sized(name string, size int) stack.File {
	return stack.File{Name: name, Data: bytes.Repeat([]byte{'x'}, size)}
}

func TestFilesAreKeptAndServedAsDownloads(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		page := stack.File{Name: `..\été "1".png`, Data: []byte("<html><script>alert(1)</script>")}
		response := s.author.Upload("ShareResource", s.Draft(vars{"link": nil}), "files", page, sized("notes.txt", 5))
		shared := response.Value()
		require.Equal(t, []string{`été "1".png`, "notes.txt"}, texts(shared, "files.#.name"), response.Body)

		path := shared.Get("files.0.path").Str
		served := s.reader.Get(path)
		assert.Equal(t, string(page.Data), served.Body)
		assert.Equal(t, `attachment; filename*=utf-8''%C3%A9t%C3%A9%20%221%22.png`, served.Header.Get("Content-Disposition"))
		assert.Equal(t, "nosniff", served.Header.Get("X-Content-Type-Options"))
		assert.Contains(t, served.Header.Get("Content-Security-Policy"), "sandbox")
		assert.Equal(t, http.StatusUnauthorized, s.Visitor.Get(path).Status)
		assert.Equal(t, http.StatusForbidden, s.Join("NEWCOMER").Get(path).Status)
		assert.Equal(t, http.StatusNotFound, s.server.Community(t).Owner.Get(path).Status)

		swap := edit(shared.Get("id").Str, vars{"removeFileIDs": []string{shared.Get("files.0.id").Str}})
		edited := s.author.Upload("UpdateResource", swap, "addFiles", sized("copie.txt", 5)).Value()
		assert.Equal(t, []string{"notes.txt", "copie.txt"}, texts(edited, "files.#.name"))
		assert.Len(t, s.server.Dump()["blobs"], 2, "one content is stored once")
		assert.Equal(t, path, s.author.Call("Versions", id(shared.Get("id").Str)).Get("versions.edges.1.node.files.0.path").Str)
		assert.Equal(t, http.StatusOK, s.author.Get(path).Status)
		assert.Equal(t, http.StatusNotFound, s.reader.Get(path).Status)

		s.author.Call("DeleteResource", id(shared.Get("id").Str))
		assert.Equal(t, http.StatusNotFound, s.reader.Get(edited.Get("files.0.path").Str).Status)
	})
}

func TestFileLimits(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		before := s.server.Dump()
		for name, bad := range map[string]struct {
			files []stack.File
			code  string
			limit int64
		}{
			"eleven":       {slices.Repeat([]stack.File{sized("a", 1)}, 11), "INVALID", 10},
			"empty":        {[]stack.File{sized("a", 0)}, "INVALID", 0},
			"one too big":  {[]stack.File{sized("a", 10*mebibyte+1)}, "TOO_LARGE", 10 * mebibyte},
			"too much all": {[]stack.File{sized("a", 10*mebibyte), sized("b", 10*mebibyte), sized("c", 4*mebibyte+1)}, "TOO_LARGE", 24 * mebibyte},
		} {
			refusal := s.author.Upload("ShareResource", s.Draft(nil), "files", bad.files...).Refusal()
			assert.Equal(t, bad.code, refusal.Code, name)
			assert.Equal(t, "files", refusal.Field, name)
			assert.Equal(t, bad.limit, refusal.Details.Get("limit").Int(), name)
		}
		assert.Equal(t, before, s.server.Dump())

		s.Owner.Call("SetSetting", vars{"key": "FILE_MIB", "value": 1})
		s.Owner.Call("SetSetting", vars{"key": "TOTAL_FILES_MIB", "value": 1})
		full := s.author.Upload("ShareResource", s.Draft(nil), "files", sized("a", mebibyte)).Value()
		require.EqualValues(t, mebibyte, full.Get("files.0.size").Int())
		assert.Equal(t, "TOO_LARGE", s.author.Upload("UpdateResource", edit(full.Get("id").Str, vars{}), "addFiles", sized("b", 1)).Refusal().Code)
	})
}
