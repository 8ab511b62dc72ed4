package api

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

const week = 7 * 24 * time.Hour

func TestVotesMoveTheAuthorsXP(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		assert.Equal(t, "FORBIDDEN", s.author.Code("Vote", ballot(shared, "USEFUL")))
		for _, step := range []struct {
			value               any
			useful, useless, xp int
		}{{nil, 0, 0, 50}, {"USEFUL", 1, 0, 60}, {"USEFUL", 1, 0, 60}, {"USELESS", 0, 1, 40}, {nil, 0, 0, 50}} {
			voted := s.reader.Call("Vote", ballot(shared, step.value))
			assert.EqualValues(t, step.useful, voted.Get("usefulCount").Int())
			assert.EqualValues(t, step.useless, voted.Get("uselessCount").Int())
			assert.Equal(t, step.value, voted.Get("viewerVote").Value())
			assert.Equal(t, step.xp, s.XP(s.author))
		}
		ledger := s.author.Call("Ledger", vars{"discordID": s.author.ID}).Get("ledger")
		assert.Equal(t, []string{"VOTE_REVERSED", "USELESS_VOTE", "VOTE_REVERSED", "USEFUL_VOTE", "SHARE"}, column(ledger, "reason"))
		assert.Equal(t, []string{"10", "-10", "-10", "10", "50"}, column(ledger, "amount"))
		assert.Zero(t, s.XP(s.reader))
	})
}

func TestTogglingAVoteTwentyTimesPaysOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		codes := together(20, func(int) stack.Response {
			s.reader.Try("Vote", ballot(shared, nil))
			return s.reader.Try("Vote", ballot(shared, "USEFUL"))
		})

		assert.Equal(t, map[string]int{"": 20}, codes)
		assert.Equal(t, 60, s.XP(s.author))
		assert.EqualValues(t, 1, s.reader.Call("Resource", id(shared)).Get("usefulCount").Int())
	})
}

func TestDeletionReversesXPForSevenDays(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		early, late := s.Share(s.author, nil), s.Share(s.author, nil)
		s.reader.Call("Vote", ballot(early, "USEFUL"))
		s.moderator.Call("Vote", ballot(early, "USEFUL"))
		s.reader.Call("Vote", ballot(late, "USEFUL"))

		s.clock.Advance(week - time.Second)
		s.author.Call("DeleteResource", id(early))
		assert.Equal(t, 60, s.XP(s.author))
		s.clock.Advance(time.Second)
		s.author.Call("DeleteResource", id(late))
		assert.Equal(t, 60, s.XP(s.author))

		s.moderator.Call("RestoreResource", id(early))
		s.moderator.Call("RestoreResource", id(late))
		assert.Equal(t, 130, s.XP(s.author))
	})
}

func TestRemovalCostsOnceAndRestoringReturnsIt(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		s.reader.Call("Vote", ballot(shared, "USEFUL"))
		codes := together(8, func(int) stack.Response { return s.moderator.Try("DeleteResource", removal(shared)) })
		assert.Equal(t, map[string]int{"": 1, "CONFLICT": 7}, codes)
		assert.Equal(t, -90, s.XP(s.author))

		s.moderator.Call("RestoreResource", id(shared))
		assert.Equal(t, 60, s.XP(s.author))
	})
}

func TestALinkSharedBeforeEarnsNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		first := s.Share(s.author, vars{"link": "example.org/a"})
		s.author.Call("UpdateResource", edit(first, vars{"link": "example.org/b"}))
		again := s.Share(s.author, vars{"link": "https://example.org/a/"})
		assert.Equal(t, 50, s.XP(s.author))

		s.author.Call("DeleteResource", id(again))
		assert.Equal(t, 50, s.XP(s.author), "it had brought nothing")
		s.Share(s.reader, vars{"link": "example.org/a"})
		assert.Equal(t, 50, s.XP(s.reader))
	})
}

func TestAVoteIsReversedAtThePriceThatItPaid(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		s.reader.Call("Vote", ballot(shared, "USEFUL"))
		s.Owner.Call("SetSetting", vars{"key": "XP_USEFUL_VOTE", "value": 25})
		s.moderator.Call("Vote", ballot(shared, "USEFUL"))
		s.reader.Call("Vote", ballot(shared, nil))
		assert.Equal(t, 75, s.XP(s.author))
	})
}

// modelled is a resource in a plain model of the rules.
type modelled struct {
	id       string
	author   int
	sharedAt time.Time
	votes    map[int]int
	// exit is "", "removed", "reversed" or "kept".
	exit string
}

func (m *modelled) worth() int {
	brought := 50
	for _, xp := range m.votes {
		brought += xp
	}
	return map[string]int{"": brought, "kept": brought, "removed": brought - 150, "reversed": 0}[m.exit]
}

func TestRandomActsAgreeWithAPlainModel(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		random, members := rand.New(rand.NewPCG(2, 7)), []stack.Client{s.author, s.reader, s.Join("MEMBER")}
		var resources []*modelled
		for step := range 120 {
			who := random.IntN(len(members))
			if step%12 == 0 {
				resources = append(resources, &modelled{id: s.Share(members[who], nil), author: who, sharedAt: s.clock.Now(), votes: map[int]int{}})
			}
			s.clock.Advance(time.Duration(random.IntN(12)) * time.Hour)
			switch r, act := resources[random.IntN(len(resources))], random.IntN(8); {
			case r.exit != "":
				s.moderator.Call("RestoreResource", id(r.id))
				r.exit = ""
			case act == 0:
				s.moderator.Call("DeleteResource", removal(r.id))
				r.exit = "removed"
			case who == r.author:
				members[who].Call("DeleteResource", id(r.id))
				r.exit = map[bool]string{true: "reversed", false: "kept"}[s.clock.Since(r.sharedAt) < week]
			default:
				members[who].Call("Vote", ballot(r.id, []any{"USELESS", nil, "USEFUL"}[act%3]))
				r.votes[who] = (act%3 - 1) * 10
			}
		}

		want := make([]int, len(members))
		for _, r := range resources {
			want[r.author] += r.worth()
		}
		for who, member := range members {
			standing := member.Call("Ledger", vars{"discordID": member.ID, "first": 100})
			require.False(t, standing.Get("ledger.pageInfo.hasNextPage").Bool())
			sum := 0
			for _, amount := range standing.Get("ledger.edges.#.node.amount").Array() {
				sum += int(amount.Int())
			}
			assert.Equal(t, want[who], sum)
			assert.EqualValues(t, want[who], standing.Get("xp").Int())
		}
	})
}
