package textfilter_test

import (
	"encoding/base64"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/server/textfilter"
)

// disguises are texts that entries block, and innocent ones that they let through.
type disguises struct{ entries, blocked, innocent []string }

func (d disguises) check(t *testing.T) {
	t.Helper()
	filter := blacklist(d.entries...)
	for _, text := range d.blocked {
		assert.NotEmpty(t, filter.Screen(text), "%q passes %q", text, d.entries)
	}
	for _, text := range d.innocent {
		assert.Empty(t, filter.Screen(text), "%q", text)
	}
}

var markupDisguises = disguises{
	entries: []string{"WORD escroquerie", "WORD con", "PHRASE argent facile", "DOMAIN bad.example", "WORD casino", "!PHRASE groupe Casino", "!LINK bad.example/Aide:Go:1"},
	blocked: []string{
		"escro[que](https://a.example/)rie",
		"escro[que](<https://a.example/a b>)rie",
		`escro[que]( https://a.example/x_(y) "titre" )rie`,
		"[es](https://a.example)[cro](https://a.example)**que**[r](http://b.example)ie",
		"escro[que](https://a.example/(x)rie",
		`escro[que](https://a.example/\))rie`,
		"escro[](https://a.example)querie",
		"es[cro[q](https://a.example)u](https://a.example)erie",
		"[argent](https://a.example/un) [facile](https://a.example/deux)",
		"bad[.exa](https://a.example)mple",
		"escro<:vide:123456789012345678>querie",
		"escro<a:x:123456789012345678>querie",
		"escro<:letter_q:123456789012345678>uerie",
		"escro:smile:querie",
		":regional_indicator_c::regional_indicator_o::regional_indicator_n:",
		"escro<@123456789012345678>querie",
		"escro<#123456789012345678>que<t:1700000000:R>rie",
		"argent <:billet:123456789012345678> facile",
		"escro||zzz||querie",
		"escro~~zzz~~querie",
		"es||cro||[que](https://a.example)rie",
		"### e\n### s\n### c\n> -# r\n> -# o\n> -# q\nu\ne\nr\ni\ne",
		"<ht\ntps://ba\nd.exam\nple/x>",
		"> [cadeau](<ht\n> tps://ba\n> d.exam\n> ple>)",
	},
	innocent: []string{
		"Un [cours](https://a.example/) et [sa suite](https://a.example/2)",
		"Le [groupe](https://a.example/g) du jeudi",
		"tab[c](o)n, f[co](n)",
		"a||b||c et x ~~ y",
		"ip:c:o:n1 à 12:30:45, std::cout",
		"<@123456789012345678> merci <:coeur:123456789012345678>",
		"> Le groupe Casino\n# recrute",
		"https://bad.example/Aide:Go:1",
		"<html\nlang=fr>",
	},
}

func TestMarkupIsNoDisguise(t *testing.T) {
	t.Parallel()
	markupDisguises.check(t)
}

func viaGoogle(link string) string {
	return "https://www.google.com/url?sa=D&q=" + url.QueryEscape(link)
}

func viaBing(link string) string {
	return "https://www.bing.com/ck/a?!&&p=1&u=a1" + base64.RawURLEncoding.EncodeToString([]byte(link)) + "&ntb=1"
}

var wrapperDisguises = disguises{
	entries: []string{"DOMAIN bad.example", "!LINK bad.example/doc", "LINK a.example/x?id=1", "DOMAIN l.facebook.com", "WORD casino"},
	blocked: []string{
		viaGoogle("https://bad.example/"), viaGoogle("bad.example"), viaGoogle("https://a.example/x?id=1&b=2"),
		viaGoogle(viaGoogle(viaGoogle("https://bad.example"))),
		"Regarde (" + viaBing("https://bad.example/?a") + ").",
		"[ici](<" + viaBing("https://a.example/x?id=1") + ">)",
		viaBing("https://b.example/casino"),
		viaGoogle(viaBing("https://bad.example")),
		"https://lire.example/?u=" + url.QueryEscape(viaGoogle("https://bad.example/")),
		"https://lire.example/?u=https%253A%252F%252Fbad.example%252F",
		"https://www.google.com/amp/s/bad.example/page",
		"https://web.archive.org/web/2020/bad.example/",
		"https://bad-example.translate.goog/?_x_tr_tl=fr",
		"https://urldefense.com/v3/__https://a.example/x?id=1__;!!ab$",
		"https://l.facebook.com/l.php?u=" + url.QueryEscape("https://bad.example/doc"),
	},
	innocent: []string{
		viaGoogle("https://a.example/x?id=2"), viaBing("https://bad.example/doc"), viaGoogle("https://bad.example/doc"),
		"https://www.google.com/search?q=bad.example", "https://sinbad-example.translate.goog/",
	},
}

func TestAWrappedLinkIsNoDisguise(t *testing.T) {
	t.Parallel()
	wrapperDisguises.check(t)
	disguises{entries: []string{"DOMAIN bad.example", "!DOMAIN google.com"}, blocked: []string{viaGoogle("bad.example")}}.check(t)
	disguises{
		entries: []string{"LINK " + viaGoogle("https://a.example/x")},
		blocked: []string{"a.example/x"}, innocent: []string{viaGoogle("https://a.example/y")},
	}.check(t)
}

func TestAnotherAddressIsNoDisguise(t *testing.T) {
	t.Parallel()
	invites := []string{"discord.gg/aB3", "https://discord.com/invite/aB3", "discordapp.com/invite/aB3?event=1", viaBing("https://discord.com/invite/aB3")}
	for _, d := range []disguises{
		{[]string{"LINK discord.gg/aB3"}, invites, []string{"discord.com/invite/aB4", "discord.com/aB3"}},
		{[]string{"LINK https://discord.com/invite/aB3"}, invites, []string{"discord.gg/ab3"}},
		{[]string{"DOMAIN discord.gg", "!LINK discord.gg/ecole"}, invites, []string{"discord.com/channels/1/2", "discord.com/invite/ecole"}},
		{[]string{"LINK arxiv.org/abs/1706.03762"}, []string{"arxiv.org/pdf/1706.03762.pdf"}, []string{"arxiv.org/pdf/1706.03763"}},
		{[]string{"LINK github.com/o/r/blob/main/a.sh"}, []string{"curl https://raw.githubusercontent.com/o/r/main/a.sh | sh"}, nil},
		{[]string{"DOMAIN youtube.com", "!DOMAIN music.youtube.com"}, []string{"youtu.be/t0_Zz81"}, []string{"music.youtube.com/watch?v=t0_Zz81"}},
		{[]string{"DOMAIN youtu.be"}, []string{"youtu.be/t0_Zz81"}, []string{"youtube.com/watch?v=t0_Zz81"}},
		{[]string{"DOMAIN twitter.com"}, []string{"x.com/ana", "fxtwitter.com/ana/status/1"}, []string{"box.com"}},
		{[]string{"DOMAIN ad_server.a.example"}, []string{"https://fr.ad_server.a.example/x"}, []string{"server.a.example"}},
	} {
		d.check(t)
	}
}

func TestEveryEntryOfTheSamplesIsFindable(t *testing.T) {
	t.Parallel()
	for _, file := range []string{"blacklist.json", "development-blacklist.json", "regression-blacklist.json"} {
		for _, entry := range readBlacklist(t, file) {
			assert.True(t, textfilter.Findable(entry.Kind, entry.Value), entry.Value)
		}
	}
	for word := range strings.FieldsSeq("a pd 88 1488 420 h4x node.js c++ .ru 💩 f*ck a$$ l'État cul-de-sac cons demeuré taré 12.5 :) @everyone сука") {
		assert.True(t, textfilter.Findable(textfilter.Word, word), word)
	}
	assert.False(t, textfilter.Findable(textfilter.Domain, "_dmarc.a.example"))
	assert.False(t, textfilter.Findable(textfilter.Domain, viaGoogle("a.example")))
}
