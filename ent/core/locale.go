package core

// Locale is a language that Ruche speaks.
type Locale string

// The languages.
const (
	French  Locale = "FR"
	English Locale = "EN"
)

// Values lists the languages for ent.
func (Locale) Values() []string { return names(French, English) }
