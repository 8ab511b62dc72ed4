package textfilter

import (
	"errors"
	"strings"

	"ruche/server/linkkey"
)

// Kind says how an entry is compared with a text.
type Kind string

// The kinds of entry. A Domain covers its subdomains, and a Link the spellings of one page.
const (
	Word   Kind = "WORD"
	Phrase Kind = "PHRASE"
	Domain Kind = "DOMAIN"
	Link   Kind = "LINK"
)

// Entry is one line of a blacklist.
type Entry struct {
	ID    int
	Kind  Kind
	Value string
	// Exception makes the entry allow what it covers. A word or a phrase masks
	// the words found inside it. A domain or a link allows that subdomain or page.
	Exception bool
}

// The reasons why Canonical refuses an entry.
var (
	ErrEmpty      = errors.New("the entry is empty")
	ErrNotOneWord = errors.New("the entry is more than one word")
	ErrNotDomain  = errors.New("the entry is not a domain")
	ErrNotLink    = errors.New("the entry is not an http or https link")
)

// Canonical validates an entry. Two entries with the same kind and the same
// canonical form are the same entry.
func Canonical(kind Kind, value string) (string, error) {
	text := strings.Join(strings.Fields(strings.ToLower(value)), " ")
	link, err := linkkey.Parse(value)
	switch {
	case text == "":
		return "", ErrEmpty
	case kind == Word && strings.Contains(text, " "):
		return "", ErrNotOneWord
	case kind == Domain && err != nil:
		return "", ErrNotDomain
	case kind == Domain:
		return link.Host, nil
	case kind == Link && err != nil:
		return "", ErrNotLink
	case kind == Link:
		return "https://" + link.Key, nil
	}
	return text, nil
}
