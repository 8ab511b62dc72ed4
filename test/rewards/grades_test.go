package rewards

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/test/stack"
)

// invested is what it costs to reach a level from level 0.
func invested(level int) (xp int) {
	for from := range level {
		xp += 100 + 20*from
	}
	return xp
}

// linkRole reports that the bot has made one of its roles, and returns that role's id.
func (s *scene) linkRole(key string) string {
	return s.Bot.Call(fmt.Sprintf(`mutation { linkBotRole(key: %q, roleID: %q) { roleID } }`, key, stack.Snowflake()), nil).Get("roleID").Str
}

func (s *scene) assertRoles(member stack.Client, wantedKeys []string, unwantedIDs ...string) {
	s.t.Helper()
	plan := s.Bot.Call(fmt.Sprintf(`{ member(discordID: %q) { botRoles { wanted { key } unwantedIDs } } }`, member.ID), nil)
	assert.ElementsMatch(s.t, wantedKeys, texts(plan, "botRoles.wanted.#.key"))
	assert.ElementsMatch(s.t, unwantedIDs, texts(plan, "botRoles.unwantedIDs"))
}

// resynced drains the outbox, and returns the members whose roles the bot was asked to bring up to date.
func (s *scene) resynced() (members []string) {
	for _, action := range s.drain() {
		if member := action.Get("member.discordID").Str; action.Get("kind").Str == "SYNC_BOT_ROLES" && !slices.Contains(members, member) {
			members = append(members, member)
		}
	}
	return members
}

func TestAJumpFromLevelThreeToTwentyFourGivesOneGrade(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.adjust(s.other, invested(10))
		s.levelUp(s.other, 10)
		tenth := s.linkRole("grade:10")
		s.adjust(s.hero, invested(24))
		s.levelUp(s.hero, 3)
		s.assertRoles(s.hero, nil, tenth)
		s.drain()

		risen := s.hero.Call(`mutation { levelUp(all: true) { level xp seasonXP xpBalance nextLevelCost grade { key } } }`, nil)
		assert.JSONEq(t, `{"level": 24, "xp": 8620, "seasonXP": 8620, "xpBalance": 700, "nextLevelCost": 580, "grade": {"key": "grade:20"}}`,
			risen.Raw, "7,920 invested, then SimplonChampion and the weekly XP quest")
		s.assertRoles(s.hero, []string{"grade:20"}, tenth)
		assert.Equal(t, []string{s.hero.ID}, s.resynced())
		assert.NotEqual(t, s.read(s.other, "grade { color }").Raw, s.read(s.hero, "grade { color }").Raw)
	})
}

func TestAdminsSetHowFarApartGradesAre(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		gradeAfter := func(levels int) string {
			s.levelUp(s.hero, levels)
			return s.read(s.hero, "grade { key }").Get("grade.key").Str
		}
		s.adjust(s.hero, invested(12))
		s.Owner.Call("SetSetting", vars{"key": "GRADE_LEVELS", "value": 4})
		assert.Empty(t, gradeAfter(3))
		assert.Equal(t, "grade:4", gradeAfter(4))
		s.Owner.Call("SetSetting", vars{"key": "GRADE_LEVELS", "value": 6})
		assert.Equal(t, "grade:4", gradeAfter(4), "kept until the next one")
		assert.Equal(t, "grade:12", gradeAfter(1))
	})
}
