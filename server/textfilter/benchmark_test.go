package textfilter_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"ruche/server/textfilter"
)

// largeBlacklist has 10,000 entries: the development list, then made-up ones of every kind.
func largeBlacklist(b *testing.B) []textfilter.Entry {
	random := rand.New(rand.NewPCG(1, 2))
	syllables := strings.Fields("con de re la le pro in ta ma ti on es ré par com ou ver men cha su di po que an")
	word := func() string {
		var text string
		for range 3 + random.IntN(2) {
			text += syllables[random.IntN(len(syllables))]
		}
		return text
	}
	entries := readBlacklist(b, "development-blacklist.json")
	for id := len(entries) + 1; id <= 10_000; id++ {
		entry := textfilter.Entry{ID: id, Kind: textfilter.Word, Value: word(), Exception: id%97 == 0}
		switch id % 10 {
		case 0, 1:
			entry.Kind, entry.Value = textfilter.Phrase, entry.Value+" "+word()
		case 2, 3:
			entry.Kind, entry.Value = textfilter.Domain, entry.Value+".example"
		case 4:
			entry.Kind, entry.Value = textfilter.Link, "https://partage.example/"+entry.Value
		}
		entries = append(entries, entry)
	}
	return entries
}

const prose = "Ce **cours** présente la concurrence en Go : on y conçoit un serveur, on mesure son débit, " +
	"puis on corrige les tâches qui se bloquent ! Chaque leçon se termine par un exercice (`conn.Close()` y " +
	"revient souvent), dont la solution est commentée pas à pas. Les 12 chapitres demandent 3 heures chacun, " +
	"et le code est sur https://partage.example/cours-libres?page=2 pour celles et ceux qui veulent l'étudier.\n"

// BenchmarkScreen screens 4,000 characters against 10,000 entries: prose, then texts made to be slow.
func BenchmarkScreen(b *testing.B) {
	filter := textfilter.New(largeBlacklist(b))
	for _, text := range []struct{ name, unit string }{
		{"prose", prose},
		{"hits", "con "},
		{"single letters", "c c o o n n "},
		{"symbols", "c!1|"},
		{"stars", "c*o*o*"},
		{"marks", "o~"},
		{"camel case", "ConCo"},
		{"dots", "a."},
		{"spaced dots", "a . "},
		{"links", "partage.example/a "},
		{"nested links", "//partage.example/"},
		{"wrappers", "//href.li/?"},
		{"aliased links", "//discord.com/"},
		{"markup", "[c](a:b):o:n||x||n<h\n>"},
		{"ligatures", "\ufdfa"},
	} {
		sample := string([]rune(strings.Repeat(text.unit, 4000))[:4000])
		b.Run(text.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				filter.Screen(sample)
			}
		})
	}
}

func BenchmarkNew(b *testing.B) {
	entries := largeBlacklist(b)
	for b.Loop() {
		textfilter.New(entries)
	}
}
