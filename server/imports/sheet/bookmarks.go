package sheet

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// Bookmark is one link of a browser's export.
type Bookmark struct {
	Line                                 int
	Title, Description, Link, Tags, Date string
	// Folders go from the innermost out, without the browser's own.
	Folders []string
}

// Bookmarks reads the HTML that browsers export.
func Bookmarks(file string) (all []*Bookmark) {
	var folders []string
	var heading string
	var last *Bookmark // the one that a <DD> would describe
	var into *string   // where text goes
	for tokens, line := html.NewTokenizer(strings.NewReader(file)), 1; tokens.Next() != html.ErrorToken; {
		start := line
		line += strings.Count(string(tokens.Raw()), "\n")
		token := tokens.Token()
		if token.Type == html.TextToken {
			if into != nil {
				*into += token.Data
			}
			continue
		}
		attributes := map[string]string{}
		for _, attribute := range token.Attr {
			attributes[attribute.Key] = strings.TrimSpace(attribute.Val)
		}
		into = nil
		switch opens := token.Type == html.StartTagToken; {
		case token.Data == "dl" && opens:
			folders, heading = slices.Insert(folders, 0, strings.TrimSpace(heading)), ""
		case token.Data == "dl" && len(folders) > 0:
			folders = folders[1:]
		case token.Data == "h3" && opens:
			if last = nil; attributes["personal_toolbar_folder"]+attributes["unfiled_bookmarks_folder"] == "" {
				into = &heading
			}
		case token.Data == "a" && opens:
			last = &Bookmark{
				Line: start, Link: attributes["href"], Tags: attributes["tags"], Date: strings.TrimLeft(attributes["add_date"], "0"),
				Folders: slices.DeleteFunc(slices.Clone(folders), func(name string) bool { return name == "" }),
			}
			all, into = append(all, last), &last.Title
		case token.Data == "dd" && opens && last != nil:
			into = &last.Description
		}
	}
	return all
}
