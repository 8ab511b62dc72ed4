package imports

import (
	"net/netip"
	"regexp"
	"slices"
	"strings"

	"ruche/server/imports/sheet"
)

var (
	// comment is a line that holds no entry: a comment, a rule under a title, or the preamble of a DNS server's file.
	comment = regexp.MustCompile(`^(?:#|//(?:\s|$)|//[^.]*$|[;!]+(?:[\s#=-]|$)|--\s|<!--|[-=_*~]{3,}$|\[[^\]]*\]$|server:$|\$(?:TTL|ORIGIN)\s|(?:@\s+)?(?:\d+\s+)?(?:IN\s+)?(?:SOA|NS)\s+\S+\.(?:\s|$))`)
	remark  = regexp.MustCompile(`\s+(?:#|//)(?:\s.*)?$`)
	// addressRemark is what people write after a domain or a link.
	addressRemark = regexp.MustCompile(`^(\S+)\s+(?:[#(;!]|//|[-–—:|]\s).*$`)
	bullet        = regexp.MustCompile(`^(?:[-*+•–]|\d{1,4}[.)])\s+`)
	oneCell       = regexp.MustCompile(`^"[^"]*"[\s,;]*$`)

	// adblockHeader declares a list of Adblock rules, and adblockSign is a line that only such a list has.
	adblockHeader = regexp.MustCompile(`(?im)^(?:\[(?:adblock|ublock|adguard)|! ?title ?:)`)
	adblockSign   = regexp.MustCompile(`(?m)^(?:@@)?\|\|[^|\s]+\^`)
	// adblockRule has the sign of an exception, the address and the options.
	adblockRule = regexp.MustCompile(`^(@@)?\|\|?([^|^$\s]+)\^?\|?(?:\$(\S*))?$`)
	hidingRule  = regexp.MustCompile(`^(?:[^\s/#]+\.[^\s/#]+(?:#@?[$?%]*#|\$@?\$)\S|@@|\|\|?[^|\s]*[.^])`)
	// wholeSiteOptions are those with which a rule still blocks a link that someone follows.
	wholeSiteOptions = strings.Fields("all doc document important popup")
	// thirdParty spares such a link. Someone who copies one rule means the site, but a published list has it on honest ones.
	thirdParty = []string{"third-party", "3p"}

	hostsLine = regexp.MustCompile(`^(0|[\d.]{7,15}|[[:xdigit:]]*:[[:xdigit:]]*:\S*)\s+([^#]*)`)
	// dnsRules are the lines by which dnsmasq, Unbound and a response policy zone block domains.
	dnsRules = []*regexp.Regexp{
		regexp.MustCompile(`^address=/(\S+)/(?:#|0\.0\.0\.0|127\.0\.0\.1|::1?)?$`),
		regexp.MustCompile(`^(?:server|local)=/(\S+)/$`),
		regexp.MustCompile(`^local-zone:\s*"?([^\s"]+)"?\s+(?:always_(?:nxdomain|null|refuse|deny)|static|refuse|deny|redirect)$`),
		regexp.MustCompile(`^local-data:\s*"(\S+)\s.*\s(?:0\.0\.0\.0|127\.0\.0\.1|::1?)"$`),
		regexp.MustCompile(`^(\S+)\s+(?:\d+\s+)?(?:IN\s+)?CNAME\s+\*?\.(?:\s*;.*)?$`),
	}
	otherDNSRule = regexp.MustCompile(`^(?:(?:address|server|local)=/|local-(?:zone|data):|\S+\s.*\bCNAME\s)`)
)

// list is a file of blacklist entries, in the ways of people, hosts files, Adblock and DNS servers.
type list struct {
	// adblock is set when it has rules for Adblock, and published when its header says so.
	adblock, published bool
}

func listOf(file string) list {
	published := adblockHeader.MatchString(file)
	return list{adblock: published || adblockSign.MatchString(file), published: published}
}

// rows returns the lines that aren't blank or comments.
func (l list) rows(file string) (rows []sheet.Row) {
	for i, line := range strings.Split(file, "\n") {
		line = strings.TrimSpace(line)
		value := strings.Trim(line, ",;\t ")
		if strings.HasPrefix(value, `"`) {
			value = strings.Trim(value, "\",;\t ")
		}
		if value != "" && !comment.MatchString(line) && !comment.MatchString(value) && (!l.adblock || value[0] != '!') {
			rows = append(rows, sheet.Row{Line: i + 1, Cells: map[string]string{"value": value, "line": line}})
		}
	}
	return rows
}

// entries returns those of a line, or of a cell. It refuses a rule that the blacklist couldn't follow.
func (l list) entries(row sheet.Row) ([]entry, error) {
	line, plainLine := row.Cells["value"], row.Cells["line"] != "" && !oneCell.MatchString(row.Cells["line"])
	if plainLine {
		line = bullet.ReplaceAllString(remark.ReplaceAllString(line, ""), "")
	}
	line = unwrapped(line)
	if names, exception, isRule := l.blockedBy(line); isRule {
		if names == nil || !allAddresses(names) {
			return nil, errNoSite(row.Line, line)
		}
		return entriesOf(names, exception), nil
	}
	if found := addressRemark.FindStringSubmatch(line); found != nil && isAddress(unwrapped(found[1])) {
		line = unwrapped(found[1])
	}
	values := strings.Fields(refanged(line))
	switch {
	case len(values) > 0 && allAddresses(values):
	case l.published:
		return nil, errNoSite(row.Line, line)
	case plainLine && (strings.ContainsAny(line, ",;\t") || strings.Contains(line, " | ")):
		return nil, sheet.At(row.Line,
			"“%s” may be one entry or several cells. Put one entry a line, or use CSV with a header such as “value,kind”.",
			"« %s » peut être une entrée ou plusieurs cellules. Mets une entrée par ligne, ou un CSV avec un en-tête comme « valeur,type ».", sheet.Shown(line))
	case plainLine && strings.Contains(line, " #"):
		return nil, sheet.At(row.Line,
			"“%s” may end in a comment. Put a space after the #, or double quotes around the phrase.",
			"« %s » finit peut-être par un commentaire. Mets une espace après le #, ou des guillemets droits autour de l’expression.", sheet.Shown(line))
	default:
		values = []string{line}
	}
	return entriesOf(values, false), nil
}

// blockedBy returns the addresses that a rule blocks or allows outright, or nil if it does something else. It
// reports whether the line is a rule, of an ad blocker, a DNS server or a hosts file.
func (l list) blockedBy(line string) (names []string, exception, isRule bool) {
	if rule := adblockRule.FindStringSubmatch(line); rule != nil {
		options := strings.FieldsFunc(rule[3], func(r rune) bool { return r == ',' })
		narrows := func(option string) bool {
			return !slices.Contains(wholeSiteOptions, option) && (l.published || !slices.Contains(thirdParty, option))
		}
		if !slices.ContainsFunc(options, narrows) {
			names = []string{rule[2]}
		}
		return names, rule[1] != "", true
	}
	for _, pattern := range dnsRules {
		if rule := pattern.FindStringSubmatch(line); rule != nil {
			return strings.Split(rule[1], "/"), false, true
		}
	}
	if hosts := hostsLine.FindStringSubmatch(line); hosts != nil {
		// Such a file also names the machine itself.
		names = slices.DeleteFunc(strings.Fields(hosts[2]), func(name string) bool {
			return !strings.Contains(name, ".") || name == "0.0.0.0" || strings.Contains(name, ".localdomain")
		})
		ip, err := netip.ParseAddr(hosts[1])
		switch {
		case err == nil && len(names) == 0, ip.IsUnspecified(), ip.IsLoopback(), hosts[1] == "0" && len(names) > 0:
			return append([]string{}, names...), false, true
		case err == nil:
			return nil, false, true
		}
	}
	return nil, false, hidingRule.MatchString(line) || otherDNSRule.MatchString(line)
}

func allAddresses(values []string) bool {
	return !slices.ContainsFunc(values, func(value string) bool { return !isAddress(value) })
}

func errNoSite(at int, line string) error {
	return sheet.At(at, "The rule “%s” doesn’t block a whole domain or link, so it can’t be an entry.",
		"La règle « %s » ne bloque pas tout un domaine ou un lien : elle ne peut pas être une entrée.", sheet.Shown(line))
}
