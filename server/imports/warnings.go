package imports

import (
	"cmp"
	"context"
	"strings"

	"github.com/tidwall/gjson"

	"ruche/ent"
	"ruche/server/fault"
	"ruche/server/imports/sheet"
	"ruche/server/sanctions"
)

const mostWarnings = 1000

var warningColumns = sheet.Columns{
	"member": idHeaders, "name": nameHeaders,
	"count": strings.Fields("count warnings avertissements nombre"), "date": strings.Fields("lastwarning dernieravertissement date"),
}

func (j *job) warnings(ctx context.Context, file string) error {
	on, err := sanctions.FindLadder(ctx, j.tx.DB, j.tx.Community, j.Ladder)
	if err != nil {
		return err
	}
	var rows []sheet.Row
	if !sheet.IsJSON(file) {
		rows = j.table(file, warningColumns, "member", "ID,Count")
	} else if rows, err = j.warningRows(file); err != nil {
		return err
	}
	seen := figures{}
	return j.each(rows, func(row sheet.Row) error { return j.addWarnings(ctx, row, on, seen) })
}

// warningRows reads the file's only map, or else that of the community's guild.
func (j *job) warningRows(file string) (rows []sheet.Row, err error) {
	document, err := sheet.ParseJSON(file)
	if err != nil {
		return nil, err
	}
	var all, ours []gjson.Result
	var visit func(parent string, value gjson.Result)
	visit = func(parent string, value gjson.Result) {
		value.ForEach(func(key, child gjson.Result) bool {
			if key.Str == "user_warnings" && child.IsObject() {
				if all = append(all, child); parent == j.tx.Community.DiscordID.String() {
					ours = append(ours, child)
				}
			} else if child.IsObject() {
				visit(key.Str, child)
			}
			return true
		})
	}
	for _, root := range document.Roots {
		visit("", root)
	}
	if len(ours) > 0 {
		all = ours
	}
	if len(all) != 1 {
		return nil, sheet.At(0,
			"The file must have one “user_warnings” map, or one for guild %s, and it has %d.",
			"Le fichier doit avoir une seule table « user_warnings », ou une pour le serveur %s, et il en a %d.", j.tx.Community.DiscordID, len(all))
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

func (j *job) addWarnings(ctx context.Context, row sheet.Row, on *ent.Ladder, seen figures) error {
	target, err := j.member(ctx, row)
	if err != nil {
		return err
	}
	count, countErr := sheet.Whole(fault.Named("count", "Warnings", "Avertissements"), row.Cells["count"], mostWarnings)
	last, err := j.date(row)
	if err := cmp.Or(countErr, err, seen.agree(row, target, count)); err != nil {
		return err
	}
	var carried sanctions.Carried
	if count > 0 {
		if carried, err = sanctions.Import(ctx, j.tx, target, on, count, last); err != nil {
			return err
		}
	}
	if carried.Added {
		j.added(row, "%s: count %d", "%s : compteur à %d", target.DiscordID, count)
	} else {
		j.Unchanged++
	}
	if carried.Jailed {
		j.note(row.Line, "%s stays in jail.", "%s reste en prison.", target.DiscordID)
	} else if carried.Count != count {
		j.note(row.Line, "%s keeps the count of %d from an earlier import, not %d.", "%s garde le compteur de %d d’un import précédent, et non %d.", target.DiscordID, carried.Count, count)
	}
	return nil
}
