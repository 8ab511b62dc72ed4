package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestWhatAListOfAnotherToolAddsIsBlocked(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	for _, file := range []string{
		"||mal.example^\n@@||bon.mal.example^\naddress=/dns.example/#\nhxxps://piege[.]example/x\n0.0.0.0 a_b.example\n203.0.113.5\n- arnaque # vue hier",
		"url\nhttps://lien.example/a", "valeur,type\n||cellule.example^,domaine",
	} {
		assert.Empty(t, remarks(s.importFile(s.Owner, "BLACKLIST", file, nil), "problems"))
	}
	for text, blocked := range map[string]bool{
		"https://www.mal.example/a": true, "https://bon.mal.example": false, "https://dns.example": true, "https://piege.example/x": true, "une url": false,
		"https://a_b.example": true, "http://203.0.113.5/a": true, "Une arnaque": true, "https://lien.example/a": true, "https://cellule.example": true,
	} {
		assert.Equal(t, blocked, s.Owner.Call(`query($text: String!) { screen(text: $text) { blocked } }`, vars{"text": text}).Get("blocked").Bool(), text)
	}
}

func TestARuleThatBlocksNothingIsRefusedOrNotedInAPublishedList(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	rules := "||mal.example^\na.example##.pub\n/pub[0-9]/"
	assert.Equal(t, []string{"2", "3"}, texts(s.importFile(s.Owner, "BLACKLIST", rules, nil), "problems.#.line"))
	report := s.importFile(s.Owner, "BLACKLIST", "[Adblock Plus 2.0]\n"+rules, nil)
	assert.Equal(t, []string{"2: Domain “mal.example”"}, remarks(report, "added"))
	assert.Equal(t, []string{"3", "4"}, texts(report, "notes.#.line"))
}

func TestAPatternInAListIsRefused(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	for _, line := range []string{
		"/arna(que|k)/i", `\barnaque\b`, "^casino", "nitro.*gratuit", "nitro.*", "(?i)nitro", "c[a4]sino", "casino|poker", "*.zip", "pub.*.example",
		"pub*.a.example", "https://a.example/*/pub", "a.example/pub*", "203.0.113.0/24",
	} {
		assert.Empty(t, s.preview("BLACKLIST", line, "added"), line)
		assert.NotEmpty(t, s.preview("BLACKLIST", line, "problems"), line)
	}
	assert.Equal(t, "Phrase “node.js (gratuit)”", s.preview("BLACKLIST", "valeur,type\n# Cours\nnode.js (gratuit),expression", "added"))
}
