package test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

const forumAccess = discordsim.ViewChannel | discordsim.SendMessages | discordsim.SendMessagesInThreads

func (l *library) forumTags(forum string) []discordsim.Tag {
	channel, exists := l.sim.Channel(forum)
	require.True(l.t, exists)
	return channel.AvailableTags
}

func numbered(prefix string, count int) (names []string) {
	for n := range count {
		names = append(names, fmt.Sprint(prefix, n))
	}
	return names
}

func TestTagsBeyondDiscordsLimitsLoseNothing(t *testing.T) {
	l := newLibrary(t)
	_, first := l.publish(l.draft("First", numbered("alpha", 10)...))
	assert.Equal(t, numbered("alpha", 5), first.Tags)
	assert.Contains(t, first.Message.Text(), "alpha5")
	before := l.forumTags(l.forum)

	l.publish(l.draft("Second", numbered("beta", 10)...))
	full := l.forumTags(l.forum)
	require.Len(t, full, 20)
	assert.Equal(t, before, full[:10], "adding tags keeps the ids of the others")

	id, third := l.publish(l.draft("Third", "gamma", "beta3"))
	assert.Equal(t, full, l.forumTags(l.forum))
	assert.Equal(t, []string{"beta3"}, third.Tags)
	assert.Contains(t, third.Message.Text(), "gamma")
	assert.Equal(t, "gamma", l.resource(id).Tags[0].Name)
	stillFirst, _ := l.sim.Post(first.ID)
	assert.Equal(t, first.Tags, stillFirst.Tags)
}

func TestSimultaneousSharesEachGetTheirNewTag(t *testing.T) {
	l := newLibrary(t)
	l.stopBot()
	for _, name := range numbered("Programmation orientée ", 12) {
		l.share(l.draft(name, name))
	}
	l.sim.Inject("PATCH /channels/"+l.forum, 1, discordsim.LostReply())

	l.startBot()
	l.settle()

	assert.Len(t, l.forumTags(l.forum), 12)
	assert.Len(t, l.categoryState(l.category).Forum.Tags, 12, "no shortened name became a tag of its own")
	applied := map[string]bool{}
	for _, post := range l.sim.Posts(l.forum) {
		require.Len(t, post.Tags, 1)
		applied[post.Tags[0]] = true
	}
	assert.Len(t, applied, 12)
}

func TestRenamedAndMergedTagsReachTheForum(t *testing.T) {
	l := newLibrary(t)
	kept, _ := l.publish(l.draft("Kept", "Javascript"))
	merged, _ := l.publish(l.draft("Merged", "JS"))
	before := l.forumTags(l.forum)

	must(api.RenameTag(l.ctx, l.as(l.owner), l.resource(kept).Tags[0].ID, "ECMAScript"))(t)
	must(api.MergeTags(l.ctx, l.as(l.owner), l.resource(merged).Tags[0].ID, l.resource(kept).Tags[0].ID))(t)

	assert.Equal(t, []string{"ECMAScript"}, l.postOf(merged).Tags)
	assert.Contains(t, l.postOf(kept).Message.Content, "ECMAScript")
	assert.Equal(t, []discordsim.Tag{{ID: before[0].ID, Name: "ECMAScript"}}, l.forumTags(l.forum))
}

func TestAnAdoptedForumKeepsWhatItHad(t *testing.T) {
	l := newLibrary(t)
	model := discordsim.Channel{Type: discordsim.ForumChannel, Name: "veille", Topic: "Nos règles", Flags: discordsim.FlagRequireTag}
	for _, name := range numbered("old", 20) {
		model.AvailableTags = append(model.AvailableTags, discordsim.Tag{Name: name})
	}
	existing := l.guild.CreateChannel(model)

	l.category, l.forum = l.addCategory(api.CreateCategoryInput{Name: "Veille", ForumID: &existing.ID})
	_, tagged := l.publish(l.draft("Tagged", "OLD3"))
	_, untagged := l.publish(l.draft("Untagged", "new"))

	adopted, _ := l.sim.Channel(existing.ID)
	assert.Equal(t, "Nos règles", adopted.Topic)
	assert.Equal(t, existing.AvailableTags, adopted.AvailableTags)
	assert.Equal(t, []string{"old3"}, tagged.Tags)
	assert.Equal(t, existing.ID, untagged.ParentID)
}

func TestForumsFollowRanksAndNames(t *testing.T) {
	l := newLibrary(t)
	newcomer := l.join("newcomer")
	may := func(person *discordsim.Person) discordsim.Permissions {
		return l.sim.Permissions(person.ID, l.forum) & forumAccess
	}
	assert.Zero(t, may(newcomer))
	assert.Equal(t, forumAccess, may(l.ada))

	must(api.UpdateCategory(l.ctx, l.as(l.owner), l.category, api.UpdateCategoryInput{
		Name: new("Front & Back"), Description: new("Tout le web"), ReadRank: new(api.RankNewcomer), WriteRank: new(api.RankModerator),
	}))(t)
	l.settle()
	assert.Equal(t, discordsim.ViewChannel, may(newcomer))
	assert.Equal(t, discordsim.ViewChannel, may(l.ada))
	forum, _ := l.sim.Channel(l.forum)
	assert.Contains(t, forum.Name, "front")
	assert.Equal(t, "Tout le web", forum.Topic)

	writes := func() int { return len(l.sim.Requests("PATCH /channels/*", "PUT /channels/*/permissions/*")) }
	before := writes()
	l.stopBot()
	l.startBot()
	l.settle()
	assert.Equal(t, before, writes(), "a forum that is up to date is left alone")
}

func TestAnotherGuildsChannelsAreOutOfReach(t *testing.T) {
	l := newLibrary(t)
	other := l.sim.CreateGuild("Other", l.sim.CreateUser("stranger"))
	other.InviteBot(discordsim.BotPermissions)
	forum, text := other.CreateForum("theirs"), other.CreateText("private")

	must(api.UpdateCommunity(l.ctx, l.as(l.owner), api.UpdateCommunityInput{LogChannelID: &text.ID}))(t)
	l.category = l.createCategory(api.CreateCategoryInput{Name: "Typo", ForumID: &forum.ID})
	l.share(l.draft("Misplaced"))
	l.settle()

	untouched, _ := l.sim.Channel(forum.ID)
	assert.Equal(t, forum.Name, untouched.Name)
	assert.Empty(t, untouched.Overwrites)
	assert.Empty(t, l.sim.Posts(forum.ID))
	assert.Empty(t, l.sim.Messages(text.ID))
	assert.Equal(t, "FAILED", l.actions()[0].State)
}

func TestAMuteRoleHoldsWhereReadersAreWriters(t *testing.T) {
	l := newLibrary(t)
	muted := l.guild.CreateRole("Muted", 0)
	require.NoError(t, l.guild.SetOverwrite(l.forum, discordsim.Overwrite{ID: muted.ID, Deny: forumAccess &^ discordsim.ViewChannel}))
	require.NoError(t, l.guild.GiveRole(l.bob.ID, muted.ID))
	check := func() {
		assert.Equal(t, discordsim.ViewChannel, l.sim.Permissions(l.bob.ID, l.forum)&forumAccess)
		assert.Equal(t, forumAccess, l.sim.Permissions(l.ada.ID, l.forum)&forumAccess)
	}
	l.drainEvents()
	check()

	for _, rank := range []api.Rank{api.RankModerator, api.RankMember} {
		must(api.UpdateCategory(l.ctx, l.as(l.owner), l.category, api.UpdateCategoryInput{WriteRank: &rank}))(t)
		l.settle()
	}
	check()
}

func TestARenameOfSymbolsAloneReachesTheForum(t *testing.T) {
	l := newLibrary(t)
	category, forum := l.addCategory(api.CreateCategoryInput{Name: "C"})

	must(api.UpdateCategory(l.ctx, l.as(l.owner), category, api.UpdateCategoryInput{Name: new("C++")}))(t)
	l.settle()

	renamed, _ := l.sim.Channel(forum)
	assert.Equal(t, "c++", renamed.Name)
}

func TestAStrayForumGoesToTheCategoryOfItsName(t *testing.T) {
	l := newLibrary(t)
	l.sim.Inject("POST /guilds/*/channels", 1, discordsim.LostReply())
	c := l.createCategory(api.CreateCategoryInput{Name: "C"})
	var stray discordsim.Channel
	l.eventually(func() (made bool) {
		stray, made = l.guild.ChannelNamed("c")
		return made
	})

	_, forum := l.addCategory(api.CreateCategoryInput{Name: "C++"})

	assert.NotEqual(t, stray.ID, forum)
	assert.Equal(t, &stray.ID, l.categoryState(c).ForumID)
}

func TestAForumsSlotsGoToTheMostUsedAndThePinned(t *testing.T) {
	l := newLibrary(t)
	offered := func() (names []string) {
		l.settle()
		for _, tag := range l.forumTags(l.forum) {
			names = append(names, tag.Name)
		}
		return names
	}
	junk, _ := l.publish(l.draft("Junk", numbered("a", 10)...))
	l.publish(l.draft("More junk", numbered("b", 10)...))
	first, _ := l.publish(l.draft("Docker 1", "#Docker", "Rare"))
	l.publish(l.draft("Docker 2", "docker"))
	assert.NotContains(t, offered(), "Docker")

	_, third := l.publish(l.draft("Docker 3", "Docker"))
	assert.Equal(t, []string{"Docker"}, third.Tags)
	assert.Equal(t, []string{"Docker"}, l.postOf(first).Tags)
	assert.NotContains(t, offered(), "b9")

	mona := l.moderator()
	assert.Contains(t, l.at(l.bob).run("tag pin", values{"tag": "Rare"}).text, "équipe")
	assert.Contains(t, mona.run("tag pin", values{"tag": "#Rare"}).text, "« Rare » est épinglé")
	assert.Equal(t, []string{"Docker", "Rare"}, l.postOf(first).Tags)
	mona.run("tag pin", values{"tag": "Docker"})
	assert.Contains(t, mona.run("tag list", nil).text, "3 ressources · 📌 épinglé")
	assert.Contains(t, mona.run("tag unpin", values{"tag": "Rare"}).text, "n’est plus épinglé")

	must(api.DeleteResource(l.ctx, l.as(l.owner), junk, new("Spam")))(t)
	assert.ElementsMatch(t, append(numbered("b", 10), "Docker", "Rare"), offered())
	assert.Empty(t, l.actions())
}
