package api

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

const allStats = `stats { resourcesShared votes reportsOpen reportsHandled activeMembers xpGiven sanctionsRunning casesOpen }`

func (s *scene) subscribe(viewer stack.Client, operation string, arguments vars) *stack.Socket {
	socket, err := viewer.Connect()
	require.NoError(s.t, err)
	socket.Start(operation, arguments)
	return socket
}

// until reads a subscription until a field has a value, and returns that result.
func (s *scene) until(socket *stack.Socket, field, want string) gjson.Result {
	for {
		next := socket.Next()
		require.Empty(s.t, next.Refusal().Code, next.Body)
		if next.Value().Get(field).String() == want {
			return next.Value()
		}
	}
}

func ending(socket *stack.Socket) string {
	for {
		if code := socket.Next().Refusal().Code; code != "" {
			return code
		}
	}
}

func TestFiguresFollowEachAct(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		socket := s.subscribe(s.moderator, "subscription {"+allStats+"}", nil)
		assert.Equal(t, "0", socket.Next().Value().Get("resourcesShared").String())

		kept, deleted := s.Share(s.author, nil), s.Share(s.author, nil)
		s.until(socket, "resourcesShared", "2")
		s.author.Call("DeleteResource", id(deleted))
		s.reader.Call("Vote", ballot(kept, "USELESS"))
		s.reader.Call("Vote", ballot(kept, "USEFUL"))
		s.reader.Call("ReportMessage", s.messageReport(s.author, "spam", "texte"))
		s.moderator.Call("DecideCase", edit(column(s.moderator.Call("Cases", nil), "id")[0], vars{"verdict": "DISMISSED"}))
		s.author.Call("ReportMessage", s.messageReport(s.reader, "spam", "texte"))
		s.sanction("ban", s.reader)
		assert.JSONEq(t, `{"resourcesShared": 1, "votes": 1, "reportsOpen": 1, "reportsHandled": 1, "activeMembers": 1, "xpGiven": 60,
			"sanctionsRunning": 1, "casesOpen": 1}`, s.until(socket, "sanctionsRunning", "1").Raw)
	})
}

func TestATrendCountsByTheCommunitysDaysAndEachActiveMemberOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		trend := func(figure string) gjson.Result {
			return s.moderator.Call(`{ trends(days: 3) { figure since total days { count } } }`, nil).Get(`#(figure=="` + figure + `")`)
		}
		s.Share(s.author, nil)
		s.clock.Advance(14*time.Hour + 30*time.Minute) // 00:30 in Paris, and still the 11th in London
		s.Share(s.author, nil)
		s.Share(s.reader, nil)
		assert.Equal(t, []string{"0", "1", "2"}, texts(trend("SHARES"), "days.#.count"))
		assert.Equal(t, []string{"0", "1", "2"}, texts(trend("ACTIVE_MEMBERS"), "days.#.count"))
		assert.Equal(t, int64(2), trend("ACTIVE_MEMBERS").Get("total").Int())

		rows := s.moderator.Call(`query($since: Time) { members(activeSince: $since) { totalCount } }`, vars{"since": trend("SHARES").Get("since").Str})
		assert.Equal(t, int64(2), rows.Get("totalCount").Int())

		s.Owner.Call("UpdateCommunity", vars{"input": vars{"timeZone": "Europe/London"}})
		assert.Equal(t, []string{"0", "0", "3"}, texts(trend("SHARES"), "days.#.count"))
	})
}

func TestASubscriptionEndsWithTheRightsBehindIt(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		made := s.Owner.Call(`mutation { createToken(name: "mur", scope: READ) { secret token { id } } }`, nil)
		reader, browser := s.server.Client(t).With("Authorization", "Bearer "+made.Get("secret").Str), s.signIn(s.Owner)
		assert.Equal(t, "FORBIDDEN", reader.Code("ShareResource", s.Draft(nil)))
		for _, test := range []struct {
			viewer stack.Client
			end    func()
			code   string
		}{
			{s.moderator, func() { s.SetRoles(s.moderator, "MEMBER") }, "FORBIDDEN"},
			{reader, func() {
				s.Owner.Call(`mutation($id: ID!) { revokeToken(id: $id) { id } }`, id(made.Get("token.id").Str))
			}, "UNAUTHENTICATED"},
			{browser, func() { browser.Send("POST", "/auth/logout", "", nil) }, "UNAUTHENTICATED"},
		} {
			socket := s.subscribe(test.viewer, "subscription {"+allStats+"}", nil)
			s.until(socket, "votes", "0")
			test.end()
			assert.Equal(t, test.code, ending(socket))
		}
	})
}

func TestTheHistoryIsTailedFromAnEventOn(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, vars{"title": "Avant"})
		after := column(s.events("RESOURCE_CREATED"), "id")[0]
		s.Share(s.author, vars{"title": "Pendant la coupure"})
		const tail = `subscription($id: ID) { eventRecorded(where: {kind: RESOURCE_CREATED}, afterID: $id) { targetName } }`
		socket := s.subscribe(s.moderator, tail, id(after))
		s.forbid("WORD", "casino")
		s.Share(s.author, vars{"title": "Après"})
		for _, title := range []string{"Pendant la coupure", "Après"} {
			assert.Equal(t, title, socket.Next().Value().Get("targetName").Str)
		}
	})
}

func TestTheBotsStatusFollowsItsReportsAndItsSilence(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		report := func(restarts int) {
			s.Bot.Call(`mutation($n: Int!) { reportBot(input: {state: RUNNING, restarts: $n, missingPermissions: [], readsMessages: true}) }`, vars{"n": restarts})
		}
		socket := s.subscribe(s.moderator, `subscription { botStatus { state } }`, nil)
		s.until(socket, "state", "OFFLINE")
		report(0)
		s.until(socket, "state", "RUNNING")

		s.Owner.Call("ControlBot", vars{"action": "STOP"})
		assert.Empty(t, s.lease(), "what it owes waits")
		s.Owner.Call("ControlBot", vars{"action": "RESTART"})
		assert.NotEmpty(t, s.lease())
		s.until(socket, "state", "RESTARTING")
		report(1)
		s.until(socket, "state", "RUNNING")

		s.clock.Advance(91 * time.Second)
		s.until(socket, "state", "OFFLINE")
	})
}

func TestErrorsReachTheHistoryWithoutFloodingIt(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for range 12 {
			s.Bot.Call(`mutation { reportBotError(message: "panne") }`, nil)
		}
		assert.Len(t, column(s.events("BOT_ERROR"), "id"), 10)

		_, err := s.server.Domain.Store.Operator().ExecContext(t.Context(), "DROP TABLE channels")
		require.NoError(t, err)
		assert.Equal(t, "INTERNAL", s.moderator.Code(`{ channels { name } }`, nil))
		failures := s.events("SERVER_ERROR")
		assert.Equal(t, []string{"Query.channels"}, column(failures, "targetName"))
		assert.NotContains(t, failures.Raw, "table", "the cause stays in the operator's log")
	})
}
