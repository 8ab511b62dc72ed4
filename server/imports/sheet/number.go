package sheet

import (
	"regexp"
	"strconv"
	"strings"

	"ruche/ent/core"
	"ruche/server/fault"
	"ruche/server/text"
)

var (
	scientific = regexp.MustCompile(`^\d+([.,]\d+)?[eE]\+?\d+$`)
	// Three digits after a mark are thousands, since only whole numbers are read.
	whole = regexp.MustCompile(`^([1-9]\d{0,2}(?:(?:,\d{3})+|(?:\.\d{3})+|(?:[ ']\d{3})+)|\d+)(?:[.,]0+)?$`)
	marks = strings.NewReplacer(",", "", ".", "", " ", "", "'", "")
)

// digits returns those of a whole number, or nothing. Spreadsheets protect a number as ="1" or '1.
func digits(cell string) string {
	if found := whole.FindStringSubmatch(strings.Trim(text.Fold(cell), `="'+ `)); found != nil {
		return marks.Replace(found[1])
	}
	return ""
}

// Whole reads a whole number from 0 to a limit.
func Whole(field fault.Field, cell string, limit int) (int, error) {
	number, err := strconv.Atoi(digits(cell))
	if err != nil || number > limit {
		return 0, field.Invalid("“%s” isn’t a whole number from 0 to %d, written in full.", "« %s » n’est pas un nombre entier de 0 à %d, écrit en entier.", Shown(cell), limit)
	}
	return number, nil
}

const (
	shortestID = 17
	// keptDigits is all that a spreadsheet keeps of a number.
	keptDigits = 15
)

// ID reads a Discord id, or a mention.
func ID(field fault.Field, cell string) (core.Snowflake, error) {
	if scientific.MatchString(cell) {
		return 0, ErrRounded(field, cell)
	}
	typed := digits(strings.Trim(cell, "<@!>"))
	id, err := core.ParseSnowflake(typed)
	if err != nil || len(typed) < shortestID {
		return 0, field.Invalid("“%s” isn’t a Discord id, which has 17 to 19 digits.", "« %s » n’est pas un identifiant Discord, qui a de 17 à 19 chiffres.", Shown(cell))
	}
	return id, nil
}

// LooksRounded reports whether an id has only zeros past the digits that a spreadsheet keeps. A few real ids do.
func LooksRounded(id core.Snowflake) bool {
	return len(strings.TrimRight(id.String(), "0")) <= keptDigits
}

// ErrRounded refuses an id that has lost digits.
func ErrRounded(field fault.Field, cell string) error {
	return field.Invalid(
		"a spreadsheet rounded this id to “%s”, and its last digits are lost. Use the original export, or open it with that column as text.",
		"un tableur a arrondi cet identifiant en « %s », et ses derniers chiffres sont perdus. Reprends l’export d’origine, ou ouvre-le avec cette colonne en texte.", Shown(cell))
}

// Shown makes a cell short and of one line, for a message.
func Shown(cell string) string { return text.Cut(oneLine(cell), 60) }
