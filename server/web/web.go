// Package web is the server's routes, and what it serves beside GraphQL: the dashboard, signing in, files, appeals,
// health and metrics.
package web

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"ruche/server"
)

const (
	headerTimeout = 10 * time.Second
	// bodyTimeout lets the largest upload through a slow line.
	bodyTimeout     = 5 * time.Minute
	idleTimeout     = 2 * time.Minute
	readyTimeout    = 2 * time.Second
	shutdownTimeout = 10 * time.Second

	// largestHeaders includes the URL, which may hold a query.
	largestHeaders = 256 << 10
)

// Routes returns every route of the server.
func Routes(domain *server.Domain, gate *Gate, bundle fs.FS, graphQL http.Handler, metrics prometheus.Gatherer, logger *slog.Logger) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/graphql", openToTokens(graphQL))
	for _, method := range []string{"GET ", "OPTIONS "} {
		mux.Handle(method+filesPath+"{id}", openToTokens(files{gate, domain, logger}))
		mux.Handle(method+archivePath, openToTokens(archive{gate, domain, logger}))
	}
	entrance := newDoor(gate, domain, logger)
	mux.Handle("POST /auth/link", entrance.limited(gate.signIns, entrance.ownPages(entrance.redeem)))
	mux.Handle("POST /auth/logout", entrance.ownPages(entrance.signOut))
	if gate.site.OAuth != nil {
		mux.HandleFunc("GET /auth/discord", entrance.limited(gate.signIns, entrance.toDiscord))
		mux.HandleFunc("GET "+callbackPath, entrance.limited(gate.signIns, entrance.fromDiscord))
	}
	for _, method := range []string{"GET ", "POST "} {
		mux.Handle(method+appealPath+"{secret}", plainPage("appeal.html", logger, entrance.appeal))
		mux.Handle(method+contactPath+"{guild}", plainPage("contact.html", logger, entrance.contact))
	}
	scrape := promhttp.HandlerFor(metrics, promhttp.HandlerOpts{ErrorHandling: promhttp.ContinueOnError}) // also with the database down
	mux.Handle("GET /metrics", entrance.limited(gate.visits, scrape.ServeHTTP))
	mux.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprintln(w, "alive") })
	mux.HandleFunc("GET /readyz", func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), readyTimeout)
		defer cancel()
		if err := domain.Store.Ping(ctx); err != nil {
			http.Error(w, "the database doesn’t answer", http.StatusServiceUnavailable)
			return
		}
		fmt.Fprintln(w, "ready")
	})
	mux.Handle("/", dashboard(bundle))
	return mux
}

// Serve answers until the context ends, lets the requests in progress finish, then closes the websockets.
func Serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	requests, endRequests := context.WithCancel(context.WithoutCancel(ctx))
	defer endRequests()
	httpServer := &http.Server{
		Handler: handler, BaseContext: func(net.Listener) context.Context { return requests },
		ReadHeaderTimeout: headerTimeout, ReadTimeout: bodyTimeout, IdleTimeout: idleTimeout, MaxHeaderBytes: largestHeaders,
	}
	failed := make(chan error, 1)
	go func() { failed <- httpServer.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	patience, cancel := context.WithTimeout(requests, shutdownTimeout)
	defer cancel()
	if err := httpServer.Shutdown(patience); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return httpServer.Close()
}
