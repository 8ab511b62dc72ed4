package api

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/test/stack"
)

const pinTag = `mutation($id: ID!, $pinned: Boolean!) { pinTag(id: $id, pinned: $pinned) { pinned } }`

func (s *scene) offered() []string { return texts(s.forum(), "forum.tags.#.name") }

// fillForum gives each of a forum's slots a tag that one resource carries.
func (s *scene) fillForum() []string {
	names := numbered("t", 20)
	s.Share(s.author, vars{"tags": names[:10]})
	s.Share(s.author, vars{"tags": names[10:]})
	s.mirrorForum()
	return names
}

func TestATagNeedsAClearLeadToTakeASlot(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		names := s.fillForum()
		var last string
		for range 3 {
			assert.Equal(t, names, s.offered())
			last = s.Share(s.author, vars{"tags": []string{"Docker"}})
		}
		taken := slices.Concat(names[:19], []string{"Docker"})
		assert.Equal(t, taken, s.offered())
		assert.Equal(t, []string{"720"}, texts(s.forum(), "forum.retiredTagIDs"))
		s.mirrorForum()

		s.author.Call("DeleteResource", id(last))
		s.Share(s.author, vars{"tags": []string{"t20"}})
		assert.Equal(t, taken, s.offered(), "neither is two ahead of another")
	})
}

func TestATagThatNobodyUsesLeavesTheForumUnlessItWasMadeThere(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		removed, edited := s.Share(s.author, vars{"tags": []string{"insulte"}}), s.Share(s.author, vars{"tags": []string{"Dokcer"}})
		s.Bot.Call("LinkForum", vars{"categoryID": s.Category, "forumID": forumID, "tags": []vars{{"forumTagID": "1", "name": "Annonce"}}})
		s.mirrorForum()
		s.drain("")

		s.moderator.Call("DeleteResource", removal(removed))
		assert.Len(t, s.drain("SYNC_FORUM"), 1)
		s.mirrorForum()
		s.author.Call("UpdateResource", edit(edited, vars{"tags": []string{"Docker"}}))
		assert.Len(t, s.drain("SYNC_FORUM"), 1)

		assert.Equal(t, []string{"Annonce", "Docker"}, s.offered())
	})
}

func TestAPinnedTagHasASlotHoweverLittleItIsUsed(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		names := s.fillForum()
		s.author.Call("DeleteResource", id(s.Share(s.author, vars{"tags": []string{"rare", "autre"}})))
		pin := func(name string) vars { return vars{"id": s.tag(name), "pinned": true} }
		assert.Equal(t, "FORBIDDEN", s.author.Code(pinTag, pin("t01")))
		s.drain("")

		s.moderator.Call(pinTag, pin("t20"))
		assert.Equal(t, map[string]int{"": 2}, together(2, func(int) stack.Response { return s.moderator.Try(pinTag, pin("rare")) }))
		assert.Equal(t, append(names[:18:18], "t20", "rare"), s.offered())
		assert.Len(t, s.drain("SYNC_FORUM"), 1)
		assert.Len(t, s.events("CATEGORY_UPDATED").Get("edges").Array(), 2)

		assert.True(t, s.moderator.Call(`mutation($id: ID!, $into: ID!) { mergeTags(id: $id, intoID: $into) { pinned } }`,
			vars{"id": s.tag("rare"), "into": s.tag("autre")}).Get("pinned").Bool())

		for _, name := range names[:18] {
			s.moderator.Call(pinTag, pin(name))
		}
		assert.Equal(t, "CONFLICT", s.moderator.Code(pinTag, pin("t19")))
		s.moderator.Call(pinTag, vars{"id": s.tag("autre"), "pinned": false})
		assert.Equal(t, names, s.offered())
	})
}
