package imports

import (
	"cmp"
	"context"
	"regexp"
	"slices"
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
	"link": strings.Fields("link lien url adresse href"), "tags": strings.Fields("tags tag etiquettes motscles keywords"),
	"category": strings.Fields("category categorie categories"), "member": strings.Fields("authorid idauteur auteurid iddelauteur author auteur autrice"),
	"date":    strings.Fields("date createdat created dateadded timeadded adddate added addedat savedat timestamp datedajout datedecreation datedepartage ajoutele"),
	"private": strings.Fields("private isprivate prive privee"), "shared": strings.Fields("shared public ispublic publique"),
}

func (j *job) resources(ctx context.Context, file string) error {
	rows, exported, err := j.exportRows(file)
	if err != nil {
		return err
	} else if !exported {
		rows = j.table(file, resourceColumns, "title,description,link,tags,category", "link", "title")
	}
	err = j.each(rows, func(row sheet.Row) error {
		if row.Private() {
			j.note(row.Line, "“%s” is private, and is left out.", "« %s » est privé, et reste de côté.", sheet.Shown(cmp.Or(row.Cells["title"], row.Cells["link"])))
			return nil
		} else if exported {
			return j.addBookmark(ctx, row)
		}
		return j.addResource(ctx, row)
	})
	if len(j.cut) > 0 {
		j.note(j.cut[0], "Resources whose title, description or tags are cut to fit: %d.", "Ressources dont le titre, la description ou les tags sont raccourcis : %d.", len(j.cut))
	}
	return err
}

// hashtags is a cell such as “#go #web”.
var hashtags = regexp.MustCompile(`^#\S+(?:\s+#\S+)+$`)

// splitTags also reads a list as programs print it, such as ["go", "web"].
func splitTags(cell string) (tags []string) {
	separators, around := ",;|\n", " \t"
	if hashtags.MatchString(cell) {
		separators += " "
	} else if strings.HasPrefix(cell, "[") && strings.HasSuffix(cell, "]") {
		around += `[]"'`
	}
	for tag := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		if tag = strings.Trim(tag, around); text.Fold(tag) != "" && !slices.Contains(tags, tag) {
			tags = append(tags, tag)
		}
	}
	return tags
}

// fit gives a resource the texts of its row, cut to the library's limits.
func (j *job) fit(row sheet.Row, shared *library.Imported) {
	title, description, tags := cmp.Or(row.Cells["title"], shared.Link), row.Cells["description"], splitTags(row.Cells["tags"])
	if len(tags) == 0 {
		tags = splitTags(shared.Category.Name)
	}
	shared.Title = text.Cut(title, j.tx.Setting(settings.TitleLength))
	shared.Description = text.Cut(cmp.Or(description, title), j.tx.Setting(settings.DescriptionLength))
	shared.Tags = library.FitTags(j.tx, tags)
	if shared.Title != title || description != "" && shared.Description != description || !slices.Equal(shared.Tags, tags) {
		j.cut = append(j.cut, row.Line)
	}
}

func (j *job) addResource(ctx context.Context, row sheet.Row) error {
	held, err := library.EverHeld(ctx, j.tx, row.Cells["link"])
	if err != nil {
		return err
	} else if held {
		j.Unchanged++
		return nil
	}
	return j.addNew(ctx, row)
}

// addNew adds a resource whose link the library has never had.
func (j *job) addNew(ctx context.Context, row sheet.Row) error {
	at, err := j.date(row)
	if err != nil {
		return err
	}
	shared := library.Imported{Link: row.Cells["link"], At: *cmp.Or(at, &j.tx.Now)}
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
	j.fit(row, &shared)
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
