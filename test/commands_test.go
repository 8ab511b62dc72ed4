package test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
)

func TestSearchFiltersAndPages(t *testing.T) {
	l := newLibrary(t)
	var ids []string
	for n := 1; n <= 7; n++ {
		ids = append(ids, l.share(l.draft(fmt.Sprintf("Leçon %d", n), "Go", fmt.Sprintf("Niveau %d", n%2))))
	}
	l.addCategory(api.CreateCategoryInput{Name: "Data"})
	must(api.Vote(l.ctx, l.as(l.bob), ids[2], new(api.VoteValueUseful)))(t)
	must(api.MarkObsolete(l.ctx, l.as(l.bob), ids[3]))(t)
	bob := l.at(l.bob)

	first := bob.run("search", values{"query": "lecon", "order": "NEWEST"})
	assert.Contains(t, first.text, "7 ressources pour « lecon »\n1. Leçon 7")
	assert.True(t, first.Buttons()[0].Disabled)
	second := bob.click(first.Message, "Suivante")
	assert.Equal(t, first.ID, second.ID, "a page replaces the previous one")
	assert.Contains(t, second.text, "7. Leçon 1")
	assert.Contains(t, second.text, "Page 2 sur 2")

	for want, options := range map[string]values{
		"7 ressources\n1. Leçon 3": {"order": "MOST_USEFUL", "author": l.ada.ID, "category": "Dév Web"},
		"1 ressource\n1. Leçon 4":  {"status": "OBSOLETE"},
		"3 ressources":             {"tag": bob.suggest("search", "tag", "niv")["Niveau 0"]},
		"aucune ressource":         {"category": "Data"},
		"Je n’ai trouvé":           {"author": l.bob.ID},
		"Partagée par":             {"query": bob.choice("search", "query", "leçon", "Leçon 5 · Dév Web")},
	} {
		assert.Contains(t, bob.run("search", options).text, want)
	}

	for _, id := range ids[:2] {
		must(api.DeleteResource(l.ctx, l.as(l.ada), id, nil))(t)
	}
	shrunk := bob.click(second.Message, "Précédente")
	assert.Contains(t, shrunk.text, "5 ressources")
	assert.Empty(t, shrunk.Buttons())
}

func TestResourceCommandDoesWithoutTheButtons(t *testing.T) {
	l := newLibrary(t)
	_, data := l.addCategory(api.CreateCategoryInput{Name: "Data"})
	id, post := l.publish(l.draft("Élan vers Go"))
	ada, bob, which := l.at(l.ada), l.at(l.bob).in(post.ID), values{"resource": "elan vers go"}

	assert.Contains(t, ada.run("resource show", nil).text, "De quelle ressource")
	assert.Contains(t, ada.run("resource show", values{"resource": "vers"}).text, "parmi les suggestions")
	card := bob.run("resource show", nil)
	assert.Contains(t, card.text, "Une description.")
	assert.Contains(t, bob.click(card.Message, "Inutile").text, "👍 0 · 👎 1")
	for _, opinion := range []string{"USEFUL", "USEFUL"} {
		assert.Contains(t, bob.run("resource vote", values{"opinion": opinion}).text, "👍 1 · 👎 0")
	}
	assert.Contains(t, bob.run("resource vote", values{"opinion": "NONE"}).text, "👍 0 · 👎 0")

	bob.run("resource obsolete", nil)
	assert.Contains(t, ada.run("resource show", which).text, "**Obsolète**")
	ada.run("resource current", which)
	assert.Equal(t, api.ResourceStatusActive, l.resource(id).Status)

	ada.submit(ada.form("resource edit", which), values{"description": "Mieux dit."})
	assert.Equal(t, "Mieux dit.", l.resource(id).Description)
	assert.Contains(t, bob.run("resource move", values{"category": "Data"}).text, "⚠️")
	ada.run("resource move", values{"category": "Data", "resource": which["resource"]})
	assert.Equal(t, data, l.postOf(id).ParentID)
	ada.click(ada.run("resource delete", which).Message, "Supprimer")
	assert.Equal(t, api.ResourceStatusDeleted, l.resource(id).Status)
}

func TestProfileShowsItsLedgerToItsMemberOnly(t *testing.T) {
	l := newLibrary(t)
	id, _ := l.publish(l.draft("Tour"))
	must(api.Vote(l.ctx, l.as(l.bob), id, new(api.VoteValueUseless)))(t)

	own := l.at(l.ada).run("profile", nil).text
	assert.Contains(t, own, "`-10` Vote « Inutile » reçu · Tour")
	assert.Contains(t, own, "`+50` Partage · Tour")
	seen := l.at(l.bob).run("profile", values{"member": l.ada.ID}).text
	assert.Contains(t, seen, "ada\nRang\nMembre\nXP totale\n40\nRessources\n1")
	assert.NotContains(t, seen, "+50")
	assert.Contains(t, l.at(l.bob).run("profile", values{"member": l.sim.BotID()}).text, "pas de profil")
}

func TestBlacklistCommand(t *testing.T) {
	l := newLibrary(t)
	mona := l.moderator()
	verdict := func(text string) string { return mona.run("blacklist test", values{"text": text}).text }

	assert.Contains(t, mona.run("blacklist list", nil).text, "Aucune entrée")
	assert.Contains(t, mona.run("blacklist add", values{"value": "pirate.example"}).text, "Domaine : `pirate.example`")
	assert.Contains(t, mona.run("blacklist add", values{"value": "arnaque", "kind": "WORD"}).text, "Mot : `arnaque`")
	assert.Contains(t, mona.run("blacklist exception", values{"value": "docs.pirate.example"}).text, "Domaine (exception)")
	assert.Contains(t, verdict("une 4rn4que"), "Mot : `arnaque`")
	assert.Contains(t, verdict("https://www.pirate.example/x"), "refusé")
	assert.Contains(t, verdict("https://docs.pirate.example/x"), "accepté")
	assert.Contains(t, mona.run("blacklist list", values{"query": "pirate"}).text, "2 entrées")

	mona.run("blacklist remove", values{"entry": "Arnaque"})
	offered := mona.suggest("blacklist remove", "entry", "docs")
	require.Len(t, offered, 1)
	for _, entry := range offered {
		mona.run("blacklist remove", values{"entry": entry})
	}
	assert.Contains(t, mona.run("blacklist list", nil).text, "1 entrée\n")

	ada := l.at(l.ada)
	assert.Contains(t, ada.run("blacklist add", values{"value": "go"}).text, "⚠️")
	assert.NotContains(t, ada.run("blacklist list", nil).text, "pirate")
	assert.Empty(t, ada.suggest("blacklist remove", "entry", ""))
}

func TestTagCommand(t *testing.T) {
	l := newLibrary(t)
	ada, mona := l.at(l.ada), l.moderator()
	assert.Contains(t, ada.run("tag list", nil).text, "pas encore de tag")
	id := l.share(l.draft("Un", "JS"))
	l.share(l.draft("Deux", "javascript"))

	assert.Contains(t, ada.run("tag rename", values{"tag": "js", "name": "Java"}).text, "⚠️")
	assert.Contains(t, mona.run("tag rename", values{"tag": "java", "name": "Java"}).text, "parmi les suggestions")
	mona.run("tag rename", values{"tag": "javascript", "name": "JavaScript"})
	into := mona.suggest("tag merge", "into", "java")["JavaScript · Dév Web"]
	assert.Contains(t, mona.run("tag merge", values{"tag": "js", "into": into}).text, "compte maintenant 2 ressources")

	assert.Equal(t, []string{"JavaScript"}, names(l.resource(id).Tags))
	assert.Equal(t, "1 tag\n🏷️ JavaScript · Dév Web · 2 ressources", ada.run("tag list", values{"category": "Dév Web"}).text)
}
