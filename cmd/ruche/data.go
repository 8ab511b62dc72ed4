package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/privacy"
)

type dataCommand struct {
	Download dataDownloadCommand `cmd:"" help:"Write all that a community holds about someone, as a ZIP archive."`
	Erase    dataEraseCommand    `cmd:"" help:"Erase all that a community holds about someone, but what prevents abuse."`
}

func (c *dataCommand) Help() string {
	return `Members do this themselves with /data or on the dashboard. These are for someone who can reach neither.

Examples:

    ruche data download 210000000000000001 their-data.zip
    ruche data erase --yes 210000000000000001`
}

// person names someone in a community.
type person struct {
	User      core.Snowflake `arg:"" name:"user-id" help:"Their Discord id."`
	Database  databaseFlags  `embed:""`
	Community core.Snowflake `placeholder:"GUILD_ID" help:"The community (default: the only one)."`
}

func (p *person) open(ctx context.Context, do func(*privacy.Service, *ent.Community) error) error {
	domain, err := p.Database.openExisting(ctx)
	if err != nil {
		return err
	}
	defer domain.Store.Close()
	in, err := findCommunity(ctx, domain.Store.DB, p.Community)
	if err != nil {
		return err
	}
	return do(domain.Privacy, in)
}

type dataDownloadCommand struct {
	Person person `embed:""`
	File   string `arg:"" help:"The archive to write. It must not exist."`
}

func (c *dataDownloadCommand) Help() string {
	return `Examples:

    ruche data download 210000000000000001 their-data.zip`
}

func (c *dataDownloadCommand) Run(ctx context.Context, console console) error {
	return c.Person.open(ctx, func(service *privacy.Service, in *ent.Community) error {
		held, err := service.ArchiveOf(ctx, in, c.Person.User)
		if err != nil {
			return err
		}
		file, err := os.OpenFile(c.File, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
		if err != nil {
			return err
		}
		if err := errors.Join(held.Write(ctx, file, true), file.Close()); err != nil {
			return errors.Join(err, os.Remove(c.File))
		}
		_, err = fmt.Fprintln(console.out, "Wrote", c.File)
		return err
	})
}

type dataEraseCommand struct {
	Person          person `embed:""`
	DeleteResources bool   `env:"-" help:"Delete their resources too. Otherwise those stay, without a name."`
	Yes             bool   `env:"-" help:"Confirm. An erasure can't be undone."`
}

func (c *dataEraseCommand) Help() string {
	return `Examples:

    ruche data erase --yes 210000000000000001
    ruche data erase --yes --delete-resources 210000000000000001`
}

func (c *dataEraseCommand) Run(ctx context.Context, console console) error {
	if !c.Yes {
		return errors.New("an erasure can't be undone: add --yes to go ahead")
	}
	return c.Person.open(ctx, func(service *privacy.Service, in *ent.Community) error {
		erasure, err := service.EraseFor(ctx, in, privacy.Request{DiscordID: c.Person.User, DeleteResources: c.DeleteResources})
		if err != nil {
			return err
		}
		outcome := "Erased."
		if erasure.Pending != nil {
			why := map[privacy.Delay]string{privacy.OpenMatter: "A case or a hearing about them is open", privacy.RecentErasure: "They were erased recently"}
			outcome = fmt.Sprintf("%s, so the server will erase them later, by %s at the latest.", why[*erasure.Delay], erasure.Pending.DueAt.Format(time.DateOnly))
		}
		kept := erasure.Kept
		_, err = fmt.Fprintf(console.out, "%s What stays: running sanctions %d, warnings %d, negative XP %d, badges paid %d.\n",
			outcome, kept.RunningSanctions, kept.Warnings, kept.NegativeXP, kept.Badges)
		return err
	})
}
