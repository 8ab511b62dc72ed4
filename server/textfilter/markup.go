package textfilter

import (
	"regexp"
	"slices"
	"strings"
)

// picture stands for what Discord draws in place of a piece of markup: an emoji,
// a mention, a date, a hidden spoiler. Like any symbol, it may separate letters.
const picture = "▪"

var (
	maskedLink = regexp.MustCompile(`\[([^\[\]]*)\]\(\s*<?[A-Za-z][A-Za-z0-9+.-]*:(?:\([^()]*\)|\\.|[^)])*?\)`)
	// brokenLink is between < and >, where it may run over several lines, quoted or not.
	brokenLink = regexp.MustCompile(`<[hH](?:\n *>+ ?|[^<>])*>`)
	lineBreak  = regexp.MustCompile(`\s*\n(?: *>+)?\s*|\t`)
	lineStart  = regexp.MustCompile(`(?m)^ *(?:(?:>>>|>|-#|#{1,3}) +)+`)
	// drawn also matches a link, in which nothing is drawn.
	drawn = regexp.MustCompile(`<(?:(?:a?:\w+:|[@#][!&]?|/[^<>:]+:|sound:\d+:)\d+|t:-?\d+(?::\w)?|id:\w+)>|:\w+:|https?://[^\s<]+`)
	// letterEmoji has the name of an emoji that shows one letter or digit.
	letterEmoji = regexp.MustCompile(`(?i)^(?:<a?)?:(?:regional_indicator_|lett(?:er|re)_?|_)?([a-z0-9])_*:`)
	// hiddenFiller is a spoiler or a struck text inside a word.
	hiddenFiller = regexp.MustCompile(`(\pL)(?:\|\|[^|\s]+\|\||~~[^~\s]+~~)+(\pL)`)
)

// renderings returns what readers of a text in Discord may see, where that isn't
// what [read] makes of it. Emojis and spoilers inside a word may be some of its
// letters or mere filling, and each way is a rendering.
func renderings(text string) []string {
	if !strings.ContainsAny(text, "[<>:#|~") {
		return nil
	}
	joined := brokenLink.ReplaceAllStringFunc(text, joinLink)
	shown := lineStart.ReplaceAllString(joined, "")
	for range 2 { // a masked link may be in the text of another
		shown = maskedLink.ReplaceAllString(shown, "$1")
	}
	asLetters, asFilling := draw(shown, true), draw(shown, false)
	for range 2 { // a single letter may stand between two
		asFilling = hiddenFiller.ReplaceAllString(asFilling, "${1}"+picture+"${2}")
	}
	return slices.DeleteFunc(slices.Compact([]string{joined, asLetters, asFilling}), func(rendering string) bool { return rendering == text })
}

// draw replaces emojis, mentions and dates with a picture or, if asked, with the letter that an emoji shows.
func draw(text string, letters bool) string {
	return drawn.ReplaceAllStringFunc(text, func(markup string) string {
		if letter := letterEmoji.FindStringSubmatch(markup); letters && letter != nil {
			return strings.ToLower(letter[1])
		}
		if strings.HasPrefix(markup, "http") {
			return markup
		}
		return picture
	})
}

// joinLink puts a link back on one line, as a browser does.
func joinLink(broken string) string {
	joined := lineBreak.ReplaceAllString(broken, "")
	if joined == broken || !strings.HasPrefix(strings.ToLower(joined), "<http") {
		return broken
	}
	return joined
}
