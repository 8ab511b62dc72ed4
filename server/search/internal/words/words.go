// Package words cuts French and English text into the words that a search compares, and says which are alike.
package words

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"ruche/server/text"
)

// longest is how much of a word counts, in bytes.
const longest = 64

// Word is a word of a text.
type Word struct {
	// Folded has no case and no accent.
	Folded string
	// Start and End are its bytes in the text.
	Start, End int
}

// Cut returns the words of a text. An emoji is a word, and so is each character of a script without spaces. C, C++ and
// C# are three words. What an apostrophe cuts short is left out, since « c’est » is not about C.
func Cut(of string) []Word {
	var all []Word
	for start := 0; start < len(of); {
		first, size := utf8.DecodeRuneInString(of[start:])
		end := start + size
		switch {
		case isFlagLetter(first):
			if second, size := utf8.DecodeRuneInString(of[end:]); isFlagLetter(second) {
				end += size
			}
			all = append(all, Word{of[start:end], start, end})
		case isEmoji(first):
			all = append(all, Word{of[start:end], start, end})
		case isUnspaced(first):
			all = append(all, Word{fold(of[start:end]), start, end})
		case unicode.IsLetter(first) || unicode.IsNumber(first):
			end = len(of) - len(strings.TrimLeftFunc(of[end:], continuesWord))
			folded := fold(of[start:end])
			symbols := symbolsAfter(folded, of[end:])
			if end += len(symbols); folded != "" && !isCutShort(of[:start], of[start:end], of[end:]) {
				all = append(all, Word{folded + symbols, start, end})
			}
		}
		start = end
	}
	return all
}

// Folded returns the folded words of a text.
func Folded(of string) (folded []string) {
	for _, word := range Cut(of) {
		folded = append(folded, word.Folded)
	}
	return folded
}

func fold(word string) string {
	if strings.IndexFunc(word, func(r rune) bool { return r >= utf8.RuneSelf }) < 0 {
		word = strings.ToLower(word)
	} else {
		word = strings.Map(func(r rune) rune {
			if unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) {
				return r
			}
			return -1
		}, text.Fold(word))
	}
	return strings.ToValidUTF8(word[:min(len(word), longest)], "")
}

func continuesWord(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
	}
	return unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark, unicode.Cf) && !isUnspaced(r)
}

func isUnspaced(r rune) bool {
	return r >= 0x2e80 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

// isEmoji leaves out signs such as © and °, and what draws boxes.
func isEmoji(r rune) bool {
	return r >= 0x2300 && (r < 0x2500 || r > 0x259f) && unicode.Is(unicode.So, r) && r != utf8.RuneError
}

func isFlagLetter(r rune) bool { return 0x1f1e6 <= r && r <= 0x1f1ff }

// symbolsAfter returns the ++ or # that belongs to a word. In "html+css" and "page#top", none does.
func symbolsAfter(word, rest string) string {
	switch {
	case strings.HasPrefix(rest, "++"):
		return "++"
	case strings.HasPrefix(rest, "#") && len(word) == 1:
		return "#"
	}
	return ""
}

var (
	elided     = strings.Fields("c d j l m n s t qu jusqu lorsqu puisqu quelqu")
	contracted = strings.Fields("s t m d ll re ve")
)

// isCutShort recognises the l of « l’AI », the ai of « je l’ai » and the s of "Python's".
func isCutShort(before, typed, after string) bool {
	word := strings.ToLower(typed)
	for _, apostrophe := range []string{"'", "’"} {
		if rest, cut := strings.CutPrefix(after, apostrophe); cut && slices.Contains(elided, word) {
			next, _ := utf8.DecodeRuneInString(rest)
			return unicode.IsLetter(next) && (word != "c" || next != 's')
		}
		if head, cut := strings.CutSuffix(before, apostrophe); cut {
			last, _ := utf8.DecodeLastRuneInString(head)
			return continuesWord(last) && (slices.Contains(contracted, word) || typed == "ai")
		}
	}
	return false
}
