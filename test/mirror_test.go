package test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// liveAndAway runs a test twice. Its meanwhile function makes changes in Discord
// and returns once the bot has dealt with them: in one run as they happen, and
// in the other on coming back.
func liveAndAway(t *testing.T, test func(t *testing.T, l *library, meanwhile func(changes func()))) {
	t.Parallel()
	t.Run("live", func(t *testing.T) {
		l := newLibrary(t)
		test(t, l, func(changes func()) {
			changes()
			l.drainEvents()
		})
	})
	t.Run("while the bot is off", func(t *testing.T) {
		l := newLibrary(t)
		test(t, l, func(changes func()) {
			l.stopBot()
			changes()
			l.startBot()
			l.settle()
		})
	})
}

func TestRanksFollowTheGuild(t *testing.T) {
	liveAndAway(t, func(t *testing.T, l *library, meanwhile func(func())) {
		leaver, heir, moderator := l.join("leaver", l.memberRole), l.join("heir"), l.join("moderator", l.moderatorRole)
		var admin *discordsim.Person

		meanwhile(func() {
			admin = l.guild.CreateMember("admin", l.guild.CreateRole("Chef", discordsim.Administrator).ID)
			require.NoError(t, l.guild.TakeRole(l.ada.ID, l.memberRole))
			require.NoError(t, l.guild.DeleteRole(l.moderatorRole))
			require.NoError(t, leaver.Leave(l.guild))
			l.guild.TransferTo(heir)
		})

		for person, want := range map[*discordsim.Person]api.Rank{
			admin: api.RankAdmin, l.ada: api.RankNewcomer, l.bob: api.RankMember, moderator: api.RankNewcomer,
			leaver: api.RankVisitor, heir: api.RankOwner, l.owner: api.RankNewcomer,
		} {
			assert.Equal(t, want, l.member(person).Rank, person.Name)
		}
	})
}

func TestEveryPageOfALargeGuildIsSynced(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{})
	for n := range 320 {
		w.guild.CreateMember(fmt.Sprint("member", n))
	}

	w.startBot()

	var data struct{ Members struct{ TotalCount int } }
	w.do(w.api, `{ members { totalCount } }`, nil, &data)
	assert.Equal(t, 321, data.Members.TotalCount, "with the owner, and without the bot")
}

func TestARankSetInRucheBecomesRoles(t *testing.T) {
	l := newLibrary(t)
	setRank := func(rank api.Rank) []string {
		l.do(l.as(l.owner), `mutation($id: Snowflake!, $rank: Rank!) { setRank(discordID: $id, rank: $rank) { id } }`,
			map[string]any{"id": l.bob.ID, "rank": rank}, nil)
		l.settle()
		l.drainEvents()
		member, _ := l.guild.Member(l.bob.ID)
		return member.Roles
	}

	assert.Contains(t, setRank(api.RankModerator), l.moderatorRole)
	assert.Equal(t, api.RankModerator, l.member(l.bob).Rank)
	assert.Empty(t, setRank(api.RankNewcomer))
	assert.Equal(t, api.RankNewcomer, l.member(l.bob).Rank)

	require.NoError(t, l.guild.RaiseRole(l.memberRole))
	assert.Empty(t, setRank(api.RankMember))
	require.Len(t, l.actions(), 1)
	assert.Contains(t, l.actions()[0].Error, "au-dessus")
}

func TestAPostDeletedByHandRemovesItsResourceAndAnArchivedOneDoesNot(t *testing.T) {
	liveAndAway(t, func(t *testing.T, l *library, meanwhile func(func())) {
		deleted, deletedPost := l.publish(l.draft("Deleted"))
		archived, archivedPost := l.publish(l.draft("Archived"))

		meanwhile(func() {
			require.NoError(t, l.owner.DeleteChannel(deletedPost.ID))
			require.NoError(t, l.owner.Archive(archivedPost.ID))
		})

		assert.Equal(t, api.ResourceStatusRemoved, l.resource(deleted).Status)
		assert.Equal(t, api.ResourceStatusActive, l.resource(archived).Status)
		require.Len(t, l.ada.DMs(), 1)
		assert.Contains(t, l.ada.DMs()[0].Text(), "supprimé dans Discord")
	})
}

func TestAFirstMessageDeletedByHandTakesItsPostAlong(t *testing.T) {
	liveAndAway(t, func(t *testing.T, l *library, meanwhile func(func())) {
		id, post := l.publish(l.draft("Beheaded"))

		meanwhile(func() {
			must(api.Vote(l.ctx, l.as(l.bob), id, new(api.VoteValueUseful)))(t)
			require.NoError(t, l.owner.DeleteMessage(post.Message))
		})

		assert.Equal(t, api.ResourceStatusRemoved, l.resource(id).Status)
		assert.Empty(t, l.sim.Posts(l.forum))
	})
}

func TestAForumDeletedByHandKeepsItsResources(t *testing.T) {
	liveAndAway(t, func(t *testing.T, l *library, meanwhile func(func())) {
		id, _ := l.publish(l.draft("Survivor"))

		meanwhile(func() { require.NoError(t, l.owner.DeleteChannel(l.forum)) })

		assert.True(t, l.categoryState(l.category).Archived)
		assert.Equal(t, api.ResourceStatusActive, l.resource(id).Status)

		must(api.UpdateCategory(l.ctx, l.as(l.owner), l.category, api.UpdateCategoryInput{Archived: new(false)}))(t)
		reposted := l.postOf(id)
		assert.NotEqual(t, l.forum, reposted.ParentID)
		assert.Equal(t, []string{"Go"}, reposted.Tags)
	})
}

func TestAForumHiddenFromTheBotIsNotDeleted(t *testing.T) {
	l := newLibrary(t)
	id, _ := l.publish(l.draft("Hidden"))
	l.stopBot()
	require.NoError(t, l.guild.SetOverwrite(l.forum, discordsim.Overwrite{ID: l.sim.BotID(), Type: discordsim.MemberOverwrite, Deny: discordsim.ViewChannel}))

	l.startBot()
	l.settle()

	assert.False(t, l.categoryState(l.category).Archived)
	assert.Equal(t, api.ResourceStatusActive, l.resource(id).Status)
}
