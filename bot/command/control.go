package command

import (
	"context"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// orderTimeout is how long an answer waits for its order to come back from the server.
const orderTimeout = 5 * time.Second

func botCommand() discord.Command {
	return slash("bot", "control.about",
		subcommand("start", "control.about_start"), subcommand("stop", "control.about_stop"),
		subcommand("restart", "control.about_restart"), subcommand("status", "control.about_status"))
}

func dashboardCommand() discord.Command { return slash("dashboard", "dashboard.about") }

// controlBot answers once the bot has heard the order, so that the admin's next command meets it.
func (h *handlers) controlBot(action api.BotAction) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		if _, err := api.ControlBot(ctx, r.API, action); err != nil {
			return route.Reply{}, err
		}
		ctx, cancel := context.WithTimeout(ctx, orderTimeout)
		defer cancel()
		if h.orders.Await(ctx, r.Guild, action == api.BotActionStop) != nil {
			return say(r.T("control.recorded"))
		}
		return say(r.T("control.done." + string(action)))
	}
}

func showBotStatus(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetBotStatus(ctx, r.API)
	if err != nil {
		return route.Reply{}, err
	}
	status := found.BotStatus
	var latency, seen, intent string
	if status.LatencyMs != nil {
		latency = r.T("control.latency", "Milliseconds", r.Number(*status.LatencyMs))
	}
	if status.SeenAt != nil {
		seen = r.T("control.seen", "When", discord.Ago(*status.SeenAt))
		if !status.ReadsMessages {
			intent = "ℹ️ " + r.T("setup.no_content_intent")
		}
	}
	embed := discord.Embed{Title: r.T("control.state." + string(status.State)), Description: lines(latency, seen, intent), Color: honey}
	addField(&embed, r.T("control.actions"), "\n", r.T("control.counts",
		"Backlog", r.Number(status.Backlog), "Failed", r.Number(status.Failed), "Undelivered", r.Number(status.Undelivered)))
	addField(&embed, r.T("control.missing"), ", ", each(status.MissingPermissions, func(name string) string { return permissionName(r, name) })...)
	return route.Embed(embed), nil
}

func linkToDashboard(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetPublicURL(ctx, r.API)
	if err != nil {
		return route.Reply{}, err
	}
	created, err := api.CreateLoginLink(ctx, r.API)
	if err != nil {
		return route.Reply{}, err
	}
	var warning string
	if found.Server.PublicURLIsLoopback {
		warning = "⚠️ " + r.T("dashboard.loopback")
	}
	// Discord neither fetches nor previews an address between angle brackets.
	link := created.CreateLoginLink
	return say(lines(r.T("dashboard.link", "URL", "<"+link.Url+">", "When", discord.Ago(link.ExpiresAt)), warning))
}
