package main

import (
	"archive/zip"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func TestTheOperatorDownloadsAndErasesSomeonesData(t *testing.T) {
	server, folder := stack.New(t), t.TempDir()
	guild := server.Community(t)
	const user = "210000000000000001"
	data := func(args ...string) (string, error) {
		return execute(t, append(append([]string{"data"}, args...), "--data", server.Config.Dir)...)
	}
	known := func() bool {
		return guild.Owner.Call(`{ member(discordID: "`+user+`") { name } }`, nil).Get("name").Exists()
	}
	levels, file := filepath.Join(folder, "xp.csv"), filepath.Join(folder, "zoe.zip")
	require.NoError(t, os.WriteFile(levels, []byte("ID,Name,XP\n"+user+",Zoé,1300\n"), 0o600))
	_, err := execute(t, "import", "xp", "--data", server.Config.Dir, levels)
	require.NoError(t, err)

	_, err = data("download", user, file)
	require.NoError(t, err)
	archive, err := zip.OpenReader(file)
	require.NoError(t, err)
	defer archive.Close()
	held, err := fs.ReadFile(archive, "data.json")
	require.NoError(t, err)
	assert.Contains(t, string(held), "Zoé")
	_, err = data("download", user, file)
	assert.ErrorIs(t, err, fs.ErrExist)

	_, err = data("erase", user)
	assert.ErrorContains(t, err, "--yes")
	assert.True(t, known())
	printed, err := data("erase", "--yes", user)
	require.NoError(t, err)
	assert.Contains(t, printed, "Erased.")
	assert.False(t, known())
	_, err = data("download", user, file+".again")
	assert.Error(t, err)
	assert.NoFileExists(t, file+".again")
}
