package graph

import (
	"context"
	"log/slog"
	"net"
	"sync"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"ruche/dashboard"
	"ruche/server"
	"ruche/server/web"
)

// Serve runs a whole server on the listener until the context ends: this API, the other routes and the upkeep.
func Serve(ctx context.Context, listener net.Listener, domain *server.Domain, site web.Site, logger *slog.Logger) error {
	metrics := prometheus.NewRegistry()
	metrics.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	metrics.MustRegister(newBacklog(domain.Outbox))
	gate, meters := web.NewGate(site, domain.Store), newMeters(metrics)
	routes := web.Routes(domain, gate, dashboard.Files(), newHandler(domain, site, gate, meters, logger), metrics, logger)

	var upkeep sync.WaitGroup
	defer upkeep.Wait()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	upkeep.Go(func() { domain.Upkeep(ctx, logger) })
	return web.Serve(ctx, listener, promhttp.InstrumentHandlerCounter(meters.requests, routes))
}
