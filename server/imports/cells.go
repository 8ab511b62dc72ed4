package imports

import (
	"context"
	"strings"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/community"
	"ruche/server/fault"
	"ruche/server/imports/sheet"
	"ruche/server/series"
)

var (
	memberField = fault.Named("member", "Member", "Membre")
	idHeaders   = strings.Fields("userid discordid memberid iddiscord idutilisateur idmembre id identifiant user member utilisateur membre")
	nameHeaders = strings.Fields("username name displayname pseudo nom")
)

// table returns the rows of a CSV file. The example shows the header that is expected.
func (j *job) table(file string, columns sheet.Columns, needed, example string) []sheet.Row {
	found := sheet.FindTable(file, columns, needed)
	if found == nil {
		j.Problems = append(j.Problems, sheet.At(0,
			"No line names the columns. Start the file with a header such as “%s”.",
			"Aucune ligne ne nomme les colonnes. Commence le fichier par un en-tête comme « %s ».", example))
		return nil
	}
	rows, problems := found.Rows()
	j.Problems = append(j.Problems, problems...)
	return rows
}

func allRounded(rows []sheet.Row) bool {
	for _, row := range rows {
		if id, err := sheet.ID(memberField, row.Cells["member"]); err == nil && !sheet.LooksRounded(id) {
			return false
		}
	}
	return true
}

// member returns the one that a row names, and adds them if they are unseen.
func (j *job) member(ctx context.Context, row sheet.Row) (*ent.Member, error) {
	id, err := sheet.ID(memberField, row.Cells["member"])
	if err != nil {
		return nil, err
	}
	if j.rounded {
		known, err := community.Find(ctx, j.tx, id)
		if known == nil && err == nil {
			err = sheet.ErrRounded(memberField, row.Cells["member"])
		}
		return known, err
	}
	return community.FindOrAdd(ctx, j.tx, id, new(row.Cells["name"]))
}

// date is nil for a row that has none.
func (j *job) date(row sheet.Row) (*time.Time, error) {
	field, cell := fault.Named("date", "Date", "Date"), row.Cells["date"]
	if cell == "" {
		return nil, nil
	}
	at, err := sheet.Date(field, cell, j.Dates, series.Zone(j.tx.Community))
	if err != nil {
		return nil, err
	}
	if at.After(j.tx.Now.AddDate(0, 0, 1)) { // the file may come from another time zone
		return nil, field.Invalid("“%s” is in the future.", "« %s » est dans le futur.", sheet.Shown(cell))
	} else if at.After(j.tx.Now) {
		at = j.tx.Now
	}
	return &at, nil
}

// figures are the number that the file first gave each member, and its line.
type figures map[core.Snowflake]struct{ line, number int }

// agree refuses a second, different number for a member.
func (f figures) agree(row sheet.Row, of *ent.Member, number int) error {
	first, seen := f[of.DiscordID]
	if !seen {
		first.line, first.number = row.Line, number
		f[of.DiscordID] = first
	} else if first.number != number {
		return memberField.Invalid("%s is also on line %d, with another figure. Keep one.", "%s figure aussi à la ligne %d, avec un autre nombre. Gardes-en un.", of.DiscordID, first.line)
	}
	return nil
}
