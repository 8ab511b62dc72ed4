package locale

import (
	"embed"
	"fmt"
	"io/fs"
	"sync"

	"github.com/BurntSushi/toml"
	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"
)

//go:embed catalog/*.toml
var files embed.FS

// bundle is read once and never changed. The files are part of the binary, so
// one that doesn't parse is a programming error, and every test meets it.
var bundle = sync.OnceValue(func() *i18n.Bundle {
	b := i18n.NewBundle(language.French)
	for _, l := range []Language{French, English} {
		messages, err := l.messages()
		if err != nil {
			panic(err)
		}
		b.MustAddMessages(language.Make(string(l)), messages...)
	}
	return b
})

func (l Language) messages() ([]*i18n.Message, error) {
	names, err := fs.Glob(files, "catalog/*."+string(l)+".toml")
	if err != nil {
		return nil, err
	}
	var messages []*i18n.Message
	for _, name := range names {
		var table map[string]any
		if _, err := toml.DecodeFS(files, name, &table); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		messages = append(messages, flatten("", table)...)
	}
	return messages, nil
}

// flatten stands in for go-i18n's own reader, which reserves names that the
// catalogue needs, such as "description".
func flatten(prefix string, table map[string]any) (messages []*i18n.Message) {
	for name, value := range table {
		key := prefix + name
		inner, isTable := value.(map[string]any)
		one, hasOne := inner["one"].(string)
		other, hasOther := inner["other"].(string)
		switch {
		case !isTable:
			messages = append(messages, &i18n.Message{ID: key, Other: fmt.Sprint(value)})
		case hasOne && hasOther:
			// French has a "many" form for whole millions, which reads as "other" does.
			messages = append(messages, &i18n.Message{ID: key, One: one, Many: other, Other: other})
		default:
			messages = append(messages, flatten(key+".", inner)...)
		}
	}
	return messages
}
