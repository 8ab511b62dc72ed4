package api

import (
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

// dayOld adds a member whose Discord account was made yesterday.
func (s *scene) dayOld() stack.Client {
	made := s.clock.Now().Add(-24*time.Hour).UnixMilli() - time.Date(2015, 1, 1, 0, 0, 0, 0, time.UTC).UnixMilli()
	unique, _ := strconv.ParseInt(stack.Snowflake(), 10, 64)
	young := s.As(strconv.FormatInt(made<<22|unique%(1<<22), 10))
	s.SetRoles(young, "MEMBER")
	return young
}

func voteOnAll(voters []stack.Client, resources []string, value string) {
	for _, voter := range voters {
		for _, resource := range resources {
			voter.Call("Vote", ballot(resource, value))
		}
	}
}

// puppets has five day-old accounts vote on eight new resources of an author.
func (s *scene) puppets(author stack.Client, value string) (accounts []stack.Client, resources []string) {
	for range 8 {
		resources = append(resources, s.Share(author, nil))
	}
	for range 5 {
		accounts = append(accounts, s.dayOld())
	}
	voteOnAll(accounts, resources, value)
	return accounts, resources
}

func (s *scene) brigade(victim stack.Client) (accounts []stack.Client, resources []string) {
	return s.puppets(victim, "USELESS")
}

func TestABrigadeOpensOneCaseAndOnlyItsVerdictCosts(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		accounts, resources := s.brigade(s.author)
		assert.Empty(t, column(s.moderator.Call("Cases", nil), "id"), "voting doesn't run the detector")
		s.drain("")
		s.clock.Advance(time.Second)
		s.drain("")
		socket := s.watch(s.Bot)
		s.clock.Advance(10 * time.Minute)
		socket.Next() // the patrol's alert

		assert.Empty(t, s.moderator.Call("DetectCheating", nil).Array())
		queue := s.moderator.Call("Cases", nil)
		require.Equal(t, []string{"true"}, column(queue, "alerted"))
		evidence, open := queue.Get("edges.0.node.evidence"), queue.Get("edges.0.node.id").Str
		assert.Equal(t, `["YOUNG_ACCOUNTS_AGAINST",40,8,5]`, evidence.Get("[pattern,voteCount,resourceCount,suspects.#]").Raw)
		assert.Equal(t, s.author.ID, evidence.Get("target.discordID").Str)
		assert.Equal(t, -400, s.earned(s.author, "USELESS_VOTE", "VOTE_REVERSED"))

		// One withdraws, another joins in, and the victim deletes a resource.
		accounts[0].Call("Vote", ballot(resources[0], nil))
		voteOnAll([]stack.Client{s.dayOld()}, resources, "USELESS")
		assert.Equal(t, `[["`+open+`",48,6]]`, s.moderator.Call("DetectCheating", nil).Get("#.[id,evidence.voteCount,evidence.suspects.#]").Raw)
		s.author.Call("DeleteResource", id(resources[1]))

		assert.Equal(t, "verdict", s.moderator.Try("DecideCase", verdict(open, "UNJUSTIFIED", nil)).Refusal().Field)
		s.moderator.Call("DecideCase", verdict(open, "UPHELD", nil))
		assert.Equal(t, 7*50, s.XP(s.author))
		assert.Equal(t, -500, s.XP(accounts[0]))
		assert.Equal(t, []string{"CHEATING_CONFIRMED -500"}, s.notices()[accounts[4].ID])
		s.moderator.Call("RestoreResource", id(resources[1]))
		assert.Equal(t, 8*50, s.XP(s.author))
		assert.Equal(t, slices.Repeat([]string{"0"}, 8), column(s.reader.Call("Resources", nil), "uselessCount"))
		assert.Empty(t, s.moderator.Call("DetectCheating", nil).Array())
	})
}

func TestEstablishedMembersDislikingOneResourceOpenNoCase(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		voteOnAll(s.crowd(5), []string{s.Share(s.author, nil)}, "USELESS")
		assert.Empty(t, s.moderator.Call("DetectCheating", nil).Array())
	})
}

func TestADismissedFindingStaysClosed(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		accounts, _ := s.brigade(s.moderator)
		open := s.Owner.Call("DetectCheating", nil).Get("0.id").Str
		assert.Equal(t, "FORBIDDEN", s.moderator.Code("DecideCase", verdict(open, "UPHELD", nil)), "its victim")
		s.Owner.Call("DecideCase", verdict(open, "DISMISSED", nil))

		voteOnAll(accounts, []string{s.Share(s.moderator, nil)}, "USELESS")
		assert.Empty(t, s.Owner.Call("DetectCheating", nil).Array())
		assert.Empty(t, s.notices()[accounts[0].ID])
		assert.Zero(t, s.XP(accounts[0]))
	})
}

func TestAFramedAuthorCanBeSpared(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		accounts, _ := s.puppets(s.author, "USEFUL")
		open := s.moderator.Call("DetectCheating", nil).Get("0.id").Str
		spare := func(member stack.Client) string {
			return s.moderator.Code("DecideCase", verdict(open, "UPHELD", vars{"spareDiscordIDs": []string{member.ID}}))
		}
		assert.Equal(t, "INVALID", spare(s.reader))
		assert.Empty(t, spare(s.author))

		assert.Zero(t, s.earned(s.author, "CHEATING", "USEFUL_VOTE", "VOTE_REVERSED"))
		assert.Equal(t, -500, s.earned(accounts[0], "CHEATING"))
		assert.Zero(t, s.moderator.Call("Record", vars{"discordID": s.author.ID}).Get("record.casesUpheld").Int())
	})
}

func TestAShareAndDeleteLoopOpensACase(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for range 12 {
			s.author.Call("DeleteResource", id(s.Share(s.author, nil)))
		}
		assert.Equal(t, `[["SHARE_AND_DELETE",0,12]]`, s.moderator.Call("DetectCheating", nil).Get("#.evidence.[pattern,voteCount,resourceCount]").Raw)
	})
}
