package api

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/ent/resourceversion"
	"ruche/test/stack"
)

func numbered(prefix string, n int) (names []string) {
	for i := range n {
		names = append(names, fmt.Sprintf("%s%02d", prefix, i+1))
	}
	return names
}

func TestShareKeepsWhatWasTypedAndPays(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		title := `<b>"L'été"</b>  100% ` + strings.Repeat("é", 77) + "🐝"
		shared := s.author.Call("ShareResource", s.Draft(vars{
			"title": " " + title + "\n", "description": "Un\n\tdeux", "link": "<Exemple.org/Cours?utm_source=x>",
			"tags": []string{"Sécurité", "securite", " ", "C", "C++", "C#"},
		}))

		assert.Equal(t, title, shared.Get("title").Str)
		assert.Equal(t, "Un\n\tdeux", shared.Get("description").Str)
		assert.Equal(t, "<Exemple.org/Cours?utm_source=x>", shared.Get("link").Str)
		assert.Equal(t, "https://exemple.org/cours?utm_source=x", strings.ToLower(shared.Get("url").Str))
		assert.Equal(t, []string{"Sécurité", "C", "C++", "C#"}, texts(shared, "tags.#.name"))
		assert.Equal(t, s.author.ID, shared.Get("author.discordID").Str)
		assert.Equal(t, 50, s.XP(s.author))
		assert.Equal(t, []string{title}, column(s.events("RESOURCE_CREATED"), "after.title"))

		again := s.reader.Call("ShareResource", s.Draft(vars{"tags": []string{"SÉCURITÉ"}}))
		assert.Equal(t, shared.Get("tags.0").Raw, again.Get("tags.0").Raw)
	})
}

func TestBadShareNamesFieldAndLimitAndWritesNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		before := s.server.Dump()
		for name, bad := range map[string]struct {
			field string
			value any
			limit int64
		}{
			"blank title":       {"title", " \u200b ", 100},
			"long title":        {"title", strings.Repeat("é", 101), 100},
			"null in the title": {"title", "a\x00b", 0},
			"no description":    {"description", "", 4000},
			"long description":  {"description", strings.Repeat("a", 4001), 4000},
			"no tag":            {"tags", []string{" "}, 10},
			"eleven tags":       {"tags", numbered("t", 11), 10},
			"long tag":          {"tags", []string{strings.Repeat("a", 51)}, 50},
			"no content":        {"link", nil, 1},
			"script":            {"link", "javascript:alert(1)", 0},
			"ftp":               {"link", "ftp://example.org/a", 0},
			"not a link":        {"link", "voir le cours", 0},
			"long link":         {"link", "https://example.org/" + strings.Repeat("a", 2000), 2000},
		} {
			refusal := s.author.Try("ShareResource", s.Draft(vars{bad.field: bad.value})).Refusal()
			assert.Equal(t, "INVALID", refusal.Code, name)
			assert.Equal(t, bad.field, refusal.Field, name)
			assert.Equal(t, bad.limit, refusal.Details.Get("limit").Int(), name)
			if bad.limit > 1 {
				assert.Contains(t, refusal.Message, fmt.Sprint(bad.limit), name)
			}
		}
		assert.Equal(t, "categoryID", s.author.Try("ShareResource", s.Draft(vars{"categoryID": "nonsense"})).Refusal().Field)
		assert.Equal(t, before, s.server.Dump())
	})
}

func TestOneLinkOneResource(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		first := s.Share(s.author, vars{"title": "Le premier", "link": "https://example.org/go/"})
		repeat := vars{"link": "http://www.example.org/go?utm_source=discord#top"}

		refusal := s.reader.Try("ShareResource", s.Draft(repeat)).Refusal()
		assert.Equal(t, "DUPLICATE_LINK", refusal.Code)
		assert.Equal(t, first, refusal.Details.Get("resourceID").Str)
		assert.Contains(t, refusal.Message, "Le premier")
		assert.Equal(t, "DUPLICATE_LINK", s.reader.Code("UpdateResource", edit(s.Share(s.reader, nil), repeat)))
		assert.Empty(t, s.author.Code("UpdateResource", edit(first, repeat)), "its own link, spelt otherwise")

		elsewhere := s.server.Community(t)
		elsewhere.Share(elsewhere.Owner, repeat)

		s.author.Call("DeleteResource", id(first))
		second := s.Share(s.reader, repeat)
		assert.Equal(t, second, s.moderator.Try("RestoreResource", id(first)).Refusal().Details.Get("resourceID").Str)
	})
}

func TestDuplicateOfAHiddenResourceKeepsItsTitleHidden(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		staffOnly := s.AddCategory(vars{"name": "Équipe", "readRank": "MODERATOR"})
		s.Share(s.moderator, vars{"categoryID": staffOnly, "title": "Secret", "link": "example.org/a"})

		response := s.author.Try("ShareResource", s.Draft(vars{"link": "example.org/a"}))
		assert.Equal(t, "DUPLICATE_LINK", response.Refusal().Code)
		assert.NotContains(t, response.Body, "Secret")
	})
}

func TestFiftySimultaneousSharesOfOneLinkMakeOneResource(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		servers, members := []*stack.Stack{s.server, s.server.Twin()}, []stack.Client{s.author, s.reader, s.moderator}
		codes := together(50, func(i int) stack.Response {
			link := fmt.Sprintf("https://example.org/page?utm_campaign=%d", i)
			return members[i%3].Via(servers[i%2]).Try("ShareResource", s.Draft(vars{"link": link}))
		})

		assert.Equal(t, map[string]int{"": 1, "DUPLICATE_LINK": 49}, codes)
		assert.Len(t, s.titles(s.reader, nil), 1)
		assert.Equal(t, 50, s.XP(s.author)+s.XP(s.reader)+s.XP(s.moderator))
	})
}

func TestLinkKeysOfOlderRulesAreRecomputedAtStart(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		older := s.Share(s.author, vars{"link": "example.org/a"})
		s.Share(s.author, vars{"link": "example.org/b"})
		// Rules that told these two spellings apart would have left this.
		db := s.server.Domain.Store.Operator()
		for i, stored := range db.Resource.Query().AllX(t.Context()) {
			link := []string{"https://example.org/a", "https://example.org/a/"}[i]
			stored.Update().SetLink(link).SetLinkKey(link).ExecX(t.Context())
			db.ResourceVersion.Update().Where(resourceversion.ResourceID(stored.ID)).SetLink(link).SetLinkKey(link).SetLinkKeyVersion(0).ExecX(t.Context())
		}
		s.server.Stop()
		s.server.Start()

		require.Len(t, s.titles(s.reader, nil), 2)
		refusal := s.reader.Try("ShareResource", s.Draft(vars{"link": "example.org/a/"})).Refusal()
		assert.Equal(t, older, refusal.Details.Get("resourceID").Str)
	})
}
