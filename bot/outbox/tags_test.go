package outbox

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
	"ruche/bot/discord"
)

func TestPlanTags(t *testing.T) {
	const long = "Programmation orientée "
	tag := func(id, name string) discord.Tag { return discord.Tag{ID: discord.ID(id), Name: name} }
	linked := func(name, forumTagID string) api.PostTag { return api.PostTag{Name: name, ForumTagID: &forumTagID} }

	for name, test := range map[string]struct {
		present []discord.Tag
		wanted  []api.PostTag
		retired []string
		want    []string // id=name in the forum<name on the server
	}{
		"a new tag follows the others": {
			present: []discord.Tag{tag("1", "Go")},
			wanted:  []api.PostTag{{Name: "Rust"}, linked("Go", "1")},
			want:    []string{"1=Go<Go", "=Rust<Rust"},
		},
		"a renamed tag keeps its id": {
			present: []discord.Tag{tag("1", "Golang")},
			wanted:  []api.PostTag{linked("Go", "1")},
			want:    []string{"1=Go<Go"},
		},
		"two tags can trade names": {
			present: []discord.Tag{tag("1", "A"), tag("2", "B")},
			wanted:  []api.PostTag{linked("B", "1"), linked("A", "2")},
			want:    []string{"1=B<B", "2=A<A"},
		},
		"a merged tag goes, and one made by hand stays": {
			present: []discord.Tag{tag("1", "js"), tag("2", "Veille")},
			retired: []string{"1"},
			want:    []string{"2=Veille<"},
		},
		"one made by hand is matched by name": {
			present: []discord.Tag{tag("1", "go")},
			wanted:  []api.PostTag{{Name: "Go"}},
			want:    []string{"1=Go<Go"},
		},
		"one deleted by hand comes back": {
			wanted: []api.PostTag{linked("Go", "1")},
			want:   []string{"=Go<Go"},
		},
		"a rename does not collide with one made by hand": {
			present: []discord.Tag{tag("1", "Golang"), tag("2", "go")},
			wanted:  []api.PostTag{linked("Go", "1")},
			want:    []string{"1=Go·2<Go", "2=go<"},
		},
		"long names are shortened apart": {
			wanted: []api.PostTag{{Name: long + "objet"}, {Name: long + "aspect"}},
			want:   []string{"=Programmation orien…<" + long + "objet", "=Programmation ori…·2<" + long + "aspect"},
		},
		"shortened names from a lost answer are recognised": {
			present: []discord.Tag{tag("1", "Programmation orien…"), tag("2", "Programmation ori…·2")},
			wanted:  []api.PostTag{{Name: long + "objet"}, {Name: long + "aspect"}},
			want:    []string{"1=Programmation orien…<" + long + "objet", "2=Programmation ori…·2<" + long + "aspect"},
		},
	} {
		var got []string
		for _, s := range planTags(test.present, api.ForumCategoryForum{Tags: test.wanted, RetiredTagIDs: test.retired}) {
			line := fmt.Sprintf("%s=%s<", s.ID, s.Name)
			if s.source != nil {
				line += s.source.Name
			}
			got = append(got, line)
		}
		assert.Equal(t, test.want, got, name)
	}
}

func TestTwentyTagsWithOnePrefixFitBesideOneMadeByHand(t *testing.T) {
	var wanted api.ForumCategoryForum
	for n := range discord.MaxForumTags {
		wanted.Tags = append(wanted.Tags, api.PostTag{Name: strings.Repeat("🐝", 30) + fmt.Sprint(n)})
	}
	byHand := discord.Tag{ID: "1", Name: "Annonce", Moderated: true, EmojiName: "📣"}

	slots := planTags([]discord.Tag{byHand}, wanted)

	names := map[string]bool{}
	for _, s := range slots {
		assert.LessOrEqual(t, discord.Length(s.Name), discord.MaxTagName)
		names[s.Name] = true
	}
	assert.Len(t, slots, discord.MaxForumTags)
	assert.Len(t, names, discord.MaxForumTags)
	assert.Equal(t, byHand, slots[0].Tag)
}
