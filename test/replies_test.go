package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/test/stack"
)

const thanks = "Merci, très utile !"

// discussed publishes a resource with a picture, to whose post Bob replies.
func (l *library) discussed(title string) (id string, post discordsim.Post) {
	l.t.Helper()
	draft := l.draft(title)
	draft.Files = []api.Upload{{Name: "schema.png", Content: picture(l.t, 1)}}
	id, post = l.publish(draft)
	must(l.bob.Send(post.ID, thanks))(l.t)
	return id, post
}

func (l *library) remove(id string) {
	l.t.Helper()
	must(api.DeleteResource(l.ctx, l.as(l.owner), id, new("Hors sujet")))(l.t)
}

func (l *library) restore(id string) discordsim.Post {
	l.t.Helper()
	must(api.RestoreResource(l.ctx, l.as(l.owner), id))(l.t)
	return l.postOf(id)
}

// assertEmptied checks that nothing is left of a post but Bob's reply and the bot's own words.
func (l *library) assertEmptied(post discordsim.Post) {
	l.t.Helper()
	l.drainEvents()
	closed, exists := l.sim.Channel(post.ID)
	require.True(l.t, exists, "the outbox holds %+v", l.actions())
	assert.Equal(l.t, "Ressource indisponible", closed.Name)
	assert.True(l.t, closed.Thread.Locked)
	assert.True(l.t, closed.Thread.Archived)
	assert.Empty(l.t, closed.AppliedTags)
	var replies []string
	for _, message := range l.sim.Messages(post.ID) {
		assert.Empty(l.t, message.Embeds)
		assert.Empty(l.t, message.Attachments)
		assert.Empty(l.t, message.Buttons())
		assert.NotContains(l.t, message.Content, l.ada.ID)
		if message.Author.ID != l.sim.BotID() {
			replies = append(replies, message.Content)
		}
	}
	assert.Equal(l.t, []string{thanks}, replies)
}

func TestAPostWithRepliesIsEmptiedAndComesBack(t *testing.T) {
	inBothWorlds(t, func(t *testing.T, w *world) {
		l := w.withLibrary()
		id, post := l.discussed("Git")
		require.NoError(t, l.owner.Archive(post.ID))

		l.remove(id)
		l.assertEmptied(post)

		l.stopBot()
		l.startBot()
		back := l.restore(id)
		assert.Equal(t, post.ID, back.ID)
		assert.Equal(t, "Git", back.Name)
		assert.Equal(t, []string{"Go"}, back.Tags)
		assert.Equal(t, post.Message.Content, back.Message.Content)
		require.Len(t, back.Message.Attachments, 1)
		assert.Equal(t, picture(t, 1), back.Message.Attachments[0].Data())
		assert.False(t, back.Thread.Locked || back.Thread.Archived)
		assert.Equal(t, thanks, l.sim.Messages(post.ID)[1].Content)
		assert.Contains(t, l.at(l.bob).click(back.Message, "resource/"+id+"/vote/useful").text, "Utile")
		assert.Len(t, l.sim.Posts(l.forum), 1)
	}, stack.WithoutGoals)
}

func TestAnAuthorsDeletionKeepsTheReplies(t *testing.T) {
	l := newLibrary(t)
	id, post := l.discussed("Git")
	ada := l.at(l.ada)
	_, err := api.DeleteResourceAndReplies(l.ctx, l.as(l.ada), id, nil)
	assert.Equal(t, api.CodeForbidden, api.CodeOf(err))

	question := ada.run("resource delete", values{"resource": "id:" + id})
	assert.Len(t, question.Buttons(), 2)
	ada.click(question.Message, "Supprimer")

	l.assertEmptied(post)
}

func TestAnErasureKeepsOthersReplies(t *testing.T) {
	l := newLibrary(t)
	_, post := l.discussed("Git")

	l.do(l.as(l.ada), `mutation($id: Snowflake!) { erasePersonalData(input: {discordID: $id, deleteResources: true}) { __typename } }`,
		map[string]any{"id": l.ada.ID}, nil)

	l.assertEmptied(post)
}

func TestStaffCanDeleteTheRepliesToo(t *testing.T) {
	l := newLibrary(t)
	mona := l.moderator()
	removeAs := func(id string, fields values) string {
		form := mona.form("resource delete", values{"resource": "id:" + id})
		fields["reason"] = "Hors sujet"
		return mona.submit(form, fields).text
	}
	kept, keptPost := l.discussed("Gardée")
	gone, gonePost := l.discussed("Supprimée")

	assert.NotContains(t, removeAs(kept, values{}), "pour de bon")
	assert.Contains(t, removeAs(gone, values{"replies": "Supprimer aussi les réponses"}), "pour de bon")

	l.assertEmptied(keptPost)
	l.assertGone(gonePost)
	assert.NotEqual(t, gonePost.ID, l.restore(gone).ID)
}

func TestStaffAreWarnedBeforeDeletingTheRepliesToTheirOwnResource(t *testing.T) {
	l := newLibrary(t)
	id := must(api.ShareResource(l.ctx, l.as(l.owner), l.draft("Git")))(t).ShareResource.Id
	post := l.postOf(id)
	must(l.bob.Send(post.ID, thanks))(t)
	owner := l.at(l.owner)

	question := owner.run("resource delete", values{"resource": "id:" + id})
	assert.Contains(t, question.text, "est définitif")
	owner.click(question.Message, "Supprimer aussi les réponses")

	l.settle()
	l.assertGone(post)
}

func TestAVerdictDeletesTheRepliesByDefaultOnlyInAHighPriorityCase(t *testing.T) {
	c := newLibrary(t).withCourt()
	bob := c.at(c.bob)
	report := func(post discordsim.Post, category string) {
		bob.submit(bob.open(post.Message, "Signaler"), values{"category": category})
	}
	// The verdict comes after the author's own deletion, which kept the replies.
	grave, gravePost := c.discussed("Piratage")
	report(gravePost, illegal)
	must(api.DeleteResource(c.ctx, c.as(c.ada), grave, nil))(t)
	c.assertEmptied(gravePost)
	c.mona.decide(c.onlyAlert(c.log), "Retirer", values{"reason": "Illégal"})

	_, mildPost := c.discussed("Publicité")
	report(mildPost, spam)
	var open struct {
		Cases struct {
			Edges []struct{ Node struct{ ID string } }
		}
	}
	c.do(c.api, `{ cases { edges { node { id } } } }`, nil, &open)
	require.Len(t, open.Cases.Edges, 1)
	c.do(c.as(c.owner), `mutation($id: ID!) { decideCase(id: $id, input: {verdict: UPHELD, removeTarget: true}) { id } }`,
		map[string]any{"id": open.Cases.Edges[0].Node.ID}, nil)

	c.assertEmptied(mildPost)
	c.assertGone(gravePost)
}

func TestARestoredPostSurvivesALostAnswer(t *testing.T) {
	l := newLibrary(t)
	id, post := l.discussed("Git")
	l.remove(id)
	l.settle()
	l.sim.Inject("PATCH /channels/"+post.ID+"/messages/*", 1, discordsim.LostReply())

	back := l.restore(id)

	assert.Equal(t, post.ID, back.ID)
	assert.Len(t, back.Message.Attachments, 1)
	assert.Len(t, l.sim.Posts(l.forum), 1)
}

func TestRepliesThatStaffDeletedGoEvenIfTheResourceIsRestoredFirst(t *testing.T) {
	l := newLibrary(t)
	id, post := l.discussed("Git")
	l.stopBot()
	must(api.DeleteResourceAndReplies(l.ctx, l.as(l.owner), id, new("Insultes")))(t)
	must(api.RestoreResource(l.ctx, l.as(l.owner), id))(t)

	l.startBot()
	l.drainEvents()

	l.assertGone(post)
	assert.Equal(t, "Git", l.postOf(id).Name)
}

func TestAnEmptiedPostDeletedByHandIsReplacedOnRestoring(t *testing.T) {
	liveAndAway(t, func(t *testing.T, l *library, meanwhile func(func())) {
		id, post := l.discussed("Git")
		l.remove(id)
		l.settle()

		meanwhile(func() {
			require.NoError(t, l.owner.DeleteChannel(post.ID))
			must(api.RestoreResource(l.ctx, l.as(l.owner), id))(t)
		})

		assert.NotEqual(t, post.ID, l.postOf(id).ID)
		assert.Equal(t, api.ResourceStatusActive, l.resource(id).Status)
	})
}

func TestAFirstMessageDeletedByHandSparesTheReplies(t *testing.T) {
	l := newLibrary(t)
	id, post := l.discussed("Git")

	require.NoError(t, l.owner.DeleteMessage(post.Message))

	l.assertEmptied(post)
	assert.Equal(t, api.ResourceStatusRemoved, l.resource(id).Status)
	assert.NotEqual(t, post.ID, l.restore(id).ID)
	l.assertEmptied(post)
}

func TestTheRepliesInAMovedResourcesOldPostAreKeptToo(t *testing.T) {
	l := newLibrary(t)
	other, _ := l.addCategory(api.CreateCategoryInput{Name: "Outils"})
	id, old := l.discussed("Git")
	l.edit(id, api.UpdateResourceInput{CategoryID: &other})
	moved := l.postOf(id)

	l.remove(id)
	l.assertEmptied(old)
	l.assertGone(moved)

	back := l.restore(id)
	signpost, _ := l.sim.Post(old.ID)
	assert.Equal(t, "Git", signpost.Name)
	assert.Contains(t, signpost.Message.Content, back.ID)
	assert.False(t, signpost.Thread.Locked)
}

func TestARemovalReachesTheThreadThatAResourceCameFrom(t *testing.T) {
	l := newLibrary(t)
	l.stopBot()
	thread := must(l.ada.Post(l.forum, discordsim.Draft{Title: "Git", Content: "https://example.org/git"}))(t)
	must(l.bob.Send(thread.ID, thanks))(t)
	l.startBot()
	l.settle()

	l.remove(l.resources()[0].ID)

	l.assertEmptied(thread)
}

func TestAPostIsEmptiedAndLockedWhileItsRenameWaits(t *testing.T) {
	l := newLibrary(t)
	id, post := l.discussed("Git")
	l.remove(id)
	l.settle()
	l.restore(id)

	l.remove(id)

	l.eventually(func() bool {
		post, _ = l.sim.Post(post.ID)
		return len(post.Message.Embeds) == 0
	})
	assert.True(t, post.Thread.Locked)
}

func TestAForumThatRequiresATagStillClosesAPost(t *testing.T) {
	l := newLibrary(t)
	strict := l.guild.CreateChannel(discordsim.Channel{Type: discordsim.ForumChannel, Name: "veille", Flags: discordsim.FlagRequireTag})
	l.category, l.forum = l.addCategory(api.CreateCategoryInput{Name: "Veille", ForumID: &strict.ID})
	id, post := l.discussed("Git")

	l.remove(id)
	l.settle()

	post, _ = l.sim.Post(post.ID)
	assert.True(t, post.Thread.Archived)
	assert.Empty(t, l.actions())
}
