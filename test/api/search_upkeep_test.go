package api

import (
	"fmt"
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAdminsAddTheirOwnAliases(t *testing.T) {
	const save = `mutation($id: ID, $names: [String!]!) { saveSearchAlias(id: $id, names: $names) { id } }`
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, vars{"title": "Le titre professionnel"})
		finds := func(typed string) bool { return len(s.titles(s.reader, vars{"search": typed})) > 0 }
		other := s.server.Community(t)
		other.Share(other.Owner, vars{"title": "Le titre professionnel"})
		group := vars{"names": []string{"TP", "titre professionnel"}}

		saved := s.Owner.Call(save, group).Get("id").Str
		assert.Equal(t, saved, s.Owner.Call(save, group).Get("id").Str, "a second click")
		assert.True(t, finds("tp"))
		assert.Empty(t, s.titles(other.Owner, vars{"search": "tp"}))
		for _, names := range [][]string{{"seul"}, {"Été", "ete"}, {"le", "titre"}, {"%", "titre"}, {"a b c d e", "x"}, {"tp", "travaux pratiques"}} {
			assert.Equal(t, "names", s.Owner.Try(save, vars{"names": names}).Refusal().Field, names)
		}

		s.Owner.Call(save, vars{"id": saved, "names": []string{"diplôme", "titres professionnels"}})
		assert.Equal(t, []bool{false, true}, []bool{finds("tp"), finds("diplomes")})
		s.Owner.Call(`mutation($id: ID!) { deleteSearchAlias(id: $id) { id } }`, id(saved))
		assert.False(t, finds("diplome"))
		assert.Equal(t, "NOT_FOUND", s.Owner.Code(save, vars{"id": saved, "names": []string{"x", "y1"}}))
		assert.Equal(t, 4, strings.Count(s.events("SETTINGS_CHANGED").Raw, "professionnel"), "each change is in the history")
	})
}

func (s *scene) missed() (lines []string) {
	require.NoError(s.t, s.server.Domain.Search.SaveMissed(s.t.Context()))
	for _, each := range s.moderator.Call(`{ missedSearches { text count } }`, nil).Array() {
		lines = append(lines, fmt.Sprint(each.Get("text").Str, " ×", each.Get("count").Int()))
	}
	return lines
}

func TestSearchesWithNoExactAnswerAreCountedFor90DaysWithoutTheirAuthor(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, vars{"title": "Docker"})
		for _, typed := range []string{"docker", "Élixir", "elixir", "docker swarm", "haskell", "", "???", "https://a.example/?token=secret"} {
			searchFor(s.reader, typed, vars{"tag": "aucun"})
		}
		searchFor(s.author, "elixir", nil)
		s.author.Call(richSearch, vars{"search": "eli", "typing": true})
		assert.Equal(t, []string{"Élixir ×2", "docker swarm ×1", "haskell ×1"}, s.missed())
		assert.NotRegexp(t, s.reader.ID+"|"+s.author.ID, s.server.Dump()["missed_searches"])

		s.Share(s.author, vars{"title": "Swarm, pour Docker"})
		s.moderator.Call(`mutation { dismissMissedSearch(text: "Haskell") }`, nil)
		s.clock.Advance(89 * 24 * time.Hour)
		searchFor(s.reader, "elixir", nil)
		assert.Equal(t, []string{"elixir ×3"}, s.missed())

		s.clock.Advance(24 * time.Hour)
		assert.Equal(t, []string{"elixir ×1"}, s.missed())
		require.NoError(t, s.server.Domain.Search.ForgetOldMissed(t.Context()))
		assert.Len(t, s.server.Dump()["missed_searches"], 1)
	})
}

func TestAnErasureReachesWhatSearchKeeps(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, vars{"description": "Zorglub"})
		s.Share(s.reader, vars{"description": "Xylophone"})
		require.Len(t, s.titles(s.moderator, vars{"search": "zorglub"}), 1)
		searchFor(s.reader, "le cours de M"+s.author.ID, nil)
		searchFor(s.reader, "haskell", nil)
		s.erase(s.author, true)

		assert.Equal(t, []string{"haskell ×1"}, s.missed())
		stored := fmt.Sprint(s.server.Dump()["search_entries"])
		assert.Contains(t, stored, "xylophone")
		assert.NotContains(t, stored, "zorglub")
		assert.Empty(t, s.titles(s.moderator, vars{"search": "zorglu", "where": vars{"status": "DELETED"}}))
	})
}

func TestWordsOfEarlierRulesAreWorkedOutAgainAtStartAndVerifyRepairsOthers(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, vars{"title": "Docker"})
		s.Share(s.author, vars{"title": "Podman"})
		spoil := func(statement string) {
			_, err := s.server.Domain.Store.Operator().ExecContext(t.Context(), statement)
			require.NoError(t, err)
		}
		spoil("UPDATE search_entries SET words = '', version = version - 1")
		var log strings.Builder
		s.server.Stop()
		s.server.Config.Logger = slog.New(slog.NewTextHandler(&log, nil))
		s.server.Start()
		assert.Contains(t, log.String(), `msg="rebuilding the search index" done=0 total=2`)
		assert.Len(t, s.titles(s.reader, vars{"search": "docker"}), 1)

		spoil("UPDATE search_entries SET words = 'faux' WHERE words LIKE 'docker%'")
		spoil("DELETE FROM search_entries WHERE words LIKE 'podman%'")
		for _, want := range []int{2, 0} {
			differences, err := s.server.Domain.Verify(t.Context(), true)
			require.NoError(t, err)
			assert.Len(t, differences, want)
		}
		assert.Len(t, s.titles(s.reader, vars{"search": "podman"}), 1)
	})
}
