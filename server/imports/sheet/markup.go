package sheet

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"
)

var (
	entity = regexp.MustCompile(`&(?:[A-Za-z][A-Za-z0-9]{1,31}|#\d{1,7}|#[xX][[:xdigit:]]{1,6});`)
	// formatting is a tag that styles a text. Any other, such as <script> or <String>, is something that the text speaks of.
	formatting = regexp.MustCompile(`(?i)<(/?)(a|abbr|b|blockquote|br|cite|code|dd|del|div|dl|dt|em|font|h[1-6]|hr|i|img|ins|kbd|li|mark|ol|p|pre|q|s|small|span|strike|strong|sub|sup|tt|u|ul)((?:\s+[\w-]+\s*=[^<>]*)?)\s*/?>`)
	block      = regexp.MustCompile(`^(?:blockquote|br|d[dlt]|div|h[1-6r]|li|[ou]l|p|pre)$`)
	blankLines = regexp.MustCompile(`[ \t]*\n\s*\n`)
	// noteMarks are linkding's, around what the owner added to the description, and Pinboard's, around a quotation.
	noteMarks = regexp.MustCompile(`(?s)\[linkding-notes\](.*)\[/linkding-notes\]|^\s*<blockquote>(.*)</blockquote>`)
)

// unescape reads only whole entities, with their semicolon: browsers write the & of a link as it is, as in &reg_id=2.
func unescape(escaped string) string {
	return entity.ReplaceAllStringFunc(escaped, func(found string) string {
		if read := html.UnescapeString(found); utf8.RuneCountInString(read) <= 2 { // more, and only its start was known
			return read
		}
		return found
	})
}

// cutTag returns the attributes of the tag that starts a text, and what follows it. It reports whether the tag ends.
func cutTag(tagged string) (attributes map[string]string, rest string, whole bool) {
	guarded := strings.ReplaceAll(tagged, "&", "&amp;") // the tokenizer would read half an entity
	tokens := html.NewTokenizer(strings.NewReader(guarded))
	if tokens.Next() == html.ErrorToken {
		return nil, "", false
	}
	rest, attributes = strings.ReplaceAll(guarded[len(tokens.Raw()):], "&amp;", "&"), map[string]string{}
	for _, attribute := range tokens.Token().Attr {
		attributes[attribute.Key] = strings.TrimSpace(unescape(attribute.Val))
	}
	return attributes, rest, true
}

// plain returns a text without its formatting. A link keeps its address. A tag that is never closed stays, as in “the
// <b> tag”, unless it breaks the lines of a text that has some.
func plain(marked string, hasLines bool) string {
	tags := formatting.FindAllStringSubmatchIndex(marked, -1)
	// instead has the text that replaces each tag that formats, by its position.
	instead, open := map[int]string{}, map[string][]int{}
	for _, tag := range tags {
		name, closes, gap := strings.ToLower(marked[tag[4]:tag[5]]), tag[3] > tag[2], ""
		if block.MatchString(name) {
			gap = "\n"
		}
		if name == "img" && tag[7] > tag[6] || hasLines && gap != "" && !asWord(marked[:tag[0]], marked[tag[1]:]) {
			instead[tag[0]] = gap
		}
		if opening := open[name]; !closes {
			open[name] = tag
		} else if opening != nil {
			instead[opening[0]], instead[tag[0]] = gap, gap
			if delete(open, name); name == "a" {
				instead[tag[0]] = addressAfter(marked[opening[0]:tag[0]])
			}
		}
	}
	var out strings.Builder
	done := 0
	for _, tag := range tags {
		if replacement, formats := instead[tag[0]]; formats {
			out.WriteString(unescape(marked[done:tag[0]]) + replacement)
			done = tag[1]
		}
	}
	return out.String() + unescape(marked[done:])
}

// asWord reports whether what stands between two texts does as a word in a sentence.
func asWord(before, after string) bool {
	words := strings.TrimRight(before, " \t")
	if words == "" {
		return strings.HasPrefix(after, " ") || strings.HasPrefix(after, ":")
	}
	return words != before && !strings.ContainsAny(words[len(words)-1:], "\n>") && (after == "" || strings.ContainsAny(after[:1], " ,.:)\n"))
}

// addressAfter returns what to write after the words of a link: nothing for a picture, or for words that are the address.
func addressAfter(link string) string {
	attributes, inside, _ := cutTag(link)
	address, words := attributes["href"], oneLine(unescape(formatting.ReplaceAllString(inside, "")))
	if words == "" || words == address || !strings.HasPrefix(address, "http") {
		return ""
	}
	return " (" + address + ")"
}

func title(marked string) string { return oneLine(plain(marked, false)) }

// note returns the text of a bookmark's note.
func note(marked string) string {
	return strings.TrimSpace(blankLines.ReplaceAllString(noteMarks.ReplaceAllString(plain(marked, true), "\n\n$1$2\n\n"), "\n\n"))
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
