package main

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"

	"ruche/ent/core"
)

// recipe changes with the facts that are generated, so that a cached community is made again.
const recipe = 3

// trialMembers is the size of the community on which the generator is tried.
const trialMembers = 2 * days

// membersOf is how many members a generated community has, and how many resources.
func membersOf(size string) int {
	if size == "small" {
		return 10_000
	}
	return 100_000
}

// generated starts a server on a copy of a generated community, and lets it finish what it does at start.
func (b *bench) generated(ctx context.Context, size string) (*community, error) {
	db, err := b.generatedDatabase(ctx, size)
	if err != nil {
		return nil, err
	}
	c, err := b.open(ctx, db)
	if err != nil {
		return nil, err
	}
	c.members, c.category = membersOf(size), core.ID{Type: "Category", Key: 1}.String()
	for n := range c.members {
		c.resources = append(c.resources, core.ID{Type: "Resource", Key: n + 1}.String())
	}
	if _, err := c.server.awaitRest(ctx); err != nil {
		return nil, err
	}
	return c, b.reconnect(c)
}

// emptyCommunity returns a database with a community, its owner and its categories, and no server.
func (b *bench) emptyCommunity(ctx context.Context) (*database, error) {
	empty, err := b.newCommunity(ctx, 0)
	if err != nil {
		return nil, err
	}
	defer empty.server.stop()
	for _, name := range categories()[1:] {
		if _, err := empty.addCategory(ownerID, name); err != nil {
			return nil, err
		}
	}
	return empty.db, nil
}

// generatedDatabase caches SQLite files by schema and by month. On PostgreSQL it generates each time.
func (b *bench) generatedDatabase(ctx context.Context, size string) (*database, error) {
	empty, err := b.emptyCommunity(ctx)
	if err != nil {
		return nil, err
	}
	if b.Postgres != "" {
		return empty, b.generate(ctx, empty, size)
	}
	cached, err := cachePath(ctx, empty, size)
	if err != nil {
		return nil, err
	}
	if _, err := os.Stat(cached); err != nil {
		if err := b.generate(ctx, empty, size); err != nil {
			return nil, err
		}
		if err := keep(empty, cached, size); err != nil {
			return nil, err
		}
	}
	db, err := b.newDatabase(ctx)
	if err != nil {
		return nil, err
	}
	return db, copyFile(cached, db.file)
}

func cachePath(ctx context.Context, db *database, size string) (string, error) {
	var schema string
	err := db.QueryRowContext(ctx, "SELECT group_concat(sql, ';' ORDER BY name) FROM sqlite_schema").Scan(&schema)
	cache, cacheErr := os.UserCacheDir()
	if err := errors.Join(err, cacheErr); err != nil {
		return "", err
	}
	sum := sha256.Sum256(fmt.Append(nil, recipe, time.Now().Format("2006-01"), schema))
	return filepath.Join(cache, "ruche-bench", fmt.Sprintf("%s-%x.db", size, sum[:6])), nil
}

// keep closes a database and caches it, in the place of any older one of that size.
func keep(db *database, cached, size string) error {
	if err := errors.Join(db.Close(), os.MkdirAll(filepath.Dir(cached), 0o700)); err != nil {
		return err
	}
	older, _ := filepath.Glob(filepath.Join(filepath.Dir(cached), size+"-*.db"))
	for _, file := range older {
		_ = os.Remove(file)
	}
	partial := fmt.Sprint(cached, ".", os.Getpid())
	defer os.Remove(partial)
	if err := copyFile(db.file, partial); err != nil {
		return err
	}
	return os.Rename(partial, cached)
}

// copyFile syncs, so that the copy isn't still being written during a measure.
func copyFile(from, to string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	copied, err := os.Create(to)
	if err != nil {
		return err
	}
	_, err = io.Copy(copied, source)
	return errors.Join(err, copied.Sync(), copied.Close())
}

// markEarned records the goals that the counters have reached, or each member's next act would pay them all at once.
const markEarned = `INSERT INTO awards (member_id, goal_id, period, created_at)
	SELECT c.member_id, g.id, c.period, (SELECT created_at FROM communities) FROM counters c CROSS JOIN goals g
	WHERE c.period IN ('life', $1, $2) AND g.community_id = c.community_id AND g.measure = c.measure AND c.total >= g.target
	AND g.period = CASE c.period WHEN $1 THEN 'WEEK' WHEN $2 THEN 'MONTH' ELSE 'LIFE' END`

// generate fills an empty community. Should the binary keep totals that this command doesn't know, which a trial on
// a tiny community shows, it is asked to add them up itself.
func (b *bench) generate(ctx context.Context, db *database, size string) error {
	start := time.Now()
	fmt.Fprintf(os.Stderr, "Generating the %s community…\n", size)
	trial, err := b.emptyCommunity(ctx)
	if err != nil {
		return err
	}
	if err := errors.Join(b.fill(ctx, trial, trialMembers), b.fill(ctx, db, membersOf(size))); err != nil {
		return err
	}
	indexing, err := b.serve(ctx, db) // it works out the words of the resources as it starts
	if err != nil {
		return err
	}
	indexing.stop()
	if differences, err := b.command(ctx, append([]string{"verify"}, trial.flags...)...).Output(); err != nil {
		fmt.Fprintf(os.Stderr, "Repairing it, which is slow, because totals.go is out of date:\n%.500s\n", differences)
		if err := b.command(ctx, append([]string{"verify", "--repair"}, db.flags...)...).Run(); err != nil {
			return fmt.Errorf("ruche verify --repair: %w", err)
		}
	}
	fmt.Fprintf(os.Stderr, "Generated in %.0f s.\n", time.Since(start).Seconds())
	return nil
}

// fill also does what PostgreSQL's autovacuum would do during a measure. SQLite is left as the server leaves it.
func (b *bench) fill(ctx context.Context, db *database, members int) error {
	postgres, now := b.Postgres != "", time.Now()
	if !postgres {
		if _, err := db.ExecContext(ctx, "PRAGMA cache_size = -1000000; PRAGMA foreign_keys = 0"); err != nil {
			return err
		}
	}
	if err := db.load(ctx, func(l *loader) { writeYear(l, members, postgres) }); err != nil {
		return err
	}
	_, err := db.ExecContext(ctx, markEarned, weekOf(now), now.Format("2006-01"))
	if err == nil && postgres {
		_, err = db.ExecContext(ctx, "VACUUM ANALYZE")
	}
	return err
}

// newBallots draws votes that a generated community hasn't cast: by any member, on its latest resources.
func (c *community) newBallots(ctx context.Context, count int) (ballots []ballot, err error) {
	const latest = 2000
	first := len(c.resources) - latest
	rows, err := c.db.QueryContext(ctx, `SELECT voter_id, resource_id FROM votes WHERE resource_id > $1
		UNION ALL SELECT author_id, id FROM resources WHERE id > $1`, first)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	taken := map[[2]int]bool{}
	for rows.Next() {
		var member, resource int
		if err := rows.Scan(&member, &resource); err != nil {
			return nil, err
		}
		taken[[2]int{member - firstMemberKey, resource - 1}] = true
	}
	for random := seeded(); len(ballots) < count; {
		v := ballot{random.IntN(c.members), first + random.IntN(latest), random.Float64() < usefulShare}
		if pair := [2]int{v.member, v.resource}; !taken[pair] {
			taken[pair] = true
			ballots = append(ballots, v)
		}
	}
	return ballots, rows.Err()
}
