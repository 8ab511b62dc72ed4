package api

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestBookmarksAreImportedWithTheirNotesAndLinksWhole(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		report := s.importFile(s.Owner, "RESOURCES", `<!DOCTYPE NETSCAPE-Bookmark-file-1>
<DL><p>
<DT><A HREF="https://a.example/1">Un</A>
<DD>Où placer <script> dans une page
<DT><A HREF="https://a.example/2">Deux</A>
<DD>Voir <a href="https://b.example/suite">la suite</a>
<DT><A HREF="https://a.example/3" PRIVATE="1">Secret</A>
<DD>Pour moi
<DT><A HREF="https://a.example/?p=1&reg_id=2" PRIVATE="0">Trois</A>
<DD>Un <b>bon</b> cours
<DT><A HREF="https://a.example/4">Quatre</A>
</DL><p>`, vars{"category": "Développement"})
		assert.Equal(t, []string{"7: “Secret” is private, and is left out."}, remarks(report, "notes"))
		stored := s.Owner.Call("{ resources { edges { node { link description } } } }", nil)
		assert.ElementsMatch(t, []string{"https://a.example/1", "https://a.example/2", "https://a.example/?p=1&reg_id=2", "https://a.example/4"}, column(stored, "link"))
		assert.ElementsMatch(t, []string{"Où placer <script> dans une page", "Voir la suite (https://b.example/suite)", "Un bon cours", "Quatre"}, column(stored, "description"))
	})
}

func TestEachServicesExportGivesTheSameResource(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	for service, file := range map[string]string{
		"Firefox": `<DL><p><DT><A HREF="place:sort=8">Récents</A><HR><DT><H3 UNFILED_BOOKMARKS_FOLDER="true">Autres</H3><DL><p>
			<DT><A HREF="LINK" ADD_DATE="1700000000" SHORTCUTURL="c" TAGS="go,web">Cours</A></DL><p></DL>`,
		"Firefox backup": `{"title":"","root":"placesRoot","children":[{"title":"menu","root":"bookmarksMenuFolder","children":[
			{"title":"Cours","dateAdded":1700000000000000,"tags":"go,web","uri":"LINK"},{"type":"text/x-moz-place-separator"}]}]}`,
		"Chrome": `<DL><p><DT><H3 ADD_DATE="0">go, web</H3><DL><p><DT><A HREF="LINK" ADD_DATE="1700000000" ICON="data:image/png;base64,AA==">Cours</A></DL><p></DL><p>`,
		"Chrome's file": `{"roots":{"other":{"name":"Autres favoris","children":[{"name":"go, web","children":[
			{"date_added":"13344473600000000","name":"Cours","type":"url","url":"LINK"}]}]}},"version":1}`,
		"Pinboard": `<DL><p><DT><A HREF="LINK" ADD_DATE="1700000000" PRIVATE="0" TOREAD="1" TAGS="go,.cadeau,web">Cours</A>
			<DT><A HREF="https://b.example" PRIVATE="1" TAGS="">Secret</A></DL></p>`,
		"Pinboard JSON": `[{"href":"LINK","description":"Cours","extended":"","time":"2023-11-14T22:13:20Z","shared":"yes","tags":"go .cadeau web"},
			{"href":"https://b.example","description":"Secret","extended":"","shared":"no","tags":""}]`,
		"Pocket":     `<!DOCTYPE html><title>Pocket Export</title><h1>Unread</h1><ul><li><a href="LINK" time_added="1700000000" tags="go,web">Cours</a></li></ul>`,
		"Pocket CSV": "title,url,time_added,tags,status\nCours,LINK,1700000000,go|web,unread\nOutil,javascript:f(),0,,archive",
		"Raindrop":   `<DL><p><DT><H3>Unsorted</H3><DL><p><DT><A HREF="LINK" ADD_DATE="1700000000000" TAGS="go,web" DATA-IMPORTANT="false">Cours</A></DL><p></DL><p>`,
		"Raindrop CSV": "id,title,note,excerpt,url,folder,tags,created,cover,highlights,favorite\n" +
			`1,Cours,,,LINK,Unsorted,"go, web",2023-11-14T22:13:20.000Z,,,false`,
		"Instapaper": "URL,Title,Selection,Folder,Timestamp,Tags\n" + `LINK,Cours,,Unread,1700000000,"[""go"",""web""]"`,
		"linkding":   "<DL><p>\n\r" + `<DT><A HREF="LINK" ADD_DATE="1700000000" PRIVATE="0" TOREAD="0" TAGS="go,web,linkding:bookmarks.archived">Cours</A>` + "\n\r</DL><p>",
		"Shaarli": `<H1>Bookmarks</H1><DT><A HREF="/shaare/a" PRIVATE="" TAGS="">Note</A>
			<DT><A HREF="LINK" ADD_DATE="14/Nov/2023:22:13:20 +0000" PRIVATE="" TAGS="go web">Cours</A>`,
		"a table": "Titre;Lien;Tags;Date;Privé\nCours;LINK;go, web;14/11/2023;non\nSecret;https://b.example;;;oui",
	} {
		file = strings.ReplaceAll(file, "LINK", "https://a.example/cours")
		assert.Empty(t, s.preview("RESOURCES", file, "problems"), service)
		assert.Regexp(t, `^“Cours” in Développement \[go, web\], by [^|]* on 2023-11-14$`, s.preview("RESOURCES", file, "added"), service)
	}
}

func TestTheFoldersThatABrowserMakesAreNoTags(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	safari := `<HTML><Title>Signets</Title><DT><H3 FOLDED>Favoris</H3><DL><p><DT><A HREF="https://a.example">A</A></DL><p>
		<DT><H3 FOLDED id="com.apple.ReadingList">Leseliste</H3><DL><p><DT><A HREF="https://b.example">B</A></DL><p></HTML>`
	assert.Equal(t, 2, strings.Count(s.preview("RESOURCES", safari, "added"), "[Développement]"))

	raindrop := "title,note,excerpt,url,folder,tags\nA,Ma note,Extrait,https://a.example,Développement / Go,\nB,,Extrait,https://b.example,Unsorted,"
	added := remarks(s.importFile(s.Owner, "RESOURCES", raindrop, vars{"category": "Liens"}), "added")
	require.Len(t, added, 2)
	assert.Contains(t, added[0], "in Développement [Go]")
	assert.Contains(t, added[1], "in Liens [Liens]")
	assert.ElementsMatch(t, []string{"Ma note", "Extrait"}, column(s.Owner.Call("{ resources { edges { node { description } } } }", nil), "description"))
}

func TestOneOddBookmarkDoesNotRefuseAnExport(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	file := "title,url,time_added,tags,status\n" + strings.Repeat("é", 126) + ",https://a.example/1,1700000000,,unread\n,https://a.example/2,0,,unread\n" +
		"Futur,https://a.example/3,9999999999,,unread\nLong,https://a.example/" + strings.Repeat("x", 2000) + ",1700000000,,unread"
	report := s.importFile(s.Owner, "RESOURCES", file, vars{"category": "Développement"})
	assert.Equal(t, []string{"1", "2", "4", "5"}, texts(report, "notes.#.line"))
	assert.ElementsMatch(t, []string{strings.Repeat("é", 99) + "…", "https://a.example/2", "Futur"}, column(s.Owner.Call("Resources", nil), "title"))

	assert.Contains(t, s.preview("RESOURCES", "<DL><DT><A HREF=\"https://b.example\">B</A>\n<DT><A HREF=\"https://c.exa", "problems"), "cut short")
	assert.Contains(t, s.preview("RESOURCES", `<?xml version="1.0"?><posts><post href="https://b.example"/></posts>`, "problems"), "as HTML")
	assert.Contains(t, s.preview("RESOURCES", "title,link\nB,htps://b.example", "problems"), "http", "a table is mended by hand")
}
