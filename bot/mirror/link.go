package mirror

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	// An address stops at a space, and at what only prose or markup puts there.
	bareLink   = regexp.MustCompile("^(?i:https?)://[^\\s\\p{Z}\\p{Cc}<>\"`«»“”，。、；（）「」]+")
	quotedLink = regexp.MustCompile(`^<((?i:https?)://[^\s\p{Z}\p{Cc}<>]+)>`)
	maskedLink = regexp.MustCompile(`^\[(?:[^\[\]]|\[[^\[\]]*\])*\]\(\s*(?:<((?i:https?)://[^\s\p{Z}\p{Cc}<>]+)>|((?i:https?)://(?:[^\s\p{Z}\p{Cc}()<>]|\([^\s\p{Z}\p{Cc}()<>]*\))+))(?:\s+["'][^\n]*?["'])?\s*\)`)
	codeSpan   = regexp.MustCompile("(?s)^(?:```.+?```|``.+?``|`.+?`)")
	emphasis   = regexp.MustCompile(`^(?:\|\||~~|\*\*?|__?)`)
)

// firstLink returns the first link of a message without the markup and the
// punctuation around it, or "". A link in code is often only an example, so it
// counts when there is no other.
func firstLink(text string) string {
	var open []string
	var inCode string
	for at := 0; at < len(text); {
		rest := text[at:]
		if match := quotedLink.FindStringSubmatch(rest); match != nil {
			return match[1]
		}
		if match := maskedLink.FindStringSubmatch(rest); match != nil {
			return match[1] + match[2]
		}
		if link := endLink(bareLink.FindString(rest), open); link != "" {
			return link
		}
		_, step := utf8.DecodeRuneInString(rest)
		if code := codeSpan.FindString(rest); code != "" {
			inCode, step = cmp.Or(inCode, linkInCode(code)), len(code)
		} else if mark := emphasis.FindString(rest); mark != "" {
			open, step = toggle(open, mark, text[:at], rest[len(mark):]), len(mark)
		} else if len(rest) > 1 && rest[0] == '\\' && strings.IndexByte("\\*_~|`[<", rest[1]) >= 0 {
			step = 2
		}
		at += step
	}
	return inCode
}

func linkInCode(code string) string {
	for at := range code {
		link := bareLink.FindString(code[at:])
		if strings.HasSuffix(code[:at], "'") {
			link, _, _ = strings.Cut(link, "'")
		}
		if link = endLink(link, nil); link != "" {
			return link
		}
	}
	return ""
}

// toggle returns the marks that are open after one more, outermost first.
func toggle(open []string, mark, before, after string) []string {
	previous, _ := utf8.DecodeLastRuneInString(before)
	next, _ := utf8.DecodeRuneInString(after)
	if at := slices.Index(open, mark); at >= 0 {
		if mark == "_" && inWord(next) {
			return open
		}
		return slices.Delete(open, at, at+1)
	}
	// Neither snake_case nor a bullet opens anything.
	if mark == "_" && inWord(previous) || mark == "*" && unicode.IsSpace(next) {
		return open
	}
	return append(open, mark)
}

func inWord(r rune) bool { return unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) }

// endLink takes off an address what belongs to the text around it: a bracket
// that it didn't open, the marks that close open ones, and final punctuation.
// It returns "" when only a scheme is left.
func endLink(link string, open []string) string {
	link = link[:strayBracket(link)]
	// Addresses hold underscores, so those close only at the end. Other marks close wherever they are.
	for i, mark := range open {
		if head, _, closed := strings.Cut(link, mark); closed && mark[0] != '_' {
			link, open = head, open[i+1:]
			return endLink(link, open)
		}
	}
	link = strings.TrimRightFunc(link, func(r rune) bool { return strings.ContainsRune(".,:;!?'", r) || r > unicode.MaxASCII && !inWord(r) })
	for i, mark := range open {
		if head, closed := strings.CutSuffix(link, mark); closed {
			return endLink(head, open[i+1:])
		}
	}
	if _, host, _ := strings.Cut(link, "://"); host == "" {
		return ""
	}
	return link
}

// strayBracket returns the offset of the first bracket that closes none, or else the text's length.
func strayBracket(text string) int {
	var depths [3]int
	for at, r := range text {
		if kind := strings.IndexRune("([{", r); kind >= 0 {
			depths[kind]++
		} else if kind := strings.IndexRune(")]}", r); kind >= 0 {
			if depths[kind]--; depths[kind] < 0 {
				return at
			}
		}
	}
	return len(text)
}
