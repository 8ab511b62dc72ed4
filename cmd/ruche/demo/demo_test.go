package demo

import (
	"context"
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot"
	"ruche/bot/api"
	"ruche/bot/discordsim/simtest"
	"ruche/ent/action"
	stored "ruche/ent/resource"
	"ruche/test/stack"
)

func TestEveryResourceHasACategoryAndALinkOfItsOwn(t *testing.T) {
	resources, err := readResources()
	require.NoError(t, err)
	assert.GreaterOrEqual(t, len(resources)-keptForLater, 120)
	known, links := map[string]bool{}, map[string]bool{}
	for _, category := range categories {
		known[category.name] = true
	}
	for _, r := range resources {
		assert.True(t, known[r.category], r.title)
		assert.Regexp(t, `^https://[a-z.-]*example(\.org|\.com|\.net)?/[a-z0-9-]+$`, r.link())
		links[r.link()] = true
	}
	assert.Len(t, links, len(resources))
}

// The browser tests rely on it.
func TestABriefHistoryIsTheSameWhateverTheDay(t *testing.T) {
	votesAt := func(today time.Time) (all []string) {
		s, err := openAt(today)
		require.NoError(t, err)
		defer s.Sim.Close()
		server := stack.New(t, stack.WithClock(s.Clock()))
		require.NoError(t, s.WriteHistory(t.Context(), server.Domain, api.NewClient(server.URL, server.Token, nil), true))
		for _, cast := range server.Domain.Store.DB.Vote.Query().WithVoter().WithResource().AllX(t.Context()) {
			all = append(all, fmt.Sprint(cast.Edges.Voter.Name, cast.Choice, cast.Edges.Resource.Title))
		}
		return all
	}
	sundayNight := votesAt(time.Date(2026, time.March, 29, 2, 0, 0, 0, time.UTC))
	require.NotEmpty(t, sundayNight)
	assert.ElementsMatch(t, sundayNight, votesAt(time.Date(2026, time.October, 1, 20, 0, 0, 0, time.UTC)))
}

func TestTheLibraryAnswersHalfRememberedSearches(t *testing.T) {
	s, err := Open()
	require.NoError(t, err)
	defer s.Sim.Close()
	server := stack.New(t, stack.WithClock(s.Clock()))
	require.NoError(t, s.WriteHistory(t.Context(), server.Domain, api.NewClient(server.URL, server.Token, nil), false))

	for typed, want := range map[string]string{
		"dokcer":                          "Docker expliqué à ma promo",
		"jeux":                            "Manipuler le DOM sans bibliothèque",
		"APIs":                            "API",
		"journal":                         "Écrire des journaux utiles",
		"nodejs":                          "Une API Node avec Express",
		"js":                              "JavaScript",
		"comment stocker un mot de passe": "Bien stocker un mot de passe",
		"le truc sur les closures":        "Les closures en cinq exemples",
		"mozilla":                         "Le HTML sémantique",
	} {
		found, err := api.SearchResources(t.Context(), s.as("Léa"), &typed, api.ResourceFilter{}, api.ResourceOrderRelevance, 5, 0)
		require.NoError(t, err)
		var titles []string
		for _, edge := range found.Resources.Edges {
			titles = append(titles, edge.Node.Title)
		}
		t.Logf("%s: %d, %q", typed, found.Resources.TotalCount, titles)
		assert.Contains(t, fmt.Sprint(titles), want, typed)
	}
}

func TestTheGuildMatchesTheHistoryAndLivesOn(t *testing.T) {
	s, err := Open()
	require.NoError(t, err)
	defer s.Sim.Close()
	server := stack.New(t, stack.WithClock(s.Clock()))
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	require.NoError(t, s.WriteHistory(ctx, server.Domain, api.NewClient(server.URL, server.Token, nil), true))

	ready, ended := make(chan struct{}), make(chan error, 1)
	go func() {
		ended <- bot.Run(ctx, bot.Config{
			ServerURL: server.URL, ServerToken: server.Token, DiscordURL: s.Sim.URL(), DiscordToken: s.Sim.Token(), Ready: func() { close(ready) },
		})
	}()
	defer func() {
		stop()
		assert.NoError(t, <-ended)
	}()
	require.NoError(t, s.AwaitBot(ctx, ready))

	db := server.Domain.Store.DB
	standing := db.Resource.Query().Where(stored.StatusIn(stored.StatusActive, stored.StatusObsolete)).CountX(ctx)
	assert.Len(t, s.posts(), standing)
	assert.Zero(t, db.Action.Query().Where(action.StateEQ(action.StateFailed)).CountX(ctx))
	assert.LessOrEqual(t, len(s.Sim.Messages(s.channels[logs])), 2*recentMessages, "the past isn't replayed")
	sanctioned, _ := s.Guild.Member(s.people["Gaëtan"].ID)
	assert.True(t, sanctioned.TimedOutAt(s.clock.Now()))
	differences, err := server.Domain.Verify(ctx, false)
	require.NoError(t, err)
	assert.Empty(t, differences)

	reports := db.Report.Query().CountX(ctx)
	for _, n := range []int{0, 1, 2, reportEvery / 2} { // a share, a vote, a message and a report
		require.NoError(t, s.act(ctx, n))
	}
	simtest.Wait(t, s.Sim, func() bool { return len(s.posts()) == standing+1 })
	assert.Equal(t, reports+1, db.Report.Query().CountX(ctx))
	assert.Empty(t, s.Sim.Violations())
}
