package main

import (
	"cmp"
	"context"
	"fmt"
	"time"
)

const (
	boardQuery = `query($user: Snowflake!) {
		leaderboard(season: "all", first: 10) { edges { node { position xp member { discordID name } } } }
		member(discordID: $user) { standing(season: "all") { position xp } } }`
	// rankSQL is the plain way to the same answer.
	rankSQL = `SELECT count(*), max(CASE WHEN member_id = $1 THEN place END) FROM (
		SELECT member_id, RANK() OVER (ORDER BY score DESC) AS place FROM standings WHERE community_id = 1 AND season = 'all') AS ranked
		WHERE place <= 10 OR member_id = $1`
	resourceFields = "edges { node { id title description usefulCount uselessCount tags { name } author { name } } }"
	pageQuery      = `query($order: ResourceOrder!, $after: Cursor) {
		resources(first: 25, orderBy: $order, after: $after) { ` + resourceFields + ` pageInfo { hasNextPage endCursor } } }`
	statsFields = "stats { resourcesShared votes reportsOpen reportsHandled activeMembers xpGiven sanctionsRunning casesOpen }"
)

// act is one request, and the check of its answer.
type act func() error

// measure times acts one after the other, in turn so that a busy moment weighs on all. Their first round warms up.
func measure(ctx context.Context, length time.Duration, acts ...act) ([]times, error) {
	taken := make([]times, len(acts))
	for round, start := 0, time.Now(); round < 2 || time.Since(start) < length; round++ {
		for i, each := range acts {
			began := time.Now()
			if err := each(); err != nil {
				return nil, err
			}
			if round > 0 {
				taken[i] = append(taken[i], time.Since(began))
			}
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return taken, nil
}

func reads(ctx context.Context, b *bench) error {
	c, err := b.generated(ctx, cmp.Or(b.Size, "large"))
	if err != nil {
		return err
	}
	random := seeded()
	for range 5 {
		if err := c.compareRank(ctx, random.IntN(c.members)); err != nil {
			return err
		}
	}
	board, err := measure(ctx, b.For, func() error {
		_, err := c.position(random.IntN(c.members))
		return err
	})
	if err != nil {
		return err
	}
	plain, err := measure(ctx, b.For/2, func() error {
		_, err := c.rank(ctx, random.IntN(c.members))
		return err
	})
	if err != nil {
		return err
	}
	b.addTimes("leaderboard", board[0], under(20))
	b.add("rank_over_p50_ms", plain[0].percentile(50))
	b.add("leaderboard_speedup", plain[0].percentile(50)/board[0].percentile(50), atLeast(10))

	return c.searchesAndPages(ctx, b, random)
}

// position reads the top ten and a member's own place, on the all-time board because every member is on it.
func (c *community) position(member int) (int, error) {
	data, err := c.call(userID(member), boardQuery, vars{"user": userID(member)})
	position := int(data.Get("member.standing.position").Int())
	if err == nil && (data.Get("leaderboard.edges.#").Int() != 10 || position == 0) {
		err = fmt.Errorf("the leaderboard is %s", data.Raw)
	}
	return position, err
}

func (c *community) rank(ctx context.Context, member int) (place int, err error) {
	err = c.db.QueryRowContext(ctx, rankSQL, firstMemberKey+member).Scan(new(int), &place)
	return place, err
}

func (c *community) compareRank(ctx context.Context, member int) error {
	position, err := c.position(member)
	if err != nil {
		return err
	}
	place, err := c.rank(ctx, member)
	if err == nil && place != position {
		err = fmt.Errorf("member %d is at position %d, but RANK() gives %d", member, position, place)
	}
	return err
}

// paging turns the pages, and starts again after the last.
func (c *community) paging(order string) act {
	var after any
	return func() error {
		data, err := c.call(userID(0), pageQuery, vars{"order": order, "after": after})
		page := data.Get("resources")
		if after = nil; page.Get("pageInfo.hasNextPage").Bool() {
			after = page.Get("pageInfo.endCursor").Str
		}
		if err == nil && after != nil && (page.Get("edges.24.node.author.name").Str == "" || page.Get("edges.24.node.tags.#").Int() == 0) {
			err = fmt.Errorf("a page is %s", data.Raw)
		}
		return err
	}
}
