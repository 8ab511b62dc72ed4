package textfilter

import (
	"errors"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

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
	ErrKind       = errors.New("the entry is of no known kind")
)

// Canonical validates an entry. Two entries with the same kind and the same
// canonical form are the same entry. Case and style don't count; accents do.
// A domain may be given as *.domain, or as the link to its home page.
func Canonical(kind Kind, value string) (string, error) {
	text := plainText(value)
	if len(read(strings.ReplaceAll(text, " ", ""))) == 0 {
		return "", ErrEmpty
	}
	switch kind {
	case Word:
		if strings.Contains(text, " ") {
			return "", ErrNotOneWord
		}
		return text, nil
	case Phrase:
		return text, nil
	case Domain:
		return canonicalDomain(value)
	case Link:
		link, err := linkkey.Parse(value)
		if err != nil || !strings.Contains(link.Host, ".") {
			return "", ErrNotLink
		}
		return "https://" + link.Key, nil
	}
	return "", ErrKind
}

// plainText is in lower case, without styled or invisible characters, and with single spaces.
func plainText(value string) string {
	var text strings.Builder
	for _, char := range strings.ToLower(norm.NFKC.String(strings.ToValidUTF8(value, "\ufffd"))) {
		if spelling := respelled(char); spelling != "" {
			text.WriteString(spelling)
		} else if unicode.IsSpace(char) || !isInvisible(char) {
			text.WriteRune(char)
		}
	}
	return norm.NFC.String(strings.Join(strings.Fields(text.String()), " "))
}

func canonicalDomain(value string) (string, error) {
	link, err := linkkey.Parse(strings.TrimLeft(strings.TrimSpace(value), "*."))
	if err != nil || !strings.Contains(link.Host, ".") || !isHomePage(link) {
		return "", ErrNotDomain
	}
	if _, err := linkkey.Parse(link.Host); err != nil { // it ends as no domain does
		return "", ErrNotDomain
	}
	return link.Host, nil
}

// isHomePage is false for a redirector's link, whose key may be another site's home page.
func isHomePage(link linkkey.Link) bool {
	return !strings.ContainsAny(link.Key, "/?#") && (link.Target == "" || strings.HasPrefix(link.Key, link.Host))
}
