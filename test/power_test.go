package test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// knowsRole waits until the server has a role under that name.
func (w *world) knowsRole(name string) {
	w.eventually(func() bool {
		var data struct{ Roles []struct{ Name string } }
		w.do(w.api, `{ roles { name } }`, nil, &data)
		return slices.ContainsFunc(data.Roles, func(role struct{ Name string }) bool { return role.Name == name })
	})
}

func TestAnAdminWithNoPowerInDiscordHandsOutNone(t *testing.T) {
	w := newWorld(t)
	chiefs := w.guild.CreateRole("Chefs", discordsim.Administrator)
	staff := w.guild.CreateRole("Bureau", 0)
	hooks := w.guild.CreateRole("Webhooks", 1<<29)
	w.knowsRole("Webhooks")
	must(api.MapRole(w.ctx, w.as(w.owner), staff.ID, api.RankAdmin))(t)
	mallory := w.join("mallory", staff.ID)
	w.eventually(func() bool { return w.member(mallory).Rank == api.RankAdmin })
	admin := w.as(mallory)

	_, err := api.MapRole(w.ctx, admin, chiefs.ID, api.RankAdmin)
	assert.ErrorContains(t, err, "“Administrator”")
	_, err = api.MapRole(w.ctx, admin, hooks.ID, api.RankMember)
	assert.ErrorContains(t, err, "“Manage Webhooks”")
}

func TestAGradeThatWasGivenAPowerGoesToNobodyNewUntilItLosesIt(t *testing.T) {
	l := newGame(t)
	reachGrade := func(person *discordsim.Person) {
		l.adjust(person, costOfLevels(0, 10))
		l.at(person).run("levelup", values{"all": true})
	}
	edit := func(role, name string, permissions discordsim.Permissions) {
		require.NoError(t, l.guild.EditRole(role, func(role *discordsim.Role) { role.Name, role.Permissions = name, permissions }))
		l.knowsRole(name)
	}
	reachGrade(l.ada)
	grade := l.onlyHonour(l.ada)

	edit(grade.ID, "Bannisseurs", discordsim.BanMembers)
	reachGrade(l.bob)
	l.settle()
	assert.Empty(t, l.honours(l.bob))
	assert.Len(t, l.honours(l.ada), 1)

	edit(grade.ID, "Anciens", 0)
	assert.Equal(t, grade.ID, l.onlyHonour(l.bob).ID)
}
