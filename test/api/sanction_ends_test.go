package api

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheAppealPageSaysWhatRemains(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.applied("sanction", s.author)
		s.moderator.Call("LiftSanction", id(s.applied("sanction", s.author)))
		ban := s.applied("sanction", s.author)
		s.Bot.Call("RemoveMember", vars{"discordID": s.author.ID})
		const read = `query($id: ID!) { node(id: $id) { ... on Sanction { untold member { sanctionsInForce { kind minutes } } } } }`
		assert.False(t, s.moderator.Call(read, id(ban)).Get("untold").Bool())

		filed := s.author.Call("AppealSanction", vars{"id": ban, "text": "Pardon."}).Get("id").Str
		s.moderator.Call("DecideAppeal", vars{"id": filed, "accept": true})

		assert.JSONEq(t, `{"untold":true,"member":{"sanctionsInForce":[{"kind":"TIMEOUT","minutes":1440}]}}`, s.moderator.Call(read, id(ban)).Raw)
		link := s.Bot.Call(`query($id: ID!) { node(id: $id) { ... on Sanction { appealURL } } }`, id(ban)).Get("appealURL").Str
		page := s.server.Client(t).With("Accept-Language", "en").Get(strings.TrimPrefix(link, s.server.URL)).Body
		for _, part := range []string{"Appeal accepted", "with an invitation", "still in force", "Timeout, until 12 January 2027"} {
			assert.Contains(t, page, part)
		}
	})
}
