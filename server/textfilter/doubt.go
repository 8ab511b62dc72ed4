package textfilter

import (
	"slices"
	"strings"
)

// doubt is how likely a match is to be innocent. It is lifted by a word just
// before the match that points at least as strongly to an insult.
type doubt uint8

const (
	certain doubt = iota
	// slight is lifted by any word that a French noun can follow: les cons.
	slight
	// fair is lifted by what a feminine noun or a verb can't follow: un demeure.
	fair
	// strong is lifted only by the opening of an insult: espèce de timbre.
	strong
	innocent
)

// shortWord is the length up to which a word turns up by chance in code, acronyms and other words.
const shortWord = 4

// place is a part of a text that has the shapes of a pattern.
type place struct {
	text glyphs
	span
}

// isHit decides whether words, typed at this place, mean the pattern.
func (pl place) isHit(p *pattern, words []typedWord) bool {
	d := max(pl.jointDoubt(p, words), pl.numberDoubt(p), pl.codeDoubt(p, words), pl.substitutionDoubt(p, words))
	if p.shortPlural {
		d = max(d, slight)
	}
	for i, word := range words {
		d = max(d, pl.splitDoubt(p, word), spellingDoubt(word, len(words) > 1))
		if i > 0 {
			d = max(d, phraseGapDoubt(p, word.typed[0].gap))
		}
	}
	return d == certain || d <= pl.leadIn()
}

// jointDoubt is for a match that touches other letters: in CamelCase, or after
// a mark that the reader doesn't see, which as a rule is inside a word (cal*cul*).
func (pl place) jointDoubt(p *pattern, words []typedWord) doubt {
	before, after := pl.text.at(pl.start-1).class == letter, pl.text.at(pl.end).class == letter
	switch {
	case !before && !after:
		return certain
	case slices.ContainsFunc(words, typedWord.isSplit):
		return innocent
	case before && !pl.text.startsHump(pl.start):
		return fair
	case p.size <= shortWord, len(words) > 1:
		return strong
	}
	return certain
}

// numberDoubt accepts a number stuck to a word (casino777), but not a word
// inside a hash or an id.
func (pl place) numberDoubt(p *pattern) doubt {
	const longestNumber = 6
	d := certain
	for _, side := range [...]struct{ from, step int }{{pl.start - 1, -1}, {pl.end, 1}} {
		i, length := side.from, 0
		for ; pl.text.at(i).class == digit && length <= longestNumber; i += side.step {
			length++
		}
		switch {
		case length == 0:
		case pl.text.at(i).isAlphanumeric(), isDigit(p.words[0].letters[0]):
			return innocent
		case p.size <= shortWord:
			d = strong
		}
	}
	return d
}

// codeDoubt spots a short word, or a phrase without spaces, used as an identifier.
func (pl place) codeDoubt(p *pattern, words []typedWord) doubt {
	text, before, after := pl.text, pl.text.at(pl.start-1), pl.text.at(pl.end)
	if len(words) > 1 {
		if gap := words[1].typed[0].gap.String(); (gap == "" || gap == "_" || gap == ".") && pl.isOperand() {
			return strong
		}
		return certain
	}
	joinedBy := func(char rune) bool {
		return before.char == char && text.at(pl.start-2).isAlphanumeric() || after.char == char && text.at(pl.end+1).class == letter
	}
	switch {
	case p.size > shortWord:
		return certain
	case joinedBy('_'):
		return slight
	case neverInnocent.holds(p.words[0].letters):
		return certain
	case pl.isOperand():
		return strong
	case joinedBy('.'), text[pl.start].markup == '`':
		return fair
	}
	return certain
}

// isOperand reports whether the place is assigned, called, indexed, dereferenced, tested or returned.
func (pl place) isOperand() bool {
	text, end := pl.text, pl.end
	for _, operator := range [...]string{"$", "->", "::", "(!", "if (", "return "} {
		if text.has(pl.start-len(operator), operator) {
			return true
		}
	}
	if text.has(end, " =)") || text.has(end, " =(") || text.has(end, "(ne)") || text.has(end, "(e)") || text.has(end, "(s)") {
		return false
	}
	for _, operator := range [...]string{"(", "[", "->", "::", "=", " = ", " == ", " != ", " := ", ", err"} {
		if text.has(end, operator) {
			return true
		}
	}
	if !text.has(end, ".") {
		return false
	}
	for end++; text.at(end).isAlphanumeric() || text.has(end, "_"); {
		end++
	}
	return text.has(end, "(")
}

// leadIn is the doubt that the word before the place lifts.
func (pl place) leadIn() doubt {
	word, start := pl.text.wordBefore(pl.start)
	if word == "de" || word == "d" {
		if head, _ := pl.text.wordBefore(start); insultHeads.holds(head) {
			return strong
		}
	}
	switch {
	case insultLeads.holds(word):
		return strong
	case masculineLeads.holds(word):
		return fair
	case nounLeads.holds(word):
		return slight
	}
	return certain
}

// wordBefore returns the unaccented word that comes before i in the same clause, and its start.
func (t glyphs) wordBefore(i int) (word string, start int) {
	const longestGap, longestLead = 3, 16
	end := i
	for end > 0 && i-end < longestGap && (t[end-1].class == space || strings.ContainsRune(`'-_"«`, t[end-1].char)) {
		end--
	}
	start = end
	for end-start < longestLead && t.at(start-1).class == letter {
		start--
	}
	letters := make([]byte, 0, longestLead)
	for _, g := range t[start:end] {
		letters = append(letters, g.latin)
	}
	return string(letters), start
}
