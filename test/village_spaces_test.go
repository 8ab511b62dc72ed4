package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discordsim"
)

const threading = discordsim.CreatePublicThreads | discordsim.CreatePrivateThreads | discordsim.SendMessagesInThreads

func (h *hamlet) overwrites(space villageSpace) []discordsim.Overwrite {
	channel, _ := h.sim.Channel(space.ChannelID)
	return channel.Overwrites
}

// rests checks that the bot writes no permission when it looks at a space again.
func (h *hamlet) rests(space villageSpace) {
	h.t.Helper()
	h.quiet()
	writes := func() int {
		return len(h.sim.Requests("PATCH /channels/*", "PUT /channels/*/permissions/*", "DELETE /channels/*/permissions/*"))
	}
	before := writes()
	require.NoError(h.t, h.guild.EditChannel(space.ChannelID, func(*discordsim.Channel) {}))
	h.quiet()
	assert.Equal(h.t, before, writes())
	assert.Empty(h.t, h.givenUp())
}

// ruling takes a person through a whole hearing.
func (h *hamlet) ruling(person *discordsim.Person, ground string, decision values) {
	h.t.Helper()
	var data struct{ Summon struct{ ID string } }
	h.do(h.as(h.owner), `mutation($input: SummonInput!) { summon(input: $input) { id } }`,
		values{"input": values{"discordID": person.ID, "article": 1, "ground": ground, "facts": "Des faits."}}, &data)
	acknowledge := func(stage string) {
		h.do(h.as(person), `mutation($id: ID!, $stage: HearingStage!) { acknowledgeHearing(id: $id, stage: $stage) { id } }`, values{"id": data.Summon.ID, "stage": stage}, nil)
	}
	acknowledge("SUMMONED")
	decision["reason"] = "Une raison."
	h.do(h.as(h.owner), `mutation($id: ID!, $input: RulingInput!) { decideHearing(id: $id, input: $input) { id } }`, values{"id": data.Summon.ID, "input": decision}, nil)
	acknowledge("DECIDED")
	if decision["kind"] == "BANISHMENT" {
		h.do(h.as(h.owner), `mutation($id: ID!) { carryOutHearing(id: $id) { id } }`, values{"id": data.Summon.ID}, nil)
	}
	h.settle()
}

func TestVillageRanksReadAndWriteWhereTheTableSays(t *testing.T) {
	h := newHamlet(t)
	people := []*discordsim.Person{h.victor, h.nina, h.ada, h.mona.person, h.adam, h.owner}
	table := map[string]string{
		"SQUARE RECEPTION":   "READ WRITE WRITE WRITE WRITE WRITE",
		"SQUARE WATCHTOWER":  "READ WRITE WRITE WRITE WRITE WRITE",
		"SQUARE ROOM":        "NONE READ WRITE WRITE WRITE WRITE",
		"SQUARE CHANCELLERY": "NONE NONE NONE WRITE WRITE WRITE",
		"CENTRE ROOM":        "READ WRITE WRITE WRITE WRITE WRITE",
		"STREETS HOUSE":      "NONE NONE NONE WRITE WRITE WRITE",
	}
	house, seen := h.openHouse(h.bob), map[string]bool{}
	for _, space := range append(h.spaces(), house) {
		if space.Purpose == "DISTRICT" {
			continue
		}
		var row []string
		for _, person := range people {
			access := h.access(person, space)
			row = append(row, access)
			if access != "WRITE" {
				assert.Zero(t, h.sim.Permissions(person.ID, space.ChannelID)&(threading|discordsim.AddReactions), "%s in %s", person.Name, space.Name)
			}
		}
		kind := space.District + " " + space.Purpose
		seen[kind] = true
		assert.Equal(t, table[kind], strings.Join(row, " "), space.Name)
		channel, _ := h.sim.Channel(space.ChannelID)
		assert.Equal(t, h.space(space.District, "DISTRICT").ChannelID, channel.ParentID, space.Name)
	}
	assert.Len(t, seen, len(table))
	assert.Equal(t, "WRITE", h.access(h.bob, house))
	assert.Zero(t, h.sim.Permissions(h.bob.ID, house.ChannelID)&threading)
	h.rests(house)
}

func TestVillagePutsBackAPermissionChangedByHand(t *testing.T) {
	h := newHamlet(t)
	chancellery := h.space("SQUARE", "CHANCELLERY")
	before := h.overwrites(chancellery)
	for _, byHand := range []discordsim.Overwrite{
		{ID: h.guild.ID, Allow: discordsim.ViewChannel},
		{ID: h.moderatorRole, Deny: discordsim.SendMessages},
		{ID: h.victor.ID, Type: discordsim.MemberOverwrite, Allow: discordsim.ViewChannel},
	} {
		require.NoError(t, h.guild.SetOverwrite(chancellery.ChannelID, byHand))
		h.quiet()
		assert.ElementsMatch(t, before, h.overwrites(chancellery))
	}

	h.stopBot()
	require.NoError(t, h.guild.SetOverwrite(chancellery.ChannelID, discordsim.Overwrite{ID: h.memberRole, Allow: discordsim.ViewChannel}))
	h.startBot()
	h.rests(chancellery)
	assert.Equal(t, "NONE", h.access(h.ada, chancellery))
}

func TestVillageAdoptsAChannel(t *testing.T) {
	p := newPrecinct(t)
	var plan struct {
		VillagePlan []struct{ Key, Purpose string }
	}
	p.do(p.as(p.owner), `{ villagePlan { key purpose } }`, nil, &plan)
	reception := slices.IndexFunc(plan.VillagePlan, func(s struct{ Key, Purpose string }) bool { return s.Purpose == "RECEPTION" })
	for range 120 {
		must(p.ada.Send(p.general, "Avant le village."))(t)
	}
	p.quiet()
	channels := len(p.guild.Channels())

	h := p.withVillage(values{"key": plan.VillagePlan[reception].Key, "channelID": p.general})
	adopted := h.space("SQUARE", "RECEPTION")
	assert.Equal(t, h.general, adopted.ChannelID)
	assert.Len(t, h.guild.Channels(), channels+len(plan.VillagePlan)-1)
	assert.Equal(t, "READ", h.access(h.victor, adopted))

	code := h.code()
	require.NotEmpty(t, code)
	for range 120 {
		must(h.mona.person.Send(h.general, "Après le code."))(t)
	}
	h.setCode(1, "Un texte neuf.")
	require.Len(t, h.code(), 1, "the code is found under later messages")
	assert.Equal(t, code[0].ID, h.code()[0].ID)
}

func TestVillageFindsTheChannelThatALostReplyMade(t *testing.T) {
	h := newHamlet(t)
	channels := len(h.guild.Channels())
	h.sim.Inject("POST /guilds/*/channels", 1, discordsim.LostReply())
	h.do(h.as(h.ada), `mutation { openHouse(name: "Chez Ada") { id } }`, nil, nil)
	h.eventually(func() bool { return slices.ContainsFunc(h.actions(), func(a action) bool { return a.Error != "" }) })
	h.clock.Advance(aDay)
	h.quiet()
	assert.Len(t, h.guild.Channels(), channels+1)
	assert.Equal(t, "WRITE", h.access(h.ada, h.houseOf(h.ada)))
}

// code returns the bot's messages at the reception.
func (h *hamlet) code() []discordsim.Message {
	return slices.DeleteFunc(h.sim.Messages(h.space("SQUARE", "RECEPTION").ChannelID), func(m discordsim.Message) bool { return !m.Author.Bot })
}

func (h *hamlet) setCode(articles int, text string) {
	h.t.Helper()
	var list []values
	for i := range articles {
		list = append(list, values{"title": fmt.Sprint("Règle ", i+1), "text": text})
	}
	h.do(h.as(h.owner), `mutation($list: [ArticleInput!]!) { setCode(contact: "garde@example.org", articles: $list) { contact } }`, values{"list": list}, nil)
	h.quiet()
}

func TestVillageCodeFollowsItsArticles(t *testing.T) {
	h := newHamlet(t)
	h.setCode(25, strings.Repeat("*", 1000))
	long := h.code()
	require.Greater(t, len(long), 1)
	for i, message := range long {
		assert.Equal(t, i == len(long)-1, len(message.Buttons()) == 1, "the button comes last")
	}

	h.setCode(2, "Pas de @everyone.")
	short := h.code()
	require.Len(t, short, 1)
	assert.Equal(t, long[0].ID, short[0].ID)
	h.says(short[0].Text(), "Article 2 · Règle 2", "Pas de @everyone.", "garde@example.org", "http")
	assert.Equal(t, "village/accept", short[0].Buttons()[0].CustomID)
	assert.True(t, h.sim.Pinged().Nobody())
}

func TestVillageSanctionsHoldInDiscordAndEnd(t *testing.T) {
	h := newHamlet(t)
	room, square, house := h.space("CENTRE", "ROOM"), h.space("SQUARE", "ROOM"), h.openHouse(h.ada)
	adaCan := func() string {
		return h.access(h.ada, room) + " " + h.access(h.ada, square) + " " + h.access(h.ada, house)
	}
	for range 3 {
		h.ruling(h.ada, "ORDINARY", values{"kind": "LIMITATION", "spaceIDs": []string{room.ID, house.ID}})
		assert.Equal(t, "READ WRITE READ", adaCan())
		assert.Zero(t, h.sim.Permissions(h.ada.ID, room.ChannelID)&(threading|discordsim.AddReactions))
		h.pass(7 * aDay)
		assert.Equal(t, "WRITE WRITE WRITE", adaCan())
	}

	h.ruling(h.ada, "ORDINARY", values{"kind": "INTERDICTION"})
	assert.Equal(t, "NONE NONE NONE", adaCan())
	assert.Equal(t, "WRITE", h.access(h.bob, room))
	h.pass(30 * aDay)
	assert.Equal(t, "WRITE WRITE WRITE", adaCan())
	assert.Len(t, h.ownOverwrites(h.ada), 1, "only that of her house")
}

func TestVillageBanishmentUndoneByHandIsNoticed(t *testing.T) {
	h := newHamlet(t)
	banished := func() bool {
		var data struct {
			Member struct{ Restraints struct{ Banned bool } }
		}
		h.do(h.api, `query($id: Snowflake!) { member(discordID: $id) { restraints { banned } } }`, values{"id": h.bob.ID}, &data)
		return data.Member.Restraints.Banned
	}
	h.ruling(h.bob, "FRAUD", values{"kind": "BANISHMENT"})
	require.True(t, h.isBanned(h.bob) && banished())

	h.stopBot()
	require.NoError(t, h.guild.Unban(h.bob.ID))
	h.startBot()
	h.quiet()
	assert.False(t, banished())
}

func TestVillageHostIsHeldByJailAndTheBanRole(t *testing.T) {
	h := newHamlet(t)
	h.addLadder("cell", values{"kind": "JAIL", "minutes": 60})
	room, house := h.space("CENTRE", "ROOM"), h.openHouse(h.ada)
	h.give("cell", h.ada)
	h.rests(house)
	_, _, jail := h.confinement()
	assert.Equal(t, []string{jail}, h.where(h.ada, discordsim.ViewChannel))
	h.release("JAIL", h.ada)
	assert.Equal(t, "WRITE", h.access(h.ada, house))

	h.give("mute", h.ada)
	h.ruling(h.ada, "ORDINARY", values{"kind": "LIMITATION", "spaceIDs": []string{room.ID}})
	h.rests(room)
	for _, id := range h.where(h.ada, discordsim.SendMessages|threading) {
		channel, _ := h.sim.Channel(id)
		assert.Equal(t, discordsim.CategoryChannel, channel.Type, "she can write in %s", channel.Name)
	}
	assert.Equal(t, "READ", h.access(h.ada, house))
	h.release("BAN_ROLE", h.ada)
	h.rests(room)
	assert.Equal(t, "WRITE", h.access(h.ada, house))
	assert.Equal(t, "READ", h.access(h.ada, room), "the limitation outlasts the ban role")
}
