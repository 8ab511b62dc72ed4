package stack

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"mime/multipart"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/formatter"
	"github.com/vektah/gqlparser/v2/parser"

	contract "ruche/frontend-contract"
)

// Vars are the variables of an operation, or an input object.
type Vars = map[string]any

// operations gives each published operation as a document of its own, by name.
var operations = sync.OnceValue(func() map[string]string {
	var text strings.Builder
	paths, _ := fs.Glob(contract.Files, "operations/*.graphql")
	for _, path := range paths {
		content, _ := contract.Files.ReadFile(path)
		text.Write(content)
	}
	all, err := parser.ParseQuery(&ast.Source{Input: text.String()})
	if err != nil {
		panic(err)
	}
	documents := map[string]string{}
	for _, operation := range all.Operations {
		document := &ast.QueryDocument{Operations: ast.OperationList{operation}}
		for _, fragment := range all.Fragments { // a fragment spreads only those defined after it
			if regexp.MustCompile(`\.\.\. ?` + fragment.Name + `\b`).MatchString(format(document)) {
				document.Fragments = append(document.Fragments, fragment)
			}
		}
		documents[operation.Name] = format(document)
	}
	return documents
})

func format(document *ast.QueryDocument) string {
	var text strings.Builder
	formatter.NewFormatter(&text).FormatQueryDocument(document)
	return text.String()
}

// Client calls the API with fixed headers. An operation is the name of one in frontend-contract, or a document.
type Client struct {
	// ID is the Discord id of the member that it acts for, if any.
	ID     string
	Header http.Header

	t   testing.TB
	url string
}

// Client returns a client that sends no header.
func (s *Stack) Client(t testing.TB) Client { return Client{Header: http.Header{}, t: t, url: s.URL} }

// With returns a copy that sends one more header.
func (c Client) With(name, value string) Client {
	c.Header = c.Header.Clone()
	c.Header.Set(name, value)
	return c
}

// Via returns a copy that calls another server.
func (c Client) Via(s *Stack) Client {
	c.url = s.URL
	return c
}

// Response is a server's answer.
type Response struct {
	Status int
	Header http.Header
	Body   string
}

// Value is the first field of the data.
func (r Response) Value() gjson.Result { return gjson.Get(r.Body, "data.@values.0") }

// Refusal holds the first error's extensions, and its message.
func (r Response) Refusal() Refusal {
	first := gjson.Get(r.Body, "errors.0")
	details := first.Get("extensions")
	return Refusal{Code: details.Get("code").Str, Field: details.Get("field").Str, Message: first.Get("message").Str, Details: details}
}

// Refusal is an error as a client sees it. Its code is empty when there was none.
type Refusal struct {
	Code, Field, Message string
	Details              gjson.Result
}

// Call runs an operation that must succeed, and returns its first field.
func (c Client) Call(operation string, vars Vars) gjson.Result {
	c.t.Helper()
	response := c.Try(operation, vars)
	require.Empty(c.t, response.Refusal().Code, "%s: %s", operation, response.Body)
	return response.Value()
}

// Code runs an operation, and returns the code that it was refused with, if any.
func (c Client) Code(operation string, vars Vars) string {
	c.t.Helper()
	return c.Try(operation, vars).Refusal().Code
}

// Try runs an operation.
func (c Client) Try(operation string, vars Vars) Response {
	c.t.Helper()
	return c.Send(http.MethodPost, "/graphql", "application/json", c.encode(request(operation, vars)))
}

// File is a file to upload.
type File struct {
	Name string
	Data []byte
}

// Upload runs an operation as a multipart request, with the files as the list input.FIELD.
func (c Client) Upload(operation string, vars Vars, field string, files ...File) Response {
	c.t.Helper()
	vars["input"].(Vars)[field] = make([]any, len(files))
	paths := map[string][]string{}
	for i := range files {
		paths[strconv.Itoa(i)] = []string{fmt.Sprintf("variables.input.%s.%d", field, i)}
	}
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	require.NoError(c.t, form.WriteField("operations", string(c.encode(request(operation, vars)))))
	require.NoError(c.t, form.WriteField("map", string(c.encode(paths))))
	for i, file := range files {
		part, err := form.CreateFormFile(strconv.Itoa(i), file.Name)
		require.NoError(c.t, err)
		_, err = part.Write(file.Data)
		require.NoError(c.t, err)
	}
	require.NoError(c.t, form.Close())
	return c.Send(http.MethodPost, "/graphql", form.FormDataContentType(), body.Bytes())
}

// Get fetches a path of the server.
func (c Client) Get(path string) Response { return c.Send(http.MethodGet, path, "", nil) }

// Send makes any request.
func (c Client) Send(method, path, contentType string, body []byte) Response {
	c.t.Helper()
	sent, err := http.NewRequestWithContext(c.t.Context(), method, c.url+path, bytes.NewReader(body))
	require.NoError(c.t, err)
	sent.Header, sent.Close = c.With("Content-Type", contentType).Header, true
	response, err := http.DefaultClient.Do(sent)
	require.NoError(c.t, err)
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	require.NoError(c.t, err)
	return Response{Status: response.StatusCode, Header: response.Header, Body: string(answer)}
}

func (c Client) encode(value any) []byte {
	encoded, err := json.Marshal(value)
	require.NoError(c.t, err)
	return encoded
}

func request(operation string, vars Vars) Vars {
	if strings.Contains(operation, "{") {
		return Vars{"query": operation, "variables": vars}
	}
	return Vars{"query": operations()[operation], "operationName": operation, "variables": vars}
}
