package rewards

import (
	"slices"
	"time"

	"ruche/test/stack"
)

// model is the rules, plain and slow. It keeps facts and what was paid, and counts everything again each time.
type model struct {
	zone      *time.Location
	players   []*player
	resources []*resource
	// decided is in the order of the verdicts.
	open, decided []*dispute
	tagCreators   map[string]*player
}

type player struct {
	stack.Client
	level       int
	autoLevelUp bool
	messages    []time.Time
	ledger      []entry
	// booked is how much of what their resources, votes and reports are worth is in the ledger.
	booked int
	paid   map[payment]bool
}

type entry struct {
	at     time.Time
	xp     int
	earned bool
}

// payment is a goal in the period that starts on a date.
type payment struct {
	goal  goal
	start time.Time
}

type resource struct {
	id, link, tag string
	author        *player
	sharedAt      time.Time
	// repeat says that its author had shared the link before.
	repeat                     bool
	deleted, reversed, removed bool
	votes                      map[*player]ballot
	reporters                  []*player
}

type ballot struct {
	value  string
	castAt time.Time
	voided bool
}

// dispute is a case, about a message when it has no resource.
type dispute struct {
	id, verdict string
	resource    *resource
	reports     map[*player]complaint
	decider     *player
}

type complaint struct {
	madeAt time.Time
	high   bool
}

func (r *resource) standing() bool { return !r.deleted && !r.removed }

func (b ballot) is(value string) bool { return b.value == value && !b.voided }

func (r *resource) count(value string) (n int) {
	for _, vote := range r.votes {
		if vote.is(value) {
			n++
		}
	}
	return n
}

func (r *resource) worth() (xp int) {
	if !r.reversed {
		xp = 10*r.count("USEFUL") - 10*r.count("USELESS")
		if !r.repeat {
			xp += 50
		}
	}
	if r.removed {
		xp -= 150
	}
	return xp
}

// worth is a player's XP, but for goals and adjustments.
func (m *model) worth(p *player) (xp int) {
	for _, r := range m.resources {
		if r.author == p {
			xp += r.worth()
		}
		if r.votes[p].voided {
			xp -= 50
		}
	}
	for _, d := range m.verdictsFor(p) {
		xp += map[string]int{"UPHELD": 50 + min(50, 5*(len(d.reports)-1)), "UNJUSTIFIED": -75}[d.verdict]
	}
	return xp
}

// verdictsFor returns the cases that a player reported and someone else decided.
func (m *model) verdictsFor(p *player) []*dispute {
	return slices.DeleteFunc(slices.Clone(m.decided), func(d *dispute) bool {
		_, reported := d.reports[p]
		return !reported || d.decider == p
	})
}

func (p *player) xpSince(start time.Time) (xp int) {
	for _, e := range p.ledger {
		if !e.at.Before(start) {
			xp += e.xp
		}
	}
	return xp
}

func (p *player) balance() int { return p.xpSince(time.Time{}) - invested(p.level) }

// invest buys the next level, if the balance covers it.
func (p *player) invest() bool {
	covered := p.xpSince(time.Time{}) >= invested(p.level+1)
	if covered {
		p.level++
	}
	return covered
}

// settle books what the last act changed, then pays goals and buys levels until nothing is left to do.
func (m *model) settle(now time.Time) {
	for _, p := range m.players {
		if change := m.worth(p) - p.booked; change != 0 {
			p.ledger = append(p.ledger, entry{now, change, true})
			p.booked += change
		}
		for moved := true; moved; {
			moved = p.autoLevelUp && p.invest()
			for _, g := range goals {
				for start, count := range m.counts(p, g) {
					if due := (payment{g, start}); count >= g.target && !p.paid[due] {
						p.paid[due], moved = true, true
						p.ledger = append(p.ledger, entry{now, g.xp, g.measure != "XP_EARNED"})
					}
				}
			}
		}
	}
}

// start returns the first instant of the period that holds an instant. A badge has one period, which starts at zero.
func (m *model) start(period string, at time.Time) time.Time {
	at = at.In(m.zone)
	year, month, date := at.Date()
	switch period {
	case "":
		return time.Time{}
	case "WEEK":
		date -= (int(at.Weekday()) + 6) % 7
	case "MONTH":
		date = 1
	case "SEASON":
		month, date = month-(month-1)%3, 1
	}
	return time.Date(year, month, date, 0, 0, 0, 0, m.zone)
}
