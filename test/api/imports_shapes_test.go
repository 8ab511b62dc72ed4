package api

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// preview returns a list of a dry run's report, without the lines.
func (s *scene) preview(kind, file, list string) string {
	s.t.Helper()
	return strings.Join(texts(s.importFile(s.Owner, kind, file, vars{"dryRun": true, "category": "Développement"}), list+".#.text"), " | ")
}

func TestABlacklistTakesNoHeaderCommentOrLocalNameForAnEntry(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	for _, file := range []string{
		"# Mots\narnaque\n# Domaines\npub.example", "valeur\narnaque\n# Sites\npub.example", "Ma liste\n\nValeur\narnaque\npub.example",
		"terme,type\narnaque,mot\npub.example,domaine", "Mot;Raison\narnaque;vu hier\npub.example;",
		"arnaque\n127.0.0.1 local\n255.255.255.255\tbroadcasthost\n::1 localhost\nfe80::1%lo0 localhost\n0.0.0.0 0.0.0.0\n0.0.0.0 pub.example # pub",
	} {
		assert.Equal(t, "Word “arnaque” | Domain “pub.example”", s.preview("BLACKLIST", file, "added"), file)
	}
	assert.Equal(t, "Word “arnaque” | Word “texte” | Phrase “vite, clique”", s.preview("BLACKLIST", "arnaque;;\ntexte;;\n\"vite, clique\";;", "added"))
	for _, file := range []string{"arnaque;mot\ncasino;mot", "type,libellé\nmot,arnaque\ndomaine,pub.example"} {
		assert.Contains(t, s.preview("BLACKLIST", file, "problems"), "with a header", file)
	}
}

func TestAnImportNamesTheColumnsThatItDoesNotRead(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	file := "Titre;Lien;Auteur (ID);Quand;;Note\nCours;https://a.example;" + s.author.ID + ";2026-03-14;;5"
	assert.Contains(t, s.preview("RESOURCES", file, "added"), s.author.ID)
	assert.Equal(t, "These columns aren’t read: Quand, Note.", s.preview("RESOURCES", file, "notes"))
	assert.Contains(t, s.preview("XP", "Identifiant Discord;Niveau;Points d’XP\n"+s.author.ID+";5;1300", "added"), "1300 XP")
	assert.Empty(t, s.preview("XP", "Rang;ID;XP\n1;"+s.author.ID+";1300", "notes"))
}

func TestJSONIsToldFromATitleAndItsDecimalsFromThousands(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	for _, file := range []string{
		"[Export MEE6]\nID;XP\nWHO;12", `[{"id": WHO, "xp": 12.000}]`, `{"settings": {}, "users": {"WHO": {"xp": 12}}}`,
		"```json\n" + `[{"id": WHO, "xp": 12}]` + "\n```\n",
	} {
		assert.Contains(t, s.preview("XP", strings.Replace(file, "WHO", s.author.ID, 1), "added"), ": 12 XP", file)
	}
	assert.Contains(t, s.preview("XP", `[{"id": `+s.author.ID+`, "xp": 12.345}]`, "problems"), "whole number")
}

func TestABookmarksFolderAndTagsAreCutToFit(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	file := `<DL><DT><H3>` + strings.Repeat("À lire ", 9) + `</H3><DL><DT><A HREF="https://a.example">Cours</A></DL>
		<DT><A HREF="https://b.example" TAGS="a,b,c,d,e,f,g,h,i,j,k">Revue</A></DL>`
	assert.Empty(t, s.preview("RESOURCES", file, "problems"))
	assert.Contains(t, s.preview("RESOURCES", file, "added"), "h, i, j]")
}
