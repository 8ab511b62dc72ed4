package linkkey

import (
	"regexp"
	"slices"
	"strings"
)

var (
	// arXivPaper has the number of a paper, in its present form or the one before 2007, and its version if any.
	arXivPaper     = regexp.MustCompile(`^(?:abs|pdf|html|ps|format)/((?:\d{4}\.\d{4,5}|[a-z-]+/\d{7})(?:v\d+)?)(?:\.pdf)?$`)
	numberedTitle  = regexp.MustCompile(`^(\d+)-.*$`)
	pythonSpelling = regexp.MustCompile(`[-_.]+`)
)

// A paper is one page as its abstract and as its text. Each version is another.
func (p *page) simplifyArXiv() {
	if paper := arXivPaper.FindStringSubmatch(p.path()); paper != nil {
		p.segments = splitPath("/abs/" + paper[1])
		p.drop("context")
		p.dropAnchor("page")
	}
}

// simplifyReference is for documentation, courses and registries of packages.
// Versions and languages stay apart.
func (p *page) simplifyReference() {
	switch p.site {
	case "developer.mozilla.org", "learn.microsoft.com":
		p.lowerSegments(len(p.segments))
	case "docs.python.org":
		if listed("library reference tutorial howto faq using", p.segment(0)) {
			p.segments = slices.Insert(p.segments, 0, "3")
		}
		p.dropIndex()
	case "docs.rs":
		p.simplifyCrateDocs()
	case "pypi.org":
		if listed("project pypi p", p.segment(0)) && len(p.segments) > 1 {
			p.lowerSegments(2)
			p.segments[0], p.segments[1] = "project", pythonSpelling.ReplaceAllString(p.segments[1], "-")
		}
	case "npmjs.com":
		p.dropValue("activeTab", "readme")
	case "pkg.go.dev":
		p.dropValue("tab", "doc")
	case "hub.docker.com":
		if p.segment(0) == "r" && p.segment(1) == "library" && len(p.segments) > 2 {
			p.segments = slices.Replace(p.segments, 0, 2, "_")
		}
	case "openclassrooms.com":
		for i := 2; i < len(p.segments) && listed("courses paths", p.segment(1)); i++ {
			p.segments[i] = numberedTitle.ReplaceAllString(p.segments[i], "$1")
		}
	case "leetcode.com":
		if p.segment(0) == "problems" && (len(p.segments) == 2 || len(p.segments) == 3 && p.segment(2) == "description") {
			p.segments = p.segments[:2]
			p.drop("envType envId")
		}
	case "codepen.io":
		if len(p.segments) == 3 && listed("pen full details embed", p.segment(1)) {
			p.segments[1] = "pen"
			p.drop("editors")
		}
	}
}

// A crate's name alone leads to the first page of its latest version.
func (p *page) simplifyCrateDocs() {
	p.dropIndex()
	crate := strings.ReplaceAll(p.segment(0), "-", "_")
	if len(p.segments) == 3 && p.segment(2) == crate {
		p.segments = p.segments[:2]
	}
	if len(p.segments) == 2 && p.segment(1) == "latest" && crate != "crate" {
		p.segments = p.segments[:1]
	}
}

// dropIndex is for sites known to serve index.html as its folder.
func (p *page) dropIndex() {
	for last := len(p.segments) - 1; last >= 0 && (p.segments[last] == "index.html" || p.segments[last] == ""); last-- {
		p.segments = p.segments[:last]
	}
}
