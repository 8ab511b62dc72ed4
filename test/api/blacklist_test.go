package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestBlacklistRefusesEveryPartAndLogsTheHit(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.forbid("WORD", "casino")
		s.forbid("DOMAIN", "arnaque.example")
		shared := s.Share(s.author, nil)
		before := s.server.Dump()

		for _, hit := range []struct {
			field string
			value any
			entry string
		}{
			{"title", "Mon C@SINO", "casino"},
			{"description", "Voir https://www.arnaque.example/x", "arnaque.example"},
			{"tags", []string{"nouveau", "casino"}, "casino"},
			{"link", "jeux.arnaque.example/gagner", "arnaque.example"},
		} {
			for operation, arguments := range map[string]vars{
				"ShareResource": s.Draft(vars{hit.field: hit.value}), "UpdateResource": edit(shared, vars{hit.field: hit.value}),
			} {
				refusal := s.author.Try(operation, arguments).Refusal()
				assert.Equal(t, []string{"BLACKLISTED", hit.field, hit.entry}, []string{refusal.Code, refusal.Field, refusal.Details.Get("entry").Str})
				assert.Contains(t, refusal.Message, hit.entry)
			}
		}
		assert.Equal(t, "files", s.reader.Upload("ShareResource", s.Draft(nil), "files", sized("casino.pdf", 1)).Refusal().Field)

		hits := s.events("BLACKLIST_HIT")
		assert.EqualValues(t, 9, hits.Get("totalCount").Int())
		assert.Equal(t, s.reader.ID, hits.Get("edges.0.node.actor.discordID").Str)
		assert.JSONEq(t, `{"entry": "casino", "field": "files", "text": "casino.pdf"}`, hits.Get("edges.0.node.after").Raw)
		after := s.server.Dump()
		after["events"] = before["events"]
		assert.Equal(t, before, after, "only the history was written")
	})
}

func TestBlacklistChangesReachEveryServer(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		twin := s.moderator.Via(s.server.Twin())
		blocked := func(text string) bool { return twin.Call("Screen", vars{"text": text}).Get("blocked").Bool() }
		assert.False(t, blocked("Le groupe Casino"))

		entry := s.forbid("WORD", "Casino")
		assert.Equal(t, entry, s.forbid("WORD", "casino"))
		assert.True(t, blocked("Le groupe Casino"))
		assert.False(t, s.server.Community(t).Owner.Call("Screen", vars{"text": "casino"}).Get("blocked").Bool())

		s.moderator.Call("AddBlacklistEntry", vars{"input": vars{"kind": "PHRASE", "value": "groupe Casino", "exception": true}})
		assert.False(t, blocked("Le groupe Casino"))
		assert.True(t, blocked("Un casino"))
		assert.Equal(t, []string{"groupe Casino"}, column(s.moderator.Call("Blacklist", vars{"search": "GROUPÉ"}), "value"))

		s.moderator.Call("RemoveBlacklistEntry", id(entry))
		assert.False(t, blocked("Un casino"))
		assert.Equal(t, "NOT_FOUND", s.moderator.Code("RemoveBlacklistEntry", id(entry)))
		assert.Empty(t, column(s.events("BLACKLIST_HIT"), "id"), "trying a text logs nothing")
	})
}

func TestBadBlacklistEntries(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.forbid("WORD", "casino")
		for kind, value := range map[string]string{"WORD": "deux mots", "PHRASE": " ", "DOMAIN": "pas un domaine", "LINK": "mailto:a@example.org"} {
			refusal := s.moderator.Try("AddBlacklistEntry", vars{"input": vars{"kind": kind, "value": value}}).Refusal()
			assert.Equal(t, []string{"INVALID", "value"}, []string{refusal.Code, refusal.Field}, kind)
		}
		assert.Equal(t, "CONFLICT", s.moderator.Code("AddBlacklistEntry", vars{"input": vars{"kind": "WORD", "value": "casino", "exception": true}}))
	})
}
