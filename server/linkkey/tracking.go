package linkkey

import (
	"regexp"
	"slices"
	"strings"
)

// trackers mean the same on every site. Names that some sites use for content
// (s, t, si, source, id, campaign) are dropped only by a site's own rule.
const trackers = `
	fbclid fb_action_ids fb_action_types fb_ref fb_source mibextid igshid igsh
	gclid gclsrc dclid gbraid wbraid gad_source gad_campaignid srsltid _ga _gl
	msclkid twclid ttclid yclid ysclid li_fat_id rdt_cid sccid epik irclickid cjevent rb_clickid wickedid
	mc_cid mc_eid mc_tc mkt_tok _hsenc _hsmi __hssc __hstc __hsfp hsctatracking _kx _bhlid ck_subscriber_id
	ml_subscriber ml_subscriber_hash vero_id vero_conv oly_anon_id oly_enc_id elqtrackid elqtrack
	s_kwcid s_cid sc_cid vgo_ee sc_channel sc_campaign trkcampaign ef_id wt.mc_id wt_mc _openstat _branch_match_id _branch_referrer ref_src
	xtor xtref at_medium at_campaign at_campaign_type at_creation at_platform at_link_id at_link_origin at_format
	at_link_type at_ptr_name at_bbc_team hsctaattrib pk_vid __s
	pk_campaign pk_kwd pk_keyword pk_source pk_medium pk_content pk_cid piwik_campaign piwik_kwd
	guccounter guce_referrer guce_referrer_sig phpsessid jsessionid`

// referrers are the values of ref that name where a visitor came from.
const referrers = `producthunt hackernews hn reddit twitter facebook linkedin discord mastodon bluesky
	instagram youtube devto dailydev newsletter rss`

// siteEndings are the top-level domains that end a site's name far more often
// than a file's (notes.md) or a function's (array.map).
const siteEndings = `com org net info edu gov io dev fr be ch ca lu eu uk de es it nl us co me tv fm gg
	app ai tech blog news social cloud online site school xyz example`

// viewers are pages that show nothing until a parameter says what.
const viewers = "fiche voir lire afficher produit detail details view show item product package"

// mapCoordinates start with utm_ because they are in the UTM projection.
const mapCoordinates = "utm_zone utm_band utm_x utm_y utm_e utm_n utm_easting utm_northing"

var (
	trackerFamily = regexp.MustCompile(`^(utm|mtm|hsa|lmd|matomo)_[a-z_]+\d?$`)
	siteName      = regexp.MustCompile(`^(?:[a-z0-9-]+\.)+([a-z]+)$`)
	// A release or a branch can end like a site: 2.0.dev, release.ch.
	versionName = regexp.MustCompile(`(^|[.-])v?\d+[.-]|^(main|master|release|feature|fix|hotfix|develop)[.-]`)
	// Medium adds a source of this form on its publications' own domains too.
	mediumSource = regexp.MustCompile(`^[a-z_][a-z0-9_-]*----[a-z0-9_-]*$|^friends_link$`)
)

func (p *page) dropTrackers() {
	p.params = slices.DeleteFunc(p.params, isCommonTracker)
	keepRef := p.refSelectsContent()
	p.params = slices.DeleteFunc(p.params, func(param param) bool {
		return param.name == "ref" && !keepRef && namesReferrer(param.value) ||
			param.name == "source" && mediumSource.MatchString(param.value)
	})
}

func isCommonTracker(param param) bool {
	// A link copied from HTML has &amp; between its parameters.
	name := strings.TrimPrefix(strings.ToLower(param.name), "amp;")
	if strings.Contains(param.value, ";") {
		// It may separate parameters, and the next one may name the page.
		return false
	}
	return trackerFamily.MatchString(name) && !listed(mapCoordinates, name) || listed(trackers, name)
}

// namesReferrer tells a site's name from a branch, a version or a product reference.
func namesReferrer(value string) bool {
	if name := siteName.FindStringSubmatch(value); name != nil {
		return listed(siteEndings, name[1]) && !versionName.MatchString(value)
	}
	return listed(referrers, value)
}

// refSelectsContent reports whether ref counts whatever it looks like: in a forge
// or an API, where it is a branch, and where nothing else tells a viewer what to show.
func (p *page) refSelectsContent() bool {
	if len(p.params) == 1 && len(p.segments) > 0 {
		name, _, _ := strings.Cut(p.segments[len(p.segments)-1], ".")
		if listed(viewers, name) {
			return true
		}
	}
	label, _, _ := strings.Cut(p.site, ".")
	if listed("api git gitlab gitea forge codeberg bitbucket raw", label) {
		return true
	}
	return slices.ContainsFunc(p.segments, func(segment string) bool {
		return listed("api repos repository contents raw blob tree archive compare commits -", segment)
	})
}
