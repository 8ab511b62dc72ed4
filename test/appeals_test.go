package test

import (
	"io"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// appealLink returns the link in a person's latest notice, on the test's own server.
func (b *bench) appealLink(person *discordsim.Person) string {
	b.t.Helper()
	link := regexp.MustCompile(`https?://\S+`).FindString(b.lastNotice(person).text)
	require.NotEmpty(b.t, link)
	return b.server.URL + must(url.Parse(link))(b.t).RequestURI()
}

func (b *bench) webPage(response *http.Response, err error) string {
	b.t.Helper()
	require.NoError(b.t, err)
	defer response.Body.Close()
	require.Equal(b.t, http.StatusOK, response.StatusCode)
	return string(must(io.ReadAll(response.Body))(b.t))
}

func (b *bench) openLink(link string) string {
	return b.webPage(http.DefaultClient.Do(must(http.NewRequestWithContext(b.ctx, http.MethodGet, link, nil))(b.t)))
}

func (b *bench) appealAt(link, text string) {
	request := must(http.NewRequestWithContext(b.ctx, http.MethodPost, link, strings.NewReader(url.Values{"text": {text}}.Encode())))(b.t)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	b.webPage(http.DefaultClient.Do(request))
}

func TestFromTheNoticesLinkToTheUnban(t *testing.T) {
	b := newWorld(t).withBench()
	for range 3 {
		b.mona.run("sanction user", values{"member": b.ada.ID, "reason": "Du spam."})
		b.settle()
	}
	require.True(t, b.isBanned(b.ada))
	assert.Equal(t, map[string]any{"ada (" + b.ada.ID + ")": b.ada.ID}, b.mona.suggest("sanction unban", "member", "ad"))
	link := b.appealLink(b.ada)
	b.says(b.openLink(link), "Du spam.", `name="text"`)

	b.appealAt(link, "Mon compte a été piraté.\n@everyone pardon")

	entry := b.logged("Nouvel appel")
	b.says(entry.text, mention(b.ada), "Mon compte a été piraté.\n@everyone pardon")
	b.isRefusal(b.at(b.bob).click(entry.Message, "Accepter"))
	late := b.at(b.owner).open(entry.Message, "Refuser")
	b.says(b.mona.decide(entry, "Accepter", values{"answer": "Bon retour."}).text, "est accepté")
	b.isRefusal(b.at(b.owner).submit(late, nil))

	assert.False(t, b.isBanned(b.ada))
	assert.Equal(t, 2, b.warningsOf(b.ada, "sanction").Count)
	b.says(b.openLink(link), "Bon retour.")
	b.says(b.logged("Réponse à un appel").text, "appel accepté", "Bon retour.", mention(b.mona.person))
	assert.True(t, b.sim.Pinged().Nobody())
}

func TestAppealsAreAnsweredFromTheQueue(t *testing.T) {
	b := newWorld(t).withBench()
	b.says(b.mona.run("appeals", nil).text, "Aucun appel")
	for _, person := range []*discordsim.Person{b.ada, b.bob} {
		b.mona.run("ban user", values{"member": person.ID, "reason": "Hors sujet."})
		b.appealAt(b.appealLink(person), "Je suis "+person.Name)
	}
	b.isRefusal(b.joinAs(api.RankMember, "cleo", b.memberRole).run("appeals", nil))

	queue := b.mona.run("appeals", nil)
	b.says(queue.text, "2 appels en attente", "Je suis ada", "Hors sujet.")
	refused := b.mona.decide(queue, "Refuser", values{"answer": "Non."})
	b.mona.decide(b.mona.click(refused.Message, "Appel suivant"), "Accepter", nil)

	b.says(b.lastNotice(b.ada).text, "a refusé ton appel", "Non.")
	b.says(b.lastNotice(b.bob).text, "a accepté ton appel")
	assert.Len(t, b.warningsOf(b.ada, "ban").Running, 1)
	assert.Empty(t, b.warningsOf(b.bob, "ban").Running)
	b.says(b.mona.run("appeals", values{"status": "decided"}).text, "2 appels tranchés", mention(b.mona.person))
}
