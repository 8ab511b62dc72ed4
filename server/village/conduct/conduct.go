// Package conduct finds phone numbers, e-mail addresses and shouting in a chat message. It is pure, and leaves alone
// what programmers write: code, versions, dates, ids and addresses of machines.
package conduct

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/net/publicsuffix"
	"golang.org/x/text/unicode/norm"
)

var (
	// code also matches an escaped character and a link, so that a backtick in them opens none.
	code = regexp.MustCompile("(?s)\\\\.|\\[[^\\[\\]]*\\]\\(<?https?://[^\\s)]*|https?://[^\\s<]+|```.*?```|``.+?``|`[^`]+`")
	// markup is Discord's mentions, emojis and timestamps, and links with a scheme.
	markup  = regexp.MustCompile(`<(?:[@#][!&]?|a?:\w+:|t:)\d+(?::\w)?>|(?i:[a-z][a-z0-9+]*)://\S+`)
	spelt   = strings.NewReplacer("(at)", "@", "[at]", "@", "(arobase)", "@", "[arobase]", "@", "(dot)", ".", "[dot]", ".", "(point)", ".", "[point]", ".")
	bracket = regexp.MustCompile(`\s*([(\[](?:at|arobase|dot|point)[)\]])\s*`)
	address = regexp.MustCompile(`((?:ssh|sftp|ssh-copy-id) (?:-\S+ (?:\S+ )??)*?|(?:scp|rsync) (?:\S+ )*?|@)?([\pL\d._%+-]+)@((?:[\pL\d-]+\.)+\pL{2,})(:[\w~/])?`)
	number  = regexp.MustCompile(`\+?\(?\d(?:(?:\) ?| ?\(|[ ./-])?\d)+`)
	digits  = regexp.MustCompile(`\d+`)
	// emphasis is underscores around words, and gap a loose separator between digits.
	emphasis = regexp.MustCompile(`(^|\s)_+|_+($|[\s.,!?)])`)
	gap      = regexp.MustCompile(`(\d)(?: +- +|  +)(\d)`)
	// followed is a number in pairs, and then a second one or a figure that is no pair.
	followed = regexp.MustCompile(`^(0\d(?:[ .-]\d\d){4}) (?:\d|\d{3,}|0\d(?:[ .-]\d\d){4})$`)
	// american is how Québec and the rest of North America write a number.
	american = regexp.MustCompile(`^(?:1[ -])?(?:\([2-9]\d\d\) ?|[2-9]\d\d[ .-])[2-9]\d\d[.-]\d{4}$`)
)

// WithoutCode returns a message less its code blocks and inline code.
func WithoutCode(message string) string {
	return code.ReplaceAllStringFunc(message, func(found string) string {
		if found[0] != '`' {
			return found
		}
		return "\n"
	})
}

func prose(message string) string {
	visible := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) || r == '*' || r == '|' {
			return -1
		}
		return r
	}, norm.NFKC.String(WithoutCode(message)))
	return markup.ReplaceAllString(visible, "\n")
}

// HasContact reports whether a message gives a phone number or an e-mail address.
func HasContact(message string) bool {
	text := strings.ToLower(prose(message))
	return hasAddress(text) || hasPhone(gap.ReplaceAllString(emphasis.ReplaceAllString(text, "$1$2"), "$1 $2"))
}

func hasAddress(text string) bool {
	for _, found := range address.FindAllStringSubmatch(spelt.Replace(bracket.ReplaceAllString(text, "$1")), -1) {
		command, user, host, path := found[1], found[2], found[3], found[4]
		ending := host[strings.LastIndex(host, ".")+1:]
		_, isPublic := publicsuffix.PublicSuffix(ending)
		if command == "" && path == "" && user != "git" && (isPublic || ending == "example" || ending == "test") {
			return true
		}
	}
	return false
}

func hasPhone(text string) bool {
	glued := func(r rune) bool { return unicode.IsLetter(r) || strings.ContainsRune("_=#", r) }
	for _, at := range number.FindAllStringIndex(text, -1) {
		before, candidate, after := text[:at[0]], text[at[0]:at[1]], text[at[1]:]
		if strings.TrimRightFunc(before, glued) != before && !strings.HasSuffix(before, "tel") && !strings.HasSuffix(before, "tél") {
			continue
		}
		// What follows may have been caught with it, as in "06 12 34 56 78 9h-18h".
		if cut := strings.LastIndex(candidate, " "); strings.TrimLeftFunc(after, glued) != after {
			candidate = candidate[:max(cut, 0)]
		}
		candidate = followed.ReplaceAllString(candidate, "$1")
		if isPhone(strings.TrimRight(candidate, " (")) || isPhone(strings.TrimLeft(candidate, "(")) {
			return true
		}
	}
	return false
}

func isPhone(candidate string) bool {
	groups := digits.FindAllString(candidate, -1)
	all := strings.Join(groups, "")
	switch {
	case len(all) < 9 || strings.Trim(all, "01") == "" || strings.HasPrefix(all, "0123456789") || counts(groups):
		return false
	case strings.HasPrefix(candidate, "+"): // unless it is an amount, or a decimal
		return all[0] != '0' && len(all) >= 10 && len(all) <= 15 && !strings.HasSuffix(all, "000000") && (len(groups) != 2 || !strings.Contains(candidate, "."))
	case strings.HasPrefix(all, "00"):
		return all[2] != '0' && len(all) >= 12 && len(all) <= 15
	case all[0] == '0': // France, Belgium, Switzerland and their like, unless it is a date with an hour
		return len(groups[0]) > 1 && (len(all) == 10 || len(all) == 9 && len(groups) >= 4) && (len(groups) < 3 || !slices.ContainsFunc(groups[1:], isYear))
	}
	return american.MatchString(candidate)
}

// counts reports whether each of several groups is one more than the last.
func counts(groups []string) bool {
	first, _ := strconv.Atoi(groups[0])
	for i, group := range groups {
		if value, _ := strconv.Atoi(group); value != first+i {
			return false
		}
	}
	return len(groups) > 1
}

func isYear(group string) bool {
	return len(group) == 4 && (strings.HasPrefix(group, "19") || strings.HasPrefix(group, "20"))
}

// Shouts reports whether a message is mostly in capitals. A few acronyms aren't enough.
func Shouts(message string) bool {
	const fewestCapitals, percent = 16, 75
	var capitals, small int
	for _, r := range prose(message) {
		if unicode.IsUpper(r) {
			capitals++
		} else if unicode.IsLower(r) {
			small++
		}
	}
	return capitals >= fewestCapitals && 100*capitals >= percent*(capitals+small)
}
