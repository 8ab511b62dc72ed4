package api

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/test/stack"
)

// named adds someone of that rank and name.
func (s *scene) named(name, rank string) stack.Client {
	joined, roles := s.As(stack.Snowflake()), []string{}
	if role, ok := s.Roles[rank]; ok {
		roles = append(roles, role)
	}
	s.Bot.Call("SyncMember", vars{"input": vars{"discordID": joined.ID, "name": name, "roleIDs": roles}})
	return joined
}

const findMembers = `query($search: String!, $rank: Rank) { findMembers(search: $search, rank: $rank) { name } }`

func found(viewer stack.Client, search string, rank any) []string {
	return texts(viewer.Call(findMembers, vars{"search": search, "rank": rank}), "#.name")
}

func TestThoseWhoSanctionFindBannedAndDepartedMembersByName(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.named("Chloé", "MEMBER")
		gone, banned, erased := s.named("Loé", "MEMBER"), s.named("Loélia", "MEMBER"), s.named("Aloès", "MEMBER")
		for range 3 {
			s.applied("sanction", banned)
		}
		s.erase(erased, false)
		for _, member := range []stack.Client{gone, banned, erased} {
			s.leave(member)
		}
		s.eraseDue()

		const list = `query($absent: Boolean!) { members(search: "LOE", includeAbsent: $absent) { edges { node { name present banned } } } }`
		assert.Equal(t, []string{"Chloé"}, column(s.moderator.Call(`{ members(search: "LOE") { edges { node { name } } } }`, nil), "name"))
		assert.JSONEq(t, `[{"name": "Loélia", "present": false, "banned": true}, {"name": "Loé", "present": false, "banned": false},
			{"name": "Chloé", "present": true, "banned": false}]`, s.moderator.Call(list, vars{"absent": true}).Get("edges.#.node").Raw)
		everyone := s.moderator.Call(`{ members(includeAbsent: true) { edges { node { anonymous } } } }`, nil)
		assert.NotContains(t, column(everyone, "anonymous"), "true")

		assert.Equal(t, []string{"Loé", "Loélia", "Chloé"}, found(s.moderator, "loe", nil), "the nearest name comes first")
		assert.Equal(t, []string{"Loé"}, found(s.moderator, gone.ID, nil))
		for _, nothing := range []string{"", " ", "%", "_", "Anonyme"} {
			assert.Empty(t, found(s.moderator, nothing, nil), nothing)
		}

		assert.Equal(t, "FORBIDDEN", s.reader.Code(findMembers, vars{"search": "loe"}))
		helpers := stack.Snowflake()
		s.Owner.Call("AuthoriseRole", vars{"roleID": helpers, "maySanction": true})
		s.Bot.Call("SyncMember", vars{"input": vars{"discordID": s.reader.ID, "name": "Aide", "roleIDs": []string{helpers}}})
		assert.Len(t, found(s.reader, "loe", nil), 3, "a role that may sanction")
	})
}

func TestVillagersFindOnlyThoseWhomTheyCanLetIn(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.becomeVillage()
		s.named("Noé membre", "MEMBER")
		s.named("Noé passant", "NEWCOMER")
		s.leave(s.named("Noé parti", "MEMBER"))
		newcomer := s.named("Noé arrivant", "NEWCOMER")
		newcomer.Call("AcceptCode", nil)

		assert.Equal(t, []string{"Noé membre", "Noé arrivant"}, found(s.reader, "noe", nil))
		assert.Equal(t, []string{"Noé arrivant"}, found(s.reader, "noe", "NEWCOMER"))
		assert.Empty(t, found(s.reader, "noe", "VISITOR"))
		assert.Equal(t, "FORBIDDEN", s.reader.Code(`{ findMembers(search: "noe") { banned } }`, nil))
		assert.Equal(t, "FORBIDDEN", newcomer.Code(findMembers, vars{"search": "noe"}))

		s.crowd(10)
		assert.Len(t, found(s.reader, "m4", nil), 8)
	})
}
