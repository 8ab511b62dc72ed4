package textfilter

import (
	"slices"
	"strings"
	"unicode"
)

// substitutionDoubt weighs characters typed in place of letters. Too many of
// them make a number, a hash or a word of another script.
func (pl place) substitutionDoubt(p *pattern, words []typedWord) doubt {
	var typed, letters, hex, foreign, swapped, masked int
	for _, word := range words {
		for i, l := range word.typed {
			typed++
			switch {
			case l.char == maskedVowel:
				masked++
			case l.latin == word.read.letters[i]:
				letters++
			case l.class == letter, l.char == '(':
				swapped++
			}
			if l.class == digit || 'a' <= l.latin && l.latin <= 'f' {
				hex++
			}
			if isForeign(l.glyph) {
				foreign++
			}
		}
	}
	switch {
	case foreign == typed && (isForeign(pl.text.at(pl.start-2)) || isForeign(pl.text.at(pl.end+1))):
		return innocent
	case letters == typed:
		return certain
	case p.size <= 2:
		return innocent
	case letters == 0 && typed <= shortWord:
		return innocent
	case letters == 0, swapped > 0 && p.size <= shortWord:
		return strong
	case hex == typed, masked > 0 && p.size < shortWord:
		return fair
	}
	return certain
}

func isForeign(g glyph) bool {
	return g.char > unicode.MaxLatin1 && unicode.In(g.char, unicode.Cyrillic, unicode.Greek, unicode.Armenian)
}

// spellingDoubt weighs other accents and doubled letters, which can make
// another word: demeure and demeuré, sale and salle.
func spellingDoubt(word typedWord, inPhrase bool) doubt {
	switch {
	case word.isNumbered() && !inPhrase:
		return fair
	case word.isAsListed(), word.isDisguised():
		return certain
	case neverInnocent.holds(word.listed.letters) && !word.isConjugated():
		return doublingDoubt(word)
	}
	return max(accentDoubt(word, inPhrase), doublingDoubt(word))
}

// isNumbered reports whether a short word reads as well as a name and a number: bit3.
func (w typedWord) isNumbered() bool {
	last := len(w.typed) - 1
	return len(w.typed) == shortWord && w.typed[last].class == digit && !isDigit(w.read.letters[last]) &&
		!neverInnocent.holds(w.listed.letters) &&
		!slices.ContainsFunc(w.typed[:last], func(l typedLetter) bool { return l.class != letter })
}

// isConjugated reports whether a participle lost its é but kept its other
// accents, as the verb does: dégénéré, dégénère.
func (w typedWord) isConjugated() bool {
	return w.listed.endsLikeParticiple() && !w.read.endsLikeParticiple() && w.read.isAccented() && !w.accentAdded
}

// isDisguised reports whether the word is written as no French word is.
func (w typedWord) isDisguised() bool {
	read := w.read.letters
	for i, l := range w.typed {
		if l.latin != read[i] || isForeign(l.glyph) || i >= 2 && read[i] == read[i-1] && read[i] == read[i-2] {
			return true
		}
	}
	return false
}

func accentDoubt(word typedWord, inPhrase bool) doubt {
	read, listed := word.read, word.listed
	typed := read.decomposed()
	dropped := listed.endsLikeParticiple() && !read.endsLikeParticiple()
	added := read.endsLikeParticiple() && !listed.endsLikeParticiple()
	switch {
	case inPhrase && !read.isAccented():
		// The rest of the phrase says which word was meant.
		return certain
	case accentedTwins.holds(typed) && typed != listed.decomposed():
		return strong
	case word.accentAdded:
		return certain
	case added && inPhrase:
		return strong
	case added:
		return slight
	case dropped && endsWith(typed, "e", "es") && !endsWith(typed, "ee", "ees"):
		// Most participles are, without their é, a verb in the present or a noun.
		return fair
	}
	return certain
}

// doublingDoubt is for one letter doubled as French or English would double it.
func doublingDoubt(word typedWord) doubt {
	const longestConfusable = 5
	read, listed := word.read.letters, word.listed.letters
	if len(read) != len(listed)+1 {
		return certain
	}
	at := 0 // the second of the two letters
	for at < len(listed) && read[at] == listed[at] {
		at++
	}
	if at < 2 || len(listed) > longestConfusable && (read[at] != 's' || at == len(listed)) {
		return certain
	}
	doubled, rest := read[at], read[at+1:]
	if (doubled == 'o' || doubled == 'e') && rest != "" && len(listed) <= shortWord {
		return strong
	}
	opensSyllable := rest == "" || rest == "s" || strings.IndexByte(vowels+"lr", rest[0]) >= 0
	if strings.IndexByte("bcdfglmnprstz", doubled) >= 0 && isVowel(read[at-2]) && opensSyllable {
		return strong
	}
	return certain
}
