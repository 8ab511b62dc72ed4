package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"ruche/server/fault"
)

// Optional trims a text that may be empty or span lines, and refuses one that is too long or can't be stored.
func Optional(field fault.Field, text string, limit int) (string, error) {
	if !utf8.ValidString(text) || strings.ContainsRune(text, 0) {
		return "", field.Invalid("remove the null or malformed character.", "retire le caractère nul ou mal formé.")
	}
	text = strings.TrimSpace(text)
	if length := utf8.RuneCountInString(text); length > limit {
		return "", field.Invalid("%d characters is too long; the limit is %d.", "%d caractères, c’est trop long ; la limite est de %d.", length, limit).
			With("limit", limit)
	}
	return text, nil
}

// Required is Optional for a text that must show something.
func Required(field fault.Field, text string, limit int) (string, error) {
	text, err := Optional(field, text, limit)
	if err == nil && Fold(text) == "" {
		return "", field.Invalid("fill it in, with 1 to %d characters.", "ce champ est obligatoire, de 1 à %d caractères.", limit).
			With("limit", limit)
	}
	return text, err
}

// Line is Required for a text of one line: line breaks and other control characters become spaces.
func Line(field fault.Field, text string, limit int) (string, error) {
	if utf8.ValidString(text) {
		text = strings.Map(func(r rune) rune {
			if r != 0 && unicode.IsControl(r) {
				return ' '
			}
			return r
		}, text)
	}
	return Required(field, text, limit)
}

// Cut makes storable a text that must not be refused, such as a name that Discord gave.
func Cut(text string, limit int) string {
	runes := []rune(strings.ReplaceAll(text, "\x00", ""))
	if len(runes) > limit {
		runes = append(runes[:limit-1], '…')
	}
	return string(runes)
}

// Search folds what someone searches for. It is empty when they search for nothing.
func Search(search *string) (string, error) {
	if search == nil {
		return "", nil
	}
	const limit = 200
	typed, err := Optional(fault.Named("search", "Search", "Recherche"), *search, limit)
	return Fold(typed), err
}
