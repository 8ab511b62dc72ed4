package linkkey

import (
	"regexp"
	"strings"

	"golang.org/x/net/publicsuffix"
)

var (
	digits          = regexp.MustCompile(`^\d+$`)
	mediumStory     = regexp.MustCompile(`[a-z0-9]-[0-9a-f]{12}$`) // on a publication's own domain
	lineAnchor      = regexp.MustCompile(`^L\d+(C\d+)?(-L?\d+(C\d+)?)?$`)
	amazonSite      = regexp.MustCompile(`^amazon\.(fr|com|ca|de|es|it|nl|co\.uk|com\.be)$`)
	amazonProduct   = regexp.MustCompile(`(?:^|/)(?:dp|gp/product)/([A-Z0-9]{10})(?:/|$)`)
	stackExchange   = regexp.MustCompile(`(^|\.)(stackoverflow|stackexchange|superuser|serverfault|askubuntu)\.com$`)
	mobileWikipedia = regexp.MustCompile(`^([a-z-]+)\.m\.(wikipedia|wikibooks|wiktionary|wikiversity)\.org$`)
)

// Site returns the name that stands for a Link's Host at the start of its Key:
// without www, and the same for the hosts of one known site.
func Site(host string) string {
	if rest, found := strings.CutPrefix(host, "www."); found {
		// www.gouv.fr is a site of its own, and gouv.fr is none.
		if suffix, _ := publicsuffix.PublicSuffix(rest); suffix != rest {
			host = rest
		}
	}
	switch host {
	case "youtu.be", "m.youtube.com", "music.youtube.com", "youtube-nocookie.com":
		return "youtube.com"
	case "twitter.com", "mobile.twitter.com", "m.twitter.com", "mobile.x.com":
		return "x.com"
	case "old.reddit.com", "new.reddit.com", "m.reddit.com", "np.reddit.com":
		return "reddit.com"
	case "m.facebook.com", "web.facebook.com", "fr-fr.facebook.com":
		return "facebook.com"
	case "fr.linkedin.com":
		return "linkedin.com"
	case "m.twitch.tv":
		return "twitch.tv"
	}
	if strings.Contains(host, ".m.wik") {
		return mobileWikipedia.ReplaceAllString(host, "$1.$2.org")
	}
	return host
}

func (p *page) applySiteRules(host string) {
	switch {
	case p.site == "youtube.com":
		p.simplifyYouTube(host)
	case p.site == "github.com":
		p.simplifyGitHub()
	case p.site == "x.com":
		p.simplifyX()
	case p.site == "reddit.com":
		p.simplifyReddit()
	case p.site == "docs.google.com", p.site == "drive.google.com":
		p.simplifyGoogleDrive()
	case p.site == "colab.research.google.com":
		p.drop("usp authuser")
		p.dropAnchor("scrollTo")
	case amazonSite.MatchString(p.site):
		p.simplifyAmazon()
	case stackExchange.MatchString(p.site):
		p.simplifyStackExchange()
	case p.within("wikipedia.org"):
		p.simplifyWikipedia()
	}
	p.drop(p.shareParams())
}

// shareParams lists what the site's own share button adds to a link.
func (p *page) shareParams() string {
	switch {
	case p.within("medium.com"):
		return "source sk gi"
	case len(p.segments) == 1 && mediumStory.MatchString(p.segments[0]):
		return "sk gi"
	case p.within("substack.com"):
		return "r s triedRedirect showWelcomeOnShare isFreemail"
	case p.within("linkedin.com"):
		return "trk trkInfo trackingId lipi rcm refId originalSubdomain midToken midSig"
	case p.within("spotify.com"):
		return "si nd dlsi"
	case p.within("aliexpress.com"):
		return "spm"
	case p.within("notion.so"), p.within("notion.site"):
		return "pvs source"
	}
	switch p.site {
	case "instagram.com", "threads.net", "threads.com":
		return "ig_rid xmt"
	case "tiktok.com":
		return "is_from_webapp sender_device sender_web_id web_id is_copy_url _r _t"
	case "facebook.com":
		return "ref sfnsn rdid share_url __tn__ __cft__[0] _rdr _rdc"
	case "soundcloud.com":
		return "si ref"
	case "vimeo.com":
		return "share fl fe"
	case "dailymotion.com":
		if p.segment(0) == "video" {
			return "playlist start"
		}
	case "twitch.tv":
		return "tt_content tt_medium sr"
	case "udemy.com":
		return "couponCode referralCode"
	case "nytimes.com":
		return "smid"
	case "learn.microsoft.com":
		return "source ocid"
	case "gitlab.com":
		return "ref_type"
	case "figma.com":
		return "t"
	}
	return ""
}

func (p *page) within(domain string) bool {
	return p.site == domain || strings.HasSuffix(p.site, "."+domain)
}

// An owner's and a repository's name ignore case. Branches and files don't.
func (p *page) simplifyGitHub() {
	p.lowerSegments(2)
	if len(p.segments) == 2 {
		p.segments[1] = strings.TrimSuffix(p.segments[1], ".git")
		p.dropValue("tab", "readme-ov-file")
	}
	if p.segment(2) == "blob" && lineAnchor.MatchString(p.fragment) {
		p.fragment = ""
	}
}

// A post is named by its number, whatever account comes before it.
func (p *page) simplifyX() {
	p.drop("s t ref_url")
	p.lowerSegments(1)
	if p.segment(1) == "status" && digits.MatchString(p.segment(2)) {
		p.segments[0] = "i"
	}
}

// The title after a thread's id is decoration. A comment's link is longer.
func (p *page) simplifyReddit() {
	p.drop("share_id rdt ref ref_source")
	if p.segment(0) != "r" {
		return
	}
	p.lowerSegments(2)
	if p.segment(2) == "comments" && len(p.segments) == 5 {
		p.segments = p.segments[:4]
	}
	if len(p.segments) == 4 {
		p.drop("context")
	}
}

func (p *page) simplifyGoogleDrive() {
	p.drop("usp ouid authuser rtpof sd pli")
	p.dropAnchor("heading")
	if p.segment(1) == "d" && len(p.segments) == 4 && p.segment(0) != "forms" && listed("edit view preview", p.segment(3)) {
		p.segments = p.segments[:3]
	}
}

func (p *page) simplifyAmazon() {
	if product := amazonProduct.FindStringSubmatch(strings.Join(p.segments, "/")); product != nil {
		p.segments, p.params = []string{"dp", product[1]}, nil
	}
	p.drop("ref ref_ tag linkCode qid crid sprefix")
}

// After a question's number comes its title, or the number of who shared it.
// A link to one answer is longer, and stays apart.
func (p *page) simplifyStackExchange() {
	if listed("q questions a", p.segment(0)) && digits.MatchString(p.segment(1)) && len(p.segments) <= 3 {
		if p.segments[0] == "q" {
			p.segments[0] = "questions"
		}
		p.segments = p.segments[:2]
		p.drop("r rq lq noredirect")
	}
}

// A fragment in an article is one of its headings, unless it opens the image viewer.
func (p *page) simplifyWikipedia() {
	p.drop("wprov")
	if p.segment(0) != "wiki" {
		return
	}
	for i, segment := range p.segments {
		p.segments[i] = strings.ReplaceAll(segment, "%20", "_")
	}
	if !isRoute(p.fragment) {
		p.fragment = ""
	}
}
