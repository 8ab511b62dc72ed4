package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestSearch(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for _, r := range []struct{ title, description, tag string }{
			{"Docker", "C’est la référence.", "ops"},
			{"Docker en production", "Pour Éric.", "ops"},
			{"Conteneurs", "Tout savoir.", "docker"},
			{"Le cœur de Linux", "On y parle de docker.", "système"},
			{"Apprendre le C", "L’algorithme générique.", "c"},
			{"Le C++ moderne", "Node.js n’y est pas.", "cpp"},
			{"C# et CSS", "日本語の入門", "dotnet"},
		} {
			s.Share(s.author, vars{"title": r.title, "description": r.description, "tags": []string{r.tag}})
		}
		for search, want := range map[string][]string{
			"docker":            {"Docker", "Docker en production", "Conteneurs", "Le cœur de Linux"},
			"DOCKER production": {"Docker en production"},
			"eric":              {"Docker en production"},
			"coeur":             {"Le cœur de Linux"},
			"SYSTEME":           {"Le cœur de Linux"},
			"algo":              {"Apprendre le C"},
			"génériques":        {"Apprendre le C"},
			"c":                 {"Apprendre le C"},
			"d'algorithme":      {"Apprendre le C"},
			"L’ops":             {"Docker en production", "Docker"},
			"c++":               {"Le C++ moderne"},
			"C#":                {"C# et CSS"},
			"node.js":           {"Le C++ moderne"},
			"入門":                {"C# et CSS"},
			`"conteneurs* ('`:   {"Conteneurs"},
			"docker OR linux":   {},
			"%":                 {},
			`'; DROP TABLE x`:   {},
		} {
			assert.Equal(t, want, s.titles(s.reader, vars{"search": search}), search)
		}
		assert.Len(t, s.titles(s.reader, vars{"search": "  "}), 7)
		assert.Equal(t, "search", s.reader.Try("Resources", vars{"search": "a\x00"}).Refusal().Field)
	})
}

func TestSearchFollowsEditsAndCombinesWithFilters(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		design := s.AddCategory(vars{"name": "Design"})
		a := s.Share(s.author, vars{"title": "Guide A", "description": "brouillon", "tags": []string{"Été"}})
		b := s.Share(s.reader, vars{"title": "Guide B", "categoryID": design})
		c := s.Share(s.reader, vars{"title": "Guide C"})
		s.Share(s.reader, vars{"title": "Autre"})
		s.author.Call("UpdateResource", edit(a, vars{"description": "définitif"}))
		s.author.Call("MarkObsolete", id(c))
		s.author.Call("Vote", ballot(b, "USEFUL"))
		s.author.Call("Vote", ballot(c, "USELESS"))

		assert.Empty(t, s.titles(s.reader, vars{"search": "brouillon"}))
		assert.Equal(t, []string{"Guide A"}, s.titles(s.reader, vars{"search": "definitif"}))
		assert.Equal(t, []string{"Guide B", "Guide A", "Guide C"}, s.titles(s.reader, vars{"search": "guide", "orderBy": "MOST_USEFUL"}))
		for _, narrowed := range []struct {
			where vars
			want  []string
		}{
			{vars{"categoryID": design}, []string{"Guide B"}},
			{vars{"tag": "ete"}, []string{"Guide A"}},
			{vars{"authorDiscordID": s.reader.ID}, []string{"Guide C", "Guide B"}},
			{vars{"authorDiscordID": s.reader.ID, "status": "OBSOLETE"}, []string{"Guide C"}},
		} {
			assert.Equal(t, narrowed.want, s.titles(s.reader, vars{"search": "guide", "where": narrowed.where}), narrowed.where)
		}
	})
}
