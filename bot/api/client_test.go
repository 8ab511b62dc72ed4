package api_test

import (
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/locale"
)

func clientOf(t *testing.T, handler http.HandlerFunc) api.Client {
	t.Helper()
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return api.NewClient(server.URL+"/", "secret", server.Client())
}

func answering(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func markObsolete(ctx context.Context, client api.Client) error {
	_, err := api.MarkObsolete(ctx, client, "r1")
	return err
}

func listCategories(ctx context.Context, client api.Client) error {
	_, err := api.ListCategories(ctx, client)
	return err
}

func TestRequestsSayWhoAsks(t *testing.T) {
	headers := make(chan http.Header, 1)
	bot := clientOf(t, func(w http.ResponseWriter, r *http.Request) {
		headers <- r.Header
		answering(http.StatusOK, `{"data":{}}`)(w, r)
	})
	member := bot.In("1").As("2").Speaking(locale.English).WithKey("k")

	require.NoError(t, markObsolete(t.Context(), member))
	assert.Subset(t, <-headers, http.Header{
		"Authorization": {"Bearer secret"}, "Ruche-Community": {"1"}, "Ruche-Actor": {"2"},
		"Accept-Language": {"en"}, "Idempotency-Key": {"k"},
	})
	require.NoError(t, listCategories(t.Context(), member))
	assert.NotContains(t, <-headers, "Idempotency-Key")
	require.NoError(t, markObsolete(t.Context(), bot))
	assert.NotContains(t, <-headers, "Ruche-Actor", "deriving a client changed the original")
}

func TestLostAnswerIsRetriedOnlyWhenHarmless(t *testing.T) {
	for name, test := range map[string]struct {
		call    func(context.Context, api.Client) error
		key     string
		wantErr error
		sent    int32
	}{
		"query":                {listCategories, "", nil, 2},
		"mutation with a key":  {markObsolete, "k", nil, 2},
		"mutation with no key": {markObsolete, "", api.ErrUnreachable, 1},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var sent atomic.Int32
			client := clientOf(t, func(w http.ResponseWriter, r *http.Request) {
				if sent.Add(1) == 1 {
					panic(http.ErrAbortHandler)
				}
				answering(http.StatusOK, `{"data":{}}`)(w, r)
			})
			assert.ErrorIs(t, test.call(t.Context(), client.WithKey(test.key)), test.wantErr)
			assert.Equal(t, test.sent, sent.Load())
		})
	}
}

func TestRefusalsAreCoded(t *testing.T) {
	client := clientOf(t, answering(http.StatusOK,
		`{"data":null,"errors":[{"message":"Déjà là.","extensions":{"code":"DUPLICATE_LINK","resourceID":"r7"}}]}`))
	assert.Equal(t, &api.Error{Code: api.CodeDuplicateLink, Message: "Déjà là.", ResourceID: "r7"}, markObsolete(t.Context(), client))

	proxy := clientOf(t, answering(http.StatusRequestEntityTooLarge, "<html>"))
	assert.Equal(t, api.CodeTooLarge, api.CodeOf(markObsolete(t.Context(), proxy)))
	for _, status := range []int{http.StatusOK, http.StatusBadGateway} {
		assert.ErrorIs(t, markObsolete(t.Context(), clientOf(t, answering(status, "<html>"))), api.ErrUnreachable)
	}
}

func TestUploadsTravelAsMultipart(t *testing.T) {
	client := clientOf(t, func(w http.ResponseWriter, r *http.Request) {
		assert.JSONEq(t, `{"0":["variables.input.files.0"],"1":["variables.input.files.1"]}`, r.FormValue("map"))
		assert.Contains(t, r.FormValue("operations"), `"files":[null,null]`)
		if file, header, err := r.FormFile("1"); assert.NoError(t, err) {
			content, _ := io.ReadAll(file)
			assert.Equal(t, `l'été "2".txt: two`, header.Filename+": "+string(content))
		}
		answering(http.StatusOK, `{"data":{"shareResource":{"id":"r1"}}}`)(w, r)
	})
	done, err := api.ShareResource(t.Context(), client, api.ShareResourceInput{Files: []api.Upload{
		{Name: "a.txt", Content: []byte("one")}, {Name: `l'été "2".txt`, Content: []byte("two")},
	}})
	require.NoError(t, err)
	assert.Equal(t, "r1", done.ShareResource.Id)
}

func TestDownload(t *testing.T) {
	client := clientOf(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/files/1" || r.Header.Get("Ruche-Community") != "1" {
			http.NotFound(w, r)
			return
		}
		answering(http.StatusOK, "content")(w, r)
	}).In("1")

	content, err := client.Download(t.Context(), "/files/1")
	require.NoError(t, err)
	assert.Equal(t, "content", string(content))
	_, err = client.Download(t.Context(), "/files/2")
	assert.Equal(t, api.CodeNotFound, api.CodeOf(err))
	assert.ErrorContains(t, err, "404 page not found")
	content, err = client.DownloadAtMost(t.Context(), "/files/1", 7)
	require.NoError(t, err)
	assert.Equal(t, "content", string(content))
	_, err = client.DownloadAtMost(t.Context(), "/files/1", 6)
	assert.Equal(t, api.CodeTooLarge, api.CodeOf(err))
	_, err = client.Download(t.Context(), "files/1")
	assert.ErrorContains(t, err, "not a path")
}
