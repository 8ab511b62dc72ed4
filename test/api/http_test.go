package api

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/99designs/gqlgen/graphql/introspection"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
)

func TestMalformedRequestsGetACodedError(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	const multipart = "multipart/form-data; boundary=b"
	parts := func(paths string) string {
		part := "--b\r\nContent-Disposition: form-data; name=%q\r\n\r\n%s\r\n"
		return fmt.Sprintf(part+part+part+"--b--\r\n", "operations", `{"query": "{ __typename }", "variables": {"a": [null]}}`, "map", paths, "0", "x")
	}
	for name, bad := range map[string]struct {
		contentType, body string
		status            int
		code              string
	}{
		"not JSON":           {"application/json", "{", 400, "INVALID"},
		"a batch":            {"application/json", `[{"query": "{ __typename }"}]`, 400, "INVALID"},
		"no query":           {"application/json", "{}", 400, "INVALID"},
		"Latin-1":            {"application/json", "{\"query\": \"# \xe9\"}", 400, "INVALID"},
		"a form":             {"application/x-www-form-urlencoded", "query={__typename}", 415, "INVALID"},
		"over 1 MiB":         {"application/json", strings.Repeat(" ", mebibyte+1), 413, "TOO_LARGE"},
		"no parts":           {multipart, "", 400, "INVALID"},
		"path past a list":   {multipart, parts(`{"0": ["variables.a.7"]}`), 400, "INVALID"},
		"path through null":  {multipart, parts(`{"0": ["variables.a.0.b"]}`), 400, "INVALID"},
		"file never arrives": {multipart, parts(`{"1": ["variables.a.0"]}`), 400, "INVALID"},
	} {
		response := s.reader.Send(http.MethodPost, "/graphql", bad.contentType, []byte(bad.body))
		assert.Equal(t, bad.status, response.Status, name)
		assert.Equal(t, bad.code, response.Refusal().Code, name)
	}
	assert.Equal(t, http.StatusUnauthorized, s.Visitor.Send(http.MethodPost, "/graphql", multipart, nil).Status)
	assert.Equal(t, http.StatusMethodNotAllowed, s.Owner.Get("/graphql?query="+url.QueryEscape("mutation { reconcile }")).Status)
}

func TestBadOperationsNameTheField(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	shared := s.Share(s.author, nil)
	for name, bad := range map[string]struct {
		operation string
		arguments vars
		field     string
	}{
		"syntax":             {"{ resources {", nil, "query"},
		"unknown field":      {"{ nothing }", nil, "query"},
		"missing input":      {"ShareResource", s.Draft(vars{"title": nil}), "title"},
		"null in a list":     {"ShareResource", s.Draft(vars{"tags": []any{nil}}), "tags"},
		"text for a file":    {"ShareResource", s.Draft(vars{"files": []string{"/etc/hosts"}}), "files"},
		"id as a number":     {"Member", vars{"discordID": 210000000000000000}, "discordID"},
		"id too long":        {"Member", vars{"discordID": "99999999999999999999"}, "discordID"},
		"lower-case enum":    {"Vote", ballot(shared, "useful"), "value"},
		"enum within input":  {"Resources", vars{"where": vars{"status": []string{"active"}}}, "status"},
		"lone enum for list": {"Resources", vars{"where": vars{"status": "active"}}, "status"},
		"not a time":         {"Events", vars{"where": vars{"since": "hier"}}, "since"},
		"year 10000":         {"Events", vars{"where": vars{"since": "9999-12-31T23:59:59-12:00"}}, "since"},
		"a long search":      {"Resources", vars{"search": strings.Repeat("a ", 100) + "b"}, "search"},
		"subscription":       {"ActionsDue", nil, "query"},
	} {
		response := s.moderator.Try(bad.operation, bad.arguments)
		assert.Equal(t, []string{"INVALID", bad.field}, []string{response.Refusal().Code, response.Refusal().Field}, "%s: %s", name, response.Body)
	}
}

func TestNestedPagesAreBounded(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	ledger := func(within string) string {
		return "author { ledger(first: 100) { edges { node { resource { " + within + " } } } } }"
	}
	assert.Equal(t, "TOO_LARGE", s.moderator.Code("{ resources(first: 100) { edges { node { "+ledger(ledger("id"))+" } } } }", nil))

	doubling := "{ ...f0 } fragment f40 on Query { __typename }"
	for i := range 40 {
		doubling += fmt.Sprintf(" fragment f%d on Query { ...f%d ...f%d }", i, i+1, i+1)
	}
	assert.Equal(t, "TOO_LARGE", s.Visitor.Code(doubling, nil))
	assert.Empty(t, s.moderator.Code("Resources", vars{"first": 100}))
}

func TestMessagesFollowAcceptLanguage(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	message := func(accepted string) string {
		return s.author.With("Accept-Language", accepted).Try("ShareResource", s.Draft(vars{"title": strings.Repeat("a", 101)})).Refusal().Message
	}
	assert.Equal(t, "Titre : 101 caractères, c’est trop long ; la limite est de 100.", message("de, fr-CA;q=0.8, en;q=0.5"))
	assert.Equal(t, "Title: 101 characters is too long; the limit is 100.", message(""))
}

func TestAnOutageShowsInReadinessAndLeaksNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		assert.Equal(t, http.StatusOK, s.Visitor.Get("/readyz").Status)
		_, err := s.server.Domain.Store.Operator().ExecContext(t.Context(), "DROP INDEX searchentry_resource_id")
		require.NoError(t, err)
		before, draft := s.server.Dump(), s.Draft(nil)

		response := once(s.author, "k").Try("ShareResource", draft)
		assert.Equal(t, "INTERNAL", response.Refusal().Code)
		assert.NotContains(t, response.Body, "ON CONFLICT")
		after := s.server.Dump()
		assert.Len(t, after["events"], len(before["events"])+1, "staff are told")
		after["events"] = before["events"]
		assert.Equal(t, before, after, "not even the key is spent")
		assert.Contains(t, s.Visitor.Get("/metrics").Body, `ruche_graphql_duration_seconds_count{code="INTERNAL",type="mutation"} 1`)

		require.NoError(t, s.server.Domain.Store.DB.Close())
		assert.Equal(t, http.StatusServiceUnavailable, s.Visitor.Get("/readyz").Status)
		assert.Equal(t, http.StatusOK, s.Visitor.Get("/healthz").Status)
	})
}

func TestIntrospectionNeedsNoToken(t *testing.T) {
	t.Parallel()
	body, err := json.Marshal(vars{"query": introspection.Query})
	require.NoError(t, err)
	response := newScene(t).Visitor.Send(http.MethodPost, "/graphql", "application/json", body)
	assert.Contains(t, texts(gjson.Parse(response.Body), "data.__schema.types.#.name"), "Resource")
}
