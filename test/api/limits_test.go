package api

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/formatter"
	"github.com/vektah/gqlparser/v2/parser"

	"ruche/test/stack"
)

// counting repeats a pattern, whose arguments are a number and the next.
func counting(n int, pattern string) string {
	var all strings.Builder
	for i := range n {
		fmt.Fprintf(&all, pattern+" ", i, i+1)
	}
	return all.String()
}

func TestOversizedOperationsAreRefusedWithTheirLimit(t *testing.T) {
	t.Parallel()
	s, repeat := newScene(t), strings.Repeat
	socket, err := s.Visitor.With("Accept-Language", "fr").Connect()
	require.NoError(t, err)
	for name, large := range map[string]struct {
		query     string
		variables vars
		limit     int64
	}{
		"bytes":             {"{ __typename }" + repeat(" ", 64<<10), nil, 64 << 10},
		"tokens":            {"{" + repeat("a ", 10_000) + "}", nil, 10_000},
		"name":              {"{" + repeat("a", 201) + "}", nil, 200},
		"depth":             {repeat("{a", 3000) + repeat("}", 3000), nil, 30},
		"depth of a value":  {"{ a(b: " + repeat("[", 4000) + repeat("]", 4000) + ") }", nil, 30},
		"depth by fragment": {"{ ...f0 }" + counting(20, "fragment f%d on Query { a { ...f%d } }"), nil, 30},
		"doubling":          {"{ ...f0 }" + counting(25, "fragment f%d on Query { ...f%[2]d ...f%[2]d }"), nil, 300},
		"unused fragments":  {"{ a }" + counting(1000, "fragment f%d on Query { a%d }"), nil, 300},
		"fields":            {"{" + counting(5001, "a%[1]d") + "}", nil, 5000},
		"repeats":           {"{" + repeat("a ", 4000) + "}", nil, 5000},
		"aliases":           {"{" + counting(201, "a%[1]d: __typename") + "}", nil, 200},
		"the schema often":  {"{" + counting(5, "a%[1]d: __schema { types { name } }") + "}", nil, 200},
		"variables":         {"{ __typename }", vars{"a": make([]int, 100_000)}, 100_000},
		"a variable reused": {
			"mutation($ids: [Snowflake!]!) {" + counting(200, "a%[1]d: checkBans(discordIDs: $ids)") + "}",
			vars{"ids": slices.Repeat([]string{"1"}, 10_000)}, 100_000,
		},
	} {
		english := s.Visitor.Try(large.query, large.variables).Refusal()
		socket.Start(large.query, large.variables)
		french := socket.Next().Refusal()
		for _, refusal := range []stack.Refusal{english, french} {
			assert.Equal(t, "TOO_LARGE", refusal.Code, "%s: %s", name, refusal.Message)
			assert.Equal(t, large.limit, refusal.Details.Get("limit").Int(), name)
		}
		assert.Contains(t, french.Message, "Requête : ", name)
	}
	assert.Empty(t, s.Visitor.Code("{"+counting(200, "a%[1]d: __typename")+"}", nil))

	for name, invalid := range map[string]struct {
		query     string
		variables vars
	}{
		"cycle":        {"{ ...f } fragment f on Query { ...f }", nil},
		"many faults":  {"{" + counting(2000, "a%[1]d") + "}", nil},
		"a long value": {"query($t: Time) { members(activeSince: $t) { totalCount } }", vars{"t": repeat("a", 500_000)}},
	} {
		response := s.moderator.Try(invalid.query, invalid.variables)
		assert.Equal(t, "INVALID", response.Refusal().Code, name)
		assert.Less(t, len(response.Body), 10_000, name)
	}
}

func TestTheOperationsOfRealClientsAreWithinTheLimits(t *testing.T) {
	t.Parallel()
	client := stack.New(t).Client(t)
	for _, folders := range [][]string{{"frontend-contract/operations"}, {"bot/api/operations"}, {"dashboard/src/app", "dashboard/src/pages/*"}} {
		var paths []string
		for _, folder := range folders {
			found, _ := filepath.Glob("../../" + folder + "/*.graphql")
			require.NotEmpty(t, found, folder)
			paths = append(paths, found...)
		}
		var sources []byte
		for _, path := range paths {
			source, err := os.ReadFile(path)
			require.NoError(t, err)
			sources = append(sources, source...)
		}
		all, err := parser.ParseQuery(&ast.Source{Input: string(sources)})
		require.NoError(t, err)
		for _, operation := range all.Operations {
			document := &ast.QueryDocument{Operations: ast.OperationList{operation}}
			addFragments(document, operation.SelectionSet, all.Fragments)
			var query strings.Builder
			formatter.NewFormatter(&query).FormatQueryDocument(document)
			assert.NotEqual(t, "TOO_LARGE", client.Code(query.String(), nil), operation.Name)
		}
	}
}

func addFragments(to *ast.QueryDocument, selections ast.SelectionSet, from ast.FragmentDefinitionList) {
	for _, selection := range selections {
		switch selection := selection.(type) {
		case *ast.Field:
			addFragments(to, selection.SelectionSet, from)
		case *ast.InlineFragment:
			addFragments(to, selection.SelectionSet, from)
		case *ast.FragmentSpread:
			if to.Fragments.ForName(selection.Name) == nil {
				to.Fragments = append(to.Fragments, from.ForName(selection.Name))
				addFragments(to, from.ForName(selection.Name).SelectionSet, from)
			}
		}
	}
}

func TestAWebsocketMessageIsHeldToTheLimitsOfARequest(t *testing.T) {
	t.Parallel()
	s, dialer := stack.New(t), websocket.Dialer{Subprotocols: []string{"graphql-transport-ws"}}
	for message, want := range map[string]*websocket.CloseError{
		strings.Repeat(" ", 2*mebibyte): {Code: 1009, Text: "Requête : elle dépasse 1 Mio. Envoie moins de choses à la fois."},
		"\"\xff\"":                      {Code: 1007, Text: "Requête : encode-la en UTF-8."},
	} {
		conn, response, err := dialer.Dial("ws"+strings.TrimPrefix(s.URL, "http")+"/graphql", http.Header{"Accept-Language": {"fr"}})
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
		require.NoError(t, conn.WriteMessage(websocket.TextMessage, []byte(message)))
		_, _, err = conn.ReadMessage()
		assert.Equal(t, want, err)
		require.NoError(t, conn.Close())
	}
}

func TestAConnectionRunsFiftyOperationsAtOnce(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	socket, err := s.Bot.Connect()
	require.NoError(t, err)
	for range 60 { // those that have ended don't count
		socket.Start("{ __typename }", nil)
		require.Empty(t, socket.Next().Refusal().Code)
	}
	for range 50 {
		socket.Start("subscription { botOrders { guildID } }", nil)
		require.Empty(t, socket.Next().Refusal().Code)
	}
	socket.Start("subscription { botOrders { guildID } }", nil)
	assert.Equal(t, "TOO_LARGE", socket.Next().Refusal().Code)
	metrics := s.Visitor.Get("/metrics").Body
	assert.Contains(t, metrics, "\nruche_subscriptions 50\n")
	assert.Contains(t, metrics, "\nruche_websockets 1\n")
}

func TestAnAddressIsLimitedButNotItsMembers(t *testing.T) {
	t.Parallel()
	s := newScene(t, stack.WithRateLimit(60))
	from := func(address string, client stack.Client) stack.Client { return client.With("X-Forwarded-For", address) }
	browser, appeal := s.signIn(s.author), s.appealPath(s.sanction("sanction", s.reader))
	spend := func(n, status int, request func() stack.Response) {
		t.Helper()
		for range n {
			require.Equal(t, status, request().Status)
		}
		refused := request()
		require.Equal(t, http.StatusTooManyRequests, refused.Status)
		require.Equal(t, "1", refused.Header.Get("Retry-After"))
	}
	const query = "{ __typename }"
	visitor := s.Visitor
	guesser := visitor.With("Authorization", "Bearer wrong")

	spend(60, 401, func() stack.Response { return guesser.Try(query, nil) })
	spend(0, 0, func() stack.Response { return guesser.Get("/files/a") })
	spend(0, 0, func() stack.Response { return redeem(visitor, "wrong") })
	_, err := guesser.Connect()
	assert.True(t, websocket.IsCloseError(err, websocket.CloseTryAgainLater), err)
	spend(60, 404, func() stack.Response { return from("192.0.2.2", s.Visitor).Get("/appeal/wrong") })
	spend(600, 403, func() stack.Response {
		return redeem(from("192.0.2.3", s.Visitor).With("Sec-Fetch-Site", "cross-site"), "a")
	})

	socket, err := visitor.Connect()
	require.NoError(t, err)
	for range 1199 {
		socket.Start(query, nil)
		require.Empty(t, socket.Next().Refusal().Code)
	}
	refusal := visitor.With("Accept-Language", "fr").Try(query, nil).Refusal()
	assert.Equal(t, []string{"RATE_LIMITED", "Trop de tentatives depuis ton adresse. Réessaie dans 1 s."}, []string{refusal.Code, refusal.Message})
	assert.Equal(t, "RATE_LIMITED", visitor.With("Cookie", "ruche_session=ended").Code(query, nil))

	for _, spared := range []stack.Client{s.Bot, browser, from("192.0.2.1", visitor)} {
		assert.Empty(t, spared.Code(query, nil))
	}
	assert.Equal(t, http.StatusOK, visitor.Get(appeal).Status)
	assert.Equal(t, http.StatusNoContent, redeem(visitor, s.loginSecret(s.author)).Status)
	s.clock.Advance(time.Second)
	assert.Empty(t, visitor.Code(query, nil))
}

func TestNoAddressIsLimitedWhenRateLimitsAreOff(t *testing.T) {
	t.Parallel()
	guesser := stack.New(t).Client(t).With("Authorization", "Bearer wrong")
	for range 70 {
		require.Equal(t, "UNAUTHENTICATED", guesser.Code("{ __typename }", nil))
	}
}
