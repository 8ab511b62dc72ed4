// Package linkkey reads a link as a member typed it, and gives it a key that
// is equal for the spellings of one page. When in doubt, pages differ: a missed
// repeat is a nuisance, while a false one refuses a member's resource.
package linkkey

import (
	"errors"
	"fmt"
	"net/netip"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	whatwg "github.com/nlnwa/whatwg-url/url"
)

// Version is raised when the rules change, so that stored keys are recomputed.
const Version = 2

const (
	maxLinkBytes = 16 << 10
	// Punycode is quadratic in the length of a host, so this is checked first.
	maxAuthorityBytes = 1 << 10
	maxHostBytes      = 253
	// maxWrappers bounds the work on a link that is wrapped over and over.
	maxWrappers = 8
)

var (
	// ErrScheme is returned for a link that is neither http nor https.
	ErrScheme = errors.New("only http and https links are accepted")
	// ErrMalformed is returned for text that is not a link.
	ErrMalformed = errors.New("not a link")
)

var (
	schemePrefix = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9+.-]*:`)
	hostAndPort  = regexp.MustCompile(`^(?i:localhost|[^:/]+\.[^:/]+):\d+([/?#]|$)`)
	hostName     = regexp.MustCompile(`^[a-z0-9_-]+(\.[a-z0-9_-]+)*$`)
	dottedName   = regexp.MustCompile(`\.[a-z][a-z0-9-]+$`)
)

// Link is a well-formed http or https link.
type Link struct {
	// URL is what a browser or a Discord embed can open: the link as typed,
	// unwrapped, with a scheme added if needed and unsafe characters escaped.
	URL string
	// Key is equal for spellings of one page, and never for different pages.
	Key string
	// Host is the lower-case ASCII (punycode) host, without port or final dot.
	Host string
	// Target is the URL that a known redirector leads to, or that a known
	// archive or translator shows. It is empty for any other link.
	Target string
}

// Parse reads a typed link. It may lack its scheme, or stand between < and >.
// A redirector's link has the key of the page that it leads to. The error is
// ErrScheme or ErrMalformed. Nothing is fetched.
func Parse(typed string) (Link, error) {
	link, held, err := parse(typed)
	if err != nil {
		return Link{}, err
	}
	key := link.Key
	for depth := range maxWrappers + 1 {
		inner, next, err := parse(held.link)
		if err == nil && depth == 0 {
			link.Target = inner.URL
		}
		if err != nil || !held.samePage {
			link.Key = key
			break
		}
		key, held = inner.Key, next
	}
	return link, nil
}

// parse gives a link its own key, and also returns the link that it holds, if any.
func parse(typed string) (Link, target, error) {
	link, port, tail, err := readLink(typed)
	if err != nil {
		return Link{}, target{}, err
	}
	p := newPage(link.Host, port, tail)
	held := p.target()
	p.simplify(link.Host)
	link.Key = p.key()
	return link, held, nil
}

// readLink returns a link without its key. tail is what follows the host and port.
func readLink(typed string) (link Link, port, tail string, err error) {
	text := unwrap(typed)
	if len(text) > maxLinkBytes || !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) {
		return Link{}, "", "", ErrMalformed
	}
	scheme, rest, err := cutScheme(text)
	if err != nil {
		return Link{}, "", "", err
	}
	authority, tail := cutAuthority(rest)
	if len(authority) > maxAuthorityBytes || strings.ContainsFunc(authority, unicode.IsSpace) {
		return Link{}, "", "", ErrMalformed
	}
	bare := scheme == ""
	if bare {
		scheme = impliedScheme(authority)
	}
	origin, err := whatwg.Parse(scheme + "://" + authority)
	if err != nil {
		return Link{}, "", "", ErrMalformed
	}
	host := strings.TrimSuffix(origin.Hostname(), ".")
	if !origin.IsIPv6() && (len(host) > maxHostBytes || !hostName.MatchString(host)) {
		return Link{}, "", "", ErrMalformed
	}
	if bare && !plainlyHost(authority, host) {
		return Link{}, "", "", ErrMalformed
	}
	if strings.ContainsFunc(authority, unusualInAuthority) {
		authority = browserAuthority(origin)
	}
	tail = escapeUnsafe(tail)
	return Link{URL: strings.ToLower(scheme) + "://" + authority + tail, Host: host}, origin.Port(), tail, nil
}

func unwrap(typed string) string {
	blank := func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }
	text := strings.TrimFunc(typed, blank)
	if strings.HasPrefix(text, "<") && strings.HasSuffix(text, ">") {
		text = strings.TrimFunc(text[1:len(text)-1], blank)
	}
	return text
}

// cutScheme returns an empty scheme when none was typed.
func cutScheme(text string) (scheme, rest string, err error) {
	prefix := schemePrefix.FindString(text)
	if prefix == "" || hostAndPort.MatchString(text) {
		return "", strings.TrimPrefix(text, "//"), nil
	}
	scheme, rest = strings.ToLower(prefix[:len(prefix)-1]), text[len(prefix):]
	switch {
	case scheme == "http" || scheme == "https":
		return scheme, strings.TrimLeft(rest, `/\`), nil
	case rest == "" || rest[0] == ' ' || strings.Contains(scheme, ".") && rest[0] != '/':
		return "", "", ErrMalformed
	}
	return "", "", ErrScheme
}

// impliedScheme is for a link typed without one. Port 80 doesn't speak https.
func impliedScheme(authority string) string {
	if strings.HasSuffix(authority, ":80") {
		return "http"
	}
	return "https"
}

func cutAuthority(text string) (authority, tail string) {
	if end := strings.IndexAny(text, `/\?#`); end >= 0 {
		return text[:end], text[end:]
	}
	return text, ""
}

// plainlyHost tells a host typed without a scheme from a word, a version
// number or an e-mail address.
func plainlyHost(authority, host string) bool {
	if strings.Contains(authority, "@") {
		return false
	}
	if _, err := netip.ParseAddr(strings.Trim(host, "[]")); err == nil {
		return strings.HasPrefix(authority, host)
	}
	return dottedName.MatchString(host) || host == "localhost" && strings.Contains(authority, ":")
}

func unusualInAuthority(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(".-_:", r)
}

// browserAuthority spells the authority as a browser's address bar would.
func browserAuthority(origin *whatwg.Url) string {
	user := origin.Username()
	if origin.Password() != "" {
		user += ":" + origin.Password()
	}
	if user == "" {
		return origin.Host()
	}
	return escapeUnsafe(user) + "@" + origin.Host()
}

// escapeUnsafe escapes what would end or break a link in a message. As in a
// browser, a backslash before the query is a slash.
func escapeUnsafe(tail string) string {
	var escaped strings.Builder
	inPath := true
	for i, r := range tail {
		inPath = inPath && r != '?' && r != '#'
		switch {
		case r == '\\' && inPath:
			escaped.WriteByte('/')
		case r == '%' && !startsWithEscape(tail[i:]), !unicode.IsPrint(r), strings.ContainsRune(" \"<>\\^`{|}", r):
			for _, b := range []byte(string(r)) {
				fmt.Fprintf(&escaped, "%%%02X", b)
			}
		default:
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}
