package api

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"time"

	"github.com/cenkalti/backoff/v5"
	"github.com/gorilla/websocket"
)

const (
	// pingEvery keeps the connection alive through proxies. One that stays
	// silent for twice as long is dead.
	pingEvery = 20 * time.Second
	// longestPause is the most that a subscriber waits between two connections.
	longestPause = 5 * time.Second

	closeUnauthorized = 4401
	closeForbidden    = 4403
)

// frame is a message of the graphql-transport-ws protocol.
type frame struct {
	Type    string          `json:"type"`
	ID      string          `json:"id,omitempty"`
	Payload json.RawMessage `json:"payload,omitempty"`
}

// WatchActions calls due with the guilds that have actions to lease: on each
// connection, then whenever there are some. It returns as [Subscribe] does.
func (c Client) WatchActions(ctx context.Context, logger *slog.Logger, due func(guildIDs []string)) error {
	type data struct{ ActionsDue []string }
	return Subscribe(ctx, c, logger, "subscription ActionsDue { actionsDue }", func(d data) { due(d.ActionsDue) })
}

// Subscribe runs a subscription and passes each result to receive, connecting
// again whenever the stream breaks or ends. It returns nil once ctx ends, or an
// [*Error] if the server refuses the token or its rights.
//
// It stands in for genqlient's own client, which dies on a ping.
func Subscribe[T any](ctx context.Context, c Client, logger *slog.Logger, query string, receive func(T)) error {
	pauses := backoff.NewExponentialBackOff()
	pauses.InitialInterval, pauses.MaxInterval = firstPause, longestPause
	_, err := backoff.Retry(ctx, func() (struct{}, error) {
		err := c.stream(ctx, query, func(result []byte) error {
			var data T
			if err := (answer{status: http.StatusOK, body: result}).decode(&data); err != nil {
				return err
			}
			pauses.Reset()
			receive(data)
			return nil
		})
		if code := CodeOf(err); code == CodeUnauthenticated || code == CodeForbidden {
			err = backoff.Permanent(err)
		}
		return struct{}{}, err
	}, backoff.WithBackOff(pauses), backoff.WithMaxElapsedTime(0), backoff.WithNotify(func(err error, pause time.Duration) {
		logger.Warn("lost the Ruche server's stream, reconnecting", "in", pause.Round(time.Millisecond), "cause", err)
	}))
	select {
	case <-ctx.Done():
		return nil
	default:
		return err
	}
}

// stream runs the subscription over one connection, and returns why it ended.
func (c Client) stream(ctx context.Context, query string, receive func(result []byte) error) error {
	dialer := websocket.Dialer{Proxy: http.ProxyFromEnvironment, HandshakeTimeout: pingEvery, Subprotocols: []string{"graphql-transport-ws"}}
	socket, response, err := dialer.DialContext(ctx, "ws"+strings.TrimPrefix(c.url, "http")+"/graphql", nil)
	if err != nil {
		return err
	}
	response.Body.Close()
	defer socket.Close()

	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	outgoing := make(chan frame)
	go write(ctx, socket, outgoing)
	send := func(kind, id string, payload map[string]string) {
		encoded, _ := json.Marshal(payload) // A map of strings always encodes.
		select {
		case outgoing <- frame{Type: kind, ID: id, Payload: encoded}:
		case <-ctx.Done():
		}
	}

	credentials := map[string]string{}
	for name, values := range c.header() {
		credentials[name] = values[0]
	}
	send("connection_init", "", credentials)
	for err == nil {
		var got frame
		if got, err = read(socket); err != nil {
			break
		}
		switch got.Type {
		case "connection_ack":
			send("subscribe", "1", map[string]string{"query": query})
		case "ping":
			send("pong", "", map[string]string{})
		case "next":
			err = receive(got.Payload)
		case "error":
			err = answer{status: http.StatusOK, body: fmt.Appendf(nil, `{"errors":%s}`, got.Payload)}.decode(nil)
		case "complete":
			err = errors.New("the server ended the subscription")
		}
	}
	return err
}

func read(socket *websocket.Conn) (got frame, err error) {
	if err := socket.SetReadDeadline(time.Now().Add(2 * pingEvery)); err != nil {
		return got, err
	}
	err = socket.ReadJSON(&got)
	if websocket.IsCloseError(err, closeUnauthorized, closeForbidden) {
		err = &Error{Code: CodeUnauthenticated, Message: err.Error()}
	}
	return got, err
}

// write is the socket's one writer. When ctx ends it closes the socket, which
// wakes the reader.
func write(ctx context.Context, socket *websocket.Conn, outgoing <-chan frame) {
	defer socket.Close()
	pings := time.NewTicker(pingEvery)
	defer pings.Stop()
	for {
		next := frame{Type: "ping"}
		select {
		case next = <-outgoing:
		case <-pings.C:
		case <-ctx.Done():
			return
		}
		// A broken socket fails the reader too, which reports it.
		_ = socket.SetWriteDeadline(time.Now().Add(pingEvery))
		_ = socket.WriteJSON(next)
	}
}
