package rewards

import (
	"fmt"
	"strings"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/series"
)

// lifetime is the key of the one period of a badge.
const lifetime = "life"

const monthLayout = "2006-01"

// calendar cuts time into a community's days, weeks, months and seasons. It counts in dates, never in hours, since a
// day may have 23 or 25 of them.
type calendar struct {
	zone *time.Location
}

func calendarOf(community *ent.Community) calendar { return calendar{series.Zone(community)} }

// key names the period that an instant is in.
func (c calendar) key(period core.Period, at time.Time) string {
	switch at = at.In(c.zone); period {
	case core.Day:
		return at.Format(time.DateOnly)
	case core.Week:
		year, week := at.ISOWeek()
		return fmt.Sprintf("%d-W%02d", year, week)
	case core.Month:
		return at.Format(monthLayout)
	}
	return lifetime
}

// end is the first instant after the day, week or month that an instant is in.
func (c calendar) end(period core.Period, at time.Time) time.Time {
	at = at.In(c.zone)
	year, month, day := at.Date()
	switch period {
	case core.Day:
		return c.start(year, month, day+1)
	case core.Week:
		return c.start(year, month, day+7-sinceMonday(at))
	}
	return c.start(year, month+1, 1)
}

// start is the first instant of a date. Where summer time skips midnight, that is one o'clock.
func (c calendar) start(year int, month time.Month, day int) time.Time {
	start := time.Date(year, month, day, 0, 0, 0, 0, c.zone)
	if start.Hour() == 23 {
		return start.Add(time.Hour)
	}
	return start
}

// noon is an instant of a day, given by its key.
func (c calendar) noon(day string) time.Time {
	noon, _ := time.ParseInLocation(time.DateOnly+" 15", day+" 12", c.zone)
	return noon
}

// periodOf tells what kind of period a key names.
func periodOf(key string) core.Period {
	switch {
	case key == lifetime:
		return core.Life
	case strings.Contains(key, "W"):
		return core.Week
	case len(key) == len(monthLayout):
		return core.Month
	}
	return core.Day
}

// monthOfWeek is the key of the month that a week's Thursday is in. The 4th of January is always in week 1.
func monthOfWeek(key string) string {
	var year, week int
	_, _ = fmt.Sscanf(key, "%d-W%d", &year, &week)
	fourth := time.Date(year, time.January, 4, 0, 0, 0, 0, time.UTC)
	return fourth.AddDate(0, 0, 7*(week-1)+3-sinceMonday(fourth)).Format(monthLayout)
}

// thursdays lists an instant of each Thursday of the month that an instant is in.
func (c calendar) thursdays(at time.Time) (all []time.Time) {
	first := c.noon(c.key(core.Month, at) + "-01")
	for day := first; day.Month() == first.Month(); day = day.AddDate(0, 0, 1) {
		if day.Weekday() == time.Thursday {
			all = append(all, day)
		}
	}
	return all
}

func sinceMonday(at time.Time) int { return (int(at.Weekday()) + 6) % 7 }

// quarter is a season: four times its year, plus 0 to 3.
type quarter int

const quarterLayout = "%d-Q%d"

func (c calendar) quarter(at time.Time) quarter {
	year, month, _ := at.In(c.zone).Date()
	return quarter(4*year + int(month-1)/3)
}

func parseQuarter(key string) (q quarter, ok bool) {
	var year, number int
	_, err := fmt.Sscanf(key, quarterLayout, &year, &number)
	q = quarter(4*year + number - 1)
	return q, err == nil && q.key() == key
}

func (q quarter) key() string { return fmt.Sprintf(quarterLayout, q/4, q%4+1) }

func (c calendar) opening(q quarter) time.Time { return c.start(int(q/4), time.Month(q%4*3+1), 1) }
