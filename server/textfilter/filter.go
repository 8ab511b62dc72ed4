// Package textfilter compares a text with a blacklist of words, phrases, domains
// and links. It sees through ordinary disguises, and leaves innocent French and
// code alone.
//
// A text is first read into glyphs, as a reader sees it. One search then finds
// the places that have the rough shape of an entry, at a cost that doesn't
// depend on the number of entries. Each place is aligned with its entry, and is
// a hit unless it raises a doubt that the word before it doesn't lift. The same
// is done to the text as Discord shows it, and to the links that its links hold.
package textfilter

import (
	"cmp"
	"slices"
	"strings"
)

// Filter is a compiled blacklist. It is immutable, and safe for concurrent use.
type Filter struct {
	// entries starts with the built-in idioms, of which there are idiomCount.
	entries    []Entry
	idiomCount int
	patterns   *trie[*pattern]
	literals   *trie[int]
	addresses  addressRules
}

// span is a range of glyphs.
type span struct{ start, end int }

// hit is an entry found in a text.
type hit struct {
	entry int
	span
	exact bool // typed with the entry's own letters and accents
}

// New compiles a blacklist, skipping the entries that Canonical refuses.
func New(entries []Entry) *Filter {
	f := newFilter()
	for idiom := range strings.SplitSeq(idioms, ",") {
		f.add(Entry{Kind: Phrase, Value: idiom, Exception: true})
	}
	f.idiomCount = len(f.entries)
	for _, entry := range entries {
		f.add(entry)
	}
	return f
}

func newFilter() *Filter {
	return &Filter{patterns: newTrie[*pattern](), literals: newTrie[int](), addresses: newAddressRules()}
}

func (f *Filter) add(entry Entry) {
	value, err := Canonical(entry.Kind, entry.Value)
	if err != nil {
		return
	}
	index := len(f.entries)
	f.entries = append(f.entries, entry)
	switch entry.Kind {
	case Domain:
		f.addresses.addDomain(index, entry, value)
	case Link:
		f.addresses.addPage(index, entry, value)
	case Word, Phrase:
		text := read(value)
		words, ok := spell(text)
		if !ok {
			f.literals.insert(literalPath(text), index)
			return
		}
		for _, p := range newPatterns(index, words, strings.ContainsAny(value, ".,")) {
			f.patterns.insert(p.shapes(), p)
		}
	}
}

// Screen returns the entries that a text hits, each once: in order of appearance,
// then those that only markup or a wrapped link hid. The text is a title, a
// description, a tag, a link or a file name. Exceptions are never returned.
func (f *Filter) Screen(text string) []Entry {
	if len(f.entries) == f.idiomCount {
		return nil
	}
	var entries []Entry
	returned := map[int]bool{}
	for _, r := range readings(text) {
		for _, h := range f.find(r) {
			if !returned[h.entry] {
				returned[h.entry] = true
				entries = append(entries, f.entries[h.entry])
			}
		}
	}
	return entries
}

func (f *Filter) find(r reading) []hit {
	hits, allowed := f.addresses.find(r)
	words := append(findWords(f.patterns, r.text), findLiterals(f.literals, r.text)...)
	hits = append(hits, f.unexcused(words, allowed, len(r.text))...)
	slices.SortFunc(hits, func(a, b hit) int {
		return cmp.Or(cmp.Compare(a.start, b.start), cmp.Compare(a.entry, b.entry))
	})
	return hits
}

// Findable reports whether an entry is found in a text that is the entry itself.
// One that isn't would be found nowhere.
func Findable(kind Kind, value string) bool {
	text, err := Canonical(kind, value)
	if err != nil {
		return false
	}
	if kind == Domain {
		text = "https://" + text
	}
	f := newFilter()
	f.add(Entry{Kind: kind, Value: value})
	return len(f.Screen(text)) > 0
}
