package sheet

import (
	"cmp"
	"strings"

	"github.com/tidwall/gjson"
)

var bookmarkKeys = Columns{
	"link": {"href", "uri", "url", "link"}, "title": {"title", "name"}, "description": {"description"}, "extended": {"extended"},
	"date": {"time", "dateadded", "created", "createdat"}, "shared": {"shared"}, "private": {"private"},
}

// Bookmarks reads Pinboard's export, a backup of Firefox, or Chrome's own file.
func (d *Document) Bookmarks() (all []*Bookmark) {
	var visit func(value gjson.Result, folders []string)
	visit = func(value gjson.Result, folders []string) {
		if value.IsObject() {
			row := d.Row(value, bookmarkKeys)
			if row.Cells["link"] != "" {
				all = append(all, bookmarkOf(row, value.Get("tags"), folders))
				return
			} else if !value.Get("root").Exists() { // one of Firefox's own
				folders = Within(row.Cells["title"], folders)
			}
		}
		value.ForEach(func(_, child gjson.Result) bool {
			if child.Type == gjson.JSON {
				visit(child, folders)
			}
			return true
		})
	}
	for _, root := range d.Roots {
		visit(root, nil)
	}
	return withOwnTags(all)
}

func bookmarkOf(row Row, tags gjson.Result, folders []string) *Bookmark {
	cells := row.Cells
	mark := &Bookmark{
		Line: row.Line, Link: cells["link"], Title: cells["title"], Description: cells["description"], Date: cells["date"], Folders: folders,
		Private: row.Private(),
	}
	if extended, pinboard := cells["extended"]; pinboard {
		mark.Title, mark.Description, mark.fromService = cmp.Or(mark.Title, mark.Description), note(extended), true
	}
	var names []string
	for _, tag := range tags.Array() {
		names = append(names, tag.Str)
	}
	mark.Tags = strings.Join(names, ",")
	return mark
}
