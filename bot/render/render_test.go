package render_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/render"
)

func sample() api.PostedResource {
	return api.PostedResource{
		Id: "r1", Title: "Tour of Go", Description: "Un bon début.", Url: new("https://go.dev/tour"),
		Status: api.ResourceStatusActive, Version: 1, UsefulCount: 12, UselessCount: 3,
		Author: &api.PostAuthor{DiscordID: "42", Name: "Éric"},
		Tags:   []api.PostTag{{Name: "Go"}, {Name: "C#"}},
	}
}

func buttons(draft discord.Draft) map[string]string {
	labels := map[string]string{}
	for component := range discord.Walk(draft.Components) {
		if component.Type == discord.ComponentButton {
			labels[component.CustomID] = component.Label
		}
	}
	return labels
}

func assertWithinLimits(t assert.TestingT, draft discord.Draft) {
	assert.LessOrEqual(t, discord.Length(draft.Content), discord.MaxContent)
	total := 0
	for _, embed := range draft.Embeds {
		total += embed.Length()
		assert.LessOrEqual(t, discord.Length(embed.Title), discord.MaxEmbedTitle)
		assert.LessOrEqual(t, discord.Length(embed.Description), discord.MaxEmbedDescription)
		assert.LessOrEqual(t, discord.Length(embed.URL), discord.MaxEmbedURL)
		for _, field := range embed.Fields {
			assert.NotEmpty(t, field.Value)
			assert.LessOrEqual(t, discord.Length(field.Value), discord.MaxEmbedFieldValue)
		}
	}
	assert.LessOrEqual(t, total, discord.MaxEmbedTotal)
}

func TestPostShowsTheResource(t *testing.T) {
	post := render.Post(locale.French, sample())

	assert.Equal(t, "Partagé par <@42>\n🏷️ Go · C#", post.Content)
	require.Len(t, post.Embeds, 1)
	assert.Equal(t, "Tour of Go", post.Embeds[0].Title)
	assert.Equal(t, "Un bon début.", post.Embeds[0].Description)
	assert.Equal(t, "https://go.dev/tour", post.Embeds[0].URL)
	assert.Equal(t, map[string]string{
		"resource/r1/vote/useful": "Utile · 12", "resource/r1/vote/useless": "Inutile · 3",
		"resource/r1/obsolete": "Obsolète", "resource/r1/edit": "Modifier", "resource/r1/delete": "Supprimer",
		"resource/r1/report": "Signaler",
	}, buttons(post))
}

func TestAnObsoletePostIsLabelledAndCanBeCleared(t *testing.T) {
	resource := sample()
	resource.Status, resource.Author = api.ResourceStatusObsolete, nil
	post := render.Post(locale.English, resource)

	assert.True(t, strings.HasPrefix(post.Content, "⌛ **Obsolete**"), post.Content)
	assert.Contains(t, buttons(post), "resource/r1/current")
	assert.NotContains(t, buttons(post), "resource/r1/obsolete")
}

func TestAPostTellsItsResourceAndVersion(t *testing.T) {
	resource := sample()
	post := render.Post(locale.French, resource)
	message := discord.Message{Embeds: post.Embeds, Components: post.Components}

	assert.True(t, render.ShowsResource(message, "r1"))
	assert.False(t, render.ShowsResource(message, "r"))
	assert.True(t, render.ShowsVersion(message, resource))
	resource.Version++
	assert.False(t, render.ShowsVersion(message, resource))
}

func TestTheLongestResourceLosesNothing(t *testing.T) {
	resource := sample()
	resource.Title = strings.Repeat("*", 100)
	resource.Description = strings.Repeat("un *mot* de plus ici", 200)
	resource.Tags = nil
	for n := range 10 {
		resource.Tags = append(resource.Tags, api.PostTag{Name: fmt.Sprint(n) + strings.Repeat("_", 49)})
	}
	post := render.Post(locale.French, resource)

	assertWithinLimits(t, post)
	require.Len(t, post.Embeds, 2)
	assert.Equal(t, discord.Escape(resource.Description), post.Embeds[0].Description+" "+post.Embeds[1].Description)
	for _, tag := range resource.Tags {
		assert.Contains(t, post.Content, discord.Escape(tag.Name))
	}
}

func TestALongLinkIsNeverCut(t *testing.T) {
	resource := sample()
	resource.Url = new("https://example.org/" + strings.Repeat("a", 1500))
	embed := render.Post(locale.French, resource).Embeds[0]

	assert.Equal(t, *resource.Url, embed.URL)
	assert.Equal(t, "example.org/…", embed.Fields[0].Value)
}

func TestAnyTextStaysWithinDiscordsLimits(t *testing.T) {
	text := func(t *rapid.T, length int) string {
		piece := strings.Join(rapid.SliceOfN(rapid.SampledFrom([]string{"a", " ", "*", "\\", "🐝", "\n#", "https://a.b/_", "e\u0301"}), 1, 6).Draw(t, "pieces"), "")
		return "x" + string([]rune(strings.Repeat(piece, length))[:rapid.IntRange(length/2, length-1).Draw(t, "length")])
	}
	rapid.Check(t, func(t *rapid.T) {
		resource := sample()
		resource.Title, resource.Description = text(t, 200), text(t, 4000)
		resource.Url = new("https://example.org/" + strings.Repeat("a", rapid.IntRange(0, 2100).Draw(t, "link")))
		for range 20 {
			resource.Tags = append(resource.Tags, api.PostTag{Name: text(t, 50)})
		}
		long := text(t, 4000)
		earned := &api.Earnings{
			Rewards: slices.Repeat([]api.Reward{{Kind: api.RewardKindBadge, Name: text(t, 60), Xp: 100_000}}, 80),
			Level:   new(50), Grade: new(text(t, 100)), AffordableLevel: new(51), PodiumPlace: new(1), Season: new("2027-Q1"),
		}
		values := &map[string]any{"a": long, "b": long, "c": []any{long, nil}, "d": long, "e": long, "f": long}

		assert.LessOrEqual(t, discord.Length(render.PostName(resource)), discord.MaxChannelName)
		for _, draft := range []discord.Draft{
			render.Post(locale.French, resource),
			render.Notice(locale.French, "1", "Ruche", api.OwedNotice{Kind: api.NoticeKindResourceRemoved, Reason: &long, Excerpt: &long, Earnings: earned}, &resource),
			render.LogEntry(locale.French, api.ServedCommunity{Name: "Ruche"}, api.LoggedEvent{Kind: api.EventKindBlacklistHit, TargetName: long, Reason: &long, Before: values, After: values}),
			{Embeds: []discord.Embed{render.Suggestion(locale.French, api.ListedSuggestion{Text: long, Reason: &long})}},
			render.ReturnedThread(locale.French, discord.Channel{Name: resource.Title}, long, long),
			render.RefusedThread(locale.French, long),
		} {
			assertWithinLimits(t, draft)
		}
	})
}

func TestFilesGetDistinctSafeNamesAndTheFirstImageShows(t *testing.T) {
	resource := sample()
	resource.Files = []api.PostFile{
		{Name: "notes d'été.pdf", ContentType: "application/pdf"},
		{Name: "fake.png", ContentType: "text/plain"},
		{Name: "図.jpeg", ContentType: "image/png"},
		{Name: "写真", ContentType: "image/png"},
	}
	assert.Equal(t, []string{"notes_d_ete.pdf", "fake.png", "file.png", "file-2.png"}, render.FileNames(resource))
	assert.Equal(t, "attachment://file.png", render.Post(locale.French, resource).Embeds[0].Image.URL)
}

func TestEveryKindOfNoticeAndEventIsWorded(t *testing.T) {
	for _, kind := range api.AllNoticeKind {
		notice := render.Notice(locale.English, "1", "Ruche", api.OwedNotice{Kind: kind, Reason: new("why")}, nil)
		assert.NotContains(t, notice.Embeds[0].Description, "notice.", kind)
	}
	for _, kind := range api.AllEventKind {
		assert.NotContains(t, render.LogEntry(locale.English, api.ServedCommunity{Name: "Ruche"}, api.LoggedEvent{Kind: kind}).Embeds[0].Title, "log.", kind)
	}
	assert.Equal(t, "NEWER_KIND", render.LogEntry(locale.English, api.ServedCommunity{Name: "Ruche"}, api.LoggedEvent{Kind: "NEWER_KIND"}).Embeds[0].Title)
}
