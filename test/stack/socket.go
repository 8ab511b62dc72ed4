package stack

import (
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
)

// patience is how long a test waits for a message before it fails.
const patience = time.Minute

// Socket is a graphql-transport-ws connection.
type Socket struct {
	client Client
	conn   *websocket.Conn
	sent   int
}

// Connect opens a websocket with the client's headers as its payload. The error is the server's refusal.
func (c Client) Connect() (*Socket, error) {
	c.t.Helper()
	dialer := websocket.Dialer{Subprotocols: []string{"graphql-transport-ws"}}
	handshake := http.Header{"Cookie": c.Header["Cookie"], "Origin": c.Header["Origin"], "Sec-Fetch-Site": c.Header["Sec-Fetch-Site"]}
	conn, response, err := dialer.DialContext(c.t.Context(), "ws"+strings.TrimPrefix(c.url, "http")+"/graphql", handshake)
	require.NoError(c.t, err)
	defer response.Body.Close()
	c.t.Cleanup(func() { _ = conn.Close() })
	payload := Vars{}
	for name := range c.Header {
		payload[name] = c.Header.Get(name)
	}
	require.NoError(c.t, conn.WriteJSON(Vars{"type": "connection_init", "payload": payload}))
	socket := &Socket{client: c, conn: conn}
	_, err = socket.read("connection_ack")
	return socket, err
}

// Start sends an operation.
func (s *Socket) Start(operation string, vars Vars) {
	s.sent++
	require.NoError(s.client.t, s.conn.WriteJSON(Vars{"type": "subscribe", "id": strconv.Itoa(s.sent), "payload": request(operation, vars)}))
}

// Next waits for a result or an error.
func (s *Socket) Next() Response {
	s.client.t.Helper()
	message, err := s.read("next", "error")
	require.NoError(s.client.t, err)
	if message.Get("type").Str == "error" {
		return Response{Body: `{"errors":` + message.Get("payload").Raw + `}`}
	}
	return Response{Body: message.Get("payload").Raw}
}

func (s *Socket) read(types ...string) (gjson.Result, error) {
	_ = s.conn.SetReadDeadline(time.Now().Add(patience))
	for {
		_, raw, err := s.conn.ReadMessage()
		if message := gjson.ParseBytes(raw); err != nil || slices.Contains(types, message.Get("type").Str) {
			return message, err
		}
	}
}
