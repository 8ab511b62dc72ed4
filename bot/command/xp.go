package command

import (
	"context"
	"fmt"
	"strconv"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

const entriesPerLedgerPage = 10

func xpCommand() discord.Command {
	return slash("xp", "ledger.about",
		subcommand("history", "ledger.about_history", option("member", "ledger.about_member", aUser)),
		subcommand("adjust", "ledger.about_adjust",
			option("member", "ledger.about_adjusted", aUser, required),
			option("amount", "ledger.about_amount", aNumber, required),
			option("reason", "ledger.about_reason", required),
		),
	)
}

func (h *handlers) listLedger(ctx context.Context, r *route.Request) (route.Reply, error) {
	user := chosenMember(r)
	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		found, err := api.GetLedger(ctx, r.API, user, entriesPerLedgerPage, skip)
		if err != nil {
			return page{}, err
		}
		member := found.Member
		if member == nil {
			return page{}, noProfile(r)
		}
		var entries []string
		for _, edge := range member.Ledger.Edges {
			entries = append(entries, ledgerLine(r, edge.Node))
		}
		embed := discord.Embed{Title: label(member.Name) + " · " + r.Number(member.Xp) + " XP", Description: lines(entries...)}
		return page{embed: embed, total: member.Ledger.TotalCount}, nil
	}
	return h.browse(ctx, r, listing{entriesPerLedgerPage, r.T("ledger.none"), fetch})
}

func ledgerLine(r *route.Request, entry api.LedgerLine) string {
	line := fmt.Sprintf("`%+d` %s", entry.Amount, r.T("xp."+string(entry.Reason)))
	switch {
	case entry.Label != nil:
		line += " · " + label(*entry.Label)
	case entry.Resource != nil:
		line += " · " + excerpt(entry.Resource.Title, 50)
	}
	return line + " · " + discord.Timestamp(entry.CreatedAt)
}

func (h *handlers) adjustXP(ctx context.Context, r *route.Request) (route.Reply, error) {
	// Discord's integers outgrow GraphQL's. ParseInt then gives the nearest, which the server refuses in words.
	amount, _ := strconv.ParseInt(r.Option("amount"), 10, 32)
	done, err := api.AdjustXP(ctx, r.API, r.Option("member"), int(amount), h.typedText(ctx, r, "reason", maxSanctionReason))
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("ledger.adjusted", "Amount", fmt.Sprintf("%+d", amount), "Name", label(done.AdjustXP.Name), "XP", r.Number(done.AdjustXP.Xp)))
}
