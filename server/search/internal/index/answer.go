package index

import (
	"math"
	"slices"
	"strings"

	"ruche/server/linkkey"
	"ruche/server/search/internal/words"
)

// wanted is a word or a phrase that a result should have.
type wanted struct {
	typed   words.Word
	place   uint8
	matches []match
	// quoted is true of a phrase, without which a resource isn't even near.
	quoted bool
	// unknown is true of a word that the library has in no shape, so that it may be guessed at.
	unknown bool
	guesses []guess
}

// answer is all that a search finds in its scope, before any filter.
type answer struct {
	hits        []hit
	approximate bool
	query       words.Query
	wanted      []*wanted
	excluded    []match
}

// answer finds the resources that have every word. Failing that, it finds those that have them once corrected, and
// failing that, the nearest.
func (s *search) answer(typed string) answer {
	found := s.exact(typed)
	if len(found.hits) > 0 || len(found.wanted) == 0 {
		return found
	}
	if s.correct(found.wanted) {
		found.hits = s.withEvery(found)
	}
	if len(found.hits) == 0 {
		found.hits = s.nearest(found)
	}
	found.approximate = true
	return found
}

func (s *search) exact(typed string) answer {
	linked, onlyLink := s.withLink(typed)
	if onlyLink {
		return answer{hits: linked}
	}
	// The words of a link say only what is like its page, which isn't here.
	found := answer{query: words.Parse(typed), approximate: strings.Contains(typed, "://")}
	found.wanted, found.excluded = s.wantedBy(found.query), s.excludedBy(found.query)
	if len(found.wanted) > 0 || len(found.query.Excluded) > 0 || typed == "" {
		found.hits = s.withEvery(found)
	}
	for _, page := range linked {
		found.hits = append(slices.DeleteFunc(found.hits, func(other hit) bool { return other.slot == page.slot }), page)
	}
	return found
}

// withLink returns the resources whose page was pasted. A bare "example.org" also asks for the rest of that site.
func (s *search) withLink(typed string) (hits []hit, only bool) {
	parts := strings.Fields(typed)
	if i := slices.IndexFunc(parts, func(part string) bool { return strings.Contains(part, ".") && strings.Contains(part, "/") }); i >= 0 {
		typed, only = parts[i], true
	}
	for _, pasted := range slices.Compact([]string{typed, strings.Trim(typed, `.,;:!?()"«»“”`)}) {
		link, err := linkkey.Parse(pasted)
		if err != nil || len(hits) > 0 {
			continue
		}
		page := hash(link.Key)
		for slot := range s.docs {
			if s.docs[slot].link == page && s.readable(uint32(slot)) {
				hits = append(hits, hit{uint32(slot), highestRank})
			}
		}
	}
	return hits, only && len(hits) > 0
}

func (s *search) wantedBy(query words.Query) (all []*wanted) {
	var folded []string
	for _, word := range query.Words {
		folded = append(folded, word.Folded)
	}
	for i, word := range query.Words {
		if word.Optional {
			continue
		}
		var readings []reading
		for first := max(0, i+1-words.LongestName); first <= i; first++ {
			for last := i; last < min(len(folded), first+words.LongestName); last++ {
				readings = append(readings, s.readings(folded[first:last+1])...)
			}
		}
		next := &wanted{typed: word.Word, place: uint8(len(all) + 1)}
		next.matches = s.find(readings, next.place)
		if next.unknown = len(next.matches) == 0 && guessable(word.Folded); next.unknown {
			next.matches = s.find([]reading{s.completions(word.Folded)}, next.place)
		}
		all = append(all, next)
	}
	for _, phrase := range query.Phrases {
		place := uint8(len(all) + 1)
		all = append(all, &wanted{place: place, quoted: true, matches: s.find([]reading{inARow(phrase, s.exactly, 1)}, place)})
	}
	return all
}

func (s *search) excludedBy(query words.Query) []match {
	var readings []reading
	for _, phrase := range query.Excluded {
		readings = append(readings, inARow(phrase, s.withPlurals, 1))
	}
	return s.find(readings, 0)
}

// correct finds the unknown words as what they may be mistypings of. It reports whether it found any.
func (s *search) correct(all []*wanted) (corrected bool) {
	for _, each := range all {
		if !each.unknown || s.aliases.Of([]string{each.typed.Folded}) != nil { // an alias is spelled right
			continue
		}
		readings := []reading{s.completions(each.typed.Folded)}
		each.guesses = s.corrections(each.typed.Folded)
		for i, meant := range each.guesses {
			for _, way := range s.readings([]string{meant.word}) {
				way.weight *= 1 - 0.03*float32(i)
				readings = append(readings, way)
			}
		}
		if len(each.guesses) > 0 {
			each.matches, corrected = s.find(readings, each.place), true
		}
	}
	return corrected
}

// tally is what a resource has of a search.
type tally struct {
	quality float32
	// evidence counts its words in quarters, since a guess proves less than a word that was typed right.
	count, quoted, evidence uint8
	titled                  bool
}

// count fills the tallies, in which each word weighs as said.
func (s *search) count(all []*wanted, excluded []match, weight func(*wanted) float32) {
	clear(s.tallies)
	var total float32
	for _, each := range all {
		total += weight(each)
	}
	for _, each := range all {
		part, evidence := weight(each)/total, each.evidence()
		for _, found := range each.matches {
			t := &s.tallies[found.slot]
			t.quality, t.count, t.evidence = t.quality+part*found.quality, t.count+1, t.evidence+evidence
			t.titled = t.titled || found.quality > fieldWeights[inTags]
			if each.quoted {
				t.quoted++
			}
		}
	}
	for _, found := range excluded {
		s.tallies[found.slot] = tally{count: math.MaxUint8}
	}
}

func (w *wanted) evidence() uint8 {
	switch {
	case !w.unknown:
		return 4
	case len(w.typed.Folded) > 5:
		return 3
	}
	return 2
}

// withEvery gives each word the same weight, so that a result's rank doesn't move as the library grows.
func (s *search) withEvery(of answer) (hits []hit) {
	all := of.wanted
	if slices.ContainsFunc(all, func(each *wanted) bool { return len(each.matches) == 0 }) {
		return nil
	}
	s.count(all, of.excluded, func(*wanted) float32 { return 1 })
	ranks, most := s.ranker(of.query, len(all)), len(s.docs)
	for _, each := range all {
		most = min(most, len(each.matches))
	}
	hits = make([]hit, 0, most)
	for slot, t := range s.tallies {
		if int(t.count) == len(all) && (len(all) > 0 || s.readable(uint32(slot))) {
			hits = append(hits, ranks.hit(uint32(slot)))
		}
	}
	return hits
}

// nearest keeps the resources that have a third of the words, or two, and aren't far behind the best. A rare word weighs more.
func (s *search) nearest(of answer) (hits []hit) {
	const behind = 0.7
	all := of.wanted
	s.count(all, of.excluded, s.rarity())
	ranks, enough := s.ranker(of.query, len(all)), uint8(min((4*len(all)+2)/3, 6))
	var best float32
	near := func(t tally) bool {
		return t.count > 0 && t.evidence >= max(enough, 1) && int(t.quoted) == len(of.query.Phrases)
	}
	for _, t := range s.tallies {
		if near(t) {
			best = max(best, t.quality)
		}
	}
	for slot, t := range s.tallies {
		if near(t) && t.quality >= behind*best {
			hits = append(hits, ranks.hit(uint32(slot)))
		}
	}
	return hits
}

// rarity weighs a word by how few of the readable resources have it. One that none has weighs nothing.
func (s *search) rarity() func(*wanted) float32 {
	readable := 0
	for slot := range s.states {
		if s.readable(uint32(slot)) {
			readable++
		}
	}
	return func(of *wanted) float32 {
		if len(of.matches) == 0 {
			return 0
		}
		return float32(math.Sqrt(math.Log(1+float64(readable)/float64(len(of.matches))))) * float32(of.evidence()) / 4
	}
}
