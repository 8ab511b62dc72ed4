package demo

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"ruche/bot/api"
	"ruche/server"
)

// act is one thing that happens in the history.
type act struct {
	at time.Time
	do func(context.Context)
}

// at plans an act, unless its time is yet to come.
func (s *School) at(when time.Time, do func(context.Context)) {
	if when.Before(s.today) {
		s.timeline = append(s.timeline, act{when, do})
	}
}

// WriteHistory plays the last three months against a server that no bot serves yet, through a bot token. The clock then
// joins real time. A brief history has every incident but little everyday life, and is the same whatever the day.
func (s *School) WriteHistory(ctx context.Context, domain *server.Domain, client api.Client, brief bool) error {
	s.domain, s.api, s.brief = domain, client.In(s.Guild.ID), brief
	s.at(s.clock.Now(), s.setUp)
	s.planArrivals()
	s.planLibrary()
	s.planDays()
	s.planTalk()
	s.planUpkeep()
	s.planIncidents()

	slices.SortStableFunc(s.timeline, func(a, b act) int { return a.at.Compare(b.at) })
	for _, next := range s.timeline {
		s.clock.set(next.at)
		if next.do(ctx); s.err != nil {
			return fmt.Errorf("writing the history, at %s: %w", next.at.Format(time.DateTime), s.err)
		}
	}
	s.timeline = nil
	s.clock.joinRealTime()
	s.dropMessages(ctx, recentMessages)
	return s.err
}

// bustle is how busy a day is, from 0 to 1. Weekends are quiet, and the school grows.
func (s *School) bustle(daysAgo int) float64 {
	// In a brief history, no draw may depend on the hour or the weekday.
	switch {
	case s.brief && daysAgo <= 0:
		return 0
	case s.brief:
		return 0.7
	}
	byWeekday := [...]float64{0.2, 0.9, 1, 0.85, 1, 0.7, 0.15}
	return byWeekday[s.ago(daysAgo, 12).Weekday()] * (1 - 0.4*float64(daysAgo)/historyDays)
}

// sometime picks a moment of a day, most often during lessons.
func (s *School) sometime(daysAgo int) time.Time {
	return s.ago(daysAgo, pick(s, []float64{9, 9, 10, 10, 11, 11, 12, 13, 14, 14, 15, 16, 16, 17, 18, 20, 21})+s.random.Float64())
}

// planLibrary spreads the shares over the days, as their bustle says.
func (s *School) planLibrary() {
	past := s.unshared[:len(s.unshared)-keptForLater]
	s.unshared = s.unshared[len(past):]
	s.random.Shuffle(len(past), func(i, j int) { past[i], past[j] = past[j], past[i] })
	s.random.Shuffle(len(s.unshared), func(i, j int) { s.unshared[i], s.unshared[j] = s.unshared[j], s.unshared[i] })
	if s.brief {
		past = past[:12]
	}
	for len(past) > 0 {
		daysAgo := s.random.IntN(historyDays + 1)
		at := s.sometime(daysAgo)
		if s.random.Float64() < s.bustle(daysAgo) && at.Before(s.today) {
			author := s.someone(at)
			s.planVotes(s.share(at, author, past[0]), author, daysAgo, at)
			past = past[1:]
		}
	}
}

// planVotes gives a few resources many votes and most of them few, mostly in their first days.
func (s *School) planVotes(id *string, author string, daysAgo int, shared time.Time) {
	appeal := math.Pow(s.random.Float64(), 3)
	voted := map[string]bool{author: true}
	for wanted := s.random.IntN(4) + int(18*appeal); wanted > 0; {
		when := daysAgo - int(4*s.random.ExpFloat64())
		at := s.sometime(when)
		voter := s.someone(at)
		if voted[voter] || !at.After(shared) || s.random.Float64() > s.bustle(when) {
			continue
		}
		value := api.VoteValueUseful
		if s.random.Float64() < 0.16*(1-appeal) {
			value = api.VoteValueUseless
		}
		s.vote(at, voter, id, value)
		voted[voter] = true
		wanted--
	}
}

// planDays records who wrote a message each day.
func (s *School) planDays() {
	first := historyDays
	if s.brief {
		first = 7
	}
	for daysAgo := first; daysAgo >= 0; daysAgo-- {
		at := s.ago(daysAgo, 9+s.random.Float64())
		var writers []string
		for _, r := range s.regulars {
			if r.joined.Before(at) && s.random.Float64() < s.bustle(daysAgo)*(0.2+0.8*r.zeal) {
				writers = append(writers, s.people[r.name].ID)
			}
		}
		if len(writers) > 0 {
			s.at(at, func(ctx context.Context) { s.did(api.RecordActivity(ctx, s.api, writers, at)) })
		}
	}
}
