package cheat

import (
	"cmp"
	"maps"
	"slices"
)

const (
	// shortLife goes past the week in which deleting a resource takes its XP back, since a cheat can wait that long.
	shortLife = 14 * day
	// minLoop is how many short-lived shares are more than a few mistakes.
	minLoop = 5
)

// shareAndDelete finds the members who soon delete most of what they share.
func shareAndDelete(shares []Share) []Finding {
	shared, deleted := map[int]int{}, map[int][]Share{}
	for _, share := range shares {
		shared[share.Author]++
		if !share.DeletedAt.IsZero() && share.DeletedAt.Sub(share.At) <= shortLife {
			deleted[share.Author] = append(deleted[share.Author], share)
		}
	}
	var findings []Finding
	for _, author := range slices.Sorted(maps.Keys(deleted)) {
		loop := deleted[author]
		if len(loop) < minLoop || !most(len(loop), shared[author]) {
			continue
		}
		slices.SortFunc(loop, func(a, b Share) int { return cmp.Or(a.At.Compare(b.At), cmp.Compare(a.Resource, b.Resource)) })
		findings = append(findings, Finding{
			Pattern:  ShareAndDelete,
			Suspects: []Suspect{{author, len(loop), shared[author]}},
			Shares:   loop,
		})
	}
	return findings
}
