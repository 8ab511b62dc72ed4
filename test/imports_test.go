package test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discordsim"
	"ruche/server/imports"
)

// bringIn imports a file as the command does, and waits for the bot.
func (p *precinct) bringIn(options imports.Options, format string, args ...any) *imports.Report {
	p.t.Helper()
	p.drainEvents()
	into := p.server.Domain.Store.Operator().Community.Query().OnlyIDX(p.ctx)
	report := must(p.server.Domain.Imports.Run(p.ctx, into, fmt.Appendf(nil, format, args...), options))(p.t)
	require.Empty(p.t, report.Problems)
	p.quiet()
	return report
}

func TestImportedGradesAndJailsAreCarriedOutWithNoNotice(t *testing.T) {
	p := newPrecinct(t)
	cleo, dan := p.join("cleo", p.memberRole), p.join("dan", p.memberRole)
	require.NoError(t, cleo.Leave(p.guild))
	require.NoError(t, dan.Leave(p.guild))

	p.bringIn(imports.Options{Kind: imports.XP, KeepLevel: true}, "ID,Level\n%s,24\n%s,9\n%s,31", p.ada.ID, p.bob.ID, cleo.ID)
	grade := p.onlyHonour(p.ada)
	assert.Equal(t, "Niveau 20", grade.Name)
	assert.Equal(t, []string{p.memberRole}, p.rolesOf(p.bob))

	report := p.bringIn(imports.Options{Kind: imports.Warnings, Ladder: "ban"}, "ID,Count\n%s,3\n%s,2\n%s,5\n%s,3", p.ada.ID, p.bob.ID, dan.ID, p.owner.ID)
	assert.Len(t, report.Added, 3, "not the owner")
	p.assertJailed(p.ada)
	assert.Equal(t, []string{p.memberRole}, p.rolesOf(p.bob), "the ban role isn't given again")

	require.NoError(t, cleo.Join(p.guild))
	require.NoError(t, dan.Join(p.guild))
	p.drainEvents()
	p.quiet()
	assert.Equal(t, "Niveau 30", p.onlyHonour(cleo).Name)
	p.assertJailed(dan)
	for _, person := range []*discordsim.Person{p.ada, p.bob, cleo, dan} {
		assert.Empty(t, person.DMs(), person.Name)
	}
	assert.Empty(t, p.givenUp())

	p.release("JAIL", p.ada)
	assert.ElementsMatch(t, []string{p.memberRole, grade.ID}, p.rolesOf(p.ada))
	p.give("ban", p.bob)
	p.assertJailed(p.bob)
}

func TestImportedResourcesGetTheirForumAndPosts(t *testing.T) {
	p := newPrecinct(t)
	p.bringIn(imports.Options{Kind: imports.Resources}, "titre;lien;catégorie;auteur\nJointures;https://sql.example/a;Données;%s", p.ada.ID)
	resources := p.resources()
	require.Len(t, resources, 1)
	assert.Equal(t, "Jointures", p.postOf(resources[0].ID).Name)
	assert.Empty(t, p.ada.DMs())
}
