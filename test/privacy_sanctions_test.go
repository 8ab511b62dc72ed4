package test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// eraseAbsent erases someone who can no longer reach the bot, as the dashboard would.
func (p *precinct) eraseAbsent(person *discordsim.Person) {
	p.t.Helper()
	require.Nil(p.t, must(api.ErasePersonalData(p.ctx, p.as(person), person.ID, false))(p.t).ErasePersonalData.Pending)
	p.quiet()
}

func TestAJailedMemberWhoErasesStaysJailedAndGetsTheirRolesBack(t *testing.T) {
	p := newPrecinct(t)
	p.earnGrade(p.ada)
	p.give("jail", p.ada)
	_, _, jail := p.confinement()
	ada := p.at(p.ada).in(jail)
	_, files := ada.archive()
	assert.Contains(t, string(files["data.json"]), "déplacés")
	p.says(ada.erase(eraseButton).text, erased, "1 sanction en cours", "1 avertissement")
	p.quiet()
	p.assertJailed(p.ada)

	p.release("JAIL", p.ada)
	assert.Equal(t, []string{p.memberRole}, p.rolesOf(p.ada), "the grade doesn't come back")
	assert.Empty(t, p.givenUp())
}

func TestAJailedMemberWhoErasesAndLeavesIsJailedAgain(t *testing.T) {
	p := newPrecinct(t)
	p.give("jail", p.ada)
	_, _, jail := p.confinement()
	p.says(p.at(p.ada).in(jail).erase(eraseButton).text, erased)
	p.comeBack(p.ada, time.Hour)
	p.quiet()
	p.assertJailed(p.ada)

	p.release("JAIL", p.ada)
	assert.Empty(t, p.rolesOf(p.ada), "the roles that were put aside are forgotten once an erased member leaves")
	assert.Contains(t, p.where(p.ada, discordsim.SendMessages), p.general)
	assert.Empty(t, p.givenUp())
}

func TestABanOutlivesAnErasureAndARestartAndCanStillBeLifted(t *testing.T) {
	p := newPrecinct(t)
	id := p.give("expel", p.ada)
	p.eraseAbsent(p.ada)
	p.stopBot()
	p.startBot()
	p.quiet()
	assert.True(t, p.isBanned(p.ada))
	assert.Equal(t, "APPLIED", p.record(id).State)

	listed := p.mona.run("sanction list", values{"ladder": "expel"}).text
	p.says(listed, "Anonyme")
	assert.NotContains(t, listed, "<@")
	assert.Empty(t, p.mona.suggest("sanction unban", "member", ""))

	p.says(p.mona.run("sanction unban", values{"member": p.ada.ID}).text, mention(p.ada))
	p.quiet()
	assert.False(t, p.isBanned(p.ada))
	assert.Equal(t, "LIFTED", p.record(id).State)
	assert.Empty(t, p.givenUp())
}

func TestATimedBanEndsInDiscordAfterAnErasure(t *testing.T) {
	p := newPrecinct(t)
	p.addLadder("week", values{"kind": "BAN", "minutes": 7 * 24 * 60})
	p.give("week", p.ada)
	p.eraseAbsent(p.ada)
	p.pass(7 * aDay)
	assert.False(t, p.isBanned(p.ada))
	assert.NotContains(t, p.logged(), "<@922")
	assert.Empty(t, p.givenUp())
}
