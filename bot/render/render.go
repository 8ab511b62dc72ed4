// Package render turns what the server holds into Discord messages: the post of
// a resource, private notices, cases and log entries. It is pure, it keeps within
// Discord's limits, and it shows a member's text as text.
package render

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

const (
	colorHoney = 0xF2B01E
	colorGrey  = 0x95A5A6
	colorGreen = 0x2ECC71
	colorRed   = 0xE74C3C
)

// plain escapes text and shortens it to limit.
func plain(text string, limit int) string {
	if escaped := discord.Escape(text); discord.Length(escaped) <= limit {
		return escaped
	}
	head, _ := escapeHead(text, limit-1)
	return head + "…"
}

// escapeHead escapes as much of text as then fits in limit, and returns the
// rest unescaped. It cuts before escaping, so that no backslash is parted from
// its character, and at a nearby space if there is one.
func escapeHead(text string, limit int) (escaped, rest string) {
	const nearby = 200
	for length := limit; ; {
		head, rest := discord.Cut(text, length)
		if space := strings.LastIndexFunc(head, unicode.IsSpace); rest != "" && space > 0 && len(head)-space < nearby {
			head, rest = text[:space], text[space:]
		}
		escaped = discord.Escape(head)
		excess := discord.Length(escaped) - limit
		if excess <= 0 || head == "" {
			return escaped, strings.TrimLeftFunc(rest, unicode.IsSpace)
		}
		length -= (excess + 1) / 2
	}
}

// field makes an embed's field out of a member's text.
func field(name, text string) discord.EmbedField {
	return discord.EmbedField{Name: name, Value: plain(text, discord.MaxEmbedFieldValue)}
}

// address matches what Discord would link, and what a reader could paste in a browser.
var address = regexp.MustCompile(`(?i)[a-z]+://\S+|\bwww\.\S+|[\w.-]+\.[a-z]{2,}/\S*`)

// inert is plain on one line, with a symbol in place of each link.
func inert(text string, limit int) string {
	return plain(address.ReplaceAllString(strings.Join(strings.Fields(text), " "), "🔗"), limit)
}

// named adds the name to a mention, which shows as a number once its user has left.
func named(discordID, name string) string {
	if api.Anonymous(discordID) {
		return cmp.Or(inert(name, maxName), "—")
	}
	return discord.MentionUser(discord.ID(discordID)) + " (" + inert(name, maxName) + ")"
}

// mention is a bare mention, or the word for someone whose data was erased.
func mention(language locale.Language, discordID string) string {
	if api.Anonymous(discordID) {
		return language.T("card.anonymous")
	}
	return discord.MentionUser(discord.ID(discordID))
}
