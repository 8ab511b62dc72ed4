package words

import (
	"net/url"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCut(t *testing.T) {
	for text, want := range map[string]string{
		"Le cœur d’Éric, l'API":             "le coeur eric api",
		"C, C++11 et C# (pas F#.NET)":       "c c++ 11 et c# pas f# net",
		"html+css page#top notepad++":       "html css page top notepad++",
		"c'est Python's, I'd, C's, j'ai":    "est python i c",
		"je l'ai lu, l'AI":                  "je lu ai",
		"Dev'Obs aujourd'hui 'R' 'go'":      "dev obs aujourd hui r go",
		"node.js snake_case CI/CD":          "node js snake case ci cd",
		"🐝🐝 ❤️ 👍🏽 🇫🇷 © 20°":                 "🐝 🐝 ❤ 👍 🇫🇷 20",
		"日本語 ＤＯＣＫＥＲ do\u00adcker e\u0301té": "日 本 語 docker docker ete",
	} {
		assert.Equal(t, want, strings.Join(Folded(text), " "), text)
	}
}

func alike(a, b string) bool {
	return Singular(a) == Singular(b) || slices.ContainsFunc(Stems(a), func(stem string) bool { return slices.Contains(Stems(b), stem) })
}

func TestInflection(t *testing.T) {
	for pair := range strings.FieldsSeq(`journal/journaux jeu/jeux reseau/reseaux noyau/noyaux travail/travaux api/apis library/libraries
		technologie/technologies class/classes test/tester tests/testing thread/threading avance/avancees programmer/programmation
		programming/programme developper/developpement deploy/deploying map/mapping`) {
		a, b, _ := strings.Cut(pair, "/")
		assert.True(t, alike(a, b), pair)
	}
	for pair := range strings.FieldsSeq(`scala/scale rest/reste rust/rusty redis/red ios/io linux/linu express/expression docker/dock css/cs media/med`) {
		a, b, _ := strings.Cut(pair, "/")
		assert.False(t, alike(a, b), pair)
	}
}

func TestNear(t *testing.T) {
	for pair, want := range map[string]bool{
		"dokcer/docker": true, "pyton/python": true, "pytthon/python": true, "oython/python": true, "gti/git": true, "phyton/python": true, "kuberntse/kubernetes": true,
		"got/git": false, "tarte/carte": false, "dakcer/docker": false, "og/go": false, "abc/go": false,
	} {
		typed, meant, _ := strings.Cut(pair, "/")
		_, near := Near([]rune(typed), []rune(meant))
		assert.Equal(t, want, near, pair)
	}
}

func TestOfLink(t *testing.T) {
	for link, want := range map[string]string{
		"https://www.css-tricks.example/guide/index.php?p=secret": "css tricks tricksexample | guide",
		"http://localhost:3000/cours%20été/2024/822/a.pdf":        "localhost | cours ete 2024 a pdf",
		"https://d.example/d/1BxiMVs0XRA5nFMdKvBdBZjgm/edit":      "d dexample | d edit",
	} {
		address, err := url.Parse(link)
		require.NoError(t, err)
		site, path := OfLink(address)
		assert.Equal(t, want, strings.Join(site, " ")+" | "+strings.Join(path, " "))
	}
}

func written(query Query) string {
	var parts []string
	for _, word := range query.Words {
		parts = append(parts, map[bool]string{true: "(" + word.Folded + ")", false: word.Folded}[word.Optional])
	}
	for _, phrase := range query.Phrases {
		parts = append(parts, `"`+strings.Join(phrase, " ")+`"`)
	}
	for _, phrase := range query.Excluded {
		parts = append(parts, "-"+strings.Join(phrase, "_"))
	}
	return strings.Join(parts, " ")
}

func TestParse(t *testing.T) {
	for typed, want := range map[string]string{
		`le truc sur les closures`:                "(le) (truc) (sur) (les) closures",
		`c est quoi le c`:                         "(est) (quoi) (le) c",
		`j ai besoin d un tuto d`:                 "(j) (besoin) (un) tuto d",
		`git push -f -c`:                          "git push f -c",
		`apprendre go`:                            "apprendre go",
		`comment apprendre go`:                    "(comment) (apprendre) go",
		`comment apprendre`:                       "(comment) apprendre",
		`to be or not`:                            "to be or not",
		`« mot de passe » -php -"sans sel" a-b -`: `(a) b "mot de passe" -php -sans_sel`,
		`git push --force "ouvert`:                "git push force ouvert",
		`https://www.go.example/tour/index.html`:  "go tour",
		"a1 a2 a3 a4 a5 a6 a7 a8 a9 b1 b2 b3 b4":  "a1 a2 a3 a4 a5 a6 a7 a8 a9 b1 b2 b3",
	} {
		assert.Equal(t, want, written(Parse(typed)), typed)
	}
}

func TestEveryListedWordCanBeMatched(t *testing.T) {
	for _, group := range UsualGroups() {
		assert.Greater(t, len(group), 1, group)
		for _, name := range group {
			folded := Folded(name)
			assert.LessOrEqual(t, len(folded), LongestName, name)
			assert.True(t, slices.ContainsFunc(folded, func(word string) bool { return !IsFiller(word) }), name)
		}
	}
	for _, list := range []map[string]string{fillers, names, ambiguous} {
		for word := range list {
			assert.Equal(t, []string{word}, Folded(word))
			assert.False(t, fillers[word] != "" && IsName(word), word)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{`l'API "c++ moderne" -js`, "https://a.example/b?c", "🇫🇷🐝 日本", "«a» “b” --c"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		end := 0
		for _, word := range Parse(typed).Words {
			require.True(t, end <= word.Start && word.Start < word.End && word.End <= len(typed), "words follow each other")
			require.True(t, utf8.ValidString(word.Folded) && len(strings.Fields(word.Folded)) == 1, "%q is one word", word.Folded)
			end = word.End
			Stems(word.Folded)
			Near([]rune(word.Folded), []rune(word.Folded+"x"))
		}
	})
}
