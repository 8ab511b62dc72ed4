package imports

import (
	"regexp"
	"strings"

	"ruche/ent/blacklistentry"
	"ruche/server/textfilter"
)

// entry is one for the blacklist, with the kind that its look gives it.
type entry struct {
	value     string
	kind      blacklistentry.Kind
	exception bool
	// wildcard is set when it had one, which is lost.
	wildcard bool
}

var (
	address = regexp.MustCompile(`^(?i:https?://[^\s/*]+(?:/[^\s*]*)?|(?:\*\.)?(?:(?:[\pL\d_-]+\.)+(?:\pL{2,}|xn--[a-z\d-]+)|\d+(?:\.\d+){3})(?::\d+)?(?:[/?][^\s*]*)?)$`)
	hasPage = regexp.MustCompile(`[/?].`)
	dotted  = regexp.MustCompile(`^[^\s\\]*\.\pL{2}\S*$`)
	// wholeSite is a domain as firewalls, browser extensions and Pi-hole write it, with its subdomains and pages.
	wholeSite = regexp.MustCompile(`^(?:(?:\*|https?)://(?:\*\.)?([^\s/*]+)/\*|(?:\*|https?)://\*\.([^\s/*]+)/?|(?://|\*?\.?)([^\s/*^]+?)\.?(?:/?\*|\^)?|\((?:\^\|\\\.|\\\.\|\^)\)((?:[\w-]|\\\.)+)\$)$`)
	// defanged is how reports of phishing keep a link from being followed.
	defanged = regexp.MustCompile(`(?i) ?[\[({](?:\.|dot)[\])}] ?|\[(?::|://|/)\]|^h(?:xx|\*\*)p`)
	wrapped  = regexp.MustCompile("^(?:`+([^`]+)`+|\\|\\|([^|]+)\\|\\||<(http[^>]+)>|\\[[^\\]]*\\]\\((http[^)]+)\\)|\"([^\"]+)\"|'([^']+)'|«\\s*([^»]+?)\\s*»|“([^”]+)”)$")
)

// unwrapped takes off the quotes or the Markdown around a value.
func unwrapped(value string) string { return wrapped.ReplaceAllString(value, "$1$2$3$4$5$6$7$8") }

func refanged(value string) string {
	return defanged.ReplaceAllStringFunc(value, func(found string) string {
		switch inside := strings.ToLower(strings.Trim(found, " [](){}")); inside {
		case "dot":
			return "."
		case "hxxp", "h**p":
			return "http"
		default:
			return inside
		}
	})
}

// addressIn returns the domain or the link that a value means, or nothing.
func addressIn(value string) string {
	if value = refanged(value); address.MatchString(value) {
		return value
	}
	if site := strings.ReplaceAll(wholeSite.ReplaceAllString(value, "$1$2$3$4"), `\.`, "."); address.MatchString(site) {
		return site
	}
	return ""
}

func isAddress(value string) bool { return addressIn(value) != "" }

// entriesOf gives each value the kind of its look. The blacklist itself refuses one that could never match.
func entriesOf(values []string, exception bool) (entries []entry) {
	for _, value := range values {
		e := entry{value: addressIn(value), kind: blacklistentry.KindDomain, exception: exception}
		if e.value == "" && strings.Contains(value, "*") && dotted.MatchString(value) {
			e.value = value // as a word, it would be accepted
		}
		if e.value == "" {
			e = textEntry(value)
		} else if hasPage.MatchString(e.value) {
			e.kind = blacklistentry.KindLink
		}
		entries = append(entries, e)
	}
	return entries
}

func textEntry(value string) entry {
	e := entry{value: value, kind: blacklistentry.KindPhrase}
	if bare := strings.Trim(value, "*"); bare != "" && !strings.Contains(value, ".") { // beside a dot, it is a pattern's
		e.value, e.wildcard = bare, bare != value
	}
	if _, err := textfilter.Canonical(textfilter.Kind(blacklistentry.KindWord), e.value); err == nil {
		e.kind = blacklistentry.KindWord
	}
	return e
}
