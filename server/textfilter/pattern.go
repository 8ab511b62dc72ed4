package textfilter

import (
	"slices"
	"strings"
	"unicode"
)

// pattern is one form of a word or phrase entry: as listed, or inflected.
type pattern struct {
	entry int // index in Filter.entries
	words []spelling
	size  int // letters in all
	// punctuated is set when the entry itself has a comma or a full stop.
	punctuated bool
	inflected  bool
	// shortPlural is set where the plural may well be another word: cons, bites.
	shortPlural bool
}

// spelling is one word in lower-case ASCII, with each letter's accent or 0.
type spelling struct {
	letters string
	accents []rune
}

const acute = '\u0301'

// replaceEnd swaps the last letters for an unaccented ending.
func (s spelling) replaceEnd(count int, ending string) spelling {
	kept := len(s.letters) - count
	return spelling{s.letters[:kept] + ending, slices.Concat(s.accents[:kept], make([]rune, len(ending)))}
}

// decomposed is the word in Unicode's form NFD.
func (s spelling) decomposed() string {
	var text strings.Builder
	for i, accent := range s.accents {
		text.WriteByte(s.letters[i])
		if accent != 0 {
			text.WriteRune(accent)
		}
	}
	return text.String()
}

func (s spelling) isAccented() bool {
	return slices.ContainsFunc(s.accents, func(accent rune) bool { return accent != 0 })
}

// finalE is the index of the e that opens an ending e, es, ée or ées, or -1.
func (s spelling) finalE() int {
	stem := strings.TrimSuffix(s.letters, "s")
	switch {
	case strings.HasSuffix(stem, "ee"):
		return len(stem) - 2
	case strings.HasSuffix(stem, "e"):
		return len(stem) - 1
	}
	return -1
}

// endsLikeParticiple reports whether the word ends in é, és, ée or ées.
func (s spelling) endsLikeParticiple() bool {
	at := s.finalE()
	return at >= 0 && s.accents[at] == acute
}

// spell splits an entry into words. It fails unless the entry is made of Latin
// letters and digits, with ordinary punctuation between them.
func spell(entry glyphs) (words []spelling, ok bool) {
	for len(entry) > 0 && strings.ContainsRune(" .!?", entry[len(entry)-1].char) {
		entry = entry[:len(entry)-1]
	}
	for i, g := range entry {
		switch {
		case g.markup != 0 && i > 0:
			return nil, false
		case g.latin != 0 && (g.class == digit || unicode.Is(unicode.Latin, g.char)):
			if !entry.at(i - 1).isAlphanumeric() {
				words = append(words, spelling{})
			}
			word := &words[len(words)-1]
			word.letters += string(rune(g.latin))
			word.accents = append(word.accents, g.accent)
		case i == 0 || !strings.ContainsRune(" -'_.,", g.char):
			return nil, false
		}
	}
	return words, len(words) > 0
}

// newPatterns returns the entry as listed, then its inflections.
func newPatterns(entry int, words []spelling, punctuated bool) []*pattern {
	var patterns []*pattern
	for i, form := range append([][]spelling{words}, inflections(words)...) {
		p := &pattern{entry: entry, words: form, punctuated: punctuated, inflected: i > 0}
		for _, word := range form {
			p.size += len(word.letters)
		}
		isPlural := i == 1 // inflections gives the plural first
		p.shortPlural = isPlural && len(words) == 1 && len(words[0].letters) <= shortWord &&
			!words[0].endsLikeParticiple() && !neverInnocent.holds(words[0].letters)
		patterns = append(patterns, p)
	}
	return patterns
}

// shapes is the pattern's path in the trie: its letters' shapes, without repeats or spaces.
func (p *pattern) shapes() []rune {
	path := make([]rune, 0, p.size)
	for _, word := range p.words {
		for _, latin := range []byte(word.letters) {
			path = append(path, rune(glyph{latin: latin}.shape()))
		}
	}
	return slices.Compact(path)
}
