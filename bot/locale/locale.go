// Package locale words what the bot says, in French and in English.
//
// The texts are in catalog/SUBJECT.fr.toml and catalog/SUBJECT.en.toml. A key is
// the dotted path of a TOML string, or of a table with the plural forms "one"
// and "other". Placeholders are written {{.Name}}.
package locale

import (
	"fmt"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// Language is a language that the bot speaks, as an Accept-Language value.
// Its zero value speaks French.
type Language string

// The languages of the catalogue.
const (
	French  Language = "fr"
	English Language = "en"
)

// Of returns the language for a Discord locale ("en-GB") or an API one ("EN"):
// English for any English, and otherwise French.
func Of[Tag ~string](tag Tag) Language {
	base, _, _ := strings.Cut(string(tag), "-")
	if strings.EqualFold(base, string(English)) {
		return English
	}
	return French
}

// T returns the text of a key. Its placeholders come in pairs, as in log/slog:
//
//	language.T("share.done", "Title", title)
//
// Values are inserted as they are: escape a member's text first. An unknown key
// comes back as it is; the package's tests keep those out of the code.
func (l Language) T(key string, pairs ...any) string {
	return l.localize(&i18n.LocalizeConfig{MessageID: key}, pairs)
}

// N is T for a text with plural forms. The count is also the placeholder Count.
func (l Language) N(key string, count int, pairs ...any) string {
	config := &i18n.LocalizeConfig{MessageID: key, PluralCount: count}
	return l.localize(config, append([]any{"Count", count}, pairs...))
}

// Number writes a number with its thousands set apart.
func (l Language) Number(n int) string {
	return message.NewPrinter(language.Make(string(Of(l)))).Sprint(n)
}

func (l Language) localize(config *i18n.LocalizeConfig, pairs []any) string {
	data := make(map[string]any, len(pairs)/2)
	for i := 0; i+1 < len(pairs); i += 2 {
		data[fmt.Sprint(pairs[i])] = pairs[i+1]
	}
	config.TemplateData = data
	text, _ := i18n.NewLocalizer(bundle(), string(l)).Localize(config)
	if text == "" {
		return config.MessageID
	}
	return text
}
