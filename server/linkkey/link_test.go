package linkkey_test

import (
	"net/url"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/server/linkkey"
)

// Keys are stored: a change to one of these needs a new linkkey.Version.
func TestParse(t *testing.T) {
	t.Parallel()
	tests := []struct {
		name, typed string
		want        linkkey.Link
	}{
		{"keeps the link as typed", "http://WWW.Cours.example/Go/?utm_source=x#top",
			linkkey.Link{URL: "http://WWW.Cours.example/Go/?utm_source=x#top", Key: "cours.example/Go", Host: "www.cours.example"}},
		{"unwraps and adds the scheme", " <cours.example:8080/?b=2&a=1> ",
			linkkey.Link{URL: "https://cours.example:8080/?b=2&a=1", Key: "cours.example:8080?a=1&b=2", Host: "cours.example"}},
		{"escapes what would break a message", "https://a.example/un cours|100%",
			linkkey.Link{URL: "https://a.example/un%20cours%7C100%25", Key: "a.example/un%20cours%7C100%25", Host: "a.example"}},
		{"keeps accents readable", "https://école.example/leçon",
			linkkey.Link{URL: "https://école.example/leçon", Key: "xn--cole-9oa.example/le%C3%A7on", Host: "xn--cole-9oa.example"}},
		{"reads a host as a browser does", `https:/b%61d.example\@a.example`,
			linkkey.Link{URL: "https://bad.example/@a.example", Key: "bad.example/@a.example", Host: "bad.example"}},
		{"takes the host after a user name", "https://a.example:443@b.example/",
			linkkey.Link{URL: "https://a.example:443@b.example/", Key: "b.example", Host: "b.example"}},
		{"accepts an IPv6 address", "http://[2001:DB8::1]:81/a",
			linkkey.Link{URL: "http://[2001:db8::1]:81/a", Key: "[2001:db8::1]:81/a", Host: "[2001:db8::1]"}},
		{"reduces a video to its id", "youtu.be/Kp3vX9aLm2Q?t=4",
			linkkey.Link{URL: "https://youtu.be/Kp3vX9aLm2Q?t=4", Key: "youtube.com/watch?v=Kp3vX9aLm2Q", Host: "youtu.be"}},
		{"gives a redirector the key of its target", "google.fr/url?q=http://a.example/x",
			linkkey.Link{URL: "https://google.fr/url?q=http://a.example/x", Key: "a.example/x", Host: "google.fr", Target: "http://a.example/x"}},
		{"leaves a copy its own key", "my--a-example.translate.goog/x?_x_tr_tl=fr", linkkey.Link{
			URL: "https://my--a-example.translate.goog/x?_x_tr_tl=fr", Key: "my--a-example.translate.goog/x?_x_tr_tl=fr",
			Host: "my--a-example.translate.goog", Target: "https://my-a.example/x",
		}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			link, err := linkkey.Parse(test.typed)
			require.NoError(t, err)
			assert.Equal(t, test.want, link)
		})
	}
}

func TestParseRefuses(t *testing.T) {
	t.Parallel()
	for want, inputs := range map[error][]string{
		linkkey.ErrScheme: {
			"ftp://a.example/", "javascript:alert(1)", " JavaScript:1", "data:text/html,a", "mailto:lea@a.example", "file:///notes.txt", "tel:0102",
		},
		linkkey.ErrMalformed: {
			"", "<>", "bonjour", "deux mots.example", "note: à lire", "1.5", "lea@a.example", "/chemin", "https://", "https://a..example",
			"https://a.example:99999", "https://a.example/a\nb", "https://a.example/\xff", "https://a,b.example",
			"https://" + strings.Repeat("é", 5000), "a.example/" + strings.Repeat("a", 20_000),
		},
	} {
		for _, typed := range inputs {
			_, err := linkkey.Parse(typed)
			assert.ErrorIs(t, err, want, "%.40q", typed)
		}
	}
}

func TestALinkWrappedWithoutEndKeepsItsOwnKey(t *testing.T) {
	t.Parallel()
	link, err := linkkey.Parse(strings.Repeat("href.li/?", 1500) + "a.example")
	require.NoError(t, err)
	assert.True(t, strings.HasPrefix(link.Key, "href.li?href.li"))
}

func FuzzParse(f *testing.F) {
	for _, p := range readPairs(f, "development.jsonl") {
		f.Add(p.A)
	}
	for _, p := range readPairs(f, "aliases.jsonl") {
		f.Add(p.B)
	}
	for _, odd := range []string{"a.fr/%00?%00=%ff#%00", "youtu.be/%00", "a.fr/\x00", "a.fr/\xff"} {
		f.Add(odd)
	}
	f.Fuzz(func(t *testing.T, typed string) {
		link, err := linkkey.Parse(typed)
		if err != nil {
			require.Contains(t, []error{linkkey.ErrScheme, linkkey.ErrMalformed}, err)
			require.Zero(t, link)
			return
		}
		for _, stored := range []string{link.URL, link.Key, link.Host, link.Target} {
			require.True(t, utf8.ValidString(stored) && !strings.ContainsRune(stored, 0), "%q can't be stored", stored)
			require.LessOrEqual(t, len(stored), 12*len(typed)+300)
		}
		if len(typed) > 300 {
			return
		}
		_, err = url.Parse(link.URL)
		require.NoError(t, err)
		require.NotContains(t, link.URL, " ")
		require.True(t, linkkey.Aliased(link.Host) || link.Target == "" && strings.HasPrefix(link.Key, linkkey.Site(link.Host)))
		again, err := linkkey.Parse(link.URL)
		require.NoError(t, err)
		require.Equal(t, link, again)
	})
}
