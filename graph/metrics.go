package graph

import (
	"context"
	"fmt"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/vektah/gqlparser/v2/ast"

	"ruche/ent/action"
	"ruche/server/outbox"
)

// meters are what the server counts as it goes. Their labels take few values, and none that a client chooses.
type meters struct {
	durations              *prometheus.HistogramVec
	errors, requests       *prometheus.CounterVec
	sockets, subscriptions prometheus.Gauge
}

func newMeters(registry prometheus.Registerer) *meters {
	with := promauto.With(registry)
	return &meters{
		durations: with.NewHistogramVec(prometheus.HistogramOpts{
			Name: "ruche_graphql_duration_seconds",
			Help: "Time taken to answer, by type of operation and code of the first error.",
		}, []string{"type", "code"}),
		errors:        with.NewCounterVec(prometheus.CounterOpts{Name: "ruche_graphql_errors_total", Help: "Errors given to clients, by code."}, []string{"code"}),
		requests:      with.NewCounterVec(prometheus.CounterOpts{Name: "ruche_http_requests_total", Help: "Requests to any route, by status."}, []string{"code"}),
		sockets:       with.NewGauge(prometheus.GaugeOpts{Name: "ruche_websockets", Help: "Open websockets."}),
		subscriptions: with.NewGauge(prometheus.GaugeOpts{Name: "ruche_subscriptions", Help: "Running subscriptions."}),
	}
}

// measure times queries and mutations.
func (m *meters) measure(ctx context.Context, next graphql.ResponseHandler) *graphql.Response {
	response, request := next(ctx), graphql.GetOperationContext(ctx)
	if response == nil || request.Operation == nil || request.Operation.Operation == ast.Subscription {
		return response
	}
	code := "OK"
	if len(response.Errors) > 0 {
		code = fmt.Sprint(response.Errors[0].Extensions["code"])
	}
	m.durations.WithLabelValues(string(request.Operation.Operation), code).Observe(time.Since(request.Stats.OperationStart).Seconds())
	return response
}

const backlogTimeout = 2 * time.Second

// backlog reads the outbox at each scrape.
type backlog struct {
	outbox       *outbox.Service
	actions, lag *prometheus.Desc
}

func newBacklog(of *outbox.Service) backlog {
	return backlog{
		outbox:  of,
		actions: prometheus.NewDesc("ruche_outbox_actions", "Actions in the outbox, by state.", []string{"state"}, nil),
		lag:     prometheus.NewDesc("ruche_outbox_lag_seconds", "How long the oldest due action has waited.", nil, nil),
	}
}

func (b backlog) Describe(into chan<- *prometheus.Desc) {
	into <- b.actions
	into <- b.lag
}

func (b backlog) Collect(into chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), backlogTimeout)
	defer cancel()
	counts, lag, err := b.outbox.Backlog(ctx)
	if err != nil {
		into <- prometheus.NewInvalidMetric(b.lag, err)
		return
	}
	into <- prometheus.MustNewConstMetric(b.lag, prometheus.GaugeValue, lag.Seconds())
	for _, state := range []action.State{action.StatePending, action.StateRunning, action.StateFailed, action.StateUndeliverable} {
		into <- prometheus.MustNewConstMetric(b.actions, prometheus.GaugeValue, float64(counts[state]), string(state))
	}
}
