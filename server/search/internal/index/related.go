package index

import (
	"slices"

	"ruche/server/search/internal/words"
)

// Related returns the resources that share most of the words of one's title and tags, the rare ones above all.
func (ix *Index) Related(key int, scope Scope, most int) []Position {
	// enough is the share of those words below which two resources have only chance in common.
	const enough = 0.3
	slot, known := ix.slots[key]
	if !known {
		return nil
	}
	s := ix.begin(scope, nil)
	defer s.end()
	var all []*wanted
	for _, number := range slices.Concat(ix.text[inTags].at(slot), ix.text[inTitle].at(slot)) {
		if words.IsFiller(ix.words.values[number]) || s.marks[number] > 0 || len(all) == words.MostCounted {
			continue
		}
		matches := s.find([]reading{inARow(ix.words.values[number:number+1], ix.inflected, 1)}, uint8(len(all)+1))
		if matches = slices.DeleteFunc(matches, func(found match) bool { return found.slot == slot }); len(matches) > 0 {
			all = append(all, &wanted{matches: matches})
		}
	}
	s.count(all, nil, s.rarity())
	var hits []hit
	ranks := s.ranker(words.Query{}, len(all))
	for other, t := range s.tallies {
		if t.quality >= enough {
			hits = append(hits, ranks.hit(uint32(other)))
		}
	}
	return s.first(hits, Page{Size: most})
}
