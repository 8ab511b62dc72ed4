package library

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"entgo.io/ent/dialect"
	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/resource"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/text"
)

// Words are cut and folded in Go, so both databases find the same resources and rank them alike. The table
// resource_search only holds them: in FTS5 on SQLite, and as a tsvector on PostgreSQL.
const (
	indexSQLite   = "INSERT OR REPLACE INTO resource_search (rowid, words) VALUES (?, ?)"
	indexPostgres = `INSERT INTO resource_search (resource_id, words) VALUES ($1, array_to_tsvector(string_to_array($2, ' ')))
		ON CONFLICT (resource_id) DO UPDATE SET words = excluded.words`
)

// elision is a French word cut short before a vowel, in folded text.
var elision = regexp.MustCompile(`\b(?:[cdjlmnst]|(?:jus|lors|puis)?qu)'([aeiouyh])`)

// Words cuts a text into what search compares. Elided words are left out: "c'est" is not about C, and "l'algorithme"
// must find "un algorithme".
func Words(of string) []string { return text.Words(elision.ReplaceAllString(text.Fold(of), "$1")) }

// index makes search find a resource as it now is, and returns it with its edges.
func (s *Service) index(ctx context.Context, tx *store.Tx, key int) (*ent.Resource, error) {
	r, err := reload(ctx, tx, key)
	if err != nil {
		return nil, err
	}
	title, tags := Words(r.Title), Words(strings.Join(contentOf(r).tags, " "))
	if err := r.Update().SetTitleWords(padded(title...)).SetTagWords(padded(tags...)).Exec(ctx); err != nil {
		return nil, err
	}
	words := slices.Concat(title, tags, Words(r.Description))
	slices.Sort(words)
	statement := indexSQLite
	if s.store.IsPostgres() {
		statement = indexPostgres
	}
	_, err = tx.DB.ExecContext(ctx, statement, r.ID, strings.Join(slices.Compact(words), " "))
	return r, err
}

// padded puts a space on each side of each word, so that LIKE can tell where words start and end.
func padded(words ...string) string { return " " + strings.Join(words, " ") + " " }

// search is the words that someone looks for. They hold only letters, digits, + and #.
type search []string

const (
	mostWords      = 100
	shortestPrefix = 3
	shortestPlural = 5
)

// spelling is one way for a word to match.
type spelling struct {
	word   string
	prefix bool
}

// spellings lets a word match the start of a longer one, and a plural match its singular. A short word matches
// only itself: "C" must not find "CSS".
func spellings(word string) []spelling {
	length := utf8.RuneCountInString(word)
	ways := []spelling{{word: word, prefix: length >= shortestPrefix}}
	if length >= shortestPlural && (strings.HasSuffix(word, "s") || strings.HasSuffix(word, "x")) {
		ways = append(ways, spelling{word: word[:len(word)-1]})
	}
	return ways
}

// matches keeps the resources that have every word.
func (words search) matches(s *sql.Selector) {
	if len(words) == 0 {
		s.Where(sql.False())
		return
	}
	s.Where(sql.P(func(b *sql.Builder) {
		b.Ident(s.C(resource.FieldID))
		if s.Dialect() == dialect.Postgres {
			b.WriteString(" IN (SELECT resource_id FROM resource_search WHERE words @@ ").
				Arg(words.query("'%s'", ":*", " | ", " & ")).WriteString("::tsquery)")
		} else {
			b.WriteString(" IN (SELECT rowid FROM resource_search WHERE resource_search MATCH ").
				Arg(words.query(`"%s"`, "*", " OR ", " AND ")).WriteString(")")
		}
	}))
}

// query writes the words in a database's own search syntax.
func (words search) query(quoted, prefix, or, and string) string {
	groups := make([]string, len(words))
	for i, word := range words {
		var terms []string
		for _, way := range spellings(word) {
			term := fmt.Sprintf(quoted, way.word)
			if way.prefix {
				term += prefix
			}
			terms = append(terms, term)
		}
		groups[i] = "(" + strings.Join(terms, or) + ")"
	}
	return strings.Join(groups, and)
}

// The points that a resource earns toward relevance. A word found only in the description earns none.
const (
	pointsWholeTitle    = 16
	pointsPhraseInTitle = 8
	pointsInTitle       = 4
	pointsInTags        = 2
)

// relevance depends only on the resource and the words, so pages stay in step while the library grows.
func (words search) relevance() page.Order {
	return page.Order{Name: "relevance", Rank: func(s *sql.Selector, b *sql.Builder) {
		award := func(points int, column string, patterns ...string) {
			b.WriteString(" + CASE WHEN ")
			for i, pattern := range patterns {
				if i > 0 {
					b.WriteString(" OR ")
				}
				b.Ident(s.C(column)).WriteString(" LIKE ").Arg(pattern)
			}
			b.WriteString(fmt.Sprintf(" THEN %d ELSE 0 END", points))
		}
		b.WriteString("(0")
		award(pointsWholeTitle, resource.FieldTitleWords, padded(words...))
		award(pointsPhraseInTitle, resource.FieldTitleWords, "%"+padded(words...)+"%")
		for _, word := range words {
			award(pointsInTitle, resource.FieldTitleWords, likePatterns(word)...)
			award(pointsInTags, resource.FieldTagWords, likePatterns(word)...)
		}
		b.WriteString(")")
	}}
}

func likePatterns(word string) (patterns []string) {
	for _, way := range spellings(word) {
		if way.prefix {
			patterns = append(patterns, "% "+way.word+"%")
		} else {
			patterns = append(patterns, "%"+padded(way.word)+"%")
		}
	}
	return patterns
}
