package main

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"strings"
	"time"

	"ruche/bot"
	"ruche/ent"
	"ruche/ent/botrole"
	"ruche/ent/core"
	"ruche/ent/role"
	"ruche/server/backup"
	"ruche/server/store"
)

type doctorCommand struct {
	Database   databaseFlags `embed:""`
	Guilds     guildFlags    `embed:""`
	DiscordURL string        `placeholder:"URL" help:"Origin of Discord's API, to reach a simulator or a proxy in its place."`
}

func (c *doctorCommand) Run(ctx context.Context, console console) error {
	guilds, err := c.guilds(ctx)
	findings := []bot.Finding{{Subject: "Database", Problem: err}}
	if errors.Is(err, backup.ErrNoDatabase) {
		findings[0] = bot.Finding{Subject: "Database", Advice: "there is none there yet. ruche serve creates it; if you have one, give its --data or --database-url"}
	}
	if token := os.Getenv("DISCORD_TOKEN"); token == "" {
		findings = append(findings, bot.Finding{Subject: "Discord token", Problem: errNoDiscordToken})
	} else {
		findings = append(findings, bot.Examine(ctx, bot.Config{DiscordToken: token, DiscordURL: c.DiscordURL}, guilds, c.Guilds.AllowedGuilds.texts()...)...)
	}
	problems := 0
	for _, finding := range findings {
		switch {
		case finding.Problem != nil:
			problems++
			fmt.Fprintf(console.out, "FIX   %s: %v\n", finding.Subject, finding.Problem)
		case finding.Advice != "":
			fmt.Fprintf(console.out, "note  %s: %s\n", finding.Subject, finding.Advice)
		default:
			fmt.Fprintf(console.out, "ok    %s\n", finding.Subject)
		}
	}
	if problems > 0 {
		return fmt.Errorf("%d to fix", problems)
	}
	return nil
}

var errNoDiscordToken = errors.New("set DISCORD_TOKEN to the bot's token, from the Bot page of its Discord application")

// guilds lists each community, with the roles that the bot gives there.
func (c *doctorCommand) guilds(ctx context.Context) (checkups []bot.Checkup, err error) {
	if err := c.Database.mustExist(ctx); err != nil {
		return nil, err
	}
	db, err := store.Open(ctx, c.Database.config())
	if err != nil {
		return nil, err
	}
	defer db.Close()
	communities, err := db.DB.Community.Query().Order(ent.Asc("id")).All(ctx)
	for _, each := range communities {
		ranked, rankedErr := db.DB.Role.Query().Where(role.CommunityID(each.ID), role.RankLT(core.Admin)).Select(role.FieldDiscordID).Strings(ctx)
		own, ownErr := db.DB.BotRole.Query().Where(botrole.CommunityID(each.ID), botrole.DiscordIDNotNil()).Select(botrole.FieldDiscordID).Strings(ctx)
		checkups, err = append(checkups, bot.Checkup{GuildID: each.DiscordID.String(), RoleIDs: append(ranked, own...)}), errors.Join(err, rankedErr, ownErr)
	}
	return checkups, err
}

type readyCommand struct {
	Server string `default:"http://127.0.0.1:8080" placeholder:"URL" help:"Address of the Ruche server (default: ${default})."`
}

func (c *readyCommand) Validate() error { return checkOrigin("--server", c.Server) }

// Run is a health check for an image that has no curl.
func (c *readyCommand) Run(ctx context.Context, console console) error {
	const patience = 5 * time.Second
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, strings.TrimSuffix(c.Server, "/")+"/readyz", nil)
	if err != nil {
		return err
	}
	request.Close = true
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("the server isn't ready: %s", response.Status)
	}
	_, err = fmt.Fprintln(console.out, "ready")
	return err
}
