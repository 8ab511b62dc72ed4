package linkkey

import (
	"regexp"
	"strings"
)

var stackExchange = regexp.MustCompile(`(^|\.)((stackoverflow|stackexchange|superuser|serverfault|askubuntu|stackapps)\.com|mathoverflow\.net)$`)

// A thread is named by its id: the forum before it and the title after it are
// decoration. A comment's link is longer, and stays apart.
func (p *page) simplifyReddit() {
	p.drop("share_id rdt ref ref_source")
	if listed("r u user", p.segment(0)) {
		p.lowerSegments(2)
		if p.segment(2) == "comments" && len(p.segments) > 3 {
			p.segments = p.segments[2:]
		}
	}
	switch {
	case p.segment(0) != "comments":
	case len(p.segments) == 2, len(p.segments) == 3:
		p.segments = p.segments[:2]
		p.drop("context")
	case len(p.segments) == 4:
		p.segments[2] = "comment"
		p.drop("context")
	}
}

// After a question's number comes its title, or the number of who shared it.
// An answer has a number of its own, and stays apart from its question.
func (p *page) simplifyStackExchange() {
	if !listed("q questions a", p.segment(0)) || !digits.MatchString(p.segment(1)) || len(p.segments) > 4 {
		return
	}
	answer := strings.TrimPrefix(p.fragment, "answer-")
	switch {
	case p.segment(0) == "questions" && digits.MatchString(p.segment(3)):
		p.segments = []string{"a", p.segment(3)}
	case len(p.segments) == 4:
		return
	case p.segment(0) == "a":
		p.segments = p.segments[:2]
	case digits.MatchString(answer):
		p.segments = []string{"a", answer}
	default:
		p.segments = []string{"questions", p.segment(1)}
	}
	if p.segment(0) == "a" && p.segment(1) == answer {
		p.fragment = ""
	}
	p.drop("r rq lq noredirect answertab")
}
