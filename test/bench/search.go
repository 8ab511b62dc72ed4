package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"
)

// searchQuery asks for all that the bot and the dashboard do.
const searchQuery = `query($search: String) { resources(first: 25, search: $search) {
	totalCount approximate correction pageInfo { hasNextPage endCursor }
	counts { categories { category { id name } count } tags { name count } }
	edges { title { text marked } excerpt { text marked } node {
		id title description url status createdAt usefulCount uselessCount viewerVote postURL
		category { id name } tags { id name } files { name } author { id discordID name anonymous } } } } }`

// searchKind makes searches that all have an answer.
type searchKind struct {
	name string
	next func() string
}

func searchKinds(random *rand.Rand) []searchKind {
	w := newWriter(random)
	common := func() string { return w.vocabulary[random.IntN(10)] }
	return []searchKind{
		{"common", common},
		{"words", func() string { return w.words(1 + random.IntN(3)) }},
		{"typo", func() string {
			letters := []rune(common())
			at := 1 + random.IntN(len(letters)-2)
			letters[at], letters[at+1] = letters[at+1], letters[at]
			return string(letters) + " " + w.words(1)
		}},
		{"question", func() string {
			return fmt.Sprintf("comment utiliser %s avec %s pour un %s de %s ?", common(), w.words(1), common(), w.words(1))
		}},
	}
}

// costliestSearches are the longest that the limits allow, of the commonest words: as they are, joined, mistyped and quoted.
func costliestSearches() (all []string) {
	words := strings.Fields(subjects)[:24]
	for _, pattern := range []string{"%s %s", "%s%s", "%szz z%s", `"%s %s"`} {
		var typed []string
		for pair := range slices.Chunk(words, 2) {
			typed = append(typed, fmt.Sprintf(pattern, pair[0], pair[1]))
		}
		runes := []rune(strings.Join(typed, " "))
		all = append(all, string(runes[:min(len(runes), 200)]))
	}
	return all
}

func (c *community) searchesAndPages(ctx context.Context, b *bench, random *rand.Rand) error {
	kinds, start := searchKinds(random), time.Now()
	if err := c.searching(kinds[0].next)(); err != nil {
		return err
	}
	b.add("first_search_ms", milliseconds(time.Since(start)))

	acts := []act{c.paging("NEWEST"), c.paging("MOST_USEFUL")}
	for _, kind := range kinds {
		acts = append(acts, c.searching(kind.next))
	}
	taken, err := measure(ctx, 3*b.For, acts...)
	if err != nil {
		return err
	}
	b.addTimes("page_newest", taken[0], under(50))
	b.addTimes("page_most_useful", taken[1], under(50))
	for i, kind := range kinds {
		b.addTimes("search_"+kind.name, taken[2+i], under(30))
	}
	searches := slices.Concat(taken[2:]...)
	b.addTimes("search", searches, under(30))
	b.add("search_p99_over_page_p99", searches.percentile(99)/taken[0].percentile(99), atMost(10))
	return c.costliestSearch(ctx, b)
}

func (c *community) costliestSearch(ctx context.Context, b *bench) error {
	var acts []act
	for _, typed := range costliestSearches() {
		acts = append(acts, func() error {
			_, err := c.call(userID(0), searchQuery, vars{"search": typed})
			return err
		})
	}
	taken, err := measure(ctx, b.For/3, acts...)
	if err != nil {
		return err
	}
	var slowest float64
	for _, each := range taken {
		slowest = max(slowest, each.percentile(50))
	}
	b.add("search_costliest_p50_ms", slowest)
	memory, err := c.server.resident()
	b.add("memory_after_searches_mb", memory/1e6)
	return err
}

func (c *community) searching(next func() string) act {
	return func() error {
		typed := next()
		data, err := c.call(userID(0), searchQuery, vars{"search": typed})
		total := data.Get("resources.totalCount").Int()
		if err == nil && (total == 0 || data.Get("resources.edges.#").Int() != min(total, 25) || data.Get("resources.counts.tags.#").Int() == 0) {
			err = fmt.Errorf("a search for %q gave %.500s", typed, data.Raw)
		}
		return err
	}
}
