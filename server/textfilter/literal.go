package textfilter

import "unicode"

// Entries that are not Latin words (another script, an emoji, c++) are literal:
// they are found whatever their case, style and spacing, but through no other disguise.

func literalPath(entry glyphs) []rune {
	var path []rune
	for i := range entry {
		if char, counts := entry.literalAt(i); counts {
			path = append(path, char)
		}
	}
	return path
}

// literalAt counts a run of spaces once, and a star inside a word as part of the next character.
func (t glyphs) literalAt(i int) (char rune, counts bool) {
	const starred = 1 << 24 // above every rune, so a starred character equals no plain one
	if t[i].class == space {
		return ' ', t.at(i-1).class != space
	}
	char = unicode.ToLower(unicode.ToUpper(t[i].char))
	if t[i].markup == '*' && t[i].latin != 0 && t.at(i-1).class == letter {
		char |= starred
	}
	return char, true
}

func findLiterals(literals *trie[int], text glyphs) []hit {
	if literals.isEmpty() {
		return nil
	}
	var hits []hit
	for start := range text {
		if text[start].class == space || text.insideWord(start) {
			continue
		}
		var node int32
		for i := start; i < len(text); i++ {
			char, counts := text.literalAt(i)
			if !counts {
				continue
			}
			var found bool
			if node, found = literals.step(node, char); !found {
				break
			}
			for _, entry := range literals.values[node] {
				if !text.insideWord(i + 1) {
					hits = append(hits, hit{entry: entry, span: span{start, i + 1}, exact: true})
				}
			}
		}
	}
	return hits
}

// insideWord reports whether a word goes on from glyph i-1 to glyph i. In
// scripts written without spaces, a word can end anywhere.
func (t glyphs) insideWord(i int) bool {
	joins := func(g glyph) bool {
		return g.isAlphanumeric() && (g.latin != 0 || !unicode.In(g.char, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai))
	}
	return joins(t.at(i-1)) && joins(t.at(i))
}
