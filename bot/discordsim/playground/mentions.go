package playground

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/search"
)

// typedSign finds an @ or a # that starts a word, and the code, links and marks in which one means nothing.
var typedSign = regexp.MustCompile("(?s)```.*?```|`[^`]*`|" + web + `+|<[@#][!&]?\d+>|(?:^|[^\pL\d\\])([@#])`)

// target is what a typed name can mention.
type target struct{ name, mark string }

// withMentions does what Discord's client does as someone types: @name becomes a mention of that person or role and,
// with channels, #name one of that channel. Case and accents don't count, and the longest name wins.
func (v *visit) withMentions(text string, channels bool) string {
	var out strings.Builder
	done, targets := 0, v.targets(channels)
	for _, match := range typedSign.FindAllStringSubmatchIndex(text, -1) {
		if at := match[2]; at >= done {
			if mark, length := mentionAt(text[at:], targets); length > 0 {
				out.WriteString(text[done:at] + mark)
				done = at + length
			}
		}
	}
	return out.String() + text[done:]
}

// targets includes those who have left, since the page offers no other way to name them.
func (v *visit) targets(channels bool) (targets []target) {
	for _, person := range v.sim.People() {
		targets = append(targets, target{"@" + person.Name, "<@" + person.ID + ">"})
	}
	if bot, present := v.guild.Member(v.sim.BotID()); present {
		targets = append(targets, target{"@" + bot.User.Username, "<@" + bot.User.ID + ">"})
	}
	for _, role := range v.Roles() {
		targets = append(targets, target{"@" + role.Name, "<@&" + role.ID + ">"})
	}
	for _, channel := range v.guild.Channels() {
		if channels && v.sees(channel) {
			targets = append(targets, target{"#" + channel.Name, "<#" + channel.ID + ">"})
		}
	}
	return targets
}

// mentionAt returns the mention that starts a text, and the length that it has there, or 0.
func mentionAt(text string, targets []target) (mark string, length int) {
	matcher := search.New(language.French, search.IgnoreCase, search.IgnoreDiacritics)
	for _, t := range targets {
		start, end := matcher.IndexString(text, t.name, search.Anchor)
		if start != 0 || end <= length {
			continue
		}
		if next, _ := utf8.DecodeRuneInString(text[end:]); !unicode.IsLetter(next) && !unicode.IsDigit(next) && next != '_' {
			mark, length = t.mark, end
		}
	}
	return mark, length
}
