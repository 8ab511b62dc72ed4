package cheat

import (
	"cmp"
	"maps"
	"slices"
)

// fraction is a threshold, kept in integers so that it is exact.
type fraction struct{ parts, of int }

// reachedBy reports whether part is at least that fraction of whole.
func (f fraction) reachedBy(part, whole int) bool { return part*f.of >= whole*f.parts }

// most reports whether part is more than half of whole.
func most(part, whole int) bool { return 2*part > whole }

// count is a number of votes, by kind.
type count struct{ useful, useless int }

func (c count) plus(useful bool, n int) count {
	if useful {
		c.useful += n
	} else {
		c.useless += n
	}
	return c
}

func (c count) of(useful bool) int {
	if useful {
		return c.useful
	}
	return c.useless
}

// habit is all the votes of one kind that one voter gave to one author.
type habit struct {
	voter, author int
	useful        bool
	votes         []Vote
}

// minHabit is how many votes make a habit. Fewer say nothing of their voter.
const minHabit = 3

// tally is the votes of a community, counted once for every rule.
type tally struct {
	// habits are ordered by author, kind and voter.
	habits []habit
	// cast and received are by member, onResource by resource.
	cast, received, onResource map[int]count
	// resources counts, by author, those that have a vote, or were shared in the window and not deleted.
	resources map[int]int
	// library counts those of all authors, and total all votes.
	library int
	total   count
}

func newTally(activity Activity) *tally {
	t := &tally{cast: map[int]count{}, received: map[int]count{}, onResource: map[int]count{}, resources: map[int]int{}}
	byAuthor := map[int][]*Vote{}
	for i, vote := range activity.Votes {
		byAuthor[vote.Author] = append(byAuthor[vote.Author], &activity.Votes[i])
	}
	for _, author := range slices.Sorted(maps.Keys(byAuthor)) {
		t.addAuthor(byAuthor[author])
	}
	for _, share := range activity.Shares {
		if _, voted := t.onResource[share.Resource]; !voted && share.DeletedAt.IsZero() {
			t.resources[share.Author]++
		}
	}
	for _, n := range t.resources {
		t.library += n
	}
	return t
}

// addAuthor counts all the votes that one author received.
func (t *tally) addAuthor(votes []*Vote) {
	for _, useful := range []bool{true, false} {
		var ofKind []Vote
		for _, vote := range votes {
			if vote.Useful == useful {
				ofKind = append(ofKind, *vote)
			}
		}
		slices.SortFunc(ofKind, func(a, b Vote) int { return cmp.Compare(a.Voter, b.Voter) })
		for _, run := range runs(ofKind, func(a, b Vote) bool { return a.Voter == b.Voter }) {
			t.add(habit{run[0].Voter, run[0].Author, useful, run})
		}
	}
}

func (t *tally) add(h habit) {
	t.cast[h.voter] = t.cast[h.voter].plus(h.useful, len(h.votes))
	t.received[h.author] = t.received[h.author].plus(h.useful, len(h.votes))
	t.total = t.total.plus(h.useful, len(h.votes))
	for _, vote := range h.votes {
		before, known := t.onResource[vote.Resource]
		if !known {
			t.resources[h.author]++
		}
		t.onResource[vote.Resource] = before.plus(h.useful, 1)
	}
	if len(h.votes) >= minHabit {
		t.habits = append(t.habits, h)
	}
}

// othersDisagree reports whether the rest of the community doesn't share the opinion of these votes, all of one kind.
// It is what tells a ring from friends who like good resources, and a raid from members who dislike bad ones.
func (t *tally) othersDisagree(votes []Vote) bool {
	useful := votes[0].Useful
	resources, all := map[int]bool{}, 0
	for _, vote := range votes {
		if !resources[vote.Resource] {
			resources[vote.Resource] = true
			all += t.onResource[vote.Resource].of(useful)
		}
	}
	if !useful {
		return most(len(votes), all)
	}
	fromOthers := all - len(votes)
	belowAverage := fromOthers*(t.library-len(resources)) < (t.total.useful-all)*len(resources)
	return belowAverage || fromOthers < len(resources)
}

// votesOf returns the votes of all the habits, in a new slice.
func votesOf(habits []habit) []Vote {
	var votes []Vote
	for _, h := range habits {
		votes = append(votes, h.votes...)
	}
	return votes
}

// runs cuts items wherever two neighbours don't belong together.
func runs[T any](items []T, together func(a, b T) bool) [][]T {
	var all [][]T
	start := 0
	for end := 1; end <= len(items); end++ {
		if end == len(items) || !together(items[end-1], items[end]) {
			all = append(all, items[start:end:end])
			start = end
		}
	}
	return all
}
