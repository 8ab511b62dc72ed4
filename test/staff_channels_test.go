package test

import (
	"encoding/json"
	"strconv"
	"testing"

	"github.com/Khan/genqlient/graphql"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/ent/core"
)

// audience is what the server says of a channel.
type audience struct {
	ChannelID, Name      string
	Hidden, AllowedAsLog bool
	ReadableByMembers    *bool
}

func (l *library) audience(channel string) audience {
	l.t.Helper()
	l.drainEvents()
	var data struct{ Channels []audience }
	l.do(l.as(l.owner), `{ channels { channelID name hidden allowedAsLog readableByMembers } }`, nil, &data)
	for _, listed := range data.Channels {
		if listed.ChannelID == channel {
			return listed
		}
	}
	l.t.Fatalf("no channel %s", channel)
	return audience{}
}

func TestTheServerKnowsWhoReadsEachChannel(t *testing.T) {
	inBothWorlds(t, func(t *testing.T, w *world) {
		l := w.withLibrary()
		teachers := l.guild.CreateRole("Formateurs", 0).ID
		room := l.reserve("salle", discordsim.Overwrite{ID: teachers})
		assert.Equal(t, new(true), l.audience(l.general).ReadableByMembers)
		assert.Equal(t, new(true), l.audience(room).ReadableByMembers)

		must(api.MapRole(l.ctx, l.as(l.owner), teachers, api.RankModerator))(t)
		assert.Equal(t, new(false), l.audience(room).ReadableByMembers)
		require.NoError(t, l.guild.SetOverwrite(room, discordsim.Overwrite{ID: l.ada.ID, Type: discordsim.MemberOverwrite, Allow: discordsim.ViewChannel}))
		assert.Equal(t, new(true), l.audience(room).ReadableByMembers)

		require.NoError(t, l.guild.EditRole(l.guild.ID, func(role *discordsim.Role) { role.Permissions &^= discordsim.ViewChannel }))
		assert.Equal(t, new(false), l.audience(l.general).ReadableByMembers)

		reveal := l.hide(room)
		assert.Equal(t, audience{ChannelID: room, Name: "salle", Hidden: true, AllowedAsLog: true}, l.audience(room))
		reveal()
		assert.False(t, l.audience(room).Hidden)

		l.guild.InviteBot(discordsim.BotPermissions &^ discordsim.ViewChannel)
		assert.True(t, l.audience(l.general).Hidden, "Discord sends no event for the channel")
		l.guild.InviteBot(discordsim.BotPermissions)
		assert.False(t, l.audience(l.general).Hidden)
	})
}

func TestSetupWarnsBeforeSavingAChannelThatMembersRead(t *testing.T) {
	l := newLibrary(t)
	owner := l.at(l.owner)
	stored := func() api.ServedCommunity { return must(api.OutboxCommunity(l.ctx, l.api))(t).Community }
	panel := owner.run("setup", nil)
	public := l.guild.CreateText("discussion").ID
	for _, menu := range []string{"setup/log", "setup/alerts"} {
		warning := owner.pick(panel.Message, menu, public)
		assert.Contains(t, warning.text, "hors de l’équipe peuvent lire <#"+public+">")
		panel = owner.click(warning.Message, "Choisir un autre salon")
	}
	assert.Nil(t, stored().LogChannelID)
	assert.Nil(t, stored().AlertChannelID)

	for _, menu := range []string{"setup/log", "setup/alerts"} {
		panel = owner.click(owner.pick(panel.Message, menu, public).Message, "L’utiliser quand même")
	}
	assert.Contains(t, panel.text, "❌ Les membres peuvent lire <#"+public+">")
	assert.Equal(t, &public, stored().LogChannelID)
	assert.Equal(t, &public, stored().AlertChannelID)
}

func TestAVillageKeepsTheLogOutOfItsHousesAndOpenSpaces(t *testing.T) {
	h := newHamlet(t)
	tavern, house, chancellery := h.space("CENTRE", "ROOM"), h.openHouse(h.ada), h.space("SQUARE", "CHANCELLERY")
	try := func(operation string, variables values) api.Code {
		return api.CodeOf(h.as(h.owner).MakeRequest(h.ctx, &graphql.Request{Query: operation, Variables: variables}, &graphql.Response{Data: new(json.RawMessage)}))
	}
	choose := func(field, channel string) api.Code {
		return try(`mutation($input: UpdateCommunityInput!) { updateCommunity(input: $input) { id } }`, values{"input": values{field: channel}})
	}
	for _, field := range []string{"logChannelID", "alertChannelID"} {
		assert.Equal(t, api.CodeConflict, choose(field, tavern.ChannelID))
		assert.Equal(t, api.CodeConflict, choose(field, house.ChannelID))
		assert.Empty(t, choose(field, chancellery.ChannelID))
	}
	assert.False(t, h.audience(house.ChannelID).AllowedAsLog)
	owner := h.at(h.owner)
	assert.Contains(t, owner.pick(owner.run("setup", nil).Message, "setup/log", tavern.ChannelID).text, "une maison ou une salle du village")
	assert.Equal(t, api.CodeConflict, try(`mutation($id: ID!) { updateSpace(id: $id, input: {readRank: MEMBER}) { id } }`, values{"id": chancellery.ID}))

	require.Empty(t, try(`mutation { closeVillage { id } }`, nil))
	require.Empty(t, choose("logChannelID", tavern.ChannelID))
	assert.Equal(t, api.CodeConflict, try(`mutation { setUpVillage { contact } }`, nil))
}

func TestAStoredLogInAnOpenSpaceMovesToTheChancellery(t *testing.T) {
	h := newHamlet(t)
	tavern, chancellery := h.space("CENTRE", "ROOM").ChannelID, h.space("SQUARE", "CHANCELLERY").ChannelID
	h.stopBot()
	id := core.Snowflake(must(strconv.ParseInt(tavern, 10, 64))(t))
	require.NoError(t, h.server.Domain.Store.Operator().Community.Update().SetLogChannelID(id).SetAlertChannelID(id).Exec(h.ctx))
	h.ask("mute", h.ada)

	h.startBot()
	h.quiet()
	assert.Empty(t, h.sim.Messages(tavern))
	h.log = chancellery
	h.says(h.logged(), "Propos", "Des membres pouvaient lire ce salon")
}
