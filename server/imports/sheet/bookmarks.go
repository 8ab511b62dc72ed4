package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"ruche/server/text"
)

// Bookmark is one link of the export of a browser or a bookmark service.
type Bookmark struct {
	Line                                 int
	Title, Description, Link, Tags, Date string
	// Folders go from the innermost out, without the browser's own.
	Folders []string
	// Private is set when its owner hid it. PrivateTags are those that they hid, which aren't among Tags.
	Private     bool
	PrivateTags []string
	// Broken is set when its tag never ends, so that only its line is known.
	Broken bool

	// fromService is set for Pinboard, Shaarli and their like, whose tags follow other rules than a browser's.
	fromService bool
}

var (
	// outlineTag is the start of a tag that may give the file its shape.
	outlineTag = regexp.MustCompile(`(?i)<(?:dt\b[^<>]*>\s*<(?:a|h3)|/?(?:a|h3|dl|dd))\b`)
	datedLink  = regexp.MustCompile(`(?i)^<a\s[^<>]*\b(?:add_date|time_added)\s*=`)
	plainLink  = regexp.MustCompile(`(?i)^<a\s[^<>]*\bhref\s*=`)
	// linkTag may hold other tags between its quotes, as a bookmarklet does.
	linkTag = regexp.MustCompile(`(?i)^<a(?:\s+[\w:-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?)*\s*>`)
	// outlineNext follows a tag of the outline, where a sentence would follow a tag that a note speaks of.
	outlineNext  = regexp.MustCompile(`(?i)^<[^<>]*>\s*(?:</?p>\s*)?(?:$|<(?:dt|dd|hr|blockquote|/dl|/dd|/dt|/body|/html)\b)`)
	commentedOut = regexp.MustCompile(`(?is)<!--\s*<(?:dt|dl|li|a)\b.*?-->`)
	// builtInFolders are those that browsers and services make by themselves, and don't mark as such.
	builtInFolders = strings.Split("favorites,favourites,favoris,bookmarks,signets,bookmarks bar,favorites bar,barre de favoris,barre des favoris,"+
		"bookmarks menu,menu signets,other bookmarks,autres favoris,mobile bookmarks,favoris sur mobile,reading list,liste de lecture,"+
		"unsorted,non trie,unlabeled,export,unread,archive,starred", ",")
)

// deepestFolder bounds the folders that a bookmark remembers.
const deepestFolder = 20

// Within returns the folders of what is in the named one, given those around it. Both go from the innermost out.
func Within(name string, around []string) []string {
	if name = oneLine(name); name == "" || len(around) == 0 && slices.Contains(builtInFolders, text.Fold(name)) {
		return around
	}
	return append([]string{name}, around[:min(len(around), deepestFolder-1)]...)
}

// Bookmarks reads the HTML that browsers and bookmark services export. Many don't escape titles and notes, so it isn't
// parsed as HTML: it is cut at the tags of its outline, and nothing in a note can hide the bookmarks that follow.
func Bookmarks(file string) []*Bookmark {
	file = commentedOut.ReplaceAllStringFunc(file, func(comment string) string { return strings.Repeat("\n", strings.Count(comment, "\n")) })
	o := &outline{line: 1, folders: [][]string{nil}}
	var start, tagEnd int
	for _, found := range outlineTag.FindAllStringIndex(file, -1) {
		if found[0] < tagEnd {
			continue
		}
		at := found[0] + strings.LastIndexByte(file[found[0]:found[1]], '<')
		name := strings.ToLower(file[at+1 : found[1]])
		startsLine := strings.HasSuffix(strings.TrimRight(file[start:at], " \t"), "\n")
		if at > found[0] || o.shapedBy(name, file[at:], startsLine) {
			o.read(file[start:found[0]])
			o.line += strings.Count(file[start:at], "\n")
			o.tag, o.nested, start, tagEnd = name, 0, at, at+len(linkTag.FindString(file[at:]))
		}
	}
	o.read(file[start:])
	return withOwnTags(o.all)
}

// outline is the reading of a file, one part at a time. A part is a tag of the outline and all that follows, up to the next.
type outline struct {
	all []*Bookmark
	// tag starts the part, as in "a" or "/dl", on that line.
	tag  string
	line int
	// folders has an item for each list that is open, and heading names the next.
	folders [][]string
	heading string
	// last is the bookmark that a note would describe.
	last *Bookmark
	// nested counts the lists that are open within a note.
	nested int
}

// shapedBy tells a tag of the outline from one within a title or a note. The rest of the file starts with that tag.
func (o *outline) shapedBy(name, rest string, startsLine bool) bool {
	inTitle, inNote := o.tag == "a" || o.tag == "h3", o.tag == "dd"
	switch {
	case name == "a":
		return datedLink.MatchString(rest) || !inNote && (!inTitle || startsLine) && plainLink.MatchString(rest)
	case !inTitle && !inNote:
		return true
	case name == "/a", name == "/h3", name == "h3":
		return name == "/"+o.tag
	case name == "dl" && inNote && o.last != nil:
		if outlineNext.MatchString(rest) {
			o.nested++
		}
		return false
	case o.nested > 0:
		if name == "/dl" {
			o.nested--
		}
		return false
	}
	return startsLine || outlineNext.MatchString(rest)
}

func (o *outline) read(part string) {
	attributes, inside, whole := cutTag(part)
	switch o.tag {
	case "dl":
		o.folders, o.heading = append(o.folders, Within(o.heading, o.folders[len(o.folders)-1])), ""
	case "/dl":
		o.folders, o.last = o.folders[:max(1, len(o.folders)-1)], nil
	case "h3":
		if o.last, o.heading = nil, ""; attributes["personal_toolbar_folder"]+attributes["unfiled_bookmarks_folder"] == "" && attributes["id"] != "com.apple.ReadingList" {
			o.heading = title(inside)
		}
	case "a":
		private, fromService := attributes["private"]
		o.last = &Bookmark{
			Line: o.line, Link: attributes["href"], Title: title(inside), Description: attributes["description"], Tags: attributes["tags"],
			Date: cmp.Or(attributes["add_date"], attributes["time_added"]), Folders: o.folders[len(o.folders)-1],
			Private: private != "" && !IsNo(private), Broken: !whole, fromService: fromService,
		}
		o.all = append(o.all, o.last)
	case "dd":
		if o.last != nil {
			o.last.Description = strings.TrimSpace(o.last.Description + "\n\n" + note(inside))
		}
	}
}

// withOwnTags keeps the tags that the owner gave and shows. A service hides those that start with a dot, and the older
// ones put spaces between tags.
func withOwnTags(all []*Bookmark) []*Bookmark {
	commas := slices.ContainsFunc(all, func(mark *Bookmark) bool { return strings.Contains(mark.Tags, ",") })
	for _, mark := range all {
		if !mark.fromService {
			continue
		}
		var shown []string
		for tag := range strings.FieldsFuncSeq(mark.Tags, func(r rune) bool { return r == ',' || r == ' ' && !commas }) {
			switch tag = strings.TrimSpace(tag); {
			case strings.HasPrefix(tag, ".") && !strings.EqualFold(tag, ".net"):
				mark.PrivateTags = append(mark.PrivateTags, tag)
			case !strings.HasPrefix(tag, "linkding:"):
				shown = append(shown, tag)
			}
		}
		mark.Tags = strings.Join(shown, ",")
	}
	return all
}
