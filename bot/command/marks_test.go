package command

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
)

func TestMarkedWordsAreBoldAndTheRestStaysText(t *testing.T) {
	// Every other piece is marked.
	for pieces, want := range map[string]string{
		"Un ¦jeu¦ de mémoire":          "Un **jeu** de mémoire",
		"*¦go¦* <@1> [a](b)":           `\***go**\* \<@1> \[a\](b)`,
		"¦🐝¦¦🐝":                        "**🐝🐝**",
		"https://¦go¦.example/a_b ¦go": "https://go.example/a_b **go**",
		strings.Repeat("*¦a¦", 12):     strings.Repeat(`\*a`, 9) + `\*…`,
	} {
		var parts []api.TextPart
		for i, text := range strings.Split(pieces, "¦") {
			if text != "" {
				parts = append(parts, api.TextPart{Text: text, Marked: i%2 == 1})
			}
		}
		assert.Equal(t, want, withMarks(parts, 40))
	}
}
