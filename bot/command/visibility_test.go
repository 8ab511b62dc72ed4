package command

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/discord"
)

func TestPermissionsThatTellStaffFromMembers(t *testing.T) {
	type set = []discord.Permissions
	const timeout, ban, messages = discord.ModerateMembers, discord.BanMembers, discord.ManageMessages
	for name, test := range map[string]struct {
		everyone      discord.Permissions
		staff, others set
		want          discord.Permissions
	}{
		"no staff role":                         {want: discord.Administrator},
		"only administrators":                   {staff: set{discord.Administrator}, want: discord.Administrator},
		"an administrator has them all":         {staff: set{discord.Administrator, ban}, want: ban},
		"one that all share":                    {staff: set{timeout | ban, ban | messages}, want: ban},
		"none that all share":                   {staff: set{timeout, ban}},
		"one role has none":                     {staff: set{timeout, 0}},
		"everyone has it":                       {everyone: timeout, staff: set{timeout}},
		"one is enough":                         {staff: set{timeout | ban | messages}, others: set{0}, want: timeout},
		"a second leaves another role out":      {staff: set{timeout | ban | messages}, others: set{timeout}, want: timeout | ban},
		"a channel's, for want of anything":     {staff: set{messages}, want: messages},
		"never one that a quiet channel denies": {staff: set{discord.AttachFiles | discord.Speak}},
	} {
		guild := discord.Guild{ID: "1", OwnerID: "2", Roles: []discord.Role{{ID: "1", Permissions: test.everyone}}}
		staff := []discord.ID{"404"} // deleted since
		for i, permissions := range append(test.staff, test.others...) {
			role := discord.Role{ID: discord.ID(strconv.Itoa(10 + i)), Permissions: permissions}
			if guild.Roles = append(guild.Roles, role); i < len(test.staff) {
				staff = append(staff, role.ID)
			}
		}
		assert.Equal(t, test.want, permissionsOfAll(guild, staff), name)
	}
}
