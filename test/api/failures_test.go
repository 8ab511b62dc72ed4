package api

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

// refuseAll fails each due action of a kind for good, and completes the others.
func (s *scene) refuseAll(kind, outcome string, translations any) {
	for leased := s.lease(); len(leased) > 0; leased = s.lease() {
		for _, action := range leased {
			if action.Get("kind").Str == kind {
				require.True(s.t, s.fail(action, vars{"kind": outcome, "translations": translations}))
			} else {
				s.Bot.Call("CompleteAction", held(action))
			}
		}
	}
}

func TestStoredErrorsAreReadInTheReadersLanguage(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		both := vars{"en": `Move the "bot" role`, "fr": "Déplace le rôle"}
		s.Share(s.author, nil)
		s.refuseAll("SYNC_POST", "PERMANENT", both)
		s.sanction("ban", s.reader)
		s.refuseAll("SYNC_SANCTION", "PERMANENT", both)
		s.Bot.Call(`mutation($m: TranslationsInput!) { reportTranslatedBotError(message: $m) }`, vars{"m": both})

		for language, reader := range map[string]stack.Client{
			"en": s.moderator.With("Accept-Language", "en"), "fr": s.moderator.With("Accept-Language", "fr"),
		} {
			want := both[language].(string)
			assert.Equal(t, []string{want}, column(reader.Call("Actions", vars{"state": "FAILED"}), "error"))
			assert.Equal(t, []string{want}, column(reader.Call(`{ sanctions { edges { node { error } } } }`, nil), "error"))
			for kind, count := range map[string]int{"SANCTION_FAILED": 1, "BOT_ERROR": 3} {
				reasons := column(reader.Call("Events", vars{"where": vars{"kind": kind}}), "reason")
				assert.Equal(t, strings.Repeat(want, count), strings.Join(reasons, ""), kind)
			}
		}
		assert.Equal(t, "Déplace le rôle", column(s.Bot.Call("Actions", vars{"state": "FAILED"}), "error")[0], "the community's, when none is asked for")
	})
}

func TestAnErrorInOneLanguageAndAReasonShowAsTheyWereGiven(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		english := s.moderator.With("Accept-Language", "en")
		shared := s.Share(s.author, nil)
		s.refuseAll("SYNC_POST", "PERMANENT", nil)
		s.Bot.Call(`mutation { reportBotError(message: "{panne}") }`, nil)
		assert.Equal(t, []string{"Discord a dit non"}, column(english.Call("Actions", vars{"state": "FAILED"}), "error"))
		assert.Equal(t, []string{"{panne}", "Discord a dit non"}, column(english.Call("Events", vars{"where": vars{"kind": "BOT_ERROR"}}), "reason"))

		const typed = `{"EN":"one thing","FR":"une autre"}`
		s.moderator.Call("DeleteResource", vars{"id": shared, "reason": typed})
		assert.Equal(t, []string{typed}, column(s.events("RESOURCE_DELETED"), "reason"))
	})
}

func TestAnActionSaysWhyItCannotBeRetried(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		obstacle := func(viewer stack.Client, state string) string {
			const query = `query($state: ActionState) { actions(state: $state) { edges { node { retryObstacle } } } }`
			return column(viewer.With("Accept-Language", "en").Call(query, vars{"state": state}), "retryObstacle")[0]
		}
		s.moderator.Call("DeleteResource", removal(s.Share(s.author, nil)))
		assert.Contains(t, obstacle(s.moderator, "PENDING"), "hasn’t given up")
		s.refuseAll("SEND_NOTICE", "UNDELIVERABLE", nil)
		assert.Empty(t, obstacle(s.moderator, "UNDELIVERABLE"))

		s.leave(s.author)
		assert.Contains(t, obstacle(s.moderator, "UNDELIVERABLE"), "isn’t in the server")
		s.SetRoles(s.author, "MEMBER")
		assert.Empty(t, obstacle(s.moderator, "UNDELIVERABLE"))

		s.Owner.Call("SanctionMember", order("ban", s.moderator.ID))
		assert.NotEmpty(t, obstacle(s.moderator, "UNDELIVERABLE"), "a sanctioned moderator can't act")
		assert.Empty(t, obstacle(s.Owner, "UNDELIVERABLE"))
	})
}
