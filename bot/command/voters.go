package command

import (
	"context"
	"fmt"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

const votesPerPage = 10

// listVotes shows who voted on a resource, with a menu of the votes that can be ruled abusive.
func (h *handlers) listVotes(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	fetch := byCursor(votesPerPage, func(ctx context.Context, r *route.Request, first int, after *string) (page, *string, error) {
		found, err := api.ListVotes(ctx, r.API, id, first, after)
		if err != nil {
			return page{}, nil, err
		}
		resource, ok := orZero(found.Node).(*api.ListVotesNodeResource)
		if !ok {
			return page{}, nil, route.Refusal(r.T("resource.unseen"))
		}
		shown := page{total: resource.Votes.TotalCount}
		shown.embed.Title = r.N("voters.count", shown.total, "Title", label(resource.Title))
		var useless []discord.SelectOption
		for _, edge := range resource.Votes.Edges {
			shown.embed.Description = lines(shown.embed.Description, voteLine(r, edge.Node))
			voter := edge.Node.Voter.DiscordID
			if edge.Node.Value == api.VoteValueUseless && !edge.Node.Voided && !api.Anonymous(voter) && discord.ID(voter) != r.Invoker().ID {
				useless = append(useless, memberOption(edge.Node.Voter))
			}
		}
		if useless != nil {
			shown.rows = []discord.Component{menu(route.Path("resource", id, "abusive"), r.T("voters.pick"), 1, useless)}
		}
		return shown, resource.Votes.PageInfo.EndCursor, nil
	})
	return h.browse(ctx, r, listing{votesPerPage, r.T("voters.none"), fetch})
}

func voteLine(r *route.Request, vote api.CastVote) string {
	opinion := "**" + r.T("ballot."+string(vote.Value)) + "**"
	if vote.Voided {
		opinion = r.T("voters.voided", "Opinion", opinion)
	}
	return fmt.Sprintf("%s · %s · %s", opinion, render.Member(vote.Voter), discord.Timestamp(vote.CastAt))
}

func askWhyAbusive(_ context.Context, r *route.Request, id string) (route.Reply, error) {
	return route.Reply{Modal: &discord.Modal{
		CustomID:   route.Path("resource", id, "abusive", r.Data.Values[0]),
		Title:      r.T("voters.title"),
		Components: []discord.Component{optionalReason(r, r.T("voters.hint"))},
	}}, nil
}

func ruleVoteAbusive(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	voter := r.Param("voter")
	done, err := api.RuleVoteAbusive(ctx, r.API, id, voter, optional(r.Data.Input("reason").Value))
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("voters.done", "Voter", discord.MentionUser(discord.ID(voter)), "Title", label(done.RuleVoteAbusive.Title)))
}
