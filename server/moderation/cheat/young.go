package cheat

import (
	"slices"
	"time"
)

const (
	day = 24 * time.Hour
	// An account is young until it is youngAge old, and for its first youngStay in the guild.
	youngAge  = 30 * day
	youngStay = day
	// minYoungVotes is how many votes the young accounts of a ring cast together.
	minYoungVotes = 8
	// classSize is how many young accounts with a habit for one author may be a class and its teacher.
	classSize = 10
)

// youngAt reports whether the account was young then. Unknown dates are old ones.
func (a Account) youngAt(at time.Time) bool {
	return at.Before(a.CreatedAt.Add(youngAge)) || at.Before(a.JoinedAt.Add(youngStay))
}

// youngAccounts finds the authors whom young accounts single out, when other voters don't agree with them.
func youngAccounts(t *tally, accounts map[int]Account) []ring {
	likes := map[[2]int]bool{}
	for _, h := range t.habits {
		if h.useful {
			likes[[2]int{h.voter, h.author}] = true
		}
	}
	var young []habit
	for _, h := range t.habits {
		account, early := accounts[h.voter], 0
		for _, vote := range h.votes {
			if account.youngAt(vote.At) {
				early++
			}
		}
		// Votes that are returned are left to mutualVoting, which knows a ring from a tiny community.
		returned := h.useful && likes[[2]int{h.author, h.voter}]
		if early >= minHabit && !returned {
			young = append(young, h)
		}
	}

	var rings []ring
	for _, crowd := range runs(young, func(a, b habit) bool { return a.author == b.author && a.useful == b.useful }) {
		author, useful := crowd[0].author, crowd[0].useful
		needed := devotion(useful, len(crowd))
		devoted := slices.DeleteFunc(slices.Clone(crowd), func(h habit) bool {
			return !needed.reachedBy(len(h.votes), t.cast[h.voter].of(useful))
		})
		votes := votesOf(devoted)
		if len(votes) < minYoungVotes || !most(len(devoted), len(crowd)) || !t.othersDisagree(votes) {
			continue
		}
		pattern := YoungAccountsAgainst
		if useful {
			pattern = YoungAccountsFor
		}
		rings = append(rings, ring{pattern, author, votes})
	}
	return rings
}

// devotion is the part of its votes of one kind that a young account gives to one author to be suspect,
// when so many young accounts have the same habit.
func devotion(useful bool, accounts int) fraction {
	switch {
	case !useful:
		return fraction{1, 3}
	case accounts >= classSize:
		return fraction{9, 10}
	default:
		return fraction{3, 5}
	}
}
