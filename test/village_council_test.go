package test

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
)

// seatCouncil has the owner give each seat to a new admin.
func (h *hamlet) seatCouncil() (council []seat) {
	h.t.Helper()
	for i, empty := range must(api.GetCouncil(h.ctx, h.api))(h.t).Council.Seats {
		holder := h.joinAs(api.RankAdmin, "elu"+strconv.Itoa(i), h.adminRole)
		h.says(h.at(h.owner).run("council seat", values{"seat": empty.Name, "member": holder.person.ID}).text, mention(holder.person))
		council = append(council, holder)
	}
	require.Len(h.t, council, 4)
	return council
}

func TestVillageOwnerBreaksATieAndOnlyATie(t *testing.T) {
	h := newHamlet(t)
	council, owner := h.seatCouncil(), h.at(h.owner)
	propose := func(text string) reply {
		h.says(council[0].run("council propose", values{"text": text}).text, "Vote en cours")
		motion := h.posted("CHANCELLERY", "Pour")
		h.says(motion.text, text)
		return motion
	}
	vote := func(motion reply, sides ...string) (outcome string) {
		for i, side := range sides {
			outcome = council[i].click(motion.Message, side).text
		}
		return outcome
	}
	latest := func() string { return h.at(h.ada).run("council motions", nil).text }

	motion := propose("Un marché le samedi")
	h.says(owner.click(motion.Message, "Pour").text, "⚠️")
	h.says(h.at(h.adam).click(motion.Message, "Pour").text, "⚠️")
	h.says(vote(motion, "Pour", "Contre", "Pour", "Contre"), "Égalité")
	h.clock.Advance(8 * aDay)
	require.NoError(t, h.server.Domain.Village.CloseMotions(h.ctx))
	h.says(latest(), "Égalité", "Pour · 2", "Contre · 2")
	h.says(owner.click(h.posted("CHANCELLERY", "Pour").Message, "Contre").text, "Rejetée", mention(h.owner)+" (départage)")

	motion = propose("Une fontaine")
	h.says(vote(motion, "Pour", "Contre", "Pour", "Pour"), "Adoptée")
	h.says(owner.click(motion.Message, "Contre").text, "⚠️")
	h.says(latest(), "Une fontaine", "Adoptée", "Pour · 3", "Contre · 1")
}

func TestVillageCouncilHasAnEvenNumberOfSeats(t *testing.T) {
	h := newHamlet(t)
	seats := []api.SeatInput{{Key: "warden", Name: "Garde"}, {Key: "tribune", Name: "Tribun"}, {Key: "third", Name: "Tiers"}}
	_, err := api.SetSeats(h.ctx, h.as(h.owner), seats)
	assert.Equal(t, api.CodeInvalid, api.CodeOf(err))
	must(api.SetSeats(h.ctx, h.as(h.owner), seats[:2]))(t)

	h.says(h.at(h.adam).run("council seat", values{"seat": "Garde", "member": h.adam.ID}).text, "⚠️")
	h.says(h.at(h.ada).run("council show", nil).text, "**Tribun** · siège vide", mention(h.owner))
	h.says(h.at(h.owner).run("council delegate", values{"member": h.mona.person.ID}).text, mention(h.mona.person))
}

func TestVillageSeatThatChangesHandsVotesOnce(t *testing.T) {
	h := newHamlet(t)
	council := h.seatCouncil()
	council[0].run("council propose", values{"text": "Un lavoir"})
	motion := h.posted("CHANCELLERY", "Pour").Message
	council[0].click(motion, "Pour")
	h.at(h.owner).run("council seat", values{"seat": "Garde", "member": h.adam.ID})
	h.at(h.adam).click(motion, "Pour")
	council[1].click(motion, "Pour")
	council[2].click(motion, "Contre")
	h.says(council[3].click(motion, "Contre").text, "Égalité", "Pour · 2", "Contre · 2")
}
