package linkkey

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/publicsuffix"
)

// trackers mean the same on every site. Names that some sites use for content
// (s, t, si, source, id, campaign) are dropped only by a site's own rule.
const trackers = `
	fbclid fb_action_ids fb_action_types fb_ref fb_source mibextid igshid igsh
	gclid gclsrc dclid gbraid wbraid gad_source gad_campaignid srsltid _ga _gl
	msclkid twclid ttclid yclid ysclid li_fat_id rdt_cid sccid epik irclickid cjevent rb_clickid wickedid
	mc_cid mc_eid mc_tc mkt_tok _hsenc _hsmi __hssc __hstc __hsfp hsctatracking _kx _bhlid ck_subscriber_id
	ml_subscriber ml_subscriber_hash vero_id vero_conv oly_anon_id oly_enc_id elqtrackid elqtrack
	s_kwcid s_cid ef_id wt.mc_id wt_mc _openstat _branch_match_id _branch_referrer ref_src
	xtor xtref at_medium at_campaign at_campaign_type at_creation at_platform at_link_id at_link_origin at_format
	pk_campaign pk_kwd pk_keyword pk_source pk_medium pk_content pk_cid piwik_campaign piwik_kwd
	guccounter guce_referrer guce_referrer_sig phpsessid jsessionid`

// referrers are the values of ref that name where a visitor came from.
const referrers = `producthunt hackernews hn reddit twitter facebook linkedin discord mastodon bluesky
	instagram youtube devto newsletter rss`

// fileExtensions are also top-level domains: ref=notes.md names a file.
const fileExtensions = "md py rs sh pl pm ps so cc ml mk tf am ac zip mov java"

var (
	trackerFamily = regexp.MustCompile(`^(utm|mtm|hsa|matomo)_[a-z_]+$`)
	siteName      = regexp.MustCompile(`^([a-z0-9-]+\.)+[a-z]{2,}$`)
)

func (p *page) isTracker(param param) bool {
	name := strings.ToLower(param.name)
	if name == "ref" {
		return namesReferrer(param.value) && !p.refSelectsContent()
	}
	// A semicolon may separate parameters, and the next one may name the page.
	return (trackerFamily.MatchString(name) || listed(trackers, name)) && !strings.Contains(param.value, ";")
}

// namesReferrer tells a site's name from a branch, a version or a product reference.
func namesReferrer(value string) bool {
	if !siteName.MatchString(value) {
		return listed(referrers, value)
	}
	top := value[strings.LastIndexByte(value, '.')+1:]
	_, known := publicsuffix.PublicSuffix(top)
	return top == "example" || known && !listed(fileExtensions, top)
}

// refSelectsContent reports whether the page is in a forge or an API, where ref
// is a branch whatever it looks like.
func (p *page) refSelectsContent() bool {
	label, _, _ := strings.Cut(p.site, ".")
	if listed("api git gitlab gitea forge codeberg bitbucket raw", label) {
		return true
	}
	return slices.ContainsFunc(p.segments, func(segment string) bool {
		return listed("api repos repository contents raw blob tree archive -", segment)
	})
}
