// Package series cuts time into a community's days.
package series

import (
	"sync"
	"time"

	"ruche/ent"
	"ruche/server/fault"
)

const mostDays = 366

// Day is a number for one day.
type Day struct {
	// Day is written as 2027-01-31.
	Day   string
	Count int
}

// zones spares reading a zone's file at each vote. What it holds never changes.
var zones sync.Map

// Zone returns a community's time zone.
func Zone(of *ent.Community) *time.Location {
	if known, ok := zones.Load(of.TimeZone); ok {
		return known.(*time.Location)
	}
	zone, err := time.LoadLocation(of.TimeZone)
	if err != nil { // it was checked when it was set
		zone = time.UTC
	}
	zones.Store(of.TimeZone, zone)
	return zone
}

// Last names that many days up to today, oldest first, and gives their first instant. It is INVALID outside 1 to 366.
func Last(days int, of *ent.Community, now time.Time) (start time.Time, names []string, err error) {
	if err := fault.Named("days", "Days", "Jours").Between(days, 1, mostDays); err != nil {
		return start, nil, err
	}
	year, month, today := now.In(Zone(of)).Date()
	for date := today - days + 1; date <= today; date++ {
		names = append(names, time.Date(year, month, date, 0, 0, 0, 0, time.UTC).Format(time.DateOnly))
	}
	return time.Date(year, month, today-days+1, 0, 0, 0, 0, Zone(of)).UTC(), names, nil
}
