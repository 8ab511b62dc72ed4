package api

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

func (s *scene) leaseOne() gjson.Result {
	s.t.Helper()
	leased := s.lease()
	require.Len(s.t, leased, 1)
	return leased[0]
}

func (s *scene) fail(action gjson.Result, failure vars) bool {
	arguments := held(action)
	failure["error"], arguments["failure"] = "Discord a dit non", failure
	return s.Bot.Call("FailAction", arguments).Bool()
}

func TestABurstOfVotesMakesOneSync(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		s.drain("")
		for range 5 {
			s.Join("MEMBER").Call("Vote", ballot(shared, "USEFUL"))
		}
		assert.Empty(t, s.lease())
		s.clock.Advance(time.Second)
		running := s.leaseOne()

		s.author.Call("UpdateResource", edit(shared, vars{"title": "Pendant ce temps"}))
		assert.Empty(t, s.lease(), "one at a time for a post")
		s.Bot.Call("CompleteAction", held(running))
		assert.Equal(t, "Pendant ce temps", s.leaseOne().Get("resource.title").Str)
	})
}

func TestNoticesToOneMemberRunInOrder(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		mine, theirs := s.Share(s.author, nil), s.Share(s.reader, nil)
		s.author.With("Accept-Language", "en-GB,fr;q=0.5").Call("Vote", ballot(theirs, "USEFUL"))
		s.moderator.Call("DeleteResource", removal(mine))
		s.moderator.Call("RestoreResource", id(mine))
		s.moderator.Call("DeleteResource", removal(theirs))
		notices := func() gjson.Result { return s.Bot.Call("LeaseActions", vars{"kinds": "SEND_NOTICE"}) }

		first := notices()
		assert.Equal(t, []string{"RESOURCE_REMOVED", "RESOURCE_REMOVED"}, texts(first, "#.notice.kind"))
		assert.Equal(t, []string{"EN", "FR"}, texts(first, "#.member.locale"))
		s.fail(first.Get("0"), vars{"kind": "TEMPORARY"})
		assert.Empty(t, notices().Array(), "the later notice waits for the earlier one")

		s.clock.Advance(time.Second)
		s.fail(notices().Get("0"), vars{"kind": "UNDELIVERABLE"})
		assert.Equal(t, []string{"RESOURCE_RESTORED"}, texts(notices(), "#.notice.kind"))
		assert.Len(t, column(s.moderator.Call("Actions", vars{"state": "UNDELIVERABLE"}), "id"), 1)
	})
}

func TestAnExpiredLeaseIsOfferedAgain(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		lost := s.leaseOne()
		s.clock.Advance(119 * time.Second)
		assert.Empty(t, s.lease())
		s.clock.Advance(time.Second)
		again := s.leaseOne()

		assert.EqualValues(t, 2, again.Get("attempt").Int())
		assert.False(t, s.Bot.Call("CompleteAction", held(lost)).Bool())
		assert.False(t, s.fail(lost, vars{"kind": "PERMANENT"}))
		assert.True(t, s.Bot.Call("CompleteAction", held(again)).Bool())
	})
}

func TestFailuresBackOffThenWaitForStaff(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.fail(s.leaseOne(), vars{"kind": "TEMPORARY", "retryAfterSeconds": 0})
		for failures := range 10 {
			s.fail(s.leaseOne(), vars{"kind": "TEMPORARY"})
			s.clock.Advance(time.Second<<failures - time.Millisecond)
			assert.Empty(t, s.lease())
			s.clock.Advance(time.Millisecond)
		}
		assert.Empty(t, s.lease())

		failed := s.moderator.Call("Actions", vars{"state": "FAILED"}).Get("edges.0.node")
		assert.Equal(t, "Discord a dit non", failed.Get("error").Str)
		s.moderator.Call("RetryAction", id(failed.Get("id").Str))
		assert.Equal(t, "NOT_FOUND", s.moderator.Code("RetryAction", id(failed.Get("id").Str)))
		s.fail(s.leaseOne(), vars{"kind": "PERMANENT"})

		s.Owner.Call("UpdateCategory", edit(s.Category, vars{"name": "Renommée"}))
		assert.EqualValues(t, 13, s.leaseOne().Get("attempt").Int(), "a new change revives it, and the bot still knows of the earlier tries")
	})
}

func TestBotsNeverShareAnAction(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for range 7 {
			s.Share(s.author, nil)
		}
		servers, leased := []*stack.Stack{s.server, s.server.Twin()}, make([]string, 8)
		together(8, func(i int) stack.Response {
			response := s.Bot.Via(servers[i%2]).Try("LeaseActions", vars{"first": 1})
			leased[i] = response.Value().Get("0.id").Str
			return response
		})
		assert.ElementsMatch(t, column(s.Bot.Call("Actions", nil), "id"), leased)
	})
}

func TestOnlyWhatStaffShouldKnowGoesToTheLogChannel(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.forbid("WORD", "casino")
		assert.Empty(t, s.drain("POST_LOG"), "there is no log channel yet")
		s.Owner.Call("UpdateCommunity", vars{"input": vars{"logChannelID": "55"}})
		s.author.Call("DeleteResource", id(s.Share(s.author, nil)))
		s.author.Try("ShareResource", s.Draft(vars{"title": "casino"}))
		s.moderator.Call("DeleteResource", removal(s.Share(s.author, nil)))
		s.Bot.Call("ChannelDeleted", vars{"channelID": "55"})

		var kinds []string
		for _, action := range s.drain("POST_LOG") {
			kinds = append(kinds, action.Get("event.kind").Str)
		}
		assert.Equal(t, []string{"SETTINGS_CHANGED", "BLACKLIST_HIT", "RESOURCE_DELETED"}, kinds)
	})
}

// watch subscribes while nothing is due, and returns once the subscription has said so.
func (s *scene) watch(bot stack.Client) *stack.Socket {
	socket, err := bot.Connect()
	require.NoError(s.t, err)
	socket.Start("ActionsDue", nil)
	require.Equal(s.t, "[]", socket.Next().Value().Raw)
	return socket
}

func TestSubscriptionWakesTheBot(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		s.drain("")
		s.reader.Call("Vote", ballot(shared, "USEFUL"))
		socket := s.watch(s.server.Client(t).With("Authorization", "Bearer "+s.server.Token))

		s.clock.Advance(time.Second)
		assert.Equal(t, `["`+s.Guild+`"]`, socket.Next().Value().Raw, "when a delay runs out")

		other := s.server.Community(t)
		for named := ""; !strings.Contains(named, other.Guild); { // the first guild may be named again before
			named = socket.Next().Value().Raw
		}
	})
}

func TestSubscriptionHearsOtherServersOfOnePostgres(t *testing.T) {
	t.Parallel()
	s := newScene(t, stack.OnPostgres)
	s.drain("")
	socket := s.watch(s.Bot.Via(s.server.Twin()))
	s.Share(s.author, nil)
	assert.Equal(t, `["`+s.Guild+`"]`, socket.Next().Value().Raw)
}
