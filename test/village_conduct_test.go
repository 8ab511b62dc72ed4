package test

import (
	"slices"
	"testing"
	"time"

	"github.com/Khan/genqlient/graphql"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// say writes in a space, and waits for what follows.
func (h *hamlet) say(person *discordsim.Person, space villageSpace, text string, files ...discordsim.File) discordsim.Message {
	h.t.Helper()
	message := must(person.Send(space.ChannelID, text, files...))(h.t)
	h.drainEvents()
	return message
}

func (h *hamlet) stands(message discordsim.Message) bool {
	return slices.ContainsFunc(h.sim.Messages(message.ChannelID), func(m discordsim.Message) bool { return m.ID == message.ID })
}

func (h *hamlet) switchOff(key string) {
	h.t.Helper()
	h.do(h.as(h.owner), `mutation($key: SettingKey!, $value: Int) { setSetting(key: $key, value: $value) { key } }`, values{"key": key, "value": 0}, nil)
	h.settle()
}

func TestVillageAdmitsAtTheCodeThenAtTheFiftiethMessage(t *testing.T) {
	h := newHamlet(t)
	room, code := h.space("CENTRE", "ROOM"), h.code()
	require.Equal(t, api.RankVisitor, h.member(h.victor).Rank)
	_, err := h.victor.Send(room.ChannelID, "Bonjour")
	require.ErrorIs(t, err, discordsim.MissingPermissions)

	h.at(h.victor).click(code[len(code)-1], "village/accept")
	h.quiet()
	assert.Equal(t, api.RankNewcomer, h.member(h.victor).Rank)
	require.Len(t, h.rolesOf(h.victor), 1)
	assert.Equal(t, h.rolesOf(h.nina), h.rolesOf(h.victor))

	for range 48 {
		must(h.victor.Send(room.ChannelID, "Bonjour"))(t)
	}
	last := h.say(h.victor, room, "Bonjour")
	require.True(t, h.sim.Redeliver("MESSAGE_CREATE"))
	require.NoError(t, h.victor.Edit(last, "Bonsoir"))
	h.quiet()
	assert.Equal(t, api.RankNewcomer, h.member(h.victor).Rank, "neither a repeat nor an edit counts")
	assert.NotContains(t, h.rolesOf(h.victor), h.memberRole)

	h.say(h.victor, room, "Et de cinquante")
	h.quiet()
	assert.Equal(t, api.RankMember, h.member(h.victor).Rank)
	assert.Contains(t, h.rolesOf(h.victor), h.memberRole)
	assert.Equal(t, "WRITE", h.access(h.victor, h.space("SQUARE", "ROOM")))
}

func TestVillageRemovesContactDetailsAndNothingElse(t *testing.T) {
	h := newHamlet(t)
	room := h.space("CENTRE", "ROOM")
	for _, text := range []string{
		"Passe à la version 1.22.10.4", "Rendez-vous le 06.12.2026, ou le 2026-12-06", "Mon id est 412345678901234567",
		"git clone git@github.com:ada/ruche.git", "git@host:repo", "```\ntel = \"06 12 34 56 78\" # ada@example.org\n```",
	} {
		assert.True(t, h.stands(h.say(h.ada, room, text)), text)
	}
	assert.Empty(t, h.ada.DMs())

	for i, text := range []string{"06 12 34 56 78", "+32 470 12 34 56", "ada@example.org"} {
		assert.False(t, h.stands(h.say(h.ada, room, "Mon contact : "+text)), text)
		require.Len(t, h.ada.DMs(), i+1)
		assert.Contains(t, h.ada.DMs()[i].Text(), text)
	}

	edited := h.say(h.bob, room, "Rien à voir")
	h.clock.Advance(time.Second)
	require.NoError(t, h.bob.Edit(edited, "Appelle le 06 12 34 56 78"))
	h.drainEvents()
	assert.False(t, h.stands(edited))

	assert.True(t, h.stands(h.say(h.ada, h.openHouse(h.ada), "06 12 34 56 78")), "a house is private")
	h.switchOff("CONDUCT_CONTACTS")
	assert.True(t, h.stands(h.say(h.ada, room, "06 12 34 56 78")))
}

func TestVillageBlacklistHoldsInHousesToo(t *testing.T) {
	h := newHamlet(t)
	h.do(h.as(h.owner), `mutation { addBlacklistEntry(input: {kind: DOMAIN, value: "arnaque.example"}) { id } }`, nil, nil)
	const text = "Regarde https://www.arnaque.example/gain"
	house := h.openHouse(h.ada)
	assert.False(t, h.stands(h.say(h.ada, house, text)))
	assert.False(t, h.stands(h.say(h.bob, h.space("CENTRE", "ROOM"), text)))
	h.says(h.notices(h.ada), "arnaque.example")

	h.switchOff("CONDUCT_LINKS")
	assert.True(t, h.stands(h.say(h.ada, house, text)))
}

func TestVillageShoutingOnlyGetsANotice(t *testing.T) {
	h := newHamlet(t)
	const text = "POURQUOI PERSONNE NE ME RÉPOND DANS CE VILLAGE"
	room := h.space("CENTRE", "ROOM")
	assert.True(t, h.stands(h.say(h.ada, room, text)))
	assert.Len(t, h.ada.DMs(), 1)

	h.switchOff("CONDUCT_SHOUTING")
	h.say(h.bob, room, text)
	assert.Empty(t, h.bob.DMs())
}

func TestVillageNamesAreChangedOnlyByStaff(t *testing.T) {
	p := newPrecinct(t)
	for _, role := range []string{p.memberRole, p.moderatorRole} {
		require.NoError(t, p.guild.EditRole(role, func(role *discordsim.Role) { role.Permissions |= discordsim.ChangeNickname }))
	}
	h := p.withVillage()
	renames := func(person *discordsim.Person) bool {
		return h.sim.Permissions(person.ID, h.general).Has(discordsim.ChangeNickname)
	}
	assert.Equal(t, []bool{false, false, true}, []bool{renames(h.nina), renames(h.ada), renames(h.mona.person)})

	h.switchOff("CONDUCT_NAMES")
	assert.True(t, renames(h.nina) && renames(h.ada))
}

func TestVillageMovesAMessageWithItsFiles(t *testing.T) {
	h := newHamlet(t)
	from, to := h.space("CENTRE", "ROOM"), h.space("SQUARE", "ROOM")
	file := discordsim.File{Name: "plan.png", Data: picture(t, 3)}
	message := h.say(h.ada, from, "Hors sujet, @everyone", file)
	h.do(h.as(h.mona.person), `mutation($message: MessageInput!, $to: ID) { moderateMessage(message: $message, toSpaceID: $to) }`, values{
		"to": to.ID, "message": values{"channelID": from.ChannelID, "messageID": message.ID, "authorDiscordID": h.ada.ID, "text": message.Content},
	}, nil)
	h.quiet()

	assert.False(t, h.stands(message))
	copies := h.sim.Messages(to.ChannelID)
	require.Len(t, copies, 1)
	h.says(copies[0].Text(), "ada", "Hors sujet, @everyone")
	require.Len(t, copies[0].Attachments, 1)
	assert.Equal(t, file.Data, copies[0].Attachments[0].Data())
	assert.True(t, h.sim.Pinged().Nobody())
	assert.Len(t, h.ada.DMs(), 1)
}

func TestVillageSwitchedOffCostsAMessageNoCall(t *testing.T) {
	p := newPrecinct(t)
	p.quiet()
	const messages = 100
	before := p.calls.Load()
	for range messages {
		must(p.ada.Send(p.general, "06 12 34 56 78"))(t)
	}
	p.drainEvents()
	assert.Less(t, p.calls.Load()-before, int32(10), "only those that the marker's arrival brings")
	assert.Len(t, p.sim.Messages(p.general), messages)
	assert.Empty(t, p.sim.Requests("GET /channels/"+p.general))
}

func TestVillageKeepsTheLogChannelToStaff(t *testing.T) {
	p := newPrecinct(t)
	_, err := api.SetUpVillage(p.ctx, p.as(p.owner), nil, []api.AdoptionInput{{Key: "tavern", ChannelID: p.log}})
	assert.Equal(t, api.CodeConflict, api.CodeOf(err))

	h := p.withVillage(values{"key": "chancellery", "channelID": p.log})
	err = h.as(h.owner).MakeRequest(h.ctx, &graphql.Request{
		Query:     `mutation($id: ID!) { updateSpace(id: $id, input: {readRank: MEMBER}) { id } }`,
		Variables: values{"id": h.space("SQUARE", "CHANCELLERY").ID},
	}, &graphql.Response{Data: new(any)})
	assert.Equal(t, api.CodeConflict, api.CodeOf(err))
}
