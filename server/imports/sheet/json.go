package sheet

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/tidwall/gjson"
)

// Document is a JSON file, whose values know their lines.
type Document struct {
	// Roots are several when pages were pasted one after another.
	Roots    []gjson.Result
	newlines []int
}

var (
	jsonStart     = regexp.MustCompile(`^\s*(?:\{|\[\s*(?:[\[\]{"]|$))`)
	threeDecimals = regexp.MustCompile(`\.\d{3}$`)
)

// IsJSON reports whether a file starts as an object or a list does, which a title in brackets doesn't.
func IsJSON(file string) bool { return jsonStart.MatchString(file) }

// ParseJSON refuses a file that isn't JSON throughout.
func ParseJSON(file string) (*Document, error) {
	d := &Document{}
	for i := range len(file) {
		if file[i] == '\n' {
			d.newlines = append(d.newlines, i)
		}
	}
	for decoder := json.NewDecoder(strings.NewReader(file)); ; {
		var raw json.RawMessage
		if err := decoder.Decode(&raw); errors.Is(err, io.EOF) {
			return d, nil
		} else if err != nil {
			offset := len(file)
			if syntax, known := errors.AsType[*json.SyntaxError](err); known {
				offset = int(syntax.Offset)
			}
			return nil, At(d.lineAt(offset-1), "The JSON is broken or cut short (%v). Export it again.", "Le JSON est mal formé ou tronqué (%v). Exporte-le à nouveau.", err)
		}
		root := gjson.ParseBytes(raw)
		root.Index = int(decoder.InputOffset()) - len(raw)
		d.Roots = append(d.Roots, root)
	}
}

func (d *Document) lineAt(offset int) int {
	before, _ := slices.BinarySearch(d.newlines, offset)
	return before + 1
}

// Row reads an object as a row whose keys are headers. A number keeps its digits as written: it is never a float.
func (d *Document) Row(object gjson.Result, columns Columns) Row {
	var keys, cells []string
	object.ForEach(func(key, value gjson.Result) bool {
		cell := value.String()
		if value.Type == gjson.Number {
			cell = threeDecimals.ReplaceAllString(value.Raw, "${0}0") // or they would be read as thousands
		}
		keys, cells = append(keys, key.Str), append(cells, cell)
		return true
	})
	return rowOf(d.lineAt(object.Index), columns.match(keys), cells)
}
