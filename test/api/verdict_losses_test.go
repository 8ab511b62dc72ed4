package api

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/test/stack"
)

// everyLossIsTold checks that an act tells each member who loses XP by it, once, exactly what they lose.
func (s *scene) everyLossIsTold(losers int, members []stack.Client, act func()) {
	s.t.Helper()
	s.drain("")
	before := map[string]int{}
	for _, member := range members {
		before[member.ID] = s.XP(member)
	}
	act()
	lost, told := map[string][]int{}, map[string][]int{}
	for _, member := range members {
		if moved := s.XP(member) - before[member.ID]; moved < 0 {
			lost[member.ID] = []int{moved}
		}
	}
	for _, action := range s.drain("SEND_NOTICE") {
		if to, xp := action.Get("member.discordID").Str, int(action.Get("notice.xp").Int()); xp < 0 {
			told[to] = append(told[to], xp)
		}
	}
	assert.Len(s.t, lost, losers)
	assert.Equal(s.t, lost, told)
}

func TestEveryLossOfXPByAVerdictIsToldWhole(t *testing.T) {
	onBoth(t, func(_ *testing.T, s *scene) {
		decide := func(open, given string, more vars) func() {
			return func() { s.moderator.Call("DecideCase", verdict(open, given, more)) }
		}
		for _, spared := range []bool{false, true} {
			author := s.Join("MEMBER")
			accounts, _ := s.puppets(author, "USEFUL")
			more := vars{}
			if spared {
				more["spareDiscordIDs"] = []string{author.ID}
			}
			s.everyLossIsTold(6, append(accounts, author), decide(s.moderator.Call("DetectCheating", nil).Get("0.id").Str, "UPHELD", more))
		}

		all := []stack.Client{s.author, s.reader, s.moderator}
		s.everyLossIsTold(2, all, decide(s.reportedBy(s.Share(s.author, nil), "spam", s.reader, s.moderator), "UNJUSTIFIED", nil))

		shared := s.Share(s.author, nil)
		s.reader.Call("Vote", ballot(shared, "USELESS"))
		s.Owner.Call("Vote", ballot(shared, "USEFUL"))
		s.everyLossIsTold(1, all, func() { s.moderator.Call("RuleVoteAbusive", vars{"id": shared, "voterDiscordID": s.reader.ID}) })
		s.everyLossIsTold(1, all, decide(s.reportedBy(shared, "spam", s.reader), "UPHELD", vars{"removeTarget": true}))
	})
}
