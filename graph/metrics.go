package graph

import (
	"context"
	"fmt"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/vektah/gqlparser/v2/ast"
)

// measure times queries and mutations. Its labels take few values, and none that a client chooses.
func measure(registry prometheus.Registerer) graphql.ResponseMiddleware {
	durations := promauto.With(registry).NewHistogramVec(prometheus.HistogramOpts{
		Name: "ruche_graphql_duration_seconds",
		Help: "Time taken to answer, by type of operation and code of the first error.",
	}, []string{"type", "code"})
	return func(ctx context.Context, next graphql.ResponseHandler) *graphql.Response {
		response, request := next(ctx), graphql.GetOperationContext(ctx)
		if response == nil || request.Operation == nil || request.Operation.Operation == ast.Subscription {
			return response
		}
		code := "OK"
		if len(response.Errors) > 0 {
			code = fmt.Sprint(response.Errors[0].Extensions["code"])
		}
		durations.WithLabelValues(string(request.Operation.Operation), code).Observe(time.Since(request.Stats.OperationStart).Seconds())
		return response
	}
}
