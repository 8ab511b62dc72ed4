// Package text checks what people type, and folds it so that case and accents don't matter.
package text

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// longestWord keeps a word within what both databases index, in bytes.
const longestWord = 200

// Fold removes case, accents, ligatures, invisible characters and repeated spaces. Punctuation stays, so "C",
// "C++" and "C#" differ.
func Fold(text string) string {
	var folded strings.Builder
	for _, r := range cases.Fold().String(norm.NFKD.String(text)) {
		switch {
		case isAccent(r) || isInvisible(r):
		case r == 'œ':
			folded.WriteString("oe")
		case r == 'æ':
			folded.WriteString("ae")
		case r == '’':
			folded.WriteByte('\'')
		default:
			folded.WriteRune(r)
		}
	}
	return norm.NFC.String(strings.Join(strings.Fields(folded.String()), " "))
}

// Words folds a text and cuts it into the words that a search matches. A word keeps the + or # that ends it. Scripts
// written without spaces give a word a character.
func Words(text string) []string {
	var words []string
	var word []rune
	flush := func() {
		if len(word) > 0 {
			words = append(words, strings.ToValidUTF8(string(word)[:min(len(string(word)), longestWord)], ""))
		}
		word = word[:0]
	}
	for _, r := range Fold(text) {
		switch {
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana):
			flush()
			words = append(words, string(r))
		case unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark):
			if len(word) > 0 && isSuffix(word[len(word)-1]) {
				flush()
			}
			word = append(word, r)
		case isSuffix(r) && len(word) > 0:
			word = append(word, r)
		default:
			flush()
		}
	}
	flush()
	return words
}

func isSuffix(r rune) bool { return r == '+' || r == '#' }

// isAccent leaves out the marks of other scripts, which are vowels or make another letter.
func isAccent(r rune) bool { return 0x300 <= r && r <= 0x36f }

func isInvisible(r rune) bool {
	return unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}
