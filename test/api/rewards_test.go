package api

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

func (s *scene) adjust(member stack.Client, amount int) {
	s.Owner.Call("AdjustXP", vars{"discordID": member.ID, "amount": amount, "reason": "Concours"})
}

func (s *scene) profile(of stack.Client) gjson.Result {
	return s.Bot.Call("Profile", vars{"discordID": of.ID})
}

func (s *scene) noticesTo(member stack.Client) (notices []gjson.Result) {
	for _, action := range s.drain("SEND_NOTICE") {
		if action.Get("member.discordID").Str == member.ID {
			notices = append(notices, action.Get("notice"))
		}
	}
	return notices
}

func TestWhatOneActEarnsIsOneNotice(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		const share = `mutation($input: ShareResourceInput!) { shareResource(input: $input) { id author { xp } } }`
		shared := s.author.With("Accept-Language", "en").Call(share, s.Draft(nil))
		assert.EqualValues(t, 200, shared.Get("author.xp").Int())
		if told := s.noticesTo(s.author); assert.Len(t, told, 1) {
			assert.Equal(t, `["REWARDS",["Share of the Day","SimplonShare"],1]`, told[0].Get("[kind,earnings.rewards.#.name,earnings.affordableLevel]").Raw)
		}
		s.reader.Call("Vote", ballot(shared.Get("id").Str, "USEFUL"))
		assert.Empty(t, s.noticesTo(s.author), "a level is offered once")

		s.Owner.Call("SetPreferences", vars{"input": vars{"muteRewards": true}})
		s.moderator.Call("DecideCase", verdict(s.reportedBy(shared.Get("id").Str, "spam", s.reader, s.Owner), "UPHELD", nil))
		earnings := map[string][]string{}
		for _, action := range s.drain("SEND_NOTICE") {
			to := action.Get("member.discordID").Str
			earnings[to] = append(earnings[to], action.Get("notice.[kind,earnings.rewards.#.name]").Raw)
		}
		assert.Equal(t, []string{`["REPORT_UPHELD",["Signalement du Jour"]]`}, earnings[s.reader.ID])
		assert.Equal(t, []string{`["REPORT_UPHELD"]`}, earnings[s.Owner.ID])
	})
}

func TestANewGoalNeedsNoCode(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.reader.Call("Vote", ballot(s.Share(s.author, nil), "USEFUL"))
		goal := func(key, measure string) vars {
			return vars{"period": "WEEK", "input": vars{"key": key, "name": "Coup de pouce", "measure": measure, "target": 2, "xp": 7}}
		}
		assert.Equal(t, "measure", s.Owner.Try("CreateQuest", goal("a", "LEVEL")).Refusal().Field)
		assert.Equal(t, "measure", s.Owner.Try("CreateQuest", goal("a", "WEEKLY_QUESTS_PERCENT")).Refusal().Field)
		assert.Equal(t, "CONFLICT", s.Owner.Code("CreateQuest", goal("daily-share", "SHARES")))
		quest := s.Owner.Call("CreateQuest", goal("pouce", "USEFUL_VOTES_GIVEN")).Get("id").Str
		assert.Zero(t, s.XP(s.reader))

		s.reader.Call("Vote", ballot(s.Share(s.author, nil), "USEFUL"))
		assert.Equal(t, 7, s.XP(s.reader))
		assert.Equal(t, []string{"Coup de pouce"}, column(s.reader.Call("Ledger", vars{"discordID": s.reader.ID}).Get("ledger"), "label"))

		badge := s.Owner.Call("CreateBadge", goal("duo", "SHARES")).Get("id").Str
		assert.Equal(t, 127, s.XP(s.author), "already reached")
		assert.Equal(t, "NOT_FOUND", s.Owner.Code("UpdateQuest", edit(badge, vars{"xp": 1})))
		s.Owner.Call("UpdateBadge", edit(badge, vars{"enabled": false}))
		s.Owner.Call("UpdateQuest", edit(quest, vars{"target": 1}))
		assert.Equal(t, 7, s.XP(s.reader), "once a period")
		assert.Equal(t, []string{"duo"}, texts(s.profile(s.author), "badges.#.badge.key"))
		assert.Empty(t, s.reader.Call("Badges", nil).Array())
	})
}

func TestAutomaticLevelsAndGradeRoles(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		wanted := func() gjson.Result { return s.Bot.Call("BotRoles", vars{"discordID": s.author.ID}).Get("botRoles") }
		s.Owner.Call("SetSetting", vars{"key": "AUTO_LEVEL_UP", "value": 1})
		s.reader.Call("SetPreferences", vars{"input": vars{"autoLevelUp": false}})
		s.adjust(s.reader, 1900)
		s.adjust(s.author, 1900)
		assert.Zero(t, s.profile(s.reader).Get("level").Int())
		if told := s.noticesTo(s.author); assert.Len(t, told, 1) {
			assert.Equal(t, `["XP_ADJUSTED",10,"Niveau 10"]`, told[0].Get("[kind,earnings.level,earnings.grade]").Raw)
		}
		s.adjust(s.author, -5000)
		assert.Equal(t, `[10,-5000,-3100]`, s.profile(s.author).Get("[level,xpBalance,seasonXP]").Raw)

		s.Bot.Call("LinkBotRole", vars{"key": "grade:10", "roleID": "10"})
		assert.Equal(t, "CONFLICT", s.Bot.Code("LinkBotRole", vars{"key": "grade:10", "roleID": "11"}))
		s.Bot.Call("RemoveMember", vars{"discordID": s.author.ID})
		s.SetRoles(s.author, "MEMBER")
		assert.Len(t, s.drain("SYNC_BOT_ROLES"), 1, "they came back without it")

		s.Bot.Call("SyncRoles", vars{"roles": []vars{{"roleID": "10", "name": "Niveau 10", "administrator": false}}})
		assert.Equal(t, "10", wanted().Get("wanted.0.roleID").Str)
		s.Bot.Call("SyncRoles", vars{"roles": []vars{}})
		assert.Nil(t, wanted().Get("wanted.0.roleID").Value())
		assert.Len(t, s.drain("SYNC_BOT_ROLES"), 1, "it was deleted in Discord")
	})
}

func TestLeaderboardPagesAndLeavingIt(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.adjust(s.author, 30)
		s.adjust(s.reader, 30)
		s.adjust(s.moderator, -5)
		first := s.reader.Call("Leaderboard", vars{"first": 2})
		assert.Equal(t, []string{s.author.ID, s.reader.ID}, column(first, "member.discordID"))
		assert.Equal(t, `[[3,-5]]`, s.reader.Call("Leaderboard", vars{"after": first.Get("pageInfo.endCursor").Str}).Get("edges.#.node.[position,xp]").Raw)
		assert.Equal(t, "season", s.reader.Try("Leaderboard", vars{"season": "2027-Q5"}).Refusal().Field)

		s.author.Call("SetPreferences", vars{"input": vars{"hideFromLeaderboard": true}})
		assert.Equal(t, []string{s.reader.ID, s.moderator.ID}, column(s.reader.Call("Leaderboard", vars{"season": "all"}), "member.discordID"))
		assert.Equal(t, `[null,30]`, s.profile(s.author).Get("[position,seasonXP]").Raw)
		assert.EqualValues(t, 1, s.profile(s.reader).Get("position").Int())
	})
}

func TestSuggestions(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		var last string
		for range 5 {
			last = s.author.Call("Suggest", vars{"text": "Un mode sombre"}).Get("id").Str
		}
		assert.Equal(t, "CONFLICT", s.author.Code("Suggest", vars{"text": "Encore"}))
		assert.Empty(t, column(s.reader.Call("Suggestions", nil), "id"))

		s.Owner.Call("DecideSuggestion", vars{"id": last, "approve": false, "reason": "Déjà prévu"})
		assert.Equal(t, "CONFLICT", s.Owner.Code("DecideSuggestion", vars{"id": last, "approve": true}))
		assert.Equal(t, `["SUGGESTION_REJECTED","Déjà prévu","Un mode sombre"]`, s.noticesTo(s.author)[0].Get("[kind,reason,excerpt]").Raw)
		own := s.Owner.Call("Suggest", vars{"text": "La mienne"}).Get("id").Str
		assert.Equal(t, "FORBIDDEN", s.Owner.Code("DecideSuggestion", vars{"id": own, "approve": true}))
	})
}

func TestARepeatedMessageWritesNothing(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		report := func(at time.Time) stack.Response {
			return s.Bot.Try("RecordActivity", vars{"discordIDs": []string{s.author.ID, "404"}, "at": at})
		}
		assert.Equal(t, "2027-01-11T23:00:00Z", report(s.clock.Now()).Value().Str)
		before := s.server.Dump()
		report(s.clock.Now().Add(time.Hour))
		assert.Equal(t, "at", report(s.clock.Now().Add(-49*time.Hour)).Refusal().Field)
		assert.Equal(t, before, s.server.Dump())
	})
}

func TestVerifyFindsAndRepairsEachKindOfTotal(t *testing.T) {
	onBothWithGoals(t, func(t *testing.T, s *scene) {
		verify := func(repair bool) string {
			differences, err := s.server.Domain.Verify(t.Context(), repair)
			require.NoError(t, err)
			return fmt.Sprint(differences)
		}
		shared := s.Share(s.author, nil)
		s.reader.Call("Vote", ballot(shared, "USEFUL"))
		s.author.Call("LevelUp", nil)
		s.reportedBy(shared, "spam", s.reader)
		s.Owner.Call("UpdateCommunity", vars{"input": vars{"timeZone": "Pacific/Honolulu"}}) // there, it is still Sunday
		require.Equal(t, "[]", verify(false))
		standing := func() string {
			return s.profile(s.author).Raw + s.author.Call("Progress", vars{"discordID": s.author.ID}).Raw
		}
		sound := standing()

		for damage, finding := range map[string]string{
			"UPDATE members SET xp = xp + 1":                                  "the XP of member " + s.author.ID + " is 211, and should be 210",
			"UPDATE members SET level = 0, invested_xp = 0":                   "the invested XP of member",
			"UPDATE resources SET useful_count = 9":                           "the useful count of resource",
			"UPDATE tags SET resource_count = 0":                              "the resource count of tag",
			"UPDATE moderation_cases SET report_count = 0":                    "the report count of case 1",
			"DELETE FROM standings":                                           "on the board 2027-Q1 is 0, and should be 210",
			"UPDATE standings SET score = 0":                                  "the tie-break of member",
			"DELETE FROM counters WHERE measure = 'BEST_RESOURCE'":            "BEST_RESOURCE in life",
			"UPDATE counters SET period = '1999-01' WHERE period = '2027-01'": "SHARES in 1999-01",
		} {
			_, err := s.server.Domain.Store.Operator().ExecContext(t.Context(), damage)
			require.NoError(t, err)
			assert.Contains(t, verify(false), finding)
			assert.Contains(t, verify(true), finding, "looking repairs nothing")
			assert.Equal(t, "[]", verify(false), damage)
			assert.Equal(t, sound, standing(), damage)
		}
	})
}
