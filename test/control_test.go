package test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/discordsim"
	"ruche/test/stack"
)

const (
	isStopped     = "Un admin m’a arrêté"
	registerRoute = "PUT /applications/*/commands"
)

func (w *world) botStatus() api.BotHealth { return must(api.GetBotStatus(w.ctx, w.api))(w.t).BotStatus }

func (w *world) awaitState(state api.BotState) {
	w.t.Helper()
	w.eventually(func() bool { return w.botStatus().State == state })
}

// order controls the bot as the dashboard does, and waits until it has obeyed.
func (w *world) order(action api.BotAction) {
	w.t.Helper()
	w.awaitState(must(api.ControlBot(w.ctx, w.as(w.owner), action))(w.t).ControlBot.Desired)
}

func TestAStoppedBotOnlyKeepsRanksThenCatchesUp(t *testing.T) {
	l := newLibrary(t)
	owner, bob := l.at(l.owner), l.at(l.bob)
	_, post := l.publish(l.draft("Before"))
	doomed, doomedPost := l.publish(l.draft("Doomed"))
	l.says(bob.run("bot stop", nil).text, "⚠️")

	l.says(owner.run("bot stop", nil).text, "Je suis à l’arrêt")

	l.says(bob.run("search", nil).text, isStopped)
	l.says(bob.in(post.ID).click(post.Message, post.Message.Buttons()[0].CustomID).text, isStopped)
	assert.Empty(t, bob.suggest("search", "query", "Before"))
	waiting := l.share(l.draft("Meanwhile"))
	thread := l.open(discordsim.Draft{Title: "By hand", Content: "https://example.org/hand", Tags: post.Tags})
	require.NoError(t, l.owner.DeleteChannel(doomedPost.ID))
	require.NoError(t, l.guild.GiveRole(l.bob.ID, l.moderatorRole))
	l.eventually(func() bool { return l.member(l.bob).Rank == api.RankModerator })
	l.awaitState(api.BotStateStopped)
	l.says(bob.run("bot status", nil).text, "À l’arrêt")
	assert.Positive(t, l.botStatus().Backlog)
	assert.Len(t, l.resources(), 3)
	assert.Empty(t, l.resource(waiting).Posts)
	assert.Equal(t, api.ResourceStatusActive, l.resource(doomed).Status)

	l.says(owner.run("bot start", nil).text, "Je suis au travail")
	l.awaitState(api.BotStateRunning)

	assert.Equal(t, "Meanwhile", l.postOf(waiting).Name)
	l.assertGone(thread)
	assert.Equal(t, "By hand", l.resources()[0].Title)
	assert.Equal(t, api.ResourceStatusRemoved, l.resource(doomed).Status)
	l.says(bob.run("search", nil).text, "Meanwhile")
}

func TestAStopCoversFormsPrivateButtonsPrefixCommandsAndActivity(t *testing.T) {
	t.Parallel()
	w := worldAround(t, stack.New(t), discordsim.Options{})
	w.startBot()
	l := w.withLibrary()
	ada := l.at(l.ada)
	l.adjust(l.ada, 200)
	notices := l.inbox(l.ada)
	offer := slices.IndexFunc(notices, func(notice reply) bool { return len(notice.Buttons()) > 0 })
	require.GreaterOrEqual(t, offer, 0)
	form := ada.form("share", nil)

	l.order(api.BotActionStop)

	l.says(ada.submit(form, filledIn(nil)).text, isStopped)
	l.says(ada.click(notices[offer].Message, "Monter d’un niveau").text, isStopped)
	must(l.bob.Send(l.general, "Bonjour"))(t)
	must(l.owner.Send(l.general, "!sanction list"))(t)
	l.eventually(func() bool { return len(l.sim.Messages(l.general)) == 3 })
	l.says(l.sim.Messages(l.general)[2].Content, isStopped)
	l.stopBot()
	assert.Zero(t, must(api.GetQuests(l.ctx, l.api, l.bob.ID))(t).Member.ActivityBonusProgress.Value)
}

func TestAStopOutlastsTheProcessAndSparesOtherGuilds(t *testing.T) {
	l := newLibrary(t)
	l.order(api.BotActionStop)
	l.stopBot()
	assert.Equal(t, api.BotStateOffline, l.botStatus().State)
	l.open(discordsim.Draft{Title: "By hand", Content: "https://example.org/hand"})
	require.NoError(t, l.guild.GiveRole(l.bob.ID, l.moderatorRole))
	other := l.sim.CreateGuild("Ailleurs", l.owner)
	other.InviteBot(discordsim.BotPermissions)
	elsewhere := l.at(l.owner).in(other.CreateText("general").ID)

	l.startBot()

	l.says(l.at(l.owner).run("help", nil).text, isStopped)
	l.awaitState(api.BotStateStopped)
	assert.Equal(t, api.RankModerator, l.member(l.bob).Rank)
	assert.Empty(t, l.resources())
	l.says(elsewhere.run("help", nil).text, "/bot statut", "/tableau-de-bord")
	elsewhere.run("category add", values{"name": "Go"})
	l.eventually(func() bool { _, made := other.ChannelNamed("go"); return made })
}

func TestARestartRegistersTheCommandsAndRepairsTheGuild(t *testing.T) {
	l := newLibrary(t)
	log := l.guild.CreateText("log").ID
	must(api.UpdateCommunity(l.ctx, l.as(l.owner), api.UpdateCommunityInput{LogChannelID: &log}))(t)
	l.publish(l.draft("Tagged"))
	require.NoError(t, l.guild.EditChannel(l.forum, func(forum *discordsim.Channel) { forum.AvailableTags = nil }))
	l.drainEvents()
	tags := func() int { forum, _ := l.sim.Channel(l.forum); return len(forum.AvailableTags) }
	require.Zero(t, tags())

	l.says(l.at(l.owner).run("bot restart", nil).text, "Je redémarre")
	l.awaitState(api.BotStateRunning)
	l.settle()

	assert.Len(t, l.sim.Requests(registerRoute), 2)
	assert.Equal(t, 1, tags())
	entries := l.sim.Messages(log)
	l.says(read(entries[len(entries)-1]).text, "Ordre donné au bot", "Ordre : redémarrer")

	l.stopBot()
	l.startBot()
	l.awaitState(api.BotStateRunning)
	assert.Len(t, l.sim.Requests(registerRoute), 3, "a new process doesn't repeat the restart")
}

func TestTheBotReportsItsPermissionsAndItsRemoval(t *testing.T) {
	w := newWorld(t)
	w.awaitState(api.BotStateRunning)
	assert.Empty(t, w.botStatus().MissingPermissions)
	assert.True(t, w.botStatus().ReadsMessages)

	role, _ := w.guild.RoleNamed("Ruche")
	require.NoError(t, w.guild.EditRole(role.ID, func(role *discordsim.Role) { role.Permissions &^= discordsim.Permissions(discord.BanMembers) }))

	w.eventually(func() bool { return slices.Equal(w.botStatus().MissingPermissions, []string{"BAN_MEMBERS"}) })
	w.says(w.at(w.owner).run("bot status", nil).text, "En marche", "Permissions manquantes", "Bannir des membres")
	w.guild.KickBot()
	w.awaitState(api.BotStateOffline)
}

func TestTheBotKeepsReporting(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{})
	clock, config := clockwork.NewFakeClock(), w.botConfig()
	config.Clock = clock
	w.eventually(w.launchBot(config))
	w.awaitState(api.BotStateRunning)
	first := *w.botStatus().SeenAt

	clock.Advance(30 * time.Second)

	w.eventually(func() bool { return w.botStatus().SeenAt.After(first) })
}

func TestChannelsAndErrorsReachTheServer(t *testing.T) {
	w := newWorld(t)
	var data struct {
		Channels []struct{ Name, Kind string }
		Events   struct {
			Edges []struct{ Node struct{ Reason string } }
		}
	}
	channels := func() string {
		w.do(w.api, `{ channels { name kind } events(first: 9, where: {kind: BOT_ERROR}) { edges { node { reason } } } }`, nil, &data)
		var listed []string
		for _, channel := range data.Channels {
			listed = append(listed, channel.Name+":"+channel.Kind)
		}
		return strings.Join(listed, " ")
	}
	assert.Equal(t, "general:TEXT", channels())
	w.guild.CreateForum("aide")
	require.NoError(t, w.owner.DeleteChannel(w.general))
	w.eventually(func() bool { return channels() == "aide:FORUM" })

	w.sim.Inject("GET /guilds/*/channels", discordsim.Always, discordsim.Refusal(discordsim.MissingPermissions))
	w.guild.CreateText("unseen")

	w.eventually(func() bool {
		channels()
		return slices.ContainsFunc(data.Events.Edges, func(edge struct{ Node struct{ Reason string } }) bool {
			return strings.Contains(edge.Node.Reason, "gave up on a Discord event")
		})
	})
}
