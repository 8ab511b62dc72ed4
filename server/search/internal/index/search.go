package index

import (
	"cmp"
	"slices"
	"time"

	"ruche/server/search/internal/words"
)

// Request is a search. With no text, it finds everything.
type Request struct {
	Text    string
	Aliases words.Aliases
	Scope   Scope
	Filter  Filter
}

// Filter narrows the results, and changes neither their order nor how near they are. A zero field keeps all.
type Filter struct {
	Category, Author *int
	Statuses         Status
	// Until is left out.
	Since, Until *time.Time
	// Tags keeps the resources that have one. When it is empty but not nil, none does.
	Tags []Tag
}

// Tag is a category's tag, by its folded name.
type Tag struct {
	Category int
	Name     string
}

// Order is how results are sorted. The newest comes first among equals.
type Order int

// The orders.
const (
	ByRelevance Order = iota
	ByNewest
	ByScore
)

// Position is that of a result in an order.
type Position struct{ Rank, Key int64 }

func (p Position) compare(other Position) int {
	if p.Rank != other.Rank {
		return cmp.Compare(other.Rank, p.Rank)
	}
	return cmp.Compare(other.Key, p.Key)
}

// Page says which results are wanted: the first ones that follow a position, if it has one.
type Page struct {
	Order Order
	After *Position
	Size  int
}

// Result is a page of results, and what holds for them all.
type Result struct {
	Positions []Position
	Total     int
	// Approximate is true when no resource has every word, and these are the nearest.
	Approximate bool
	// Answered is true when some resource has every word, be it one that the filter leaves out.
	Answered    bool
	Corrections []Correction
	// Matching are the folded words of the page's resources that stand for typed ones.
	Matching map[string]bool

	// unfiltered and filter are what Counts needs.
	unfiltered []hit
	filter     *filter
}

// Correction is a typed word that was read as another.
type Correction struct {
	Typed words.Word
	Meant string
}

// Search returns a page of results.
func (ix *Index) Search(request Request, page Page) Result {
	s := ix.begin(request.Scope, request.Aliases)
	defer s.end()
	found, keeps := s.answer(request.Text), s.filter(request.Filter)
	result := Result{Answered: len(found.hits) > 0 && !found.approximate, unfiltered: found.hits, filter: keeps}
	hits := keeps.apply(found.hits)
	if result.Total = len(hits); len(hits) == 0 {
		return result
	}
	if page.After != nil && found.approximate { // these ranks move as the library grows
		if i := slices.IndexFunc(hits, func(each hit) bool { return int64(s.states[each.slot].key) == page.After.Key }); i >= 0 {
			page.After = new(s.position(hits[i], page.Order))
		}
	}
	result.Positions, result.Approximate = s.first(hits, page), found.approximate
	result.Matching = s.matching(result.Positions)
	if found.approximate {
		result.Corrections = s.correctionsFor(found.wanted, s.first(hits, Page{Size: 1})[0])
	}
	return result
}

// Answers reports whether some resource has every word. It costs less than a search, since it guesses at no typo.
func (ix *Index) Answers(request Request) bool {
	s := ix.begin(request.Scope, request.Aliases)
	defer s.end()
	found := s.exact(request.Text)
	return len(found.hits) > 0 && !found.approximate
}

func (s *search) position(of hit, by Order) Position {
	at := &s.states[of.slot]
	return Position{Rank: int64([...]int32{ByRelevance: of.rank, ByNewest: 0, ByScore: at.score}[by]), Key: int64(at.key)}
}

// first sorts no more than twice a page at a time.
func (s *search) first(hits []hit, page Page) (kept []Position) {
	var last *Position
	trim := func() {
		if slices.SortFunc(kept, Position.compare); len(kept) > page.Size {
			kept, last = kept[:page.Size], new(kept[page.Size])
		}
	}
	for _, each := range slices.Backward(hits) { // the newest, which win ties, come first
		at := s.position(each, page.Order)
		if (page.After == nil || page.After.compare(at) < 0) && (last == nil || at.compare(*last) < 0) {
			if kept = append(kept, at); len(kept) > 2*page.Size {
				trim()
			}
		}
	}
	trim()
	return kept
}

func (s *search) termsAt(at Position) (terms []uint32) {
	for part := range fields {
		terms = append(terms, s.text[part].at(s.slots[int(at.Key)])...)
	}
	return terms
}

func (s *search) matching(page []Position) map[string]bool {
	matching := map[string]bool{}
	for _, at := range page {
		for _, number := range s.termsAt(at) {
			if s.marks[number] > 0 {
				matching[s.words.values[number]] = true
			}
		}
	}
	return matching
}

// correctionsFor tells, of each word's guesses, the first that the best result has.
func (s *search) correctionsFor(all []*wanted, best Position) (made []Correction) {
	terms := s.termsAt(best)
	for _, each := range all {
		i := slices.IndexFunc(each.guesses, func(meant guess) bool { return hasRow(terms, [][]form{s.inflected(meant.word)}) })
		if i < 0 && len(each.guesses) > 0 && slices.ContainsFunc(terms, func(number uint32) bool { return s.marks[number] == each.place }) {
			i = 0 // it has an alias
		}
		if i >= 0 {
			made = append(made, Correction{each.typed, each.guesses[i].word})
		}
	}
	return made
}
