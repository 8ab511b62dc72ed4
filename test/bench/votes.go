package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
)

const (
	// voters is how many clients vote at once.
	voters = 16
	// newMembers is the size of the community that is set up when no generated one is asked for.
	newMembers = 300
	// mostBallots is how many votes a run may add to a generated community.
	mostBallots = 100_000
	// turns is how often Ruche and the baseline take over from each other, so that a busy moment weighs on both.
	turns = 3
)

// ballot is a member's first vote on another's resource.
type ballot struct {
	member, resource int
	useful           bool
}

func (v ballot) value() string {
	if v.useful {
		return "USEFUL"
	}
	return "USELESS"
}

// usefulShare is the part of all votes that are useful.
const usefulShare = 0.9

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// everyBallot lists the votes that a new community can cast, shuffled.
func everyBallot(members int) (all []ballot) {
	random := seeded()
	for _, pair := range random.Perm(members * members) {
		if member, resource := pair/members, pair%members; member != resource {
			all = append(all, ballot{member, resource, random.Float64() < usefulShare})
		}
	}
	return all
}

func votes(ctx context.Context, b *bench) error {
	c, ballots, err := b.electorate(ctx)
	if err != nil {
		return err
	}
	before, err := c.db.number(ctx, "SELECT count(*) FROM votes")
	if err != nil {
		return err
	}
	ruche, baseline := &poll{ballots: ballots}, &poll{ballots: ballots}
	if ruche.cast, err = b.castThroughAPI(c, ballots); err != nil {
		return err
	}
	plain, err := b.newBaseline(ctx, c.members, len(c.resources))
	if err != nil {
		return err
	}
	baseline.cast = func(_ int, v ballot) error { return plain.castPlainly(ctx, v) }
	for range turns {
		for _, each := range []*poll{ruche, baseline} {
			if err := each.run(ctx, b.For/turns); err != nil {
				return err
			}
		}
	}
	if err := c.db.mustHoldVotes(ctx, before+ruche.count()); err != nil {
		return err
	}
	if err := plain.mustHoldVotes(ctx, baseline.count()); err != nil {
		return fmt.Errorf("baseline: %w", err)
	}
	b.add("ruche_per_s", ruche.rate())
	b.add("baseline_per_s", baseline.rate())
	b.add("votes_ratio", ruche.rate()/baseline.rate(), atLeast(0.5))
	return nil
}

func (b *bench) electorate(ctx context.Context) (*community, []ballot, error) {
	if b.Size == "" {
		c, err := b.newCommunity(ctx, newMembers)
		return c, everyBallot(newMembers), err
	}
	c, err := b.generated(ctx, b.Size)
	if err != nil {
		return nil, nil, err
	}
	ballots, err := c.newBallots(ctx, mostBallots)
	return c, ballots, err
}

// castThroughAPI opens the connections and encodes the requests beforehand.
func (b *bench) castThroughAPI(c *community, ballots []ballot) (cast func(int, ballot) error, err error) {
	clients := make([]*client, voters)
	for i := range clients {
		if clients[i], err = b.connect(c.server, guildID); err != nil {
			return nil, err
		}
	}
	bodies := map[ballot][]byte{}
	for _, v := range ballots {
		if v.member = 0; bodies[v] == nil {
			bodies[v] = c.encodeVote(v)
		}
	}
	return func(voter int, v ballot) error {
		return clients[voter].vote(v, bodies[ballot{0, v.resource, v.useful}])
	}, nil
}

func (c *community) encodeVote(v ballot) []byte {
	return encode(voteMutation, vars{"id": c.resources[v.resource], "value": v.value()})
}

func (c *client) vote(v ballot, body []byte) error {
	data, err := c.post(userID(v.member), body)
	if err == nil && data.Get("vote.viewerVote").Str != v.value() {
		return fmt.Errorf("a vote %s was answered with %s", v.value(), data.Raw)
	}
	return err
}

// mustHoldVotes checks the rows, and the counts that resources keep of them.
func (db *database) mustHoldVotes(ctx context.Context, want int) error {
	for _, query := range []string{"SELECT count(*) FROM votes", "SELECT sum(useful_count + useless_count) FROM resources"} {
		stored, err := db.number(ctx, query)
		if err != nil {
			return err
		}
		if stored != want {
			return fmt.Errorf("%d votes were acknowledged, but “%s” gives %d", want, query, stored)
		}
	}
	return nil
}

// poll casts ballots from several clients at once, each ballot once.
type poll struct {
	ballots []ballot
	cast    func(voter int, v ballot) error
	taken   atomic.Int64
	spent   time.Duration
}

// run goes on for that long, or until no ballot is left.
func (p *poll) run(ctx context.Context, length time.Duration) error {
	group, ctx := errgroup.WithContext(ctx)
	start := time.Now()
	for voter := range voters {
		group.Go(func() error {
			for ctx.Err() == nil && time.Since(start) < length {
				next := int(p.taken.Add(1)) - 1
				if next >= len(p.ballots) {
					break
				}
				if err := p.cast(voter, p.ballots[next]); err != nil {
					return err
				}
			}
			return ctx.Err()
		})
	}
	err := group.Wait()
	p.spent += time.Since(start)
	return err
}

func (p *poll) count() int { return min(int(p.taken.Load()), len(p.ballots)) }

func (p *poll) rate() float64 { return float64(p.count()) / p.spent.Seconds() }
