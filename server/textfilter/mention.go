package textfilter

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/idna"

	"ruche/server/linkkey"
)

const (
	longestHost = 253
	// Punycode is quadratic, so a longer label is not decoded.
	longestLabel   = 63
	longestTail    = 2048
	mostSpacedDots = 3
)

// mention is a host named in a text, with what follows it in a link.
type mention struct {
	host span
	end  int
	// name is the host in the form that hostForm gives.
	name string
	// nested is set for a link that was escaped to fit in another.
	nested bool
	// aliased is the link, when its host may stand for another or lead elsewhere.
	aliased linkkey.Link
}

// findMentions finds the hosts of links, with or without a scheme. What only
// looks like a host is left out: a user name before an @, or a segment of a path.
func findMentions(text glyphs) []mention {
	var mentions []mention
	linkEnd := 0
	for i := 0; i < len(text); {
		if !text[i].isAlphanumeric() {
			i++
			continue
		}
		host, dotted := text.hostAt(i)
		i = host.end
		afterSlashes := text.has(host.start-2, "//")
		if host.start < linkEnd && !afterSlashes && !text.has(host.start-1, ",") {
			continue
		}
		if afterSlashes {
			if start, found := text.afterUserInfo(host.start); found {
				host, dotted = text.hostAt(start)
				i = host.end
			}
		}
		if dotted {
			m := text.mentionOf(host)
			linkEnd = max(linkEnd, m.end)
			mentions = append(mentions, m)
			if start := text.underscoredStart(host.start); start < host.start {
				mentions = append(mentions, text.mentionOf(span{start, host.end}))
			}
		}
		// "a point b" may be a host or a sentence, so each reading is a mention.
		for range mostSpacedDots {
			n := text.spacedDotLength(host.end)
			if n == 0 {
				break
			}
			next, _ := text.hostAt(host.end + n)
			host.end = next.end
			mentions = append(mentions, text.mentionOf(host))
		}
	}
	return mentions
}

func (t glyphs) mentionOf(host span) mention {
	return mention{host: host, end: t.linkEnd(host.end), name: hostForm(t.hostName(host)), nested: t.at(host.start - 1).escaped}
}

// hostAt returns the labels that start at i, and whether there are several.
func (t glyphs) hostAt(i int) (host span, dotted bool) {
	host = span{i, i}
	for i < len(t) {
		if t[i].isAlphanumeric() {
			i++
			host.end = i
		} else if n := t.dotLength(i); n > 0 && t.at(i+n).isAlphanumeric() {
			i += n
			dotted = true
		} else if t[i].char == '-' || t[i].char == '_' && t.dotLength(i+1) > 0 {
			i++
		} else {
			break
		}
	}
	return host, dotted
}

// underscoredStart is where the host at i starts if an underscore just before it
// is part of its name, as in ad_server.example, and not a space.
func (t glyphs) underscoredStart(i int) int {
	start := i
	if !t.has(i-1, "_") {
		return start
	}
	for at := i - 2; at >= max(i-longestHost, 0); at-- {
		if t[at].isAlphanumeric() {
			start = at
		} else if !strings.ContainsRune("._-", t[at].char) {
			break
		}
	}
	return start
}

// dotLength is the length of the dot at i, plain or as in bad[.]example, or 0.
func (t glyphs) dotLength(i int) int {
	if t.at(i).char == '.' {
		return 1
	}
	return t.bracketedDotLength(i)
}

// spacedDotLength is the length of a dot that follows a space between two labels, or 0.
func (t glyphs) spacedDotLength(i int) int {
	if !t.has(i, " ") {
		return 0
	}
	n := max(t.dotLength(i+1), t.lengthOfFirst(i+1, "dot", "point"))
	switch {
	case n > 0 && t.has(i+1+n, " ") && t.at(i+2+n).isAlphanumeric():
		return n + 2
	case t.has(i+1, ".") && t.at(i+2).isAlphanumeric():
		return 2
	}
	return 0
}

func (t glyphs) bracketedDotLength(i int) int {
	if open := t.at(i).char; open != '[' && open != '(' && open != '{' {
		return 0
	}
	if n := t.lengthOfFirst(i+1, ".", "dot", "point"); n > 0 && strings.ContainsRune("])}", t.at(i+1+n).char) {
		return n + 2
	}
	return 0
}

func (t glyphs) lengthOfFirst(i int, choices ...string) int {
	for _, choice := range choices {
		if t.has(i, choice) {
			return len(choice)
		}
	}
	return 0
}

// afterUserInfo returns where the host starts, if the authority at i has an @.
func (t glyphs) afterUserInfo(i int) (start int, found bool) {
	for ; i < len(t); i++ {
		g := t[i]
		if t.has(i, "//") || !g.escaped && (g.class == space || strings.ContainsRune(`/\?#<>"()[],`, g.char)) {
			break
		}
		if g.char == '@' && !g.escaped {
			start, found = i+1, true
		}
	}
	return start, found
}

// linkEnd is where a link stops, given the end of its host.
func (t glyphs) linkEnd(hostEnd int) int {
	i := hostEnd
	if t.has(i, "./") || t.has(i, ".:") {
		i++
	}
	if t.has(i, ":") && t.at(i+1).class == digit {
		for i++; t.at(i).class == digit; {
			i++
		}
	}
	if !strings.ContainsRune(`/\?#`, t.at(i).char) {
		return i
	}
	for depth := 0; i < len(t) && i-hostEnd < longestTail; i++ {
		switch g := t[i]; {
		case g.escaped:
		case g.char == '(':
			depth++
		case g.char == ')' && depth > 0:
			depth--
		case g.class == space, g.char == ')', g.char == '<', g.char == '>', g.char == '"', g.char == ']', g.char == '»':
			return i
		}
	}
	return i
}

func (t glyphs) hostName(host span) string {
	var name strings.Builder
	name.Grow(host.end - host.start)
	for i := host.start; i < host.end; i++ {
		if n := max(t.dotLength(i), t.spacedDotLength(i)); n > 0 {
			name.WriteByte('.')
			i += n - 1
		} else {
			t[i].writeAccented(&name)
		}
	}
	return name.String()
}

func (g glyph) writeAccented(text *strings.Builder) {
	text.WriteRune(g.char)
	if g.accent != 0 {
		text.WriteRune(g.accent)
	}
}

// hostForm is equal for the spellings of a host and for its imitations in
// another script. Accents count: they make another domain.
func hostForm(host string) string {
	host = strings.ToLower(host)
	if len(host) > 2*longestHost {
		host = host[len(host)-2*longestHost:]
	}
	if strings.Contains(host, "xn--") {
		labels := strings.Split(host, ".")
		for i, label := range labels {
			if len(label) > longestLabel {
				continue
			}
			if decoded, err := idna.Punycode.ToUnicode(label); err == nil {
				labels[i] = decoded
			}
		}
		host = strings.Join(labels, ".")
	}
	if !strings.ContainsFunc(host, func(char rune) bool { return char >= utf8.RuneSelf }) {
		return host
	}
	var form strings.Builder
	for _, g := range read(host) {
		if g.latin != 0 {
			g.char = rune(g.latin)
		}
		g.writeAccented(&form)
	}
	return form.String()
}

// tail is the link after its host: port, path, query and fragment.
func (m mention) tail(text glyphs) string {
	tail := text[m.host.end:m.end]
	if m.nested {
		if end := slices.IndexFunc(tail, func(g glyph) bool { return g.char == '&' && !g.escaped }); end >= 0 {
			tail = tail[:end]
		}
	}
	var link strings.Builder
	link.Grow(len(tail))
	for _, g := range tail {
		if g.escaped && g.char < unicode.MaxASCII && !g.isAlphanumeric() && !m.nested {
			fmt.Fprintf(&link, "%%%02X", g.char)
		} else {
			g.writeAccented(&link)
		}
	}
	return link.String()
}
