package discord

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOnlyPlainAddressesAreSentAsLinks(t *testing.T) {
	sent := func(address string) (embed string, rows []Component) {
		payload := Draft{Embeds: []Embed{{URL: address}}, Components: []Component{Row(LinkButton(address, "Open"))}}.payload()
		return payload["embeds"].([]Embed)[0].URL, payload["components"].([]Component)
	}
	for _, address := range []string{"https://go.dev", "http://a-b.example:8080/é?q=(1)#x", "http://192.0.2.1:3000/", "https://xn--e1afmkfd.xn--p1ai/"} {
		embed, rows := sent(address)
		assert.Equal(t, address, embed)
		assert.Len(t, rows, 1, address)
	}
	for _, address := range []string{
		"http://localhost:3000/docs", "http://wiki/a.html", "http://localhost./", "http://[::1]/", "http://[::ffff:192.0.2.1]/", "http://.example/",
		"http://a..example/", "http://my_app.example/", "http://-a.example/", "http://a.b/", "http://a.123/", "http://192.0.2/", "http://a.example:99999/",
		"http://a.example:/", "http://a.b@wiki/", "https://a.example/a b", "https://a.example/%zz", "ftp://a.example/", "https://" + strings.Repeat("a", 64) + ".example",
		"https://a.example/" + strings.Repeat("a", MaxEmbedURL),
	} {
		embed, rows := sent(address)
		assert.Empty(t, embed)
		assert.Empty(t, rows, address)
	}

	embed, rows := sent("https://a.example/" + strings.Repeat("a", maxButtonURL))
	assert.NotEmpty(t, embed)
	assert.Empty(t, rows, "a button's limit is lower")
}

func TestABadLinkLeavesTheOtherButtonsAndTheDraftAsTheyAre(t *testing.T) {
	vote := Button(ButtonPrimary, "vote", "Vote")
	draft := Draft{Embeds: []Embed{{URL: "http://wiki"}}, Components: []Component{Row(LinkButton("http://wiki", "Open"), vote)}}

	assert.Equal(t, []Component{Row(vote)}, draft.payload()["components"])
	assert.Equal(t, "http://wiki", draft.Embeds[0].URL)
	assert.Equal(t, "http://wiki", draft.Components[0].Components[0].URL)
}
