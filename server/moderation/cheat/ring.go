package cheat

import (
	"cmp"
	"slices"
)

// ring is the votes that one rule holds against a group.
type ring struct {
	pattern Pattern
	target  int
	votes   []Vote
}

// suspects returns the set of those who would pay.
func (r ring) suspects() map[int]bool {
	members := map[int]bool{}
	if r.pattern == YoungAccountsFor {
		members[r.target] = true
	}
	for _, vote := range r.votes {
		members[vote.Voter] = true
	}
	return members
}

// findings makes one finding of the rings that share a suspect, so that nobody pays twice for one scheme.
// The ring with the most votes gives it its pattern and target.
func (t *tally) findings(rings []ring) []Finding {
	slices.SortStableFunc(rings, func(a, b ring) int { return cmp.Compare(len(b.votes), len(a.votes)) })
	var findings []Finding
	for _, joined := range overlapping(rings) {
		finding := Finding{Pattern: joined[0].pattern, Target: joined[0].target}
		inCase := map[int]int{}
		for _, r := range joined {
			finding.Votes = append(finding.Votes, r.votes...)
			for member := range r.suspects() {
				inCase[member] = 0
			}
		}
		slices.SortFunc(finding.Votes, func(a, b Vote) int {
			return cmp.Or(a.At.Compare(b.At), cmp.Compare(a.Voter, b.Voter), cmp.Compare(a.Resource, b.Resource))
		})
		finding.Votes = slices.Compact(finding.Votes)
		for _, vote := range finding.Votes {
			inCase[vote.Voter]++
		}
		for member, n := range inCase {
			cast := t.cast[member]
			finding.Suspects = append(finding.Suspects, Suspect{member, n, cast.useful + cast.useless})
		}
		slices.SortFunc(finding.Suspects, func(a, b Suspect) int {
			return cmp.Or(cmp.Compare(b.InCase, a.InCase), cmp.Compare(a.Member, b.Member))
		})
		findings = append(findings, finding)
	}
	return findings
}

// overlapping groups the rings that share a suspect, directly or through others. Each group starts with its first ring.
func overlapping(rings []ring) [][]ring {
	ringsOf := map[int][]int{}
	for i, r := range rings {
		for member := range r.suspects() {
			ringsOf[member] = append(ringsOf[member], i)
		}
	}
	var groups [][]ring
	taken := make([]bool, len(rings))
	for first := range rings {
		var group []ring
		for next := []int{first}; len(next) > 0; next = next[1:] {
			if i := next[0]; !taken[i] {
				taken[i] = true
				group = append(group, rings[i])
				for member := range rings[i].suspects() {
					next = append(next, ringsOf[member]...)
				}
			}
		}
		if group != nil {
			groups = append(groups, group)
		}
	}
	return groups
}
