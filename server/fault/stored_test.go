package fault

import (
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
)

func FuzzATextComesBackAsItWasStored(f *testing.F) {
	f.Add(`Move "it" <above>`, "Déplace-le\n")
	f.Add("{panne}", "{panne}")
	f.Add(`{"EN":"half"}`, `{"EN":"half"}`)
	f.Add(`{"EN":"a","FR":"b"}`, `{"EN":"a","FR":"b"}`)
	f.Fuzz(func(t *testing.T, en, fr string) {
		text := Text{EN: en, FR: fr}
		if en == "" || fr == "" || !utf8.ValidString(en) || !utf8.ValidString(fr) {
			t.Skip("it is cut and completed before it is stored")
		}
		assert.Equal(t, text, FromStored(text.Stored()))
	})
}
