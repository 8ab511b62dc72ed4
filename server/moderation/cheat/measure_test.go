package cheat_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/server/moderation/cheat"
)

// score is how Detect fares on generated communities.
type score struct {
	// planted and found count rings by shape. A ring is found when one finding names most of its members.
	planted, found map[string]int
	// split counts the rings whose members are in several findings.
	split int
	// baseless counts the findings that name no cheat.
	findings, baseless    int
	honest, honestNamed   int
	friends, friendsNamed int
	votes                 int
}

func (s *score) add(c *community) {
	findings := cheat.Detect(c.Activity)
	findingOf := map[int]int{}
	for i, finding := range findings {
		for _, suspect := range finding.Suspects {
			findingOf[suspect.Member] = i
		}
	}
	// named counts the people whom each finding names, and all of them.
	named := func(people []*person) (byFinding map[int]int, all int) {
		byFinding = map[int]int{}
		for _, p := range people {
			if i, ok := findingOf[p.id]; ok {
				byFinding[i]++
				all++
			}
		}
		return byFinding, all
	}

	founded := map[int]int{}
	for _, ring := range c.planted {
		s.planted[ring.shape]++
		byFinding, _ := named(ring.members)
		maps.Copy(founded, byFinding)
		if len(byFinding) > 1 {
			s.split++
		}
		for _, n := range byFinding {
			if 2*n > len(ring.members) {
				s.found[ring.shape]++
			}
		}
	}
	slices.SortFunc(c.friends, func(a, b *person) int { return a.id - b.id })
	friends := slices.Compact(c.friends)
	_, honestNamed := named(c.honest)
	_, friendsNamed := named(friends)
	s.honest += len(c.honest)
	s.honestNamed += honestNamed
	s.friends += len(friends)
	s.friendsNamed += friendsNamed
	s.findings += len(findings)
	s.baseless += len(findings) - len(founded)
	s.votes += len(c.Votes)
}

// The rules were tuned on seeds 1 to 100. Tune on those again, never on these.
func TestGeneratedCommunities(t *testing.T) {
	const firstSeed, communities = 7001, 50
	s := score{planted: map[string]int{}, found: map[string]int{}}
	for i := range uint64(communities) {
		s.add(generate(firstSeed + i))
	}

	planted, found := 0, 0
	for _, shape := range slices.Sorted(maps.Keys(s.planted)) {
		t.Logf("%s: %d of %d", shape, s.found[shape], s.planted[shape])
		planted += s.planted[shape]
		found += s.found[shape]
	}
	t.Logf("rings found: %d of %d, %d split, in %d votes", found, planted, s.split, s.votes)
	t.Logf("honest members named: %d of %d; friends: %d of %d", s.honestNamed, s.honest, s.friendsNamed, s.friends)
	t.Logf("findings that name no cheat: %d of %d", s.baseless, s.findings)
	assert.GreaterOrEqual(t, float64(found)/float64(planted), 0.9)
	assert.Less(t, float64(s.honestNamed)/float64(s.honest), 0.01)
}

func TestOrderOfActivityDoesNotMatter(t *testing.T) {
	c := generate(1)
	want := cheat.Detect(c.Activity)
	c.rng.Shuffle(len(c.Votes), func(i, j int) { c.Votes[i], c.Votes[j] = c.Votes[j], c.Votes[i] })
	slices.Reverse(c.Shares)
	assert.NotEmpty(t, want)
	assert.Equal(t, want, cheat.Detect(c.Activity))
}

// BenchmarkDetect examines a million votes of 20,000 members of skewed activity on 100,000 resources.
func BenchmarkDetect(b *testing.B) {
	const members, resources, votes = 20_000, 100_000, 1_000_000
	rng := rand.New(rand.NewPCG(1, 0))
	someone := func() int { return 1 + int(members*rng.Float64()*rng.Float64()*rng.Float64()) }
	j := newJournal()
	for range members {
		created := now.AddDate(0, 0, -rng.IntN(1000))
		j.join(created, created)
	}
	for range resources {
		j.share(someone(), start, 0)
	}
	for len(j.Votes) < votes {
		j.vote(someone(), j.Shares[rng.IntN(resources)], rng.IntN(10) > 0, now)
	}
	for b.Loop() {
		cheat.Detect(j.Activity)
	}
}
