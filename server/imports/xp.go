package imports

import (
	"cmp"
	"context"
	"strings"

	"github.com/tidwall/gjson"

	"ruche/server/fault"
	"ruche/server/imports/sheet"
	"ruche/server/rewards"
)

const (
	mostXP       = 100_000_000
	highestLevel = 1000
)

var xpColumns = sheet.Columns{
	"member": idHeaders, "name": nameHeaders, "level": {"level", "niveau", "lvl"},
	"xp": strings.Fields("totalxp xptotal xptotale totaldxp xp experience exp pointsdxp pointsdexperience points"),
}

// mee6XP is the total that MEE6 asks for a level.
func mee6XP(level int) int { return 5 * level * (2*level*level + 27*level + 91) / 6 }

func mee6Level(xp int) (level int) {
	for mee6XP(level+1) <= xp {
		level++
	}
	return level
}

func (j *job) xp(ctx context.Context, file string) error {
	var rows []sheet.Row
	if !sheet.IsJSON(file) {
		rows = j.table(file, xpColumns, "ID,XP", "member", "xp", "level")
	} else if document, err := sheet.ParseJSON(file); err != nil {
		return err
	} else {
		for _, root := range document.Roots {
			rows = appendPlayers(rows, document, root)
		}
		j.noteOtherGuild(cmp.Or(gjson.Get(file, "guild.id").String(), gjson.Get(file, "0.guild.id").String()))
	}
	into, err := rewards.NewImporter(ctx, j.tx)
	if err != nil {
		return err
	}
	seen := figures{}
	return j.each(rows, func(row sheet.Row) error { return j.addXP(ctx, row, into, seen) })
}

// appendPlayers goes down through lists and pages.
func appendPlayers(rows []sheet.Row, document *sheet.Document, value gjson.Result) []sheet.Row {
	if players := value.Get("players"); players.IsArray() {
		value = players
	}
	if users := value.Get("users"); users.IsObject() { // by id
		users.ForEach(func(id, user gjson.Result) bool {
			row := document.Row(user, xpColumns)
			row.Cells["member"] = id.Str
			rows = append(rows, row)
			return true
		})
		return rows
	}
	if !value.IsArray() {
		return append(rows, document.Row(value, xpColumns))
	}
	value.ForEach(func(_, item gjson.Result) bool {
		rows = appendPlayers(rows, document, item)
		return true
	})
	return rows
}

// gain returns the XP that a row gives, and the level up to which it is invested.
func (j *job) gain(row sheet.Row) (amount, level int, err error) {
	if typed := row.Cells["level"]; typed != "" && (j.KeepLevel || row.Cells["xp"] == "") {
		level, err = sheet.Whole(fault.Named("level", "Level", "Niveau"), typed, highestLevel)
		amount = mee6XP(level)
	} else {
		amount, err = sheet.Whole(fault.Named("xp", "XP", "XP"), row.Cells["xp"], mostXP)
		level = mee6Level(amount)
	}
	if j.KeepLevel {
		amount = rewards.CostOfLevels(j.tx.Community, level)
	} else {
		level = 0
	}
	return amount, level, cmp.Or(err, fault.Named("xp", "XP", "XP").Between(amount, 0, mostXP))
}

func (j *job) addXP(ctx context.Context, row sheet.Row, into *rewards.Importer, seen figures) error {
	id, idErr := sheet.ID(memberField, row.Cells["member"])
	amount, level, err := j.gain(row)
	if err := cmp.Or(idErr, err); err != nil {
		return err
	}
	to, err := j.recipient(ctx, row, id, amount, seen)
	if to == nil {
		return err
	}
	earlier, err := into.Import(ctx, to, amount, level)
	switch {
	case err != nil:
		return err
	case earlier > 0 && earlier != amount:
		j.note(row.Line, "%s keeps the %d XP of an earlier import, not %d.", "%s garde les %d XP d’un import précédent, et non %d.", named(to), earlier, amount)
		j.Unchanged++
	case earlier > 0:
		j.Unchanged++
	case level > 0:
		j.added(row, "%s: %d XP, level %d", "%s : %d XP, niveau %d", named(to), amount, level)
	default:
		j.added(row, "%s: %d XP", "%s : %d XP", named(to), amount)
	}
	return nil
}
