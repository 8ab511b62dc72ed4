package main

import (
	"context"
	"fmt"
	"strings"
	"text/tabwriter"
	"time"

	"ruche/ent/core"
	"ruche/ent/token"
	"ruche/server/auth"
	"ruche/server/store"
)

type tokenCommand struct {
	Database databaseFlags `embed:""`

	Create createToken `cmd:"" help:"Print a new token. It can't be shown again."`
	List   listTokens  `cmd:"" help:"List the tokens that work."`
	Revoke revokeToken `cmd:"" help:"End a token for good."`
}

// with opens the database for one act. A server may be running on it.
func (c *tokenCommand) with(ctx context.Context, act func(*store.Store) error) error {
	db, err := store.Open(ctx, c.Database.config())
	if err != nil {
		return err
	}
	defer db.Close()
	return act(db)
}

type createToken struct {
	Scope     string         `required:"" enum:"bot,member,read" placeholder:"bot|member|read" help:"bot acts for anyone in every community; member has one member's rights; read has them for reading only."`
	Name      string         `placeholder:"TEXT" help:"What the token is for."`
	Community core.Snowflake `placeholder:"GUILD_ID" help:"For member and read: the member's community."`
	Member    core.Snowflake `placeholder:"USER_ID" help:"For member and read: the member."`
}

func (c *createToken) Run(ctx context.Context, console console, parent *tokenCommand) error {
	return parent.with(ctx, func(db *store.Store) error {
		grant := auth.Grant{Scope: token.Scope(strings.ToUpper(c.Scope)), Name: c.Name, GuildID: c.Community, UserID: c.Member}
		secret, _, err := auth.CreateToken(ctx, db.Operator(), grant, db.Now())
		if err == nil {
			_, err = fmt.Fprintln(console.out, secret)
		}
		return err
	})
}

type listTokens struct{}

func (listTokens) Run(ctx context.Context, console console, parent *tokenCommand) error {
	return parent.with(ctx, func(db *store.Store) error {
		tokens, err := auth.Tokens(ctx, db.DB)
		if err != nil {
			return err
		}
		table := tabwriter.NewWriter(console.out, 0, 0, 2, ' ', 0)
		fmt.Fprintln(table, "NUMBER\tSCOPE\tMEMBER\tCREATED\tNAME")
		for _, held := range tokens {
			holder := "-"
			if held.Edges.Member != nil {
				holder = held.Edges.Member.DiscordID.String()
			}
			fmt.Fprintf(table, "%d\t%s\t%s\t%s\t%s\n", held.ID, strings.ToLower(string(held.Scope)), holder, held.CreatedAt.Format(time.DateOnly), held.Name)
		}
		return table.Flush()
	})
}

type revokeToken struct {
	Number int `arg:"" help:"The token's number, from “ruche token list”."`
}

func (c *revokeToken) Run(ctx context.Context, parent *tokenCommand) error {
	return parent.with(ctx, func(db *store.Store) error { return auth.RevokeToken(ctx, db.Operator(), c.Number, db.Now()) })
}
