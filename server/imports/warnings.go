package imports

import (
	"cmp"
	"context"
	"strings"

	"github.com/tidwall/gjson"

	"ruche/server/fault"
	"ruche/server/imports/sheet"
	"ruche/server/sanctions"
)

const mostWarnings = 1000

var warningColumns = sheet.Columns{
	"member": idHeaders, "name": nameHeaders,
	"count": strings.Fields("count warnings warningcount warns avertissements nombredavertissements nbavertissements nombre compteur"), "date": strings.Fields("lastwarning lastwarningdate lastwarned dernieravertissement datedudernieravertissement date"),
}

func (j *job) warnings(ctx context.Context, file string) error {
	into, err := sanctions.NewImporter(ctx, j.tx, j.Ladder)
	if err != nil {
		return err
	}
	var rows []sheet.Row
	if !sheet.IsJSON(file) {
		rows = j.table(file, warningColumns, "ID,Count", "member", "count")
	} else if rows, err = j.warningRows(file); err != nil {
		return err
	}
	seen := figures{}
	return j.each(rows, func(row sheet.Row) error { return j.addWarnings(ctx, row, into, seen) })
}

// warningRows reads the file's only map, or else that of the community's guild.
func (j *job) warningRows(file string) (rows []sheet.Row, err error) {
	document, err := sheet.ParseJSON(file)
	if err != nil {
		return nil, err
	}
	var all, ours []gjson.Result
	var guild string
	var listed bool // Red leaves out the map of a guild that has warned nobody
	here := j.tx.Community.DiscordID.String()
	var visit func(parent string, value gjson.Result)
	visit = func(parent string, value gjson.Result) {
		value.ForEach(func(key, child gjson.Result) bool {
			if key.Str == "user_warnings" && child.IsObject() {
				if all, guild = append(all, child), parent; parent == here {
					ours = append(ours, child)
				}
			} else if child.IsObject() {
				listed = listed || key.Str == here
				visit(key.Str, child)
			}
			return true
		})
	}
	for _, root := range document.Roots {
		visit("", root)
	}
	if listed {
		all = ours
	} else if len(all) == 1 {
		j.noteOtherGuild(guild)
	}
	if len(all) != 1 {
		return nil, sheet.At(0,
			"The file must have one “user_warnings” map for guild %s, and it has %d.",
			"Le fichier doit avoir une table « user_warnings » pour le serveur %s, et il en a %d.", here, len(ours))
	}
	all[0].ForEach(func(id, value gjson.Result) bool {
		row := document.Row(value, warningColumns)
		if row.Cells["member"] = id.Str; !value.IsObject() {
			row.Cells["count"] = value.String()
		}
		rows = append(rows, row)
		return true
	})
	return rows, nil
}

func (j *job) addWarnings(ctx context.Context, row sheet.Row, into *sanctions.Importer, seen figures) error {
	id, err := sheet.ID(memberField, row.Cells["member"])
	count, countErr := sheet.Whole(fault.Named("count", "Warnings", "Avertissements"), row.Cells["count"], mostWarnings)
	last, dateErr := j.date(row)
	if err := cmp.Or(err, countErr, dateErr); err != nil {
		return err
	}
	target, err := j.recipient(ctx, row, id, count, seen)
	if target == nil {
		return err
	}
	carried, err := into.Import(ctx, target, count, last)
	switch {
	case err != nil:
		return err
	case carried.Added:
		j.added(row, "%s: count %d", "%s : compteur à %d", named(target), count)
	default:
		j.Unchanged++
	}
	switch {
	case carried.LeftOut != nil:
		j.note(row.Line, "%s is left out. %s", "%s reste de côté. %s", named(target), carried.LeftOut.Message)
	case carried.Jailed:
		j.note(row.Line, "%s stays in jail.", "%s reste en prison.", named(target))
	case carried.Count != count:
		j.note(row.Line, "%s keeps the count of %d from an earlier import, not %d.", "%s garde le compteur de %d d’un import précédent, et non %d.", named(target), carried.Count, count)
	}
	return nil
}
