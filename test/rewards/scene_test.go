package rewards

import (
	"cmp"
	"fmt"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

type vars = stack.Vars

const day = 24 * time.Hour

// scene is a server whose clock is stopped on Monday 11 January 2027, and a community in Europe/Paris. The hero is
// the member whose rewards are watched.
type scene struct {
	*stack.Community
	t           *testing.T
	server      *stack.Stack
	clock       *clockwork.FakeClock
	hero, other stack.Client
}

func newScene(t *testing.T, options ...stack.Option) *scene {
	clock := clockwork.NewFakeClockAt(utc("2027-01-11 09:00:00"))
	server := stack.New(t, append(options, stack.WithClock(clock))...)
	c := server.Community(t)
	return &scene{Community: c, t: t, server: server, clock: clock, hero: c.Join("MEMBER"), other: c.Join("MEMBER")}
}

func onBoth(t *testing.T, test func(t *testing.T, s *scene)) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		s := newScene(t, database)
		test(t, s)
		s.verify()
	})
}

func utc(text string) time.Time {
	at, err := time.Parse(time.DateTime, text)
	if err != nil {
		panic(err)
	}
	return at
}

func number(in gjson.Result, path string) int { return int(in.Get(path).Int()) }

func texts(in gjson.Result, path string) (all []string) {
	for _, value := range in.Get(path).Array() {
		all = append(all, value.String())
	}
	return all
}

func (s *scene) goTo(at time.Time) {
	require.False(s.t, at.Before(s.clock.Now()), "the clock only goes forward")
	s.clock.Advance(at.Sub(s.clock.Now()))
}

// verify checks the server's totals and counters against its own facts.
func (s *scene) verify() {
	s.t.Helper()
	differences, err := s.server.Domain.Verify(s.t.Context(), false)
	require.NoError(s.t, err)
	assert.Empty(s.t, differences)
}

// read returns fields of a member, as they see them.
func (s *scene) read(member stack.Client, fields string) gjson.Result {
	s.t.Helper()
	return member.Call(fmt.Sprintf(`{ member(discordID: %q) { %s } }`, member.ID, fields), nil)
}

// payments returns the amounts that each goal has paid a member, by its name, from their whole ledger.
func (s *scene) payments(member stack.Client) map[string][]int {
	paid := map[string][]int{}
	for after, more := "null", true; more; {
		page := s.read(member, `ledger(first: 100, after: `+after+`) { edges { node { reason label amount } } pageInfo { hasNextPage endCursor } }`).Get("ledger")
		for _, row := range page.Get("edges.#.node").Array() {
			switch reason, label := row.Get("reason").Str, row.Get("label").Str; reason {
			case "QUEST", "BADGE":
				paid[label] = append(paid[label], number(row, "amount"))
			case "ACTIVITY_BONUS":
				paid[bonus.name] = append(paid[bonus.name], number(row, "amount"))
			}
		}
		after, more = page.Get("pageInfo.endCursor").Raw, page.Get("pageInfo.hasNextPage").Bool()
	}
	return paid
}

// progress is where a member stands toward a goal. A badge that is done has no value any more.
type progress struct {
	value int
	done  bool
}

// progress returns where a member stands toward each goal, by its name.
func (s *scene) progress(member stack.Client) map[string]progress {
	answer := s.read(member, `badges { badge { name } } badgeProgress { badge { name } value }
		questProgress { quest { name } value completed } activityBonusProgress { value completed }`)
	all := map[string]progress{}
	for _, list := range []string{"badges", "badgeProgress", "questProgress", "activityBonusProgress"} {
		for _, entry := range answer.Get(list).Array() {
			name := cmp.Or(entry.Get("badge.name").Str, entry.Get("quest.name").Str, bonus.name)
			require.NotContains(s.t, all, name, "listed twice")
			all[name] = progress{number(entry, "value"), list == "badges" || entry.Get("completed").Bool()}
		}
	}
	return all
}

// drain acknowledges every due action, as a bot would, and returns them.
func (s *scene) drain() (all []gjson.Result) {
	const lease = `mutation {
		leaseActions(first: 100, kinds: [SYNC_FORUM, SYNC_POST, CHANGE_ROLES, SEND_NOTICE, POST_LOG, SYNC_ALERTS, DELETE_MESSAGE, SYNC_BOT_ROLES]) {
			id attempt kind member { discordID } notice { earnings { rewards { name } level podiumPlace season } }
		}
	}`
	for {
		leased := s.Bot.Call(lease, nil).Array()
		if len(leased) == 0 {
			return all
		}
		for _, action := range leased {
			s.Bot.Call("CompleteAction", vars{"id": action.Get("id").Str, "attempt": action.Get("attempt").Int()})
		}
		all = append(all, leased...)
	}
}
