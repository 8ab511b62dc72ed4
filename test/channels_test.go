package test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

const listChannelsRoute = "GET /guilds/*/channels"

// hide denies the bot a channel, and returns what lets it in again.
func (w *world) hide(channel string) (reveal func()) {
	own := discordsim.Overwrite{ID: w.sim.BotID(), Type: discordsim.MemberOverwrite}
	denied, allowed := own, own
	denied.Deny, allowed.Allow = discordsim.ViewChannel, discordsim.ViewChannel
	require.NoError(w.t, w.guild.SetOverwrite(channel, denied))
	return func() { require.NoError(w.t, w.guild.SetOverwrite(channel, allowed)) }
}

// failures settles, and returns the errors of the actions that were given up on.
func (w *world) failures() (text string) {
	for _, failed := range w.givenUp() {
		text += failed.Error + "\n"
	}
	return text
}

func TestAChannelHiddenFromTheBotIsNamedWhileSomeoneIsJailed(t *testing.T) {
	p := newPrecinct(t)
	owner := p.at(p.owner)
	desk := p.reserve("desk", discordsim.Overwrite{ID: p.ada.ID, Type: discordsim.MemberOverwrite})
	reveal := p.hide(desk)
	assert.Contains(t, owner.run("setup", nil).text, "ℹ️ Je ne vois pas <#"+desk+">")

	p.stopBot() // From now on, only the guild's first event tells of the channel.
	p.startBot()
	id := p.give("jail", p.ada)
	assert.Equal(t, "APPLIED", p.record(id).State)
	assert.Contains(t, p.failures(), "Des salons sont cachés au bot (1)")
	panel := owner.run("setup", nil)
	assert.Contains(t, panel.text, "❌ Je ne vois pas <#"+desk+">")
	assert.NotContains(t, panel.text, "prête")

	reveal()
	p.drainEvents()
	p.assertJailed(p.ada)
	assert.Empty(t, p.givenUp())

	reveal = p.hide(desk)
	p.release("JAIL", p.ada)
	assert.Contains(t, p.failures(), "Des salons sont cachés au bot (1)", "her denial there is still to be taken back")
	reveal()
	owner.run("setup", nil)
	p.quiet()
	assert.Contains(t, p.where(p.ada, discordsim.ViewChannel), desk)
}

func TestAHiddenJailIsNotMadeAgain(t *testing.T) {
	p := newPrecinct(t)
	p.give("jail", p.ada)
	_, _, jail := p.confinement()
	channels := len(p.guild.Channels())

	p.hide(jail)
	p.give("jail", p.bob)
	p.assertJailed(p.bob)
	assert.Len(t, p.guild.Channels(), channels)
	assert.Contains(t, p.failures(), "ne voit plus le salon de la prison")
	assert.Contains(t, p.at(p.owner).run("setup", nil).text, "Dans les permissions de <#"+jail+">")

	require.NoError(t, p.owner.DeleteChannel(jail))
	p.drainEvents()
	p.quiet()
	p.assertJailed(p.bob)
	assert.Empty(t, p.givenUp())
}

func TestAHiddenLogOrAlertChannelIsKept(t *testing.T) {
	w := newWorld(t)
	owner := w.at(w.owner)
	log, alerts := w.guild.CreateText("journal").ID, w.guild.CreateText("alertes").ID
	w.hide(log)
	w.hide(alerts)

	panel := owner.pick(owner.run("setup", nil).Message, "setup/log", log)
	panel = owner.pick(panel.Message, "setup/alerts", alerts)
	panel = owner.submit(owner.open(panel.Message, "Installer"), values{"categories": "Web"})

	for _, channel := range []string{log, alerts} {
		assert.Contains(t, panel.text, "Dans les permissions de <#"+channel+">, accorde-moi : **Voir les salons**.")
	}
	assert.NotContains(t, panel.text, "prête")
	assert.Contains(t, w.failures(), "Le bot ne voit pas le salon où il doit publier")
	w.stopBot()
	w.startBot()
	stored := must(api.OutboxCommunity(w.ctx, w.api))(t).Community
	assert.Equal(t, []*string{&log, &alerts}, []*string{stored.LogChannelID, stored.AlertChannelID})
}

func TestAHiddenForumKeepsItsCategoryAndCostsFewRefusals(t *testing.T) {
	l := newLibrary(t)
	var posts []string
	for i := range 4 {
		_, post := l.publish(l.draft(fmt.Sprint("Cours ", i)))
		posts = append(posts, "GET /channels/"+post.ID)
	}
	l.stopBot()
	l.hide(l.forum)
	asked := len(l.sim.Requests(posts...))
	l.startBot()

	assert.Contains(t, l.failures(), "ne voit pas le forum de « Dév Web »")
	assert.Len(t, l.sim.Requests(posts...), asked+1)
	assert.Equal(t, &l.forum, l.categoryState(l.category).ForumID)
	assert.Len(t, must(l.api.AllPosts(l.ctx))(t), 4)
	assert.Contains(t, l.at(l.owner).run("setup", nil).text, "Dans les permissions de <#"+l.forum+">")
}

func TestHiddenSpacesAreKeptAndHoldUpNoHouse(t *testing.T) {
	h := newHamlet(t)
	streets, room := h.space("STREETS", "DISTRICT"), h.space("CENTRE", "ROOM")
	channels := len(h.guild.Channels())
	h.hide(streets.ChannelID)
	h.hide(room.ChannelID)
	h.drainEvents()

	assert.Equal(t, "WRITE", h.access(h.ada, h.openHouse(h.ada)))
	assert.Len(t, h.guild.Channels(), channels+1)
	assert.Equal(t, room, h.space("CENTRE", "ROOM"))
	assert.Contains(t, h.failures(), room.Name)
}

func TestAVoiceChannelNeedsConnect(t *testing.T) {
	p := newPrecinct(t)
	voice := p.guild.CreateChannel(discordsim.Channel{Type: discordsim.VoiceChannel, Name: "Vocal", Overwrites: []discordsim.Overwrite{
		{ID: p.guild.ID, Deny: discordsim.Connect}, {ID: p.memberRole, Allow: discordsim.Connect},
	}}).ID
	p.give("mute", p.ada)
	p.says(p.failures(), "#Vocal", "« Se connecter »")
	assert.Empty(t, p.sim.Requests("* /channels/"+voice+"/permissions/*"), "each would be refused")

	require.NoError(t, p.guild.SetOverwrite(voice, discordsim.Overwrite{ID: p.sim.BotID(), Type: discordsim.MemberOverwrite, Allow: discordsim.Connect}))
	p.drainEvents()
	assert.Empty(t, p.where(p.ada, speech))

	require.NoError(t, p.guild.EditRole(p.guild.ID, func(role *discordsim.Role) { role.Permissions &^= discordsim.Connect }))
	assert.Contains(t, p.at(p.owner).run("setup", nil).text, "accorde à mon rôle : **Se connecter**")
}

func TestTheFirstJailOfALargeGuildListsItsChannelsAFewTimes(t *testing.T) {
	p := newPrecinct(t)
	for i := range 100 {
		p.guild.CreateText(fmt.Sprint("salon-", i))
	}
	p.drainEvents()
	before := len(p.sim.Requests(listChannelsRoute))
	p.give("jail", p.ada)
	p.assertJailed(p.ada)
	lists := len(p.sim.Requests(listChannelsRoute)) - before
	t.Logf("%d lists", lists)
	assert.LessOrEqual(t, lists, 12)
}

// plannedKey returns the key of the first planned space that has a purpose.
func (p *precinct) plannedKey(purpose string) string {
	type planned struct{ Key, Purpose string }
	var plan struct{ VillagePlan []planned }
	p.do(p.as(p.owner), `{ villagePlan { key purpose } }`, nil, &plan)
	return plan.VillagePlan[slices.IndexFunc(plan.VillagePlan, func(s planned) bool { return s.Purpose == purpose })].Key
}

func TestAnOnboardingSpaceIsNamedAndGetsItsOtherOverwrites(t *testing.T) {
	p := newPrecinct(t)
	p.guild.SetOnboarding(p.general)
	h := p.withVillage(values{"key": p.plannedKey("ROOM"), "channelID": p.general})
	room := h.space("SQUARE", "ROOM")
	require.Equal(t, h.general, room.ChannelID)

	h.says(h.failures(), "Tout le monde peut encore lire #general", "Processus d’accueil")
	assert.Equal(t, "READ", h.access(h.victor, room))
	assert.Equal(t, "WRITE", h.access(h.ada, room))
	h.ruling(h.ada, "ORDINARY", values{"kind": "LIMITATION", "spaceIDs": []string{room.ID}})
	assert.Equal(t, "READ", h.access(h.ada, room))
	for _, failed := range h.givenUp() {
		assert.Equal(t, "SYNC_SPACE", failed.Kind, "the sanction stands")
	}

	h.guild.SetOnboarding()
	h.at(h.owner).run("setup", nil)
	h.quiet()
	assert.Equal(t, "NONE", h.access(h.victor, room))
	assert.Empty(t, h.givenUp())
}

func TestAnOnboardingForumIsNamed(t *testing.T) {
	l := newLibrary(t)
	forum := l.guild.CreateForum("entraide").ID
	l.guild.SetOnboarding(forum)
	l.createCategory(api.CreateCategoryInput{Name: "Data", ForumID: &forum})
	assert.Contains(t, l.failures(), "Tout le monde peut encore lire #entraide")
	named, _ := l.sim.Channel(forum)
	assert.Equal(t, "data", named.Name)
}

func TestALastingRefusalIsNotRetried(t *testing.T) {
	for code, advice := range map[discordsim.Code]string{
		discordsim.TooManyChannels: "maximum de 500 salons", discordsim.InvalidFormBody: "Discord a rejeté", 999999: "Discord a rejeté",
	} {
		t.Run(fmt.Sprint(int(code)), func(t *testing.T) {
			l := newLibrary(t)
			before := len(l.sim.Requests("POST /guilds/*/channels"))
			l.sim.Inject("POST /guilds/*/channels", discordsim.Always, discordsim.Refusal(code))
			l.createCategory(api.CreateCategoryInput{Name: "Data"})
			assert.Contains(t, l.failures(), advice)
			assert.Len(t, l.sim.Requests("POST /guilds/*/channels"), before+1)
		})
	}
}
