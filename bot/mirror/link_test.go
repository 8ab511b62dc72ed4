package mirror

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

var linksInMarkup = map[string]string{
	"_https://z.example/p8_":                                 "https://z.example/p8",
	"__https://z.example/p8__":                               "https://z.example/p8",
	"___https://z.example/p8___":                             "https://z.example/p8",
	"_à lire : https://z.example/a_b_.":                      "https://z.example/a_b",
	"_https://z.example/p8._":                                "https://z.example/p8",
	"_https://z.example/p8__":                                "https://z.example/p8_",
	"*https://z.example/p8*":                                 "https://z.example/p8",
	"**https://z.example/p8**, merci":                        "https://z.example/p8",
	"***https://z.example/p8***":                             "https://z.example/p8",
	"**_https://z.example/p8_**":                             "https://z.example/p8",
	"_**https://z.example/p8_**_":                            "https://z.example/p8_",
	"__*https://z.example/p8*__":                             "https://z.example/p8",
	"~~https://z.example/~ada~~":                             "https://z.example/~ada",
	"||https://z.example/p8||suite":                          "https://z.example/p8",
	"|| ~~https://z.example/p8~~ ||":                         "https://z.example/p8",
	"__https://z.example/__init__.html__":                    "https://z.example/__init__.html",
	"<https://z.example/p8.>":                                "https://z.example/p8.",
	"_<https://z.example/p8_>_":                              "https://z.example/p8_",
	"[le cours](https://z.example/p8_).":                     "https://z.example/p8_",
	"[le cours](<https://z.example/p8)>)":                    "https://z.example/p8)",
	`[le cours]( https://z.example/p8 "Titre" )`:             "https://z.example/p8",
	"[Go](https://z.example/Go_(langage))":                   "https://z.example/Go_(langage)",
	"[https://shown.example](https://z.example/p8)":          "https://z.example/p8",
	"[voir [1] https://shown.example ](https://z.example/p)": "https://z.example/p",
	"`https://z.example/p8_`":                                "https://z.example/p8_",
	"_``https://z.example/p8_``_":                            "https://z.example/p8_",
	"```js\nfetch('https://z.example/p8',{})\n```":           "https://z.example/p8",
	"`curl http://localhost:3000` https://z.example/p8":      "https://z.example/p8",
	"`_` https://z.example/p8_":                              "https://z.example/p8_",
	"> # https://z.example/p8\nsuite":                        "https://z.example/p8",
	"(voir https://z.example/a_b), puis https://example.com": "https://z.example/a_b",
	"(https://z.example/Go_(langage))":                       "https://z.example/Go_(langage)",
	"[https://z.example/p8]":                                 "https://z.example/p8",
	"« https://z.example/p8\u00a0» !":                        "https://z.example/p8",
	`"https://z.example/p8"`:                                 "https://z.example/p8",
	"https://z.example/p8?!…":                                "https://z.example/p8",
	"https://z.example/p8👍":                                  "https://z.example/p8",
	"https://z.example/p8<@123>":                             "https://z.example/p8",
	"https://z.example/p8。次":                                 "https://z.example/p8",
	"Commence par https:// : HTTPS://z.example/p8":           "HTTPS://z.example/p8",

	"https://z.example/p8_":                     "https://z.example/p8_",
	"https://z.example/_p8_":                    "https://z.example/_p8_",
	"https://z.example/watch?v=ab-_.":           "https://z.example/watch?v=ab-_",
	"_Super_ https://z.example/p8_":             "https://z.example/p8_",
	"En snake_case : https://z.example/p8_":     "https://z.example/p8_",
	`\_ https://z.example/p8_`:                  "https://z.example/p8_",
	"**https://z.example/p8_**":                 "https://z.example/p8_",
	"* https://z.example/web/*/a*":              "https://z.example/web/*/a*",
	"https://z.example/m.html#object.__init__":  "https://z.example/m.html#object.__init__",
	"https://z.example/Go_(langage).":           "https://z.example/Go_(langage)",
	"https://z.example/L'Été?a[]=1&b={c}|d#C++": "https://z.example/L'Été?a[]=1&b={c}|d#C++",
	"http://[::1]:3000/":                        "http://[::1]:3000/",

	"Rien ici : z.example, ftp://z.example, _https://_": "",
}

func TestFirstLink(t *testing.T) {
	for text, want := range linksInMarkup {
		assert.Equal(t, want, firstLink(text), text)
	}
}

func FuzzFirstLink(f *testing.F) {
	for text := range linksInMarkup {
		f.Add(text)
	}
	whole := regexp.MustCompile(`^(?i:https?)://[^\s<>]+$`)
	f.Fuzz(func(t *testing.T, text string) {
		link := firstLink(text)
		if link == "" {
			return
		}
		assert.Contains(t, text, link)
		assert.Regexp(t, whole, link)
		assert.Equal(t, link, firstLink("<"+link+">"))
		if firstLink(link) != link {
			return
		}
		for _, mark := range []string{"_", "__", "*", "**", "~~", "||", "`"} {
			if mark[0] == '_' || !strings.Contains(link, mark[:1]) {
				assert.Equal(t, link, firstLink("Voir "+mark+link+mark+"."), mark)
			}
		}
	})
}
