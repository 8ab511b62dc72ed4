package text

import (
	"cmp"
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

// Note is Optional for a text that may be left out, such as a reason. A blank one gives nil.
func Note(field fault.Field, text *string, limit int) (*string, error) {
	if text == nil {
		return nil, nil
	}
	trimmed, err := Optional(field, *text, limit)
	if Fold(trimmed) == "" {
		return nil, err
	}
	return &trimmed, nil
}

// Reason is Note for the reason that staff give.
func Reason(text *string) (*string, error) { return Note(ReasonField(), text, LongestReason) }

// LongestReason is the limit of a reason, in characters.
const LongestReason = 1000

// ReasonField names a reason in a refusal.
func ReasonField() fault.Field { return fault.Named("reason", "Reason", "Motif") }

// NeededReason is Reason where one is required.
func NeededReason(text *string) (*string, error) {
	given, err := Required(ReasonField(), *cmp.Or(text, new("")), LongestReason)
	return &given, err
}

const longestKey = 30

// Key checks the name by which programs and commands know something that admins define.
func Key(key string) error {
	if key != "" && len(key) <= longestKey && strings.Trim(key, "abcdefghijklmnopqrstuvwxyz0123456789-_") == "" {
		return nil
	}
	return keyField().Invalid("use 1 to %d characters from a-z, 0-9, - and _.", "utilise de 1 à %d caractères parmi a-z, 0-9, - et _.", longestKey).
		With("limit", longestKey)
}

// KeyTaken refuses a key that is already in use.
func KeyTaken(key string) error {
	return keyField().Refuse(fault.Conflict, "“%s” is taken; choose another.", "« %s » est déjà prise ; choisis-en une autre.", key)
}

func keyField() fault.Field { return fault.Named("key", "Key", "Clé") }

// Names checks the French and English names of something that admins define.
func Names(french, english string, limit int) (names fault.Text, err error) {
	if names.FR, err = Line(fault.Named("name", "Name", "Nom"), french, limit); err != nil {
		return names, err
	}
	names.EN, err = Line(fault.Named("englishName", "English name", "Nom anglais"), english, limit)
	return names, err
}
