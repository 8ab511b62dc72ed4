package main

import (
	"context"
	"fmt"
	"time"

	"ruche/server/backup"
)

type backupCommand struct {
	Database databaseFlags `embed:""`
	File     string        `arg:"" help:"The archive to create. It must not exist."`
}

func (*backupCommand) Help() string {
	return "Examples:\n\n  ruche backup ruche.jsonl.gz\n  ruche backup --database-url postgres://ruche@localhost/ruche ruche.jsonl.gz"
}

func (c *backupCommand) Run(ctx context.Context, console console) error {
	saved, err := backup.Save(ctx, c.Database.config(), c.File)
	if err != nil {
		return fmt.Errorf("backing up to %s: %w", c.File, err)
	}
	fmt.Fprintf(console.out, "Saved %d rows to %s. It holds personal data and secrets: keep it private.\n", saved.Rows, c.File)
	return nil
}

type restoreCommand struct {
	Database databaseFlags `embed:""`
	File     string        `arg:"" help:"An archive written by ruche backup."`
}

func (*restoreCommand) Help() string {
	return "Examples:\n\n  ruche restore --data restored ruche.jsonl.gz\n  ruche restore --database-url postgres://ruche@localhost/ruche ruche.jsonl.gz"
}

func (c *restoreCommand) Run(ctx context.Context, console console) error {
	loaded, err := backup.Restore(ctx, c.Database.config(), c.File)
	if err != nil {
		return fmt.Errorf("restoring %s: %w", c.File, err)
	}
	fmt.Fprintf(console.out, "Restored %d rows, as they were on %s UTC.\n", loaded.Rows, loaded.TakenAt.Format(time.DateTime))
	return nil
}
