package imports

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"ruche/ent/blacklistentry"
	"ruche/server/blacklist"
	"ruche/server/fault"
	"ruche/server/imports/sheet"
	"ruche/server/text"
)

var (
	entryColumns = sheet.Columns{
		"value": strings.Fields("value valeur entry entree term terme motinterdit motsinterdits word mot words mots text texte domain domaine domains domaines " +
			"url urls link links lien liens host hostname site sites"),
		"kind": {"kind", "type"}, "exception": {"exception", "allowed", "autorise"},
	}
	entryKinds = map[string]blacklistentry.Kind{
		"word": blacklistentry.KindWord, "mot": blacklistentry.KindWord, "phrase": blacklistentry.KindPhrase, "expression": blacklistentry.KindPhrase,
		"domain": blacklistentry.KindDomain, "domaine": blacklistentry.KindDomain,
		"link": blacklistentry.KindLink, "lien": blacklistentry.KindLink, "url": blacklistentry.KindLink,
	}
	kindNames = map[blacklistentry.Kind]fault.Text{
		blacklistentry.KindWord: {EN: "Word", FR: "Mot"}, blacklistentry.KindPhrase: {EN: "Phrase", FR: "Expression"},
		blacklistentry.KindDomain: {EN: "Domain", FR: "Domaine"}, blacklistentry.KindLink: {EN: "Link", FR: "Lien"},
	}
	answers = map[string]bool{
		"": false, "0": false, "no": false, "non": false, "false": false, "faux": false,
		"1": true, "yes": true, "oui": true, "true": true, "vrai": true, "x": true,
	}
)

func (j *job) blacklist(ctx context.Context, file string) error {
	if sheet.IsJSON(file) {
		return sheet.At(0, "Give one entry a line, or CSV, in place of JSON.", "Donne une entrée par ligne, ou un CSV, plutôt que du JSON.")
	}
	l := listOf(file)
	add := func(row sheet.Row) error {
		err := j.addEntries(ctx, l, row)
		if why := remarkOf(row.Line, err); why != nil && l.published { // it is too long to mend by hand
			j.note(row.Line, "Line %d is left out. %s", "La ligne %d reste de côté. %s", row.Line, why.Text)
			return nil
		}
		return err
	}
	rows, table := l.rows(file), sheet.FindTable(file, entryColumns, "value")
	header := slices.IndexFunc(rows, func(row sheet.Row) bool { return table != nil && row.Line == table.Line })
	switch {
	case table != nil && table.Width > 1:
		// In “casino,word”, “word” is no header.
		if cells, problems := table.Rows(); table.Has("kind") || header >= 0 && slices.ContainsFunc(cells, namesNoKind) {
			j.Problems = problems
			return j.each(slices.DeleteFunc(cells, isComment), add)
		}
	case header == 0:
		rows = rows[1:]
	case header == 1 && table.Line > rows[0].Line+1: // further down, “word” is an entry like any other
		j.note(rows[0].Line, "“%s” is read as a title.", "« %s » est lu comme un titre.", sheet.Shown(rows[0].Cells["value"]))
		rows = rows[2:]
	}
	return j.each(rows, add)
}

func isComment(row sheet.Row) bool {
	return strings.HasPrefix(row.Cells["value"], "# ") && row.Cells["kind"] == ""
}

func namesNoKind(row sheet.Row) bool { return entryKinds[text.Fold(row.Cells["value"])] == "" }

func (j *job) addEntries(ctx context.Context, l list, row sheet.Row) error {
	typed := row.Cells["kind"]
	kind, known := entryKinds[text.Fold(typed)]
	if typed != "" && !known {
		return sheet.At(row.Line, "Kind: “%s” isn’t word, phrase, domain or link.", "Type : « %s » n’est ni mot, ni expression, ni domaine, ni lien.", sheet.Shown(typed))
	}
	exception, known := answers[text.Fold(row.Cells["exception"])]
	if !known {
		return sheet.At(row.Line, "Exception: “%s” is neither yes nor no.", "Exception : « %s » n’est ni oui ni non.", sheet.Shown(row.Cells["exception"]))
	}
	entries, err := l.entries(row)
	if kind == blacklistentry.KindWord || kind == blacklistentry.KindPhrase {
		entries = []entry{textEntry(row.Cells["value"])}
	} else if err != nil {
		return err
	}
	for _, e := range entries {
		e.kind, e.exception = cmp.Or(kind, e.kind), e.exception || exception
		if err := j.addEntry(ctx, row, e); err != nil {
			return err
		}
	}
	return nil
}

func (j *job) addEntry(ctx context.Context, row sheet.Row, e entry) error {
	if e.wildcard {
		j.note(row.Line, "“%s” loses its wildcard: an entry isn’t looked for inside longer words.",
			"« %s » perd son joker : une entrée n’est pas cherchée à l’intérieur de mots plus longs.", sheet.Shown(row.Cells["value"]))
	}
	added, err := blacklist.Import(ctx, j.tx, blacklist.NewEntry{Kind: e.kind, Value: e.value, Exception: &e.exception})
	switch {
	case err != nil:
		return err
	case !added:
		j.Unchanged++
	case e.exception:
		j.added(row, "%s “%s”, as an exception", "%s « %s », en exception", kindNames[e.kind], sheet.Shown(e.value))
	default:
		j.added(row, "%s “%s”", "%s « %s »", kindNames[e.kind], sheet.Shown(e.value))
	}
	return nil
}
