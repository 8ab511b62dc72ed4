package textfilter

import (
	"strings"
	"unicode"

	"ruche/server/linkkey"
)

// successors are the present names of sites that a list may know by a former one.
// A site's short links aren't here: a list of shorteners doesn't forbid YouTube.
var successors = map[string]string{"twitter.com": "x.com", "threads.net": "threads.com", "telegram.me": "t.me"}

// addressRules holds the domain and link entries, as indexes in Filter.entries.
type addressRules struct {
	domains map[string]rulings // by hostForm
	pages   map[string]rulings // by link key
	// sites are those of the pages, so that other links need no parsing.
	sites map[string]bool
}

// rulings are the entries about one domain or page.
type rulings struct {
	blocking []int
	allowed  bool
}

func (r rulings) with(index int, entry Entry) rulings {
	if entry.Exception {
		r.allowed = true
	} else {
		r.blocking = append(r.blocking, index)
	}
	return r
}

func newAddressRules() addressRules {
	return addressRules{domains: map[string]rulings{}, pages: map[string]rulings{}, sites: map[string]bool{}}
}

func (a addressRules) addDomain(index int, entry Entry, host string) {
	name := hostForm(host)
	a.domains[name] = a.domains[name].with(index, entry)
	if successor, renamed := successors[strings.TrimPrefix(name, "www.")]; renamed && !entry.Exception {
		a.domains[successor] = a.domains[successor].with(index, entry)
	}
}

// addPage reads the link as it would be read in a text, so that both get the same key.
func (a addressRules) addPage(index int, entry Entry, link string) {
	text := read(link)
	mentions := findMentions(text)
	if len(mentions) == 0 {
		return
	}
	m := mentions[0]
	m.end = len(text)
	if page, ok := parseLink(m.name, m.tail(text)); ok {
		a.pages[page.Key] = a.pages[page.Key].with(index, entry)
		a.sites[linkkey.Site(m.name)] = true
	}
}

func parseLink(host, tail string) (linkkey.Link, bool) {
	tail = strings.TrimRightFunc(strings.TrimPrefix(tail, "."), followsLink)
	scheme := "https://"
	if strings.HasPrefix(tail+"/", ":80/") {
		scheme = "http://"
	}
	link, err := linkkey.Parse(scheme + host + tail)
	return link, err == nil
}

// followsLink reports whether a final character belongs to the sentence and not
// to the link: punctuation, a closing quotation mark or an emoji.
func followsLink(char rune) bool {
	return strings.ContainsRune(".,;:!?'_|", char) || unicode.In(char, unicode.Pf, unicode.So)
}

// find returns the entries hit, and the parts of the text that exceptions allow.
// From the page up to the widest domain, entries count until an exception is met.
func (a addressRules) find(r reading) (hits []hit, allowed []span) {
	if len(a.domains)+len(a.pages) == 0 {
		return nil, nil
	}
	for _, m := range r.mentions {
		whole := span{m.host.start, m.end}
		blocking, pageAllowed := a.rulePage(r.text, m)
		if pageAllowed && m.aliased.Target == "" { // an allowed page doesn't excuse what wraps it
			allowed = append(allowed, whole)
			continue
		}
		blockingDomains, hostAllowed := a.ruleHost(m.name)
		if blockingDomains == nil && !hostAllowed && m.aliased.Target == "" {
			blockingDomains, _ = a.ruleHost(siteOf(m.aliased.Key))
		}
		if hostAllowed {
			allowed = append(allowed, m.host)
		}
		for _, entry := range append(blockingDomains, blocking...) {
			hits = append(hits, hit{entry: entry, span: whole})
		}
	}
	return hits, allowed
}

// siteOf returns the host that starts a key.
func siteOf(key string) string {
	if end := strings.IndexAny(key, ":/?#"); end >= 0 {
		return key[:end]
	}
	return key
}

func (a addressRules) ruleHost(name string) (blocking []int, allowed bool) {
	// An entry pasted with its www is also about the bare host, so the walk starts there.
	for domain := "www." + name; domain != ""; _, domain, _ = strings.Cut(domain, ".") {
		ruling := a.domains[domain]
		if ruling.allowed {
			return blocking, true
		}
		blocking = append(blocking, ruling.blocking...)
	}
	return blocking, false
}

// rulePage also blocks a listed page with a fragment or a query added, since
// that costs nothing to do. A home page's query, or a route, names another page.
func (a addressRules) rulePage(text glyphs, m mention) (blocking []int, allowed bool) {
	key := m.aliased.Key
	if key == "" && len(a.sites) > 0 && a.sites[linkkey.Site(m.name)] {
		link, _ := parseLink(m.name, m.tail(text))
		key = link.Key
	}
	if key == "" {
		return nil, false
	}
	if ruling, found := a.pages[key]; found {
		return ruling.blocking, ruling.allowed
	}
	key, fragment, _ := strings.Cut(key, "#")
	if strings.ContainsAny(fragment, "/!") {
		return nil, false
	}
	if ruling, found := a.pages[key]; found {
		return ruling.blocking, ruling.allowed
	}
	path, query, _ := strings.Cut(key, "?")
	var shorter []string
	if strings.Contains(path, "/") {
		shorter = append(shorter, path)
	}
	for param := range strings.SplitSeq(query, "&") {
		shorter = append(shorter, path+"?"+param)
	}
	for _, key := range shorter {
		if ruling := a.pages[key]; !ruling.allowed {
			blocking = append(blocking, ruling.blocking...)
		}
	}
	return blocking, false
}
