package discord_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/discord"
)

const (
	everyone  discord.ID = "1"
	muted     discord.ID = "2"
	staff     discord.ID = "3"
	twin      discord.ID = "4"
	admin     discord.ID = "5"
	booster   discord.ID = "6"
	ownerUser discord.ID = "100"
	someUser  discord.ID = "101"
)

func sampleGuild() discord.Guild {
	return discord.Guild{ID: everyone, OwnerID: ownerUser, Roles: []discord.Role{
		{ID: everyone, Permissions: discord.ViewChannel | discord.SendMessages},
		{ID: booster, Position: 1, Managed: true},
		{ID: muted, Position: 2},
		{ID: staff, Position: 3, Permissions: discord.ManageRoles},
		{ID: twin, Position: 3},
		{ID: admin, Position: 4, Permissions: discord.Administrator},
	}}
}

func holding(roles ...discord.ID) discord.Member {
	return discord.Member{User: discord.User{ID: someUser}, Roles: roles}
}

func TestAdministratorsHoldThePermissionsThatDiscordgoForgets(t *testing.T) {
	forgotten := discord.ModerateMembers | discord.ManageThreads
	assert.True(t, sampleGuild().Permissions(holding(admin)).Has(forgotten))
	assert.True(t, sampleGuild().Permissions(discord.Member{User: discord.User{ID: ownerUser}}).Has(forgotten))
	assert.Equal(t, []discord.Permissions{discord.ManageThreads, discord.ModerateMembers},
		sampleGuild().Permissions(holding(staff)).Missing(forgotten|discord.ManageRoles))
}

func TestOverwritesApplyInDiscordsOrder(t *testing.T) {
	deny := func(id discord.ID) discord.Overwrite { return discord.Overwrite{ID: id, Deny: discord.SendMessages} }
	allow := func(id discord.ID) discord.Overwrite { return discord.Overwrite{ID: id, Allow: discord.SendMessages} }
	for name, test := range map[string]struct {
		overwrites []discord.Overwrite
		member     discord.Member
		maySend    bool
	}{
		"no overwrite":                      {nil, holding(), true},
		"everyone is denied":                {[]discord.Overwrite{deny(everyone)}, holding(), false},
		"a role beats everyone":             {[]discord.Overwrite{allow(staff), deny(everyone)}, holding(staff), true},
		"a low allow beats a high deny":     {[]discord.Overwrite{allow(booster), deny(muted)}, holding(muted, booster), true},
		"the member's own beats every role": {[]discord.Overwrite{deny(someUser), allow(staff)}, holding(staff), false},
		"administrators bypass":             {[]discord.Overwrite{deny(someUser)}, holding(admin), true},
		"nothing in a hidden channel":       {[]discord.Overwrite{{ID: everyone, Deny: discord.ViewChannel}}, holding(), false},
	} {
		granted := sampleGuild().PermissionsIn(discord.Channel{Overwrites: test.overwrites}, test.member)
		assert.Equal(t, test.maySend, granted.Has(discord.SendMessages), name)
	}
}

func TestOnlyLowerUnmanagedRolesCanBeAssigned(t *testing.T) {
	guild := sampleGuild()
	for id, want := range map[discord.ID]bool{muted: true, twin: true, staff: false, admin: false, booster: false, everyone: false} {
		role, _ := guild.Role(id)
		assert.Equal(t, want, guild.CanAssign(holding(staff), role), "role %s", id)
		assert.False(t, guild.CanAssign(holding(twin), role), "role %s, without the permission", id)
	}
}

func TestTheInviteAsksForTheDocumentedPermissions(t *testing.T) {
	assert.Contains(t, discord.Application{ID: "7"}.InviteURL(), "client_id=7&scope=bot+applications.commands&permissions=1495121652820")
}
