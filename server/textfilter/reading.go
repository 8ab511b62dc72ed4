package textfilter

import (
	"regexp"
	"strings"

	"ruche/server/linkkey"
)

// mostWrappers is how many links deep a link is looked for.
const mostWrappers = 4

// escapedTwice is a link that was escaped to fit in another, which was escaped in turn.
var escapedTwice = regexp.MustCompile(`(?i)https?%(?:25)+3A[^\s&]*`)

// reading is one way to take a text, with the hosts that it names.
type reading struct {
	text     glyphs
	mentions []mention
}

// readings returns a text as typed, as Discord shows it, and then the links that
// its links hold. Those of one depth are read together, which keeps the work linear.
func readings(text string) (all []reading) {
	texts := append([]string{text}, renderings(text)...)
	for depth := 0; depth <= mostWrappers && len(texts) > 0; depth++ {
		var held strings.Builder
		seen := map[string]bool{}
		for _, each := range texts {
			r, links := newReading(each)
			all = append(all, r)
			for _, link := range links {
				if !seen[link] {
					seen[link] = true
					held.WriteString("<" + link + ">.\n") // the full stop keeps a phrase from running over two
				}
			}
		}
		if texts = nil; held.Len() > 0 {
			texts = []string{held.String()}
		}
	}
	return all
}

// newReading also returns the links that the text's links hold.
func newReading(text string) (r reading, held []string) {
	r.text = read(text)
	r.mentions = findMentions(r.text)
	wrapperEnd := 0
	for i := range r.mentions {
		m := &r.mentions[i]
		if m.host.start < wrapperEnd || !linkkey.Aliased(m.name) { // what a wrapper holds is read at the next depth
			continue
		}
		m.aliased, _ = parseLink(m.name, m.tail(r.text))
		if m.aliased.Target != "" {
			held, wrapperEnd = append(held, m.aliased.Target), m.end
		}
	}
	if strings.Contains(text, "%25") {
		for _, link := range escapedTwice.FindAllString(text, -1) {
			held = append(held, strings.ReplaceAll(link, "%25", "%"))
		}
	}
	return r, held
}
