package discordsim_test

import (
	"net/url"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	ds "ruche/bot/discordsim"
)

const patchAlice = "PATCH /guilds/{guild}/members/{alice}"

func (w *world) timeout(userID string, length time.Duration) answer {
	return w.do("PATCH /guilds/{guild}/members/"+userID, obj{"communication_disabled_until": w.clock.Now().Add(length)})
}

func TestOverwritesApplyInLayers(t *testing.T) {
	w := newWorld(t)
	booster, muted := w.guild.CreateRole("booster", 0), w.guild.CreateRole("muted", 0)
	admin := w.guild.CreateRole("admin", ds.Administrator)
	bob := w.guild.CreateMember("bob", booster.ID, muted.ID)
	post := w.post()
	const write = ds.SendMessagesInThreads
	for _, step := range []struct {
		overwrite ds.Overwrite
		writes    bool
		why       string
	}{
		{ds.Overwrite{ID: w.guild.ID, Deny: write}, false, "a post inherits from its forum"},
		{ds.Overwrite{ID: booster.ID, Allow: write}, true, "a role beats @everyone"},
		{ds.Overwrite{ID: muted.ID, Deny: write}, true, "among roles, an allow beats a deny"},
		{ds.Overwrite{ID: bob.ID, Type: ds.MemberOverwrite, Deny: write}, false, "a member beats roles"},
		{ds.Overwrite{ID: bob.ID, Type: ds.MemberOverwrite, Deny: ds.ViewChannel}, false, "nothing without viewing"},
	} {
		require.NoError(t, w.guild.SetOverwrite(w.forum.ID, step.overwrite))
		assert.Equal(t, step.writes, w.sim.Permissions(bob.ID, post.ID).Has(write), step.why)
	}
	require.NoError(t, w.guild.GiveRole(bob.ID, admin.ID))
	assert.Equal(t, ds.AllPermissions, w.sim.Permissions(bob.ID, post.ID))
	assert.Equal(t, ds.AllPermissions, w.sim.Permissions(w.owner.ID, post.ID))
}

func TestTheBotGrantsOnlyWhatItHas(t *testing.T) {
	w := newWorld(t)
	role := func(p ds.Permissions) answer { return w.do("POST /guilds/{guild}/roles", obj{"permissions": p}) }
	overwrite := func(p ds.Permissions) answer {
		return w.do("PUT /channels/{text}/permissions/{guild}", obj{"type": 0, "deny": p})
	}
	channel := func(p ds.Permissions) answer {
		return w.do("POST /guilds/{guild}/channels", with(named("c"), "permission_overwrites", list{ds.Overwrite{ID: w.guild.ID, Allow: p}}))
	}
	for _, grant := range []func(ds.Permissions) answer{role, overwrite, channel} {
		grant(ds.KickMembers).forbidden()
		grant(ds.ManageMessages).ok()
	}
	channel(ds.ManageRoles).forbidden()
	w.do("DELETE /channels/{text}/permissions/{guild}", nil).ok()
	assert.Empty(t, found(w.sim.Channel(w.text.ID)).Overwrites)

	w.guild.InviteBot(ds.Administrator)
	channel(ds.ManageRoles).ok()
	w.guild.InviteBot(0)
	for _, grant := range []func(ds.Permissions) answer{role, overwrite, channel} {
		grant(0).forbidden()
	}
	w.do("DELETE /channels/{text}", nil).forbidden()
}

func TestCategories(t *testing.T) {
	w := newWorld(t)
	overwrites := []ds.Overwrite{{ID: w.guild.ID, Deny: ds.AddReactions}}
	category := w.guild.CreateChannel(ds.Channel{Type: ds.CategoryChannel, Name: "Staff", Overwrites: overwrites})
	w.do("POST /guilds/{guild}/channels", obj{"name": "a", "parent_id": w.text.ID}).invalid()
	w.do("POST /guilds/{guild}/channels", obj{"name": "Mod Log", "parent_id": category.ID}).ok()
	assert.Equal(t, overwrites, found(w.guild.ChannelNamed("mod-log")).Overwrites)
	w.do("DELETE /channels/"+category.ID, nil).ok()
	assert.Empty(t, found(w.guild.ChannelNamed("mod-log")).ParentID)
	assert.Len(t, as[[]ds.Channel](w.do("GET /guilds/{guild}/channels", nil)), 3)
}

func TestRoleHierarchy(t *testing.T) {
	w := newWorld(t)
	low := as[ds.Role](w.do("POST /guilds/{guild}/roles", obj{"name": "low", "colors": obj{"primary_color": 255}}))
	assert.Equal(t, 255, found(w.guild.RoleNamed("low")).Color)
	high, booster := w.guild.CreateRole("high", 0), w.guild.CreateRole("booster", 0)
	require.NoError(t, w.guild.RaiseRole(high.ID))
	require.NoError(t, w.guild.EditRole(booster.ID, func(r *ds.Role) { r.Managed = true }))

	const aliceRole = " /guilds/{guild}/members/{alice}/roles/"
	for _, route := range []string{"PUT" + aliceRole, "DELETE" + aliceRole, "PATCH /guilds/{guild}/roles/"} {
		w.do(route+high.ID, obj{}).forbidden()
		w.do(route+"1", obj{}).refused(404, ds.UnknownRole)
		w.do(route+low.ID, obj{}).ok()
	}
	w.do("PUT"+aliceRole+booster.ID, nil).forbidden()

	require.NoError(t, w.guild.GiveRole(w.alice.ID, booster.ID))
	w.do(patchAlice, obj{"roles": list{low.ID}}).forbidden()
	w.do(patchAlice, obj{"roles": list{low.ID, booster.ID}}).ok()
	w.do("DELETE /guilds/{guild}/roles/"+high.ID, nil).forbidden()
	w.do("DELETE /guilds/{guild}/roles/"+booster.ID, nil).refused(400, ds.InvalidRole)
	w.do("DELETE /guilds/{guild}/roles/"+low.ID, nil).ok()
	assert.Equal(t, []string{booster.ID}, found(w.guild.Member(w.alice.ID)).Roles)
}

func TestRolesAreCapped(t *testing.T) {
	w := newWorld(t)
	for range 249 - len(w.guild.Roles()) {
		w.guild.CreateRole("filler", 0)
	}
	w.do("POST /guilds/{guild}/roles", named(chars(101))).invalid()
	w.do("POST /guilds/{guild}/roles", named(chars(100))).ok()
	w.do("POST /guilds/{guild}/roles", named("one more")).refused(400, ds.TooManyRoles)
}

func TestTimeouts(t *testing.T) {
	w := newWorld(t)
	const day = 24 * time.Hour
	admin := w.guild.CreateMember("admin", w.guild.CreateRole("admin", ds.Administrator).ID)
	w.timeout(admin.ID, day).forbidden()
	w.timeout(w.owner.ID, day).forbidden()
	w.timeout(w.alice.ID, 28*day+time.Second).invalid()
	w.timeout(w.alice.ID, 28*day-time.Second).ok()

	require.NoError(t, w.alice.Leave(w.guild))
	w.timeout(w.alice.ID, day).refused(404, ds.UnknownMember)
	require.NoError(t, w.alice.Join(w.guild))
	assert.Equal(t, ds.ViewChannel|ds.ReadMessageHistory, w.sim.Permissions(w.alice.ID, w.text.ID))
	w.do(patchAlice, obj{"communication_disabled_until": nil}).ok()
	assert.NoError(t, errOf(w.alice.Send(w.text.ID, "back")))

	w.timeout(w.alice.ID, day).ok()
	assert.ErrorIs(t, errOf(w.alice.Send(w.text.ID, "hey")), ds.MissingPermissions)
	w.clock.Advance(day)
	assert.NoError(t, errOf(w.alice.Send(w.text.ID, "back")))
}

func TestBans(t *testing.T) {
	w := newWorld(t)
	const ban = " /guilds/{guild}/bans/{alice}"
	banFor := func(reason string) answer {
		r := w.request("PUT"+ban, obj{"delete_message_seconds": 60})
		r.Header.Set("X-Audit-Log-Reason", url.PathEscape(reason))
		return w.send(r)
	}
	must(w.alice.Send(w.text.ID, "spam"))
	w.do("PUT /guilds/{guild}/bans/"+w.owner.ID, nil).forbidden()
	w.do("PUT"+ban, obj{"delete_message_seconds": 604801}).invalid()
	banFor(chars(513)).invalid()
	banFor(chars(512)).ok()
	assert.Equal(t, chars(512), found(w.guild.Ban(w.alice.ID)))
	assert.Empty(t, w.sim.Messages(w.text.ID))
	assert.ErrorIs(t, w.alice.Join(w.guild), ds.UserBanned)
	w.do("DELETE"+ban, nil).ok()
	w.do("DELETE"+ban, nil).refused(404, ds.UnknownBan)
	assert.NoError(t, w.alice.Join(w.guild))
}

func TestMembersArePaged(t *testing.T) {
	w := newWorld(t)
	first := as[[]ds.Member](w.do("GET /guilds/{guild}/members?limit=2", nil))
	require.Len(t, first, 2)
	rest := as[[]ds.Member](w.do("GET /guilds/{guild}/members?limit=1000&after="+first[1].User.ID, nil))
	require.Len(t, rest, 1)
	assert.Equal(t, w.alice.ID, rest[0].User.ID)
	w.do("GET /guilds/{guild}/members?limit=1001", nil).invalid()
}

func TestAKickedBotReachesNothing(t *testing.T) {
	w := newWorld(t)
	w.do("GET /guilds/{guild}", nil).ok()
	w.guild.KickBot()
	w.do("GET /guilds/{guild}", nil).refused(404, ds.UnknownGuild)
	w.do("GET /channels/{text}", nil).refused(403, ds.MissingAccess)
	assert.Len(t, w.guild.Roles(), 1)
}
