package api_test

import (
	"context"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
)

// watched is a WatchActions call, with the server's end of each connection.
type watched struct {
	sockets chan *websocket.Conn
	due     chan []string
	ended   chan error
	stop    context.CancelFunc
}

func watchActions(t *testing.T) watched {
	ctx, stop := context.WithCancel(t.Context())
	w := watched{make(chan *websocket.Conn, 1), make(chan []string, 1), make(chan error, 1), stop}
	server := httptest.NewServer(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		upgrader := websocket.Upgrader{Subprotocols: []string{"graphql-transport-ws"}}
		if socket, err := upgrader.Upgrade(rw, r, nil); err == nil {
			w.sockets <- socket
		}
	}))
	t.Cleanup(server.Close)
	go func() {
		w.ended <- api.NewClient(server.URL, "secret", nil).WatchActions(ctx, slog.New(slog.DiscardHandler), func(guilds []string) { w.due <- guilds })
	}()
	return w
}

// exchange sends a frame, if there is one, and returns the client's next.
func exchange(t *testing.T, socket *websocket.Conn, frame string) string {
	t.Helper()
	if frame != "" {
		require.NoError(t, socket.WriteMessage(websocket.TextMessage, []byte(frame)))
	}
	_, answer, err := socket.ReadMessage()
	require.NoError(t, err)
	return string(answer)
}

func (w watched) accept(t *testing.T) *websocket.Conn {
	t.Helper()
	socket := <-w.sockets
	t.Cleanup(func() { socket.Close() })
	assert.JSONEq(t, `{"type":"connection_init","payload":{"Authorization":"Bearer secret"}}`, exchange(t, socket, ""))
	assert.Contains(t, exchange(t, socket, `{"type":"connection_ack"}`), "actionsDue")
	return socket
}

func TestSubscriptionAnswersPingsAndOutlivesItsConnections(t *testing.T) {
	w := watchActions(t)
	for _, ending := range []string{`{"type":"complete","id":"1"}`, `not JSON`, `{"type":"error","id":"1","payload":[{"message":"oops"}]}`} {
		socket := w.accept(t)
		assert.Contains(t, exchange(t, socket, `{"type":"ping"}`), `"pong"`)
		require.NoError(t, socket.WriteMessage(websocket.TextMessage, []byte(`{"type":"next","id":"1","payload":{"data":{"actionsDue":["7"]}}}`)))
		assert.Equal(t, []string{"7"}, <-w.due)
		require.NoError(t, socket.WriteMessage(websocket.TextMessage, []byte(ending)))
	}
	w.accept(t)
	w.stop()
	assert.NoError(t, <-w.ended)
}

func TestSubscriptionStopsWhenRefused(t *testing.T) {
	t.Run("for its token", func(t *testing.T) {
		w := watchActions(t)
		require.NoError(t, w.accept(t).WriteMessage(websocket.CloseMessage, websocket.FormatCloseMessage(4403, "Forbidden")))
		assert.Equal(t, api.CodeUnauthenticated, api.CodeOf(<-w.ended))
	})
	t.Run("for its rights", func(t *testing.T) {
		w := watchActions(t)
		refusal := `{"type":"error","id":"1","payload":[{"message":"bots only","extensions":{"code":"FORBIDDEN"}}]}`
		require.NoError(t, w.accept(t).WriteMessage(websocket.TextMessage, []byte(refusal)))
		assert.Equal(t, api.CodeForbidden, api.CodeOf(<-w.ended))
	})
}
