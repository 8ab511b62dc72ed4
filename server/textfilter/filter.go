// Package textfilter compares a text with a blacklist.
package textfilter

import (
	"strings"
	"unicode"
)

// Filter is a compiled blacklist. It is immutable, and safe for concurrent use.
type Filter struct{ entries []Entry }

// New compiles a blacklist, skipping the entries that Canonical refuses.
func New(entries []Entry) *Filter {
	f := &Filter{}
	for _, entry := range entries {
		if _, err := Canonical(entry.Kind, entry.Value); err == nil && !entry.Exception {
			f.entries = append(f.entries, entry)
		}
	}
	return f
}

// Screen returns the entries that text hits, each once.
func (f *Filter) Screen(text string) []Entry {
	var hits []Entry
	text = spaced(text)
	for _, entry := range f.entries {
		if strings.Contains(text, spaced(entry.Value)) {
			hits = append(hits, entry)
		}
	}
	return hits
}

func spaced(text string) string {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
	return " " + strings.Join(words, " ") + " "
}
