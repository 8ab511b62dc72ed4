package cheat_test

import (
	"math"
	"math/rand/v2"
	"time"

	"ruche/server/moderation/cheat"
)

const (
	day    = 24 * time.Hour
	year   = 365 * day
	topics = 6
)

var (
	now   = time.Date(2026, 6, 1, 12, 0, 0, 0, time.UTC)
	start = now.Add(-cheat.Window)
)

// journal records what a community does, within the library's rules.
type journal struct {
	cheat.Activity
	voted map[[2]int]bool
}

func newJournal() *journal {
	return &journal{cheat.Activity{Now: now, Accounts: map[int]cheat.Account{}}, map[[2]int]bool{}}
}

func (j *journal) join(created, joined time.Time) int {
	member := len(j.Accounts) + 1
	j.Accounts[member] = cheat.Account{CreatedAt: created, JoinedAt: joined}
	return member
}

// share records a resource, which its author deletes after life unless that is zero.
func (j *journal) share(author int, at time.Time, life time.Duration) cheat.Share {
	share := cheat.Share{Author: author, Resource: len(j.Shares) + 1, At: at}
	if life > 0 && at.Add(life).Before(now) {
		share.DeletedAt = at.Add(life)
	}
	j.Shares = append(j.Shares, share)
	return share
}

// vote records a vote and reports true, unless the library would refuse it or it is yet to come.
func (j *journal) vote(voter int, on cheat.Share, useful bool, at time.Time) bool {
	key := [2]int{voter, on.Resource}
	if voter == on.Author || j.voted[key] || at.After(now) {
		return false
	}
	j.voted[key] = true
	j.Votes = append(j.Votes, cheat.Vote{Voter: voter, Author: on.Author, Resource: on.Resource, Useful: useful, At: at})
	return true
}

type person struct {
	id, topic int
	arrived   time.Time
	// attention is the part of the library that they read; harshness how readily they vote useless.
	attention, harshness float64
	// skill is the mean quality of their resources.
	skill     float64
	resources []resource
}

type resource struct {
	cheat.Share
	topic   int
	quality float64
}

// community is a generated one, which knows who cheats.
type community struct {
	*journal
	rng     *rand.Rand
	honest  []*person
	friends []*person
	library []resource
	planted []planted
}

// generate makes a community of 60 to 500 ordinary members, quiet or lively, with friends, a class and rings.
func generate(seed uint64) *community {
	c := &community{journal: newJournal(), rng: rand.New(rand.NewPCG(seed, 0))}
	size := int(60 * math.Pow(500.0/60, c.rng.Float64()))
	// readers is about how many members read a resource.
	readers := c.between(4, 25)
	for range size {
		c.addOrdinary(readers / float64(size))
	}
	for range 2 + size/60 {
		c.befriend(c.upTo(2, 6))
	}
	class := c.addClass()
	plots := c.recruit()

	for _, p := range c.honest {
		for _, r := range c.library {
			interest := 0.5
			if r.topic == p.topic {
				interest = 3.5
			}
			if r.At.Before(p.arrived) {
				interest /= 3
			}
			if c.chance(p.attention * interest) {
				c.read(p, r, 0)
			}
		}
	}
	for _, p := range append(class, c.honest[:size]...) {
		if c.chance(0.1) {
			c.browse(p, c.honest[c.rng.IntN(size)], 0.8, 0)
		}
	}
	for _, plot := range plots {
		plot()
	}
	return c
}

// addOrdinary adds a member of skewed activity. One in five is a newcomer, half of those with a new account.
func (c *community) addOrdinary(meanAttention float64) {
	p := c.established()
	if c.chance(0.2) {
		p = c.newcomer(c.during(start, now), c.chance(0.5))
	}
	zeal := c.rng.NormFloat64()
	p.attention = meanAttention * math.Exp(1.3*zeal-0.85)
	c.honest = append(c.honest, p)
	c.publish(p, min(60, int(math.Exp(0.8*zeal+1.1*c.rng.NormFloat64()))))
	if c.chance(0.1) {
		for range c.upTo(1, 4) {
			c.share(p.id, c.during(p.arrived, now), c.span(time.Minute, 2*day))
		}
	}
}

// befriend makes friends of ordinary members. They all share, read nearly all that the others share, and judge it kindly.
func (c *community) befriend(size int) {
	var group []*person
	for _, i := range c.rng.Perm(len(c.honest))[:size] {
		p := c.honest[i]
		c.publish(p, c.upTo(1, 8))
		group = append(group, p)
	}
	for _, p := range group {
		for _, friend := range group {
			c.browse(p, friend, 0.9, 0.1)
		}
	}
	c.friends = append(c.friends, group...)
}

// addClass adds a teacher and students who arrive together, mostly with new accounts, and read the teacher first.
func (c *community) addClass() []*person {
	teacher := c.established()
	teacher.skill = 0.8
	c.publish(teacher, c.upTo(6, 15))
	arrival := c.during(start, now.Add(-5*day))
	var students []*person
	for range c.upTo(8, 30) {
		student := c.newcomer(arrival.Add(c.span(0, day)), c.chance(0.8))
		c.browse(student, teacher, c.between(0.4, 1), 0.1)
		for range c.upTo(3, 25) {
			c.read(student, c.library[c.rng.IntN(len(c.library))], 0)
		}
		students = append(students, student)
	}
	c.honest = append(append(c.honest, teacher), students...)
	return students
}

func (c *community) established() *person {
	joined := start.Add(-c.span(day, 2*year))
	return c.person(joined.Add(-c.span(30*day, 4*year)), joined)
}

func (c *community) newcomer(joined time.Time, newAccount bool) *person {
	if newAccount {
		return c.person(joined.Add(-c.span(0, 10*day)), joined)
	}
	return c.person(joined.Add(-c.span(30*day, 4*year)), joined)
}

func (c *community) person(created, joined time.Time) *person {
	return &person{
		id: c.join(created, joined), topic: c.rng.IntN(topics), arrived: later(joined, start),
		harshness: math.Pow(c.rng.Float64(), 2), skill: c.between(0.2, 0.85),
	}
}

func (c *community) publish(p *person, n int) {
	for range n {
		r := resource{c.share(p.id, c.during(p.arrived, now), 0), p.topic, min(1, max(0, p.skill+0.2*c.rng.NormFloat64()))}
		if c.chance(0.3) {
			r.topic = c.rng.IntN(topics)
		}
		p.resources = append(p.resources, r)
		c.library = append(c.library, r)
	}
}

// browse has a reader go through a part of an author's resources.
func (c *community) browse(reader, author *person, part, kindness float64) {
	for _, r := range author.resources {
		if c.chance(part) {
			c.read(reader, r, kindness)
		}
	}
}

// read has a reader vote as they think, if they think anything.
func (c *community) read(reader *person, r resource, kindness float64) {
	at := later(r.At, reader.arrived).Add(time.Duration(c.rng.ExpFloat64() * float64(day)))
	switch opinion := r.quality + kindness + 0.2*c.rng.NormFloat64(); {
	case opinion > 0.6:
		c.vote(reader.id, r.Share, true, at)
	case opinion < 0.35 && kindness == 0 && c.chance(reader.harshness):
		c.vote(reader.id, r.Share, false, at)
	}
}

func (c *community) chance(p float64) bool             { return c.rng.Float64() < p }
func (c *community) upTo(low, high int) int            { return low + c.rng.IntN(high-low+1) }
func (c *community) between(low, high float64) float64 { return low + (high-low)*c.rng.Float64() }

func (c *community) span(low, high time.Duration) time.Duration {
	return time.Duration(c.between(float64(low), float64(high)))
}

func (c *community) during(from, until time.Time) time.Time {
	return from.Add(c.span(0, until.Sub(from)))
}

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}
