package discord

import (
	"fmt"
	"regexp"
	"strings"
	"time"
	"unicode/utf16"

	"github.com/rivo/uniseg"
)

// Length counts text in UTF-16 units. Discord does not say how it counts
// characters, and this count is never below any other.
func Length(text string) int {
	length := 0
	for _, r := range text {
		length += utf16.RuneLen(r)
	}
	return length
}

// Cut splits text after the last whole grapheme that fits in limit units.
func Cut(text string, limit int) (head, rest string) {
	if Length(text) <= limit {
		return text, ""
	}
	rest = text
	for state := -1; rest != ""; {
		var grapheme, after string
		grapheme, after, _, state = uniseg.FirstGraphemeClusterInString(rest, state)
		if limit -= Length(grapheme); limit < 0 {
			break
		}
		rest = after
	}
	return text[:len(text)-len(rest)], rest
}

// Truncate shortens text to at most limit units, ending with an ellipsis when
// something was cut.
func Truncate(text string, limit int) string {
	if Length(text) <= limit {
		return text
	}
	if limit < 1 {
		return ""
	}
	head, _ := Cut(text, limit-1)
	return head + "…"
}

var (
	// Discord shows a backslash inside an address as it is, so addresses are
	// matched only to be left alone. They stop before what could open a mention
	// or a masked link.
	inlineMarkup = regexp.MustCompile("https?://[^\\s<>\\[\\]`|*\\\\]+|[\\\\*_~`|\\[\\]<]")
	lineMarkup   = regexp.MustCompile(`(?m)^([ \t]*)(>|-|#)`)
)

// Escape makes text show as typed wherever Discord renders markdown: no
// formatting, masked link or mention. Bare addresses stay clickable.
func Escape(text string) string {
	text = inlineMarkup.ReplaceAllStringFunc(text, func(match string) string {
		if strings.HasPrefix(match, "http") {
			return match
		}
		return `\` + match
	})
	return lineMarkup.ReplaceAllString(text, `$1\$2`)
}

// MentionUser returns the markup that names a user. It pings nobody.
func MentionUser(id ID) string { return "<@" + string(id) + ">" }

// MentionRole returns the markup that names a role. It pings nobody.
func MentionRole(id ID) string { return "<@&" + string(id) + ">" }

// MentionChannel returns the markup that links to a channel or a post.
func MentionChannel(id ID) string { return "<#" + string(id) + ">" }

// Timestamp returns the markup that shows a time in each reader's time zone.
func Timestamp(t time.Time) string { return fmt.Sprintf("<t:%d:f>", t.Unix()) }

// Ago returns the markup that shows how long ago a time was, in each reader's language.
func Ago(t time.Time) string { return fmt.Sprintf("<t:%d:R>", t.Unix()) }
