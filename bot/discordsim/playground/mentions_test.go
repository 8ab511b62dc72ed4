package playground

import (
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
)

func FuzzAMentionEndsBetweenCharacters(f *testing.F) {
	f.Add("@le\u0301a, salut")
	f.Add("@LÉA Martin")
	f.Fuzz(func(t *testing.T, text string) {
		_, length := mentionAt(text, []target{{"@Léa", "<@1>"}, {"@Léa Martin", "<@2>"}})
		assert.True(t, utf8.ValidString(text[:length]) || !utf8.ValidString(text))
	})
}
