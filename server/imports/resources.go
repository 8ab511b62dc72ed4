package imports

import (
	"cmp"
	"context"
	"strings"
	"time"

	"ruche/ent"
	"ruche/server/fault"
	"ruche/server/imports/sheet"
	"ruche/server/library"
	"ruche/server/series"
	"ruche/server/settings"
	"ruche/server/text"
)

var resourceColumns = sheet.Columns{
	"title": strings.Fields("title titre name nom"), "description": strings.Fields("description resume summary"),
	"link": strings.Fields("link lien url adresse"), "tags": strings.Fields("tags tag etiquettes motscles keywords"),
	"category": strings.Fields("category categorie categories"), "member": strings.Fields("authorid idauteur auteurid iddelauteur author auteur autrice"),
	"date": strings.Fields("date createdat created dateadded datedajout datedecreation datedepartage ajoutele"),
}

func (j *job) resources(ctx context.Context, file string) (err error) {
	var rows []sheet.Row
	if !strings.HasPrefix(strings.TrimSpace(file), "<") {
		rows = j.table(file, resourceColumns, "title,description,link,tags,category", "link", "title")
	} else if rows, err = j.bookmarkRows(ctx, file); err != nil {
		return err
	}
	return j.each(rows, func(row sheet.Row) error { return j.addResource(ctx, row) })
}

// bookmarkRows fits what a browser wrote to the library: a page's title and tags are cut, and its folder is its tag.
func (j *job) bookmarkRows(ctx context.Context, file string) (rows []sheet.Row, err error) {
	for _, mark := range sheet.Bookmarks(file) {
		if !strings.HasPrefix(strings.ToLower(mark.Link), "http") {
			j.note(mark.Line, "“%s” isn’t a web page, and is left out.", "« %s » n’est pas une page web, et reste de côté.", sheet.Shown(mark.Link))
			continue
		}
		title := cmp.Or(strings.TrimSpace(mark.Title), mark.Link)
		cells := map[string]string{
			"title": text.Cut(title, j.tx.Setting(settings.TitleLength)), "link": mark.Link, "tags": mark.Tags, "date": mark.Date,
			"description": text.Cut(cmp.Or(strings.TrimSpace(mark.Description), title), j.tx.Setting(settings.DescriptionLength)),
		}
		for _, folder := range mark.Folders {
			cells["tags"] = cmp.Or(cells["tags"], folder)
			if known, err := library.CategoryNamed(ctx, j.tx, folder); err != nil {
				return nil, err
			} else if known != nil {
				cells["category"] = folder
				break
			}
		}
		cells["tags"] = strings.Join(library.FitTags(j.tx, splitTags(cells["tags"])), ",")
		rows = append(rows, sheet.Row{Line: mark.Line, Cells: cells})
	}
	return rows, nil
}

func splitTags(cell string) (tags []string) {
	for tag := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune(",;|\n", r) }) {
		if tag = strings.TrimSpace(tag); tag != "" {
			tags = append(tags, tag)
		}
	}
	return tags
}

func (j *job) addResource(ctx context.Context, row sheet.Row) error {
	cells := row.Cells
	held, err := library.EverHeld(ctx, j.tx, cells["link"])
	if err != nil {
		return err
	} else if held {
		j.Unchanged++
		return nil
	}
	at, err := j.date(row)
	if err != nil {
		return err
	}
	shared := library.Imported{Title: cells["title"], Description: cmp.Or(cells["description"], cells["title"]), Link: cells["link"], At: *cmp.Or(at, &j.tx.Now)}
	author, err := j.author(ctx, row)
	if err != nil {
		return err
	}
	by := fault.Text{EN: "nobody", FR: "personne"}
	if author != nil {
		shared.AuthorID, by = &author.ID, fault.Text{EN: named(author), FR: named(author)}
	}
	if shared.Category, err = j.category(ctx, row); err != nil {
		return err
	}
	shared.Tags = splitTags(cmp.Or(cells["tags"], shared.Category.Name))
	if err := j.library.Import(ctx, j.tx, shared); err != nil {
		return err
	}
	j.added(row, "“%s” in %s [%s], by %s on %s", "« %s » dans %s [%s], par %s le %s", sheet.Shown(shared.Title), shared.Category.Name,
		sheet.Shown(strings.Join(shared.Tags, ", ")), by, shared.At.In(series.Zone(j.tx.Community)).Format(time.DateOnly))
	return nil
}

// author is the owner for a row that names none, and nil for someone whose data was erased.
func (j *job) author(ctx context.Context, row sheet.Row) (found *ent.Member, err error) {
	id := j.tx.Community.OwnerDiscordID
	if cell := row.Cells["member"]; cell != "" {
		if id, err = sheet.ID(fault.Named("author", "Author", "Auteur"), cell); err != nil {
			return nil, err
		}
	}
	if found, err = j.member(ctx, row, id); found == nil && err == nil {
		j.note(row.Line, "%s had their data erased: this resource gets no author.", "%s a fait effacer ses données : cette ressource n’a pas d’auteur.", id)
	}
	return found, err
}

// category returns the row's, and creates it if need be.
func (j *job) category(ctx context.Context, row sheet.Row) (*ent.Category, error) {
	name := cmp.Or(row.Cells["category"], j.Category)
	if name == "" {
		return nil, sheet.At(row.Line, "This resource has no category. Choose a default one (in the command, --category).", "Cette ressource n’a pas de catégorie. Choisis-en une par défaut (dans la commande, --category).")
	}
	found, err := library.CategoryNamed(ctx, j.tx, name)
	if found != nil || err != nil {
		return found, err
	}
	if found, err = library.ImportCategory(ctx, j.tx, name); err == nil {
		j.note(row.Line, "“%s” is a new category, open to members.", "« %s » est une nouvelle catégorie, ouverte aux membres.", found.Name)
	}
	return found, err
}
