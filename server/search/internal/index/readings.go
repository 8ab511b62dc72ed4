package index

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"ruche/server/search/internal/words"
)

// How much it counts to find a typed word in another shape. As typed, it counts for 1.
const (
	asPlural     = 0.97
	asJoined     = 0.95
	asAlias      = 0.9
	asStem       = 0.85
	asCompletion = 0.8
)

// These bound the work of one word.
const (
	mostSplits      = 4
	mostCompletions = 20
	mostCorrections = 4
	shortestStart   = 3
)

// form is a term that stands for a word.
type form struct {
	term   uint32
	weight float32
}

// reading is one way to find a typed word: one form or, in a row, several.
type reading struct {
	row    [][]form
	weight float32
	// labelsOnly keeps it to titles and tags.
	labelsOnly bool
}

func (v *vocabulary) exactly(word string) []form {
	if number, known := v.words.numbers[word]; known {
		return []form{{number, 1}}
	}
	return nil
}

func (v *vocabulary) withPlurals(word string) []form {
	return including(including(v.exactly(word), v.bySingular[words.Singular(word)], asPlural), v.versions[word], asStem)
}

func (v *vocabulary) inflected(word string) []form {
	forms := v.withPlurals(word)
	for _, stem := range words.Stems(word) {
		forms = including(forms, v.byStem[stem], asStem)
	}
	return forms
}

func including(forms []form, terms []uint32, weight float32) []form {
	for _, number := range terms {
		if weightOf(forms, number) == 0 {
			forms = append(forms, form{number, weight})
		}
	}
	return forms
}

func weightOf(forms []form, number uint32) float32 {
	for _, each := range forms {
		if each.term == number {
			return each.weight
		}
	}
	return 0
}

// inARow reads some words that follow each other.
func inARow(row []string, formsOf func(string) []form, weight float32) reading {
	found := reading{weight: weight}
	for _, word := range row {
		found.row = append(found.row, formsOf(word))
	}
	return found
}

// readings returns the ways to find a word, or some that were typed apart but may be one name.
func (s *search) readings(typed []string) (all []reading) {
	joined := strings.Join(typed, "")
	if len(typed) > 1 {
		all = append(all, inARow([]string{joined}, s.withPlurals, asJoined))
	} else {
		all = append(all, inARow(typed, s.inflected, 1))
		for _, parts := range s.splits(joined) {
			all = append(all, inARow(parts, s.withPlurals, asJoined))
		}
	}
	if words.IsFiller(typed[0]) || words.IsFiller(typed[len(typed)-1]) { // "R or" isn't RoR
		return all
	}
	for _, name := range s.aliases.Of(typed) {
		other := inARow(name, s.inflected, asAlias)
		other.labelsOnly = words.IsAmbiguous(name)
		all = append(all, other)
	}
	return all
}

// splits returns the ways to cut a word into known ones, those with the fewest parts first.
func (v *vocabulary) splits(word string) (all [][]string) {
	const shortest, longest = 4, 40
	if len(word) < shortest || len(word) > longest || words.IsName(word) {
		return nil
	}
	var cut func(parts []string, rest string, left int)
	cut = func(parts []string, rest string, left int) {
		if left == 1 {
			if v.withPlurals(rest) != nil && len(all) < mostSplits {
				all = append(all, append(slices.Clone(parts), rest))
			}
			return
		}
		for end := len(rest) - 1; end > 0; end-- {
			// A single letter starts "ebook", but within a word it would match by chance.
			if _, known := v.words.numbers[rest[:end]]; known && (end > 1 || parts == nil) {
				cut(append(parts, rest[:end]), rest[end:], left-1)
			}
		}
	}
	for count := 2; count <= words.LongestName && 2*count <= len(word); count++ {
		cut(nil, word, count)
	}
	return all
}

// guess is a word of the library that a typed one may stand for.
type guess struct {
	word                string
	mistakes, resources int
}

// guesses returns the likeliest of the words that fit, among those that the viewer may read.
func (s *search) guesses(most int, fits func(word string, of *term) (mistakes int, ok bool)) (best []guess) {
	for number, word := range s.words.values {
		if mistakes, ok := fits(word, &s.terms[number]); ok {
			if resources := s.countReadable(s.terms[number].postings); resources > 0 {
				best = append(best, guess{word, mistakes, resources})
			}
		}
	}
	slices.SortFunc(best, func(a, b guess) int {
		return cmp.Or(a.mistakes-b.mistakes, b.resources-a.resources, strings.Compare(a.word, b.word))
	})
	best = slices.DeleteFunc(best, func(other guess) bool { return other.mistakes > best[0].mistakes })
	return best[:min(len(best), most)]
}

// guessable leaves alone names, numbers, emoji, C++ and C#.
func guessable(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsLetter(first) && utf8.RuneCountInString(word) >= shortestStart && !words.IsName(word) && !strings.ContainsAny(word, "+#")
}

// completions reads a word as the start of longer ones.
func (s *search) completions(start string) reading {
	var forms []form
	for _, longer := range s.guesses(mostCompletions, func(word string, _ *term) (int, bool) { return 0, strings.HasPrefix(word, start) }) {
		forms = append(forms, s.exactly(longer.word)...)
	}
	return reading{row: [][]form{forms}, weight: asCompletion}
}

// corrections returns the words of which one may be a mistyping.
func (s *search) corrections(word string) (near []guess) {
	for _, spelling := range slices.Compact([]string{word, words.Singular(word)}) {
		typed := []rune(spelling)
		letters, most := words.Letters(typed), words.Typos(typed)
		near = s.guesses(mostCorrections, func(other string, of *term) (int, bool) {
			if bits.OnesCount64(letters^of.letters) > 2*most || words.IsFiller(other) || strings.ContainsAny(other, "+#") {
				return 0, false
			}
			return words.Near(typed, []rune(other))
		})
		if len(near) > 0 {
			return near
		}
	}
	for _, alias := range s.aliases.Near(word) {
		near = append(near, guess{word: alias})
	}
	return near[:min(len(near), mostCorrections)]
}
