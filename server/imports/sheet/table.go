package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"

	"ruche/server/text"
)

// Columns gives, for each column that is wanted, the headers that mean it: the best first, folded and without spaces.
type Columns map[string][]string

// Row is one record, by column. Its cells are trimmed.
type Row struct {
	Line  int
	Cells map[string]string
}

// Private reports whether the row's owner hid it, by its cell "private" or "shared".
func (r Row) Private() bool {
	return r.Cells["private"] != "" && !IsNo(r.Cells["private"]) || IsNo(r.Cells["shared"])
}

// IsNo reports whether a cell says no, as programs and people write it.
func IsNo(cell string) bool {
	return slices.Contains([]string{"0", "no", "non", "n", "false", "faux"}, text.Fold(cell))
}

// match returns the position of each column that is among the headers.
func (c Columns) match(headers []string) map[string]int {
	folded, positions := make([]string, len(headers)), map[string]int{}
	for i, header := range headers {
		folded[i] = strings.Join(text.Words(header), "")
	}
	for column, names := range c {
		for _, name := range names {
			if i := slices.Index(folded, name); i >= 0 {
				positions[column] = i
				break
			}
		}
	}
	return positions
}

func rowOf(line int, positions map[string]int, cells []string) Row {
	row := Row{Line: line, Cells: map[string]string{}}
	for column, i := range positions {
		if i < len(cells) {
			row.Cells[column] = strings.TrimSpace(cells[i])
		}
	}
	return row
}

// Table is a CSV file whose header has been found.
type Table struct {
	// Line is the header's, and Width its number of cells.
	Line, Width int

	lines     []string
	separator rune
	header    []string
	positions map[string]int
}

// longestTitle is how many lines may come before the header.
const longestTitle = 30

// FindTable takes as the header the line, and the separator, that name the most columns. It returns nil when none
// names the needed one.
func FindTable(file string, columns Columns, needed string) (best *Table) {
	lines := strings.Split(file, "\n")
	for i, line := range lines[:min(len(lines), longestTitle)] {
		for _, separator := range ",;\t|" {
			header, _ := reader(line, separator, true).Read()
			positions := columns.match(header)
			if _, found := positions[needed]; found && (best == nil || len(positions) > len(best.positions)) {
				best = &Table{Line: i + 1, Width: len(filled(header)), lines: lines, separator: separator, header: header, positions: positions}
			}
		}
	}
	return best
}

// Has reports whether the header names a column.
func (t *Table) Has(column string) bool {
	_, found := t.positions[column]
	return found
}

// Unread returns the headers that mean no column.
func (t *Table) Unread() (headers []string) {
	read := slices.Collect(maps.Values(t.positions))
	for i, header := range t.header {
		if header = Shown(header); header != "" && !slices.Contains(read, i) {
			headers = append(headers, header)
		}
	}
	return headers
}

func reader(text string, separator rune, lazy bool) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = separator, -1, lazy, separator != '\t'
	return r
}

// Rows returns the records under the header, less the empty ones and repeats of the header.
func (t *Table) Rows() (rows []Row, problems []*Remark) {
	named := len(filled(t.header))
	for r := reader(strings.Join(t.lines[t.Line:], "\n"), t.separator, false); ; {
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			return rows, problems
		}
		line := t.Line
		if bad, failed := errors.AsType[*csv.ParseError](err); !failed {
			within, _ := r.FieldPos(0)
			line += within
		} else if line += bad.StartLine; errors.Is(err, csv.ErrBareQuote) && bad.StartLine == bad.Line {
			cells, _ = reader(t.lines[line-1], t.separator, true).Read() // typed by hand, as in 15" screen
		} else {
			problems = append(problems, At(line,
				"A quoted cell isn’t closed where it ends. Double the quotes inside it.", "Une cellule entre guillemets est mal refermée. Double les guillemets qu’elle contient."))
			continue
		}
		switch cells = filled(cells); {
		case len(cells) == 0, slices.Equal(cells, t.header[:named]):
		case len(cells) > named:
			problems = append(problems, At(line,
				"There are %d cells for %d columns. Put quotes around a cell that contains %q.",
				"Il y a %d cellules pour %d colonnes. Mets entre guillemets une cellule qui contient %q.", len(cells), named, t.separator))
		default:
			rows = append(rows, rowOf(line, t.positions, cells))
		}
	}
}

// filled drops the blank cells at the end.
func filled(cells []string) []string {
	for len(cells) > 0 && strings.TrimSpace(cells[len(cells)-1]) == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
