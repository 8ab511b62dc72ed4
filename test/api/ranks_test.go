package api

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func rankOf(member stack.Client) string { return member.Call("Viewer", nil).Get("rank").Str }

func TestRankFollowsTheRolesAtOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		newcomer := s.Join("NEWCOMER")
		socket, err := s.moderator.Connect()
		require.NoError(t, err)
		socket.Start("Roles", nil)
		assert.Len(t, socket.Next().Value().Array(), 3)

		s.Owner.Call("UnmapRole", vars{"roleID": s.Roles["MODERATOR"]})
		assert.Equal(t, "NEWCOMER", rankOf(s.moderator))
		socket.Start("Roles", nil)
		assert.Equal(t, "FORBIDDEN", socket.Next().Refusal().Code)

		assert.Equal(t, "INVALID", s.Owner.Code("MapRole", vars{"roleID": s.Guild, "rank": "MODERATOR"}))
		assert.Equal(t, "INVALID", s.Owner.Code("MapRole", vars{"roleID": "5", "rank": "OWNER"}))
		s.Owner.Call("MapRole", vars{"roleID": s.Guild, "rank": "MEMBER"})
		assert.Equal(t, "MEMBER", rankOf(newcomer))

		// The member role gains Discord's Administrator permission, and the others are deleted.
		s.Bot.Call("SyncRoles", vars{"roles": []vars{{"roleID": s.Roles["MEMBER"], "name": "Chefs", "administrator": true}}})
		assert.Equal(t, "ADMIN", rankOf(s.author))
		assert.Equal(t, "NEWCOMER", rankOf(newcomer))
	})
}

func TestOwnershipMoves(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		registered := s.Bot.Call("RegisterCommunity", vars{"input": vars{"discordID": s.Guild, "name": "Renommée", "ownerDiscordID": s.reader.ID}})
		assert.Equal(t, "Renommée", registered.Get("name").Str)
		assert.Equal(t, "OWNER", rankOf(s.reader))
		assert.Equal(t, "NEWCOMER", rankOf(s.Owner))
	})
}

func TestSimultaneousRegistrationsMakeOneCommunity(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		codes := together(8, func(int) stack.Response {
			return s.Bot.Try("RegisterCommunity", vars{"input": vars{"discordID": "42", "name": "Neuve", "ownerDiscordID": "43"}})
		})
		assert.Equal(t, map[string]int{"": 8}, codes)
		assert.Len(t, s.server.Dump()["communities"], 2)
	})
}

func TestLeavingEndsRightsAndKeepsXP(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Share(s.author, nil)
		// This page covers the author and the reader, and lists only the reader.
		page := vars{"after": s.Owner.ID, "through": s.reader.ID, "members": []vars{{"discordID": s.reader.ID, "name": "Lu\x00e", "roleIDs": []string{}}}}
		assert.EqualValues(t, 2, s.Bot.Call("SyncMembers", vars{"input": page}).Int())
		assert.Zero(t, s.Bot.Call("SyncMembers", vars{"input": page}).Int())
		assert.Equal(t, []string{"MODERATOR", "NEWCOMER", "OWNER"}, column(s.Owner.Call("Members", nil), "rank"))
		assert.Equal(t, "FORBIDDEN", s.author.Code("ShareResource", s.Draft(nil)))

		s.SetRoles(s.author, "MEMBER")
		assert.Equal(t, "MEMBER", rankOf(s.author))
		assert.Equal(t, 50, s.XP(s.author))
		assert.Equal(t, "VISITOR", s.Bot.Call("RemoveMember", vars{"discordID": s.author.ID}).Get("rank").Str)
	})
}

func TestATimedOutMemberReadsButWritesNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.Share(s.author, nil)
		until := s.clock.Now().Add(time.Hour).In(time.FixedZone("", -5*3600))
		s.Bot.Call("SyncMember", vars{"input": vars{"discordID": s.reader.ID, "name": "r", "roleIDs": []string{s.Roles["MEMBER"]}, "timedOutUntil": until}})

		assert.Len(t, s.titles(s.reader, nil), 1)
		assert.Equal(t, "FORBIDDEN", s.reader.Code("Vote", ballot(shared, "USEFUL")))
		s.clock.Advance(time.Hour)
		assert.Empty(t, s.reader.Code("Vote", ballot(shared, "USEFUL")))
	})
}

func TestSetRankBecomesARoleChange(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		admin := s.Join("ADMIN")
		set := func(target stack.Client, rank string) string {
			return admin.Code("SetRank", vars{"discordID": target.ID, "rank": rank})
		}
		assert.Equal(t, "FORBIDDEN", set(admin, "MEMBER"))
		assert.Equal(t, "FORBIDDEN", set(s.Owner, "MEMBER"))
		assert.Equal(t, "INVALID", set(s.reader, "OWNER"))

		require.Empty(t, set(s.moderator, "MEMBER"))
		s.SetRoles(s.moderator, "MODERATOR")
		assert.Equal(t, "MEMBER", rankOf(s.moderator), "Discord hasn't heard yet")
		if changes := s.drain("CHANGE_ROLES"); assert.Len(t, changes, 1) {
			assert.Equal(t, []string{s.Roles["MEMBER"]}, texts(changes[0], "roleChange.grantIDs"))
			assert.Equal(t, []string{s.Roles["MODERATOR"]}, texts(changes[0], "roleChange.revokeIDs"))
		}
		s.SetRoles(s.moderator, "MODERATOR")
		assert.Equal(t, "MODERATOR", rankOf(s.moderator), "given back in Discord")

		s.Owner.Call("MapRole", vars{"roleID": s.Guild, "rank": "MEMBER"})
		assert.Equal(t, "CONFLICT", set(s.reader, "NEWCOMER"))
	})
}

func TestSettingsAreBoundedAndRecorded(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		assert.EqualValues(t, 100, s.Owner.Try("SetSetting", vars{"key": "TITLE_LENGTH", "value": 101}).Refusal().Details.Get("limit").Int())
		assert.Equal(t, "timeZone", s.Owner.Try("UpdateCommunity", vars{"input": vars{"timeZone": "Paris"}}).Refusal().Field)

		s.Owner.Call("SetSetting", vars{"key": "TITLE_LENGTH", "value": 10})
		assert.Equal(t, "INVALID", s.author.Code("ShareResource", s.Draft(vars{"title": "Onze lettres"})))
		assert.EqualValues(t, 100, s.Owner.Call("SetSetting", vars{"key": "TITLE_LENGTH"}).Get("value").Int())
		s.clock.Advance(time.Hour)
		s.Owner.Call("UpdateCommunity", vars{"input": vars{"timeZone": "America/Martinique", "locale": "FR"}})

		assert.Equal(t, []string{`{"timeZone":"Europe/Paris"}`, `{"TITLE_LENGTH":10}`, `{"TITLE_LENGTH":100}`}, column(s.events("SETTINGS_CHANGED"), "before|@ugly"))
		recent := vars{"where": vars{"since": s.clock.Now().In(time.FixedZone("", 3600)), "actorDiscordID": s.Owner.ID}}
		assert.Len(t, column(s.moderator.Call("Events", recent), "id"), 1)
	})
}

func TestARankThatDiscordRefusesGoesBack(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.drain("")
		s.Owner.Call("SetRank", vars{"discordID": s.reader.ID, "rank": "MODERATOR"})
		change := s.leaseOne()
		s.fail(change, vars{"kind": "PERMANENT"})
		assert.Equal(t, "MEMBER", rankOf(s.reader))

		s.Owner.Call("RetryAction", id(change.Get("id").Str))
		s.drain("")
		assert.Equal(t, "MODERATOR", rankOf(s.reader))
	})
}
