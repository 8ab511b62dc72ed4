package test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/Khan/genqlient/graphql"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

func TestTheNoticeComesBeforeTheBanAndNeverHoldsItUp(t *testing.T) {
	p := newPrecinct(t)
	told := p.give("expel", p.ada)
	notice, ban := "POST /channels/"+p.ada.DMChannelID()+"/messages", "PUT /guilds/*/bans/*"
	requests := p.sim.Requests(notice, ban)
	require.Len(t, requests, 2)
	assert.Equal(t, notice, requests[0].String())
	assert.Equal(t, "mona : Propos déplacés", strings.Join(strings.Fields(requests[1].Reason), " "))
	assert.True(t, p.isBanned(p.ada))
	assert.Equal(t, sanctionRecord{ID: told, State: "APPLIED", Notice: "DELIVERED", Counts: true}, p.record(told))

	p.bob.CloseDMs()
	untold := p.give("expel", p.bob)
	assert.True(t, p.isBanned(p.bob))
	assert.Equal(t, sanctionRecord{ID: untold, State: "APPLIED", Notice: "UNDELIVERED", Counts: true}, p.record(untold))
	assert.Contains(t, p.logged(), "n’accepte pas les messages privés")
}

func TestASanctionThatEndsWhileAllIsDownIsLiftedOnce(t *testing.T) {
	p := newPrecinct(t)
	id := p.give("mute", p.ada)
	require.Empty(t, p.where(p.ada, speech))
	require.NoError(t, p.guild.TakeRole(p.mona.person.ID, p.moderatorRole))
	require.NoError(t, p.mona.person.Leave(p.guild))
	p.drainEvents()
	notices := len(p.ada.DMs())

	for range 2 {
		p.stopBot()
		p.server.Stop()
		p.clock.Advance(8 * aDay)
		p.server.Start()
		p.startBot()
		p.eventually(func() bool { return p.record(id).State == "EXPIRED" })
		p.quiet()
	}
	assert.Equal(t, []string{p.memberRole}, p.rolesOf(p.ada))
	assert.Contains(t, p.where(p.ada, speech), p.general)
	assert.Len(t, p.sim.Requests("DELETE /guilds/*/members/*/roles/*"), 1)
	assert.Len(t, p.ada.DMs(), notices+1)
	assert.Equal(t, 1, strings.Count(p.logged(), "Sanction terminée"))
}

func TestAnExpiryNeverLiftsALaterSanction(t *testing.T) {
	p := newPrecinct(t)
	p.addLadder("long", values{"kind": "TIMEOUT", "minutes": 3 * 24 * 60})
	p.addLadder("forever", values{"kind": "BAN_ROLE"})
	p.addLadder("suspend", values{"kind": "BAN", "minutes": 60})
	cleo := p.join("cleo")
	earlier := []string{p.give("sanction", p.ada), p.give("mute", p.bob), p.give("suspend", cleo)}
	p.give("long", p.ada)
	p.give("forever", p.bob)
	p.give("expel", cleo)

	p.pass(2 * aDay)
	assert.True(t, p.timedOut(p.ada))
	p.pass(6 * aDay)
	for _, id := range earlier {
		assert.Equal(t, "EXPIRED", p.record(id).State)
	}
	assert.False(t, p.timedOut(p.ada))
	assert.Empty(t, p.where(p.bob, speech))
	assert.True(t, p.isBanned(cleo))
}

func TestAnExpiryLeavesALongerTimeoutGivenByHand(t *testing.T) {
	p := newPrecinct(t)
	p.give("sanction", p.ada)
	require.NoError(t, p.guild.SetTimeout(p.ada.ID, new(p.clock.Now().Add(5*aDay))))
	p.pass(2 * aDay)
	assert.True(t, p.timedOut(p.ada))
}

func TestARefusedSanctionSaysWhatToFixAndIsRetried(t *testing.T) {
	p := newPrecinct(t)
	vip := p.guild.CreateRole("VIP", 0).ID
	require.NoError(t, p.guild.GiveRole(p.bob.ID, vip))
	retry := func(id string) {
		p.drainEvents()
		p.do(p.as(p.owner), `mutation($id: ID!) { retrySanction(id: $id) { id } }`, values{"id": id}, nil)
		p.quiet()
		assert.Equal(t, "APPLIED", p.record(id).State)
	}
	// With the bot off, the server can't see the change coming.
	refused := func(ladder string, person *discordsim.Person, change func(), advice string) string {
		p.drainEvents()
		p.stopBot()
		change()
		id := p.ask(ladder, person)
		p.startBot()
		p.quiet()
		failed := p.record(id)
		assert.Equal(t, "FAILED", failed.State)
		assert.False(t, failed.Counts)
		assert.Contains(t, failed.Error, advice)
		assert.Contains(t, p.logged(), advice)
		return id
	}

	id := refused("expel", p.ada, func() { p.guild.InviteBot(discordsim.BotPermissions &^ discordsim.BanMembers) }, "Bannir des membres")
	assert.False(t, p.isBanned(p.ada))
	p.guild.InviteBot(discordsim.BotPermissions)
	retry(id)
	assert.True(t, p.isBanned(p.ada))

	id = refused("sanction", p.bob, func() { require.NoError(t, p.guild.RaiseRole(vip)) }, "VIP")
	require.NoError(t, p.guild.DeleteRole(vip))
	retry(id)
	assert.True(t, p.timedOut(p.bob))
}

func TestAnAbsentMemberIsSanctionedAndReleasedByID(t *testing.T) {
	p := newPrecinct(t)
	p.give("expel", p.ada)
	p.release("BAN", p.ada)
	require.NoError(t, p.ada.Join(p.guild))

	p.reserve("desk", discordsim.Overwrite{ID: p.bob.ID, Type: discordsim.MemberOverwrite})
	p.give("jail", p.bob)
	require.NoError(t, p.bob.Leave(p.guild))
	p.drainEvents()
	p.release("JAIL", p.bob)
	require.NoError(t, p.bob.Join(p.guild))
	p.drainEvents()
	assert.Contains(t, p.where(p.bob, speech), p.general)
	assert.Empty(t, p.ownOverwrites(p.bob))

	cleo := p.join("cleo")
	require.NoError(t, cleo.Leave(p.guild))
	id := p.give("sanction", cleo)
	p.pass(time.Hour)
	require.NoError(t, cleo.Join(p.guild))
	p.drainEvents()
	assert.True(t, p.timedOut(cleo))
	assert.Equal(t, "APPLIED", p.record(id).State)
	p.release("TIMEOUT", cleo)
	assert.False(t, p.timedOut(cleo))
}

func TestWhatIsLiftedByHandIsRecorded(t *testing.T) {
	p := newPrecinct(t)
	kept := p.give("expel", p.join("dan"))
	for _, botOn := range []bool{true, false} {
		banned, silenced := p.join("cleo"), p.join("eve")
		ids := []string{p.give("expel", banned), p.give("sanction", silenced)}
		if !botOn {
			p.stopBot()
		}
		require.NoError(t, p.guild.Unban(banned.ID))
		require.NoError(t, p.guild.SetTimeout(silenced.ID, nil))
		if !botOn {
			p.startBot()
		}
		p.drainEvents()
		for _, id := range ids {
			assert.Equal(t, sanctionRecord{ID: id, State: "LIFTED", LiftCause: "DISCORD", Notice: "DELIVERED", Counts: true}, p.record(id), "bot on: %v", botOn)
		}
		assert.False(t, p.isBanned(banned) || p.timedOut(silenced))
	}
	assert.Equal(t, "APPLIED", p.record(kept).State)
}

func TestATimeoutStepIsAtMost28Days(t *testing.T) {
	p := newPrecinct(t)
	const most = 28 * 24 * 60
	tooLong := &graphql.Request{Query: createLadder, Variables: values{"key": "month", "steps": []values{{"kind": "TIMEOUT", "minutes": most + 1}}}}
	err := p.as(p.owner).MakeRequest(p.ctx, tooLong, &graphql.Response{})
	assert.Equal(t, api.CodeInvalid, api.CodeOf(err))
	assert.ErrorContains(t, err, "28")

	p.addLadder("month", values{"kind": "TIMEOUT", "minutes": most})
	id := p.give("month", p.ada)
	p.pass(28*aDay - time.Hour)
	assert.True(t, p.timedOut(p.ada))
	assert.Equal(t, "APPLIED", p.record(id).State)
	assert.False(t, slices.ContainsFunc(p.actions(), func(a action) bool { return a.State == "FAILED" }))
}
