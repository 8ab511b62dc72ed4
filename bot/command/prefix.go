package command

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ruche/bot/discord"
)

// typedCommand is a prefix command. Its member is as it was typed.
type typedCommand struct{ ladder, verb, member, reason string }

// unknownVerb stands for any verb that the ladder lacks.
const unknownVerb = "unknown"

// parsePrefix reads "!ladder verb member reason". No verb asks for help. The reason keeps its line breaks.
func parsePrefix(content string) (typed typedCommand, ok bool) {
	if !strings.HasPrefix(content, "!") {
		return typedCommand{}, false
	}
	name, rest := firstWord(content)
	if start := strings.Index(name, "<@"); start > 0 { // a mention needs no space before it
		name, rest = name[:start], content[start:]
	}
	verb, rest := firstWord(rest)
	typed = typedCommand{ladder: strings.ToLower(name[1:]), verb: strings.ToLower(verb)}
	verbs := []string{"user", "info", "reset", "list"}
	switch typed.ladder {
	case sanctionLadder:
		verbs = append(verbs, "untimeout", "unban", "stats")
	case banLadder:
	default:
		return typedCommand{}, false
	}
	switch {
	case slices.Contains([]string{"", "help", "aide"}, typed.verb):
		return typedCommand{ladder: typed.ladder, verb: "help"}, true
	case !slices.Contains(verbs, typed.verb):
		return typedCommand{ladder: typed.ladder, verb: unknownVerb}, true
	}
	typed.member, typed.reason = firstWord(rest)
	if end := strings.Index(typed.member, ">") + 1; end > 0 { // a mention needs no space after it
		typed.member, typed.reason = rest[:end], strings.TrimSpace(rest[end:])
	}
	return typed, true
}

// firstWord splits text at its first spaces, and drops those around both parts.
func firstWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if end := strings.IndexFunc(text, unicode.IsSpace); end >= 0 {
		return text[:end], strings.TrimSpace(text[end:])
	}
	return text, ""
}

// userID reads a mention or an id. A short number is taken for a slip, such as the start of a reason.
func userID(text string) (id discord.ID, ok bool) {
	const shortest = 15
	if inner, mentions := strings.CutPrefix(text, "<@"); mentions && strings.HasSuffix(inner, ">") {
		text = strings.TrimPrefix(strings.TrimSuffix(inner, ">"), "!")
	}
	if _, err := strconv.ParseUint(text, 10, 63); err != nil || len(text) < shortest || text[0] == '0' {
		return "", false
	}
	return discord.ID(text), true
}

// data is what Discord sends for the same command typed with a slash.
func (t typedCommand) data() discord.InteractionData {
	return discord.InteractionData{Name: t.ladder, Options: []discord.Option{{
		Type: discord.OptionSubcommand, Name: t.verb,
		Options: []discord.Option{
			{Type: discord.OptionString, Name: "member", Value: discord.OptionValue(t.member)},
			{Type: discord.OptionString, Name: "reason", Value: discord.OptionValue(t.reason)},
		},
	}}}
}
