package imports

import (
	"cmp"
	"context"
	"maps"
	"regexp"
	"strings"

	"ruche/server/fault"
	"ruche/server/imports/sheet"
	"ruche/server/library"
)

// serviceHeaders tell the CSV of Pocket, Raindrop or Instapaper from a table that someone keeps.
var serviceHeaders = sheet.Columns{"any": {"timeadded", "excerpt", "selection"}}

// htmlStart is a file that starts with a tag, or declares itself an export after a few lines.
var htmlStart = regexp.MustCompile(`(?i)^\s*<|^(?:.*\n){1,5}\s*<!doctype `)

// exportRows reads the file of a browser or a bookmark service, and reports whether it is one. The cell "folders" has
// one a line, from the innermost out.
func (j *job) exportRows(file string) (rows []sheet.Row, exported bool, err error) {
	var marks []*sheet.Bookmark
	switch {
	case htmlStart.MatchString(file):
		marks = sheet.Bookmarks(file)
	case sheet.IsJSON(file):
		document, err := sheet.ParseJSON(file)
		if err != nil {
			return nil, true, err
		}
		marks = document.Bookmarks()
	case sheet.FindTable(file, serviceHeaders, "any") != nil:
		return j.serviceRows(file), true, nil
	default:
		return nil, false, nil
	}
	if len(marks) == 0 {
		return nil, true, sheet.At(0, "The file holds no bookmark. Export them as HTML.", "Le fichier ne contient aucun favori. Exporte-les en HTML.")
	}
	for _, mark := range marks {
		if mark.Broken {
			j.Problems = append(j.Problems, sheet.At(mark.Line,
				"This bookmark is broken or cut short. Export the file again.", "Ce favori est mal formé ou tronqué. Exporte le fichier à nouveau."))
			continue
		}
		row := sheet.Row{Line: mark.Line, Cells: map[string]string{
			"title": mark.Title, "description": mark.Description, "link": mark.Link, "tags": mark.Tags, "date": mark.Date,
			"folders": strings.Join(mark.Folders, "\n"),
		}}
		if mark.Private {
			row.Cells["private"] = "yes"
		} else if len(mark.PrivateTags) > 0 {
			j.note(mark.Line, "These tags are private, and are left out: %s.", "Ces tags sont privés, et restent de côté : %s.", sheet.Shown(strings.Join(mark.PrivateTags, ", ")))
		}
		rows = append(rows, row)
	}
	return rows, true, nil
}

func (j *job) serviceRows(file string) []sheet.Row {
	columns := sheet.Columns{"note": {"note"}, "excerpt": {"excerpt", "selection"}, "folders": {"folder"}}
	maps.Copy(columns, resourceColumns)
	rows := j.table(file, columns, "title,url,time_added,tags", "link", "title")
	for _, row := range rows {
		var folders []string
		for name := range strings.SplitSeq(row.Cells["folders"], " / ") {
			folders = sheet.Within(name, folders)
		}
		row.Cells["folders"] = strings.Join(folders, "\n")
		row.Cells["description"] = cmp.Or(row.Cells["description"], row.Cells["note"], row.Cells["excerpt"])
	}
	return rows
}

// addBookmark is addResource for a row that a program wrote, and that nobody would mend by hand: a link or a date that
// can't be used is noted, and stops nothing.
func (j *job) addBookmark(ctx context.Context, row sheet.Row) error {
	cells := row.Cells
	if !strings.HasPrefix(strings.ToLower(cells["link"]), "http") {
		j.note(row.Line, "“%s” isn’t a web page, and is left out.", "« %s » n’est pas une page web, et reste de côté.", sheet.Shown(cmp.Or(cells["link"], cells["title"])))
		return nil
	}
	held, err := library.EverHeld(ctx, j.tx, cells["link"])
	if refusal := fault.As(err); refusal != nil {
		j.note(row.Line, "“%s” is left out. %s", "« %s » reste de côté. %s", sheet.Shown(cells["link"]), refusal.Message)
		return nil //nolint:nilerr // the refusal is noted
	} else if err != nil {
		return err
	} else if held {
		j.Unchanged++
		return nil
	}
	if _, err := j.date(row); err != nil {
		j.note(row.Line, "“%s” can’t be the date of “%s”, which gets today’s.", "« %s » ne peut pas être la date de « %s », qui prend celle du jour.",
			sheet.Shown(cells["date"]), sheet.Shown(cmp.Or(cells["title"], cells["link"])))
		delete(cells, "date")
	}
	if err := j.readFolders(ctx, cells); err != nil {
		return err
	}
	return j.addNew(ctx, row)
}

// readFolders gives a bookmark the category named like its nearest folder that has one and, if it has no tags, its
// folder's name.
func (j *job) readFolders(ctx context.Context, cells map[string]string) error {
	for folder := range strings.FieldsFuncSeq(cells["folders"], func(r rune) bool { return r == '\n' }) {
		if len(splitTags(cells["tags"])) == 0 {
			cells["tags"] = folder
		}
		if known, err := library.CategoryNamed(ctx, j.tx, folder); known != nil || err != nil {
			cells["category"] = cmp.Or(cells["category"], folder)
			return err
		}
	}
	return nil
}
