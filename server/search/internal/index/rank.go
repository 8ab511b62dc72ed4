package index

import (
	"math/bits"
	"slices"

	"ruche/server/search/internal/words"
)

// The most points that a resource earns for each reason. Votes can only reorder those that are about as relevant.
const (
	// forWords is for having the words, in the fields that count most.
	forWords = 1000
	// forTitle is for a title that has no other word.
	forTitle = 300
	// forOrder is for a title that has them in the typed order, and forFillers for one that has the fillers too.
	forOrder   = 80
	forFillers = 60
	// forVerbs is for one that has the verbs of a question.
	forVerbs = 220
	// againstObsolete puts an obsolete resource behind its near equals, whatever its votes.
	againstObsolete = 200

	highestRank = 10_000
)

// forVotes is what a score of 0, 1, 2, 4, 8 and 16 earns, and a negative one loses.
var forVotes = [...]int32{0, 55, 80, 100, 115, 125}

// hit is a result, with its rank by relevance.
type hit struct {
	slot uint32
	rank int32
}

type ranker struct {
	*search
	fillers, verbs [][]form
	wanted         int
}

func (s *search) ranker(query words.Query, wanted int) *ranker {
	r := &ranker{search: s, wanted: wanted}
	for _, word := range query.Words {
		switch {
		case !word.Optional || len(r.fillers)+len(r.verbs) == words.MostCounted:
		case words.IsFiller(word.Folded):
			r.fillers = append(r.fillers, s.exactly(word.Folded))
		default:
			r.verbs = append(r.verbs, s.inflected(word.Folded))
		}
	}
	return r
}

func (r *ranker) hit(slot uint32) hit {
	t := r.tallies[slot]
	points := forWords * t.quality
	if t.titled {
		points += t.quality * r.titlePoints(r.text[inTitle].at(slot))
	}
	return hit{slot, int32(points+0.5) + standing(&r.states[slot])}
}

func (r *ranker) titlePoints(title []uint32) float32 {
	var meaningful, matched, inOrder int
	var last uint8
	for _, number := range title {
		place := r.marks[number]
		if place == 0 && r.slight[number] {
			continue
		}
		if meaningful++; place > 0 || slices.ContainsFunc(r.verbs, func(forms []form) bool { return weightOf(forms, number) > 0 }) {
			matched++
		}
		if last > 0 && place == last+1 {
			inOrder++
		}
		last = place
	}
	pairs := max(r.wanted-1, 1)
	return forTitle*share(matched, meaningful) + forOrder*share(min(inOrder, pairs), pairs) +
		forFillers*shareIn(title, r.fillers) + forVerbs*shareIn(title, r.verbs)
}

func share(part, whole int) float32 { return float32(part) / float32(max(whole, 1)) }

func shareIn(title []uint32, sought [][]form) float32 {
	found := 0
	for i := range sought {
		if hasRow(title, sought[i:i+1]) {
			found++
		}
	}
	return share(found, len(sought))
}

// standing is what votes and the obsolete label add to relevance.
func standing(d *state) int32 {
	points := forVotes[min(bits.Len32(uint32(max(d.score, -d.score))), len(forVotes)-1)]
	if d.score < 0 {
		points = -points
	}
	if d.status == Obsolete {
		return min(points, points/5) - againstObsolete
	}
	return points
}
