// Package cheat looks for second accounts, vote rings and share-and-delete loops in what a community has done.
// It is pure: it reads no database and no clock, and only suspects. Staff decide.
package cheat

import "time"

// Window is how far back the activity given to Detect goes.
const Window = 90 * 24 * time.Hour

// Activity is what a community did over the Window that ends at Now. Members and resources are named by their keys.
type Activity struct {
	Now time.Time
	// Accounts holds everyone who appears below.
	Accounts map[int]Account
	// Votes are those that stand, in any order.
	Votes []Vote
	// Shares are the resources shared in the window, whatever became of them.
	Shares []Share
}

// Account says how old a member is.
type Account struct {
	// CreatedAt is when their Discord account was made.
	CreatedAt time.Time
	// JoinedAt is when they joined the guild.
	JoinedAt time.Time
}

// Vote is a vote on a resource, which may be older than the window.
type Vote struct {
	Voter, Author, Resource int
	Useful                  bool
	At                      time.Time
}

// Share is a resource that was shared.
type Share struct {
	Author, Resource int
	At               time.Time
	// DeletedAt is when its author deleted it; zero when they haven't.
	DeletedAt time.Time
}

// Pattern is a way of cheating. It is stored.
type Pattern string

// The patterns.
const (
	YoungAccountsFor     Pattern = "YOUNG_ACCOUNTS_FOR"
	YoungAccountsAgainst Pattern = "YOUNG_ACCOUNTS_AGAINST"
	MutualVoting         Pattern = "MUTUAL_VOTING"
	ShareAndDelete       Pattern = "SHARE_AND_DELETE"
)

// Finding is one suspicion, with the acts that it rests on.
type Finding struct {
	Pattern Pattern
	// Suspects are those who would pay, most involved first. The author whom young accounts vote for is one of them;
	// the author whom they vote against is not.
	Suspects []Suspect
	// Target is the author whom young accounts vote for or against; 0 for the other patterns.
	Target int
	// Votes are those that a verdict would void. Shares are those of a loop.
	Votes  []Vote
	Shares []Share
}

// Suspect is a member whom a finding names.
type Suspect struct {
	Member int
	// InCase counts the votes that they cast, or for a loop their shares, in the finding; InAll those in the window.
	InCase, InAll int
}

// Detect returns each ring or loop once, in a stable order.
func Detect(activity Activity) []Finding {
	votes := newTally(activity)
	rings := append(mutualVoting(votes), youngAccounts(votes, activity.Accounts)...)
	return append(votes.findings(rings), shareAndDelete(activity.Shares)...)
}
