package blacklist

import (
	"errors"
	"net/netip"
	"regexp"
	"strings"
	"unicode"

	"ruche/ent/blacklistentry"
	"ruche/server/fault"
	"ruche/server/text"
	"ruche/server/textfilter"
)

const (
	longestEntry = 200
	longestLink  = 2000
	hostShape    = `(?:[\pL\d_-]+\.)+[\pL\d-]{2,}`
)

var (
	// listLine is an address as ad blockers and hosts files list it.
	listLine = regexp.MustCompile(`^(?:\|\|((?:\*\.)?` + hostShape + `(?:/[^\s^|$]*)?)\^?\|{0,2}|(?:0\.0\.0\.0|127\.0\.0\.1|::1?) +(` + hostShape + `)(?: +#.*)?)$`)
	// listRule is any other rule of theirs, or of a DNS server.
	listRule = regexp.MustCompile(`^(?:@@)?\|\|?\S*\.\S*[^|]$|^@@\|\||^(?:\S+\.\pL+)?#[@?$]?#[.#\[\pL]|^(?:address|server|local)=/|^local-zone:|^(?:0\.0\.0\.0|127\.0\.0\.1) +\S+\.\pL|^\S+\.\S+\^$`)
	defanged = strings.NewReplacer("[.]", ".", "(.)", ".", "[dot]", ".", "(dot)", ".", "hxxp", "http", "hXXp", "http", "[:]", ":", "[://]", "://")
	address  = regexp.MustCompile(`^(?i:https?://)?(?:\*?\.)?` + hostShape + `(?:[:/?#]\S*)?$`)
	// wholeSite is a host and nothing more, or with a wildcard for its pages.
	wholeSite = regexp.MustCompile(`^((?i:https?://)?(?:\*?\.)?` + hostShape + `)(/?|/?\*)$`)
	quoted    = regexp.MustCompile(`^(?:"([^"]+)"|“([^“”]+)”|«([^«»]+)»)$`)
	// expression has what only a regular expression would have.
	expression = regexp.MustCompile(`^/\S.*\S/[gimsu]*$|^\^[\pL(]|\\[bdsw]\W|\\b\pL|\\[bdsw]$|\\\.\pL|\(\?[i:]|\pL\.[*+]|^\.[*+]\pL|\pL\[[\pL\d@$!-]{2,}\]|\pL\pL\|\pL\pL`)
	wordList   = regexp.MustCompile(`\pL[,;]\pL`)
	wildcard   = regexp.MustCompile(`\*$|/\*[/.]|^[^/]*\*`)
)

func entryField() fault.Field { return fault.Named("value", "Entry", "Entrée") }

// check returns the entry to store, or refuses one that could never match what its author has in mind.
func (e NewEntry) check() (_ NewEntry, err error) {
	if e.Value, err = text.Line(entryField(), e.Value, e.limit()); err != nil {
		return e, err
	}
	e = e.understood()
	if err := e.checkNotation(); err != nil {
		return e, err
	}
	field := entryField()
	_, err = textfilter.Canonical(textfilter.Kind(e.Kind), e.Value)
	switch {
	case errors.Is(err, textfilter.ErrNotOneWord):
		return e, field.Invalid("this is several words; add it as a phrase.", "ce sont plusieurs mots ; ajoute-les comme expression.")
	case errors.Is(err, textfilter.ErrNotDomain):
		return e, field.Invalid("give a domain, such as example.org.", "donne un domaine, comme exemple.org.")
	case errors.Is(err, textfilter.ErrNotLink):
		return e, field.Invalid("give an http or https link.", "donne un lien http ou https.")
	case err != nil:
		return e, field.Invalid("it needs at least one letter or digit.", "il faut au moins une lettre ou un chiffre.")
	case !textfilter.Findable(textfilter.Kind(e.Kind), e.Value):
		return e, field.Invalid(
			"no text could match it. Write it as it would appear in a message.",
			"aucun texte ne pourrait y correspondre. Écris-la comme elle apparaîtrait dans un message.")
	}
	return e, nil
}

func (e NewEntry) limit() int {
	if e.Kind == blacklistentry.KindLink {
		return longestLink
	}
	return longestEntry
}

func (e NewEntry) isAddress() bool {
	return e.Kind == blacklistentry.KindDomain || e.Kind == blacklistentry.KindLink
}

// understood takes off a value what lists and people put around it. What is plainly an address gets its kind.
func (e NewEntry) understood() NewEntry {
	if inner := quoted.FindStringSubmatch(e.Value); inner != nil {
		e.Value = strings.TrimSpace(strings.Join(inner[1:], ""))
	}
	value := defanged.Replace(e.Value)
	if line := listLine.FindStringSubmatch(value); line != nil {
		value = line[1] + line[2]
	}
	site := wholeSite.FindStringSubmatch(value)
	plainly := value != e.Value || strings.HasPrefix(value, "*.") || !e.isAddress() && strings.Contains(value, "://")
	switch {
	case site != nil && (plainly || strings.HasSuffix(site[2], "*") && (e.isAddress() || site[2] == "/*")):
		e.Kind, e.Value = blacklistentry.KindDomain, site[1]
	case plainly && address.MatchString(value):
		e.Kind, e.Value = blacklistentry.KindLink, value
	case !e.isAddress() && !expression.MatchString(e.Value):
		e.Value = strings.Trim(e.Value, "* ") // other filters' wildcards
	}
	return e
}

// checkNotation refuses the patterns of other tools, which would be looked for letter by letter.
func (e NewEntry) checkNotation() error {
	field := entryField()
	_, notRange := netip.ParsePrefix(e.Value)
	switch {
	case listRule.MatchString(e.Value):
		return field.Invalid(
			"this is a rule for another tool. Give only its domain, such as example.org.",
			"c’est une règle destinée à un autre outil. Donne seulement son domaine, comme exemple.org.")
	case notRange == nil:
		return field.Invalid("ranges of addresses aren’t supported. Give one address.", "les plages d’adresses ne sont pas prises en charge. Donne une seule adresse.")
	case e.Kind == blacklistentry.KindLink && wildcard.MatchString(e.Value):
		return field.Invalid(
			"a link stands for one page, with no wildcard. Give that page, or add the whole domain.",
			"un lien désigne une seule page, sans joker. Donne cette page, ou ajoute le domaine entier.")
	case !e.isAddress() && expression.MatchString(e.Value):
		return field.Invalid(
			"regular expressions aren’t supported. Add each word as it is: its plural and its disguises are covered.",
			"les expressions régulières ne sont pas prises en charge. Ajoute chaque mot tel quel : son pluriel et ses déguisements sont couverts.")
	case e.Kind == blacklistentry.KindWord && wordList.MatchString(e.Value), e.Kind != blacklistentry.KindLink && listsAddresses(e.Value):
		return field.Invalid("these are several entries. Add them one at a time.", "ce sont plusieurs entrées. Ajoute-les une par une.")
	}
	return nil
}

func listsAddresses(value string) bool {
	items := strings.FieldsFunc(value, func(char rune) bool { return unicode.IsSpace(char) || char == ',' || char == ';' })
	for _, item := range items {
		if !address.MatchString(item) {
			return false
		}
	}
	return len(items) > 1
}
