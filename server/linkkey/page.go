package linkkey

import (
	"slices"
	"strings"
)

// page is a link taken apart, with each part in its one spelling.
type page struct {
	site     string
	port     string
	segments []string
	query    string // as typed
	params   []param
	fragment string
}

type param struct {
	name, value string
	hasValue    bool
}

// newPage takes a link apart. tail is what follows the host and port.
func newPage(host, port, tail string) *page {
	tail, fragment, _ := strings.Cut(tail, "#")
	path, query, _ := strings.Cut(tail, "?")
	return &page{
		site:     Site(host),
		port:     port,
		segments: splitPath(path),
		query:    query,
		params:   splitQuery(query),
		fragment: meaningfulFragment(fragment),
	}
}

// simplify keeps only what names the page.
func (p *page) simplify(host string) {
	p.dropTrackers()
	if move := moves[family(p.site)]; move != nil {
		move(p)
	}
	p.applySiteRules(host)
}

// splitPath resolves dot segments, and drops the final slash and a Java session id.
func splitPath(path string) []string {
	path = respell(path, pathDelimiters)
	if at := strings.Index(strings.ToLower(path), ";jsessionid="); at >= 0 && !strings.ContainsAny(path[at+1:], "/;") {
		path = path[:at]
	}
	var segments []string
	for _, segment := range strings.Split(path, "/")[1:] {
		switch segment {
		case ".":
		case "..":
			segments = segments[:max(len(segments)-1, 0)]
		default:
			segments = append(segments, segment)
		}
	}
	for len(segments) > 0 && segments[len(segments)-1] == "" {
		segments = segments[:len(segments)-1]
	}
	return segments
}

// splitQuery sorts by name only: the order of a repeated parameter's values can matter.
func splitQuery(query string) []param {
	var params []param
	for pair := range strings.SplitSeq(strings.ReplaceAll(query, "+", "%20"), "&") {
		if pair != "" {
			name, value, hasValue := strings.Cut(pair, "=")
			params = append(params, param{respell(name, nameDelimiters), respell(value, valueDelimiters), hasValue})
		}
	}
	slices.SortStableFunc(params, func(a, b param) int { return strings.Compare(a.name, b.name) })
	return params
}

// key reads as a link without its scheme.
func (p *page) key() string {
	var key strings.Builder
	key.WriteString(p.site)
	if p.port != "" {
		key.WriteString(":" + p.port)
	}
	for _, segment := range p.segments {
		key.WriteString("/" + segment)
	}
	separator := "?"
	for _, param := range p.params {
		key.WriteString(separator + param.name)
		if param.hasValue {
			key.WriteString("=" + param.value)
		}
		separator = "&"
	}
	if p.fragment != "" {
		key.WriteString("#" + p.fragment)
	}
	return key.String()
}

// segment is empty past the end of the path.
func (p *page) segment(i int) string {
	if i < len(p.segments) {
		return p.segments[i]
	}
	return ""
}

func (p *page) path() string { return strings.Join(p.segments, "/") }

// moveTo gives the page its address on another site.
func (p *page) moveTo(site string, segments ...string) { p.site, p.segments = site, segments }

func (p *page) value(name string) string {
	for _, param := range p.params {
		if param.name == name {
			return param.value
		}
	}
	return ""
}

// drop removes the parameters whose names are in a space-separated list.
func (p *page) drop(names string) {
	p.params = slices.DeleteFunc(p.params, func(param param) bool { return listed(names, param.name) })
}

// dropValue removes a parameter only where it has one of the listed values.
func (p *page) dropValue(name, values string) {
	p.params = slices.DeleteFunc(p.params, func(param param) bool { return param.name == name && listed(values, param.value) })
}

// dropAnchor removes a fragment that is name=value and nothing more.
func (p *page) dropAnchor(name string) {
	if strings.HasPrefix(p.fragment, name+"=") && !strings.Contains(p.fragment, "&") {
		p.fragment = ""
	}
}

// lowerSegments is for the first segments of sites that ignore their case.
func (p *page) lowerSegments(count int) {
	for i := range min(count, len(p.segments)) {
		p.segments[i] = respell(strings.ToLower(p.segments[i]), pathDelimiters)
	}
}

// listed reports whether word is in a list separated by white space.
func listed(list, word string) bool {
	if !strings.Contains(list, word) {
		return false
	}
	for item := range strings.FieldsSeq(list) {
		if item == word {
			return true
		}
	}
	return false
}
