package graph

import (
	"context"
	"log/slog"
	"net"
	"sync"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"

	"ruche/dashboard"
	"ruche/server"
	"ruche/server/web"
)

// Serve runs a whole server on the listener until the context ends: this API, the other routes and the upkeep.
func Serve(ctx context.Context, listener net.Listener, domain *server.Domain, site web.Site, logger *slog.Logger) error {
	metrics := prometheus.NewRegistry()
	metrics.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	api := newHandler(domain, site, metrics, logger)

	var upkeep sync.WaitGroup
	defer upkeep.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	upkeep.Go(func() { domain.Upkeep(ctx, logger) })
	return web.Serve(ctx, listener, web.Routes(domain, site, dashboard.Files(), api, metrics, logger))
}
