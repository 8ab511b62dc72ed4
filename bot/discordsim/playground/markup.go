package playground

import (
	"cmp"
	"html"
	"html/template"
	"regexp"
	"strconv"
	"strings"
	"time"

	"ruche/bot/discordsim"
)

const (
	// run is the shortest text that an escaped mark doesn't end.
	run = `(?:\\.|[^\\])+?`
	web = `https?://[^\s<>]`
)

var (
	escaped = regexp.MustCompile(`\\([[:punct:]])`)
	// marks are the part of Discord's Markdown that the page knows. Each has one group, whose name says what to do.
	marks = regexp.MustCompile(strings.Join([]string{
		`\\(?P<text>[[:punct:]])`, "```(?:\\w*\n)?(?P<pre>(?s:.+?))```", "`(?P<code>[^`]+)`",
		`(?m:^-# (?P<small>.+))`, `(?m:^#{1,3} (?P<big>.+))`, `(?m:^> (?P<blockquote>.*)\n?)`,
		`\*\*(?P<strong>` + run + `)\*\*`, `__(?P<u>` + run + `)__`, `~~(?P<s>` + run + `)~~`, `\*(?P<em>[^\s*\\][^*\n\\]*)\*`,
		`<(?P<mention>(?:@[!&]?|#)\d+)>`, `<(?P<command>/[^:<>]+):\d+>`, `<t:(?P<time>\d{1,11})(?::\w)?>`,
		`\[(?P<masked>(?:\\.|[^\\\]])+\]\(<?` + web + `+?)>?\)`, `<(?P<link>` + web + `+)>`, `(?P<link>` + web + `*[^\s<>.,;:)])`,
	}, "|"))
	discordLink = regexp.MustCompile(`^https://discord\.com/channels/\d+/(\d+)`)
)

// Markup renders Discord's Markdown. Whatever isn't one of its marks is escaped.
func (v *visit) Markup(text string) template.HTML {
	var out strings.Builder
	done := 0
	for _, match := range marks.FindAllStringSubmatchIndex(text, -1) {
		out.WriteString(html.EscapeString(text[done:match[0]]))
		for group, name := range marks.SubexpNames() {
			if start := match[2*group]; name != "" && start >= 0 {
				out.WriteString(v.mark(name, text[start:match[2*group+1]]))
			}
		}
		done = match[1]
	}
	out.WriteString(html.EscapeString(text[done:]))
	return template.HTML(out.String())
}

func (v *visit) mark(name, inside string) string {
	switch name {
	case "text":
		return html.EscapeString(inside)
	case "pre", "code":
		return "<" + name + ">" + html.EscapeString(inside) + "</" + name + ">"
	case "big":
		return `<strong class="big">` + string(v.Markup(inside)) + "</strong>"
	case "mention":
		return v.mention(inside)
	case "command":
		return pill(inside)
	case "time":
		seconds, _ := strconv.ParseInt(inside, 10, 64)
		return "<time>" + v.when(time.Unix(seconds, 0)) + "</time>"
	case "masked":
		cut := strings.LastIndex(inside, "](")
		return v.anchor(strings.TrimPrefix(inside[cut+2:], "<"), escaped.ReplaceAllString(inside[:cut], "$1"))
	case "link":
		return v.anchor(inside, inside)
	}
	return "<" + name + ">" + string(v.Markup(inside)) + "</" + name + ">"
}

// Href keeps a link to Discord within the page.
func (v *visit) Href(address string) string {
	if match := discordLink.FindStringSubmatch(address); match != nil {
		return v.Link("/", "channel", match[1])
	}
	return address
}

func (v *visit) anchor(address, text string) string {
	if !strings.HasPrefix(address, "http://") && !strings.HasPrefix(address, "https://") {
		return html.EscapeString(text)
	}
	return `<a href="` + html.EscapeString(v.Href(address)) + `">` + html.EscapeString(text) + "</a>"
}

func pill(text string) string { return `<span class="mention">` + html.EscapeString(text) + "</span>" }

func (v *visit) mention(mark string) string {
	id := strings.TrimLeft(mark, "@!&#")
	var name string
	switch {
	case mark[0] == '#':
		channel, _ := v.sim.Channel(id)
		if !v.sees(channel) {
			return pill("#" + v.T("unknown"))
		}
		return `<a class="mention" href="` + html.EscapeString(v.Link("/", "channel", id)) + `">#` + html.EscapeString(channel.Name) + "</a>"
	case mark[1] == '&':
		name = strings.TrimPrefix(find(v.guild.Roles(), func(role discordsim.Role) bool { return role.ID == id }).Name, "@")
	default:
		held, _ := v.guild.Member(id) // the bot is a member, but not a person
		name = held.User.Username
		if person := find(v.sim.People(), func(p *discordsim.Person) bool { return p.ID == id }); person != nil {
			name = person.Name
		}
	}
	return pill("@" + cmp.Or(name, v.T("unknown")))
}

func (v *visit) when(t time.Time) string { return t.Local().Format(v.T("time_layout")) }
