package api

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/ent/tag"
	"ruche/server/text"
)

func (s *scene) tagsOf(resource string) []string {
	return texts(s.reader.Call("Resource", id(resource)), "tags.#.name")
}

func TestALeadingHashIsNoPartOfATag(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		first := s.Share(s.author, vars{"tags": []string{"#Docker", "docker", "C#", "#C", "#", "Cours #1", "#️⃣"}})
		assert.Equal(t, []string{"Docker", "C#", "C", "Cours #1", "#️⃣"}, s.tagsOf(first))
		for _, spelling := range []string{"##docker", " # Docker", "＃Docker", "\u200b#Docker"} {
			assert.Equal(t, []string{"Docker"}, s.tagsOf(s.Share(s.author, vars{"tags": []string{spelling}})), spelling)
			assert.Contains(t, column(s.reader.Call("Resources", vars{"where": vars{"tag": spelling}}), "id"), first)
			assert.Equal(t, []string{"Docker"}, column(s.reader.Call("Tags", vars{"search": spelling}), "name"))
		}
		assert.Equal(t, "INVALID", s.author.Code("ShareResource", s.Draft(vars{"tags": []string{"#"}})))

		s.author.Call("UpdateResource", edit(first, vars{"tags": []string{"#c# #Docker #Base de données"}}))
		assert.Equal(t, []string{"C#", "Docker", "Base de données"}, s.tagsOf(first))

		s.importFile(s.Owner, "RESOURCES", "title,link,tags,category\nCompose,https://example.org/compose,#docker #YAML,Développement\n", nil)
		imported := s.reader.Call("Resources", vars{"search": "compose"}).Get("edges.0.node.id").Str
		assert.Equal(t, []string{"Docker", "YAML"}, s.tagsOf(imported))

		assert.Equal(t, "CONFLICT", s.moderator.Code("RenameTag", vars{"id": s.tag("C"), "name": "#docker"}))
		assert.Equal(t, "Clang", s.moderator.Call("RenameTag", vars{"id": s.tag("C"), "name": "#Clang"}).Get("name").Str)

		s.Bot.Call("LinkForum", vars{"categoryID": s.Category, "forumID": forumID, "tags": []vars{{"forumTagID": "1", "name": "#Docker"}}})
		assert.Equal(t, "Docker", s.forum().Get(`forum.tags.#(forumTagID=="1").name`).Str)
	})
}

func TestStoredHashtagsJoinTheirNamesakesAtStart(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		share := func(tags ...string) string { return s.Share(s.author, vars{"tags": tags}) }
		both, hashed, alone, bare, kept := share("1", "Docker", "C#"), share("1"), share("2"), share("3"), share("4", "Git", "5", "JavaScript")
		s.moderator.Call("MergeTags", vars{"id": s.tag("Git"), "intoID": s.tag("4")})
		s.moderator.Call("MergeTags", vars{"id": s.tag("5"), "intoID": s.tag("JavaScript")})
		for stand, name := range map[string]string{"1": "#docker", "2": "#Linux", "3": "#", "4": "#Git", "5": "#js"} {
			s.server.Domain.Store.Operator().Tag.Update().Where(tag.Name(stand)).SetName(name).SetFoldedName(text.Fold(name)).ExecX(t.Context())
		}
		s.drain("")

		for range 2 {
			s.server.Stop()
			s.server.Start()
		}

		assert.Equal(t, []string{"Docker", "C#"}, s.tagsOf(both))
		assert.Equal(t, []string{"Docker"}, s.tagsOf(hashed))
		assert.Equal(t, []string{"Linux"}, s.tagsOf(alone))
		assert.Equal(t, []string{"Développement"}, s.tagsOf(bare))
		assert.Equal(t, []string{"Git", "JavaScript"}, s.tagsOf(kept))
		assert.Len(t, s.drain("SYNC_POST"), 5)
		assert.Equal(t, []string{"JavaScript"}, s.tagsOf(share("#js")))
		assert.EqualValues(t, 2, s.reader.Call("Tags", vars{"search": "docker"}).Get("edges.0.node.resourceCount").Int())
	})
}
