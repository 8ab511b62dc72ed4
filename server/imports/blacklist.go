package imports

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"ruche/ent/blacklistentry"
	"ruche/server/blacklist"
	"ruche/server/fault"
	"ruche/server/imports/sheet"
	"ruche/server/text"
	"ruche/server/textfilter"
)

var (
	entryColumns = sheet.Columns{
		"value": strings.Fields("value valeur entry entree term terme motinterdit motsinterdits word mot words mots text texte domain domaine domains domaines"),
		"kind":  {"kind", "type"}, "exception": {"exception", "allowed", "autorise"},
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
	address = regexp.MustCompile(`^(?i:https?://\S+|(?:\*\.)?(?:[\pL\d-]+\.)+\pL{2,}(/\S*)?)$`)
	// hostsLine is how published lists of domains are written.
	hostsLine = regexp.MustCompile(`^(?:0\.0\.0\.0|127\.0\.[01]\.1|255\.255\.255\.255|(?:f[ef]\w\w)?::\S*)\s+([^#]*)`)
	oneCell   = regexp.MustCompile(`^\s*"[^"]*"[\s,;]*$`)
)

func (j *job) blacklist(ctx context.Context, file string) error {
	if sheet.IsJSON(file) {
		return sheet.At(0, "Give one entry a line, or CSV, in place of JSON.", "Donne une entrée par ligne, ou un CSV, plutôt que du JSON.")
	}
	rows, table := listed(file), sheet.FindTable(file, entryColumns, "value")
	header := slices.IndexFunc(rows, func(row sheet.Row) bool { return table != nil && row.Line == table.Line })
	switch {
	case table != nil && table.Width > 1:
		// In “casino,word”, “word” is no header.
		if cells, problems := table.Rows(); table.Has("kind") || header >= 0 && slices.ContainsFunc(cells, namesNoKind) {
			j.Problems = problems
			return j.each(cells, func(row sheet.Row) error { return j.addEntry(ctx, row) })
		}
	case header == 0:
		rows = rows[1:]
	case header == 1 && table.Line > rows[0].Line+1: // further down, “word” is an entry like any other
		j.note(rows[0].Line, "“%s” is read as a title.", "« %s » est lu comme un titre.", sheet.Shown(rows[0].Cells["value"]))
		rows = rows[2:]
	}
	return j.each(rows, func(row sheet.Row) error {
		if value := row.Cells["value"]; strings.ContainsAny(value, ",;\t") && !address.MatchString(value) && !oneCell.MatchString(row.Cells["line"]) {
			return sheet.At(row.Line,
				"“%s” may be one entry or several cells. Put one entry a line, or use CSV with a header such as “value,kind”.",
				"« %s » peut être une entrée ou plusieurs cellules. Mets une entrée par ligne, ou un CSV avec un en-tête comme « valeur,type ».", sheet.Shown(value))
		}
		return j.addEntry(ctx, row)
	})
}

// listed reads a file as one entry a line.
func listed(file string) (rows []sheet.Row) {
	for i, line := range strings.Split(file, "\n") {
		value := strings.Trim(strings.TrimSpace(line), ",;\t\" ")
		values := []string{value}
		if hosts := hostsLine.FindStringSubmatch(value); hosts != nil { // such a file also names the machine itself
			values = slices.DeleteFunc(strings.Fields(hosts[1]), func(name string) bool { return !address.MatchString(name) || name == "localhost.localdomain" })
		}
		for _, value := range values {
			if value != "" && !strings.HasPrefix(value, "#") {
				rows = append(rows, sheet.Row{Line: i + 1, Cells: map[string]string{"value": value, "line": line}})
			}
		}
	}
	return rows
}

func namesNoKind(row sheet.Row) bool { return entryKinds[text.Fold(row.Cells["value"])] == "" }

func kindOf(value string) blacklistentry.Kind {
	if found := address.FindStringSubmatch(value); found != nil {
		if strings.Contains(value, "://") || len(found[1]) > 1 {
			return blacklistentry.KindLink
		}
		return blacklistentry.KindDomain
	}
	if _, err := textfilter.Canonical(textfilter.Kind(blacklistentry.KindWord), value); err == nil {
		return blacklistentry.KindWord
	}
	return blacklistentry.KindPhrase
}

func (j *job) addEntry(ctx context.Context, row sheet.Row) error {
	value, typed := row.Cells["value"], row.Cells["kind"]
	if bare := strings.Trim(value, "*"); bare != value && bare != "" && !address.MatchString(value) {
		j.note(row.Line, "“%s” loses its wildcard: an entry isn’t looked for inside longer words.",
			"« %s » perd son joker : une entrée n’est pas cherchée à l’intérieur de mots plus longs.", sheet.Shown(value))
		value = bare
	}
	kind, known := entryKinds[text.Fold(typed)]
	if typed == "" {
		kind = kindOf(value)
	} else if !known {
		return sheet.At(row.Line, "Kind: “%s” isn’t word, phrase, domain or link.", "Type : « %s » n’est ni mot, ni expression, ni domaine, ni lien.", sheet.Shown(typed))
	}
	exception, known := answers[text.Fold(row.Cells["exception"])]
	if !known {
		return sheet.At(row.Line, "Exception: “%s” is neither yes nor no.", "Exception : « %s » n’est ni oui ni non.", sheet.Shown(row.Cells["exception"]))
	}
	added, err := blacklist.Import(ctx, j.tx, blacklist.NewEntry{Kind: kind, Value: value, Exception: &exception})
	switch {
	case err != nil:
		return err
	case !added:
		j.Unchanged++
	case exception:
		j.added(row, "%s “%s”, as an exception", "%s « %s », en exception", kindNames[kind], sheet.Shown(value))
	default:
		j.added(row, "%s “%s”", "%s « %s »", kindNames[kind], sheet.Shown(value))
	}
	return nil
}
