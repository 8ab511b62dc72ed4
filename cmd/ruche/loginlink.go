package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"ruche/ent"
	"ruche/ent/community"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/server/auth"
	"ruche/server/store"
	"ruche/server/web"
)

type loginLinkCommand struct {
	Database  databaseFlags  `embed:""`
	Community core.Snowflake `placeholder:"GUILD_ID" help:"The community (default: the only one)."`
	Member    core.Snowflake `placeholder:"USER_ID" help:"Whom the link signs in (default: the community's owner)."`
	PublicURL string         `default:"http://127.0.0.1:8080" placeholder:"URL" help:"Address at which people reach the server (default: ${default})."`
}

func (c *loginLinkCommand) Validate() error { return checkOrigin("--public-url", c.PublicURL) }

func (c *loginLinkCommand) Run(ctx context.Context, console console) error {
	db, err := store.Open(ctx, c.Database.config())
	if err != nil {
		return err
	}
	defer db.Close()
	in, err := findCommunity(ctx, db.DB, c.Community)
	if err != nil {
		return err
	}
	userID := cmp.Or(c.Member, in.OwnerDiscordID)
	if known, err := db.DB.Member.Query().Where(member.CommunityID(in.ID), member.DiscordID(userID)).Exist(ctx); !known {
		return cmp.Or(err, fmt.Errorf("community %s has no member %s: has the bot synced them?", in.DiscordID, userID))
	}
	secret, err := auth.CreateLink(ctx, db.Operator(), userID, db.Now())
	if err == nil {
		_, err = fmt.Fprintln(console.out, web.LoginURL(strings.TrimSuffix(c.PublicURL, "/"), in.DiscordID, secret))
	}
	return err
}

// findCommunity returns the one that a flag names or, without the flag, the only one.
func findCommunity(ctx context.Context, db *ent.Client, guildID core.Snowflake) (*ent.Community, error) {
	query := db.Community.Query()
	if guildID != 0 {
		query.Where(community.DiscordID(guildID))
	}
	found, err := query.Only(ctx)
	switch {
	case ent.IsNotSingular(err):
		return nil, errors.New("there are several communities: name one with --community")
	case ent.IsNotFound(err):
		return nil, errors.New("this database has no such community: invite the bot to the guild first, and check --data or --database-url")
	}
	return found, err
}
