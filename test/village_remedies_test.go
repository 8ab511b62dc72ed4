package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

func TestVillageSummonsIsWithdrawnForAGraverOne(t *testing.T) {
	h := newHamlet(t)
	bob, fraud := values{"member": h.bob.ID}, values{"member": h.bob.ID, "article": "6", "facts": "Fausse cagnotte", "ground": "FRAUD"}
	h.give("expel", h.bob)
	h.says(h.mona.run("hearing summon", fraud).text, "clos-la sans sanction")
	id := must(api.ListHearings(h.ctx, h.api, nil, nil, 1, nil))(t).Hearings.Edges[0].Node.Id
	assert.Equal(t, api.CodeConflict, h.rule(id, api.SanctionKindLimitation, h.space("CENTRE", "ROOM").ID), "no sanction before they are heard")

	h.says(h.mona.submit(h.mona.form("hearing decide", bob), values{"kind": "NONE", "reason": "Autre grief"}).text, "Audience close")
	h.says(h.notices(h.bob), "Aucune sanction", "Autre grief")
	h.says(h.mona.run("hearing summon", fraud).text, "Bannissement du village")
}

func TestVillageSilenceCountsOnlyOnceTheMemberIsTold(t *testing.T) {
	h := newHamlet(t)
	var id string
	stage := func() api.HearingStage {
		return must(api.ListHearings(h.ctx, h.api, nil, nil, 1, nil))(t).Hearings.Edges[0].Node.Stage
	}
	for _, step := range []struct {
		notify         func()
		waiting, after api.HearingStage
	}{
		{func() {
			id = must(api.Summon(h.ctx, h.as(h.owner), api.SummonInput{DiscordID: h.bob.ID, Article: 1, Ground: api.GroundFraud, Facts: "Des faits"}))(t).Summon.Id
		}, api.HearingStageSummoned, api.HearingStageDeliberating},
		{func() { require.Empty(t, h.rule(id, api.SanctionKindBanishment)) }, api.HearingStageDecided, api.HearingStageAwaitingOwner},
	} {
		h.order(api.BotActionStop)
		step.notify()
		h.clock.Advance(8 * aDay)
		require.NoError(t, h.server.Domain.Sanctions.AdvanceHearings(h.ctx))
		h.clock.Advance(6 * aDay)
		h.order(api.BotActionStart)
		h.wait(6 * aDay)
		assert.Equal(t, step.waiting, stage())
		h.wait(aDay)
		assert.Equal(t, step.after, stage())
	}
}

func TestVillageSanctionsAreLiftedByCommand(t *testing.T) {
	h := newHamlet(t)
	owner, room := h.at(h.owner), h.space("CENTRE", "ROOM")
	lift := func(by seat, kind string) string {
		defer h.quiet()
		return by.run("hearing lift", values{"member": h.bob.ID, "kind": kind, "reason": "Clémence"}).text
	}
	h.says(lift(h.mona, "LIMITATION"), "aucune sanction de ce type")
	for range 3 {
		h.ruling(h.bob, "ORDINARY", values{"kind": "LIMITATION", "spaceIDs": []string{room.ID}})
	}
	h.ruling(h.bob, "ORDINARY", values{"kind": "INTERDICTION"})
	h.says(lift(h.at(h.ada), "INTERDICTION"), "⚠️")
	assert.Equal(t, "NONE", h.access(h.bob, room))
	h.says(lift(h.mona, "INTERDICTION"), "L’interdiction de "+mention(h.bob)+" est levée")
	assert.Equal(t, "READ", h.access(h.bob, room), "the limitations still run")
	h.says(lift(h.mona, "LIMITATION"), "est levée")
	assert.Equal(t, "WRITE", h.access(h.bob, room))
	h.says(h.notices(h.bob), "Cette sanction est levée", "Clémence")

	h.ruling(h.bob, "FRAUD", values{"kind": "BANISHMENT"})
	h.says(owner.run("sanction unban", values{"member": h.bob.ID}).text, "/audience lever")
	h.says(lift(h.at(h.adam), "BANISHMENT"), "⚠️")
	assert.True(t, h.isBanned(h.bob))
	h.says(lift(owner, "BANISHMENT"), "est levé")
	assert.False(t, h.isBanned(h.bob))
}

func TestVillageAcceptedAppealGivesARankBack(t *testing.T) {
	h := newHamlet(t)
	h.ruling(h.adam, "ORDINARY", values{"kind": "DEMOTION", "rank": "NEWCOMER"})
	var given struct {
		Sanctions struct {
			Edges []struct{ Node sanctionRecord }
		}
	}
	h.do(h.api, `{ sanctions { edges { node { id } } } }`, nil, &given)
	demotion := given.Sanctions.Edges[0].Node.ID
	h.do(h.as(h.adam), `mutation($id: ID!) { appealSanction(id: $id, text: "Injuste") { id } }`, values{"id": demotion}, nil)

	queue := h.mona.run("appeals", nil)
	h.says(queue.text, "Avant cette rétrogradation")
	assert.Empty(t, queue.Buttons())
	waiting := must(api.ListAppeals(h.ctx, h.api, false, 1, 0))(t).Appeals.Edges[0].Node.Id
	_, err := api.DecideAppeal(h.ctx, h.as(h.mona.person), waiting, true, nil)
	assert.Equal(t, api.CodeForbidden, api.CodeOf(err))
	assert.Equal(t, api.RankNewcomer, h.member(h.adam).Rank)

	owner := h.at(h.owner)
	h.says(owner.decide(owner.run("appeals", nil), "Accepter", nil).text, "est accepté")
	h.quiet()
	assert.Equal(t, api.RankAdmin, h.member(h.adam).Rank)
	assert.Contains(t, h.rolesOf(h.adam), h.adminRole)
	assert.Equal(t, "LIFTED", h.record(demotion).State)
	assert.Empty(t, h.givenUp())
}

func TestVillageRefusesWhatDiscordWouldNotEnforce(t *testing.T) {
	h := newHamlet(t)
	room, root := h.space("CENTRE", "ROOM"), h.join("root", h.guild.CreateRole("Racine", discordsim.Administrator).ID)
	require.NoError(t, h.guild.RaiseRole(h.moderatorRole))
	h.quiet()

	id := h.heard(h.mona.person, api.GroundOrdinary)
	assert.Equal(t, api.CodeForbidden, h.rule(id, api.SanctionKindDemotion), "her role is above the bot’s")
	assert.Empty(t, h.rule(id, api.SanctionKindLimitation, room.ID), "which an overwrite doesn’t mind")

	id = h.heard(root, api.GroundOrdinary)
	assert.Equal(t, api.CodeForbidden, h.rule(id, api.SanctionKindLimitation, room.ID), "no overwrite binds an Administrator")
	assert.Empty(t, h.rule(id, api.SanctionKindDemotion))
}

func TestVillageRetriesNoPermanentStep(t *testing.T) {
	p := newPrecinct(t)
	p.quiet()
	p.stopBot()
	p.guild.InviteBot(discordsim.BotPermissions &^ discordsim.BanMembers)
	id := p.ask("expel", p.bob)
	p.startBot()
	p.quiet()
	require.Equal(t, "FAILED", p.record(id).State)

	p.guild.InviteBot(discordsim.BotPermissions)
	p.withVillage()
	_, err := api.RetrySanction(p.ctx, p.as(p.owner), id)
	assert.Equal(t, api.CodeConflict, api.CodeOf(err))
}
