package graph

import (
	"context"
	"errors"
	"io"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/handler/transport"
	"github.com/gorilla/websocket"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/web"
)

const (
	subprotocol  = "graphql-transport-ws"
	initTimeout  = 10 * time.Second
	pingInterval = 20 * time.Second
	// writeTimeout drops a client that has stopped reading.
	writeTimeout = 10 * time.Second

	closeForbidden   = 4403
	closeServerError = 4500
)

// socketKey marks the context of a websocket, and holds the presenter of its errors.
type socketKey struct{}

func (h *handler) serveSocket(w http.ResponseWriter, r *http.Request) {
	if !slices.Contains(websocket.Subprotocols(r), subprotocol) {
		http.Error(w, "Ask for the websocket subprotocol "+subprotocol+".", http.StatusBadRequest)
		return
	}
	// Any origin may connect with a token. Only this site's own pages keep their cookie.
	upgrader := websocket.Upgrader{Subprotocols: []string{subprotocol}, CheckOrigin: func(*http.Request) bool { return true }}
	r = r.WithContext(auth.With(r.Context(), &auth.Viewer{Credentials: h.site.Credentials(r)}))
	socket, err := upgrader.Upgrade(w, r, nil)
	if err != nil {
		return // the upgrader has answered
	}
	defer socket.Close()
	transport.Websocket{
		Implementation: gorillaSocket{socket}, InitFunc: h.openSocket, InitTimeout: initTimeout, PingPongInterval: pingInterval,
	}.Do(w, r, h.executor)
}

// openSocket authenticates the connection_init payload, whose keys are the names of the HTTP headers.
func (h *handler) openSocket(ctx context.Context, payload transport.InitPayload) (context.Context, *transport.InitPayload, error) {
	header := http.Header{}
	for name := range payload {
		header.Set(name, payload.GetString(name))
	}
	credentials := web.Credentials(header)
	credentials.Session = auth.From(ctx).Credentials.Session
	viewer, err := h.domain.Store.Authenticate(ctx, credentials)
	if err == nil {
		return context.WithValue(auth.With(ctx, viewer), socketKey{}, h.presenter), nil, nil
	}
	code, reason := closeServerError, h.present(ctx, err).Message
	if fault.As(err) != nil {
		code = closeForbidden
	}
	return transport.AppendCloseReason(transport.WithWebsocketCloseCode(ctx, code), reason), nil, errors.New(reason)
}

// reauthenticate reads the viewer again for each operation of a websocket, so that a lost role or a revoked token
// ends its rights at once.
func (h *handler) reauthenticate(ctx context.Context, next graphql.OperationHandler) graphql.ResponseHandler {
	if ctx.Value(socketKey{}) == nil {
		return next(ctx)
	}
	viewer, err := h.domain.Store.Authenticate(ctx, auth.From(ctx).Credentials)
	if err != nil {
		return graphql.OneShot(&graphql.Response{Errors: gqlerror.List{h.present(ctx, err)}})
	}
	return next(auth.With(ctx, viewer))
}

// endSubscription returns the function by which a stream says why it ends.
func endSubscription(ctx context.Context) func(error) {
	return func(err error) {
		transport.AddSubscriptionError(ctx, ctx.Value(socketKey{}).(presenter).present(ctx, err))
	}
}

// gorillaSocket hands gqlgen a connection that gorilla has already upgraded.
type gorillaSocket struct {
	*websocket.Conn
}

func (s gorillaSocket) Accept(http.ResponseWriter, *http.Request, transport.WebsocketAcceptOptions) (transport.WebsocketConn, error) {
	return s, nil
}

func (s gorillaSocket) NextReader() (int, io.Reader, error) {
	kind, reader, err := s.Conn.NextReader()
	if websocket.IsCloseError(err, websocket.CloseNormalClosure, websocket.CloseNoStatusReceived) {
		err = transport.ErrWebsocketClosed
	}
	return kind, reader, err
}

// WriteJSON closes the connection when it fails, since gqlgen would go on writing to it.
func (s gorillaSocket) WriteJSON(message any) error {
	_ = s.SetWriteDeadline(time.Now().Add(writeTimeout))
	if err := s.Conn.WriteJSON(message); err != nil {
		return errors.Join(err, s.Close())
	}
	return nil
}

func (s gorillaSocket) WriteClose(code int, reason string) error {
	const longestReason = 123 // bytes, in a control frame
	reason = strings.ToValidUTF8(reason[:min(len(reason), longestReason)], "")
	return s.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(code, reason), time.Now().Add(writeTimeout))
}
