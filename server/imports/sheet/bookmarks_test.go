package sheet_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/server/imports/sheet"
)

// around puts a bookmark with a note in a folder, before one in that folder and one outside.
func around(note string) string {
	return `<DL><p>
	<DT><H3>Web</H3>
	<DD>Le dossier
	<DL><p>
		<DT><A HREF="https://a.example/1">Un</A>
		<DD>` + note + `
		<DT><A HREF="https://a.example/2">Deux</A>
		<DD>Fin</DL><p>
	<HR>	<DT><A HREF="https://a.example/3">Trois</A>
</DL>`
}

func TestANoteIsReadWholeAndHidesNothing(t *testing.T) {
	notes := map[string]string{
		"Un <b>bon</b> cours": "Un bon cours", "Un<br>deux<BR/>trois": "Un\ndeux\ntrois", "<p>Un</p><p>deux": "Un\n\ndeux",
		"&lt;b&gt;gras&lt;/b&gt; &amp; l&#39;&eacute;t&#xE9; &amp;lt;":     "<b>gras</b> & l'été &lt;",
		`Voir <a href="https://b.example/?a=1&amp;reg=2">la suite</a>.`:    "Voir la suite (https://b.example/?a=1&reg=2).",
		`<a href="https://b.example">https://b.example</a>`:                "https://b.example",
		"Texte\n<A HREF=\"https://b.example/?x\"><IMG SRC=\"t.jpg\"/></A>": "Texte",
		`<ul><li><a href="https://b.example">B</a></li></ul>`:              "B (https://b.example)",
		"<dl><dt>Terme<dd>Sens</dl>":                                       "Terme\nSens",
		"Résumé[linkding-notes]À lire[/linkding-notes]":                    "Résumé\n\nÀ lire",
		"&lt;blockquote&gt;Cité&lt;/blockquote&gt;":                        "Cité",
		"Note\n<DD><blockquote COLOR=\"yellow\">Cité</blockquote>":         "Note\n\nCité",
	}
	for _, same := range []string{
		"Où placer <script> dans une page", "<style>, <textarea>, <title> et <plaintext>", "Un <!-- commentaire", "si a <b et c", "List<String> et Map<K, V>",
		"La balise <b> ou <br> ou <a> ici", "Entre <dl> ou </h3> puis <dd> et <h3> ici", "Fermer </dl> ici", "https://b.example/?a=1&reg_id=2&copy=3&section;",
		"Code :\n\n    x := 1\n    y := 2", `Écrire <a href="page`,
	} {
		notes[same] = same
	}
	for written, read := range notes {
		lines := strings.Count(written, "\n")
		assert.Equal(t, []*sheet.Bookmark{
			{Line: 5, Title: "Un", Link: "https://a.example/1", Description: read, Folders: []string{"Web"}},
			{Line: 7 + lines, Title: "Deux", Link: "https://a.example/2", Description: "Fin", Folders: []string{"Web"}},
			{Line: 9 + lines, Title: "Trois", Link: "https://a.example/3"},
		}, sheet.Bookmarks(around(written)), written)
	}
}

func TestLinksAndTitlesAreReadAsWritten(t *testing.T) {
	for written, read := range map[string][2]string{
		`<DT><A HREF="https://a.example/?p=1&reg_id=2&copy=3&not">R&D</A>`:         {"https://a.example/?p=1&reg_id=2&copy=3&not", "R&D"},
		`<dt><a href='https://a.example/?p=1&amp;reg_id=2'>Un <i>bon</i></a></dt>`: {"https://a.example/?p=1&reg_id=2", "Un bon"},
		"<dt>\n<a\n href=https://a.example\n >Deux\n  lignes</a\n>":                {"https://a.example", "Deux lignes"},
		`<li><a href="https://a.example" time_added="1"><br>: le saut et <a></a>`:  {"https://a.example", "<br>: le saut et <a>"},
		`<DT><A HREF="javascript:f('<a href=x></a><dl>')">Outil</A>`:               {"javascript:f('<a href=x></a><dl>')", "Outil"},
		"<!-- <DT><A HREF=\"https://b.example\">B</A> -->\n<a href=\"http://a\">A": {"http://a", "A"},
	} {
		marks := sheet.Bookmarks(written)
		require.Len(t, marks, 1, written)
		assert.Equal(t, read, [2]string{marks[0].Link, marks[0].Title})
	}
}

func FuzzBookmarks(f *testing.F) {
	for _, seed := range []string{"Un <b>bon</b> <script>", `<a href="x">&reg;</a><!-- <a`, "<dl><dt>a<dd>b</dl>", `[{"href":"x","extended":"<p>","tags":["a"]}]`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, note string) {
		marks := sheet.Bookmarks(around(note))
		require.NotEmpty(t, marks)
		last := marks[len(marks)-1]
		assert.Equal(t, "https://a.example/3", last.Link)
		assert.Equal(t, 9+strings.Count(note, "\n"), last.Line)
		sheet.Bookmarks(note)
		if document, err := sheet.ParseJSON(note); err == nil {
			document.Bookmarks()
		}
	})
}
