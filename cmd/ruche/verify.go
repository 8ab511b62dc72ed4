package main

import (
	"context"
	"fmt"
)

type verifyCommand struct {
	Database databaseFlags `embed:""`
	Repair   bool          `help:"Correct what differs."`
}

func (c *verifyCommand) Run(ctx context.Context, console console) error {
	domain, err := c.Database.openExisting(ctx)
	if err != nil {
		return err
	}
	defer domain.Store.Close()
	differences, err := domain.Verify(ctx, c.Repair)
	if err != nil {
		return err
	}
	for _, difference := range differences {
		fmt.Fprintln(console.out, difference)
	}
	switch {
	case len(differences) == 0:
		fmt.Fprintln(console.out, "Every total and counter matches the facts.")
	case c.Repair:
		fmt.Fprintf(console.out, "Repaired: %d.\n", len(differences))
	default:
		return fmt.Errorf("differences found: %d; correct them with --repair", len(differences))
	}
	return nil
}
