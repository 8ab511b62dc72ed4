package api

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/parser"

	"ruche/test/stack"
)

var searchSyntax = []string{"c++", `"`, "%", "_", `\`, "*", ":", "'", "sec%", "s_cret", "secret AND", "NEAR(secret bis)", "secret:* | !(", "secret"}

// least is the smallest value of a type that the schema accepts.
func least(kind *ast.Type) any {
	definition := schema.Types[kind.Name()]
	switch {
	case kind.Elem != nil:
		return []any{least(kind.Elem)}
	case definition.Kind == ast.Enum:
		return definition.EnumValues[0].Name
	case definition.Kind == ast.InputObject:
		fields := vars{}
		for _, field := range definition.Fields {
			if field.Type.NonNull && field.DefaultValue == nil {
				fields[field.Name] = least(field.Type)
			}
		}
		return fields
	}
	return cmp.Or(vars{"Int": 1, "Boolean": true, "Time": "2027-01-01T00:00:00Z"}[kind.Name()], "1")
}

// spoiled gives, by path, a copy of a value for each String that its type can hold, with that one set to the text.
func spoiled(kind *ast.Type, given any, text string) vars {
	copies := vars{}
	switch {
	case kind.Elem != nil:
		items, _ := given.([]any)
		if len(items) == 0 {
			items = []any{least(kind.Elem)}
		}
		for path, item := range spoiled(kind.Elem, items[0], text) {
			copies[path] = append([]any{item}, items[1:]...)
		}
	case kind.Name() == "String":
		copies[""] = text
	case schema.Types[kind.Name()].Kind == ast.InputObject:
		if given == nil {
			given = least(kind)
		}
		for _, field := range schema.Types[kind.Name()].Fields {
			for path, value := range spoiled(field.Type, given.(vars)[field.Name], text) {
				object := maps.Clone(given.(vars))
				object[field.Name], copies["."+field.Name+path] = value, object
			}
		}
	}
	return copies
}

// spoil makes a call again for each of its String inputs and each text, and notes the outcomes.
func (f *furnished) spoil(caller stack.Client, operation, typeName, call string, texts []string, outcomes map[string]string) {
	definition := schema.Types[typeName].Fields.ForName(fieldName(call))
	for name, value := range f.ids {
		call = strings.NewReplacer(name+",", `"`+value+`",`, name+")", `"`+value+`")`, name+"}", `"`+value+`"}`, name+"]", `"`+value+`"]`).Replace(call)
	}
	document, err := parser.ParseQuery(&ast.Source{Input: "{" + call + "}"})
	require.NoError(f.t, err)
	given := vars{}
	for _, argument := range document.Operations[0].SelectionSet[0].(*ast.Field).Arguments {
		given["v"+argument.Name], err = argument.Value.Value(nil)
		require.NoError(f.t, err)
	}
	var declared, passed []string
	for _, argument := range definition.Arguments {
		if given["v"+argument.Name] != nil || len(spoiled(argument.Type, nil, "")) > 0 {
			declared, passed = append(declared, "$v"+argument.Name+": "+argument.Type.String()), append(passed, argument.Name+": $v"+argument.Name)
		}
	}
	query := f.probe(operation+"("+strings.Join(declared, " ")+")", typeName, readAccess[typeName].path, definition.Name+"("+strings.Join(passed, " ")+")")
	if strings.HasSuffix(definition.Type.Name(), "Connection") {
		query = strings.Replace(query, "__typename", "totalCount", 1)
	}
	for _, text := range texts {
		for _, argument := range definition.Arguments {
			copies := spoiled(argument.Type, given["v"+argument.Name], text)
			for _, path := range slices.Sorted(maps.Keys(copies)) {
				arguments, input := maps.Clone(given), fmt.Sprintf("%s.%s %s%s %q", typeName, definition.Name, argument.Name, path, text)
				arguments["v"+argument.Name] = copies[path]
				response := caller.Try(query, arguments)
				refusal := response.Refusal()
				assert.NotEqual(f.t, "INTERNAL", refusal.Code, input)
				assert.NotEqual(f.t, "query", refusal.Field, "%s didn't run: %s", input, response.Body)
				outcomes[input] = refusal.Code + " " + refusal.Field + " " + response.Value().Get("totalCount").Raw
			}
		}
	}
}

func TestEveryStringInputBehavesAlikeOnBothDatabases(t *testing.T) {
	var mu sync.Mutex
	var both []map[string]string
	t.Cleanup(func() {
		if len(both) == 2 {
			assert.Equal(t, both[0], both[1])
		}
	})
	whenFurnished(t, func(t *testing.T, s *scene, f *furnished) {
		const withNUL = "a\x00b"
		outcomes := map[string]string{}
		for typeName, access := range readAccess {
			for _, call := range strings.Fields(strings.Join(slices.Collect(maps.Values(access.fields)), " ")) {
				f.spoil(f.viewers["admin"], "query", typeName, call, append([]string{withNUL}, searchSyntax...), outcomes)
			}
		}
		for _, mutation := range writeAccess {
			maker, listed := f.viewers[strings.Fields(mutation.who)[0]]
			if !listed {
				maker = s.Owner
			}
			f.spoil(maker, "mutation", "Mutation", mutation.call, []string{withNUL, `c++ "%_\*:' AND NEAR(`}, outcomes)
			maker.Try(f.probe("mutation", "Mutation", "", mutation.call), nil)
		}
		assert.Greater(t, len(outcomes), 300)
		assert.Equal(t, "  0", outcomes[`Query.tags search "s_cret"`], "a wildcard is text")
		assert.Equal(t, "  2", outcomes[`Query.tags search "secret"`])
		mu.Lock()
		defer mu.Unlock()
		both = append(both, outcomes)
	})
}

func TestBytesThatAreNoTextAreRefusedEverywhere(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for _, odd := range []string{"%00", "%ff"} {
			assert.Equal(t, "INVALID", s.reader.Get(`/graphql?query={tags(search:"`+odd+`"){totalCount}}`).Refusal().Code, odd)
			for path, status := range map[string]int{"/appeal/": 404, "/files/": 404, "/contact/": 400} {
				assert.Equal(t, status, s.reader.Get(path+odd).Status, path+odd)
			}
			assert.Equal(t, 401, redeem(s.Visitor, odd).Status)
		}
		assert.Equal(t, "INVALID", once(s.author, "\xff").Code("ShareResource", s.Draft(nil)))
		assert.Equal(t, "UNAUTHENTICATED", s.Visitor.With("Authorization", "\xff").Code("Community", nil))
		assert.NotEqual(t, "INTERNAL", s.author.Upload("ShareResource", s.Draft(nil), "files", sized("a\xff.txt", 1)).Refusal().Code)
	})
}
