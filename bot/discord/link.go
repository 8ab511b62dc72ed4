package discord

import (
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

const (
	maxButtonURL = 512
	maxHostName  = 253
)

var publicName = regexp.MustCompile(`(?i)^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+([a-z]{2,63}|xn--[a-z0-9-]{0,58}[a-z0-9])$`)

// linkable reports whether an address is safe as that of an embed or a button.
// Discord refuses the whole message for one that it finds ill formed, such as
// http://localhost, and documents no rule: so only the plainest pass.
func linkable(address string, limit int) bool {
	parsed, err := url.Parse(address)
	if err != nil || Length(address) > limit || strings.ContainsFunc(address, unicode.IsSpace) || parsed.User != nil {
		return false
	}
	if !strings.HasPrefix(address, "http://") && !strings.HasPrefix(address, "https://") {
		return false
	}
	host, port, hasPort := strings.Cut(parsed.Host, ":")
	if _, err := strconv.ParseUint(port, 10, 16); hasPort && err != nil {
		return false
	}
	_, err = netip.ParseAddr(host)
	return err == nil || len(host) <= maxHostName && publicName.MatchString(host)
}

// withoutBadLinks returns the draft less the addresses that Discord may refuse:
// such an embed's title is plain text, and such a button is left out.
func (d Draft) withoutBadLinks() Draft {
	d.Embeds = slices.Clone(d.Embeds)
	for i, embed := range d.Embeds {
		if !linkable(embed.URL, MaxEmbedURL) {
			d.Embeds[i].URL = ""
		}
	}
	var rows []Component
	for _, row := range d.Components {
		row.Components = slices.DeleteFunc(slices.Clone(row.Components), func(c Component) bool {
			return c.Type == ComponentButton && c.Style == ButtonLink && !linkable(c.URL, maxButtonURL)
		})
		if row.Type != ComponentRow || len(row.Components) > 0 {
			rows = append(rows, row)
		}
	}
	d.Components = rows
	return d
}
