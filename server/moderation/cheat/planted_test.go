package cheat_test

import (
	"slices"
	"time"
)

// planted is a ring that the generator put in a community.
type planted struct {
	shape   string
	members []*person
}

// recruit adds the members of one ring of each shape, with their resources. The returned plots cast their votes.
func (c *community) recruit() []func() {
	everyone := func(int, int, int) bool { return true }
	return []func(){
		c.plantMutual("pair", 2, everyone),
		c.plantMutual("clique", c.upTo(3, 8), everyone),
		c.plantMutual("cycle", c.upTo(3, 7), func(voter, author, size int) bool { return author == (voter+1)%size }),
		c.plantMutual("star", c.upTo(4, 8), func(voter, author, _ int) bool { return voter == 0 || author == 0 }),
		c.plantYoung("young for", true),
		c.plantYoung("young against", false),
		c.plantLoop,
	}
}

// plantMutual plants established members who vote for each other whatever the quality, in a burst or as they share.
// Honest members read their resources like any others.
func (c *community) plantMutual(shape string, size int, votesFor func(voter, author, size int) bool) func() {
	members := make([]*person, size)
	for i := range members {
		members[i] = c.cheatingAuthor()
	}
	c.planted = append(c.planted, planted{shape, members})
	return func() {
		from, diligence, camouflage := start, c.between(0.7, 1), c.between(0, 0.6)
		if c.chance(0.5) {
			from = now.Add(-day)
		}
		for i, voter := range members {
			cast := 0
			for j, author := range members {
				if votesFor(i, j, size) {
					cast += c.push(voter, author, true, from, diligence)
				}
			}
			c.camouflage(voter, cast, camouflage)
		}
	}
}

// plantYoung plants 2 to 10 new accounts that vote for their owner, or against an honest author of 5 resources or more.
func (c *community) plantYoung(shape string, useful bool) func() {
	var members, puppets []*person
	authors := slices.DeleteFunc(slices.Clone(c.honest), func(p *person) bool { return len(p.resources) < 5 })
	target := authors[c.rng.IntN(len(authors))]
	if useful {
		target = c.cheatingAuthor()
		members = append(members, target)
	}
	arrival := c.during(now.Add(-40*day), now.Add(-3*day))
	for range c.upTo(2, 10) {
		puppets = append(puppets, c.newcomer(arrival.Add(c.span(0, 2*day)), true))
	}
	c.planted = append(c.planted, planted{shape, append(members, puppets...)})
	return func() {
		diligence, camouflage := c.between(0.7, 1), c.between(0, 0.4)
		for _, puppet := range puppets {
			c.camouflage(puppet, c.push(puppet, target, useful, puppet.arrived, diligence), camouflage)
		}
	}
}

// plantLoop plants a member who deletes 5 to 25 shares, within the hour or after a week or so, and keeps up to 6.
func (c *community) plantLoop() {
	p := c.established()
	c.publish(p, c.upTo(0, 6))
	longest := time.Hour
	if c.chance(0.5) {
		longest = 10 * day
	}
	for range c.upTo(5, 25) {
		c.share(p.id, c.during(start, now.Add(-longest)), c.span(time.Minute, longest))
	}
	c.planted = append(c.planted, planted{"loop", []*person{p}})
}

func (c *community) cheatingAuthor() *person {
	p := c.established()
	p.skill = c.between(0.2, 0.6)
	c.publish(p, c.upTo(5, 15))
	return p
}

// push casts votes of one kind on a part of an author's resources, and returns how many.
func (c *community) push(voter, author *person, useful bool, from time.Time, part float64) int {
	cast := 0
	for _, r := range author.resources {
		if c.chance(part) && c.vote(voter.id, r.Share, useful, later(r.At, from).Add(c.span(0, time.Hour))) {
			cast++
		}
	}
	return cast
}

// camouflage adds useful votes on random resources, to make up that part of a cheat's votes.
func (c *community) camouflage(voter *person, cast int, part float64) {
	for range int(float64(cast)*part/(1-part) + 0.5) {
		r := c.library[c.rng.IntN(len(c.library))]
		c.vote(voter.id, r.Share, true, later(r.At, voter.arrived).Add(c.span(0, day)))
	}
}
