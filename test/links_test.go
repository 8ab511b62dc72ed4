package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAListsLineTypedInDiscordBlocksItsDomain(t *testing.T) {
	mona := newLibrary(t).moderator()
	assert.Contains(t, mona.run("blacklist add", values{"value": "||mal.example^"}).text, "Domaine : `mal.example`")
	assert.Contains(t, mona.run("blacklist test", values{"text": "https://www.mal.example/x"}).text, "refusé")
	assert.Contains(t, mona.run("blacklist add", values{"value": "/casino/i"}).text, "expressions régulières")
}

func TestVillageMessagesCantDisguiseAListedLink(t *testing.T) {
	h := newHamlet(t)
	h.do(h.as(h.owner), `mutation { addBlacklistEntry(input: {kind: LINK, value: "discord.gg/aB3"}) { id } }`, nil, nil)
	room := h.space("CENTRE", "ROOM")
	for _, text := range []string{
		"Viens sur https://discord.com/invite/aB3",
		"https://www.google.com/url?q=discord.gg%2FaB3",
		"[un`cours](https://discord.gg/aB3)`",
		"https://a.example/` https://discord.gg/aB3 `",
		"<ht\ntps://disc\nord.gg/aB3>",
	} {
		assert.False(t, h.stands(h.say(h.bob, room, text)), text)
	}
	assert.True(t, h.stands(h.say(h.bob, room, "https://discord.com/invite/ecole et `https://discord.gg/aB3`")))
}
