package search

import (
	"slices"
	"strings"

	"ruche/ent"
	"ruche/server/search/internal/words"
)

// An excerpt has about that many bytes, of which some come before its first matching word.
const (
	excerptLength = 220
	excerptLead   = 60
)

// Marker knows the words that stand for those of a search. The zero value knows none.
type Marker struct{ matching map[string]bool }

// Part is a piece of a text.
type Part struct {
	Text string
	// Marked is true of a word that matches the search.
	Marked bool
}

// Mark cuts a text at its matching words.
func (m Marker) Mark(text string) []Part {
	parts, done := []Part{}, 0
	for _, word := range words.Cut(text) {
		if m.matching[word.Folded] {
			parts, done = append(parts, Part{Text: text[done:word.Start]}, Part{text[word.Start:word.End], true}), word.End
		}
	}
	return slices.DeleteFunc(append(parts, Part{Text: text[done:]}), func(part Part) bool { return part.Text == "" })
}

// Excerpt is Mark for one line taken from a long text, around its first matching word.
func (m Marker) Excerpt(text string) []Part {
	text = strings.Join(strings.Fields(text), " ")
	all := words.Cut(text)
	start, first := 0, slices.IndexFunc(all, func(word words.Word) bool { return m.matching[word.Folded] })
	if first >= 0 && all[first].End > excerptLength-excerptLead && len(text) > excerptLength {
		start = all[slices.IndexFunc(all, func(word words.Word) bool { return word.Start >= all[first].Start-excerptLead })].Start
	}
	excerpt := text[start:]
	if len(excerpt) > excerptLength {
		excerpt = strings.ToValidUTF8(excerpt[:excerptLength], "")
		if end := strings.LastIndexByte(excerpt, ' '); end > excerptLength/2 {
			excerpt = excerpt[:end]
		}
		excerpt += "…"
	}
	if start > 0 {
		excerpt = "…" + excerpt
	}
	return m.Mark(excerpt)
}

// Correction returns the search with its mistyped words corrected, spelled as the results spell them, or nil.
func (f *Found) Correction(results []*ent.Resource) *string {
	if len(f.result.Corrections) == 0 {
		return nil
	}
	corrected := f.typed
	for _, made := range slices.Backward(f.result.Corrections) {
		corrected = corrected[:made.Typed.Start] + spelling(made.Meant, results) + corrected[made.Typed.End:]
	}
	return &corrected
}

func spelling(folded string, in []*ent.Resource) string {
	for _, r := range in {
		text := r.Title + " " + r.Description
		for _, word := range words.Cut(text) {
			if word.Folded == folded {
				return strings.ToLower(text[word.Start:word.End])
			}
		}
	}
	return folded
}
