package test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// hamlet is a precinct that has become a village. Ada and Bob are members, Mona is
// a moderator, Adam an admin, Nina a newcomer and Victor a visitor.
type hamlet struct {
	*precinct
	adminRole          string
	adam, nina, victor *discordsim.Person
}

func newHamlet(t *testing.T) *hamlet { return newPrecinct(t).withVillage() }

// withVillage sets the village up, each adoption being a key and a channelID.
func (p *precinct) withVillage(adopt ...values) *hamlet {
	p.t.Helper()
	p.do(p.as(p.owner), `mutation($adopt: [AdoptionInput!]) { setUpVillage(contact: "mairie@example.org", adopt: $adopt) { contact } }`, values{"adopt": adopt}, nil)
	p.quiet()
	return p.populated()
}

// populated adds the people that a precinct lacks to a village that is set up.
func (p *precinct) populated() *hamlet {
	p.t.Helper()
	p.awaitCommand("house")
	h := &hamlet{precinct: p, adminRole: p.guild.CreateRole("Échevins", 0).ID}
	h.adam, h.victor = p.join("adam", h.adminRole), p.join("victor")
	must(api.MapRole(p.ctx, p.as(p.owner), h.adminRole, api.RankAdmin))(p.t)
	h.nina = h.newcomer("nina")
	return h
}

// newcomer adds someone who has accepted the code.
func (h *hamlet) newcomer(name string) *discordsim.Person {
	h.t.Helper()
	person := h.join(name)
	h.do(h.as(person), `mutation { acceptCode { rank } }`, nil, nil)
	h.quiet()
	return person
}

// villageSpace is what the server holds about a space.
type villageSpace struct{ ID, Name, District, Purpose, ChannelID string }

const spaceFields = `{ id name district purpose channelID }`

// spaces lists the districts and their spaces, without the houses.
func (h *hamlet) spaces() []villageSpace {
	var data struct {
		Village struct{ Spaces []villageSpace }
	}
	h.do(h.api, `{ village { spaces `+spaceFields+` } }`, nil, &data)
	return data.Village.Spaces
}

// space returns the first space that has a purpose in a district.
func (h *hamlet) space(district, purpose string) villageSpace {
	h.t.Helper()
	for _, space := range h.spaces() {
		if space.District == district && space.Purpose == purpose {
			require.NotEmpty(h.t, space.ChannelID, "the outbox holds %+v", h.actions())
			return space
		}
	}
	h.t.Fatalf("no %s in %s", purpose, district)
	return villageSpace{}
}

// houseOf returns someone's house, all empty if they have none.
func (h *hamlet) houseOf(host *discordsim.Person) villageSpace {
	h.settle()
	var data struct{ Member struct{ House villageSpace } }
	h.do(h.api, `query($id: Snowflake!) { member(discordID: $id) { house `+spaceFields+` } }`, values{"id": host.ID}, &data)
	return data.Member.House
}

// openHouse opens a house through the API, and waits for its channel.
func (h *hamlet) openHouse(host *discordsim.Person) villageSpace {
	h.t.Helper()
	h.do(h.as(host), `mutation($name: String!) { openHouse(name: $name) { id } }`, values{"name": "Chez " + host.Name}, nil)
	h.quiet()
	return h.houseOf(host)
}

// access is what Discord lets a person do in a space: NONE, READ or WRITE.
func (h *hamlet) access(person *discordsim.Person, space villageSpace) string {
	switch held := h.sim.Permissions(person.ID, space.ChannelID); {
	case held.Has(discordsim.SendMessages):
		return "WRITE"
	case held.Has(discordsim.ViewChannel | discordsim.ReadMessageHistory):
		return "READ"
	}
	return "NONE"
}
