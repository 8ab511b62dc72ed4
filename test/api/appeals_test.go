package api

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func TestTheAppealPageNeedsOnlyItsLink(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		given := s.applied("sanction", s.author)
		s.Bot.Call("RemoveMember", vars{"discordID": s.author.ID})
		link := s.Bot.Call(`query($id: ID!) { node(id: $id) { ... on Sanction { appealURL } } }`, id(given)).Get("appealURL").Str
		path, browser := strings.TrimPrefix(link, s.server.URL), s.server.Client(t)
		send := func(text string) stack.Response {
			return browser.Send(http.MethodPost, path, "application/x-www-form-urlencoded", []byte(url.Values{"text": {text}}.Encode()))
		}
		assert.Equal(t, http.StatusNotFound, browser.Get(path+"X").Status)
		assert.Contains(t, browser.Get(path).Body, "Envoyer mon appel")

		long := strings.Repeat("é", 2001)
		refused := send(long)
		assert.Equal(t, http.StatusBadRequest, refused.Status)
		assert.Contains(t, refused.Body, "la limite est de 2000")
		assert.Contains(t, refused.Body, long, "what they typed is kept")

		assert.Contains(t, send("<script>pardon</script>").Body, "&lt;script&gt;pardon")
		assert.Equal(t, http.StatusConflict, send("encore").Status)

		waiting := column(s.moderator.Call("Appeals", nil), "id")
		require.Len(t, waiting, 1)
		s.moderator.Call("DecideAppeal", vars{"id": waiting[0], "accept": true, "answer": "Une erreur."})
		answered := browser.With("Accept-Language", "en").Get(path).Body
		assert.Contains(t, answered, "Appeal accepted")
		assert.Contains(t, answered, "Une erreur.")
		assert.Zero(t, s.warnings("sanction", s.author))
		assert.Empty(t, s.restraints(s.author).Get("timeoutUntil").Str)
	})
}

func TestAnAppealIsAnsweredOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		filed := s.author.Call("AppealSanction", vars{"id": s.applied("ban", s.author), "text": "Pardon."}).Get("id").Str
		refusal := vars{"id": filed, "accept": false}
		assert.Equal(t, map[string]int{"": 1, "CONFLICT": 3}, together(4, func(int) stack.Response { return s.moderator.Try("DecideAppeal", refusal) }))
		assert.Equal(t, "APPEAL_REFUSED", s.drain("SEND_NOTICE")[0].Get("notice.kind").Str)
		assert.Equal(t, []string{"APPLIED"}, column(s.sanctionsOf(s.author), "state"))
	})
}
