package imports

import (
	"maps"
	"slices"
	"strings"
	"time"

	"ruche/server/fault"
	"ruche/server/imports/sheet"
	"ruche/server/series"
)

var (
	memberField = fault.Named("member", "Member", "Membre")
	idHeaders   = strings.Fields(`userid discordid discorduserid memberid iddiscord identifiantdiscord idutilisateur iddelutilisateur idmembre iddumembre
		id identifiant user member utilisateur membre`)
	nameHeaders = strings.Fields("username name displayname pseudo nom")
	// rareColumns are those that few files have, so that nobody misses them.
	rareColumns = strings.Fields("name level private shared")
)

// table returns the rows of a CSV file, which must have the needed column and one of the others. The example shows the
// header that is expected.
func (j *job) table(file string, columns sheet.Columns, example, needed string, anyOf ...string) []sheet.Row {
	found := sheet.FindTable(file, columns, needed)
	if found == nil {
		j.Problems = append(j.Problems, sheet.At(0,
			"No line names the columns. Start the file with a header such as “%s”.",
			"Aucune ligne ne nomme les colonnes. Commence le fichier par un en-tête comme « %s ».", example))
		return nil
	}
	if !slices.ContainsFunc(anyOf, found.Has) {
		j.Problems = append(j.Problems, sheet.At(found.Line,
			"The column “%s” is missing. Use a header such as “%s”.", "Il manque la colonne « %s ». Prends un en-tête comme « %s ».", anyOf[0], example))
		return nil
	}
	rows, problems := found.Rows()
	j.Problems = append(j.Problems, problems...)
	// A column that isn't read matters when it may be one that is missing.
	missing := func(column string) bool { return !found.Has(column) && !slices.Contains(rareColumns, column) }
	if unread := found.Unread(); len(unread) > 0 && len(rows) > 0 && slices.ContainsFunc(slices.Collect(maps.Keys(columns)), missing) {
		j.note(found.Line, "These columns aren’t read: %s.", "Ces colonnes ne sont pas lues : %s.", strings.Join(unread, ", "))
	}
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

// noteOtherGuild warns of a file that says it comes from elsewhere, as it does when a community has moved.
func (j *job) noteOtherGuild(typed string) {
	if id, err := sheet.ID(memberField, typed); err == nil && id != j.tx.Community.DiscordID {
		j.note(0, "The file comes from guild %s, not from this one.", "Le fichier vient du serveur %s, et non de celui-ci.", id)
	}
}

// date is nil for a row that has none.
func (j *job) date(row sheet.Row) (*time.Time, error) {
	field, cell := fault.Named("date", "Date", "Date"), row.Cells["date"]
	if sheet.NoDate(cell) {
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
