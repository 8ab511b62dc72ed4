package textfilter

// maxStalls bounds how many pieces in a row can only repeat the last letter
// read. It keeps the search linear on a text such as "a a a a".
const maxStalls = 6

// wordSearch finds where a text has the shapes of a pattern, whatever repeats
// and separators come between them, and leaves each such place to be judged.
type wordSearch struct {
	patterns *trie[*pattern]
	text     glyphs
	// symbols is set to read @, $ or ! as letters instead of separators.
	symbols bool
	shapes  []byte // by glyph; 0 for a separator
	hits    []hit
}

// foreignShape belongs to letters that pass for no Latin one. No pattern has it.
const foreignShape = '?'

// cursor is a place in the trie, reached by reading the text from start.
type cursor struct {
	start  int
	node   int32
	shape  byte // the last one read
	masked int  // the glyph before which a * was read as a vowel, or 0
}

func findWords(patterns *trie[*pattern], text glyphs) []hit {
	s := wordSearch{patterns: patterns, text: text, shapes: make([]byte, len(text))}
	for i, g := range text {
		if g.isAlphanumeric() {
			if s.shapes[i] = g.shape(); s.shapes[i] == 0 {
				s.shapes[i] = foreignShape
			}
		}
	}
	s.run()
	for i, g := range text {
		if g.class == symbol && (text.at(i-1).isAlphanumeric() || text.at(i+1).isAlphanumeric() || g.char != '!') {
			s.shapes[i] = g.shape()
			s.symbols = s.symbols || s.shapes[i] != 0
		}
	}
	if s.symbols {
		s.run()
	}
	return s.hits
}

func (s *wordSearch) run() {
	for i, shape := range s.shapes {
		if shape != 0 && s.canStart(i) {
			s.walk(cursor{start: i}, i)
		}
	}
}

// Unless something shows a joint there, a match neither starts nor ends inside
// a run of one shape, or between two letters.
func (s *wordSearch) canStart(i int) bool {
	return i == 0 || s.text[i].markup != 0 || s.shapes[i-1] != s.shapes[i] && (s.text[i-1].class != letter || s.text.startsHump(i))
}

func (s *wordSearch) canEnd(i int) bool {
	return i == len(s.text) || s.shapes[i-1] != s.shapes[i] && (s.text[i].class != letter || s.text.startsHump(i))
}

func (s *wordSearch) walk(c cursor, from int) {
	stalls := 0
	for i := from; i < len(s.text); i++ {
		shape := s.shapes[i]
		if shape == 0 {
			continue
		}
		if s.text[i].markup == '*' && c.masked == 0 && i > c.start && s.shapes[i-1] != 0 {
			s.unmask(c, i)
		}
		if shape != c.shape {
			var found bool
			if c.node, found = s.patterns.step(c.node, rune(shape)); !found {
				return
			}
			c.shape, stalls = shape, 0
		} else if s.shapes[i-1] == 0 || s.text[i].markup != 0 {
			if stalls++; stalls > maxStalls {
				return
			}
		}
		if s.canEnd(i + 1) {
			s.judge(c, i+1)
		}
	}
}

// unmask tries each vowel for the * before glyph i, as in m*rde. It is tried
// only after a letter that is not a repeat, which keeps the search linear.
func (s *wordSearch) unmask(c cursor, i int) {
	if i-2 >= c.start && s.shapes[i-2] == s.shapes[i-1] && i-3 >= c.start && s.shapes[i-3] == s.shapes[i-1] {
		return
	}
	for _, vowel := range []byte(vowels) {
		next := cursor{start: c.start, node: c.node, shape: vowel, masked: i}
		found := vowel == c.shape
		if !found {
			next.node, found = s.patterns.step(c.node, rune(vowel))
		}
		if found {
			s.walk(next, i)
		}
	}
}

func (s *wordSearch) judge(c cursor, end int) {
	patterns := s.patterns.values[c.node]
	if len(patterns) == 0 {
		return
	}
	place := place{text: s.text, span: span{c.start, end}}
	letters := make([]typedLetter, 0, end-c.start+1)
	readsSymbol := false
	previous := c.start - 1
	for i := c.start; i < end; i++ {
		if s.shapes[i] == 0 {
			continue
		}
		if i == c.masked && i > 0 {
			letters = append(letters, typedLetter{glyph: glyph{char: maskedVowel}})
		}
		letters = append(letters, typedLetter{glyph: s.text[i], gap: s.text[previous+1 : i]})
		readsSymbol = readsSymbol || s.text[i].class == symbol
		previous = i
	}
	if s.symbols && !readsSymbol {
		return
	}
	for _, p := range patterns {
		if words, ok := align(letters, p); ok && place.isHit(p, words) {
			s.hits = append(s.hits, hit{entry: p.entry, span: place.span, exact: isExact(p, words)})
		}
	}
}
