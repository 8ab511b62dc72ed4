package cheat

import "slices"

const (
	// minFavour is how many times more of their votes a backer gives to an author than other voters do.
	minFavour = 3
	// minMutualVotes is how many votes a ring exchanges, on average for each member.
	minMutualVotes = 4
)

// mutualVoting finds the groups whose members back each other when other voters don't agree with them.
func mutualVoting(t *tally) []ring {
	var backings []habit
	for _, h := range t.habits {
		if t.backs(h) {
			backings = append(backings, h)
		}
	}

	var rings []ring
	// Leaving out a bystander may split a group or make another bystander, so what is left is examined anew.
	for pending := circles(backings); len(pending) > 0; pending = pending[1:] {
		group := pending[0]
		given := map[int]int{}
		for _, h := range group {
			given[h.voter] += len(h.votes)
		}
		core := slices.DeleteFunc(slices.Clone(group), func(h habit) bool {
			return !fraction{1, 3}.reachedBy(given[h.voter], t.cast[h.voter].useful)
		})
		if len(core) < len(group) {
			pending = append(pending, circles(core)...)
			continue
		}
		if votes := votesOf(group); len(votes) >= minMutualVotes*len(given) && t.othersDisagree(votes) {
			rings = append(rings, ring{pattern: MutualVoting, votes: votes})
		}
	}
	return rings
}

// backs reports whether a voter finds half of an author's resources useful, and favours that author far more than
// the other voters do. Where there are no other voters, nobody stands out.
func (t *tally) backs(h habit) bool {
	if !h.useful || !(fraction{1, 2}).reachedBy(len(h.votes), t.resources[h.author]) {
		return false
	}
	own := t.cast[h.voter].useful
	others := t.total.useful - own - t.cast[h.author].useful
	othersForAuthor := t.received[h.author].useful - len(h.votes)
	return others >= own && len(h.votes)*others >= minFavour*othersForAuthor*own
}
