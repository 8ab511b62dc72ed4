package textfilter_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/server/textfilter"
)

// blacklist reads entries written as "WORD con", or "!WORD con" for an exception.
func blacklist(lines ...string) *textfilter.Filter {
	var entries []textfilter.Entry
	for i, line := range lines {
		line, exception := strings.CutPrefix(line, "!")
		kind, value, _ := strings.Cut(line, " ")
		entries = append(entries, textfilter.Entry{ID: i, Kind: textfilter.Kind(kind), Value: value, Exception: exception})
	}
	return textfilter.New(entries)
}

func TestScreen(t *testing.T) {
	t.Parallel()
	type list = []string
	tests := []struct {
		name    string
		entries list
		text    string
		want    list
	}{
		{"no entries", nil, "merde", nil},
		{"invalid entries are skipped", list{"WORD ", "WORD a b", "DOMAIN a", "OTHER a", "WORD b"}, "a b", list{"b"}},
		{"each entry once, in order of appearance", list{"WORD con", "DOMAIN bad.example", "WORD Merde"},
			"merde, bad.example, con, merde", list{"Merde", "bad.example", "con"}},
		{"the entry typed wins over an inflection", list{"WORD con", "WORD conne"}, "conne", list{"conne"}},
		{"a phrase exception masks only its span", list{"WORD casino", "WORD con", "!PHRASE groupe Casino"},
			"Le groupe Casino, quel con", list{"con"}},
		{"a word outside the exception still hits", list{"WORD casino", "!PHRASE groupe Casino"}, "groupe Casino et casino", list{"casino"}},
		{"a word exception masks an inflection", list{"WORD gland", "!WORD glande"}, "une glande", nil},
		{"an exception doesn't mask the entry it resembles", list{"WORD gland", "WORD pâle", "!WORD pale"}, "pâle", list{"pâle"}},
		{"an exception cancels the same entry", list{"WORD con", "!WORD con"}, "con", nil},
		{"a listed idiom hits", list{"WORD cul-de-sac"}, "un cul-de-sac", list{"cul-de-sac"}},
		{"a subdomain is allowed", list{"DOMAIN bad.example", "!DOMAIN doc.bad.example"}, "https://fr.doc.bad.example/a", nil},
		{"its siblings are not", list{"DOMAIN bad.example", "!DOMAIN doc.bad.example"}, "doc.bad.example x.bad.example", list{"bad.example"}},
		{"an allowed user name allows nothing", list{"DOMAIN bad.example", "!DOMAIN a.example"}, "https://a.example@bad.example", list{"bad.example"}},
		{"a page is allowed", list{"DOMAIN bad.example", "!LINK bad.example/doc"}, "http://www.bad.example/doc/?utm_source=a.", nil},
		{"other pages are not", list{"DOMAIN bad.example", "!LINK bad.example/doc"}, "bad.example/doc?page=2", list{"bad.example"}},
		{"a narrower entry wins over an exception", list{"!DOMAIN a.example", "LINK a.example/x"}, "a.example/x", list{"a.example/x"}},
		{"an allowed host masks its own words", list{"WORD casino", "WORD merde", "!DOMAIN casino.example"}, "casino.example/merde", list{"merde"}},
		{"a listed home page is one page", list{"LINK a.example"}, "a.example/?p=2 a.example/#/b a.example/c", nil},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			var got list
			for _, entry := range blacklist(test.entries...).Screen(test.text) {
				got = append(got, entry.Value)
			}
			assert.Equal(t, test.want, got)
		})
	}
}

func TestCanonical(t *testing.T) {
	t.Parallel()
	tests := []struct {
		kind        textfilter.Kind
		value, want string
		err         error
	}{
		{textfilter.Word, " ＣＲe\u0301\u200bTIN ", "crétin", nil},
		{textfilter.Word, "trou-du-cul", "trou-du-cul", nil},
		{textfilter.Word, "ta gueule", "", textfilter.ErrNotOneWord},
		{textfilter.Word, " \u200b** ", "", textfilter.ErrEmpty},
		{textfilter.Phrase, "Tête \n d’Œuf", "tête d'oeuf", nil},
		{textfilter.Domain, "*.Bad.example.", "bad.example", nil},
		{textfilter.Domain, "https://école.example/", "xn--cole-9oa.example", nil},
		{textfilter.Domain, "bad.example/page", "", textfilter.ErrNotDomain},
		{textfilter.Domain, "example", "", textfilter.ErrNotDomain},
		{textfilter.Link, "http://www.a.example/x/?fbclid=1", "https://a.example/x", nil},
		{textfilter.Link, "ftp://a.example/x", "", textfilter.ErrNotLink},
		{textfilter.Link, "", "", textfilter.ErrEmpty},
		{"REGEXP", "a", "", textfilter.ErrKind},
	}
	for _, test := range tests {
		got, err := textfilter.Canonical(test.kind, test.value)
		assert.ErrorIs(t, err, test.err, test.value)
		assert.Equal(t, test.want, got)
	}
}

func FuzzScreen(f *testing.F) {
	filter := textfilter.New(readBlacklist(f, "development-blacklist.json"))
	for _, c := range readCases(f, "development.jsonl") {
		f.Add(c.Text)
	}
	for _, text := range slices.Concat(markupDisguises.blocked, wrapperDisguises.blocked) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		returned := map[int]bool{}
		for _, entry := range filter.Screen(text) {
			require.False(t, entry.Exception || returned[entry.ID])
			returned[entry.ID] = true
		}
		for _, kind := range []string{"WORD", "PHRASE", "DOMAIN", "LINK"} {
			blacklist(kind + " " + text).Screen(text)
			require.Empty(t, blacklist("!"+kind+" "+text).Screen(text))
		}
	})
}

func FuzzCanonical(f *testing.F) {
	for _, seed := range []string{"Mot", "deux  mots", "c++", "WWW.Exemple.fr", "https://exemple.fr/a?b=%00#c", "ＦＵＬＬ\u200b", "e\u0301\xff"} {
		f.Add(seed)
	}
	for _, link := range []string{viaGoogle("a.fr"), "discord.com/invite/a", "raw.github.com/o/r/refs/heads/b/f", "doi.org/10.48550/arXiv.1706.03762", "redd.it/a"} {
		f.Add(link)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		for _, kind := range []textfilter.Kind{textfilter.Word, textfilter.Phrase, textfilter.Domain, textfilter.Link} {
			value, err := textfilter.Canonical(kind, typed)
			if err != nil || len(typed) > 300 {
				continue
			}
			require.NotEmpty(t, value)
			require.LessOrEqual(t, len(value), 20*len(typed)+300)
			again, err := textfilter.Canonical(kind, value)
			require.NoError(t, err, "%v %q", kind, value)
			require.Equal(t, value, again, kind)
		}
	})
}
