package main

import (
	"context"
	"fmt"
	"net"
	"net/netip"
	"os"

	"golang.org/x/sync/errgroup"

	"ruche/bot"
	"ruche/bot/api"
	"ruche/bot/discordsim/playground"
	"ruche/cmd/ruche/demo"
	"ruche/server/auth"
	"ruche/server/web"
)

type demoCommand struct {
	Listen string `default:"127.0.0.1:8080" placeholder:"ADDR" help:"Loopback address of the dashboard (default: ${default})."`
	Still  bool   `help:"Have the simulated members do nothing by themselves."`
	Brief  bool   `help:"Start sooner, with the same cases and sanctions but few resources."`
}

// Validate keeps the demo on this machine, since it lets anyone be the owner.
func (c *demoCommand) Validate() error {
	host, _, err := net.SplitHostPort(c.Listen)
	if ip, _ := netip.ParseAddr(host); err != nil || host != "localhost" && !ip.IsLoopback() {
		return fmt.Errorf("the demo lets anyone sign in, so --listen must be a loopback address such as 127.0.0.1:8080, not %q", c.Listen)
	}
	return nil
}

// Run keeps its data in a temporary folder, whatever the environment says: a demo never touches a real database.
func (c *demoCommand) Run(ctx context.Context, console console) error {
	dir, err := os.MkdirTemp("", "ruche-demo-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	school, err := demo.Open()
	if err != nil {
		return err
	}
	sim := school.Sim
	defer sim.Close()

	config := databaseFlags{Data: dir}.config()
	config.Clock = school.Clock()
	site := web.Site{OAuth: &web.OAuth{ClientID: sim.BotID(), ClientSecret: sim.ClientSecret(), DiscordURL: sim.URL()}}
	return serve(ctx, console, config, c.Listen, site, nil, func(ctx context.Context, running *runningServer) error {
		sim.AddRedirect(running.url + "/auth/callback")
		return running.withBotToken(ctx, "demo", func(secret string) error {
			err := c.play(ctx, console, school, running, secret)
			select {
			case <-ctx.Done():
				return nil
			default:
				return fmt.Errorf("the demo went wrong: %w", err)
			}
		})
	})
}

// play runs until ctx ends, unless something fails.
func (c *demoCommand) play(ctx context.Context, console console, school *demo.School, running *runningServer, secret string) error {
	fmt.Fprintln(console.out, "Making up three months of history…")
	if err := school.WriteHistory(ctx, running.domain, api.NewClient(running.url, secret, nil), c.Brief); err != nil {
		return err
	}
	page, err := playground.Start(school.Sim, school.Guild)
	if err != nil {
		return err
	}
	defer page.Close()

	fmt.Fprintln(console.out, "The bot is filling the simulated Discord…")
	ready := make(chan struct{})
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		return bot.Run(ctx, bot.Config{
			ServerURL: running.url, ServerToken: secret, DiscordURL: school.Sim.URL(), DiscordToken: school.Sim.Token(),
			Unpaced: true, Logger: console.logger, Ready: func() { close(ready) },
		})
	})
	group.Go(func() error {
		if err := school.AwaitBot(ctx, ready); err != nil {
			return err
		}
		link, err := running.ownerLink(ctx)
		if err != nil {
			return err
		}
		fmt.Fprintf(console.out, invitation, link, page.URL(), school.Guild.Owner().Name)
		if !c.Still {
			school.Live(ctx, console.logger)
		}
		return nil
	})
	return group.Wait()
}

// ownerLink signs in the owner of the only community.
func (s *runningServer) ownerLink(ctx context.Context) (string, error) {
	db := s.domain.Store
	only, err := db.DB.Community.Query().Only(ctx)
	if err != nil {
		return "", err
	}
	secret, err := auth.CreateLink(ctx, db.Operator(), only.OwnerDiscordID, db.Now())
	return web.LoginURL(s.url, only.DiscordID, secret), err
}

const invitation = `
  Dashboard: %s
  Discord:   %s

The first link signs you in as %s, the owner, once and for ten minutes. Or sign in with Discord, and pick anyone.
The demo is ready. Ctrl-C ends it and deletes its data.
`
