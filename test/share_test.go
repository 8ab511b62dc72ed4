package test

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

func textFile(name string) discordsim.File {
	return discordsim.File{Name: name, Data: []byte("à propos de " + name)}
}

func TestShareFindsItsCategory(t *testing.T) {
	l := newLibrary(t)
	_, data := l.addCategory(api.CreateCategoryInput{Name: "Data"})
	_, post := l.publish(l.draft("Premier"))
	ada := l.at(l.ada)
	link := func(page string) values { return filledIn(values{"link": "example.org/" + page}) }

	picked := values{"category": ada.suggest("share", "category", "dat")["Data"]}
	assert.Contains(t, ada.submit(ada.form("share", picked), link("picked")).text, "<#"+data+">")
	assert.Contains(t, ada.submit(ada.form("share", values{"category": "dev web"}), link("typed")).text, "<#"+l.forum+">")
	assert.Contains(t, ada.submit(ada.in(post.ID).form("share", nil), link("here")).text, "<#"+l.forum+">")
	assert.Contains(t, ada.run("share", values{"category": "Cuisine"}).text, "Je ne trouve pas cette catégorie")

	question := ada.submit(ada.form("share", nil), link("asked"))
	assert.Contains(t, question.text, "dans quelle catégorie")
	assert.Contains(t, ada.pick(question.Message, "Choisir la catégorie et publier", "Data").text, "<#"+data+">")
	assert.Len(t, l.resources(), 5)
}

func TestARefusedShareKeepsItsTextAndFiles(t *testing.T) {
	l := newLibrary(t)
	_, first := l.publish(l.draft("Premier"))
	l.moderator().run("blacklist add", values{"value": "arnaque"})
	bob := l.at(l.bob)

	refusal := bob.submit(bob.form("share", nil), filledIn(values{
		"link": "http://www.example.org/Premier?utm_source=x", "files": []discordsim.File{textFile("a.txt"), textFile("arnaque.txt")},
		"tags": "1,2,3,4,5,6,7,8,9,10,11",
	}))
	assert.Contains(t, refusal.text, "10")
	assert.Contains(t, refusal.text, "Je garde ton texte et tes 2 fichiers")

	form := bob.open(refusal.Message, "Corriger")
	assert.Equal(t, "Le tutoriel officiel.", fieldValue(form, "description"))
	refusal = bob.submit(form, values{"tags": "Go"})
	assert.Contains(t, refusal.text, "arnaque")

	refusal = bob.pick(refusal.Message, "Retirer des fichiers", "arnaque.txt")
	refusal = bob.click(refusal.Message, "Renvoyer tel quel")
	assert.Contains(t, refusal.text, "Premier · <@"+l.ada.ID+">")
	assert.Contains(t, refusal.text, "/"+first.ID+")")
	assert.Len(t, l.resources(), 1)

	done := bob.submit(bob.open(refusal.Message, "Corriger"), values{"link": "example.org/autre", "files": textFile("b.txt")})
	assert.Contains(t, done.text, "Merci")
	assert.Empty(t, done.Buttons())
	shared := l.resources()[0]
	assert.Equal(t, "Tour of Go", shared.Title)
	assert.Equal(t, []string{"a.txt", "b.txt"}, names(shared.Files))
	assert.Equal(t, textFile("a.txt").Data, l.postOf(shared.ID).Message.Attachments[0].Data())
}

func TestAShareWaitsForTheServer(t *testing.T) {
	l := newLibrary(t)
	ada := l.at(l.ada)
	l.serverDown.Store(true)

	refusal := ada.submit(ada.form("share", nil), filledIn(values{"files": textFile("a.txt")}))
	assert.Contains(t, refusal.text, "Le serveur de Ruche ne répond pas")
	assert.Contains(t, ada.run("search", nil).text, "Le serveur de Ruche ne répond pas")
	assert.Contains(t, ada.run("help", nil).text, "/partager")
	assert.Empty(t, ada.suggest("share", "category", ""))

	l.serverDown.Store(false)
	assert.Contains(t, ada.click(refusal.Message, "Renvoyer tel quel").text, "Merci")
	assert.Equal(t, []string{"a.txt"}, names(l.resources()[0].Files))
}

func TestAFormOutlivesARestartAndADraftDoesNot(t *testing.T) {
	l := newLibrary(t)
	_, data := l.addCategory(api.CreateCategoryInput{Name: "Data"})
	ada := l.at(l.ada)
	form := ada.form("share", values{"category": "Data"})
	refusal := ada.submit(ada.form("share", values{"category": "Data"}), filledIn(values{"link": ""}))

	l.stopBot()
	l.startBot()

	assert.Contains(t, ada.submit(form, filledIn(nil)).text, "<#"+data+">")
	assert.Contains(t, ada.click(refusal.Message, "Corriger").text, "il a expiré")
}

func TestAFileThatCannotBeTakenIsLeftOutOfTheDraft(t *testing.T) {
	l := newLibrary(t)
	l.ada.SetUploadLimit(50 << 20)
	ada := l.at(l.ada)

	refusal := ada.submit(ada.form("share", nil), filledIn(values{
		"link": "", "files": []discordsim.File{{Name: "film.mp4", Data: make([]byte, 10<<20+1)}, textFile("a.txt")},
	}))
	assert.Contains(t, refusal.text, "« film.mp4 » dépasse les 10 Mio")
	assert.Empty(t, l.resources())

	// A double click, unless the first has already taken the button away.
	click := must(l.ada.Click(refusal.Message, "Renvoyer tel quel"))(t)
	if again, err := l.ada.Click(refusal.Message, "Renvoyer tel quel"); err == nil {
		ada.reply(again, nil)
	}
	ada.reply(click, nil)
	require.Len(t, l.resources(), 1)
	assert.Equal(t, []string{"a.txt"}, names(l.resources()[0].Files))
}

func TestANewcomerIsToldHowToGetIn(t *testing.T) {
	l := newLibrary(t)
	id, _ := l.publish(l.draft("Secret"))
	nina := l.at(l.join("nina"))

	assert.Contains(t, nina.run("share", nil).text, "rôle")
	assert.NotContains(t, nina.run("search", nil).text, "Secret")
	assert.Empty(t, nina.suggest("search", "query", ""))
	assert.NotContains(t, nina.run("resource show", values{"resource": "id:" + id}).text, "Secret")
	assert.NotContains(t, nina.run("profile", values{"member": l.ada.ID}).text, "XP")
	assert.Contains(t, nina.run("profile", nil).text, "Nouveau venu")
}

func TestAMemberWhoseArrivalWasMissedCanShare(t *testing.T) {
	l := newLibrary(t)
	must(api.MapRole(l.ctx, l.as(l.owner), l.guild.ID, api.RankMember))(t)
	l.settle()
	l.serverDown.Store(true)
	eve := l.at(l.guild.CreateMember("eve"))
	l.eventually(func() bool { return l.turnedAway.Load() > 0 })
	l.serverDown.Store(false)

	assert.Contains(t, eve.submit(eve.form("share", nil), filledIn(nil)).text, "50 XP")
}

func TestSendingAgainAfterALostAnswerSharesOnce(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{})
	var losing atomic.Bool
	lossy := httptest.NewServer(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		if losing.Load() && strings.HasPrefix(r.Header.Get("Content-Type"), "multipart/") {
			rw.WriteHeader(http.StatusBadGateway)
			rw = httptest.NewRecorder()
		}
		w.relay.Config.Handler.ServeHTTP(rw, r)
	}))
	t.Cleanup(lossy.Close)
	config := w.botConfig()
	config.ServerURL = lossy.URL
	w.eventually(w.launchBot(config))
	l := w.withLibrary()
	ada := l.at(l.ada)

	losing.Store(true)
	doubt := ada.submit(ada.form("share", nil), filledIn(values{"link": "", "files": textFile("a.txt")}))
	require.Contains(t, doubt.text, "ne répond pas")
	require.Len(t, l.resources(), 1)
	losing.Store(false)

	assert.Contains(t, ada.submit(ada.open(doubt.Message, "Corriger"), nil).text, "**50 XP**")
	assert.Len(t, l.resources(), 1)
}

func TestAnEnglishMemberReadsEnglish(t *testing.T) {
	l := newLibrary(t)
	l.ada.SetLocale("en-US")
	ada := l.at(l.ada)
	form := ada.form("share", nil)
	assert.Equal(t, "Share in Dév Web", form.Title)
	refusal := ada.submit(form, filledIn(values{"link": ""}))
	assert.Contains(t, refusal.text, "link")
	assert.Contains(t, refusal.text, "I’m keeping your text")
	assert.Contains(t, ada.run("help", nil).text, "`/share`")
}

func TestTheLongestTextsFitAndStayText(t *testing.T) {
	l := newLibrary(t)
	noise := func(length int) string { return strings.Repeat("*_`|", length/4) }
	category, _ := l.addCategory(api.CreateCategoryInput{Name: "c" + noise(96)})
	var id string
	for _, page := range strings.Fields("a b c d e f") {
		draft := l.draft("@everyone <@" + l.bob.ID + "> " + noise(60))
		draft.CategoryID, draft.Description, draft.Tags = category, strings.Repeat("🐝*", 2000), nil
		draft.Link = new("https://example.org/" + page + strings.Repeat("_", 1900))
		for _, digit := range strings.Split("0123456789", "") {
			draft.Tags = append(draft.Tags, page+digit+noise(48))
			draft.Files = append(draft.Files, api.Upload{Name: digit + strings.Repeat("_", 150) + ".txt", Content: []byte(digit)})
		}
		id = l.share(draft)
	}
	ada, which := l.at(l.ada), values{"resource": "id:" + id}

	require.Contains(t, ada.run("search", nil).text, `@everyone \<@`+l.bob.ID+`> \*\_`)
	ada.run("search", values{"query": strings.Repeat("🐝", 3000)})
	ada.run("resource show", which)
	ada.run("resource show", values{"resource": noise(6000)})
	ada.run("profile", nil)
	ada.run("tag list", nil)
	ada.run("share", values{"category": noise(6000)})
	assert.Len(t, ada.suggest("resource show", "resource", ""), 1, "six resources with one name")
	assert.Contains(t, ada.submit(ada.form("resource edit", which), values{"title": "Court"}).text, "10 fichiers")
	assert.Equal(t, strings.Repeat("🐝*", 2000), l.resource(id).Description, "a form too small for the description cut it")
	ada.submit(ada.form("share", values{"category": "c" + noise(96)}), filledIn(values{"tags": noise(4000), "link": noise(4000)}))
	l.at(l.owner).run("setup", nil)
	assert.True(t, l.sim.Pinged().Nobody())
}

func TestSendAsItIsIsOfferedOnlyWhenItCanWork(t *testing.T) {
	l := newLibrary(t)
	l.publish(l.draft("Premier"))
	l.ada.SetUploadLimit(50 << 20)
	ada := l.at(l.ada)
	share := func(changes values) reply { return ada.submit(ada.form("share", nil), filledIn(changes)) }
	offered := func(answer reply) bool {
		assert.Contains(t, answer.text, "Je garde ton texte")
		return slices.ContainsFunc(answer.Buttons(), func(button discordsim.Component) bool { return button.Label == "Renvoyer tel quel" })
	}
	empty, huge := discordsim.File{Name: "vide.txt"}, discordsim.File{Name: "film.mp4", Data: make([]byte, 10<<20+1)}

	assert.False(t, offered(share(values{"link": ""})), "no link and no file")
	assert.False(t, offered(share(values{"tags": "1,2,3,4,5,6,7,8,9,10,11"})), "too many tags")
	assert.False(t, offered(share(values{"link": "", "files": huge})), "its only file was left out")
	assert.True(t, offered(share(values{"files": huge})), "a link is left")

	duplicate := share(values{"link": "example.org/Premier", "files": textFile("a.txt")})
	assert.False(t, offered(duplicate))
	assert.False(t, offered(ada.pick(duplicate.Message, "Retirer des fichiers", "a.txt")), "the link is still taken")

	badFile := share(values{"files": empty})
	assert.False(t, offered(badFile))
	assert.True(t, offered(ada.pick(badFile.Message, "Retirer des fichiers", "vide.txt")))

	l.addCategory(api.CreateCategoryInput{Name: "Data"})
	assert.False(t, offered(share(nil)), "it has no category yet")
}

func TestNoFormIsOpenedWhereOneMayNotShare(t *testing.T) {
	l := newLibrary(t)
	id, _ := l.publish(l.draft("Premier"))
	_, data := l.addCategory(api.CreateCategoryInput{Name: "Data"})
	must(api.UpdateCategory(l.ctx, l.as(l.owner), l.category, api.UpdateCategoryInput{WriteRank: new(api.RankModerator)}))(t)
	ada, which := l.at(l.ada), values{"resource": "id:" + id}

	card := ada.run("resource show", which)
	require.Len(t, card.Buttons(), 1)
	assert.Equal(t, "Supprimer", card.Buttons()[0].Label)
	assert.Contains(t, ada.run("resource edit", which).text, "équipe")
	assert.Contains(t, ada.run("share", values{"category": "Dév Web"}).text, "mais pas y partager")
	assert.Contains(t, ada.submit(ada.form("share", nil), filledIn(nil)).text, "<#"+data+">", "the only one left")
}
