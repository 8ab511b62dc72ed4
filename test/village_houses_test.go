package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// latestWith returns the last of the messages that has a button.
func (h *hamlet) latestWith(button string, messages []discordsim.Message) (found reply) {
	h.t.Helper()
	for _, message := range messages {
		for _, candidate := range message.Buttons() {
			if candidate.Label == button {
				found = read(message)
			}
		}
	}
	require.NotEmpty(h.t, found.ID, "no message has %q; the outbox holds %+v", button, h.actions())
	return found
}

// asked returns the last private message that offers a person a button.
func (h *hamlet) asked(person *discordsim.Person, button string) reply {
	h.t.Helper()
	h.settle()
	return h.latestWith(button, person.DMs())
}

// posted returns the last message with a button in a space of the square.
func (h *hamlet) posted(purpose, button string) reply {
	h.t.Helper()
	h.settle()
	return h.latestWith(button, h.sim.Messages(h.space("SQUARE", purpose).ChannelID))
}

func TestVillageSetupShowsItsPlanAndAdoptsAChannel(t *testing.T) {
	p := newPrecinct(t)
	owner, existing := p.at(p.owner), p.guild.CreateText("bienvenue").ID
	p.says(p.mona.run("village setup", nil).text, "⚠️")

	channels := len(p.guild.Channels())
	plan := owner.run("village setup", nil)
	p.says(plan.text, "Place du Village", "Centre Bourg", "Rues du Bourg", "lire : Passant · écrire : Arrivant")
	for _, space := range must(api.GetVillagePlan(p.ctx, p.as(p.owner)))(t).VillagePlan {
		if space.Purpose == api.SpacePurposeReception {
			plan = owner.pick(plan.Message, "Reprendre un salon existant pour…", space.Key)
		}
	}
	plan = owner.pick(plan.Message, "Le salon à reprendre", existing)
	p.says(plan.text, "reprend <#"+existing+">")
	assert.Len(t, p.guild.Channels(), channels, "nothing is built yet")

	p.says(owner.decide(plan, "Bâtir le village", values{"contact": "mairie@example.org"}).text, "est fondé")
	p.quiet()
	h := p.populated()
	assert.Equal(t, existing, h.space("SQUARE", "RECEPTION").ChannelID)
	victor := h.at(h.victor)
	code := victor.run("village code", nil)
	h.says(code.text, "Article 1", "mairie@example.org")
	h.says(victor.click(code.Message, "village/accept").text, "Arrivant")

	h.says(owner.click(owner.run("village close", nil).Message, "Fermer le village").text, "est fermé")
	h.says(victor.click(code.Message, "village/accept").text, "n’est pas un village")
}

func TestVillageSponsorMakesAMember(t *testing.T) {
	h := newHamlet(t)
	h.says(h.at(h.newcomer("noe")).run("sponsor", values{"member": h.nina.ID}).text, "⚠️")
	h.says(h.at(h.ada).run("sponsor", values{"member": h.victor.ID}).text, "⚠️")
	assert.Equal(t, api.RankNewcomer, h.member(h.nina).Rank)

	h.says(h.at(h.ada).run("sponsor", values{"member": h.nina.ID}).text, "✅", mention(h.nina))
	h.quiet()
	assert.Contains(t, h.rolesOf(h.nina), h.memberRole)
	h.says(h.notices(h.nina), "Bienvenue parmi les villageois", "ada")
	h.says(h.at(h.nina).run("profile", nil).text, "Villageois")
}

func TestVillageHouseLetsInAndShowsOut(t *testing.T) {
	h := newHamlet(t)
	ada, bob := h.at(h.ada), h.at(h.bob)
	h.says(h.at(h.nina).run("house open", values{"name": "Cabane"}).text, "⚠️")
	h.says(ada.run("house open", values{"name": "Chez Ada"}).text, "🏠")
	house := h.houseOf(h.ada)
	expect := func(want string, people ...*discordsim.Person) {
		t.Helper()
		h.settle()
		for _, person := range people {
			assert.Equal(t, want, h.access(person, house), person.Name)
		}
	}
	expect("WRITE", h.ada, h.mona.person, h.adam)
	expect("NONE", h.bob, h.nina, h.victor)

	h.says(bob.run("house knock", values{"house": bob.suggest("house knock", "house", "ada")["Chez Ada · ada"]}).text, "Tu as frappé")
	knock := h.asked(h.ada, "Laisser lire")
	h.says(knock.text, "On frappe", mention(h.bob))
	expect("NONE", h.bob)
	ada.click(knock.Message, "Laisser lire")
	expect("READ", h.bob)
	h.says(bob.run("house invite", values{"member": h.bob.ID, "house": "Chez Ada"}).text, "⚠️")
	ada.run("house invite", values{"member": h.bob.ID, "access": "WRITE"})
	expect("WRITE", h.bob)
	expect("NONE", h.nina, h.victor)

	ada.reportMessage(must(h.bob.Send(house.ChannelID, "Un propos de trop"))(t), illegal)
	h.says(h.onlyAlert(h.log).text, "Hôte, qui répond de cette maison", mention(h.ada)+" (ada)")

	ada.run("house remove", values{"member": h.bob.ID})
	expect("NONE", h.bob)
	h.says(h.notices(h.bob), "désormais lire dans", "lire et écrire dans", "t’est fermée")

	ada.run("house door", values{"opened": true})
	expect("WRITE", h.bob, h.nina)
	expect("NONE", h.victor)
	ada.click(ada.run("house close", nil).Message, "Fermer la maison")
	expect("NONE", h.ada, h.bob)
	expect("WRITE", h.mona.person)
}

func TestVillageStaffMoveOrRemoveAMessageFromItsMenu(t *testing.T) {
	h := newHamlet(t)
	from, to := h.space("SQUARE", "ROOM").ChannelID, h.space("CENTRE", "ROOM").ChannelID
	moderate := func(by seat, message discordsim.Message, fields values) string {
		return by.submit(by.modal(by.person.RunOnMessage(message, "Move or remove")), fields).text
	}
	stray, rude := must(h.ada.Send(from, "Hors sujet"))(t), must(h.ada.Send(from, "Grossier"))(t)
	h.says(moderate(h.at(h.bob), rude, values{"reason": "Non"}), "⚠️")
	h.says(moderate(h.mona, stray, values{"to": h.general}), "ni un espace")
	h.says(moderate(h.mona, stray, values{"to": to, "reason": "Mieux ici"}), "Je déplace")
	h.says(moderate(h.mona, rude, values{"reason": "Discourtois"}), "Je retire")

	h.says(h.notices(h.ada), "a déplacé ton message", "<#"+to+">", "Discourtois")
	assert.Empty(t, h.sim.Messages(from))
	require.Len(t, h.sim.Messages(to), 1)
	h.says(h.sim.Messages(to)[0].Text(), "Hors sujet")
}

func TestVillageDoorTellsTheTruth(t *testing.T) {
	h := newHamlet(t)
	ada, house, named := h.at(h.ada), h.openHouse(h.ada), values{"house": "Chez ada"}
	h.says(h.mona.run("house knock", named).text, "déjà ouverte")
	ada.run("house invite", values{"member": h.bob.ID})
	ada.run("house door", values{"opened": true})
	h.says(ada.run("house remove", values{"member": h.bob.ID}).text, "Referme d’abord")
	h.says(ada.run("house invite", values{"member": h.bob.ID, "access": "READ"}).text, "Referme d’abord")
	assert.NotContains(t, h.notices(h.bob), "t’est fermée")

	ada.run("house door", values{"opened": false})
	require.NoError(t, h.ada.Leave(h.guild))
	h.quiet()
	h.says(h.at(h.nina).run("house knock", named).text, "a quitté le serveur")
	require.NoError(t, h.ada.Join(h.guild))
	h.quiet()
	assert.Equal(t, "WRITE", h.access(h.ada, house))

	h.mona.click(h.mona.run("house close", named).Message, "Fermer la maison")
	h.says(h.notices(h.ada), "t’est fermée", "Chez ada")
}

// closeHouse has a host give up theirs.
func (h *hamlet) closeHouse(host *discordsim.Person) {
	h.t.Helper()
	h.at(host).click(h.at(host).run("house close", nil).Message, "Fermer la maison")
}

func TestVillageMemberLeavesAtMostThreeChannelsBehind(t *testing.T) {
	h := newHamlet(t)
	var house villageSpace
	for range 3 {
		house = h.openHouse(h.ada)
		h.closeHouse(h.ada)
	}
	h.says(h.at(h.ada).run("house open", values{"name": "Encore"}).text, "3 dernières maisons")
	require.NoError(t, h.owner.DeleteChannel(house.ChannelID))
	h.quiet()
	assert.Equal(t, "WRITE", h.access(h.ada, h.openHouse(h.ada)))
}

func TestVillageLimitationFollowsAHostAndADistrict(t *testing.T) {
	h := newHamlet(t)
	id := h.heard(h.ada, api.GroundOrdinary)
	require.Empty(t, h.rule(id, api.SanctionKindLimitation, h.openHouse(h.ada).ID))
	h.closeHouse(h.ada)
	second := h.openHouse(h.ada)
	must(api.AcknowledgeHearing(h.ctx, h.as(h.ada), id, api.HearingStageDecided))(t)
	h.quiet()
	assert.Equal(t, "READ", h.access(h.ada, second), "opened after the decision")
	h.closeHouse(h.ada)
	third := h.openHouse(h.ada)
	assert.Equal(t, "READ", h.access(h.ada, third), "opened during the sanction")

	id = h.heard(h.bob, api.GroundOrdinary)
	streets := values{"kind": "LIMITATION", "spaces": h.space("STREETS", "DISTRICT").ChannelID, "reason": "Tapage"}
	h.mona.submit(h.mona.form("hearing decide", values{"member": h.bob.ID}), streets)
	must(api.AcknowledgeHearing(h.ctx, h.as(h.bob), id, api.HearingStageDecided))(t)
	bobs := h.openHouse(h.bob)
	assert.Equal(t, "READ WRITE", h.access(h.bob, bobs)+" "+h.access(h.bob, h.space("CENTRE", "ROOM")))

	h.wait(7 * aDay)
	assert.Equal(t, "WRITE WRITE", h.access(h.ada, third)+" "+h.access(h.bob, bobs))
}
