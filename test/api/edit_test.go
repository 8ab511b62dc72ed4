package api

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEditKeepsEveryVersion(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, vars{"title": "Avant", "link": "example.org/a"})
		s.author.Call("UpdateResource", edit(shared, vars{"title": "Pendant", "tags": []string{"rust", "go"}}))
		s.author.Call("UpdateResource", edit(shared, vars{"title": "Pendant", "tags": []string{"RUST", "go"}}))
		edited := s.moderator.Call("UpdateResource", edit(shared, vars{"title": "Après", "link": nil}))

		assert.Equal(t, "example.org/a", edited.Get("link").Str)
		assert.EqualValues(t, 3, edited.Get("version").Int(), "the edit that changed nothing made no version")
		versions := s.author.Call("Versions", id(shared)).Get("versions")
		assert.Equal(t, []string{"Après", "Pendant", "Avant"}, column(versions, "title"))
		assert.Equal(t, []string{`["rust","go"]`, `["rust","go"]`, `["go"]`}, column(versions, "tagNames"))
		assert.Equal(t, []string{s.moderator.ID, s.author.ID, s.author.ID}, column(versions, "editor.discordID"))

		last := s.events("RESOURCE_UPDATED").Get("edges.0.node")
		assert.JSONEq(t, `{"title": "Pendant"}`, last.Get("before").Raw)
		assert.JSONEq(t, `{"title": "Après"}`, last.Get("after").Raw)
		assert.Equal(t, 50, s.XP(s.author))
	})
}

func TestRefusedEditChangesNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		s.moderator.Call("UpdateResource", edit(shared, vars{"title": "Revu"}))
		before := s.server.Dump()

		assert.Equal(t, "FORBIDDEN", s.reader.Code("UpdateResource", edit(shared, vars{"title": "À moi"})))
		assert.Equal(t, "CONFLICT", s.author.Code("UpdateResource", edit(shared, vars{"title": "Trop tard", "version": 1})))
		assert.Equal(t, "INVALID", s.author.Code("UpdateResource", edit(shared, vars{"link": ""})))
		assert.Equal(t, "INVALID", s.author.Code("UpdateResource", edit(shared, vars{"tags": []string{}})))
		assert.Equal(t, "INVALID", s.author.Code("UpdateResource", edit(shared, vars{"removeFileIDs": []string{shared}})))
		assert.Equal(t, before, s.server.Dump())
	})
}

func TestMoveTakesTagsAlong(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		design, archived := s.AddCategory(vars{"name": "Design"}), s.AddCategory(vars{"name": "Flash"})
		s.Owner.Call("UpdateCategory", edit(archived, vars{"archived": true}))
		shared := s.Share(s.author, vars{"tags": []string{"css"}})

		assert.Equal(t, "categoryID", s.author.Try("UpdateResource", edit(shared, vars{"categoryID": archived})).Refusal().Field)
		s.moderator.Call("UpdateResource", edit(shared, vars{"categoryID": design}))

		assert.Equal(t, []string{"Design"}, column(s.reader.Call("Tags", nil), "category.name"))
		assert.Len(t, s.titles(s.reader, vars{"where": vars{"categoryID": design, "tag": "CSS"}}), 1)
		assert.Empty(t, s.titles(s.reader, vars{"where": vars{"categoryID": s.Category}}))
	})
}

func TestObsolete(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		assert.Equal(t, "OBSOLETE", s.reader.Call("MarkObsolete", id(shared)).Get("status").Str)
		s.moderator.Call("MarkObsolete", id(shared))
		assert.Equal(t, []string{"OBSOLETE"}, column(s.reader.Call("Resources", nil), "status"))
		if notices := s.drain("SEND_NOTICE"); assert.Len(t, notices, 1) {
			assert.Equal(t, "RESOURCE_OBSOLETE", notices[0].Get("notice.kind").Str)
			assert.Equal(t, s.author.ID, notices[0].Get("member.discordID").Str)
		}

		assert.Equal(t, "FORBIDDEN", s.reader.Code("ClearObsolete", id(shared)))
		assert.Equal(t, "ACTIVE", s.author.Call("ClearObsolete", id(shared)).Get("status").Str)
		assert.Equal(t, "CONFLICT", s.reader.Code("MarkObsolete", id(shared)))

		s.author.Call("UpdateResource", edit(shared, vars{"title": "Mis à jour"}))
		assert.Equal(t, "OBSOLETE", s.reader.Call("MarkObsolete", id(shared)).Get("status").Str)
		assert.Equal(t,
			[]string{"RESOURCE_MARKED_OBSOLETE", "RESOURCE_UPDATED", "RESOURCE_OBSOLETE_CLEARED", "RESOURCE_MARKED_OBSOLETE", "RESOURCE_CREATED"},
			column(s.moderator.Call("Events", vars{"where": vars{"targetID": shared}}), "kind"))
	})
}

func TestRemovalNeedsAReasonAndHidesTheResource(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, vars{"tags": []string{"louche"}})
		assert.Equal(t, "FORBIDDEN", s.reader.Code("DeleteResource", removal(shared)))
		assert.Equal(t, "reason", s.moderator.Try("DeleteResource", vars{"id": shared, "reason": " "}).Refusal().Field)
		s.moderator.Call("DeleteResource", removal(shared))

		if notices := s.drain("SEND_NOTICE"); assert.Len(t, notices, 1) {
			assert.JSONEq(t, `["RESOURCE_REMOVED", "Hors sujet", -150]`, notices[0].Get("notice.[kind,reason,xp]").Raw)
		}
		assert.Equal(t, []string{"Hors sujet"}, column(s.events("RESOURCE_DELETED"), "reason"))
		removed := vars{"where": vars{"status": []string{"REMOVED"}}}
		assert.Empty(t, s.titles(s.author, removed))
		assert.Empty(t, s.titles(s.moderator, nil))
		assert.Len(t, s.titles(s.moderator, removed), 1)
		assert.Equal(t, "null", s.author.Call("Resource", id(shared)).Raw)
		assert.Empty(t, column(s.reader.Call("Tags", nil), "name"))
		assert.NotContains(t, s.author.Call("Ledger", vars{"discordID": s.author.ID}).Raw, shared)
		assert.Equal(t, "NOT_FOUND", s.reader.Code("Vote", ballot(shared, "USEFUL")))
		assert.Equal(t, "CONFLICT", s.moderator.Code("Vote", ballot(shared, "USEFUL")))

		s.moderator.Call("RestoreResource", id(shared))
		assert.Equal(t, "CONFLICT", s.moderator.Code("RestoreResource", id(shared)))
		assert.Len(t, s.titles(s.reader, vars{"search": "louche"}), 1)
		assert.Equal(t, []string{"1"}, column(s.reader.Call("Tags", nil), "resourceCount"))
	})
}

func TestRestoringKeepsTheLabelAndIsNotForOneself(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		news := s.AddCategory(vars{"name": "Annonces", "writeRank": "MODERATOR"})
		shared := s.Share(s.moderator, vars{"categoryID": news})
		s.reader.Call("Vote", ballot(shared, "USELESS"))
		s.reader.Call("MarkObsolete", id(shared))
		s.Owner.Call("DeleteResource", removal(shared))

		assert.Equal(t, "FORBIDDEN", s.moderator.Code("RestoreResource", id(shared)))
		assert.Equal(t, "OBSOLETE", s.Owner.Call("RestoreResource", id(shared)).Get("status").Str)
	})
}
