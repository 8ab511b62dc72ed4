package main

import (
	"context"
	"errors"
	"os"

	"ruche/bot"
)

type discordFlags struct {
	DiscordURL string `placeholder:"URL" help:"Origin of Discord's API, to reach a simulator or a proxy in its place."`
}

func (f discordFlags) config(console console, discordToken string) bot.Config {
	return bot.Config{DiscordToken: discordToken, DiscordURL: f.DiscordURL, Logger: console.logger, Out: console.out}
}

type botCommand struct {
	Server  string       `required:"" placeholder:"URL" help:"Address of the Ruche server."`
	Discord discordFlags `embed:""`
}

// Run reads the two tokens from the environment only, since other users of a machine can see a command's flags.
func (c *botCommand) Run(ctx context.Context, console console) error {
	if err := checkOrigin("--server", c.Server); err != nil {
		return err
	}
	config := c.Discord.config(console, os.Getenv("DISCORD_TOKEN"))
	config.ServerURL, config.ServerToken = c.Server, os.Getenv("RUCHE_TOKEN")
	switch {
	case config.ServerToken == "":
		return errors.New("set RUCHE_TOKEN to the output of “ruche token create --scope bot”")
	case config.DiscordToken == "":
		return errors.New("set DISCORD_TOKEN to the bot's token, from the Bot page of its Discord application")
	}
	return bot.Run(ctx, config)
}
