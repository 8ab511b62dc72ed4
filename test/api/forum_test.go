package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
)

const forumID = "900"

func (s *scene) forum() gjson.Result { return s.Bot.Call("Forum", vars{"categoryID": s.Category}) }

// mirrorForum reports the forum as a bot would after giving it the tags that it should offer.
func (s *scene) mirrorForum() {
	tags := []vars{}
	for i, tag := range s.forum().Get("forum.tags").Array() {
		inForum := tag.Get("forumTagID").Value()
		if inForum == nil {
			inForum = numbered("7", i+1)[i]
		}
		tags = append(tags, vars{"forumTagID": inForum, "name": tag.Get("name").Str, "tagID": tag.Get("id").Str})
	}
	s.Bot.Call("LinkForum", vars{"categoryID": s.Category, "forumID": forumID, "tags": tags})
}

func (s *scene) post(resource, threadID string) (current bool) {
	return s.Bot.Call("LinkPost", vars{"resourceID": resource, "forumID": forumID, "threadID": threadID}).Get("current").Bool()
}

func TestForumKeepsItsTwentyTagsUntilOneIsMerged(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		names := numbered("t", 20)
		s.Share(s.author, vars{"tags": names[:10]})
		s.Share(s.author, vars{"tags": names[10:]})
		s.mirrorForum()
		s.Share(s.author, vars{"tags": []string{"rare"}})
		s.Share(s.author, vars{"tags": []string{"populaire"}})
		s.Share(s.author, vars{"tags": []string{"populaire"}})
		assert.Equal(t, names, texts(s.forum(), "forum.tags.#.name"))

		s.moderator.Call("MergeTags", vars{"id": s.tag("t20"), "intoID": s.tag("t01")})
		assert.Equal(t, append(names[:19], "populaire"), texts(s.forum(), "forum.tags.#.name"))
		s.moderator.Call("RenameTag", vars{"id": s.tag("t01"), "name": "t20"})
		assert.Equal(t, []string{"720"}, texts(s.forum(), "forum.retiredTagIDs"))
		s.mirrorForum()
		assert.Empty(t, texts(s.forum(), "forum.retiredTagIDs"))
	})
}

func TestAForumTagMadeByHandBecomesATagButTakesNoOnesPlace(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, vars{"tags": []string{"Été"}})
		s.Bot.Call("LinkForum", vars{"categoryID": s.Category, "forumID": forumID, "tags": []vars{
			{"forumTagID": "1", "name": "ete"}, {"forumTagID": "2", "name": "Été", "tagID": s.tag("Été")}, {"forumTagID": "3", "name": "Hiver"},
		}})
		assert.Equal(t, []string{"Été", "Hiver"}, texts(s.forum(), "forum.tags.#.name"))
		assert.Equal(t, []string{"2", "3"}, texts(s.forum(), "forum.tags.#.forumTagID"))
	})
}

func TestForumPermissionsFollowTheRoles(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Owner.Call("UpdateCategory", edit(s.Category, vars{"writeRank": "MODERATOR"}))
		s.drain("")
		assert.Equal(t, []string{s.Roles["MEMBER"], s.Roles["MODERATOR"], s.Roles["ADMIN"]}, texts(s.forum(), "forum.readerRoleIDs"))

		s.Owner.Call("MapRole", vars{"roleID": s.Guild, "rank": "MEMBER"})
		assert.Len(t, s.drain("SYNC_FORUM"), 1)
		assert.Equal(t, []string{s.Guild}, texts(s.forum(), "forum.readerRoleIDs"))
		assert.Equal(t, []string{s.Roles["MODERATOR"], s.Roles["ADMIN"]}, texts(s.forum(), "forum.writerRoleIDs"))
	})
}

func TestOnlyACurrentPostDeletedByHandRemovesItsResource(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.mirrorForum()
		shared := s.Share(s.author, nil)
		status := func() string { return s.moderator.Call("Resource", id(shared)).Get("status").Str }
		require.True(t, s.post(shared, "1"))
		assert.True(t, s.post(shared, "1"), "a repeat")
		assert.False(t, s.post(shared, "2"), "a second post")
		assert.Equal(t, "https://discord.com/channels/"+s.Guild+"/1", s.reader.Call("Resource", id(shared)).Get("postURL").Str)

		// The bot deletes the post of a deleted resource, and hears of it only after staff have restored it.
		s.author.Call("DeleteResource", id(shared))
		s.moderator.Call("RestoreResource", id(shared))
		assert.True(t, s.Bot.Call("ChannelDeleted", vars{"channelID": "1"}).Bool())
		assert.Equal(t, "ACTIVE", status())

		require.True(t, s.post(shared, "3"))
		s.Bot.Call("ChannelDeleted", vars{"channelID": "3"})
		assert.Equal(t, "REMOVED", status())
		assert.Equal(t, 50, s.XP(s.author))
		assert.False(t, s.Bot.Call("ChannelDeleted", vars{"channelID": "3"}).Bool())
	})
}

func TestADeletedForumLosesNoResource(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		s.mirrorForum()
		s.post(shared, "1")
		assert.Equal(t, "CONFLICT", s.Bot.Code("LinkForum", vars{"categoryID": s.Category, "forumID": "901"}))
		s.drain("")

		s.Bot.Call("ChannelDeleted", vars{"channelID": forumID})
		assert.False(t, s.Bot.Call("ChannelDeleted", vars{"channelID": "1"}).Bool())
		assert.True(t, s.forum().Get("archived").Bool())
		assert.Len(t, s.titles(s.reader, nil), 1)

		s.Owner.Call("UpdateCategory", edit(s.Category, vars{"archived": false}))
		assert.Len(t, s.drain("SYNC_POST"), 1)
	})
}
