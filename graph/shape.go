package graph

import (
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/lexer"
	"github.com/vektah/gqlparser/v2/parser"

	"ruche/server/fault"
)

// A document's shape is checked before it is validated, since validation takes quadratic time or worse in each of these.
const (
	longestQuery = 64 << 10
	mostTokens   = 10_000
	longestName  = 200
	mostDepth    = 30

	// These count a fragment each time that it is spread.
	mostFields  = 5000
	mostSpreads = 300
	mostAliases = 200
	// mostRepeats counts the pairs of fields that answer under one name, which validation compares.
	mostRepeats = 5000
	// schemaAliasWeight is what an alias costs at or under __schema, where it may repeat the whole schema.
	schemaAliasWeight = 50
)

func exceeds(limit int, en, fr string) error {
	return queryField().Refuse(fault.TooLarge, en, fr, limit).With("limit", limit)
}

func errTooDeep() error {
	return exceeds(mostDepth, "it is more than %d levels deep, fragments included. Nest less.", "elle a plus de %d niveaux, fragments compris. Imbrique moins.")
}

// checkShape refuses a document that is too large. It leaves to gqlgen one that is wrong in any other way.
func checkShape(query string) error {
	if len(query) > longestQuery {
		return exceeds(longestQuery, "it is over %d bytes. Put long values in variables.", "elle dépasse %d octets. Mets les valeurs longues dans des variables.")
	}
	source := &ast.Source{Input: query}
	if err := checkTokens(source); err != nil {
		return err
	}
	if document, err := parser.ParseQuery(source); err == nil {
		return checkDocument(document)
	}
	return nil
}

func checkTokens(source *ast.Source) error {
	reader, depth := lexer.New(source), 0
	for range mostTokens {
		token, _ := reader.ReadToken()
		switch token.Kind {
		case lexer.EOF, lexer.Invalid:
			return nil
		case lexer.BraceL, lexer.BracketL:
			if depth++; depth > mostDepth {
				return errTooDeep()
			}
		case lexer.BraceR, lexer.BracketR:
			depth--
		case lexer.Name:
			if len(token.Value) > longestName {
				return exceeds(longestName, "a name has more than %d characters. Shorten it.", "un nom a plus de %d caractères. Raccourcis-le.")
			}
		default:
		}
	}
	return exceeds(mostTokens, "it has %d tokens or more. Split it.", "elle a %d lexèmes ou plus. Scinde-la.")
}

func checkDocument(document *ast.QueryDocument) error {
	s := shape{fragments: document.Fragments, seen: map[*ast.FragmentDefinition]bool{}, within: map[*ast.FragmentDefinition]bool{}}
	for _, operation := range document.Operations {
		if err := s.walk(operation.SelectionSet, &answerSlot{}, 1); err != nil {
			return err
		}
	}
	for _, fragment := range document.Fragments { // an unused one is validated too
		if !s.seen[fragment] {
			if err := s.spread(fragment, &answerSlot{}, 0); err != nil {
				return err
			}
		}
	}
	return nil
}

// shape counts what a document holds once its fragments are spread.
type shape struct {
	fragments                         ast.FragmentDefinitionList
	seen, within                      map[*ast.FragmentDefinition]bool
	fields, spreads, aliases, repeats int
}

// answerSlot is a place in the answer, which several fields may ask for.
type answerSlot struct {
	asked    int
	inSchema bool
	under    map[string]*answerSlot
}

func (s *shape) walk(selections ast.SelectionSet, slot *answerSlot, depth int) (err error) {
	for _, selection := range selections {
		if depth > mostDepth {
			return errTooDeep()
		}
		switch selection := selection.(type) {
		case *ast.Field:
			err = s.field(selection, slot, depth)
		case *ast.InlineFragment:
			err = s.walk(selection.SelectionSet, slot, depth+1)
		case *ast.FragmentSpread:
			err = s.spread(s.fragments.ForName(selection.Name), slot, depth)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *shape) spread(fragment *ast.FragmentDefinition, slot *answerSlot, depth int) error {
	switch s.spreads++; {
	case s.spreads > mostSpreads:
		return exceeds(mostSpreads, "it spreads fragments more than %d times. Split it.", "elle déploie des fragments plus de %d fois. Scinde-la.")
	case fragment == nil:
		return nil
	case s.within[fragment]:
		return queryField().Invalid("the fragment %s spreads itself.", "le fragment %s se contient lui-même.", fragment.Name)
	}
	s.seen[fragment], s.within[fragment] = true, true
	defer delete(s.within, fragment)
	return s.walk(fragment.SelectionSet, slot, depth+1)
}

func (s *shape) field(field *ast.Field, parent *answerSlot, depth int) error {
	if parent.under == nil {
		parent.under = map[string]*answerSlot{}
	}
	slot := parent.under[field.Alias]
	if slot == nil {
		slot = &answerSlot{inSchema: parent.inSchema || field.Name == "__schema"}
		parent.under[field.Alias] = slot
	}
	s.fields++
	s.repeats += slot.asked
	slot.asked++
	if field.Alias != field.Name && slot.inSchema {
		s.aliases += schemaAliasWeight
	} else if field.Alias != field.Name {
		s.aliases++
	}
	switch {
	case s.fields > mostFields:
		return exceeds(mostFields, "it has more than %d fields. Split it.", "elle a plus de %d champs. Scinde-la.")
	case s.aliases > mostAliases:
		return exceeds(mostAliases, "it has too many aliases (the limit is %d). Split it.", "elle a trop d’alias (la limite est de %d). Scinde-la.")
	case s.repeats > mostRepeats:
		return exceeds(mostRepeats, "it has more than %d pairs of repeated fields. Ask for each once.", "elle a plus de %d paires de champs répétés. Demande chacun une fois.")
	}
	return s.walk(field.SelectionSet, slot, depth+1)
}
