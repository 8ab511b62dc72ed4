package api

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
)

// rawSocket is a websocket on which a test writes the protocol by hand.
type rawSocket struct {
	t    *testing.T
	conn *websocket.Conn
}

func (s *scene) dial(t *testing.T, messages ...string) rawSocket {
	dialer := websocket.Dialer{Subprotocols: []string{"graphql-transport-ws"}}
	conn, response, err := dialer.DialContext(t.Context(), "ws"+strings.TrimPrefix(s.server.URL, "http")+"/graphql", nil)
	require.NoError(t, err)
	defer response.Body.Close()
	t.Cleanup(func() { _ = conn.Close() })
	require.NoError(t, conn.SetReadDeadline(time.Now().Add(time.Minute)))
	socket := rawSocket{t, conn}
	socket.send(messages...)
	return socket
}

func (s rawSocket) send(messages ...string) {
	for _, message := range messages {
		require.NoError(s.t, s.conn.WriteMessage(websocket.TextMessage, []byte(message)))
	}
}

func (s rawSocket) await(kind string) {
	for {
		_, message, err := s.conn.ReadMessage()
		require.NoError(s.t, err)
		if gjson.GetBytes(message, "type").Str == kind {
			return
		}
	}
}

func (s rawSocket) closeCode() int {
	for {
		if _, _, err := s.conn.ReadMessage(); err != nil {
			closed, ok := errors.AsType[*websocket.CloseError](err)
			require.True(s.t, ok, err)
			return closed.Code
		}
	}
}

func TestAWebsocketClosesWithTheCodesOfItsProtocol(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	start := `{"type": "connection_init", "payload": {"Authorization": "Bearer ` + s.server.Token + `", "Ruche-Community": "` + s.Guild + `"}}`
	const stream = `{"type": "subscribe", "id": "1", "payload": {"query": "subscription { stats { votes } }"}}`
	const query = `{"type": "subscribe", "id": "1", "payload": {"query": "{ __typename }", "variables": null}}`
	for name, test := range map[string]struct {
		sent []string
		code int
	}{
		"not JSON, first":         {[]string{"bonjour"}, 4400},
		"not JSON, later":         {[]string{start, stream, "{"}, 4400},
		"not an object":           {[]string{start, "null"}, 4400},
		"an unknown type":         {[]string{start, `{"type": "start"}`}, 4400},
		"a server's message":      {[]string{start, `{"type": "next", "id": "1", "payload": {}}`}, 4400},
		"a text as payload":       {[]string{`{"type": "connection_init", "payload": "x"}`}, 4400},
		"no id":                   {[]string{start, `{"type": "subscribe", "payload": {"query": "{ __typename }"}}`}, 4400},
		"no query":                {[]string{start, `{"type": "subscribe", "id": "1", "payload": {}}`}, 4400},
		"an operation first":      {[]string{stream}, 4401},
		"a bad token":             {[]string{`{"type": "connection_init", "payload": {"Authorization": "Bearer x"}}`}, 4403},
		"an id that is in use":    {[]string{start, stream, stream}, 4409},
		"a second initialisation": {[]string{start, start}, 4429},
	} {
		t.Run(name, func(t *testing.T) { assert.Equal(t, test.code, s.dial(t, test.sent...).closeCode()) })
	}

	silent, polite := s.dial(t, `{"type": "ping"}`), s.dial(t, `{"type": "ping"}`, start)
	silent.await("pong")
	polite.await("connection_ack")
	s.clock.Advance(10 * time.Second)
	assert.Equal(t, 4408, silent.closeCode())
	for range 2 { // an id that has ended is free
		polite.send(query)
		polite.await("complete")
	}
}
