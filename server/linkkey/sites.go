package linkkey

import (
	"regexp"
	"slices"
	"strings"
)

var (
	digits        = regexp.MustCompile(`^\d+$`)
	plainID       = regexp.MustCompile(`^[A-Za-z0-9_-]+$`)
	mediumStory   = regexp.MustCompile(`[a-z0-9]-[0-9a-f]{12}$`)
	amazonSite    = regexp.MustCompile(`^amazon\.(fr|com|ca|de|es|it|nl|co\.uk|com\.be)$`)
	amazonProduct = regexp.MustCompile(`(?:^|/)(?:dp|gp/product)/([A-Z0-9]{10})(?:/|$)`)
	xPost         = regexp.MustCompile(`^(?:i/web|[^/]+)/status(?:es)?/(\d+)(?:/(?:photo|video)/\d)?$`)
	driveAccount  = regexp.MustCompile(`^(document|spreadsheets|presentation|file|drive)/u/\d+/`)
)

func (p *page) applySiteRules(host string) {
	switch {
	case p.site == "youtube.com":
		p.simplifyYouTube(host)
	case p.site == "github.com":
		p.simplifyGitHub()
	case p.site == "gist.github.com":
		p.simplifyGist()
	case p.site == "gitlab.com":
		p.simplifyGitLab()
	case p.site == "codeberg.org", p.site == "bitbucket.org":
		p.simplifyRepository()
	case p.site == "arxiv.org":
		p.simplifyArXiv()
	case p.site == "discord.gg" && len(p.segments) == 2 && p.segment(0) == "invite":
		p.segments = p.segments[1:]
	case p.site == "cdn.discordapp.com" && p.segment(0) == "attachments":
		p.drop("ex is hm")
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
	default:
		p.simplifyReference()
	}
	p.drop(p.shareParams())
}

// shareParams lists what the site's own share button adds to a link.
func (p *page) shareParams() string {
	switch {
	case p.within("medium.com"):
		return "source sk gi"
	case len(p.segments) == 1 && mediumStory.MatchString(p.segments[0]): // on a publication's own domain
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
	case "instagram.com", "threads.com":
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

// A post is named by its number, whatever account comes before it.
func (p *page) simplifyX() {
	p.drop("s t ref_url")
	p.lowerSegments(1)
	if post := xPost.FindStringSubmatch(p.path()); post != nil {
		p.segments = []string{"i", "status", post[1]}
	} else if p.segment(1) == "status" && digits.MatchString(p.segment(2)) {
		p.segments[0] = "i"
	}
}

func (p *page) simplifyGoogleDrive() {
	p.drop("usp ouid authuser rtpof sd pli")
	p.dropAnchor("heading")
	if driveAccount.MatchString(p.path()) {
		p.segments = slices.Delete(p.segments, 1, 3)
	}
	if id := p.value("id"); p.site == "drive.google.com" && listed("open uc", p.path()) && plainID.MatchString(id) {
		p.segments = []string{"file", "d", id}
		p.drop("id export")
	}
	if p.segment(1) == "d" && len(p.segments) == 4 && p.segment(0) != "forms" && listed("edit view preview", p.segment(3)) {
		p.segments = p.segments[:3]
	}
}

func (p *page) simplifyAmazon() {
	if product := amazonProduct.FindStringSubmatch(p.path()); product != nil {
		p.segments, p.params = []string{"dp", product[1]}, nil
	}
	p.drop("ref ref_ tag linkCode qid crid sprefix")
}

// A fragment in an article is one of its headings, unless it opens the image viewer.
func (p *page) simplifyWikipedia() {
	p.drop("wprov")
	if title := p.value("title"); p.path() == "w/index.php" && len(p.params) == 1 && title != "" {
		p.segments, p.params = splitPath("/wiki/"+title), nil
	}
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
