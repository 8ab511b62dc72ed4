package api

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

// seat gives one seat to each of the holders, and leaves it empty for the zero client.
func (s *scene) seat(holders ...stack.Client) {
	var seats []vars
	for i, holder := range holders {
		seats = append(seats, vars{"key": fmt.Sprint("seat-", i), "name": "Siège"})
		if holder.ID != "" {
			seats[i]["holderDiscordID"] = holder.ID
		}
	}
	s.Owner.Call(`mutation($seats: [SeatInput!]!) { setSeats(seats: $seats) { seats { key } } }`, vars{"seats": seats})
}

// putToVote proposes a motion, on which each voter takes the side at their place.
func (s *scene) putToVote(voters []stack.Client, sides ...bool) (motion string) {
	motion = voters[0].Call(`mutation { proposeMotion(text: "Un lavoir") { id } }`, nil).Get("id").Str
	for i, inFavour := range sides {
		voters[i].Call("VoteOnMotion", vars{"id": motion, "inFavour": inFavour})
	}
	return motion
}

func (s *scene) statusOf(motion string) string {
	return s.Owner.Call(`query($id: ID!) { node(id: $id) { ... on Motion { status } } }`, id(motion)).Get("status").Str
}

func TestAMotionClosesHoweverTheLastSilentSeatEmpties(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.becomeVillage()
		voter, nobody := s.Join("ADMIN"), stack.Client{}
		for way, empty := range map[string]func(silent stack.Client){
			"vacated":      func(stack.Client) { s.seat(voter, nobody, nobody, nobody) },
			"removed":      func(stack.Client) { s.seat(voter, nobody) },
			"left":         s.leave,
			"role taken":   func(silent stack.Client) { s.SetRoles(silent, "MEMBER") },
			"rank lowered": func(silent stack.Client) { s.Owner.Call("SetRank", vars{"discordID": silent.ID, "rank": "MEMBER"}) },
			"role unmapped": func(silent stack.Client) {
				role := stack.Snowflake()
				s.Owner.Call("MapRole", vars{"roleID": role, "rank": "ADMIN"})
				s.Bot.Call("SyncMember", vars{"input": vars{"discordID": silent.ID, "name": "Muet", "roleIDs": []string{role}}})
				s.Owner.Call("UnmapRole", vars{"roleID": role})
			},
			"demoted": func(silent stack.Client) {
				hearing := s.summon(silent, "ORDINARY")
				silent.Call("AcknowledgeHearing", vars{"id": hearing, "stage": "SUMMONED"})
				s.Owner.Call("DecideHearing", edit(hearing, vars{"kind": "DEMOTION", "reason": "Abus"}))
				silent.Call("AcknowledgeHearing", vars{"id": hearing, "stage": "DECIDED"})
			},
		} {
			silent := s.Join("ADMIN")
			s.seat(voter, nobody, nobody, silent)
			motion := s.putToVote([]stack.Client{voter}, true)
			require.Equal(t, "OPEN", s.statusOf(motion), way)
			empty(silent)
			assert.Equal(t, "ADOPTED", s.statusOf(motion), way)
		}
	})
}

func TestAMotionWaitsForTheSeatsThatAreStillHeld(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.becomeVillage()
		council := []stack.Client{s.Join("ADMIN"), s.Join("ADMIN"), s.Join("ADMIN"), s.Join("ADMIN")}
		s.seat(council...)
		motion := s.putToVote(council, true, false)
		s.leave(council[3])
		s.erase(council[2], false)
		assert.Equal(t, "OPEN", s.statusOf(motion), "someone who is erased keeps their seat")

		s.drain("")
		s.seat(council[0], council[1])
		assert.Equal(t, "TIED", s.statusOf(motion))
		assert.Equal(t, map[string][]string{s.Owner.ID: {"MOTION_TIED 0"}}, s.notices(), "although the owner emptied the seat")
		assert.Equal(t, "null", s.events("MOTION_MOVED").Get("edges.0.node.actor").Raw)
	})
}

func TestUpkeepClosesAMotionThatWaitsForNobody(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.becomeVillage()
		council := []stack.Client{s.Join("ADMIN"), s.Join("ADMIN")}
		s.seat(council...)
		motion := s.putToVote(council, false)
		s.Owner.Call(`mutation { closeVillage { id } }`, nil)
		s.leave(council[1])
		require.NoError(t, s.server.Domain.Village.CloseMotions(t.Context()))
		assert.Equal(t, "REJECTED", s.statusOf(motion))
	})
}

func TestAnErasureLeavesANamesakeInTheHistoryOfTheCouncil(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.becomeVillage()
		councillor := s.Join("ADMIN")
		for member, rank := range map[string]string{councillor.ID: "ADMIN", s.author.ID: "MEMBER"} {
			s.Bot.Call("SyncMember", vars{"input": vars{"discordID": member, "name": "Camille", "roleIDs": []string{s.Roles[rank]}}})
		}
		s.seat(councillor, stack.Client{})
		s.erase(s.author, false)
		assert.Contains(t, s.events("COUNCIL_CHANGED").Raw, "Camille")
		s.erase(councillor, false)
		assert.NotContains(t, s.events("COUNCIL_CHANGED").Raw, "Camille")
	})
}
