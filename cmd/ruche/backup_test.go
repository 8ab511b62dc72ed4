package main

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/server/backup"
	"ruche/test/stack"
)

func TestBackupThenRestore(t *testing.T) {
	server, folder := stack.New(t), t.TempDir()
	server.Community(t)
	file, restored := filepath.Join(folder, "ruche.jsonl.gz"), filepath.Join(folder, "restored")

	_, err := execute(t, "backup", "--data", restored, file)
	assert.ErrorIs(t, err, backup.ErrNoDatabase)
	printed, err := execute(t, "backup", "--data", server.Config.Dir, file)
	require.NoError(t, err)
	assert.Contains(t, printed, file)
	_, err = execute(t, "backup", "--data", server.Config.Dir, file)
	assert.ErrorIs(t, err, backup.ErrExists)
	left, err := os.ReadDir(folder)
	require.NoError(t, err)
	require.Len(t, left, 1, "only the archive")
	if info, err := left[0].Info(); assert.NoError(t, err) && runtime.GOOS != "windows" {
		assert.Equal(t, os.FileMode(0o600), info.Mode())
	}

	printed, err = execute(t, "restore", "--data", restored, file)
	require.NoError(t, err)
	assert.Contains(t, printed, "Restored")
	_, err = execute(t, "restore", "--data", restored, file)
	assert.ErrorIs(t, err, backup.ErrNotEmpty)
}
