package index

import (
	"slices"
	"sync"

	"ruche/server/search/internal/words"
)

// fieldWeights is how much a word counts in each field.
var fieldWeights = [fields]float32{inTitle: 1, inTags: 0.7, inSite: 0.65, inDescription: 0.45, inNames: 0.4}

// Scope is what a viewer may read. Nothing outside it has any effect on a search.
type Scope struct {
	Categories []int
	Statuses   Status
}

// search is one under way.
type search struct {
	*Index
	*scratch
	aliases  words.Aliases
	statuses Status
	// open says, by number, which categories are in the scope.
	open []bool
}

// scratch is memory as large as the index, which searches pass on to each other.
type scratch struct {
	// best and rows are zero between two uses.
	best    []float32
	rows    []uint8
	tallies []tally
	// matches holds those of every word of the search, one word after the other.
	matches []match
	// marks gives, by term, the place in the search of a word that it stands for, from 1.
	marks []uint8
}

var scratches = sync.Pool{New: func() any { return new(scratch) }}

func (ix *Index) begin(scope Scope, aliases words.Aliases) *search {
	s := &search{Index: ix, scratch: scratches.Get().(*scratch), aliases: aliases, statuses: scope.Statuses}
	s.best, s.rows, s.tallies = zeroed(s.best, len(ix.docs)), zeroed(s.rows, len(ix.docs)), zeroed(s.tallies, len(ix.docs))
	s.marks, s.matches = zeroed(s.marks, len(ix.terms)), s.matches[:0]
	for _, category := range ix.categories.values {
		s.open = append(s.open, slices.Contains(scope.Categories, category))
	}
	return s
}

func (s *search) end() { scratches.Put(s.scratch) }

func zeroed[T any](memory []T, length int) []T {
	memory = slices.Grow(memory[:0], length)[:length]
	clear(memory)
	return memory
}

func (s *search) readable(slot uint32) bool {
	at := &s.states[slot]
	return at.status&s.statuses != 0 && s.open[at.category]
}

func (s *search) countReadable(postings []posting) (count int) {
	for _, each := range postings {
		if s.readable(each.slot()) {
			count++
		}
	}
	return count
}

// match is a resource that has a word, and how much it counts there.
type match struct {
	slot    uint32
	quality float32
}

// find returns the readable resources that have one of the readings, and marks the terms that led to them.
func (s *search) find(readings []reading, place uint8) []match {
	start := len(s.matches)
	keep := func(slot uint32, quality float32) {
		if s.best[slot] == 0 {
			s.matches = append(s.matches, match{slot: slot})
		}
		s.best[slot] = max(s.best[slot], quality)
	}
	for _, each := range readings {
		if len(each.row) == 1 && s.findOne(each, keep) || len(each.row) > 1 && s.findRow(each, keep) {
			s.mark(each, place)
		}
	}
	found := slices.Clip(s.matches[start:])
	for i, each := range found {
		found[i].quality, s.best[each.slot] = s.best[each.slot], 0
	}
	return found
}

// mark leaves out the fillers of a row, which are all over the rest of a text.
func (s *search) mark(found reading, place uint8) {
	for _, each := range slices.Concat(found.row...) {
		if s.marks[each.term] == 0 && (len(found.row) == 1 || !words.IsFiller(s.words.values[each.term])) {
			s.marks[each.term] = place
		}
	}
}

func (s *search) findOne(of reading, keep func(uint32, float32)) (some bool) {
	for _, shape := range of.row[0] {
		for _, each := range s.terms[shape.term].postings {
			if s.readable(each.slot()) && (!of.labelsOnly || each.field() <= inTags) {
				keep(each.slot(), of.weight*shape.weight*fieldWeights[each.field()])
				some = true
			}
		}
	}
	return some
}

// findRow looks at the order of the words only in the resources that have the two rarest.
func (s *search) findRow(of reading, keep func(uint32, float32)) (some bool) {
	rarest := slices.SortedFunc(slices.Values(of.row), func(a, b []form) int { return s.frequency(a) - s.frequency(b) })
	s.eachSlot(rarest[0], func(slot uint32) { s.rows[slot] = 1 })
	defer s.eachSlot(rarest[0], func(slot uint32) { s.rows[slot] = 0 })
	if len(rarest[0]) == 0 {
		return false
	}
	s.eachSlot(rarest[1], func(slot uint32) {
		if s.rows[slot] == 0 || !s.readable(slot) {
			return
		}
		s.rows[slot] = 0
		for part := range fields {
			if hasRow(s.text[part].at(slot), of.row) {
				keep(slot, of.weight*fieldWeights[part])
				some = true
				return
			}
		}
	})
	return some
}

func (s *search) frequency(forms []form) (count int) {
	for _, shape := range forms {
		count += len(s.terms[shape.term].postings)
	}
	return count
}

func (s *search) eachSlot(forms []form, visit func(uint32)) {
	for _, shape := range forms {
		for _, each := range s.terms[shape.term].postings {
			visit(each.slot())
		}
	}
}

func hasRow(terms []uint32, row [][]form) bool {
	for start := 0; start+len(row) <= len(terms); start++ {
		matched := 0
		for matched < len(row) && weightOf(row[matched], terms[start+matched]) > 0 {
			matched++
		}
		if matched == len(row) {
			return true
		}
	}
	return false
}
