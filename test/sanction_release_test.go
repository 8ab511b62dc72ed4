package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestASanctionLeavesALongerTimeoutGivenByHand(t *testing.T) {
	p := newPrecinct(t)
	require.NoError(t, p.guild.SetTimeout(p.ada.ID, new(p.clock.Now().Add(7*aDay))))
	p.give("sanction", p.ada)
	p.pass(2 * aDay)
	assert.True(t, p.timedOut(p.ada))
}

func TestARoleOutOfReachIsNamedAndTheOthersComeBackOnce(t *testing.T) {
	p := newPrecinct(t)
	raised, taken := p.guild.CreateRole("Parrains", 0).ID, p.guild.CreateRole("Délégués", 0).ID
	cleo := p.join("cleo", p.memberRole, raised, taken)
	p.give("jail", cleo)
	require.NoError(t, p.guild.RaiseRole(raised))
	p.drainEvents()
	p.release("JAIL", cleo)
	assert.ElementsMatch(t, []string{p.memberRole, taken}, p.rolesOf(cleo))
	failed := p.givenUp()
	require.Len(t, failed, 1)
	assert.Contains(t, failed[0].Error, "Parrains")

	require.NoError(t, p.guild.TakeRole(cleo.ID, taken))
	p.stopBot()
	p.startBot()
	p.quiet()
	assert.Equal(t, []string{p.memberRole}, p.rolesOf(cleo), "the retry doesn't undo what an admin did since")
}
