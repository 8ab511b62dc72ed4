package graph

import (
	"context"
	"crypto/rand"
	"fmt"
	"log/slog"
	"maps"
	"runtime/debug"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/errcode"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/text"
)

// longestComplaint cuts the messages of gqlgen, which repeat the value that they refuse.
const longestComplaint = 500

// presenter is the one place where an error becomes what a client sees.
type presenter struct {
	logger  *slog.Logger
	history *history.Service
	meters  *meters
}

func (p presenter) present(ctx context.Context, err error) *gqlerror.Error {
	located := graphql.DefaultErrorPresenter(ctx, err)
	refusal := fault.As(err)
	if refusal == nil {
		refusal = p.classify(ctx, located)
	}
	p.meters.errors.WithLabelValues(string(refusal.Code)).Inc()
	extensions := map[string]any{"code": refusal.Code}
	maps.Copy(extensions, refusal.Details)
	return &gqlerror.Error{
		Message: refusal.Message.In(auth.From(ctx).Credentials.Locale), Extensions: extensions,
		Path: located.Path, Locations: located.Locations,
	}
}

// classify tells what gqlgen found wrong with the request from what went wrong in the server.
func (p presenter) classify(ctx context.Context, err *gqlerror.Error) *fault.Error {
	code := err.Extensions["code"]
	field := graphql.GetFieldContext(ctx)
	if inArgument := field != nil && len(err.Path) > len(field.Path()); inArgument || code == errcode.ParseFailed || code == errcode.ValidationFailed {
		name := text.Cut(lastName(err.Path), longestName)
		return fault.Named(name, name, name).Invalid("%s", "%s", text.Cut(err.Message, longestComplaint))
	}
	if ctx.Err() == nil {
		p.report(ctx, field, err)
	}
	return fault.Outage()
}

// report gives the operator the cause of a failure, and the community's staff a reference to it.
func (p presenter) report(ctx context.Context, field *graphql.FieldContext, err error) {
	const referenceLength = 8
	reference := rand.Text()[:referenceLength]
	p.logger.ErrorContext(ctx, "a request failed", "reference", reference, "error", err)
	if field == nil || field.Field.Field == nil {
		return
	}
	if err := p.history.ServerError(ctx, field.Object+"."+field.Field.Name, reference); err != nil {
		p.logger.WarnContext(ctx, "staff won’t see this failure", "reference", reference, "error", err)
	}
}

// lastName is the input that a path leads to, or the query itself when there is no path.
func lastName(path ast.Path) string {
	for _, step := range slices.Backward(path) {
		if name, ok := step.(ast.PathName); ok {
			return string(name)
		}
	}
	return "query"
}

// recovered turns a panic into an error, whose stack reaches only the log.
func recovered(_ context.Context, cause any) error {
	return fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
}
