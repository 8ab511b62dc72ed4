package words

import (
	"net/url"
	"regexp"
	"slices"
	"strings"
)

// MostCounted is how many words, phrases and exclusions of a search count, fillers aside. It bounds what a search costs.
const MostCounted = 12

const mostPhrases, mostExcluded = 3, 6

// Query is a search as someone typed it.
type Query struct {
	Words []Typed
	// Phrases must be found as they are, and Excluded must not be found.
	Phrases, Excluded [][]string
}

// Typed is a word of a search.
type Typed struct {
	Word
	// Optional is true of a filler, which only helps to order the results.
	Optional bool
}

// part is a quoted phrase or a run without spaces, after its minus sign if it has one.
var part = regexp.MustCompile(`(-?)(?:"([^"]*)"|“([^”]*)”|«([^»]*)»|([^\s\p{Z}]+))`)

// option is what follows the first dash of a command's option. The letters that are languages can be excluded.
var option = regexp.MustCompile(`^(?:-|[abe-qs-z]$)`)

// Parse reads any text. A quote that isn't closed is punctuation, and so are the dashes of "--force" and "-f".
func Parse(search string) (query Query) {
	for _, at := range part.FindAllStringSubmatchIndex(search, -1) {
		start, end, plain := at[3], at[1], at[10] >= 0
		switch typed := search[start:end]; {
		case at[3] > at[2] && !option.MatchString(typed):
			query.Excluded = append(query.Excluded, Folded(typed))
		case !plain:
			query.Phrases = append(query.Phrases, Folded(typed))
		default:
			for _, word := range cutTyped(typed) {
				query.Words = append(query.Words, Typed{Word: Word{word.Folded, start + word.Start, start + word.End}})
			}
		}
	}
	isEmpty := func(words []string) bool { return len(words) == 0 }
	query.Phrases, query.Excluded = slices.DeleteFunc(query.Phrases, isEmpty), slices.DeleteFunc(query.Excluded, isEmpty)
	query.dropElided()
	query.markFillers(strings.Contains(search, "?"))
	query.bound()
	return query
}

// cutTyped keeps of a link the words that a resource's link is found by.
func cutTyped(typed string) []Word {
	all := Cut(typed)
	link, err := url.Parse(strings.Trim(typed, "<>"))
	if err != nil || link.Host == "" {
		return slices.DeleteFunc(all, func(word Word) bool { return word.Folded == "www" && len(all) > 1 })
	}
	site, path := OfLink(link)
	return slices.DeleteFunc(all, func(word Word) bool {
		return !slices.Contains(site, word.Folded) && !slices.Contains(path, word.Folded)
	})
}

// elisions are typed with a space for their apostrophe. Other words after c and d leave them the names of languages.
var elisions = []string{"c est", "c etait", "c quoi", "c koi", "d un", "d une", "d autres"}

func (q *Query) dropElided() {
	for i := len(q.Words) - 2; i >= 0; i-- {
		if pair := q.Words[i].Folded + " " + q.Words[i+1].Folded; pair == "j ai" {
			q.Words = slices.Delete(q.Words, i+1, i+2)
		} else if slices.Contains(elisions, pair) {
			q.Words = slices.Delete(q.Words, i, i+1)
		}
	}
}

// markFillers makes them optional, unless there is nothing else.
func (q *Query) markFillers(question bool) {
	question = question || slices.ContainsFunc(q.Words, func(word Typed) bool { return fillers[word.Folded] == asking })
	for _, optional := range []func(string) bool{
		func(word string) bool { return IsFiller(word) || question && fillers[word] == verbs },
		IsFiller,
	} {
		if len(q.Phrases) > 0 || slices.ContainsFunc(q.Words, func(word Typed) bool { return !optional(word.Folded) }) {
			for i, word := range q.Words {
				q.Words[i].Optional = optional(word.Folded)
			}
			return
		}
	}
}

func (q *Query) bound() {
	q.Excluded = q.Excluded[:min(len(q.Excluded), mostExcluded)]
	q.Phrases = q.Phrases[:min(len(q.Phrases), mostPhrases)]
	left := MostCounted - len(q.Phrases) - len(q.Excluded)
	for i, word := range q.Words {
		if word.Optional {
			continue
		}
		if left--; left < 0 {
			q.Words = q.Words[:i]
			return
		}
	}
}
