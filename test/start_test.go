package test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot"
	"ruche/bot/discord"
	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

func TestTheBotExplainsWhatOnlyItsOperatorCanMend(t *testing.T) {
	for name, test := range map[string]struct {
		denied discordsim.Intents
		spoil  func(*bot.Config)
		want   string
	}{
		"a bad Discord token":  {spoil: func(c *bot.Config) { c.DiscordToken = "wrong" }, want: discord.ErrBadToken.Error()},
		"a bad Ruche token":    {spoil: func(c *bot.Config) { c.ServerToken = "wrong" }, want: bot.ErrBadServerToken.Error()},
		"no Ruche token":       {spoil: func(c *bot.Config) { c.ServerToken = "" }, want: bot.ErrBadServerToken.Error()},
		"a bad server address": {spoil: func(c *bot.Config) { c.ServerURL = "127.0.0.1" }, want: "not the address of a Ruche server"},
		"no members intent":    {denied: discordsim.IntentGuildMembers, spoil: func(*bot.Config) {}, want: "Server Members Intent"},
	} {
		t.Run(name, func(t *testing.T) {
			w := newWorldWithoutBot(t, discordsim.Options{DeniedIntents: test.denied})
			config := w.botConfig()
			test.spoil(&config)

			assert.ErrorContains(t, bot.Run(simtest.Context(t), config), test.want)
			assert.Zero(t, w.sim.GatewayStats().Connections)
		})
	}
}

func TestWithoutTheContentIntentOnlyTheBotOpensPosts(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{DeniedIntents: discordsim.IntentMessageContent})
	var out strings.Builder
	config := w.botConfig()
	config.Out = &out

	w.eventually(w.launchBot(config))
	l := w.withLibrary()

	assert.Contains(t, out.String(), "https://discord.com/oauth2/authorize?client_id="+w.sim.BotID())
	assert.Contains(t, out.String(), "Message Content intent is off")
	_, post := l.publish(l.draft("By the bot"))
	must(l.bob.Send(post.ID, "Members still reply."))(t)
	_, err := l.bob.Post(l.forum, discordsim.Draft{Title: "By hand", Content: "https://example.org"})
	assert.ErrorIs(t, err, discordsim.MissingPermissions)
}

func TestLosingTheContentIntentDoesNotStopTheBot(t *testing.T) {
	for name, lose := range map[string]func(*discordsim.Sim){
		"switched off":            func(sim *discordsim.Sim) { sim.DenyIntents(discordsim.IntentMessageContent) },
		"refused but still shown": func(sim *discordsim.Sim) { sim.Disconnect(4014) },
	} {
		t.Run(name, func(t *testing.T) {
			l := newLibrary(t)
			lose(l.sim)
			l.eventually(func() bool { return !l.sim.Permissions(l.bob.ID, l.forum).Has(discordsim.SendMessages) })
			assert.Contains(t, l.at(l.owner).run("setup", nil).text, "Je suis le seul à pouvoir ouvrir des posts")
			l.publish(l.draft("By the bot"))
		})
	}
}

func TestLosingTheMembersIntentStopsTheBot(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{})
	config := w.botConfig()
	config.Ready = func() { w.sim.DenyIntents(discordsim.IntentGuildMembers) }
	assert.ErrorIs(t, bot.Run(simtest.Context(t), config), discord.ErrMissingIntent)
}

func TestTheBotWaitsForTheServerAndForDiscord(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{})
	w.serverDown.Store(true)
	w.sim.Inject("GET /applications/@me", 1, discordsim.Refusal(130000))

	ready := w.launchBot(w.botConfig())
	w.eventually(func() bool { return w.turnedAway.Load() > 3 })
	assert.False(t, ready())
	w.serverDown.Store(false)

	w.eventually(ready)
	assert.EqualValues(t, "OWNER", w.member(w.owner).Rank)
}
