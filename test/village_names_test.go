package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

func (h *hamlet) renameChannel(of villageSpace, name string) {
	h.t.Helper()
	require.NoError(h.t, h.guild.EditChannel(of.ChannelID, func(c *discordsim.Channel) { c.Name = name }))
	h.quiet()
}

func TestVillageSpacesGoByTheNamesOfTheirChannels(t *testing.T) {
	p := newPrecinct(t)
	bar, course := p.guild.CreateText("le-bar").ID, p.guild.CreateText("cours-de-go").ID
	p.quiet()
	h := p.withVillage(values{"key": "tavern", "channelID": bar})
	tavern := h.space("SQUARE", "ROOM")
	assert.Equal(t, "le-bar", tavern.Name)
	var added struct{ CreateSpace villageSpace }
	h.do(h.as(h.owner), `mutation($id: Snowflake) { createSpace(input: {name: "Atelier", district: CENTRE, channelID: $id}) { name } }`, values{"id": course}, &added)
	assert.Equal(t, "cours-de-go", added.CreateSpace.Name)

	house := h.openHouse(h.ada)
	assert.Equal(t, "Chez ada", house.Name, "chez-ada is only Discord's spelling of it")
	h.renameChannel(house, "le-grenier")
	h.renameChannel(tavern, "🍺-buvette")
	h.renameChannel(h.space("CENTRE", "DISTRICT"), "Les Cours")
	assert.Equal(t, "Les Cours", h.space("CENTRE", "DISTRICT").Name)
	assert.Contains(t, h.at(h.bob).suggest("house knock", "house", "grenier"), "le-grenier · ada")

	h.convict(h.bob, h.heard(h.bob, api.GroundOrdinary), api.SanctionKindLimitation, tavern.ID)
	h.says(h.notices(h.bob), "🍺-buvette")
	assert.NotContains(t, h.notices(h.bob), "taverne")

	h.stopBot()
	require.NoError(t, h.guild.EditChannel(bar, func(c *discordsim.Channel) { c.Name = "comptoir" }))
	h.startBot()
	assert.Equal(t, "comptoir", h.space("SQUARE", "ROOM").Name, "renamed while the bot was away")
}
