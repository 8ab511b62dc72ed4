package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestRenameTag(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, vars{"tags": []string{"js", "web"}})
		s.drain("")

		assert.Equal(t, "CONFLICT", s.moderator.Code("RenameTag", vars{"id": s.tag("js"), "name": "Web"}))
		s.moderator.Call("RenameTag", vars{"id": s.tag("js"), "name": "JavaScript"})

		assert.Equal(t, []string{"JavaScript", "web"}, texts(s.reader.Call("Resource", id(shared)), "tags.#.name"))
		assert.Len(t, s.titles(s.reader, vars{"search": `"javascript"`}), 1)
		assert.Empty(t, s.titles(s.reader, vars{"search": `"js"`}))
		assert.Len(t, s.drain("SYNC_POST"), 1)
	})
}

func TestMergedNameMeansTheOtherTag(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		both := s.Share(s.author, vars{"tags": []string{"golang", "Go"}})
		s.Share(s.author, vars{"tags": []string{"golang"}})
		s.Share(s.author, vars{"tags": []string{"ailleurs"}, "categoryID": s.AddCategory(vars{"name": "Design"})})
		assert.Equal(t, "INVALID", s.moderator.Code("MergeTags", vars{"id": s.tag("Go"), "intoID": s.tag("Go")}))
		assert.Equal(t, "INVALID", s.moderator.Code("MergeTags", vars{"id": s.tag("Go"), "intoID": s.tag("ailleurs")}))

		merged := s.moderator.Call("MergeTags", vars{"id": s.tag("golang"), "intoID": s.tag("Go")})
		assert.EqualValues(t, 2, merged.Get("resourceCount").Int())
		assert.Equal(t, []string{"Go"}, texts(s.reader.Call("Resource", id(both)), "tags.#.name"))
		assert.Equal(t, []string{"Go"}, texts(s.reader.Call("ShareResource", s.Draft(vars{"tags": []string{"Golang", "go"}})), "tags.#.name"))
		assert.Len(t, s.titles(s.reader, vars{"where": vars{"tag": "golang"}}), 3)
		assert.Equal(t, []string{"Go", "ailleurs"}, column(s.moderator.Call("Tags", nil), "name"))

		assert.Equal(t, "Golang", s.moderator.Call("RenameTag", vars{"id": s.tag("Go"), "name": "Golang"}).Get("name").Str)
	})
}

func TestCategoryRules(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.AddCategory(vars{"name": "Adoptée", "forumID": "77"})
		for _, bad := range []struct {
			input       vars
			code, field string
		}{
			{vars{"name": "DEVELOPPEMENT"}, "CONFLICT", "name"},
			{vars{"name": " "}, "INVALID", "name"},
			{vars{"name": "A", "forumID": "77"}, "CONFLICT", "forumID"},
			{vars{"name": "A", "readRank": "ADMIN"}, "INVALID", "readRank"},
			{vars{"name": "A", "readRank": "VISITOR", "writeRank": "VISITOR"}, "INVALID", "writeRank"},
		} {
			refusal := s.Owner.Try("CreateCategory", vars{"input": bad.input}).Refusal()
			assert.Equal(t, []string{bad.code, bad.field}, []string{refusal.Code, refusal.Field}, bad.input)
		}
	})
}

func TestACategoryCanBeOpenedOrClosed(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		newcomer := s.Join("NEWCOMER")
		public := s.AddCategory(vars{"name": "Public", "readRank": "VISITOR"})
		welcome := s.AddCategory(vars{"name": "Accueil", "readRank": "NEWCOMER", "writeRank": "NEWCOMER"})
		shown := s.Share(s.author, vars{"title": "public", "categoryID": public})
		s.Share(s.author, vars{"title": "membres"})
		s.Share(newcomer, vars{"title": "accueil", "categoryID": welcome})
		hidden := s.Share(s.moderator, vars{"title": "équipe", "categoryID": s.AddCategory(vars{"name": "Équipe", "readRank": "MODERATOR"})})

		assert.Equal(t, []string{"public"}, s.titles(s.Visitor, nil))
		assert.Equal(t, []string{"Public"}, column(s.Visitor.Call("Tags", nil), "category.name"))
		assert.Equal(t, []string{"accueil", "public"}, s.titles(newcomer, nil))
		assert.Equal(t, []string{"accueil", "membres", "public"}, s.titles(s.reader, nil))
		assert.Equal(t, []string{"Accueil", "Développement", "Public"}, texts(s.reader.Call("Categories", nil), "#.name"))
		assert.Equal(t, "FORBIDDEN", newcomer.Code("Vote", ballot(shown, "USEFUL")))
		assert.Equal(t, "NOT_FOUND", s.reader.Code("Vote", ballot(hidden, "USEFUL")))
		assert.Equal(t, "UNAUTHENTICATED", s.Visitor.Code(`{ resources { edges { node { author { xp } } } } }`, nil))
	})
}
