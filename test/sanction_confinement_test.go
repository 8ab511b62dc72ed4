package test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// assertJailed checks that a person holds the jail role and the others given, and sees only the jail.
func (p *precinct) assertJailed(person *discordsim.Person, otherRoles ...string) {
	p.t.Helper()
	_, jailRole, jail := p.confinement()
	assert.ElementsMatch(p.t, append(otherRoles, jailRole), p.rolesOf(person))
	assert.Equal(p.t, []string{jail}, p.where(person, discordsim.ViewChannel), "the outbox holds %+v", p.actions())
}

// reserve makes a channel that only the bot and one role or member can use.
func (w *world) reserve(name string, guest discordsim.Overwrite) string {
	guest.Allow |= discordsim.ViewChannel | discordsim.SendMessages
	return w.guild.CreateChannel(discordsim.Channel{Name: name, Overwrites: []discordsim.Overwrite{
		{ID: w.guild.ID, Deny: discordsim.ViewChannel}, guest,
		{ID: w.sim.BotID(), Type: discordsim.MemberOverwrite, Allow: discordsim.ViewChannel},
	}}).ID
}

func TestAJailedMemberWhoReturnsIsJailedAgainWithNoGrade(t *testing.T) {
	p := newPrecinct(t)
	p.do(p.as(p.owner), `mutation { setSetting(key: LEVEL_COST, value: 100) { key } }`, nil, nil)
	p.adjust(p.ada, costOfLevels(0, 10))
	must(api.LevelUp(p.ctx, p.as(p.ada), true))(t)
	grade := p.onlyHonour(p.ada)
	p.give("jail", p.ada)
	p.assertJailed(p.ada)

	p.comeBack(p.ada, time.Hour)
	p.assertJailed(p.ada)

	p.stopBot()
	require.NoError(t, p.ada.Leave(p.guild))
	p.clock.Advance(time.Hour)
	require.NoError(t, p.ada.Join(p.guild))
	p.startBot()
	p.quiet()
	p.assertJailed(p.ada)
	assert.Equal(t, 2, strings.Count(p.logged(), "Sanction réappliquée"))

	p.release("JAIL", p.ada)
	assert.ElementsMatch(t, []string{p.memberRole, grade.ID}, p.rolesOf(p.ada))
}

func TestTheBanRoleRunsItsWeekWhetherOrNotTheMemberStays(t *testing.T) {
	p := newPrecinct(t)
	for _, person := range []*discordsim.Person{p.ada, p.bob} {
		p.give("ban", person)
		assert.True(t, p.timedOut(person))
		p.give("ban", person)
		assert.False(t, p.timedOut(person), "the second step lifts the first")
	}
	require.NoError(t, p.bob.Leave(p.guild))
	p.comeBack(p.ada, 2*aDay)
	p.pass(5*aDay - time.Minute)
	assert.Empty(t, p.where(p.ada, speech))
	p.pass(time.Minute)
	assert.Contains(t, p.where(p.ada, speech), p.general)

	p.pass(aDay)
	require.NoError(t, p.bob.Join(p.guild))
	p.drainEvents()
	assert.Empty(t, p.rolesOf(p.bob))
	assert.Contains(t, p.where(p.bob, speech), p.general)
}

func TestAJailedBoosterKeepsThatRoleAloneAndGetsTheOthersBack(t *testing.T) {
	p := newPrecinct(t)
	booster, doomed := p.guild.CreateRole("Booster", 0).ID, p.guild.CreateRole("Atelier", 0).ID
	require.NoError(t, p.guild.EditRole(booster, func(role *discordsim.Role) { role.Managed = true }))
	cleo := p.join("cleo", p.memberRole, booster, doomed)
	lounge := p.reserve("lounge", discordsim.Overwrite{ID: booster})
	desk := p.reserve("desk", discordsim.Overwrite{ID: cleo.ID, Type: discordsim.MemberOverwrite, Deny: discordsim.AttachFiles})
	before := p.ownOverwrites(cleo)

	p.give("jail", cleo)
	p.assertJailed(cleo, booster)
	assert.Len(t, p.sim.Requests("PATCH /guilds/*/members/*", "* /guilds/*/members/*/roles/*"), 1, "the roles change at once")
	_, _, jail := p.confinement()
	assert.Equal(t, []string{jail}, p.where(cleo, discordsim.SendMessages))
	assert.Contains(t, p.where(p.mona.person, discordsim.SendMessages), jail)
	assert.NotContains(t, p.where(p.bob, discordsim.ViewChannel), jail)

	p.give("jail", cleo)
	require.NoError(t, p.guild.GiveRole(cleo.ID, doomed))
	p.drainEvents()
	p.assertJailed(cleo, booster)

	require.NoError(t, p.guild.DeleteRole(doomed))
	p.release("JAIL", cleo)
	assert.ElementsMatch(t, []string{p.memberRole, booster}, p.rolesOf(cleo))
	assert.Equal(t, before, p.ownOverwrites(cleo))
	assert.ElementsMatch(t, []string{p.general, p.forum, p.log, lounge, desk}, p.where(cleo, discordsim.ViewChannel))
}

func TestTheBanRoleHoldsAgainstAllowsAndInLaterChannels(t *testing.T) {
	p := newPrecinct(t)
	p.reserve("club", discordsim.Overwrite{ID: p.memberRole, Allow: discordsim.AddReactions})
	readable := p.where(p.ada, discordsim.ViewChannel)
	p.give("mute", p.ada)
	assert.Empty(t, p.where(p.ada, speech))
	assert.Equal(t, readable, p.where(p.ada, discordsim.ViewChannel))

	banRole, _, _ := p.confinement()
	p.guild.CreateChannel(discordsim.Channel{Type: discordsim.VoiceChannel, Name: "Vocal"})
	p.addCategory(api.CreateCategoryInput{Name: "Data"})
	require.NoError(t, p.guild.SetOverwrite(p.log, discordsim.Overwrite{ID: banRole, Allow: discordsim.SendMessages}))
	require.NoError(t, p.guild.SetOverwrite(p.general, discordsim.Overwrite{ID: p.memberRole, Allow: speech}))
	p.drainEvents()
	assert.Empty(t, p.where(p.ada, speech))
	assert.Equal(t, p.where(p.bob, discordsim.ViewChannel), p.where(p.bob, speech))

	writes := func() int {
		return len(p.sim.Requests("* /channels/*/permissions/*", "PATCH /guilds/*/members/*", "* /guilds/*/members/*/roles/*"))
	}
	p.quiet()
	settled := writes()
	p.stopBot()
	p.startBot()
	p.quiet()
	assert.Equal(t, settled, writes(), "nothing is written when nothing differs, by the forums either")

	p.release("BAN_ROLE", p.ada)
	assert.Empty(t, p.ownOverwrites(p.ada))
	assert.Equal(t, p.where(p.bob, speech), p.where(p.ada, speech))
}

func TestTheJailAndTheRolesComeBackWhenDeleted(t *testing.T) {
	p := newPrecinct(t)
	p.give("jail", p.ada)
	p.give("mute", p.bob)
	banRole, jailRole, jail := p.confinement()
	require.NoError(t, p.owner.DeleteChannel(jail))
	p.drainEvents()
	p.assertJailed(p.ada)

	require.NoError(t, p.guild.DeleteRole(banRole))
	require.NoError(t, p.guild.DeleteRole(jailRole))
	p.guild.CreateText("later")
	p.drainEvents()
	p.quiet()
	p.assertJailed(p.ada)
	assert.Empty(t, p.where(p.bob, speech))
	p.release("JAIL", p.ada)
	assert.Equal(t, []string{p.memberRole}, p.rolesOf(p.ada))
}

func TestALostReplyMakesNoSecondJail(t *testing.T) {
	p := newPrecinct(t)
	channels := len(p.guild.Channels())
	p.sim.Inject("POST /guilds/*/channels", 1, discordsim.LostReply())
	p.ask("jail", p.ada)
	p.eventually(func() bool {
		return slices.ContainsFunc(p.actions(), func(a action) bool { return a.Error != "" })
	})
	p.pass(time.Minute)
	p.assertJailed(p.ada)
	assert.Len(t, p.guild.Channels(), channels+1)
}

func TestAChannelOutOfTheBotsReachIsNamedToStaff(t *testing.T) {
	p := newPrecinct(t)
	club := p.reserve("club", discordsim.Overwrite{ID: p.memberRole})
	readOnly := discordsim.Overwrite{ID: p.sim.BotID(), Type: discordsim.MemberOverwrite, Allow: discordsim.ViewChannel, Deny: discordsim.ManageRoles}
	require.NoError(t, p.guild.SetOverwrite(club, readOnly))
	id := p.give("mute", p.ada)
	assert.Equal(t, "APPLIED", p.record(id).State)
	assert.Equal(t, []string{club}, p.where(p.ada, speech))
	failed := p.givenUp()
	require.NotEmpty(t, failed)
	assert.Contains(t, failed[0].Error, "dans #club.")

	require.NoError(t, p.guild.SetOverwrite(club, discordsim.Overwrite{ID: p.sim.BotID(), Type: discordsim.MemberOverwrite, Allow: discordsim.ViewChannel}))
	p.drainEvents()
	assert.Empty(t, p.where(p.ada, speech))
	assert.Empty(t, p.givenUp())
}
