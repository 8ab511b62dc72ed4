package locale

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"text/template"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// shape is what both languages, and the code, must agree on about a text.
type shape struct {
	plural       bool
	placeholders []string // sorted, without Count for a plural
}

func shapes(t *testing.T, l Language) map[string]shape {
	t.Helper()
	placeholder := regexp.MustCompile(`\{\{[^}]*?\.(\w+)`)
	messages, err := l.messages()
	require.NoError(t, err)
	found := map[string]shape{}
	for _, message := range messages {
		assert.NotContains(t, found, message.ID, "defined twice in %s", l)
		assert.NotEmpty(t, message.Other, message.ID)
		_, err := template.New(message.ID).Parse(message.One + message.Other)
		assert.NoError(t, err)
		names := map[string]bool{}
		for _, match := range placeholder.FindAllStringSubmatch(message.One+message.Other, -1) {
			names[match[1]] = true
		}
		if message.One != "" {
			delete(names, "Count")
		}
		found[message.ID] = shape{message.One != "", slices.Sorted(maps.Keys(names))}
	}
	return found
}

// inspectBot visits the syntax of the bot's hand-written code, tests aside.
func inspectBot(t *testing.T, visit func(ast.Node)) {
	t.Helper()
	require.NoError(t, filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || strings.Contains(path, "discordsim") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ParseComments)
		if err == nil && !ast.IsGenerated(file) {
			for node := range ast.Preorder(file) {
				visit(node)
			}
		}
		return err
	}))
}

func stringLiteral(node ast.Node) (string, bool) {
	literal, ok := node.(*ast.BasicLit)
	if !ok || literal.Kind != token.STRING {
		return "", false
	}
	text, err := strconv.Unquote(literal.Value)
	return text, err == nil
}

func TestLanguagesHaveTheSameKeysAndPlaceholders(t *testing.T) {
	assert.Equal(t, shapes(t, French), shapes(t, English))
}

// A literal such as "rank." uses every key that it starts, for keys that end with an enum's value.
func TestCodeAndCatalogueHaveTheSameKeys(t *testing.T) {
	keys := slices.Collect(maps.Keys(shapes(t, French)))
	unused, subjects := map[string]bool{}, map[string]bool{}
	for _, key := range keys {
		subject, _, _ := strings.Cut(key, ".")
		unused[key], subjects[subject] = true, true
	}
	keyLike := regexp.MustCompile(`^(\w+)\.[\w.]*$`)
	inspectBot(t, func(node ast.Node) {
		text, _ := stringLiteral(node)
		match := keyLike.FindStringSubmatch(text)
		if match == nil || !subjects[match[1]] {
			return
		}
		exists := false
		for _, key := range keys {
			if key == text || strings.HasSuffix(text, ".") && strings.HasPrefix(key, text) {
				exists = true
				delete(unused, key)
			}
		}
		assert.True(t, exists, "the catalogue lacks %q", text)
	})
	assert.Empty(t, slices.Sorted(maps.Keys(unused)), "keys that no code uses")
}

func TestCallsFillEveryPlaceholder(t *testing.T) {
	catalogue := shapes(t, French)
	inspectBot(t, func(node ast.Node) {
		call, ok := node.(*ast.CallExpr)
		if !ok || len(call.Args) == 0 || call.Ellipsis.IsValid() {
			return
		}
		method, isMethod := call.Fun.(*ast.SelectorExpr)
		key, isLiteral := stringLiteral(call.Args[0])
		if !isMethod || !isLiteral || method.Sel.Name != "T" && method.Sel.Name != "N" {
			return
		}
		given, pairs := shape{plural: method.Sel.Name == "N"}, call.Args[1:]
		if given.plural {
			pairs = pairs[1:]
		}
		for pair := range slices.Chunk(pairs, 2) {
			name, _ := stringLiteral(pair[0])
			given.placeholders = append(given.placeholders, name)
		}
		slices.Sort(given.placeholders)
		if assert.Contains(t, slices.Collect(maps.Keys(catalogue)), key) {
			assert.Equal(t, catalogue[key], given, key)
		}
	})
}

func TestFrenchIsTheDefault(t *testing.T) {
	for tag, want := range map[string]Language{"fr": French, "": French, "de": French, "en-US": English, "en-GB": English, "EN": English} {
		assert.Equal(t, want, Of(tag), tag)
	}
	assert.Equal(t, French.T("route.failed"), Language("").T("route.failed"))
	assert.NotEqual(t, French.T("route.failed"), English.T("route.failed"))
}
