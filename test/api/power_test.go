package api

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/test/stack"
)

// hierarchy is a guild whose admin holds a role with no permission in Discord.
type hierarchy struct {
	*scene
	admin, second stack.Client
	roles         []vars
}

func inHierarchy(t *testing.T, test func(t *testing.T, h *hierarchy)) {
	onBoth(t, func(t *testing.T, s *scene) {
		h := &hierarchy{scene: s, admin: s.Join("ADMIN"), second: s.Join("NEWCOMER")}
		for rank, position := range map[string]int{"MEMBER": 10, "MODERATOR": 20, "ADMIN": 30} {
			h.roles = append(h.roles, vars{"roleID": s.Roles[rank], "name": rank, "position": position, "administrator": false, "powers": []string{}})
		}
		h.describe(s.Guild, 0, "MANAGE_EVENTS")
		test(t, h)
	})
}

// describe has the bot report a role, in place of any earlier report of it.
func (h *hierarchy) describe(roleID string, position int, powers ...string) string {
	role := vars{"roleID": roleID, "name": "r" + roleID, "position": position, "administrator": false, "powers": append([]string{}, powers...)}
	if len(powers) > 0 && powers[0] == "ADMINISTRATOR" {
		role["administrator"], role["powers"] = true, []string{}
	}
	h.roles = append(h.roles, role)
	h.Bot.Call("SyncRoles", vars{"roles": h.roles})
	return roleID
}

func (h *hierarchy) rolesOf(member stack.Client) []string {
	return texts(h.Bot.Call(`query($id: Snowflake!) { member(discordID: $id) { roleIDs } }`, vars{"id": member.ID}), "roleIDs")
}

func tie(roleID, rank string) vars { return vars{"roleID": roleID, "rank": rank} }

func TestOnlyTheOwnerTiesOrGivesARoleBeyondTheirOwn(t *testing.T) {
	inHierarchy(t, func(t *testing.T, h *hierarchy) {
		for _, test := range []struct{ role, rank, says string }{
			{h.describe(stack.Snowflake(), 40, "ADMINISTRATOR"), "ADMIN", "Administrator"},
			{h.describe(stack.Snowflake(), 5, "ADMINISTRATOR"), "ADMIN", "Administrator"},
			{h.describe(stack.Snowflake(), 6, "MANAGE_WEBHOOKS"), "MODERATOR", "Manage Webhooks"},
			{h.describe(stack.Snowflake(), 7, "BAN_MEMBERS"), "MEMBER", "Ban Members"},
			{h.describe(stack.Snowflake(), 41), "MODERATOR", "above yours"},
		} {
			refusal := h.admin.Try("MapRole", tie(test.role, test.rank)).Refusal()
			assert.Equal(t, "FORBIDDEN", refusal.Code)
			assert.Contains(t, refusal.Message, test.says)

			// The owner ties it, and it becomes the only role of that rank that the admin doesn't hold.
			h.Owner.Call("MapRole", tie(test.role, test.rank))
			promotion := vars{"discordID": h.second.ID, "rank": test.rank}
			h.admin.Call("SetRank", promotion)
			assert.Equal(t, []string{h.Roles[test.rank]}, h.rolesOf(h.second), "a role within reach is picked")
			h.SetRoles(h.second, "NEWCOMER")
			h.drain("")
			h.SetRoles(h.second, "NEWCOMER")
			if test.rank != "ADMIN" {
				h.admin.Call("UnmapRole", vars{"roleID": h.Roles[test.rank]})
				assert.Contains(t, h.admin.Try("SetRank", promotion).Refusal().Message, test.says)
				assert.Empty(t, h.drain("CHANGE_ROLES"))
				h.Owner.Call("SetRank", promotion)
				assert.Equal(t, []string{test.role}, h.rolesOf(h.second))
				h.drain("")
				h.SetRoles(h.second, "NEWCOMER")
				h.admin.Call("MapRole", tie(h.Roles[test.rank], test.rank))
			}
			h.admin.Call("UnmapRole", vars{"roleID": test.role})
		}

		h.admin.Call("MapRole", tie(h.describe(stack.Snowflake(), 8, "MANAGE_EVENTS"), "MEMBER")) // everyone has that one
		assert.Equal(t, "CONFLICT", h.admin.Code("MapRole", tie(stack.Snowflake(), "MEMBER")), "a role that the bot hasn't described")
	})
}

func TestARoleThatGainedAPowerSinceItWasTiedIsNotGiven(t *testing.T) {
	inHierarchy(t, func(t *testing.T, h *hierarchy) {
		h.describe(h.Roles["MODERATOR"], 20, "KICK_MEMBERS")
		promotion := vars{"discordID": h.second.ID, "rank": "MODERATOR"}
		assert.Equal(t, "FORBIDDEN", h.admin.Code("SetRank", promotion))

		h.describe(h.Roles["ADMIN"], 30, "KICK_MEMBERS")
		h.admin.Call("SetRank", promotion)
	})
}

func TestAFailedChangeOfRolesIsRetriedOnlyBySomeoneWhoMayGiveThem(t *testing.T) {
	inHierarchy(t, func(t *testing.T, h *hierarchy) {
		h.drain("")
		h.admin.Call("SetRank", vars{"discordID": h.second.ID, "rank": "ADMIN"})
		change := h.Bot.Call(`mutation { leaseActions(kinds: [CHANGE_ROLES]) { id attempt } }`, nil).Get("0")
		failure := held(change)
		failure["failure"] = vars{"kind": "PERMANENT", "error": "50013"}
		h.Bot.Call("FailAction", failure)

		failed := id(change.Get("id").Str)
		assert.Contains(t, h.moderator.Call(`query($id: ID!) { node(id: $id) { ... on Action { retryObstacle } } }`, failed).Raw, "au-dessus du tien")
		assert.Equal(t, "FORBIDDEN", h.moderator.Code("RetryAction", failed))
		h.admin.Call("RetryAction", failed)
	})
}

func TestAVillageAdmitsNobodyToAPowerThroughAnAdminOrASponsor(t *testing.T) {
	const setUp, sponsor = `mutation { setUpVillage { __typename } }`, `mutation($id: Snowflake!) { sponsor(discordID: $id) { rank } }`
	inHierarchy(t, func(t *testing.T, h *hierarchy) {
		usual, delegates := vars{"roleID": h.Roles["MEMBER"]}, h.describe("7", 5, "MANAGE_MESSAGES")
		h.Owner.Call("MapRole", tie(delegates, "MEMBER"))
		h.admin.Call("UnmapRole", usual)
		assert.Equal(t, "FORBIDDEN", h.admin.Code(setUp, nil))

		h.admin.Call("MapRole", tie(h.Roles["MEMBER"], "MEMBER"))
		h.admin.Call(setUp, nil)
		assert.Equal(t, "FORBIDDEN", h.admin.Code("UnmapRole", usual), "admission would then give the other role")

		h.second.Call(`mutation { acceptCode { rank } }`, nil)
		h.Owner.Call("UnmapRole", usual)
		assert.Equal(t, "FORBIDDEN", h.admin.Code(sponsor, id(h.second.ID)))
		h.Owner.Call("MapRole", tie(h.Roles["MEMBER"], "MEMBER"))
		h.Owner.Call(sponsor, id(h.second.ID))
		assert.Equal(t, []string{h.Roles["MEMBER"]}, h.rolesOf(h.second), "the role with no power, although the other is older")
	})
}
