package test

import (
	"archive/zip"
	"bytes"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

const (
	erased       = "Tes données sont effacées"
	eraseButton  = "Effacer mes données"
	eraseKeeping = "Effacer, sauf mes ressources"
)

// archive runs /data download, and returns the reply and the files of its ZIP by name.
func (s seat) archive() (reply, map[string][]byte) {
	t := s.w.t
	t.Helper()
	answer := s.run("data download", nil)
	require.Len(t, answer.Attachments, 1)
	content := answer.Attachments[0].Data()
	files := map[string][]byte{}
	for _, file := range must(zip.NewReader(bytes.NewReader(content), int64(len(content))))(t).File {
		files[file.Name] = must(io.ReadAll(must(file.Open())(t)))(t)
	}
	require.True(t, json.Valid(files["data.json"]))
	require.NotEmpty(t, files["README.txt"])
	return answer, files
}

// erase runs /data erase, and clicks one of its buttons.
func (s seat) erase(button string) reply {
	s.w.t.Helper()
	return s.click(s.run("data erase", nil).Message, button)
}

func (l *library) voteUseful(voter *discordsim.Person, post discordsim.Post) {
	l.t.Helper()
	l.at(voter).click(post.Message, post.Message.Buttons()[0].CustomID)
}

func (l *library) earnGrade(person *discordsim.Person) {
	l.t.Helper()
	l.do(l.as(l.owner), `mutation { setSetting(key: LEVEL_COST, value: 100) { key } }`, nil, nil)
	l.adjust(person, costOfLevels(0, 10))
	must(api.LevelUp(l.ctx, l.as(person), true))(l.t)
	l.onlyHonour(person)
}

func TestTheArchiveHoldsTheFilesThatDiscordTakes(t *testing.T) {
	l := newLibrary(t)
	share := func(title string, content []byte) {
		input := l.draft(title)
		input.Files = []api.Upload{{Name: title + ".bin", Content: content}}
		l.share(input)
	}
	share("Grilles", []byte("un petit fichier"))
	answer, files := l.at(l.ada).archive()
	assert.NotContains(t, answer.text, "/tableau-de-bord")
	assert.Contains(t, string(files["data.json"]), "Grilles")
	assert.Len(t, files, 3)
	for name, content := range files {
		if strings.HasPrefix(name, "files/") {
			assert.Equal(t, "un petit fichier", string(content))
		}
	}
	_, files = l.at(l.bob).archive()
	assert.NotContains(t, string(files["data.json"]), "Grilles")

	for i := range 4 {
		noise := make([]byte, 6<<20)
		_, _ = rand.Read(noise)
		share(fmt.Sprint("Bruit ", i), noise)
	}
	answer, files = l.at(l.ada).archive()
	assert.Contains(t, answer.text, "/tableau-de-bord")
	assert.Contains(t, string(files["data.json"]), "Bruit 1")
	assert.Len(t, files, 2)
}

func TestAnErasureTakesTheNameOffPostsAndTheGradeOffTheMember(t *testing.T) {
	c := newLibrary(t).withCourt()
	id, post := c.publish(c.draft("Grilles"))
	theirs := must(api.ShareResource(c.ctx, c.as(c.bob), c.draft("Flexbox")))(t).ShareResource.Id
	c.voteUseful(c.ada, c.postOf(theirs))
	require.Equal(t, 60, c.member(c.bob).XP)
	c.earnGrade(c.ada)
	require.Contains(t, post.Message.Text(), mention(c.ada))

	ada := c.at(c.ada)
	c.says(ada.erase("Annuler").text, "Rien n’a été effacé")
	question := ada.run("data erase", nil)
	c.says(question.text, "définitif", "Ton vote", "Ta ressource", "Ce qui reste")
	require.NotZero(t, c.member(c.ada).XP)
	done := ada.click(question.Message, eraseKeeping)
	c.says(done.text, erased)
	assert.Empty(t, done.Buttons())
	c.drainEvents()

	assert.Empty(t, c.honours(c.ada))
	assert.Zero(t, c.member(c.ada).XP)
	assert.Equal(t, api.RankMember, c.member(c.ada).Rank)
	assert.Equal(t, 50, c.member(c.bob).XP)
	assert.Contains(t, c.postOf(theirs).Message.Buttons()[0].Label, "0")
	c.says(c.postOf(id).Message.Text(), "Grilles")
	assert.NotContains(t, c.postOf(id).Message.Text(), mention(c.ada))
	assert.NotContains(t, c.postOf(id).Message.Text(), "ada")
	c.says(c.at(c.bob).run("search", values{"query": "Grilles"}).text, "Grilles", "Anonyme")
	c.says(c.at(c.bob).in(post.ID).run("resource show", nil).text, "Anonyme")

	log := c.sim.Messages(c.log)
	entry := slices.IndexFunc(log, func(m discordsim.Message) bool { return strings.Contains(m.Text(), "membre effacées") })
	require.NotEqual(t, -1, entry)
	assert.NotContains(t, log[entry].Text(), c.ada.ID)
	_, files := ada.archive()
	assert.NotContains(t, string(files["data.json"]), "Grilles")
	assert.Empty(t, c.givenUp())
}

func TestAnErasureWithTheResourcesDeletesTheirPosts(t *testing.T) {
	l := newLibrary(t)
	_, post := l.publish(l.draft("Grilles"))
	l.says(l.at(l.ada).erase("Effacer, avec mes ressources").text, erased)
	assert.Empty(t, l.givenUp())
	_, exists := l.sim.Post(post.ID)
	assert.False(t, exists)
	assert.NotContains(t, l.at(l.bob).run("search", nil).text, "Grilles")
}

func TestADoubleClickErasesOnce(t *testing.T) {
	l := newLibrary(t)
	ada := l.at(l.ada)
	question := ada.run("data erase", nil).Message
	// Discord drops the first answer, so the buttons are still there for the second click.
	const answers = "POST /interactions/*/*/callback"
	before := len(l.sim.Requests(answers))
	l.sim.Inject(answers, 1, discordsim.Refusal(discordsim.UnknownInteraction))
	must(l.ada.Click(question, eraseButton))(t)
	l.eventually(func() bool { return len(l.sim.Requests(answers)) > before })
	l.says(ada.click(question, eraseButton).text, erased)
	assert.Nil(t, must(api.GetPersonalData(l.ctx, l.as(l.ada)))(t).PersonalData.PendingErasure)
}

func TestAnErasureWaitsForAnOpenCaseAndCanBeCalledOff(t *testing.T) {
	c := newLibrary(t).withCourt()
	c.at(c.bob).reportMessage(must(c.ada.Send(c.general, "Achetez !"))(t), spam)
	ada := c.at(c.ada)
	assert.NotContains(t, ada.run("data erase", nil).text, "est encore en cours", "a look doesn't give the case away")
	c.says(ada.erase(eraseButton).text, "en attente", "est encore en cours", "au plus tard le <t:", "sans ton nom")
	c.says(ada.erase("Renoncer à l’effacement").text, "L’effacement est annulé")
	assert.Nil(t, must(api.GetPersonalData(c.ctx, c.as(c.ada)))(t).PersonalData.PendingErasure)

	c.settle()
	log := c.sim.Messages(c.log)
	c.says(log[len(log)-2].Text(), "Effacement demandé", mention(c.ada), "<t:")
	c.says(log[len(log)-1].Text(), "Effacement annulé")
}

func TestAnErasedReporterIsAnonymousInTheCase(t *testing.T) {
	c := newLibrary(t).withCourt()
	c.at(c.bob).reportMessage(must(c.ada.Send(c.general, "Interdit."))(t), illegal)
	c.mona.decide(c.onlyAlert(c.log), "Classer sans suite", nil)
	c.says(c.at(c.bob).erase(eraseButton).text, erased)

	listed := c.mona.run("cases", values{"status": "decided"})
	shown := c.mona.pick(listed.Message, "cases/show", listed.Selects()[0].Options[0].Value)
	c.says(shown.text, "Anonyme")
	assert.NotContains(t, shown.text, c.bob.ID)
	assert.NotContains(t, shown.text, "<@922")
}

func TestAVillagesVisitorsAndNewcomersReachTheirData(t *testing.T) {
	h := newHamlet(t)
	gate := h.guild.CreateText("porte").ID
	house := h.openHouse(h.ada)
	for _, person := range []*discordsim.Person{h.victor, h.nina, h.ada} {
		rank, at := h.member(person).Rank, h.at(person).in(gate)
		_, files := at.archive()
		assert.Contains(t, string(files["data.json"]), person.ID)
		h.says(at.erase(eraseButton).text, erased)
		h.quiet()
		assert.Equal(t, rank, h.member(person).Rank, person.Name)
	}
	assert.Empty(t, h.houseOf(h.ada))
	assert.Equal(t, "NONE", h.access(h.ada, house))
	assert.Empty(t, h.givenUp())
}

func TestAResourceWithNoAuthorIsJudgedWithNoSanctionOnOffer(t *testing.T) {
	c := newLibrary(t).withCourt()
	id := c.share(c.draft("Grilles"))
	c.says(c.at(c.ada).erase(eraseKeeping).text, erased)
	bob := c.at(c.bob)
	bob.submit(bob.open(c.postOf(id).Message, "Signaler"), values{"category": illegal})
	alert := c.onlyAlert(c.log)
	c.says(alert.text, "Anonyme")
	form := c.mona.open(alert.Message, "Retirer")
	_, offered := form.Field("ladder")
	assert.False(t, offered)
	c.says(c.mona.submit(form, nil).text, "Contenu retiré")
	assert.Empty(t, c.givenUp())
}
