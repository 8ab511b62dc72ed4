// Package series counts things by day, in a community's time zone.
package series

import (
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

// Span is the days up to today, oldest first.
type Span struct {
	// Start is the first instant of the first day.
	Start time.Time
	Days  []*Day

	zone   *time.Location
	byName map[string]*Day
}

// Last returns that many days, each at zero. It is INVALID outside 1 to 366.
func Last(days int, of *ent.Community, now time.Time) (*Span, error) {
	if err := fault.Named("days", "Days", "Jours").Between(days, 1, mostDays); err != nil {
		return nil, err
	}
	zone, err := time.LoadLocation(of.TimeZone)
	if err != nil {
		return nil, err
	}
	year, month, today := now.In(zone).Date()
	span := &Span{Start: time.Date(year, month, today-days+1, 0, 0, 0, 0, zone).UTC(), zone: zone, byName: map[string]*Day{}}
	for date := today - days + 1; date <= today; date++ {
		day := &Day{Day: time.Date(year, month, date, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)}
		span.Days, span.byName[day.Day] = append(span.Days, day), day
	}
	return span, nil
}

// Add counts an amount on the day of an instant, if the span has it.
func (s *Span) Add(at time.Time, amount int) {
	if day := s.byName[at.In(s.zone).Format(time.DateOnly)]; day != nil {
		day.Count += amount
	}
}
