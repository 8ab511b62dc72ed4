package linkkey

import (
	"regexp"
	"slices"
	"strings"
)

var (
	lineAnchor = regexp.MustCompile(`^L\d+(C\d+)?(-L?\d+(C\d+)?)?$`)
	gistID     = regexp.MustCompile(`^([0-9a-f]{20}|[0-9a-f]{32})$`)
)

// An owner's and a repository's name ignore case. Branches and files don't.
func (p *page) simplifyRepository() {
	p.lowerSegments(2)
	if len(p.segments) == 2 {
		p.trimGit()
	}
}

func (p *page) trimGit() {
	last := &p.segments[len(p.segments)-1]
	if name := strings.TrimSuffix(*last, ".git"); strings.Trim(name, ".") != "" && !strings.HasSuffix(name, ".git") {
		*last = name
	}
}

func (p *page) simplifyGitHub() {
	p.simplifyFile(2)
	switch {
	case len(p.segments) == 4 && p.segment(2) == "blob" && p.segment(3) == "HEAD":
		p.segments = p.segments[:2]
	case len(p.segments) == 4 && p.segment(2) == "pull" && digits.MatchString(p.segment(3)):
		p.segments[2] = "issues" // they share their numbers, and each address leads to the other
	}
	p.simplifyRepository()
	if len(p.segments) == 2 {
		p.dropValue("tab", "readme-ov-file")
	}
}

// A project may be in nested groups, so a dash ends its name.
func (p *page) simplifyGitLab() {
	dash := slices.Index(p.segments, "-")
	p.lowerSegments(max(dash, 2))
	if dash > 0 {
		p.simplifyFile(dash + 1)
	} else if len(p.segments) > 1 && !slices.ContainsFunc(p.segments, func(segment string) bool { return listed("blob raw tree", segment) }) {
		p.trimGit()
	}
}

// simplifyFile makes one page of a file or a folder, shown or raw, at any line.
// view is the index of the segment that says how it is shown.
func (p *page) simplifyFile(view int) {
	if len(p.segments) < view+2 || !listed("blob raw tree", p.segments[view]) {
		return
	}
	p.segments[view] = "blob"
	for p.segment(view+1) == "refs" && listed("heads tags", p.segment(view+2)) && len(p.segments) > view+3 {
		p.segments = slices.Delete(p.segments, view+1, view+3)
	}
	p.drop("raw plain inline")
	if lineAnchor.MatchString(p.fragment) {
		p.fragment = ""
	}
}

// A gist is named by its id, whatever account comes before it.
func (p *page) simplifyGist() {
	if id := strings.TrimSuffix(p.segment(max(len(p.segments)-1, 0)), ".git"); len(p.segments) <= 2 && gistID.MatchString(id) {
		p.segments = []string{id}
	}
}
