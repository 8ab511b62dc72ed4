package rewards

import (
	"fmt"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

func (s *scene) season(key string) gjson.Result {
	return s.hero.Call(`{ seasons { key startsAt endsAt closed podium { place xp member { discordID } } } }`, nil).Get(`#(key=="` + key + `")`)
}

// closeSeasons has the servers close what is due, all at once.
func (s *scene) closeSeasons(servers ...*stack.Stack) {
	var group sync.WaitGroup
	for _, server := range servers {
		group.Go(func() { assert.NoError(s.t, server.Domain.Rewards.CloseSeasons(s.t.Context())) })
	}
	group.Wait()
}

// awaitActions returns once the server has something for the bot to do.
func (s *scene) awaitActions() {
	socket, err := s.Bot.Connect()
	require.NoError(s.t, err)
	socket.Start("ActionsDue", nil)
	for due := false; !due; {
		due = slices.Contains(texts(socket.Next().Value(), "@this"), s.Guild)
	}
}

func TestTheSecondSeasonStartsAtMidnightInParis(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		start := utc("2027-03-31 22:00:00")
		s.goTo(start.Add(-time.Second))
		s.adjust(s.hero, 30)
		s.closeSeasons(s.server)
		assert.JSONEq(t, `{"seasonXP": 30, "position": 1}`, s.read(s.hero, "seasonXP position").Raw)
		assert.Equal(t, "false", s.season("2027-Q1").Get("closed").Raw)

		s.goTo(start)
		assert.JSONEq(t, `{"seasonXP": 0, "position": null}`, s.read(s.hero, "seasonXP position").Raw)
		s.adjust(s.hero, 7)
		s.closeSeasons(s.server)
		assert.JSONEq(t, `{"xp": 37, "seasonXP": 7, "podium": {"xp": 30}}`, s.read(s.hero, "xp seasonXP podium { xp }").Raw)
		assert.Equal(t, start, s.season("2027-Q1").Get("endsAt").Time().UTC())
		assert.Equal(t, start, s.season("2027-Q2").Get("startsAt").Time().UTC())
	})
}

func TestServersThatWereOffCloseTheSeasonOnce(t *testing.T) {
	for name, twins := range map[string]int{"alone": 0, "three together": 2} {
		t.Run(name, func(t *testing.T) {
			onBoth(t, func(t *testing.T, s *scene) {
				servers := []*stack.Stack{s.server}
				for range twins {
					servers = append(servers, s.server.Twin())
				}
				members := s.crowd(5)
				third, second, fourth, first, hidden := members[0], members[1], members[2], members[3], members[4]
				s.prefer(hidden, "hideFromLeaderboard")
				for _, gain := range []struct {
					member stack.Client
					xp     int
				}{{fourth, 10}, {third, 50}, {second, 80}, {third, 30}, {fourth, 70}, {first, 90}, {hidden, 95}} {
					s.clock.Advance(time.Second)
					s.adjust(gain.member, gain.xp)
				}
				s.drain()

				restart := func(at time.Time) {
					for _, server := range servers {
						server.Stop()
					}
					s.goTo(at)
					for _, server := range servers {
						server.Start()
					}
				}
				restart(utc("2027-04-03 09:00:00"))
				if twins == 0 { // on SQLite a server learns of a twin's work only when the clock moves
					s.awaitActions()
					assert.True(t, s.season("2027-Q1").Get("closed").Bool(), "starting is enough")
				}
				s.closeSeasons(servers...)
				restart(utc("2027-04-04 09:00:00"))
				s.closeSeasons(servers...)

				closed := s.season("2027-Q1")
				assert.Equal(t, []string{first.ID, second.ID, third.ID}, texts(closed, "podium.#.member.discordID"))
				assert.Equal(t, `[[1,90],[2,80],[3,80]]`, closed.Get("podium.#.[place,xp]").Raw)
				archive := s.hero.Call(`{ leaderboard(season: "2027-Q1") { edges { node { member { discordID } } } } }`, nil)
				assert.Equal(t, []string{first.ID, second.ID, third.ID, fourth.ID}, texts(archive, "edges.#.node.member.discordID"))
				assert.Zero(t, number(s.hero.Call(`{ leaderboard { totalCount } }`, nil), "totalCount"))

				var told []string
				for _, action := range s.drain() {
					if place := number(action, "notice.earnings.podiumPlace"); place > 0 {
						told = append(told, fmt.Sprint(action.Get("member.discordID"), place))
					}
				}
				assert.ElementsMatch(t, []string{first.ID + " 1", second.ID + " 2", third.ID + " 3"}, told)
			})
		})
	}
}

func TestPodiumRolesLeaveWhenTheNextSeasonEnds(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		endSeason := func(at string) (resynced []string) {
			s.drain()
			s.goTo(utc(at))
			s.closeSeasons(s.server)
			return s.resynced()
		}
		s.adjust(s.hero, 20)
		s.adjust(s.other, 10)
		assert.ElementsMatch(t, []string{s.hero.ID, s.other.ID}, endSeason("2027-03-31 22:00:00"))
		gold, silver := s.linkRole("podium:1"), s.linkRole("podium:2")

		s.adjust(s.other, 10)
		assert.Empty(t, endSeason("2027-06-30 21:59:59"))
		s.assertRoles(s.hero, []string{"podium:1"}, silver)
		s.assertRoles(s.other, []string{"podium:2"}, gold)

		assert.ElementsMatch(t, []string{s.hero.ID, s.other.ID}, endSeason("2027-06-30 22:00:00"))
		s.assertRoles(s.hero, nil, gold, silver)
		s.assertRoles(s.other, []string{"podium:1"}, silver)
		assert.JSONEq(t, `{"podium": null}`, s.read(s.hero, "podium { place }").Raw)

		assert.Equal(t, []string{s.other.ID}, endSeason("2027-09-30 22:00:00"), "a season in which nobody played")
		s.assertRoles(s.other, nil, gold, silver)
	})
}

func TestAdminsSetThePodiumsPlaces(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.adjust(s.hero, 20)
		s.adjust(s.other, 10)
		s.Owner.Call("SetSetting", vars{"key": "PODIUM_PLACES", "value": 1})
		s.goTo(utc("2027-03-31 22:00:00"))
		s.closeSeasons(s.server)
		assert.JSONEq(t, `{"podium": {"xp": 20}}`, s.read(s.hero, "podium { xp }").Raw)
		assert.JSONEq(t, `{"podium": null}`, s.read(s.other, "podium { xp }").Raw)
	})
}
