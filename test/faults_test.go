package test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/test/stack"
)

const createPostRoute = "POST /channels/*/threads"

func TestALostReplyMakesOnePost(t *testing.T) {
	l := newLibrary(t)
	l.publish(l.draft("Neighbour"))
	l.sim.Inject(createPostRoute, 1, discordsim.LostReply())

	_, post := l.publish(l.draft("Once"))

	assert.Equal(t, "Once", post.Name)
	assert.Len(t, l.sim.Posts(l.forum), 2)
	assert.Len(t, l.sim.Requests(createPostRoute), 2)
}

func TestAPostWhoseReplyWasLostFollowsItsResource(t *testing.T) {
	// lose leaves a post that only Discord knows of, with the bot off.
	lose := func(l *library) (id string) {
		l.sim.Inject(createPostRoute, 1, discordsim.LostReply())
		lift := l.sim.Inject("GET /guilds/*/threads/active", discordsim.Always, discordsim.ServerError(500))
		defer lift()
		id = l.share(l.draft("Lost"))
		l.eventually(func() bool { return len(l.sim.Posts(l.forum)) == 1 })
		l.stopBot()
		return id
	}
	t.Run("edited and archived meanwhile", func(t *testing.T) {
		l := newLibrary(t)
		id := lose(l)
		l.edit(id, api.UpdateResourceInput{Title: new("Found")})
		require.NoError(t, l.owner.Archive(l.sim.Posts(l.forum)[0].ID))

		l.startBot()

		assert.Equal(t, "Found", l.postOf(id).Name)
		assert.Len(t, l.sim.Posts(l.forum), 1)
	})
	t.Run("deleted meanwhile", func(t *testing.T) {
		l := newLibrary(t)
		must(api.DeleteResource(l.ctx, l.as(l.ada), lose(l), nil))(t)

		l.startBot()
		l.settle()

		assert.Empty(t, l.sim.Posts(l.forum))
	})
}

func TestALostReplyMakesOneForum(t *testing.T) {
	l := newLibrary(t)
	before := len(l.guild.Channels())
	l.sim.Inject("POST /guilds/*/channels", 1, discordsim.LostReply())

	l.addCategory(api.CreateCategoryInput{Name: "C++ & Rust"})

	assert.Len(t, l.guild.Channels(), before+1)
}

func TestRateLimitsAndServerErrorsOnlyDelayAPost(t *testing.T) {
	l := newLibrary(t)
	l.sim.Inject("PATCH /channels/*", 1, discordsim.ServerError(500))
	l.sim.Inject(createPostRoute, 2, discordsim.RateLimited(50*time.Millisecond))
	l.sim.Inject(createPostRoute, 1, discordsim.ServerError(502))
	l.sim.Inject(createPostRoute, 1, discordsim.CloudflareLimited(time.Second))

	_, post := l.publish(l.draft("Patient"))

	assert.Equal(t, []string{"Go"}, post.Tags)
	assert.Len(t, l.sim.Posts(l.forum), 1)
}

func TestWhatHappensDuringADisconnectionIsNotMissed(t *testing.T) {
	for name, code := range map[string]int{"resumed": 0, "with a new session": 4009} {
		t.Run(name, func(t *testing.T) {
			l := newLibrary(t)

			l.sim.Disconnect(code)
			require.NoError(t, l.guild.GiveRole(l.bob.ID, l.moderatorRole))

			l.eventually(func() bool { return l.member(l.bob).Rank == api.RankModerator })
			l.publish(l.draft("Still here"))
		})
	}
}

func TestAnotherBotsUnknownComponentsCrashNothing(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("Popular"))

	must(l.sim.SendFromOtherBot(l.general, "Level up!"))(t)
	must(l.sim.SendFromOtherBot(post.ID, "Level up!"))(t)
	l.drainEvents()

	must(must(l.bob.Click(post.Message, "resource/"+id+"/vote/useful"))(t).Reply(l.ctx))(t)
	assert.Equal(t, "Utile · 1", l.postOf(id).Message.Buttons()[0].Label)
	assert.Equal(t, 1, l.sim.GatewayStats().Connections)
}

func TestAnOutageOfTheGuildIsNoDeparture(t *testing.T) {
	l := newLibrary(t)

	end := l.guild.Outage()
	require.NoError(t, l.guild.GiveRole(l.bob.ID, l.moderatorRole))
	id := l.share(l.draft("During"))
	end()

	l.eventually(func() bool { return l.member(l.bob).Rank == api.RankModerator })
	assert.Equal(t, api.RankMember, l.member(l.ada).Rank)
	assert.Equal(t, "During", l.postOf(id).Name)
}

func TestDiscordCatchesUpWhenTheBotReturns(t *testing.T) {
	inBothWorlds(t, testCatchingUp, stack.WithoutGoals)
}

func testCatchingUp(t *testing.T, w *world) {
	l := w.withLibrary()
	voted, _ := l.publish(l.draft("Voted"))
	deleted, deletedPost := l.publish(l.draft("Deleted"))
	l.stopBot()

	must(api.Vote(l.ctx, l.as(l.bob), voted, new(api.VoteValueUseful)))(t)
	must(api.DeleteResource(l.ctx, l.as(l.ada), deleted, nil))(t)
	l.category = l.createCategory(api.CreateCategoryInput{Name: "Later"})
	shared := l.share(l.draft("Shared", "Neuf"))
	l.startBot()

	assert.Equal(t, "Utile · 1", l.postOf(voted).Message.Buttons()[0].Label)
	assert.Equal(t, []string{"Neuf"}, l.postOf(shared).Tags)
	_, exists := l.sim.Post(deletedPost.ID)
	assert.False(t, exists)
	assert.Len(t, l.guild.Channels(), 3, "the text channel and one forum for each category")
}

func TestTheBotOutlivesARestartOfTheServer(t *testing.T) {
	l := newLibrary(t)

	l.server.Stop()
	require.NoError(t, l.guild.GiveRole(l.bob.ID, l.moderatorRole))
	l.server.Start()

	// The query goes first: unlike a share with no key, it is sent again if its connection was the old server's.
	l.eventually(func() bool { return l.member(l.bob).Rank == api.RankModerator })
	l.publish(l.draft("After the restart"))
}

func TestAMissingPermissionTellsStaffAndIsRetriedOnceGranted(t *testing.T) {
	l := newLibrary(t)
	l.guild.InviteBot(discordsim.BotPermissions &^ discordsim.ManageChannels)
	category := l.createCategory(api.CreateCategoryInput{Name: "Blocked"})
	l.settle()
	require.Len(t, l.actions(), 1)
	assert.Equal(t, "FAILED", l.actions()[0].State)
	assert.Contains(t, l.actions()[0].Error, "permissions du bot")

	l.guild.InviteBot(discordsim.BotPermissions)
	must(api.ReconcileForums(l.ctx, l.as(l.owner)))(t)
	l.settle()

	assert.NotNil(t, l.categoryState(category).ForumID)
}

func TestRemovingTheBotLosesNothing(t *testing.T) {
	l := newLibrary(t)
	before, _ := l.publish(l.draft("Before"))

	l.guild.KickBot()
	meanwhile := l.share(l.draft("Meanwhile"))
	l.guild.InviteBot(discordsim.BotPermissions)
	l.drainEvents()

	assert.Equal(t, "Before", l.postOf(before).Name)
	assert.Equal(t, "Meanwhile", l.postOf(meanwhile).Name)
}
