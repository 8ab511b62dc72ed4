package command

import (
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

func emailCommand() discord.Command {
	return slash("email", "email.about",
		subcommand("set", "email.about_set", option("address", "email.about_address", required)),
		subcommand("confirm", "email.about_confirm", option("code", "email.about_code", required)),
		subcommand("forget", "email.about_forget"),
	)
}

func setEmail(ctx context.Context, r *route.Request) (route.Reply, error) {
	if _, err := api.SetEmail(ctx, r.API, new(r.Option("address"))); err != nil {
		return route.Reply{}, err
	}
	return say(r.T("email.sent"))
}

func confirmEmail(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.ConfirmEmail(ctx, r.API, r.Option("code"))
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("email.confirmed", "Address", discord.Escape(orZero(done.ConfirmEmail.Email))))
}

// forgetEmail also works once the village is closed.
func forgetEmail(ctx context.Context, r *route.Request) (route.Reply, error) {
	if _, err := api.SetEmail(ctx, r.API, nil); err != nil {
		return route.Reply{}, err
	}
	return say(r.T("email.forgotten"))
}
