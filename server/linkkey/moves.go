package linkkey

import (
	"regexp"
	"slices"
	"strings"
)

var (
	rfcPath    = regexp.MustCompile(`^(?:html|rfc|doc|doc/html)/(rfc\d+)(?:\.html|\.txt|\.pdf)?$`)
	pepPath    = regexp.MustCompile(`^dev/peps/(pep-\d+)$`)
	arXivDOI   = regexp.MustCompile(`^10\.48550/arxiv\.(.+)$`)
	mediumList = regexp.MustCompile(`^(?:tag|topics?|search)/`)
)

// moves give a page that has addresses on several sites the one that its key uses.
var moves = map[string]func(*page){
	"discord.com":               moveUnder("invite", "discord.gg"),
	"golang.org":                moveGolang,
	"go.dev":                    moveUnder("pkg", "pkg.go.dev"),
	"raw.githubusercontent.com": moveRawFile,
	"raw.github.com":            moveRawFile,
	"media.discordapp.net":      moveAttachment,
	"player.vimeo.com":          moveUnder("video", "vimeo.com"),
	"redd.it":                   moveShortLink("reddit.com", "comments"),
	"dai.ly":                    moveShortLink("dailymotion.com", "video"),
	"npm.im":                    moveShortLink("npmjs.com", "package"),
	"doi.org":                   moveDOI,
	"python.org":                moveMatch(pepPath, "peps.python.org"),
	"rfc-editor.org":            moveMatch(rfcPath, "rfc-editor.org", "rfc"),
	"ietf.org":                  moveMatch(rfcPath, "rfc-editor.org", "rfc"),
	"tools.ietf.org":            moveMatch(rfcPath, "rfc-editor.org", "rfc"),
	"datatracker.ietf.org":      moveMatch(rfcPath, "rfc-editor.org", "rfc"),
	"medium.com":                moveStory(2),
	"*.medium.com":              moveStory(1),
}

// moveUnder is for a folder whose pages are at the root of another site.
func moveUnder(folder, site string) func(*page) {
	return func(p *page) {
		if len(p.segments) > 1 && p.segments[0] == folder {
			p.moveTo(site, p.segments[1:]...)
		}
	}
}

// moveShortLink is for a site whose links are the ids in a folder of another.
func moveShortLink(site, folder string) func(*page) {
	return func(p *page) {
		if len(p.segments) == 1 {
			p.moveTo(site, folder, p.segments[0])
		}
	}
}

// moveMatch is for the paths in which a pattern finds a document's name.
func moveMatch(path *regexp.Regexp, site string, folders ...string) func(*page) {
	return func(p *page) {
		if found := path.FindStringSubmatch(p.path()); found != nil {
			p.moveTo(site, slices.Concat(folders, found[1:])...)
		}
	}
}

// moveStory names a story of Medium by the id that ends its title, which is the last of so many segments.
func moveStory(segments int) func(*page) {
	const idLength = 12
	return func(p *page) {
		if title := p.segment(segments - 1); len(p.segments) == segments && mediumStory.MatchString(title) && !mediumList.MatchString(p.path()) {
			p.moveTo("medium.com", "p", title[len(title)-idLength:])
		}
	}
}

// golang.org/x/… are the names of modules, and not pages of go.dev.
func moveGolang(p *page) {
	if p.segment(0) != "x" {
		p.site = "go.dev"
		moveUnder("pkg", "pkg.go.dev")(p)
	}
}

func moveRawFile(p *page) {
	if len(p.segments) > 3 {
		p.moveTo("github.com", slices.Insert(p.segments, 2, "blob")...)
	}
}

func moveAttachment(p *page) {
	if p.segment(0) == "attachments" {
		p.site = "cdn.discordapp.com"
		p.drop("format quality width height")
		p.params = slices.DeleteFunc(p.params, func(param param) bool { return param.name == "" })
	}
}

// A DOI ignores case, and its slashes may be escaped.
func moveDOI(p *page) {
	if !strings.HasPrefix(p.segment(0), "10.") {
		return
	}
	p.segments = splitPath("/" + strings.ReplaceAll(strings.ToLower(p.path()), "%2f", "/"))
	if paper := arXivDOI.FindStringSubmatch(p.path()); paper != nil {
		p.moveTo("arxiv.org", splitPath("/abs/"+paper[1])...)
	}
}
