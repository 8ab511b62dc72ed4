package textfilter

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

type class uint8

const (
	symbol class = iota
	space
	letter
	digit
)

// glyph is one character as a reader sees it, without its style.
type glyph struct {
	char   rune // in its own case and script, without accent
	accent rune // its first combining mark, if any
	latin  byte // the lower-case ASCII letter or digit that it is or looks like, if any
	class  class
	// markup is the Markdown mark that stood just before it, or 0. A run of
	// several marks, or an invisible character, is recorded as otherMarkup.
	markup  byte
	escaped bool // typed as a percent escape
}

const otherMarkup = '+'

func (g glyph) isAlphanumeric() bool { return g.class == letter || g.class == digit }

// glyphs is a text as a reader sees it.
type glyphs []glyph

// at is a space outside the text.
func (t glyphs) at(i int) glyph {
	if i < 0 || i >= len(t) {
		return glyph{char: ' ', class: space}
	}
	return t[i]
}

// has reports whether the text at i starts with an ASCII, lower-case string.
func (t glyphs) has(i int, prefix string) bool {
	for n := range len(prefix) {
		if i+n < 0 || i+n >= len(t) || unicode.ToLower(t[i+n].char) != rune(prefix[n]) {
			return false
		}
	}
	return true
}

// startsHump reports whether glyph i opens a word inside a name in CamelCase.
func (t glyphs) startsHump(i int) bool {
	isLower := func(g glyph) bool { return 'a' <= g.char && g.char <= 'z' }
	return 'A' <= t.at(i).char && t[i].char <= 'Z' && isLower(t.at(i-1)) && isLower(t.at(i+1))
}

// String leaves accents out.
func (t glyphs) String() string {
	var text strings.Builder
	for _, g := range t {
		text.WriteRune(g.char)
	}
	return text.String()
}

// read drops what a reader doesn't see (Markdown marks, invisible characters),
// decodes percent escapes, and reduces styled letters to plain ones.
func read(text string) glyphs {
	r := reader{text: make(glyphs, 0, len(text))}
	for i := 0; i < len(text); {
		char, size := utf8.DecodeRuneInString(text[i:])
		r.escaped = false
		if char == '%' {
			char, size = unescape(text[i:])
			r.escaped = size > 1
		}
		switch n := markupLength(text[i:]); {
		case n > 0:
			r.addMarkup(text[i], n)
			size = n
		case char == '~' || char == '*':
			// Escaped, it goes like the bare mark, so that a link keeps one spelling.
		default:
			r.add(char)
		}
		i += size
	}
	return r.text
}

type reader struct {
	text    glyphs
	markup  byte
	escaped bool
}

// markupLength is the length of the Markdown mark that starts text, or 0. A
// lone _ or | is left to the later rules, since it also separates words. A hyphen
// that ends a line counts as a mark, since the word goes on after it.
func markupLength(text string) int {
	switch text[0] {
	case '*', '~', '`':
		return 1
	case '_', '|':
		if n := len(text) - len(strings.TrimLeft(text, text[:1])); n > 1 {
			return n
		}
	case '-':
		if strings.HasPrefix(text, "-\n") {
			return 2
		}
	case '\\':
		if len(text) > 1 && strings.IndexByte("*~`_|.-", text[1]) >= 0 {
			return 1
		}
	}
	return 0
}

func (r *reader) addMarkup(mark byte, length int) {
	if r.markup != 0 || length > 1 {
		mark = otherMarkup
	}
	r.markup = mark
}

// unescape decodes the character that starts text with a %, or returns the % itself.
func unescape(text string) (char rune, size int) {
	var encoded [utf8.UTFMax]byte
	for n := 0; n < len(encoded) && len(text) >= 3*n+3 && text[3*n] == '%'; n++ {
		value, err := strconv.ParseUint(text[3*n+1:3*n+3], 16, 8)
		if err != nil {
			break
		}
		encoded[n] = byte(value)
		if utf8.Valid(encoded[:n+1]) {
			char, _ = utf8.DecodeRune(encoded[:n+1])
			return char, 3*n + 3
		}
	}
	return '%', 1
}

func (r *reader) add(char rune) {
	if char < utf8.RuneSelf {
		r.addPlain(char)
		return
	}
	if spelling := respelled(char); spelling != "" {
		for _, part := range spelling {
			r.addPlain(part)
		}
		return
	}
	var encoded [utf8.UTFMax]byte
	parts := norm.NFKD.Properties(utf8.AppendRune(encoded[:0], char)).Decomposition()
	// A sign such as ™ is not the letters that it decomposes into.
	if parts == nil || utf8.RuneCount(parts) > 1 && unicode.Is(unicode.So, char) {
		r.addPlain(char)
		return
	}
	for _, part := range string(parts) {
		r.addPlain(part)
	}
}

func (r *reader) addPlain(char rune) {
	g := glyph{char: char, markup: r.markup, escaped: r.escaped}
	switch {
	case 'a' <= char && char <= 'z':
		g.class, g.latin = letter, byte(char)
	case 'A' <= char && char <= 'Z':
		g.class, g.latin = letter, byte(char)+'a'-'A'
	case '0' <= char && char <= '9':
		g.class, g.latin = digit, byte(char)
	case unicode.IsSpace(char):
		g.class = space
	case ' ' < char && char <= '~':
	case isInvisible(char):
		r.markup = otherMarkup
		return
	case unicode.IsMark(char):
		if last := len(r.text) - 1; last >= 0 && r.text[last].accent == 0 {
			r.text[last].accent = char
		}
		return
	default:
		if g.latin = lookalike(char); g.latin != 0 || unicode.IsLetter(char) {
			g.class = letter
		}
	}
	r.text = append(r.text, g)
	r.markup = 0
}

func isInvisible(char rune) bool {
	return unicode.IsControl(char) ||
		unicode.In(char, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}
