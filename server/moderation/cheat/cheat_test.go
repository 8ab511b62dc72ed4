package cheat_test

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/server/moderation/cheat"
)

func (j *journal) members(n int, age time.Duration) []int {
	members := make([]int, n)
	for i := range members {
		members[i] = j.join(now.Add(-age), now.Add(-age))
	}
	return members
}

// shareEach has each author share n resources.
func (j *journal) shareEach(n int, authors ...int) []cheat.Share {
	var shares []cheat.Share
	for _, author := range authors {
		for range n {
			shares = append(shares, j.share(author, start, 0))
		}
	}
	return shares
}

func (j *journal) voteAll(voters []int, shares []cheat.Share, useful bool) {
	for _, voter := range voters {
		for _, share := range shares {
			j.vote(voter, share, useful, now)
		}
	}
}

// bystanders adds twelve members who each share two resources, and vote for those of three others.
func (j *journal) bystanders() ([]int, []cheat.Share) {
	members := j.members(12, year)
	shares := j.shareEach(2, members...)
	for i, share := range shares {
		for step := 1; step <= 3; step++ {
			j.vote(members[(i/2+step)%len(members)], share, true, now)
		}
	}
	return members, shares
}

func (j *journal) onlyFinding(t *testing.T, pattern cheat.Pattern, suspects []int) cheat.Finding {
	t.Helper()
	findings := cheat.Detect(j.Activity)
	require.Len(t, findings, 1)
	var named []int
	for _, suspect := range findings[0].Suspects {
		named = append(named, suspect.Member)
	}
	assert.Equal(t, pattern, findings[0].Pattern)
	assert.Equal(t, suspects, named)
	return findings[0]
}

func TestYoungAccountsAgainstOneAuthor(t *testing.T) {
	j := newJournal()
	author, raiders := j.members(1, year)[0], j.members(5, day)
	j.voteAll(raiders, j.shareEach(8, author), false)

	finding := j.onlyFinding(t, cheat.YoungAccountsAgainst, raiders)
	assert.Equal(t, author, finding.Target)
	assert.ElementsMatch(t, j.Votes, finding.Votes)
}

func TestOldAccountsAreYoungOnTheDayTheyJoin(t *testing.T) {
	j := newJournal()
	guests := []int{j.join(now.Add(-year), now.Add(-time.Hour)), j.join(now.Add(-year), now.Add(-time.Hour))}
	j.voteAll(guests, j.shareEach(4, j.members(1, year)...), false)
	j.onlyFinding(t, cheat.YoungAccountsAgainst, guests)
}

func TestSecondAccountNamesItsOwnerAndSparesOtherVotes(t *testing.T) {
	j := newJournal()
	_, others := j.bystanders()
	owner, second := j.members(1, year)[0], j.members(1, day)
	j.voteAll(second, append(j.shareEach(8, owner), others[:2]...), true)

	finding := j.onlyFinding(t, cheat.YoungAccountsFor, append(second, owner))
	assert.Equal(t, cheat.Suspect{Member: second[0], InCase: 8, InAll: 10}, finding.Suspects[0])
	assert.Equal(t, owner, finding.Target)
	assert.Len(t, finding.Votes, 8)
}

func TestRingThatBreaksSeveralRulesIsOneFinding(t *testing.T) {
	j := newJournal()
	others, _ := j.bystanders()
	pair := j.members(2, day)
	j.voteAll(pair, j.shareEach(8, pair...), true)
	j.voteAll(pair, j.shareEach(4, others[0]), false)

	assert.Len(t, j.onlyFinding(t, cheat.MutualVoting, pair).Votes, 2*8+2*4)
}

func TestAdmirerOfARingIsNotNamed(t *testing.T) {
	j := newJournal()
	j.bystanders()
	clique := j.members(3, year)
	shares := j.shareEach(4, clique...)
	j.voteAll(slices.Concat(clique, j.members(1, year)), shares, true)
	j.onlyFinding(t, cheat.MutualVoting, clique)
}

func TestShareAndDeleteLoop(t *testing.T) {
	j := newJournal()
	author := j.members(1, year)
	for i := range 5 {
		j.share(author[0], start.AddDate(0, 0, i), time.Hour)
	}
	j.shareEach(1, author...)

	finding := j.onlyFinding(t, cheat.ShareAndDelete, author)
	assert.Equal(t, cheat.Suspect{Member: author[0], InCase: 5, InAll: 6}, finding.Suspects[0])
	assert.Equal(t, j.Shares[:5], finding.Shares)
}

func TestHonestActivityGivesNoFinding(t *testing.T) {
	for name, act := range map[string]func(*journal){
		"nothing at all": func(*journal) {},
		"established members dislike one resource": func(j *journal) {
			j.voteAll(j.members(5, year), j.shareEach(1, j.members(1, year)...), false)
		},
		"young accounts dislike a spammer, as others do": func(j *journal) {
			j.voteAll(append(j.members(3, day), j.members(4, year)...), j.shareEach(8, j.members(1, year)...), false)
		},
		"friends like the same good resources": func(j *journal) {
			others, _ := j.bystanders()
			friends := j.members(6, year)
			for i, share := range j.shareEach(5, friends...) {
				j.voteAll(slices.Concat(friends, others[i%3*4:][:4]), []cheat.Share{share}, true)
			}
		},
		"a class votes for its teacher among others": func(j *journal) {
			_, others := j.bystanders()
			lessons := j.shareEach(8, j.members(1, year)...)
			for i, student := range j.members(20, day) {
				j.voteAll([]int{student}, slices.Concat(lessons, others[i:i+3]), true)
			}
		},
		"everyone votes for everyone": func(j *journal) {
			everyone := j.members(4, year)
			j.voteAll(everyone, j.shareEach(10, everyone...), true)
		},
		"everyone votes for everyone, with new accounts": func(j *journal) {
			everyone := j.members(3, day)
			j.voteAll(everyone, append(j.shareEach(3, everyone...), j.shareEach(10, everyone[0])...), true)
		},
		"a member deletes a few mistakes, then tidies up": func(j *journal) {
			author := j.members(1, year)[0]
			for range 4 {
				j.share(author, start, time.Minute)
				j.share(author, start, 60*day)
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			j := newJournal()
			act(j)
			assert.Empty(t, cheat.Detect(j.Activity))
		})
	}
}
