package index

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

// The resources of these tests are made up, and the right answers are model-labelled.
var shelf = []Content{
	{Title: "Docker en production", Tags: []string{"ops"}},
	{Title: "Le guide JavaScript", Link: "https://developer.mozilla.example/fr/docs/Web/Guide"},
	{Title: "Rust par l’exemple", Description: "Je l’ai lu, voir ci-dessous. De mon point de vue, il faut 2 Gio."},
	{Title: "Git pour les débutants"},
	{Title: "Hacher avec bcrypt", Description: strings.Repeat("Beaucoup de sites se font voler leur base, et les conséquences durent. ", 40) +
		"Voici comment stocker les mots de passe : avec un sel, et une fonction lente."},
	{Title: "Fermetures et portée", Description: strings.Repeat("Une fonction garde les variables qui l’entouraient. ", 60) + "En anglais, une closure."},
	{Title: "Créer un jeu de plateformes 🐝", FileNames: []string{"sprites_du_niveau.zip"}},
	{Title: "Lire les journaux système"},
	{Title: "Concevoir une API"},
	{Title: "Node.js de zéro"},
	{Title: "HackerEarth"},
	{Title: "Apprendre le C"},
	{Title: "Le C++ moderne"},
	{Title: "Les formulaires en HTML5"},
	{Title: "Passe en revue chaque mot", Tags: []string{"Kubernetes"}},
	{Title: "Sécurité des bases de données", Link: "https://www.youtube.com/watch?v=abcdefghijk"},
}

var everything = Scope{Categories: []int{1}, Statuses: Active | Obsolete}

func indexOf(contents ...Content) *Index {
	ix := New()
	for i, content := range contents {
		ix.Put(Resource{Key: i + 1, Category: 1, Status: Active, Words: content.Words()})
	}
	return ix
}

func keysOf(positions []Position) (keys []int) {
	for _, at := range positions {
		keys = append(keys, int(at.Key))
	}
	return keys
}

// found writes the first word of each result's title, after ~ when they are approximate.
func found(ix *Index, contents []Content, typed string) string {
	result := ix.Search(Request{Text: typed, Scope: everything}, Page{Size: 10})
	var titles []string
	if result.Approximate {
		titles = append(titles, "~")
	}
	for _, made := range result.Corrections {
		titles = append(titles, "("+made.Meant+")")
	}
	for _, key := range keysOf(result.Positions) {
		titles = append(titles, contents[key-1].Title)
	}
	return strings.Join(titles, " ")
}

func TestWhatIsHalfRememberedIsFound(t *testing.T) {
	ix := indexOf(shelf...)
	for typed, want := range map[string]string{
		"dokcer":                          "~ (docker) Docker en production",
		"dock":                            "Docker en production",
		"docker compose":                  "~ Docker en production",
		"jeux":                            "Créer un jeu de plateformes 🐝",
		"🐝":                               "Créer un jeu de plateformes 🐝",
		"sprite":                          "Créer un jeu de plateformes 🐝",
		"APIs":                            "Concevoir une API",
		"journal":                         "Lire les journaux système",
		"nodejs":                          "Node.js de zéro",
		"hacker earth":                    "HackerEarth",
		"java script guide":               "Le guide JavaScript",
		"mozilla":                         "Le guide JavaScript",
		"mozilla.example":                 "Le guide JavaScript",
		"html":                            "Les formulaires en HTML5",
		"k8s":                             "Passe en revue chaque mot",
		"sécu bdd":                        "Sécurité des bases de données",
		"youtu.be/abcdefghijk?si=x":       "Sécurité des bases de données",
		"comment stocker un mot de passe": "Hacher avec bcrypt",
		"le truc sur les closures":        "Fermetures et portée",
		`"mots de passe"`:                 "Hacher avec bcrypt",
		"voir youtu.be/abcdefghijk.":      "Sécurité des bases de données",
		"kubernets":                       "~ (kubernetes) Passe en revue chaque mot",
		"databse":                         "~ (database) Sécurité des bases de données",
		"c est quoi docker":               "Docker en production",
		"passe -sel":                      "Passe en revue chaque mot",
		"c":                               "Apprendre le C",
		"cpp":                             "Le C++ moderne",
		"pour les":                        "Git pour les débutants",
	} {
		assert.Equal(t, want, found(ix, shelf, typed), typed)
	}
}

func TestNearMissesAndNonsenseFindNothing(t *testing.T) {
	ix := indexOf(shelf...)
	for _, typed := range []string{
		"java", "go", "rest", "ia", "vuejs", "intégration continue", "c#", "r", `"dokcer"`, `"production docker"`, `docker "en test"`, "docker -ops",
		"zzqxv wkrpt", "recette de la tarte tatin", "horaires de la piscine municipale", "%", "https://ailleurs.test/",
	} {
		assert.Empty(t, found(ix, shelf, typed), typed)
	}
}

func TestTheFillersOfAnAliasAreNotMarked(t *testing.T) {
	result := indexOf(shelf...).Search(Request{Text: "mdp", Scope: everything}, Page{Size: 1})
	assert.Equal(t, map[string]bool{"mots": true, "passe": true}, result.Matching)
}

func TestAWordThatTheLibraryHasIsNotReadAsAnother(t *testing.T) {
	contents := []Content{{Title: "Flux"}, {Title: "Flex"}, {Title: "Flexbox"}}
	assert.Equal(t, "Flex", found(indexOf(contents...), contents, "flex"))
}

func TestRelevanceComesFirstThenVotesAndObsoleteLast(t *testing.T) {
	ix := New()
	for i, each := range []struct {
		content Content
		score   int
		status  Status
	}{
		{Content{Title: "Guide Docker"}, 9, Active},
		{Content{Title: "Guide Docker"}, 1, Active},
		{Content{Title: "Guide Docker"}, 0, Active},
		{Content{Title: "Guide Docker"}, -4, Active},
		{Content{Title: "Guide Docker"}, 50, Obsolete},
		{Content{Title: "Conteneurs", Tags: []string{"docker"}}, 0, Active},
		{Content{Title: "Linux", Description: "Avec Docker."}, 5000, Active},
	} {
		ix.Put(Resource{Key: i + 1, Category: 1, Status: each.status, Score: each.score, Words: each.content.Words()})
	}
	assert.Equal(t, []int{1, 2, 3, 4, 5, 6, 7}, keysOf(ix.Search(Request{Text: "docker", Scope: everything}, Page{Size: 10}).Positions))
}

var drawn = strings.Fields(`docker dockers dock dokcer go golang node js nodejs test tester le de mot passe python pyhton "node js" -go base données bdd`)

func drawText(t *rapid.T, label string) string {
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(drawn), 1, 4).Draw(t, label), " ")
}

// An index that has seen other resources, and other versions of these, answers as one that never has.
func TestWhatIsOutOfScopeOrOutdatedChangesNoAnswer(t *testing.T) {
	require.NoError(t, flag.Set("rapid.seed", "1"))
	rapid.Check(t, func(t *rapid.T) {
		used, fresh := New(), New()
		var latest []Resource
		for key := range rapid.IntRange(1, 8).Draw(t, "resources") {
			draw := func(category int, status Status) Resource {
				words := Content{Title: drawText(t, "title"), Tags: []string{drawText(t, "tag")}}.Words()
				return Resource{Key: key + 1, Category: category, Status: status, Score: rapid.IntRange(0, 2).Draw(t, "score"), Words: words}
			}
			hidden, deleted := draw(2, Active), draw(1, Deleted)
			hidden.Key, deleted.Key = key+100, key+200
			latest = append(latest, draw(1, Active))
			for _, each := range []Resource{draw(1, Active), hidden, deleted, latest[key]} {
				used.Put(each)
			}
		}
		for _, each := range slices.Backward(latest) {
			fresh.Put(each)
		}
		request := Request{Text: drawText(t, "search"), Scope: everything}
		whole, again := fresh.Search(request, Page{Size: 10}), used.Search(request, Page{Size: 10})
		require.Equal(t, fmt.Sprint(whole.Counts()), fmt.Sprint(again.Counts()))
		require.EqualExportedValues(t, whole, again)
		require.Equal(t, fresh.Related(1, everything, 5), used.Related(1, everything, 5))

		var paged []Position
		for page := (Page{Size: 1}); len(paged) < whole.Total; page.After = &paged[len(paged)-1] {
			paged = append(paged, used.Search(request, page).Positions[0])
		}
		require.Equal(t, whole.Positions, paged)
	})
}

func FuzzSearch(f *testing.F) {
	f.Add("dokcer -go", "Titre", "https://a.example/b")
	f.Add(`"mot de passe" c++`, "a\nb", "")
	f.Fuzz(func(t *testing.T, typed, title, link string) {
		ix := indexOf(shelf[0], shelf[9], Content{Title: title, Link: link, Tags: []string{title}})
		result := ix.Search(Request{Text: typed, Scope: everything}, Page{Size: 3})
		require.Len(t, result.Positions, result.Total)
		for _, made := range result.Corrections {
			require.NotEmpty(t, typed[made.Typed.Start:made.Typed.End])
		}
		ix.Related(3, everything, 2)
	})
}
