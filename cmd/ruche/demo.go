package main

import (
	"context"
	"fmt"
	"os"

	"golang.org/x/sync/errgroup"

	"ruche/bot"
	"ruche/bot/discordsim"
	"ruche/cmd/ruche/demo"
)

type demoCommand struct {
	Listen string `default:"127.0.0.1:8080" placeholder:"ADDR" help:"Address to listen on (default: ${default})."`
}

// Run keeps its data in a temporary folder, whatever the environment says: a demo never touches a real database.
func (c *demoCommand) Run(ctx context.Context, console console) error {
	dir, err := os.MkdirTemp("", "ruche-demo-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	sim, err := discordsim.Start(discordsim.Options{})
	if err != nil {
		return err
	}
	defer sim.Close()
	story := demo.New(sim, console.out)

	return serve(ctx, console, databaseFlags{Data: dir}.config(), c.Listen, "", func(ctx context.Context, running *runningServer) error {
		return running.withBotToken(ctx, "demo", func(secret string) error {
			ready := make(chan struct{})
			group, playing := errgroup.WithContext(ctx)
			group.Go(func() error {
				return bot.Run(playing, bot.Config{
					ServerURL: running.url, ServerToken: secret, DiscordURL: sim.URL(), DiscordToken: sim.Token(),
					Logger: console.logger, Ready: func() { close(ready) },
				})
			})
			group.Go(func() error {
				if err := story.Play(playing, ready); err != nil && playing.Err() == nil {
					return fmt.Errorf("the demo went wrong: %w", err)
				}
				if playing.Err() == nil {
					story.Invite(running.url, secret)
				}
				return nil
			})
			return group.Wait()
		})
	})
}
