package graph

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"net/http"
	"unicode/utf8"

	"github.com/99designs/gqlgen/graphql"

	"ruche/server/fault"
)

const (
	largestJSON = 1 << 20
	// largestMultipart holds a resource's 24 MiB of files with room to spare, so that the library's own limits speak
	// first.
	largestMultipart = 32 << 20
)

// badRequest is a request that isn't GraphQL over HTTP.
type badRequest struct {
	status int
	*fault.Error
}

func malformed(status int, en, fr string, args ...any) *badRequest {
	return &badRequest{status, fault.Named("request", "Request", "Requête").Invalid(en, fr, args...)}
}

func tooLarge(limit int64) *badRequest {
	return &badRequest{http.StatusRequestEntityTooLarge, fault.Named("request", "Request", "Requête").Refuse(fault.TooLarge,
		"it is over %d MiB. Send less at once.", "elle dépasse %d Mio. Envoie moins de choses à la fois.", limit>>20).With("limit", limit)}
}

func notUTF8() *badRequest {
	return malformed(http.StatusBadRequest, "encode it in UTF-8.", "encode-la en UTF-8.")
}

func unreadable(err error) *badRequest {
	if exceeded, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return tooLarge(exceeded.Limit)
	}
	return malformed(http.StatusBadRequest, "it can’t be read (%v).", "elle est illisible (%v).", err)
}

// readRequest reads the parameters of a GET, of a JSON POST or of a multipart upload.
func readRequest(w http.ResponseWriter, r *http.Request) (params *graphql.RawParams, problem *badRequest) {
	mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type"))
	switch {
	case r.Method == http.MethodGet:
		params, problem = readURL(r)
	case r.Method != http.MethodPost:
		w.Header().Set("Allow", "GET, POST")
		problem = malformed(http.StatusMethodNotAllowed, "use POST.", "utilise POST.")
	case mediaType == "application/json":
		params = &graphql.RawParams{}
		problem = readJSON(r.Body, params)
	case mediaType == "multipart/form-data":
		r.Body = http.MaxBytesReader(w, r.Body, largestMultipart)
		params, problem = readMultipart(r)
	default:
		problem = malformed(http.StatusUnsupportedMediaType,
			"send it as application/json or multipart/form-data.", "envoie-la en application/json ou multipart/form-data.")
	}
	if problem == nil && params.Query == "" {
		problem = malformed(http.StatusBadRequest, "it has no “query”.", "il lui manque « query ».")
	}
	return params, problem
}

func readURL(r *http.Request) (*graphql.RawParams, *badRequest) {
	values := r.URL.Query()
	params := &graphql.RawParams{Query: values.Get("query"), OperationName: values.Get("operationName")}
	if !utf8.ValidString(params.Query) || !utf8.ValidString(params.OperationName) {
		return nil, notUTF8()
	}
	if variables := values.Get("variables"); variables != "" {
		return params, readJSON(bytes.NewBufferString(variables), &params.Variables)
	}
	return params, nil
}

// readJSON refuses malformed UTF-8, which the decoder would silently replace.
func readJSON(source io.Reader, into any) *badRequest {
	body, err := io.ReadAll(io.LimitReader(source, largestJSON+1))
	switch {
	case err != nil:
		return unreadable(err)
	case len(body) > largestJSON:
		return tooLarge(largestJSON)
	case !utf8.Valid(body):
		return notUTF8()
	}
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.UseNumber()
	if err := decoder.Decode(into); err != nil {
		return unreadable(err)
	}
	return nil
}
