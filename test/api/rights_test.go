package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/tidwall/gjson"

	"ruche/test/stack"
)

func rightsOn(viewer stack.Client, resource string) (granted []string) {
	rights := viewer.Call(`query($id: ID!) { node(id: $id) { ... on Resource {
		viewerRights { edit whyNotEdit delete deleteReplies restore markObsolete clearObsolete }
	} } }`, id(resource)).Get("viewerRights")
	rights.ForEach(func(name, value gjson.Result) bool {
		if value.Type == gjson.True || value.Str != "" {
			granted = append(granted, name.Str)
		}
		return true
	})
	return granted
}

func TestViewerRightsSayWhatWouldBeAccepted(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		assert.Equal(t, []string{"edit", "delete", "markObsolete"}, rightsOn(s.author, shared))
		assert.Equal(t, []string{"whyNotEdit", "markObsolete"}, rightsOn(s.reader, shared))
		assert.Equal(t, []string{"edit", "delete", "deleteReplies", "markObsolete"}, rightsOn(s.moderator, shared))

		s.reader.Call("MarkObsolete", id(shared))
		s.Owner.Call("UpdateCategory", edit(s.Category, vars{"readRank": "VISITOR", "writeRank": "MODERATOR"}))
		assert.Equal(t, []string{"whyNotEdit", "delete", "clearObsolete"}, rightsOn(s.author, shared))
		assert.Equal(t, "FORBIDDEN", s.author.Code("UpdateResource", edit(shared, vars{"title": "Autre"})))
		s.author.Call("ClearObsolete", id(shared))
		assert.Equal(t, []string{"whyNotEdit"}, rightsOn(s.reader, shared), "they have marked this version")
		assert.Equal(t, []string{"whyNotEdit"}, rightsOn(s.Visitor, shared))

		own := s.Share(s.moderator, nil)
		s.moderator.Call("DeleteResource", removal(shared))
		s.Owner.Call("DeleteResource", removal(own))
		assert.Equal(t, []string{"whyNotEdit", "restore"}, rightsOn(s.moderator, shared))
		assert.Equal(t, []string{"whyNotEdit"}, rightsOn(s.moderator, own))
	})
}

func TestADuplicateInAHiddenCategoryHasNoPointer(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		link := vars{"link": "example.org/secret"}
		hidden := s.Share(s.moderator, vars{"link": link["link"], "categoryID": s.AddCategory(vars{"name": "Équipe", "readRank": "MODERATOR"})})

		refusal := s.author.Try("ShareResource", s.Draft(link)).Refusal()

		assert.Equal(t, "DUPLICATE_LINK", refusal.Code)
		assert.False(t, refusal.Details.Get("resourceID").Exists())
		assert.Equal(t, hidden, s.moderator.Try("ShareResource", s.Draft(link)).Refusal().Details.Get("resourceID").Str)
	})
}

func TestMembersReadTheLimitsOnFiles(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		assert.JSONEq(t, `{"count": 10, "size": 10485760, "totalSize": 25165824}`, s.author.Call(`{ fileLimits { count size totalSize } }`, nil).Raw)
	})
}
