package api

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// allPages returns the id of every resource of a list, a page at a time.
func (s *scene) allPages(arguments vars, betweenPages func()) (ids []string) {
	const list = `query($search: String, $orderBy: ResourceOrder! = RELEVANCE, $first: Int, $after: Cursor) {
		resources(search: $search, orderBy: $orderBy, first: $first, after: $after) { edges { node { id } } pageInfo { hasNextPage endCursor } } }`
	for arguments = maps.Clone(arguments); ; betweenPages() {
		page := s.reader.Call(list, arguments)
		ids = append(ids, column(page, "id")...)
		if !page.Get("pageInfo.hasNextPage").Bool() {
			return ids
		}
		arguments["after"] = page.Get("pageInfo.endCursor").Str
	}
}

func TestPagingListsEachOnceInEveryOrder(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		var shared []string
		for i := range 27 {
			shared = append(shared, s.Share(s.author, vars{"title": []string{"Cours", "Un cours", "Autre"}[i%3], "description": "Un cours."}))
			s.reader.Call("Vote", ballot(shared[i], []any{"USEFUL", "USELESS", nil, nil}[i%4]))
		}
		assert.Len(t, s.titles(s.reader, nil), 25)
		assert.Len(t, s.titles(s.reader, vars{"skip": 25}), 2)
		assert.EqualValues(t, 27, s.reader.Call("Resources", vars{"first": 0}).Get("totalCount").Int())

		for _, order := range []string{"NEWEST", "MOST_USEFUL", "RELEVANCE"} {
			whole := s.allPages(vars{"search": "cours", "orderBy": order, "first": 100}, nil)
			assert.ElementsMatch(t, shared, whole, order)
			assert.Equal(t, whole, s.allPages(vars{"search": "cours", "orderBy": order, "first": 4}, func() {}), order)
		}
		assert.ElementsMatch(t, shared, s.allPages(vars{"first": 10}, func() { s.Share(s.author, nil) }), "shares between pages")
	})
}

func TestBadPageArguments(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, nil)
		newest := s.reader.Call("Resources", nil).Get("pageInfo.endCursor").Str
		for field, arguments := range map[string][]vars{
			"first": {{"first": 101}, {"first": -1}},
			"skip":  {{"skip": 10_001}},
			"after": {{"after": "nonsense"}, {"after": newest, "orderBy": "MOST_USEFUL"}},
		} {
			for _, bad := range arguments {
				refusal := s.reader.Try("Resources", bad).Refusal()
				assert.Equal(t, []string{"INVALID", field}, []string{refusal.Code, refusal.Field}, bad)
			}
		}
	})
}

type listedLink struct{ Title, URL, Section string }

// corpus reads the JSON lines files that RUCHE_TEST_LINKS matches. Without it, it makes a few links up.
func corpus(t *testing.T) (links []listedLink) {
	pattern := os.Getenv("RUCHE_TEST_LINKS")
	if pattern == "" {
		for i := range 30 {
			links = append(links, listedLink{"Livre", fmt.Sprintf("https://%sexample.org/%d", []string{"", "www."}[i/25], i%25), "Go"})
		}
		return links
	}
	paths, _ := filepath.Glob(pattern)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		content, err := os.ReadFile(path)
		require.NoError(t, err)
		for line := range strings.Lines(string(content)) {
			var link listedLink
			require.NoError(t, json.Unmarshal([]byte(line), &link))
			links = append(links, link)
		}
	}
	return links
}

// plainly drops only what can't tell two pages apart, so that it can judge the server's richer rules.
func plainly(t *testing.T, link string) string {
	parsed, err := url.Parse(link)
	require.NoError(t, err)
	return strings.TrimPrefix(strings.ToLower(parsed.Host), "www.") + strings.TrimSuffix(parsed.Path, "/") + "?" + parsed.RawQuery + "#" + parsed.Fragment
}

func TestACorpusIsSharedButForTrueRepeats(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		const share = `mutation($input: ShareResourceInput!) { shareResource(input: $input) { id } }`
		links, byPage := corpus(t), map[string]string{}
		for _, link := range links {
			title := []rune(link.Title)
			response := s.author.Try(share, s.Draft(vars{"title": string(title[:min(len(title), 100)]), "link": link.URL, "tags": []string{link.Section}}))
			if first, repeat := byPage[plainly(t, link.URL)]; repeat {
				assert.Equal(t, first, response.Refusal().Details.Get("resourceID").Str, link.URL)
			} else if assert.Empty(t, response.Refusal().Message, link.URL) {
				byPage[plainly(t, link.URL)] = response.Value().Get("id").Str
			}
		}
		t.Logf("%d links made %d resources", len(links), len(byPage))

		listed := s.allPages(vars{"first": 100}, func() {})
		assert.Equal(t, slices.Sorted(maps.Values(byPage)), slices.Sorted(slices.Values(listed)))
	})
}
