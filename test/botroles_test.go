package test

import (
	"slices"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/test/stack"
)

// coloured returns the guild's roles that have a colour, which only the bot's do.
func (l *library) coloured() []discordsim.Role {
	return slices.DeleteFunc(l.guild.Roles(), func(role discordsim.Role) bool { return role.Color == 0 })
}

// honours returns the bot's roles that a person holds.
func (l *library) honours(person *discordsim.Person) []discordsim.Role {
	member, _ := l.guild.Member(person.ID)
	return slices.DeleteFunc(l.coloured(), func(role discordsim.Role) bool { return !slices.Contains(member.Roles, role.ID) })
}

// onlyHonour waits until a person holds one of the bot's roles, which must be the only one.
func (l *library) onlyHonour(person *discordsim.Person) discordsim.Role {
	l.t.Helper()
	l.eventually(func() bool { return len(l.honours(person)) > 0 })
	l.settle()
	require.Len(l.t, l.honours(person), 1)
	return l.honours(person)[0]
}

// costOfLevels is what it takes to go from one level to another.
func costOfLevels(from, to int) (xp int) {
	for level := from; level < to; level++ {
		xp += 100 + 20*level
	}
	return xp
}

func TestAJumpFromLevel3To24GivesTheLevel20GradeAlone(t *testing.T) {
	l := newGame(t)
	ada, all := l.at(l.ada), values{"all": true}
	l.adjust(l.ada, costOfLevels(0, 3))
	l.says(ada.run("levelup", all).text, "**niveau 3**")
	l.adjust(l.ada, costOfLevels(3, 24))
	l.sim.Inject("POST /guilds/*/roles", 1, discordsim.LostReply())
	jump := ada.run("levelup", all)

	grade, wanted := l.onlyHonour(l.ada), must(api.GetBotRoles(l.ctx, l.api, l.ada.ID))(t).Member.BotRoles.Wanted[0]
	l.says(jump.text, "**niveau 24**", "Grade du niveau 20")
	assert.Equal(t, api.WantedRole{Key: "grade:20", Name: grade.Name, Color: grade.Color, RoleID: &grade.ID}, wanted)
	assert.Zero(t, grade.Permissions)
	assert.Len(t, l.coloured(), 1, "a lost reply makes no second role")

	require.NoError(t, l.guild.DeleteRole(grade.ID))
	assert.Equal(t, grade.Name, l.onlyHonour(l.ada).Name, "a deleted role is made again")

	// Three members reach the next grade while the bot is off, and one of them leaves.
	gone := l.join("cleo", l.memberRole)
	l.stopBot()
	for person, from := range map[*discordsim.Person]int{l.ada: 24, l.bob: 0, gone: 0} {
		l.adjust(person, costOfLevels(from, 30))
		must(api.LevelUp(l.ctx, l.as(person), true))(t)
	}
	require.NoError(t, gone.Leave(l.guild))
	l.startBot()
	next := l.onlyHonour(l.bob)
	assert.Equal(t, next.ID, l.onlyHonour(l.ada).ID)
	assert.NotEqual(t, grade.Color, next.Color)
	assert.Len(t, l.coloured(), 2)
	for _, left := range l.actions() {
		assert.NotEqual(t, "SYNC_BOT_ROLES", left.Kind, left.Error)
	}
}

func TestPodiumRolesLastOneSeason(t *testing.T) {
	clock := clockwork.NewFakeClockAt(time.Date(2027, 3, 31, 21, 0, 0, 0, time.UTC))
	l := newGame(t, stack.WithClock(clock))
	l.adjust(l.ada, 90)
	l.adjust(l.bob, 40)
	l.settle()

	clock.Advance(2 * time.Hour)
	gold, silver := l.onlyHonour(l.ada), l.onlyHonour(l.bob)
	assert.NotEqual(t, gold.ID, silver.ID)
	notices := l.inbox(l.ada)
	l.says(notices[len(notices)-1].text, "🥇 1re place · T1 2027")
	bob := l.at(l.bob)
	l.says(bob.run("profile", nil).text, "🥈 2e place · T1 2027", "Hors classement")
	offered := bob.suggest("leaderboard", "season", "")
	assert.Equal(t, map[string]any{"T2 2027": "2027-Q2", "Depuis toujours": "all", "T1 2027": "2027-Q1"}, offered)
	l.says(bob.run("leaderboard", values{"season": offered["T1 2027"]}).text, "Saison terminée", "🥇 ada · 90 XP\n🥈 **bob · 40 XP**")

	l.adjust(l.bob, 10)
	l.settle()
	clock.Advance(91 * 24 * time.Hour)
	l.eventually(func() bool { return len(l.honours(l.ada)) == 0 })
	assert.Equal(t, gold.ID, l.onlyHonour(l.bob).ID)
	assert.Len(t, l.coloured(), 2)
}
