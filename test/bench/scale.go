package main

import (
	"context"
	"errors"
	"fmt"
)

// scale compares the median times of the same acts in the two generated communities, whose servers take turns.
func scale(ctx context.Context, b *bench) error {
	large, err := b.generated(ctx, "large")
	if err != nil {
		return err
	}
	small, err := b.generated(ctx, "small")
	if err != nil {
		return err
	}
	var acts []act
	for _, c := range []*community{small, large} {
		ballots, err := c.newBallots(ctx, mostBallots)
		if err := errors.Join(err, b.reconnect(c)); err != nil {
			return err
		}
		acts = append(acts, c.voting(ballots), c.sharing(), c.paging("NEWEST"), c.readingStats)
	}
	taken, err := measure(ctx, 2*b.For, acts...)
	if err != nil {
		return err
	}
	for i, name := range []string{"vote", "share", "page", "stats"} {
		inSmall, inLarge := taken[i].percentile(50), taken[len(acts)/2+i].percentile(50)
		b.add(name+"_small_ms", inSmall)
		b.add(name+"_large_ms", inLarge)
		b.add(name+"_slowdown", inLarge/inSmall, atMost(1.5))
	}
	return nil
}

func (c *community) voting(ballots []ballot) act {
	return func() error {
		if len(ballots) == 0 {
			return errors.New("no ballot is left: shorten --for")
		}
		next := ballots[0]
		ballots = ballots[1:]
		return c.vote(next, c.encodeVote(next))
	}
}

func (c *community) sharing() act {
	random := seeded()
	return func() error {
		_, err := c.share(random.IntN(c.members))
		return err
	}
}

// readingStats makes the reading that a subscription sends.
func (c *community) readingStats() error {
	data, err := c.call(ownerID, "{ "+statsFields+" }", nil)
	if err == nil && int(data.Get("stats.votes").Int()) < votesPerResource*c.members {
		err = fmt.Errorf("the live figures are %s", data.Raw)
	}
	return err
}
