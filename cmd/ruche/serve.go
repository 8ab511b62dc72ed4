package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"strings"

	"golang.org/x/sync/errgroup"

	"ruche/bot"
	"ruche/ent/token"
	"ruche/graph"
	"ruche/server"
	"ruche/server/auth"
	"ruche/server/mail"
	"ruche/server/store"
	"ruche/server/web"
)

type serveCommand struct {
	Database    databaseFlags `embed:""`
	Listen      string        `default:"127.0.0.1:8080" placeholder:"ADDR" help:"Address to listen on (default: ${default})."`
	PublicURL   string        `placeholder:"URL" help:"Address at which people reach the server (default: the one it listens on)."`
	RateLimit   uint16        `default:"60" placeholder:"N" help:"Mutations a member may make in a minute; 0 turns off this and every other rate limit (default: ${default})."`
	BehindProxy bool          `help:"Take the client's address from X-Forwarded-For. Only behind a reverse proxy that sets it."`
	SMTPURL     string        `name:"smtp-url" placeholder:"URL" help:"SMTP server for a village's e-mail: smtp://user:password@host:587."`
	SMTPFrom    string        `name:"smtp-from" placeholder:"ADDRESS" help:"The sender of that e-mail."`
	Guilds      guildFlags    `embed:""`
	Discord     discordFlags  `embed:""`
}

func (c *serveCommand) Validate() error {
	if err := c.Discord.check(); err != nil || c.PublicURL == "" {
		return err
	}
	return checkOrigin("--public-url", c.PublicURL)
}

func (c *serveCommand) Run(ctx context.Context, console console) (err error) {
	var relay *mail.Relay
	if c.SMTPURL != "" {
		if relay, err = mail.NewRelay(c.SMTPURL, c.SMTPFrom); err != nil {
			return err
		}
	}
	config := c.Database.config()
	config.RateLimit, config.AllowedGuilds = int(c.RateLimit), c.Guilds.AllowedGuilds
	site := web.Site{PublicURL: c.PublicURL, BehindProxy: c.BehindProxy}
	switch id, secret := os.Getenv("DISCORD_CLIENT_ID"), os.Getenv("DISCORD_CLIENT_SECRET"); {
	case id != "" && secret != "":
		site.OAuth = &web.OAuth{ClientID: id, ClientSecret: secret, DiscordURL: c.Discord.DiscordURL}
	case id != "" || secret != "":
		console.logger.Warn("signing in with Discord is off: it needs both DISCORD_CLIENT_ID and DISCORD_CLIENT_SECRET")
	}
	return serve(ctx, console, config, c.Listen, site, relay, func(ctx context.Context, running *runningServer) error {
		discordToken := os.Getenv("DISCORD_TOKEN")
		if discordToken == "" {
			fmt.Fprintln(console.out, "DISCORD_TOKEN is not set, so no bot runs in this process.")
			return nil
		}
		// The API stays up without the bot: exiting would only make a supervisor try the same token again.
		if err := running.runBot(ctx, c.Discord.config(console, discordToken)); err != nil {
			console.logger.Error("the bot has stopped; the API is still up", "cause", err)
		}
		return nil
	})
}

// runningServer is a server of this process.
type runningServer struct {
	domain *server.Domain
	// url reaches it from this machine.
	url string
}

// serve runs a server, and something beside it, until the context ends or either fails. The server stops last.
func serve(ctx context.Context, console console, config store.Config, address string, site web.Site, relay *mail.Relay, beside func(context.Context, *runningServer) error) error {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --listen", err)
	}
	defer listener.Close()
	config.Logger = console.logger
	domain, err := server.Open(ctx, config)
	if err != nil {
		return err
	}
	defer domain.Store.Close()
	domain.SendMailThrough(relay)

	running := &runningServer{domain: domain, url: localURL(listener.Addr().(*net.TCPAddr))}
	fmt.Fprintf(console.out, "Ruche is listening on %s\n", running.url)
	site.PublicURL = strings.TrimSuffix(cmp.Or(site.PublicURL, running.url), "/")
	serving, stopServing := context.WithCancel(context.WithoutCancel(ctx))
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		return graph.Serve(serving, listener, domain, site, console.logger)
	})
	group.Go(func() error {
		defer stopServing()
		if err := beside(ctx, running); err != nil {
			return err
		}
		<-ctx.Done()
		return nil
	})
	return group.Wait()
}

// runBot runs the bot as an ordinary client of the server.
func (s *runningServer) runBot(ctx context.Context, config bot.Config) error {
	return s.withBotToken(ctx, "built-in bot", func(secret string) error {
		config.ServerURL, config.ServerToken = s.url, secret
		return bot.Run(ctx, config)
	})
}

// withBotToken makes a token that is revoked once use returns.
func (s *runningServer) withBotToken(ctx context.Context, name string, use func(secret string) error) error {
	db := s.domain.Store
	secret, id, err := auth.CreateToken(ctx, db.Operator(), auth.Grant{Scope: token.ScopeBot, Name: name}, db.Now())
	if err != nil {
		return err
	}
	return errors.Join(use(secret), auth.RevokeToken(context.WithoutCancel(ctx), db.Operator(), id, db.Now()))
}

func localURL(address *net.TCPAddr) string {
	if address.IP.IsUnspecified() {
		address = &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: address.Port}
	}
	return "http://" + address.String()
}

func checkOrigin(flag, address string) error {
	parsed, err := url.Parse(address)
	if err != nil || parsed.Host == "" || parsed.Scheme != "http" && parsed.Scheme != "https" {
		return fmt.Errorf("%s must be an http or https URL, such as https://ruche.example.org, not %q", flag, address)
	}
	return nil
}
