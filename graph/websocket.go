package graph

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/handler/transport"
	"github.com/gorilla/websocket"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"ruche/ent/core"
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
	// mostOperations is how many subscriptions, queries and mutations one connection may run at once.
	mostOperations = 50
)

// socketKey marks the context of a websocket, and holds its gorillaSocket.
type socketKey struct{}

func (h *handler) serveSocket(w http.ResponseWriter, r *http.Request) {
	if !slices.Contains(websocket.Subprotocols(r), subprotocol) {
		http.Error(w, "Ask for the websocket subprotocol "+subprotocol+".", http.StatusBadRequest)
		return
	}
	// Any origin may connect with a token. Only this site's own pages keep their cookie.
	upgrader := websocket.Upgrader{Subprotocols: []string{subprotocol}, CheckOrigin: func(*http.Request) bool { return true }}
	conn, err := upgrader.Upgrade(w, r, nil)
	if err != nil {
		return // the upgrader has answered
	}
	defer conn.Close()
	h.meters.sockets.Inc()
	defer h.meters.sockets.Dec()
	socket, credentials := &gorillaSocket{Conn: conn, request: r, presenter: h.presenter, ids: map[string]bool{}}, h.site.Credentials(r)
	socket.french.Store(credentials.Locale == core.French)
	r = r.WithContext(context.WithValue(auth.With(r.Context(), &auth.Viewer{Credentials: credentials}), socketKey{}, socket))
	socket.initTimer = h.clock.AfterFunc(initTimeout, func() {
		_ = socket.WriteClose(closeInitTimeout, "Connection initialisation timeout")
		_ = conn.Close()
	})
	defer socket.initTimer.Stop()
	transport.Websocket{
		Implementation: socket, InitFunc: h.openSocket, PingPongInterval: pingInterval,
		PayloadReadLimit: new(int64(-1)), // NextReader has its own, and says why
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
	socket := ctx.Value(socketKey{}).(*gorillaSocket)
	if credentials.Locale != "" {
		socket.french.Store(credentials.Locale == core.French)
	}
	viewer, err := h.gate.Authenticate(ctx, socket.request, credentials)
	if err == nil {
		return auth.With(ctx, viewer), nil, nil
	}
	code, reason := closeServerError, h.present(auth.With(ctx, &auth.Viewer{Credentials: credentials}), err).Message
	if refusal := fault.As(err); refusal != nil && refusal.Code == fault.RateLimited {
		code = websocket.CloseTryAgainLater
	} else if refusal != nil {
		code = closeForbidden
	}
	return transport.AppendCloseReason(transport.WithWebsocketCloseCode(ctx, code), reason), nil, errors.New(reason)
}

// admitOperation counts each operation of a websocket, and reads the viewer again for it, so that a lost role or a
// revoked token ends its rights at once.
func (h *handler) admitOperation(ctx context.Context, next graphql.OperationHandler) graphql.ResponseHandler {
	socket, ok := ctx.Value(socketKey{}).(*gorillaSocket)
	if !ok {
		return next(ctx)
	}
	refuse := func(err error) graphql.ResponseHandler {
		return graphql.OneShot(&graphql.Response{Errors: gqlerror.List{h.present(ctx, err)}})
	}
	if socket.running.Add(1) > mostOperations {
		socket.running.Add(-1)
		return refuse(exceeds(mostOperations,
			"this connection already runs %d operations. End one first.", "cette connexion a déjà %d opérations en cours. Termines-en une d’abord."))
	}
	context.AfterFunc(ctx, func() { socket.running.Add(-1) }) // gqlgen cancels an operation however it ends
	viewer, err := h.gate.Authenticate(ctx, socket.request, auth.From(ctx).Credentials)
	if ctx.Err() != nil { // the client has ended it already
		return graphql.OneShot(nil)
	} else if err != nil {
		return refuse(err)
	}
	if graphql.GetOperationContext(ctx).Operation.Operation == ast.Subscription {
		h.meters.subscriptions.Inc()
		context.AfterFunc(ctx, h.meters.subscriptions.Dec)
	}
	return next(auth.With(ctx, viewer))
}

// endSubscription returns the function by which a stream says why it ends.
func endSubscription(ctx context.Context) func(error) {
	return func(err error) {
		transport.AddSubscriptionError(ctx, ctx.Value(socketKey{}).(*gorillaSocket).present(ctx, err))
	}
}
