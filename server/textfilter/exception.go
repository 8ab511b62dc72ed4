package textfilter

import "slices"

// unexcused returns the hits of words that lie neither in an exception nor in
// an allowed address. length is that of the text.
func (f *Filter) unexcused(hits []hit, allowed []span, length int) []hit {
	if len(hits) == 0 {
		return nil
	}
	cover := make(coverage, length+1)
	for _, s := range allowed {
		cover.add(s)
	}
	type sameLetters struct{ exactEntry, exception, exactException bool }
	at := map[span]sameLetters{}
	for _, h := range hits {
		same := at[h.span]
		if !f.entries[h.entry].Exception {
			same.exactEntry = same.exactEntry || h.exact
		} else {
			// These two cover every shorter span inside the exception, but not its own.
			cover.add(span{h.start, h.end - 1})
			cover.add(span{h.start + 1, h.end})
			if h.entry >= f.idiomCount {
				same.exception, same.exactException = true, same.exactException || h.exact
			}
		}
		at[h.span] = same
	}
	cover.spread()
	// On the very same letters, what they spell wins over what they only resemble:
	// "conne" hits the entry conne, not con, and an exception for con doesn't mask it.
	return slices.DeleteFunc(hits, func(h hit) bool {
		same := at[h.span]
		return f.entries[h.entry].Exception || cover[h.start] >= h.end ||
			same.exactException || !h.exact && (same.exception || same.exactEntry)
	})
}

// coverage gives, for each glyph, the furthest end of a span that starts there
// or, once spread, before.
type coverage []int

func (c coverage) add(s span) { c[s.start] = max(c[s.start], s.end) }

func (c coverage) spread() {
	for i := 1; i < len(c); i++ {
		c[i] = max(c[i], c[i-1])
	}
}
