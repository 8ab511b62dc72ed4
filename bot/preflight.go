package bot

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/url"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/retry"
)

// ErrBadServerToken means that the Ruche server does not take the token as a bot's.
var ErrBadServerToken = errors.New("the Ruche server refused the bot's token: " +
	"run `ruche token create --scope bot` against the server's database, and set RUCHE_TOKEN to what it prints")

const withoutContentIntent = `The Message Content intent is off, so the bot cannot read what members write:
  - only the bot will open posts in library forums, and members share with /share;
  - !sanction and !ban are off, and staff use /sanction and /ban.
To change that, turn the intent on under Bot in https://discord.com/developers/applications, then start the bot again.
`

// preflight checks both tokens and the intents before the gateway is touched,
// since Discord counts each failed connection against the bot.
func preflight(ctx context.Context, config Config, client *discord.Client, server api.Client) (application discord.Application, err error) {
	if address, err := url.Parse(config.ServerURL); err != nil || address.Host == "" || address.Scheme != "http" && address.Scheme != "https" {
		return application, fmt.Errorf("%q is not the address of a Ruche server: give one such as http://127.0.0.1:8080", config.ServerURL)
	}
	// The server would take a request with no token for a visitor's.
	if config.ServerToken == "" {
		return application, ErrBadServerToken
	}
	err = persist(ctx, config.Logger, "Discord", func() (err error) {
		application, err = client.Application(ctx)
		return err
	})
	if err != nil {
		return application, err
	}
	fmt.Fprintf(config.Out, "Invite %s to a Discord server, then type /setup there:\n  %s\n", application.Name, application.InviteURL())
	if !application.HasMembersIntent() {
		return application, discord.ErrMissingIntent
	}
	if !application.HasContentIntent() {
		fmt.Fprint(config.Out, withoutContentIntent)
	}
	err = persist(ctx, config.Logger, "the Ruche server", func() error {
		_, err := api.Ping(ctx, server)
		return err
	})
	if err != nil {
		return application, fmt.Errorf("reach Ruche at %s: %w", config.ServerURL, err)
	}
	return application, nil
}

// persist repeats call for as long as its peer cannot be reached.
func persist(ctx context.Context, logger *slog.Logger, peer string, call func() error) error {
	return retry.While(ctx, func(err error) bool {
		away := api.Away(err) || discord.KindOf(err) == discord.Retry
		if away {
			logger.Warn("waiting for "+peer, "error", err)
		}
		return away
	}, call)
}

// explain replaces the refusal of a token with what to do about it.
func explain(err error) error {
	switch code := api.CodeOf(err); {
	case discord.KindOf(err) == discord.BadToken:
		return discord.ErrBadToken
	case code == api.CodeUnauthenticated, code == api.CodeForbidden:
		return ErrBadServerToken
	}
	return err
}
