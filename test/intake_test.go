package test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/discordsim"
)

const (
	takenLink = "https://example.org/Taken"
	longTag   = "Programmation fonctionnelle"
)

// seed shares takenLink, and returns the name that the forum gives to longTag.
func (l *library) seed() []string {
	_, post := l.publish(l.draft("Taken", longTag))
	return post.Tags
}

// open has Bob open a thread by hand.
func (l *library) open(draft discordsim.Draft) discordsim.Post {
	l.t.Helper()
	return must(l.bob.Post(l.forum, draft))(l.t)
}

func (l *library) assertGone(thread discordsim.Post) {
	l.t.Helper()
	_, exists := l.sim.Post(thread.ID)
	assert.False(l.t, exists, "the thread %q is still there", thread.Name)
}

// assertClosed checks that a thread is locked with its text, and returns the bot's last word.
func (l *library) assertClosed(thread discordsim.Post) string {
	l.t.Helper()
	closed, _ := l.sim.Post(thread.ID)
	assert.True(l.t, closed.Thread.Locked)
	assert.Equal(l.t, thread.Message.Content, closed.Message.Content)
	messages := l.sim.Messages(thread.ID)
	require.NotEmpty(l.t, messages)
	return messages[len(messages)-1].Content
}

func TestAThreadOpenedByHandIsRepostedAsAResource(t *testing.T) {
	liveAndAway(t, func(t *testing.T, l *library, meanwhile func(func())) {
		draft := discordsim.Draft{
			Title: "Haskell", Content: "À lire (voir https://haskell.org/a_b), puis https://example.com.",
			Tags: l.seed(), Files: []discordsim.File{{Name: "lambda.png", Data: picture(t, 3)}},
		}
		var thread discordsim.Post

		meanwhile(func() { thread = l.open(draft) })

		l.assertGone(thread)
		require.Len(t, l.resources(), 2)
		resource := l.resources()[0]
		assert.Equal(t, l.bob.ID, resource.Author.DiscordID)
		assert.Equal(t, draft.Content, resource.Description)
		assert.Equal(t, "https://haskell.org/a_b", resource.Link)
		assert.Equal(t, longTag, resource.Tags[0].Name)
		assert.Equal(t, picture(t, 3), l.postOf(resource.ID).Message.Attachments[0].Data())
		assert.Equal(t, 50, l.member(l.bob).XP)
	})
}

func TestARefusedThreadGoesBackToItsAuthorWhole(t *testing.T) {
	liveAndAway(t, func(t *testing.T, l *library, meanwhile func(func())) {
		draft := discordsim.Draft{
			Title: "Encore", Content: takenLink + " " + strings.Repeat("*x*", 650),
			Tags: l.seed(), Files: []discordsim.File{{Name: "capture.png", Data: picture(t, 4)}},
		}
		var thread discordsim.Post

		meanwhile(func() { thread = l.open(draft) })

		l.assertGone(thread)
		assert.Len(t, l.resources(), 1)
		returned := l.bob.DMs()
		require.Len(t, returned, 2)
		assert.Contains(t, returned[0].Content, "déjà")
		assert.Equal(t, "Encore\n\n"+draft.Content, string(returned[0].Attachments[0].Data()))
		assert.Equal(t, picture(t, 4), returned[1].Attachments[0].Data())
	})
}

func TestARefusedThreadStaysWhenItsAuthorCannotBeWrittenTo(t *testing.T) {
	l := newLibrary(t)
	l.bob.CloseDMs()

	thread := l.open(discordsim.Draft{Title: "Encore", Content: takenLink, Tags: l.seed()})
	l.drainEvents()
	assert.Contains(t, l.assertClosed(thread), "déjà")

	l.stopBot()
	l.startBot()
	assert.Len(t, l.sim.Requests("POST /channels/"+thread.ID+"/messages"), 1, "it is dealt with once")
}

func TestAFileTooLargeToRepostRefusesItsThread(t *testing.T) {
	l := newLibrary(t)
	l.bob.SetUploadLimit(50 << 20)

	thread := l.open(discordsim.Draft{Title: "Vidéo", Content: "Mon cours", Tags: l.seed(), Files: []discordsim.File{{Name: "cours.mp4", Data: make([]byte, discord.MaxFileSize+1)}}})
	l.drainEvents()

	l.assertGone(thread)
	assert.Contains(t, l.bob.DMs()[0].Text(), "cours.mp4 dépasse les 10 Mio")
	assert.Contains(t, l.bob.DMs()[0].Text(), "Mon cours")
}

func TestRepliesToAThreadAreNotDeletedWithIt(t *testing.T) {
	l := newLibrary(t)
	tags := l.seed()
	l.stopBot()
	thread := l.open(discordsim.Draft{Title: "Discuté", Content: "https://example.org/new", Tags: tags})
	must(l.ada.Send(thread.ID, "Merci !"))(t)
	require.NoError(t, l.owner.Archive(thread.ID))

	l.startBot()
	l.settle()

	assert.Contains(t, l.assertClosed(thread), "garde ses réponses")
	assert.Equal(t, "Discuté", l.resources()[0].Title)
}

func TestAThreadWaitsForTheServerAndIsSharedOnce(t *testing.T) {
	l := newLibrary(t)
	tags := l.seed()
	l.serverDown.Store(true)

	// With no link, only the idempotency key keeps it from being shared twice.
	thread := l.open(discordsim.Draft{Title: "Patient", Content: "Un schéma", Tags: tags, Files: []discordsim.File{{Name: "a.png", Data: picture(t, 1)}}})
	l.eventually(func() bool { return l.turnedAway.Load() > 3 })
	_, exists := l.sim.Post(thread.ID)
	require.True(t, exists)
	l.sim.Inject("DELETE /channels/"+thread.ID, 1, discordsim.Refusal(130000))
	l.serverDown.Store(false)
	l.drainEvents()

	l.assertGone(thread)
	assert.Len(t, l.resources(), 2)
	assert.Empty(t, l.bob.DMs())
}

func TestThreadsOutsideTheLibraryAreLeftAlone(t *testing.T) {
	l := newLibrary(t)
	chat, adopted := l.guild.CreateForum("chat"), l.guild.CreateForum("veille")
	draft := discordsim.Draft{Title: "Bonjour", Content: "https://example.org"}
	must(l.bob.Post(chat.ID, draft))(t)
	must(l.bob.Post(adopted.ID, draft))(t)
	l.drainEvents()

	l.addCategory(api.CreateCategoryInput{Name: "Veille", ForumID: &adopted.ID})
	l.stopBot()
	l.startBot()

	assert.Len(t, l.sim.Posts(chat.ID), 1)
	assert.Len(t, l.sim.Posts(adopted.ID), 1, "it is older than the forum's place in the library")
	assert.Empty(t, l.bob.DMs())
}

func TestAThreadWithNoTagTakesItsCategorysName(t *testing.T) {
	l := newLibrary(t)

	for _, title := range []string{"Haskell", "OCaml"} {
		thread := l.open(discordsim.Draft{Title: title, Content: "https://example.org/" + title})
		l.drainEvents()
		l.assertGone(thread)
	}

	require.Len(t, l.resources(), 2)
	for _, resource := range l.resources() {
		assert.Equal(t, []string{"Dév Web"}, l.postOf(resource.ID).Tags)
	}

	l.seed()
	l.open(discordsim.Draft{Title: "Elm", Content: "https://example.org/Elm"})
	l.drainEvents()
	assert.Empty(t, l.bob.DMs(), "although there is now a tag to pick")
	assert.Equal(t, "Elm", l.resources()[0].Title)
	assert.Equal(t, []string{"Dév Web"}, names(l.resources()[0].Tags))
}

func TestAThreadEditedOnceSharedIsNotCalledRefused(t *testing.T) {
	l := newLibrary(t)
	tags := l.seed()
	l.sim.Inject("DELETE /channels/*", 1, discordsim.Refusal(50013))
	thread := l.open(discordsim.Draft{Title: "Haskell", Content: "https://haskell.org", Tags: tags})
	l.drainEvents()
	l.stopBot()
	require.NoError(t, l.bob.Edit(thread.Message, "https://haskell.org, à lire"))
	thread, _ = l.sim.Post(thread.ID)
	require.Contains(t, thread.Message.Content, "à lire")

	l.startBot()
	l.settle()

	assert.Empty(t, l.bob.DMs())
	assert.Len(t, l.resources(), 2)
	assert.Contains(t, l.assertClosed(thread), "est dans la bibliothèque")
}

func TestTheFilesAfterAnOversizedOneGoBackToo(t *testing.T) {
	l := newLibrary(t)
	l.bob.SetUploadLimit(50 << 20)
	large := make([]byte, 9<<20)

	thread := l.open(discordsim.Draft{Title: "Vidéo", Content: "Mon cours", Tags: l.seed(), Files: []discordsim.File{
		{Name: "cours.mp4", Data: make([]byte, discord.MaxFileSize+1)}, {Name: "a.bin", Data: large}, {Name: "b.bin", Data: large}, {Name: "c.bin", Data: large},
	}})
	l.drainEvents()

	l.assertGone(thread)
	var returned []string
	for _, message := range l.bob.DMs() {
		for _, attachment := range message.Attachments {
			returned = append(returned, attachment.Filename)
		}
	}
	assert.Equal(t, []string{"message.txt", "a.bin", "b.bin", "c.bin"}, returned)
}

func TestAThreadStaysUntilItsResourceHasAPost(t *testing.T) {
	liveAndAway(t, func(t *testing.T, l *library, meanwhile func(func())) {
		lift := l.sim.Inject("POST /channels/"+l.forum+"/threads", 100, discordsim.Refusal(200000))
		var thread discordsim.Post

		meanwhile(func() { thread = l.open(discordsim.Draft{Title: "Haskell", Content: "https://haskell.org"}) })

		require.Len(t, l.resources(), 1)
		waiting, exists := l.sim.Post(thread.ID)
		require.True(t, exists)
		assert.False(t, waiting.Thread.Locked)

		l.stopBot()
		lift()
		l.startBot()

		assert.Equal(t, "Haskell", l.postOf(l.resources()[0].ID).Name)
		l.assertGone(thread)
		assert.Equal(t, 50, l.member(l.bob).XP)
	})
}

func TestALinkThatDiscordRefusesInAnEmbedStillGetsItsPost(t *testing.T) {
	l := newLibrary(t)
	thread := l.open(discordsim.Draft{Title: "Local", Content: "http://localhost:3000/docs"})
	l.drainEvents()
	l.assertGone(thread)
	id := l.resources()[0].ID

	for _, link := range []string{"http://localhost:3000/docs", "http://wiki/a.html", "http://[::1]:8080/"} {
		must(api.UpdateResource(l.ctx, l.as(l.bob), id, api.UpdateResourceInput{Link: &link}))(t)
		assert.Contains(t, l.postOf(id).Message.Text(), "<"+link+">")
		assert.Contains(t, l.at(l.ada).run("resource show", values{"resource": "id:" + id}).text, "<"+link+">")
	}
	assert.Empty(t, l.actions())
}

func TestAThreadsLinkIsReadWithoutItsMarkup(t *testing.T) {
	l := newLibrary(t)
	for text, link := range map[string]string{
		"_https://z.example/p8_":                           "https://z.example/p8",
		"https://z.example/p9_":                            "https://z.example/p9_",
		"||[https://a.example](https://z.example/a_(b))||": "https://z.example/a_(b)",
	} {
		l.open(discordsim.Draft{Title: "Lien", Content: text})
		l.drainEvents()
		assert.Equal(t, link, l.resources()[0].Link)
	}
}

func TestALinkSharedAgainSaysWhyItPaysNothing(t *testing.T) {
	l := newLibrary(t)
	bob, why := l.at(l.bob), "tu avais déjà partagé ce lien"
	takeBack := func() { must(api.DeleteResource(l.ctx, l.as(l.bob), l.resources()[0].ID, nil))(t) }

	assert.NotContains(t, bob.submit(bob.form("share", nil), filledIn(nil)).text, why)
	takeBack()
	assert.Contains(t, bob.submit(bob.form("share", nil), filledIn(nil)).text, why)
	takeBack()
	l.open(discordsim.Draft{Title: "Encore", Content: "https://example.org/tour"})
	l.drainEvents()

	require.Len(t, l.bob.DMs(), 1)
	assert.Contains(t, l.bob.DMs()[0].Text(), why)
	assert.Zero(t, l.member(l.bob).XP)
}
