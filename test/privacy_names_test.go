package test

import (
	"crypto/rand"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/server/text"
	"ruche/test/stack"
)

// life is a village in which Zéphyrine does all that a member and an admin can, and has as much done to her.
type life struct {
	*hamlet
	box *stack.Postbox
	her *discordsim.Person
	// name is the one that she has now, which she puts in all that she writes.
	name string
}

// herWords are those of her two names, which folding also finds in a channel's name.
var herWords = []string{"zephyrine", "querol", "oenone", "waxwing"}

// keyed acts for someone with an idempotency key, so that the answer is kept.
func (l *life) keyed(person *discordsim.Person) stack.Client {
	return l.server.Client(l.t).With("Ruche-Community", l.guild.ID).With("Authorization", "Bearer "+l.server.Token).
		With("Ruche-Actor", person.ID).With("Idempotency-Key", rand.Text())
}

func (l *life) mutate(person *discordsim.Person, call string, args ...any) gjson.Result {
	l.t.Helper()
	return l.keyed(person).Call("mutation { "+fmt.Sprintf(call, args...)+" }", nil)
}

// create is mutate for a call that returns a node, whose id it gives.
func (l *life) create(person *discordsim.Person, call string, args ...any) string {
	l.t.Helper()
	return l.mutate(person, call+" { id }", args...).Get("id").Str
}

func (l *life) refusedByName(person *discordsim.Person, call string, args ...any) {
	l.t.Helper()
	require.Contains(l.t, l.keyed(person).Try("mutation { "+fmt.Sprintf(call, args...)+" { __typename } }", nil).Refusal().Message, l.name)
}

func (l *life) useTheLibrary() {
	own := l.create(l.her, `shareResource(input: {categoryID: %q, title: %q, description: %q, tags: ["Go"], link: %q})`,
		l.category, "Notes de "+l.name, "Par "+l.name, "https://example.org/"+rand.Text())
	l.create(l.her, `updateResource(id: %q, input: {description: %q})`, own, "Revu par "+l.name)
	l.refusedByName(l.bob, `shareResource(input: {categoryID: %q, title: "Copie", description: "d", tags: ["Go"], link: %q})`, l.category, l.resource(own).Link)
	l.create(l.bob, `vote(resourceID: %q, value: USEFUL)`, own)

	voted, voided := l.share(l.draft(rand.Text())), l.share(l.draft(rand.Text()))
	l.create(l.her, `vote(resourceID: %q, value: USEFUL)`, voted)
	l.create(l.her, `markObsolete(id: %q)`, voted)
	l.create(l.her, `vote(resourceID: %q, value: USELESS)`, voided)
	l.create(l.owner, `ruleVoteAbusive(resourceID: %q, voterDiscordID: %q)`, voided, l.her.ID)
	l.create(l.owner, `decideSuggestion(id: %q, approve: true)`, l.create(l.her, `suggest(text: %q)`, "Une statue de "+l.name))
	l.pass(time.Second) // a post waits that long for further votes
}

// dismiss decides the one case that is open, once it has its alert.
func (l *life) dismiss(moderator *discordsim.Person) (id string) {
	l.settle()
	open := l.keyed(l.owner).Call(`{ cases { edges { node { id } } } }`, nil).Get("edges.0.node.id").Str
	return l.create(moderator, `decideCase(id: %q, input: {verdict: DISMISSED})`, open)
}

func (l *life) reportAndBeReported() {
	l.at(l.bob).reportMessage(must(l.her.Send(l.general, "Signé "+l.name))(l.t), illegal)
	l.dismiss(l.owner)
	l.at(l.her).reportMessage(must(l.ada.Send(l.general, "Achetez !"))(l.t), illegal)
	l.dismiss(l.owner)
	l.at(l.bob).reportMessage(must(l.ada.Send(l.general, "Vendez !"))(l.t), illegal)
	l.refusedByName(l.owner, `decideCase(id: %q, input: {verdict: DISMISSED})`, l.dismiss(l.her))
}

func (l *life) govern() {
	l.mutate(l.owner, `setSeats(seats: [{key: "warden", name: %q, holderDiscordID: %q}, {key: "b", name: "Tribun", holderDiscordID: %q}]) { seats { key } }`,
		rand.Text(), l.her.ID, l.adam.ID)
	l.refusedByName(l.owner, `setSeats(seats: [{key: "a", name: "a", holderDiscordID: %q}, {key: "b", name: "b", holderDiscordID: %[1]q}])`, l.her.ID)
	motion := l.create(l.her, `proposeMotion(text: "Un lavoir")`)
	l.create(l.her, `voteOnMotion(id: %q, inFavour: true)`, motion)
	l.create(l.adam, `voteOnMotion(id: %q, inFavour: true)`, motion)
	l.create(l.her, `adjustXP(discordID: %q, amount: 5, reason: "Atelier")`, l.bob.ID)
	l.create(l.owner, `revokeToken(id: %q)`, l.mutate(l.her, `createToken(name: %q, scope: READ) { token { id } }`, "Script de "+l.name).Get("token.id").Str)

	godchild := l.newcomer(rand.Text())
	godchild.CloseDMs()
	l.create(l.her, `sponsor(discordID: %q)`, godchild.ID)
	l.refusedByName(l.bob, `sponsor(discordID: %q)`, l.her.ID)
}

func (l *life) keepHouse() {
	l.create(l.her, `openHouse(name: %q)`, "Chez "+l.name)
	l.quiet()
	house, neighbour := l.houseOf(l.her), l.openHouse(l.ada)
	l.create(l.bob, `knock(houseID: %q)`, house.ID)
	l.create(l.her, `setGuest(houseID: %q, discordID: %q, access: WRITE)`, house.ID, l.bob.ID)
	l.create(l.ada, `setGuest(houseID: %q, discordID: %q, access: READ)`, neighbour.ID, l.her.ID)
	l.quiet()
	l.mona.in(house.ChannelID).reportMessage(must(l.bob.Send(house.ChannelID, "Bonjour"))(l.t), illegal)
	l.dismiss(l.owner)

	for author, to := range map[*discordsim.Person]villageSpace{l.bob: house, l.her: l.space("CENTRE", "ROOM")} {
		misplaced := must(author.Send(l.general, "Pas ici"))(l.t)
		l.mutate(l.owner, `moderateMessage(message: {channelID: %q, messageID: %q, authorDiscordID: %q, text: "Pas ici"}, toSpaceID: %q)`,
			l.general, misplaced.ID, author.ID, to.ID)
	}
	l.quiet()
	require.NoError(l.t, l.guild.EditChannel(house.ChannelID, func(c *discordsim.Channel) { c.Name = "antre de " + l.name }))
	l.quiet()

	// The bot fails to give the house up, and says so by its channel's name.
	l.sim.Inject("PATCH /channels/"+house.ChannelID, 1, discordsim.Refusal(discordsim.MissingPermissions))
	l.create(l.her, `updateSpace(id: %q, input: {closed: true})`, house.ID)
	l.create(l.ada, `updateSpace(id: %q, input: {closed: true})`, neighbour.ID)
	l.quiet()
}

func (l *life) beSanctioned() {
	l.mutate(l.her, `setEmail(address: %q)`, strings.ReplaceAll(text.Fold(l.name), " ", ".")+"@example.org")
	l.create(l.her, `confirmEmail(code: %q)`, l.box.NextCode())
	l.refusedByName(l.owner, `liftSanctions(discordID: %q, kind: JAIL)`, l.her.ID)
	l.refusedByName(l.mona.person, `sanctionMember(input: {ladder: "mute", discordID: %q})`, l.her.ID)

	const summon = `summon(input: {discordID: %q, article: 1, facts: %q})`
	hearing := l.create(l.owner, summon, l.her.ID, l.name+" a crié")
	l.refusedByName(l.owner, summon, l.her.ID, "Encore")
	l.create(l.her, `defend(id: %q, text: %q)`, hearing, "Moi, "+l.name+", je nie")
	l.create(l.owner, `decideHearing(id: %q, input: {kind: LIMITATION, spaceIDs: [%q], reason: %q})`, hearing, l.space("CENTRE", "ROOM").ID, l.name+" a bien crié")
	limitation := l.mutate(l.her, `acknowledgeHearing(id: %q, stage: DECIDED) { sanction { id } }`, hearing).Get("sanction.id").Str
	l.quiet()
	l.create(l.owner, `decideAppeal(id: %q, accept: true, answer: %q)`, l.create(l.her, `appealSanction(id: %q, text: %q)`, limitation, "Signé "+l.name), "Pardon, "+l.name)
	l.box.Next()
	l.box.Next()
	l.quiet()
}

func (l *life) live(name string) {
	l.name = name
	require.NoError(l.t, l.guild.SetNick(l.her.ID, name))
	l.quiet()
	l.useTheLibrary()
	l.reportAndBeReported()
	l.govern()
	l.keepHouse()
	l.beSanctioned()
}

// traces lists the rows, and what the guild shows, that hold one of her names or her id. It leaves out her own messages.
func (l *life) traces() (places map[string][]string) {
	places = map[string][]string{}
	look := func(place, content string) {
		folded := text.Fold(content)
		if slices.ContainsFunc(append(herWords, l.her.ID), func(word string) bool { return strings.Contains(folded, word) }) {
			places[place] = append(places[place], content)
		}
	}
	for table, rows := range l.server.Dump() {
		for _, row := range rows {
			look(table, row)
		}
	}
	look("roles", fmt.Sprint(l.guild.Roles()))
	for _, channel := range l.guild.Channels() {
		within := []discordsim.Channel{channel}
		for _, post := range l.sim.Posts(channel.ID) {
			within = append(within, post.Channel)
		}
		for _, each := range within {
			look("#"+channel.Name, fmt.Sprint(each.Name, each.Topic, each.AvailableTags, each.Overwrites))
			for _, message := range l.sim.Messages(each.ID) {
				if message.Author.ID != l.her.ID {
					look("#"+channel.Name, message.Text())
				}
			}
		}
	}
	return places
}

func TestAnErasureLeavesNoNameInAnyTableOrInTheGuild(t *testing.T) {
	t.Parallel()
	for name, database := range map[string]stack.Option{"sqlite": func(*stack.Stack) {}, "postgres": stack.OnPostgres} {
		t.Run(name, func(t *testing.T) {
			box := stack.NewPostbox(t)
			h := newPrecinct(t, database, stack.WithMail(box.Relay)).withVillage()
			l := &life{hamlet: h, box: box, her: h.joinAs(api.RankAdmin, "Zéphyrine Quérol", h.memberRole, h.adminRole).person}
			h.earnGrade(l.her)
			h.wait(93 * aDay)
			require.NoError(t, h.server.Domain.Rewards.CloseSeasons(h.ctx))
			l.live("Zéphyrine Quérol")
			l.live("Œnone Waxwing")
			before := l.traces()
			for _, place := range []string{"receipts", "events", "actions", "channels", "villages", "#logs", "#tour-de-guet", "#chancellerie", "#atelier", "#antre-de-œnone-waxwing"} {
				require.Contains(t, before, place)
			}
			entries := len(h.sim.Messages(h.log))

			require.Equal(t, "null", l.mutate(l.her, `erasePersonalData(input: {discordID: %q, deleteResources: true}) { pending { dueAt } }`, l.her.ID).Get("pending").Raw)
			h.pass(time.Second)
			left := l.traces()
			assert.Len(t, left["members"], 1, "she is still in the guild")
			delete(left, "members")
			assert.Empty(t, left)

			require.NoError(t, l.her.Leave(h.guild))
			h.quiet()
			h.pass(0)
			assert.Empty(t, l.traces())
			assert.Empty(t, slices.DeleteFunc(h.givenUp(), func(a action) bool { return a.State == "UNDELIVERABLE" }))
			assert.Greater(t, len(h.sim.Messages(h.log)), entries/2, "the log keeps what she did to others")
			h.says(read(h.sim.Messages(h.space("SQUARE", "WATCHTOWER").ChannelID)[0]).text, "Anonyme", "Article 1")
		})
	}
}

func TestAnErasedHouseThatTheBotCannotRenameIsRenamedOnceItCan(t *testing.T) {
	h := newHamlet(t)
	l := &life{hamlet: h, her: h.joinAs(api.RankMember, "Zéphyrine", h.memberRole).person}
	house := h.openHouse(l.her)
	h.sim.Inject("PATCH /channels/"+house.ChannelID, 2, discordsim.Refusal(discordsim.MissingPermissions))
	h.says(h.at(l.her).erase(eraseButton).text, erased)
	failed := h.givenUp()
	require.Len(t, failed, 1)
	h.says(failed[0].Error, house.ChannelID)
	assert.NotContains(t, l.traces(), "actions")
	assert.NotContains(t, l.traces(), "events")

	h.guild.CreateText("autre") // the bot sends its list of channels again
	h.quiet()
	h.quiet()
	channel, _ := h.sim.Channel(house.ChannelID)
	assert.Equal(t, "maison-fermée", channel.Name)
	assert.NotContains(t, l.traces(), "channels")

	require.NoError(t, h.guild.EditChannel(house.ChannelID, func(c *discordsim.Channel) { c.Name = "archives" }))
	h.quiet()
	channel, _ = h.sim.Channel(house.ChannelID)
	assert.Equal(t, "archives", channel.Name, "it is the staff's from then on")
}
