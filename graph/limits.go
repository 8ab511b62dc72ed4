package graph

import (
	"context"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/errcode"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"ruche/server/fault"
	"ruche/server/library"
	"ruche/server/page"
)

const (
	// mostValues bounds how many values one operation may ask for, since pages nest.
	mostValues = 100_000
	// assumedListSize stands for the length of a list that isn't paged.
	assumedListSize = 10
	// A long text or a file counts as several values.
	bytesAValue     = 100
	fileBytesAValue = 500
)

// limits refuses an operation before it runs, for what gqlgen's own validation lets through.
type limits struct {
	schema *ast.Schema
	known  *documents
}

func (limits) ExtensionName() string { return "Limits" }

func (limits) Validate(graphql.ExecutableSchema) error { return nil }

func (l limits) MutateOperationParameters(ctx context.Context, params *graphql.RawParams) *gqlerror.Error {
	if weightOfGiven(params.Variables) > mostValues {
		return beforeRunning(errTooCostly())
	}
	if _, checked := l.known.Get(ctx, params.Query); checked {
		return nil
	}
	params.Query = strings.Clone(params.Query) // or the cache could keep a whole URL
	return beforeRunning(checkShape(params.Query))
}

func (l limits) MutateOperationContext(_ context.Context, operation *graphql.OperationContext) *gqlerror.Error {
	for _, variable := range operation.Operation.VariableDefinitions {
		if err := l.checkEnums(variable.Variable, variable.Type, operation.Variables[variable.Variable]); err != nil {
			return beforeRunning(err)
		}
	}
	if left := spend(mostValues, operation.Operation.SelectionSet, 1, operation.Variables); left < 0 {
		return beforeRunning(errTooCostly())
	}
	return nil
}

func errTooCostly() error {
	return exceeds(mostValues,
		"it could take or return more than %d values. Send less, ask for smaller pages, or nest fewer of them.",
		"elle pourrait prendre ou renvoyer plus de %d valeurs. Envoie moins, demande des pages plus petites, ou moins imbriquées.")
}

// beforeRunning marks a refusal as one of validation: on a websocket, gqlgen sends any other without presenting it.
func beforeRunning(refusal error) *gqlerror.Error {
	if refusal == nil {
		return nil
	}
	wrapped := gqlerror.Wrap(refusal)
	errcode.Set(wrapped, errcode.ValidationFailed)
	return wrapped
}

func queryField() fault.Field { return fault.Named("query", "Query", "Requête") }

// checkEnums wants the exact spelling of each enum value in a variable: gqlgen accepts any case, and would pass
// "useful" on to the domain.
func (l limits) checkEnums(name string, kind *ast.Type, given any) error {
	definition := l.schema.Types[kind.Name()]
	switch given := given.(type) {
	case nil:
	case []any:
		for _, item := range given {
			if err := l.checkEnums(name, kind, item); err != nil {
				return err
			}
		}
	case map[string]any:
		for _, field := range definition.Fields {
			if err := l.checkEnums(field.Name, field.Type, given[field.Name]); err != nil {
				return err
			}
		}
	case []string: // a lone value that gqlgen has coerced to a list
		return l.checkEnums(name, kind, given[0])
	default:
		if text, _ := given.(string); definition.Kind == ast.Enum && definition.EnumValues.ForName(text) == nil {
			return fault.Named(name, name, name).Invalid(
				"%.100v is not a value of %s; write it in capitals.", "%.100v n’est pas une valeur de %s ; écris-la en majuscules.", given, definition.Name)
		}
	}
	return nil
}

// spend takes from the budget the values that the selections give when asked for so many times. It stops once the
// budget is overdrawn, so the walk is bounded too.
func spend(budget int, selections ast.SelectionSet, times int, variables map[string]any) int {
	for _, selection := range selections {
		if budget -= times; budget < 0 {
			break
		}
		switch selection := selection.(type) {
		case *ast.Field:
			for _, argument := range selection.Arguments {
				if budget -= times * weight(argument.Value, variables); budget < 0 {
					return budget
				}
			}
			budget = spend(budget, selection.SelectionSet, times*items(selection, variables), variables)
		case *ast.InlineFragment:
			budget = spend(budget, selection.SelectionSet, times, variables)
		case *ast.FragmentSpread:
			budget = spend(budget, selection.Definition.SelectionSet, times, variables)
		}
	}
	return budget
}

// items is how many objects a field may give.
func items(field *ast.Field, variables map[string]any) int {
	switch {
	case field.Definition.Arguments.ForName("first") != nil:
		first := field.ArgumentMap(variables)["first"]
		if first == nil {
			return page.DefaultSize
		}
		size, _ := graphql.UnmarshalInt(first)
		return min(max(size, 1), page.MaxSize)
	case field.Definition.Type.Elem != nil && field.Name != "edges":
		return assumedListSize
	}
	return 1
}

// weight is how many values an argument holds. A variable is read again for each field that uses it.
func weight(value *ast.Value, variables map[string]any) int {
	if value.Kind == ast.Variable {
		return weightOfGiven(variables[value.Raw])
	}
	total := len(value.Raw) / bytesAValue
	for _, child := range value.Children {
		total += 1 + weight(child.Value, variables)
	}
	return total
}

func weightOfGiven(given any) (total int) {
	switch given := given.(type) {
	case string:
		return len(given) / bytesAValue
	case []string:
		return len(given[0]) / bytesAValue
	case library.Upload:
		return len(given.Data) / fileBytesAValue
	case []any:
		for _, item := range given {
			total += 1 + weightOfGiven(item)
		}
	case map[string]any:
		for _, item := range given {
			total += 1 + weightOfGiven(item)
		}
	}
	return total
}
