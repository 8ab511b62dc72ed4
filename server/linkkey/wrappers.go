package linkkey

import (
	"encoding/base64"
	"net/url"
	"regexp"
	"strings"
)

var (
	ampPath        = regexp.MustCompile(`^(?:amp|[cv])/(?:s/)?(.+)$`)
	snapshotPath   = regexp.MustCompile(`^web/(?:[\d*]+(?:[a-z]{2}_)?/)?(.+)$`)
	yahooPath      = regexp.MustCompile(`(?:^|/)RU=(.+?)/R[KS]=`)
	proofpointLink = regexp.MustCompile(`^v3/(?:__)?(.+?)(?:__)?;[\w-]*!`)
	disqusMark     = regexp.MustCompile(`:[\w-]+$`)
)

// target is a link as another link holds it, or nothing.
type target struct {
	link string
	// samePage is set when the outer link only leads there. A copy in an archive
	// or a translation is a page of its own.
	samePage bool
}

// wrapper finds the link that a page holds, or returns "".
type wrapper struct {
	find     func(*page) string
	samePage bool
}

func redirect(find func(*page) string) wrapper { return wrapper{find, true} }

func copied(find func(*page) string) wrapper { return wrapper{find, false} }

// wrappers lists the known ones by site. A link in a parameter proves nothing
// elsewhere: a validator's report on a page isn't that page.
var wrappers = map[string][]wrapper{
	"google.com":                         {redirect(inParam("url", "url q")), redirect(inPath(ampPath))},
	"consent.google.com":                 {redirect(inParam("m ml", "continue"))},
	"consent.youtube.com":                {redirect(inParam("m ml", "continue"))},
	"youtube.com":                        {redirect(inParam("redirect", "q"))},
	"*.cdn.ampproject.org":               {redirect(inPath(ampPath))},
	"bing.com":                           {redirect(inBingLink)},
	"duckduckgo.com":                     {redirect(inParam("l", "uddg"))},
	"r.search.yahoo.com":                 {redirect(inYahooLink)},
	"facebook.com":                       {redirect(inParam("l.php flx/warn", "u"))},
	"l.facebook.com":                     {redirect(inParam("l.php", "u"))},
	"lm.facebook.com":                    {redirect(inParam("l.php", "u"))},
	"l.messenger.com":                    {redirect(inParam("l.php", "u"))},
	"l.instagram.com":                    {redirect(inParam("", "u"))},
	"l.threads.net":                      {redirect(inParam("", "u"))},
	"l.threads.com":                      {redirect(inParam("", "u"))},
	"linkedin.com":                       {redirect(inParam("redir/redirect redir/suspicious-page safety/go", "url"))},
	"out.reddit.com":                     {redirect(func(p *page) string { return p.firstValue("url") })},
	"t.umblr.com":                        {redirect(inParam("redirect", "z"))},
	"vk.com":                             {redirect(inParam("away.php", "to"))},
	"medium.com":                         {redirect(inParam("r m/global-identity m/global-identity-2", "url redirectUrl"))},
	"getpocket.com":                      {redirect(inParam("redirect", "url"))},
	"disq.us":                            {redirect(inDisqusLink)},
	"href.li":                            {redirect(func(p *page) string { return p.query })},
	"slack-redir.net":                    {redirect(inParam("link", "url"))},
	"steamcommunity.com":                 {redirect(inParam("linkfilter", "url u"))},
	"*.safelinks.protection.outlook.com": {redirect(func(p *page) string { return p.firstValue("url") })},
	"statics.teams.cdn.office.net":       {redirect(inParam("evergreen-assets/safelinks/1/atp-safelinks.html", "url"))},
	"urldefense.com":                     {redirect(inProofpointLink)},
	"urldefense.proofpoint.com":          {redirect(inOldProofpointLink)},
	"web.archive.org":                    {copied(inPath(snapshotPath))},
	"translate.google.com":               {copied(inParam("translate website", "u"))},
	"*.translate.goog":                   {copied(inTranslatedHost)},
}

// target must be read before the page is simplified.
func (p *page) target() target {
	for _, w := range wrappers[family(p.site)] {
		if link := w.find(p); link != "" {
			if p.fragment != "" && !strings.Contains(link, "#") { // a browser carries it through a redirect
				link += "#" + p.fragment
			}
			return target{link, w.samePage}
		}
	}
	return target{}
}

// inParam is for a link in a parameter, at one of some paths or, with none, at the root.
func inParam(paths, names string) func(*page) string {
	return func(p *page) string {
		if path := p.path(); path != paths && !listed(paths, path) {
			return ""
		}
		return p.firstValue(names)
	}
}

// firstValue decodes the first of the listed parameters that has a value.
func (p *page) firstValue(names string) string {
	for name := range strings.FieldsSeq(names) {
		if value := p.value(name); value != "" {
			return unescape(value)
		}
	}
	return ""
}

// inPath is for a link that ends the path, and so has the page's query.
func inPath(pattern *regexp.Regexp) func(*page) string {
	return func(p *page) string {
		found := pattern.FindStringSubmatch(p.path())
		if found == nil {
			return ""
		}
		return p.withQuery(found[1])
	}
}

func (p *page) withQuery(link string) string {
	if p.query == "" {
		return link
	}
	return link + "?" + p.query
}

// Bing writes "a1" and the link in base 64.
func inBingLink(p *page) string {
	encoded, marked := strings.CutPrefix(inParam("ck/a", "u")(p), "a1")
	link, err := base64.RawURLEncoding.DecodeString(strings.TrimRight(encoded, "="))
	if !marked || err != nil {
		return ""
	}
	return string(link)
}

func inYahooLink(p *page) string {
	if found := yahooPath.FindStringSubmatch(p.path()); found != nil {
		return unescape(found[1])
	}
	return ""
}

// Disqus signs a link after a colon.
func inDisqusLink(p *page) string {
	return disqusMark.ReplaceAllString(inParam("url", "url")(p), "")
}

// Proofpoint puts a star for each character that it keeps further on. Such a link isn't read.
func inProofpointLink(p *page) string {
	if found := proofpointLink.FindStringSubmatch(p.withQuery(p.path())); found != nil && !strings.Contains(found[1], "*") {
		return found[1]
	}
	return ""
}

func inOldProofpointLink(p *page) string {
	return unescape(strings.NewReplacer("-", "%", "_", "/").Replace(inParam("v2/url", "u")(p)))
}

// Google Translate writes a host's dots as hyphens, and doubles its hyphens.
func inTranslatedHost(p *page) string {
	host := strings.NewReplacer("--", "-", "-", ".").Replace(strings.TrimSuffix(p.site, ".translate.goog"))
	original := page{site: host, segments: p.segments, params: splitQuery(p.query)}
	original.drop("_x_tr_sl _x_tr_tl _x_tr_hl _x_tr_pto _x_tr_sch _x_tr_hist")
	return original.key()
}

// unescape returns "" for a text with a broken escape.
func unescape(text string) string {
	plain, _ := url.PathUnescape(text)
	return plain
}
