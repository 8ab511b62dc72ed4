package sheet

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"ruche/server/fault"
	"ruche/server/text"
)

// Order says how to read 01/02/2026. The empty one refuses it.
type Order string

// The orders.
const (
	DayFirst   Order = "dmy"
	MonthFirst Order = "mdy"
)

var (
	clock    = regexp.MustCompile(`(?:t|:|,? (?:a |at )?)(\d{1,2}) ?(?:[:h] ?(\d\d)|h)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]m)? ?(?:(?:utc|gmt)?([+-]\d\d(?::?\d\d)?)(?: [a-z]{3,4}| \(.*\))?|(z|utc|gmt))?$`)
	weekday  = regexp.MustCompile(`^(?:le )?(?:(?:(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|[a-z]+day|(?:lun|mer|jeu|ven|sam|dim|mon|tue|wed|thu|fri|sat|sun)\.?),? )?`)
	ordinal  = regexp.MustCompile(`(\d)(?:er|st|nd|rd|th)\b`)
	compact  = regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)$`)
	unixTime = regexp.MustCompile(`^(\d{9,10})(?:\d{3}|\d{6}|\d{9})?(?:\.\d+)?$`)
	// chromeTime counts microseconds from 1601.
	chromeTime = regexp.MustCompile(`^(1[23]\d{9})\d{6}$`)
	zeroTime   = regexp.MustCompile(`^(?i:|0+(?:\.0+)?|-\d+|null|(?:1970|1601|0001)-01-01(?:[T ]0[01]:00.*)?|0000-00-00.*)$`)
	months     = strings.Fields(`janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre
		january february march april may june july august september october november december`)
)

// chromeEpoch is the number of seconds from 1601 to 1970.
const chromeEpoch = 11_644_473_600

// NoDate reports whether a cell is empty, or holds what programs write for a date that they don't know.
func NoDate(cell string) bool { return zeroTime.MatchString(cell) }

// split returns the words of a date, and the parts of its time of day if it has one.
func split(cell string) (words, hour []string) {
	folded := weekday.ReplaceAllString(text.Fold(cell), "")
	if hour = clock.FindStringSubmatch(folded); hour != nil {
		folded = strings.TrimSuffix(folded, hour[0])
	}
	words = text.Words(compact.ReplaceAllString(ordinal.ReplaceAllString(folded, "$1"), "$1-$2-$3"))
	if len(words) == 4 && words[0] == "mar" { // mardi, not March
		words = words[1:]
	}
	return words, hour
}

// number is 0 for anything else.
func number(word string) int {
	n, _ := strconv.Atoi(word)
	return n
}

// monthNamed is 0 for anything but a month's name or its start.
func monthNamed(word string) int {
	if i := slices.IndexFunc(months, func(name string) bool { return strings.HasPrefix(name, word) }); i >= 0 && len(word) >= 3 && word != "jui" {
		return i%12 + 1
	}
	return 0
}

// OrderOf returns the order that a column's dates prove, or none when they prove neither or both.
func OrderOf(rows []Row, column string) Order {
	var dayFirst, monthFirst bool
	for _, row := range rows {
		if words, _ := split(row.Cells[column]); len(words) == 3 && len(words[0]) <= 2 && number(words[1]) > 0 {
			dayFirst, monthFirst = dayFirst || number(words[0]) > 12, monthFirst || number(words[1]) > 12
		}
	}
	switch {
	case dayFirst == monthFirst:
		return ""
	case dayFirst:
		return DayFirst
	}
	return MonthFirst
}

// Date reads an ISO, French or English date, with or without a time, or a Unix or Chrome time. The zone is for those
// that name none.
func Date(field fault.Field, cell string, order Order, zone *time.Location) (time.Time, error) {
	if found := unixTime.FindStringSubmatch(cell); found != nil {
		return time.Unix(int64(number(found[1])), 0).UTC(), nil
	} else if found := chromeTime.FindStringSubmatch(cell); found != nil {
		return time.Unix(int64(number(found[1]))-chromeEpoch, 0).UTC(), nil
	}
	unreadable := field.Invalid("“%s” isn’t a date. Write it as 2026-03-14.", "« %s » n’est pas une date. Écris-la comme 2026-03-14.", Shown(cell))
	words, hour := split(cell)
	if len(words) != 3 {
		return time.Time{}, unreadable
	}
	day, month, year := number(words[0]), max(number(words[1]), monthNamed(words[1])), number(words[2])
	switch {
	case monthNamed(words[0]) > 0:
		day, month = month, monthNamed(words[0])
	case len(words[0]) == 4:
		day, year = year, day
	case monthNamed(words[1]) > 0, order == DayFirst:
	case order == MonthFirst, month > 12:
		day, month = month, day
	case day <= 12 && day != month && day*month > 0:
		return time.Time{}, field.Invalid(
			"“%s” can be read day first or month first. Choose the order of dates (in the command, --dates dmy or mdy).",
			"« %s » peut commencer par le jour ou par le mois. Choisis l’ordre des dates (dans la commande, --dates dmy ou mdy).", Shown(cell))
	}
	if 0 < year && year < 100 {
		year += 2000
	}
	h, m, s, zone := timeOfDay(hour, zone)
	at := time.Date(year, time.Month(month), day, h, m, s, 0, zone)
	if year < 1970 || at.Day() != day || int(at.Month()) != month || max(m, s) > 59 {
		return time.Time{}, unreadable
	}
	return at.UTC(), nil
}

func timeOfDay(parts []string, usual *time.Location) (hour, minute, second int, zone *time.Location) {
	if parts == nil {
		return 0, 0, 0, usual
	}
	if hour, zone = number(parts[1]), usual; parts[4] != "" {
		hour = hour%12 + map[string]int{"pm": 12}[parts[4]]
	}
	if parts[5]+parts[6] != "" {
		offset := number((strings.ReplaceAll(parts[5], ":", "") + "00000")[:5])
		zone = time.FixedZone("", offset/100*3600+offset%100*60)
	}
	return hour, number(parts[2]), number(parts[3]), zone
}
