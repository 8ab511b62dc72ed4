package discord

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"

	"github.com/bwmarrin/discordgo"
)

// request is a REST call. Its pattern is kept apart from its IDs so that errors
// and rate limits can name the route without quoting a token.
type request struct {
	method  string
	pattern string
	ids     []ID
	query   string
	body    any
	files   []File
	reason  string
}

func call(method, pattern string, ids ...ID) request {
	return request{method: method, pattern: pattern, ids: ids}
}

func get(pattern string, ids ...ID) request { return call(http.MethodGet, pattern, ids...) }

func (r request) with(body any) request {
	r.body = body
	return r
}

func (r request) attaching(files []File) request {
	r.files = files
	return r
}

func (r request) because(reason string) request {
	r.reason = reason
	return r
}

func (r request) route() string {
	return r.method + " " + strings.ReplaceAll(r.pattern, "%s", "*")
}

func (r request) path() string {
	segments := make([]any, len(r.ids))
	for i, id := range r.ids {
		segments[i] = url.PathEscape(string(id))
	}
	path := fmt.Sprintf(r.pattern, segments...)
	if r.query != "" {
		path += "?" + r.query
	}
	return path
}

// answersInteraction reports whether the call is outside the bot's rate limits.
func (r request) answersInteraction() bool {
	return strings.HasPrefix(r.pattern, "/interactions/") || strings.HasPrefix(r.pattern, "/webhooks/")
}

func (r request) encode() (contentType string, body []byte, err error) {
	if r.body == nil {
		return "", nil, nil
	}
	if len(r.files) == 0 {
		body, err = json.Marshal(r.body)
		return "application/json", body, err
	}
	files := make([]*discordgo.File, len(r.files))
	for i, file := range r.files {
		files[i] = &discordgo.File{Name: file.Name, ContentType: file.ContentType, Reader: bytes.NewReader(file.Data)}
	}
	return discordgo.MultipartBodyWithJSON(r.body, files)
}
