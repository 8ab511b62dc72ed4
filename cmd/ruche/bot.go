package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"ruche/bot"
	"ruche/bot/discord"
)

type discordFlags struct {
	DiscordURL string        `placeholder:"URL" help:"Origin of Discord's API, to reach a simulator or a proxy in its place."`
	Lease      time.Duration `default:"90s" placeholder:"DURATION" help:"How long an action in Discord waits after its bot is killed. One try may take five sixths of it (default: ${default})."`
}

func (f discordFlags) check() error {
	if f.Lease < 2*time.Second || f.Lease > 15*time.Minute || f.Lease%time.Second != 0 {
		return fmt.Errorf("--lease must be whole seconds from 2s to 15m, not %s", f.Lease)
	}
	return nil
}

func (f discordFlags) config(console console, discordToken string) bot.Config {
	return bot.Config{DiscordToken: discordToken, DiscordURL: f.DiscordURL, Lease: f.Lease, Logger: console.logger, Out: console.out}
}

type botCommand struct {
	Server  string       `required:"" placeholder:"URL" help:"Address of the Ruche server."`
	Shard   int          `placeholder:"N" help:"Which of the shards this process is, from 0."`
	Shards  int          `default:"1" placeholder:"M" help:"How many processes share the bot's guilds (default: ${default})."`
	Discord discordFlags `embed:""`
}

func (c *botCommand) Validate() error {
	if c.Shard < 0 || c.Shard >= c.Shards {
		return fmt.Errorf("--shard counts from 0 and must be under --shards: there is no shard %d of %d", c.Shard, c.Shards)
	}
	return c.Discord.check()
}

// Run reads the two tokens from the environment only, since other users of a machine can see a command's flags.
func (c *botCommand) Run(ctx context.Context, console console) error {
	if err := checkOrigin("--server", c.Server); err != nil {
		return err
	}
	config := c.Discord.config(console, os.Getenv("DISCORD_TOKEN"))
	config.ServerURL, config.ServerToken = c.Server, os.Getenv("RUCHE_TOKEN")
	config.Shard = discord.Shard{Index: c.Shard, Count: c.Shards}
	switch {
	case config.ServerToken == "":
		return errors.New("set RUCHE_TOKEN to the output of “ruche token create --scope bot”")
	case config.DiscordToken == "":
		return errNoDiscordToken
	}
	return bot.Run(ctx, config)
}
