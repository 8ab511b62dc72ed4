package command

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

const (
	// maxDefence is the longest answer to a summons that the server takes.
	maxDefence = 2000
	// noSanction is the value, in the form of a decision, that stands for none.
	noSanction = "NONE"
)

func acknowledgeHearing(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.AcknowledgeHearing(ctx, r.API, r.Param("id"), api.HearingStage(r.Param("stage")))
	if err != nil {
		return route.Reply{}, err
	}
	hearing := done.AcknowledgeHearing
	return say(lines(r.T("hearing.acknowledged"), render.Stage(r.Language, hearing)), render.MemberButtons(r.Language, r.Guild, hearing)...)
}

// askForDefence turns others away before they write, since the watchtower shows everyone the button.
func askForDefence(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.ListHearings(ctx, r.API, new(false), new(ownID(r)), 1, nil)
	if err != nil {
		return route.Reply{}, err
	}
	edges := found.Hearings.Edges
	if len(edges) == 0 || edges[0].Node.Id != r.Param("id") || edges[0].Node.Ruling != nil {
		return route.Reply{}, route.Refusal(r.T("hearing.cannot_answer"))
	}
	text := textInput("defence", discord.InputParagraph, orZero(edges[0].Node.Defence), maxDefence)
	return openForm(r, discord.Modal{CustomID: r.Data.CustomID, Title: r.T("hearing.defend"), Components: []discord.Component{
		discord.Label(r.T("hearing.defence"), r.T("hearing.defence_hint"), text),
	}})
}

func defend(ctx context.Context, r *route.Request) (route.Reply, error) {
	if _, err := api.Defend(ctx, r.API, r.Param("id"), r.Data.Input("defence").Value); err != nil {
		return route.Reply{}, err
	}
	return say(r.T("hearing.defended"))
}

// askForRuling offers the sanctions that the member can give, or shows why there is nothing to decide. Until the summons
// is acknowledged, it offers only to withdraw it.
func askForRuling(r *route.Request, hearing api.HearingFile) (route.Reply, error) {
	if !hearing.ViewerPowers.CanDecide {
		reply, err := showHearing(r, hearing)
		reply.Message.Content = r.T("hearing.cannot_decide")
		return reply, err
	}
	kinds := []discord.SelectOption{{Label: r.T("hearing.no_sanction"), Value: noSanction}}
	reason := discord.Label(r.T("delete.reason"), r.T("sanction.about_reason"), textInput("reason", discord.InputParagraph, "", maxSanctionReason))
	path := render.HearingPath(r.Guild, hearing.Id, "decide")
	if hearing.Stage == api.HearingStageSummoned {
		return openForm(r, discord.Modal{CustomID: path, Title: r.T("hearing.withdraw"), Components: []discord.Component{
			discord.Label(r.T("hearing.ruling"), r.T("hearing.withdraw_hint"), selectInput("kind", "", 1, kinds)), reason,
		}})
	}
	for _, kind := range hearing.ViewerPowers.Kinds {
		kinds = append(kinds, discord.SelectOption{Label: r.T("penalty.kind." + string(kind)), Value: string(kind)})
	}
	spaces := channelsInput("spaces", discord.ChannelText, discord.MaxChoices)
	spaces.ChannelTypes = append(spaces.ChannelTypes, discord.ChannelCategory)
	inputs := []discord.Component{
		discord.Label(r.T("hearing.ruling"), r.T("hearing.ruling_hint"), selectInput("kind", "", 1, kinds)),
		reason,
		discord.Label(r.T("hearing.spaces"), r.T("hearing.spaces_hint"), notRequired(spaces)),
		discord.Label(r.T("hearing.days"), r.T("hearing.days_hint"), notRequired(textInput("days", discord.InputShort, "", len("365")))),
	}
	if slices.Contains(hearing.ViewerPowers.Kinds, api.SanctionKindDemotion) {
		ranks := each([]api.Rank{api.RankMember, api.RankNewcomer}, func(rank api.Rank) discord.SelectOption {
			return discord.SelectOption{Label: render.Rank(r.Language, rank, true), Value: string(rank), Default: rank == api.RankMember}
		})
		inputs = append(inputs, discord.Label(r.T("profile.rank"), r.T("hearing.rank_hint"), selectInput("rank", "", 1, ranks)))
	}
	return openForm(r, discord.Modal{CustomID: path, Title: r.T("hearing.decide"), Components: inputs})
}

func decideHearing(ctx context.Context, r *route.Request) (route.Reply, error) {
	input, err := submittedRuling(ctx, r)
	if err != nil {
		return route.Reply{}, err
	}
	done, err := api.DecideHearing(ctx, r.API, r.Param("id"), input)
	if err != nil {
		return route.Reply{}, err
	}
	return showHearing(r, done.DecideHearing)
}

// submittedRuling reads only the fields that go with the chosen kind.
func submittedRuling(ctx context.Context, r *route.Request) (input api.RulingInput, err error) {
	input.Reason = r.Data.Input("reason").Value
	kind := api.SanctionKind(r.Data.Input("kind").Values[0])
	if kind != noSanction {
		input.Kind = &kind
	}
	if ranks := r.Data.Input("rank").Values; kind == api.SanctionKindDemotion && len(ranks) > 0 {
		input.Rank = new(api.Rank(ranks[0]))
	}
	if kind != api.SanctionKindLimitation && kind != api.SanctionKindInterdiction {
		return input, nil
	}
	if typed := strings.TrimSpace(r.Data.Input("days").Value); typed != "" {
		days, err := strconv.Atoi(typed)
		if err != nil {
			return input, route.Refusal(r.T("hearing.bad_days"))
		}
		input.Days = &days
	}
	input.SpaceIDs, err = spacesAt(ctx, r, r.Data.Input("spaces").Values)
	return input, err
}

func carryOutHearing(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.CarryOutHearing(ctx, r.API, r.Param("id"), r.Param("banish") == "true")
	if err != nil {
		return route.Reply{}, err
	}
	return showHearing(r, done.CarryOutHearing)
}
