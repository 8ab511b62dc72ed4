package graph

import (
	"context"
	"encoding/json"
	"log/slog"
	"net/http"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/executor"
	"github.com/99designs/gqlgen/graphql/handler/extension"
	"github.com/jonboulle/clockwork"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"ruche/ent/core"
	"ruche/graph/generated"
	"ruche/server"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/web"
)

const (
	// mostComplaints is how many of the faults of an invalid document are told.
	mostComplaints = 20

	plainJSON = "application/json"
	// graphQLJSON is the media type under which a request error gets a 4xx status.
	graphQLJSON = "application/graphql-response+json"
)

// handler serves GraphQL over HTTP and over websockets.
type handler struct {
	site     web.Site
	gate     *web.Gate
	executor briefExecutor
	clock    clockwork.Clock
	presenter
}

// briefExecutor tells only the first faults of a document.
type briefExecutor struct{ *executor.Executor }

func (e briefExecutor) CreateOperationContext(ctx context.Context, params *graphql.RawParams) (*graphql.OperationContext, gqlerror.List) {
	operation, faults := e.Executor.CreateOperationContext(ctx, params)
	return operation, faults[:min(len(faults), mostComplaints)]
}

func newHandler(domain *server.Domain, site web.Site, gate *web.Gate, meters *meters, logger *slog.Logger) *handler {
	schema := generated.NewExecutableSchema(generated.Config{Resolvers: resolver{domain: domain, site: site}})
	h := &handler{site: site, gate: gate, clock: domain.Store.Clock, executor: briefExecutor{executor.New(schema)}, presenter: presenter{logger, domain.History, meters}}
	known := &documents{}
	h.executor.SetQueryCache(known)
	h.executor.SetParserTokenLimit(mostTokens)
	h.executor.SetErrorPresenter(h.present)
	h.executor.SetRecoverFunc(recovered)
	h.executor.Use(extension.Introspection{})
	h.executor.Use(limits{schema.Schema(), known})
	h.executor.AroundOperations(h.admitOperation)
	h.executor.AroundResponses(meters.measure)
	h.executor.AroundFields(identifyMutation)
	return h
}

func (h *handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Header.Get("Upgrade") != "" {
		h.serveSocket(w, r)
		return
	}
	mediaType := plainJSON
	if strings.Contains(r.Header.Get("Accept"), graphQLJSON) {
		mediaType = graphQLJSON
	}
	status, response := h.answer(w, r)
	if status == http.StatusUnprocessableEntity {
		status = map[string]int{plainJSON: http.StatusOK, graphQLJSON: http.StatusBadRequest}[mediaType]
	}
	w.Header().Set("Content-Type", mediaType+"; charset=utf-8")
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(status)
	// A request that didn't run has no data entry at all, where gqlgen would write null.
	_ = json.NewEncoder(w).Encode(struct {
		Errors gqlerror.List   `json:"errors,omitempty"`
		Data   json.RawMessage `json:"data,omitempty"`
	}{response.Errors, response.Data})
}

// answer runs a request. Its status is 422 for one that is well-formed but can't run.
func (h *handler) answer(w http.ResponseWriter, r *http.Request) (int, *graphql.Response) {
	credentials := h.site.Credentials(r)
	ctx := auth.With(graphql.StartOperationTrace(r.Context()), &auth.Viewer{Credentials: credentials})
	refuse := func(status int, err error) (int, *graphql.Response) {
		return status, &graphql.Response{Errors: gqlerror.List{h.present(ctx, err)}}
	}

	viewer, err := h.gate.Authenticate(ctx, r, credentials)
	if err == nil {
		ctx, err = withIdempotencyKey(auth.With(ctx, viewer), r.Header.Get(idempotencyHeader))
	}
	if err != nil {
		return refuse(refusedStatus(w, err), err)
	}
	if strings.HasPrefix(r.Header.Get("Content-Type"), "multipart/") && viewer.Scope == "" { // before reading megabytes
		err := viewer.Needs(core.Newcomer)
		return refuse(refusedStatus(w, err), err)
	}
	params, problem := readRequest(w, r)
	if problem != nil {
		return refuse(problem.status, problem.Error)
	}

	operation, invalid := h.executor.CreateOperationContext(ctx, params)
	switch {
	case invalid != nil:
		return http.StatusUnprocessableEntity, h.executor.DispatchError(graphql.WithOperationContext(ctx, operation), invalid)
	case operation.Operation.Operation == ast.Subscription:
		return refuse(http.StatusUnprocessableEntity, queryField().Invalid("subscribe over a websocket.", "abonne-toi par un websocket."))
	case operation.Operation.Operation == ast.Mutation && r.Method == http.MethodGet:
		w.Header().Set("Allow", "POST")
		return refuse(http.StatusMethodNotAllowed, queryField().Invalid("send a mutation with POST.", "envoie une mutation avec POST."))
	}
	next, ctx := h.executor.DispatchOperation(ctx, operation)
	if response := next(ctx); response != nil {
		return http.StatusOK, response
	}
	return refuse(http.StatusServiceUnavailable, context.Cause(ctx))
}

// refusedStatus is the status of a request whose headers were refused.
func refusedStatus(w http.ResponseWriter, err error) int {
	switch refusal := fault.As(err); {
	case refusal == nil:
		return http.StatusInternalServerError
	case refusal.Code == fault.Unauthenticated:
		w.Header().Set("WWW-Authenticate", "Bearer")
		return http.StatusUnauthorized
	case refusal.Code == fault.RateLimited:
		return web.Status(w.Header(), refusal)
	}
	return http.StatusUnprocessableEntity
}
