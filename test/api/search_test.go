package api

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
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
			"docker":              {"Docker", "Docker en production", "Conteneurs", "Le cœur de Linux"},
			"DOCKER production":   {"Docker en production"},
			"eric":                {"Docker en production"},
			"coeur":               {"Le cœur de Linux"},
			"SYSTEME":             {"Le cœur de Linux"},
			"algo":                {"Apprendre le C"},
			"génériques":          {"Apprendre le C"},
			"c":                   {"Apprendre le C"},
			"d'algorithme":        {"Apprendre le C"},
			"L’ops":               {"Docker en production", "Docker"},
			"c++":                 {"Le C++ moderne"},
			"C#":                  {"C# et CSS"},
			"node.js":             {"Le C++ moderne"},
			"入門":                  {"C# et CSS"},
			`"conteneurs* ('`:     {"Conteneurs"},
			"docker OR linux":     {"Le cœur de Linux"},
			"a\x00docker\x00eric": {"Docker en production"},
			"%":                   {},
			`'; DROP TABLE x`:     {},
		} {
			assert.Equal(t, want, s.titles(s.reader, vars{"search": search}), search)
		}
		assert.Len(t, s.titles(s.reader, vars{"search": "  "}), 7)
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
			{vars{"authorDiscordID": s.reader.ID}, []string{"Guide B", "Guide C"}},
			{vars{"authorDiscordID": s.reader.ID, "status": "OBSOLETE"}, []string{"Guide C"}},
		} {
			assert.Equal(t, narrowed.want, s.titles(s.reader, vars{"search": "guide", "where": narrowed.where}), narrowed.where)
		}
	})
}

const richSearch = `query($search: String, $where: ResourceFilter, $typing: Boolean! = false) { resources(search: $search, where: $where, typing: $typing) {
	totalCount approximate correction counts { categories { category { id } count } tags { name count } }
	edges { title { text marked } excerpt { text marked } node { title } } } }`

func searchFor(viewer stack.Client, typed string, where vars) gjson.Result {
	return viewer.Call(richSearch, vars{"search": typed, "where": where})
}

// marked writes the parts of a text with brackets around the marked ones.
func marked(parts gjson.Result) (text string) {
	for _, part := range parts.Array() {
		text += map[bool]string{true: "[" + part.Get("text").Str + "]", false: part.Get("text").Str}[part.Get("marked").Bool()]
	}
	return text
}

func TestAPageSaysWhatItCorrectedAndMarksWhatMatches(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		long := strings.Repeat("Du texte à lire. ", 100)
		s.Share(s.author, vars{"title": "La Sécurité <b>des</b> réseaux", "description": long + "\nUn réseau sûr. " + long})

		exact, corrected := searchFor(s.reader, "securite reseau", nil), searchFor(s.reader, "la sécurtié du Réseau", nil)
		assert.JSONEq(t, `[false, null, true, "la sécurité du Réseau"]`,
			"["+strings.Join([]string{exact.Get("approximate").Raw, exact.Get("correction").Raw, corrected.Get("approximate").Raw, corrected.Get("correction").Raw}, ",")+"]")
		assert.Equal(t, "La [Sécurité] <b>des</b> [réseaux]", marked(corrected.Get("edges.0.title")))
		excerpt := marked(exact.Get("edges.0.excerpt"))
		assert.Regexp(t, `^…\pL.* Un \[réseau\] sûr\. .*…$`, excerpt)
		assert.Less(t, len(excerpt), 250)
		assert.Equal(t, "La Sécurité <b>des</b> réseaux", marked(searchFor(s.reader, "", nil).Get("edges.0.title")))
	})
}

func TestAPastedLinkFindsItsResourceHoweverLong(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, vars{"title": "Celle-ci", "link": "https://www.cours.example/go/"})
		s.Share(s.author, vars{"title": "Une autre", "link": "https://cours.example/go/suite"})
		assert.Equal(t, []string{"Celle-ci"}, s.titles(s.reader, vars{"search": "<http://cours.example/go?utm_source=" + strings.Repeat("x", 500) + ">"}))
		assert.True(t, searchFor(s.reader, "https://cours.example/go/fin", nil).Get("approximate").Bool())
	})
}

func TestEachCountEqualsTheListThatItOpens(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		design := s.AddCategory(vars{"name": "Design"})
		s.Share(s.author, vars{"title": "Guide A", "tags": []string{"Été", "web"}})
		s.clock.Advance(time.Hour)
		s.Share(s.author, vars{"title": "Guide B", "tags": []string{"ete"}, "categoryID": design})
		s.Share(s.author, vars{"title": "Autre", "tags": []string{"web"}})

		for _, typed := range []string{"guide", "giude", ""} {
			for _, where := range []vars{{}, {"tag": "web"}, {"categoryID": design}, {"until": s.clock.Now()}, {"since": s.clock.Now()}} {
				total := func(name, value string) int64 {
					narrowed := vars{}
					for key, kept := range where {
						narrowed[key] = kept
					}
					narrowed[name] = value
					return searchFor(s.reader, typed, narrowed).Get("totalCount").Int()
				}
				counts := searchFor(s.reader, typed, where).Get("counts")
				require.NotEmpty(t, counts.Get("tags").Array())
				for _, each := range counts.Get("tags").Array() {
					assert.Equal(t, each.Get("count").Int(), total("tag", each.Get("name").Str), "%q %v %s", typed, where, each.Raw)
				}
				for _, each := range counts.Get("categories").Array() {
					assert.Equal(t, each.Get("count").Int(), total("categoryID", each.Get("category.id").Str), "%q %v %s", typed, where, each.Raw)
				}
			}
		}
		assert.JSONEq(t, `[{"name": "Été", "count": 2}, {"name": "web", "count": 1}]`, searchFor(s.reader, "guide", nil).Get("counts.tags").Raw)
		assert.Equal(t, []string{"Guide A"}, column(searchFor(s.reader, "guide", vars{"until": s.clock.Now()}), "title"))
	})
}

func TestNothingOfAHiddenCategoryShowsInASearch(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		office := s.AddCategory(vars{"name": "Bureau", "readRank": "MODERATOR", "writeRank": "MODERATOR"})
		hidden := s.Share(s.moderator, vars{"title": "Corrigés Docker du partiel", "tags": []string{"examen"}, "categoryID": office, "link": "https://prive.test/a"})
		open := s.Share(s.author, vars{"title": "Docker", "tags": []string{"ops"}})
		s.Share(s.author, vars{"title": "Docker Compose", "tags": []string{"ops"}})
		related := func(viewer stack.Client, to string) stack.Response {
			return viewer.Try(`query($id: ID!) { relatedResources(id: $id) { title } }`, id(to))
		}

		for _, typed := range []string{"partiel", "partile", "part", "examen", "prive.test/a"} {
			assert.Equal(t, int64(1), searchFor(s.moderator, typed, nil).Get("totalCount").Int(), typed)
			assert.Equal(t, searchFor(s.reader, "zzqxv", nil).Raw, searchFor(s.reader, typed, nil).Raw, typed)
		}
		assert.NotRegexp(t, "examen|partiel|"+office, searchFor(s.reader, "docker partile", nil).Raw)
		assert.Equal(t, []string{"Docker Compose"}, texts(related(s.reader, open).Value(), "#.title"))
		assert.Equal(t, "NOT_FOUND", related(s.reader, hidden).Refusal().Code)

		s.Owner.Call("UpdateCategory", edit(office, vars{"readRank": "MEMBER"}))
		assert.Len(t, s.titles(s.reader, vars{"search": "partiel"}), 1)
	})
}

func TestEveryChangeIsSearchableAtOnceFromEveryServer(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		elsewhere := s.reader.Via(s.server.Twin())
		titles := func(typed string, where vars) []string {
			return s.titles(elsewhere, vars{"search": typed, "where": where})
		}
		assert.Empty(t, titles("guide", nil))

		a := s.Share(s.author, vars{"title": "Guide A", "tags": []string{"brouillon"}})
		b := s.author.Upload("ShareResource", s.Draft(vars{"title": "Guide B"}), "files", sized("schéma.png", 1)).Value().Get("id").Str
		assert.Equal(t, []string{"Guide B", "Guide A"}, titles("guide", nil))
		assert.Equal(t, []string{"Guide B"}, titles("schema", nil))
		s.reader.Call("Vote", ballot(a, "USEFUL"))
		assert.Equal(t, []string{"Guide A", "Guide B"}, titles("guide", nil))
		s.reader.Call("MarkObsolete", id(a))
		assert.Equal(t, []string{"Guide B", "Guide A"}, titles("guide", nil))
		s.moderator.Call("RenameTag", vars{"id": s.tag("brouillon"), "name": "définitif"})
		assert.Equal(t, [][]string{{}, {"Guide A"}}, [][]string{titles("brouillon", nil), titles("definitif", nil)})
		s.author.Call("DeleteResource", id(b))
		assert.Equal(t, []string{"Guide A"}, titles("guide", nil))
		assert.Empty(t, titles("guide", vars{"status": "DELETED"}))
		assert.Equal(t, []string{"Guide B"}, s.titles(s.moderator, vars{"search": "guide", "where": vars{"status": "DELETED"}}))

		s.clock.Advance(7 * time.Hour)
		require.NoError(t, s.server.Domain.Search.DropIdle(t.Context()))
		assert.Equal(t, []string{"Guide A"}, s.titles(s.reader, vars{"search": "guide"}))
	})
}

func TestSimultaneousSharesAreEachFoundByTheirAuthor(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		together(12, func(int) stack.Response {
			word := "n" + stack.Snowflake()
			s.Share(s.author, vars{"title": word})
			assert.Equal(t, []string{word}, s.titles(s.author, vars{"search": word}))
			return stack.Response{}
		})
	})
}

func TestAResourceIsShownOnlyWhereAllMayReadIt(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared, class, newcomer := s.Share(s.author, nil), stack.Snowflake(), s.Join("NEWCOMER")
		s.Owner.Call(`mutation($id: Snowflake!) { authoriseRole(roleID: $id, maySanction: false) { roleID } }`, id(class))
		var channels []vars
		for channel, readers := range map[string]any{"1": []string{s.Guild}, "2": []string{s.Roles["MEMBER"], class}, "3": []string{newcomer.ID}, "4": nil} {
			channels = append(channels, vars{"channelID": channel, "name": "c", "kind": "TEXT", "readerIDs": readers})
		}
		s.Bot.Call(`mutation($all: [ChannelInput!]!) { syncChannels(channels: $all) }`, vars{"all": channels})
		allowed := func() (where []string) {
			for _, channel := range []string{"1", "2", "3", "4", "5"} {
				const query = `query($id: ID!, $in: Snowflake!) { node(id: $id) { ... on Resource { showObstacle(channelID: $in) } } }`
				if s.reader.Call(query, vars{"id": shared, "in": channel}).Raw == `{"showObstacle":null}` {
					where = append(where, channel)
				}
			}
			return where
		}

		assert.Equal(t, []string{"2"}, allowed())
		s.Bot.Call("SyncMember", vars{"input": vars{"discordID": newcomer.ID, "name": "n", "roleIDs": []string{class}}})
		assert.Empty(t, allowed())
		s.Owner.Call("MapRole", vars{"roleID": s.Guild, "rank": "MEMBER"})
		assert.Equal(t, []string{"1", "2", "3"}, allowed())
		s.sanction("ban", s.reader)
		assert.Empty(t, allowed())
	})
}
