package textfilter

import "slices"

// maskedVowel is the character of a vowel that was typed as a star.
const maskedVowel = '*'

// typedLetter is a glyph read as a letter, with the separators typed before it.
type typedLetter struct {
	glyph
	gap glyphs
}

func (l typedLetter) canBe(latin byte) bool {
	return l.char == maskedVowel && isVowel(latin) || l.glyph.canBe(latin)
}

// typedWord is the part of a text that stands for one word of a pattern.
type typedWord struct {
	listed spelling
	typed  []typedLetter
	// read has a letter of the listed word for each typed one, with the typed accent.
	read spelling
	// accentAdded is set for an accent on a letter listed without one, a final é aside.
	accentAdded bool
}

// longWord is the length from which a word is still itself with a double consonant made single.
const longWord = 7

// align shares typed letters out among a pattern's words. It fails unless they
// spell the pattern, give or take repeats.
func align(letters []typedLetter, p *pattern) ([]typedWord, bool) {
	words := make([]typedWord, len(p.words))
	for w, listed := range p.words {
		var following byte
		if w+1 < len(p.words) {
			following = p.words[w+1].letters[0]
		}
		var ok bool
		if words[w], ok = alignWord(letters, listed, following); !ok {
			return nil, false
		}
		letters = letters[len(words[w].typed):]
	}
	return words, len(letters) == 0
}

// alignWord reads one word from the start of letters. following opens the next word, if any.
func alignWord(letters []typedLetter, listed spelling, following byte) (typedWord, bool) {
	word := typedWord{listed: listed}
	read := make([]byte, 0, len(letters))
	for j, want := range []byte(listed.letters) {
		n := len(read)
		if n == len(letters) || !letters[n].canBe(want) {
			// An s stays double: poisson is not poison.
			if j > 0 && listed.letters[j-1] == want && len(listed.letters) >= longWord && !isDigit(want) && want != 's' && !isVowel(want) {
				continue
			}
			return word, false
		}
		if letters[n].accent != 0 && listed.accents[j] == 0 && j != listed.finalE() {
			word.accentAdded = true
		}
		read = append(read, want)
		next, endsWord := following, j == len(listed.letters)-1
		if !endsWord {
			next = listed.letters[j+1]
		}
		for n++; n < len(letters) && repeats(letters[n:], want, next, endsWord); n++ {
			read = append(read, want)
		}
	}
	word.typed = letters[:len(read)]
	word.read = spelling{letters: string(read), accents: make([]rune, len(read))}
	for i, l := range word.typed {
		word.read.accents[i] = l.accent
	}
	return word, true
}

// repeats reports whether the first of letters is one more of the letter just
// read, and not the one listed next.
func repeats(letters []typedLetter, read, next byte, endsWord bool) bool {
	first := letters[0]
	if isDigit(read) || first.char == maskedVowel || !first.canBe(read) {
		return false
	}
	if next == 0 || !first.canBe(next) {
		return true
	}
	// It could be either: leave the next letter a glyph of its own.
	return len(letters) > 1 && letters[1].canBe(next) && (endsWord && len(first.gap) == 0 || read != next && first.latin == read)
}

// isExact reports whether the entry was typed with its own letters and accents.
func isExact(p *pattern, words []typedWord) bool {
	return !p.inflected && !slices.ContainsFunc(words, func(w typedWord) bool { return !w.isAsListed() })
}

func (w typedWord) isSplit() bool {
	return slices.ContainsFunc(w.typed[1:], func(l typedLetter) bool { return len(l.gap) > 0 })
}

func (w typedWord) isAsListed() bool {
	return w.read.letters == w.listed.letters && slices.Equal(w.read.accents, w.listed.accents)
}
