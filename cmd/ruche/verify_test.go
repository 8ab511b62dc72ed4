package main

import (
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func TestVerifyFailsUntilItRepairs(t *testing.T) {
	server := stack.New(t)
	guild := server.Community(t)
	guild.Share(guild.Owner, nil)
	server.Domain.Store.Operator().Member.Update().SetXP(7).ExecX(t.Context())
	verify := func(flags ...string) (string, error) {
		return execute(t, append([]string{"verify", "--data", server.Config.Dir}, flags...)...)
	}

	printed, err := verify()
	assert.ErrorContains(t, err, "--repair")
	assert.Equal(t, "community "+guild.Guild+": the XP of member "+guild.Owner.ID+" is 7, and should be 200\n", printed)
	_, err = verify("--repair")
	require.NoError(t, err)
	printed, err = verify()
	require.NoError(t, err)
	assert.Contains(t, printed, "matches the facts")
}

func TestAMistypedFolderGetsNoNewDatabase(t *testing.T) {
	typo := filepath.Join(t.TempDir(), "restord")
	for _, command := range [][]string{{"verify"}, {"import", "xp", importSamples + "mee6.json"}, {"data", "erase", "--yes", "200000000000000001"}} {
		_, err := execute(t, append(command, "--data", typo)...)
		assert.ErrorContains(t, err, "no Ruche database")
		assert.NoDirExists(t, typo)
	}
}
