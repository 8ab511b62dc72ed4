package api

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/test/stack"
)

func TestAHearingOffersEachViewerWhatTheyCanDecide(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.becomeVillage()
		peer := s.Join("MODERATOR")
		ofMember, ofPeer := s.summon(s.author, "FRAUD"), s.summon(peer, "ORDINARY")
		powers := func(viewer stack.Client, hearing string) string {
			return viewer.Call(`query($id: ID!) { node(id: $id) { ... on Hearing { viewerPowers { canDecide kinds obstacles } } } }`, id(hearing)).
				Get("viewerPowers.[canDecide,kinds,obstacles.#]").Raw
		}
		assert.JSONEq(t, `[true, [], 0]`, powers(s.moderator, ofMember))
		s.author.Call("AcknowledgeHearing", vars{"id": ofMember, "stage": "SUMMONED"})
		peer.Call("AcknowledgeHearing", vars{"id": ofPeer, "stage": "SUMMONED"})

		assert.JSONEq(t, `[true, ["LIMITATION"], 1]`, powers(s.moderator, ofMember), "only the warden notifies a banishment")
		assert.JSONEq(t, `[true, ["LIMITATION", "BANISHMENT"], 0]`, powers(s.Owner, ofMember))
		assert.JSONEq(t, `[true, ["LIMITATION", "DEMOTION"], 0]`, powers(s.Owner, ofPeer))
		assert.JSONEq(t, `[false, [], 0]`, powers(s.moderator, ofPeer))
		assert.JSONEq(t, `[false, [], 0]`, powers(s.author, ofMember))

		s.Owner.Call(`mutation { closeVillage { id } }`, nil)
		assert.NotEmpty(t, s.moderator.Call(`{ spaces { id } }`, nil).Array(), "a limitation still needs its spaces")
	})
}

func TestADoorSaysBeforehandWhatAKnockWouldBeTold(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.becomeVillage()
		const open, knock = `mutation { openHouse(name: "Le grenier") { id } }`, `mutation($id: ID!) { knock(houseID: $id) { id } }`
		house := s.author.Call(open, nil).Get("id").Str
		agree := func(caller stack.Client) (refusal string) {
			refusal = caller.With("Accept-Language", "en").Call(`query($id: ID!) { node(id: $id) { ... on Space { knockRefusal } } }`, id(house)).Get("knockRefusal").Str
			assert.Equal(t, refusal, caller.Try(knock, id(house)).Refusal().Message)
			return refusal
		}
		assert.Empty(t, agree(s.reader))
		assert.Contains(t, agree(s.reader), "knocked already")
		assert.Contains(t, agree(s.moderator), "already open")

		refusals := func(viewer stack.Client) []string {
			return texts(viewer.With("Accept-Language", "en").Call(`{ village { writeRefusal openHouseRefusal } }`, nil), "[writeRefusal,openHouseRefusal]")
		}
		assert.Equal(t, []string{"", ""}, refusals(s.reader))
		assert.Equal(t, []string{"", s.author.Try(open, nil).Refusal().Message}, refusals(s.author))
		s.applied("ban", s.reader)
		barred := agree(s.reader)
		assert.Equal(t, []string{barred, barred}, refusals(s.reader))

		s.leave(s.author)
		assert.Contains(t, agree(s.Join("MEMBER")), "host has left")
	})
}

func TestOnlyFreeTextChannelsAreOfferedForARoom(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.becomeVillage()
		s.Bot.Call(`mutation { syncChannels(channels: [{channelID: "1", name: "libre", kind: TEXT}, {channelID: "2", name: "forum", kind: FORUM},
			{channelID: "3", name: "prison", kind: TEXT}, {channelID: "4", name: "ancienne-maison", kind: TEXT}]) }`, nil)
		s.Bot.Call(`mutation { linkJailChannel(channelID: "3") { __typename } }`, nil)
		house := s.author.Call(`mutation { openHouse(name: "Ancienne maison") { id } }`, nil).Get("id").Str
		s.author.Call(`mutation($id: ID!) { updateSpace(id: $id, input: {closed: true}) { id } }`, id(house))
		s.Bot.Call(`mutation($id: ID!) { linkSpace(id: $id, channelID: "4") { id } }`, id(house))
		assert.Equal(t, []string{"libre"}, texts(s.Owner.Call(`{ village { adoptableChannels { name } } }`, nil), "adoptableChannels.#.name"))
	})
}
