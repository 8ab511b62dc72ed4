package words

import (
	"net/url"
	"regexp"
	"slices"
	"strings"
)

var (
	// pageEnding is what a server adds to the name of a page: a ".php" isn't about PHP.
	pageEnding = regexp.MustCompile(`(?i)(?:/index)?\.(?:s?html?|php\d?|aspx?|jsp|cgi|md)$`)
	// identifier is a number other than a year, or a long run with a digit.
	identifier = regexp.MustCompile(`^(?:\d{1,3}|[03-9]\d{3}|\d{5,}|.*\d.{10,}|.{10,}\d.*\d.*)$`)
)

// OfLink returns the folded words of a link's site and of its path. The site's last label counts only joined to the one
// before it, so that "example.net" finds it and ".NET" doesn't.
func OfLink(link *url.URL) (site, path []string) {
	labels := strings.Split(strings.TrimPrefix(strings.ToLower(link.Hostname()), "www."), ".")
	last := len(labels) - 1
	if site = Folded(strings.Join(labels[:max(last, 1)], " ")); last > 0 && len(site) > 0 {
		site = append(site, fold(site[len(site)-1]+strings.Join(Folded(labels[last]), "")))
	}
	return site, slices.DeleteFunc(Folded(pageEnding.ReplaceAllString(link.Path, "")), identifier.MatchString)
}
