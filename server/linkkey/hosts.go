package linkkey

import (
	"regexp"
	"strings"

	"golang.org/x/net/publicsuffix"
)

var (
	mobileWikipedia = regexp.MustCompile(`^([a-z-]+)\.m\.(wikipedia|wikibooks|wiktionary|wikiversity)\.org$`)
	googleSite      = regexp.MustCompile(`^((?:translate|consent)\.|)(?:images\.|maps\.)?google\.(?:com|[a-z]{2}|com?\.[a-z]{2})$`)
)

// otherHosts lists, for a site, the hosts that serve its pages at the same paths.
var otherHosts = map[string]string{
	"arxiv.org":           "export.arxiv.org",
	"discord.com":         "discordapp.com ptb.discord.com canary.discord.com ptb.discordapp.com canary.discordapp.com",
	"doi.org":             "dx.doi.org",
	"facebook.com":        "m.facebook.com web.facebook.com fr-fr.facebook.com",
	"huggingface.co":      "hf.co",
	"learn.microsoft.com": "docs.microsoft.com",
	"linkedin.com":        "fr.linkedin.com",
	"npmjs.com":           "npmjs.org",
	"pkg.go.dev":          "godoc.org",
	"pypi.org":            "pypi.python.org",
	"reddit.com":          "old.reddit.com new.reddit.com m.reddit.com np.reddit.com sh.reddit.com rxddit.com vxreddit.com",
	"t.me":                "telegram.me",
	"threads.com":         "threads.net",
	"twitch.tv":           "m.twitch.tv",
	"x.com":               "twitter.com mobile.twitter.com m.twitter.com mobile.x.com fxtwitter.com vxtwitter.com fixupx.com fixvx.com",
	"youtube.com":         "youtu.be m.youtube.com music.youtube.com youtube-nocookie.com",
}

var siteOfHost = func() map[string]string {
	sites := map[string]string{}
	for site, hosts := range otherHosts {
		for host := range strings.FieldsSeq(hosts) {
			sites[host] = site
		}
	}
	return sites
}()

// Site returns the name that stands for a Link's Host at the start of its Key:
// without www, and the same for the hosts of one known site. The Key may start
// with another name when the host is Aliased.
func Site(host string) string {
	if rest, found := strings.CutPrefix(host, "www."); found {
		// www.gouv.fr is a site of its own, and gouv.fr is none.
		if suffix, _ := publicsuffix.PublicSuffix(rest); suffix != rest {
			host = rest
		}
	}
	if site, known := siteOfHost[host]; known {
		return site
	}
	if strings.Contains(host, ".m.wik") {
		return mobileWikipedia.ReplaceAllString(host, "$1.$2.org")
	}
	return host
}

// Aliased reports whether a link on a host may have a Target, or a Key that
// starts with another host. It is much cheaper than Parse.
func Aliased(host string) bool {
	site := Site(host)
	name := family(site)
	return site != host && "www."+site != host || moves[name] != nil || wrappers[name] != nil
}

// family is a site's name in moves and wrappers, where one name stands for Google
// in every country, and one for all the subdomains of some services.
func family(site string) string {
	for _, service := range [...]string{".medium.com", ".safelinks.protection.outlook.com", ".cdn.ampproject.org", ".translate.goog"} {
		if strings.HasSuffix(site, service) {
			return "*" + service
		}
	}
	if strings.Contains(site, "google.") {
		return googleSite.ReplaceAllString(site, "${1}google.com")
	}
	return site
}
