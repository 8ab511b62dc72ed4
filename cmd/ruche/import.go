package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"ruche/ent/core"
	"ruche/server/imports"
	"ruche/server/imports/sheet"
)

type importCommand struct {
	Kind      imports.Kind   `arg:"" enum:"xp,warnings,resources,blacklist" help:"What the file holds: ${enum}."`
	File      string         `arg:"" help:"The file. Its shape and encoding are detected."`
	Database  databaseFlags  `embed:""`
	Community core.Snowflake `placeholder:"GUILD_ID" help:"The community (default: the only one)."`
	DryRun    bool           `help:"List what would be added, and change nothing."`
	KeepLevel bool           `help:"For xp: keep each member's MEE6 level, in place of their XP."`
	Ladder    string         `placeholder:"KEY" help:"For warnings: the ladder that takes the counts, such as ban or sanction."`
	Category  string         `placeholder:"NAME" help:"For resources: the category of those that name none."`
	Dates     sheet.Order    `enum:",dmy,mdy" default:"" placeholder:"dmy|mdy" help:"How to read 01/02/2026, when no other date in the file settles it."`
}

func (c *importCommand) Help() string {
	return `Examples:

    ruche import xp --dry-run mee6.json
    ruche import warnings --ladder ban settings.json
    ruche import resources --category Links bookmarks.html
    ruche import blacklist words.txt`
}

// progressStep is how many rows go between two lines of progress.
const progressStep = 1000

func (c *importCommand) Run(ctx context.Context, console console) error {
	if c.Kind == imports.Warnings && c.Ladder == "" {
		return errors.New("name the ladder that takes the counts, as in --ladder ban or --ladder sanction")
	}
	source, err := os.Open(c.File)
	if err != nil {
		return err
	}
	defer source.Close()
	file, err := io.ReadAll(io.LimitReader(source, imports.LargestFile+1))
	if err != nil {
		return err
	}
	domain, err := c.Database.openExisting(ctx)
	if err != nil {
		return err
	}
	defer domain.Store.Close()
	into, err := findCommunity(ctx, domain.Store.DB, c.Community)
	if err != nil {
		return err
	}
	report, err := domain.Imports.Run(ctx, into.ID, file, imports.Options{
		Kind: c.Kind, DryRun: c.DryRun, KeepLevel: c.KeepLevel, Ladder: c.Ladder, Category: c.Category, Dates: c.Dates,
		Progress: func(done, total int) {
			if done%progressStep == 0 {
				console.logger.Info("importing", "done", done, "rows", total)
			}
		},
	})
	if err != nil {
		return fmt.Errorf("nothing was imported: %w", err)
	}
	return c.print(console.out, report)
}

func (c *importCommand) print(out io.Writer, report *imports.Report) error {
	for _, problem := range report.Problems {
		if problem.Line > 0 {
			fmt.Fprintf(out, "line %d: ", problem.Line)
		}
		fmt.Fprintln(out, problem.Text.EN)
	}
	if len(report.Problems) > 0 {
		return fmt.Errorf("nothing was imported; problems to fix: %d", len(report.Problems))
	}
	summary := "Added: %d. Unchanged: %d.\n"
	if c.DryRun {
		summary = "Would add: %d. Unchanged: %d. Nothing was written.\n"
		for _, row := range report.Added {
			fmt.Fprintln(out, "+", row.Text.EN)
		}
	}
	for _, note := range report.Notes {
		fmt.Fprintln(out, note.Text.EN)
	}
	_, err := fmt.Fprintf(out, summary, len(report.Added), report.Unchanged)
	return err
}
