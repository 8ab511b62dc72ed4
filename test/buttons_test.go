package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

func TestVoteButtonsCastChangeAndWithdraw(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("Tour of Go"))
	bob, useful, useless := l.at(l.bob), "resource/"+id+"/vote/useful", "resource/"+id+"/vote/useless"

	for _, step := range []struct {
		button, says string
		xp           int
	}{
		{useful, "Tu as voté **Utile**", 60},
		{useless, "👍 0 · 👎 1", 40},
		{useless, "est retiré", 50},
	} {
		assert.Contains(t, bob.click(post.Message, step.button).text, step.says)
		assert.Equal(t, step.xp, l.member(l.ada).XP)
	}
	assert.Contains(t, l.at(l.ada).click(post.Message, useful).text, "⚠️")
	assert.Equal(t, 50, l.member(l.ada).XP)
}

func TestAClickDeliveredTwiceVotesOnce(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("Tour of Go"))

	for _, xp := range []int{60, 50} {
		click := must(l.bob.Click(post.Message, "resource/"+id+"/vote/useful"))(t)
		first := l.at(l.bob).reply(click, nil)
		click.Redeliver()
		answers := func() []discordsim.Request { return l.sim.Requests("POST /interactions/" + click.ID + "/*/callback") }
		l.eventually(func() bool { return len(answers()) == 2 })

		assert.Equal(t, xp, l.member(l.ada).XP)
		assert.NotContains(t, first.text+string(answers()[1].Body), "⚠️")
	}
}

func TestObsoleteButtons(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("jQuery"))
	ada, bob := l.at(l.ada), l.at(l.bob)

	assert.Contains(t, bob.click(post.Message, "Obsolète").text, "marquée obsolète")
	assert.Equal(t, api.ResourceStatusObsolete, l.resource(id).Status)
	post = l.postOf(id)
	assert.Contains(t, bob.click(post.Message, "resource/"+id+"/current").text, "⚠️")
	assert.Contains(t, ada.click(post.Message, "resource/"+id+"/current").text, "n’est plus marquée")
	assert.Contains(t, bob.click(l.postOf(id).Message, "Obsolète").text, "⚠️")
	assert.Equal(t, api.ResourceStatusActive, l.resource(id).Status)
}

func TestEditButtonChangesTextAndFiles(t *testing.T) {
	l := newLibrary(t)
	draft := l.draft("Tour", "Go", "Tuto")
	draft.Files = []api.Upload{{Name: "old.txt", Content: []byte("old")}}
	id, post := l.publish(draft)
	ada := l.at(l.ada)
	assert.Contains(t, l.at(l.bob).click(post.Message, "Modifier").text, "Seuls son auteur et l’équipe")

	form := ada.open(post.Message, "Modifier")
	assert.Equal(t, "Go, Tuto", fieldValue(form, "tags"))
	assert.Equal(t, *draft.Link, fieldValue(form, "link"))
	saved := ada.submit(form, values{"title": "Tour of Go", "link": "", "files": textFile("new.txt")})
	saved = ada.pick(saved.Message, "Retirer des fichiers", "old.txt")
	assert.Contains(t, saved.text, "Elle a un fichier")
	assert.Contains(t, ada.pick(saved.Message, "Retirer des fichiers", "new.txt").text, "⚠️", "a resource needs some content")

	edited := l.resource(id)
	assert.Empty(t, edited.Link)
	assert.Equal(t, []string{"new.txt"}, names(edited.Files))
	assert.Equal(t, "Tour of Go", l.postOf(id).Name)
}

func TestTwoEditsAtOnceLoseNeither(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("Tour"))
	ada, mona := l.at(l.ada), l.moderator()
	form := ada.open(post.Message, "Modifier")
	mona.submit(mona.open(post.Message, "Modifier"), values{"tags": "Tuto"})

	refusal := ada.submit(form, values{"title": "Tour of Go"})
	require.Contains(t, refusal.text, "pendant que tu écrivais")
	ada.click(refusal.Message, "Renvoyer tel quel")

	assert.Equal(t, "Tour of Go", l.resource(id).Title)
	assert.Equal(t, []string{"Tuto"}, names(l.resource(id).Tags))
}

func TestTheAuthorConfirmsADeletion(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("Tour"))
	ada := l.at(l.ada)
	assert.Contains(t, l.at(l.bob).click(post.Message, "Supprimer").text, "Seuls son auteur et l’équipe")

	assert.Contains(t, ada.click(ada.click(post.Message, "Supprimer").Message, "Annuler").text, "reste en place")
	assert.Equal(t, api.ResourceStatusActive, l.resource(id).Status)

	assert.Contains(t, ada.click(ada.click(post.Message, "Supprimer").Message, "Supprimer").text, "est supprimée")
	l.settle()
	assert.Empty(t, l.sim.Posts(l.forum))
	assert.Zero(t, l.member(l.ada).XP)
}

func TestStaffGiveAReasonToRemoveAndCanRestore(t *testing.T) {
	l := newLibrary(t)
	id, post := l.publish(l.draft("Tour"))
	mona := l.moderator()

	assert.Contains(t, mona.submit(mona.open(post.Message, "Supprimer"), values{"reason": "Hors sujet"}).text, "est retirée")
	l.settle()
	require.Len(t, l.ada.DMs(), 1)
	assert.Contains(t, l.ada.DMs()[0].Text(), "Hors sujet")
	assert.Contains(t, mona.run("search", values{"status": "REMOVED"}).text, "**Retirée**")
	assert.Empty(t, l.at(l.ada).suggest("resource restore", "resource", ""))

	gone := mona.choice("resource restore", "resource", "tou", "Tour · Dév Web")
	assert.Contains(t, mona.run("resource restore", values{"resource": gone}).text, "de retour")
	assert.Equal(t, "Tour", l.postOf(id).Name)
}
