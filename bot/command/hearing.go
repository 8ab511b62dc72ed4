package command

import (
	"cmp"
	"context"
	"strconv"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

const hearingsPerPage = 10

func hearingCommand() discord.Command {
	member := option("member", "hearing.about_member", aUser, required)
	anyone := option("member", "hearing.about_member", aUser)
	lasting := oneOf("penalty.kind.", api.SanctionKindLimitation, api.SanctionKindInterdiction, api.SanctionKindBanishment)
	return slash("hearing", "hearing.about",
		subcommand("summon", "hearing.about_summon", member,
			option("article", "hearing.about_article", required, suggested), option("facts", "hearing.about_facts", required),
			option("ground", "hearing.about_ground", oneOf("hearing.ground.", api.AllGround...))),
		subcommand("list", "hearing.about_list", option("status", "hearing.about_status", oneOf("hearing.queue.", openCases, decidedCases)), anyone),
		subcommand("show", "hearing.about_show", anyone),
		subcommand("decide", "hearing.about_decide", member),
		subcommand("lift", "hearing.about_lift", member, option("kind", "hearing.about_kind", required, lasting), option("reason", "sanction.about_reason")),
	)
}

// hearingRoutes ask for a village only to summon: a hearing runs to its end after the village is closed.
func (h *handlers) hearingRoutes() route.Table {
	const one = "hearing/{guild}/{id}/"
	return route.Table{
		route.Command("hearing/summon", inVillage(onUser(h.summon))),
		route.Suggest("hearing/summon/article", suggestArticles),
		route.Command("hearing/list", h.listHearings),
		route.Command("hearing/show", onHearing(showHearing)),
		route.Command("hearing/decide", onHearing(askForRuling)),
		route.Command("hearing/lift", onUser(h.liftChosenKind)),
		route.Component("hearings/show", onHearing(showHearing)),
		route.Component("hearing/{id}/show", onHearing(showHearing)),
		route.Component(one+"show", onHearing(showHearing)).AlsoInPrivate(),
		route.Component(one+"acknowledge/{stage}", acknowledgeHearing).AlsoInPrivate(),
		route.Component(one+"defend", askForDefence).AlsoInPrivate(),
		route.Modal(one+"defend", defend).AlsoInPrivate(),
		route.Component(one+"decide", onHearing(askForRuling)).AlsoInPrivate(),
		route.Modal(one+"decide", decideHearing).AlsoInPrivate().InPlace(),
		route.Component(one+"banish/{banish}", carryOutHearing).AlsoInPrivate().InPlace(),
	}
}

// onHearing acts on the hearing that a component names, or else on the chosen member's latest.
func onHearing(handle func(*route.Request, api.HearingFile) (route.Reply, error)) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		hearing, err := chosenHearing(ctx, r)
		if err == nil && hearing == nil {
			err = cmp.Or(requireVillage(ctx, r), error(route.Refusal(r.T("hearing.none"))))
		}
		if err != nil {
			return route.Reply{}, err
		}
		return handle(r, *hearing)
	}
}

func chosenHearing(ctx context.Context, r *route.Request) (*api.HearingFile, error) {
	if id := cmp.Or(r.Param("id"), strings.Join(r.Data.Values, "")); id != "" {
		found, err := api.GetHearing(ctx, r.API, id)
		if hearing, ok := orZero(found.Node).(*api.GetHearingNodeHearing); ok {
			return &hearing.HearingFile, err
		}
		return nil, err
	}
	user := chosenMember(r)
	found, err := api.ListHearings(ctx, r.API, nil, &user, 1, nil)
	if edges := found.Hearings.Edges; len(edges) > 0 && edges[0].Node.Member.DiscordID == user {
		return &edges[0].Node, err
	}
	return nil, err
}

func showHearing(r *route.Request, hearing api.HearingFile) (route.Reply, error) {
	buttons := render.StaffButtons
	if hearing.Member.DiscordID == ownID(r) {
		buttons = render.MemberButtons
	} else if hearing.Stage == api.HearingStageDeliberating && !hearing.ViewerPowers.CanDecide {
		return route.Embed(render.Hearing(r.Language, hearing)), nil
	}
	return route.Embed(render.Hearing(r.Language, hearing), buttons(r.Language, r.Guild, hearing)...), nil
}

func (h *handlers) listHearings(ctx context.Context, r *route.Request) (route.Reply, error) {
	queue, user := cmp.Or(r.Option("status"), openCases), optional(r.Option("member"))
	fetch := byCursor(hearingsPerPage, func(ctx context.Context, r *route.Request, first int, after *string) (page, *string, error) {
		found, err := api.ListHearings(ctx, r.API, new(queue == decidedCases), user, first, after)
		shown := page{total: found.Hearings.TotalCount, embed: discord.Embed{Title: "⚖️ " + r.T("hearing.queue."+queue)}}
		if err != nil || shown.total == 0 {
			return shown, nil, cmp.Or(err, requireVillage(ctx, r))
		}
		var options []discord.SelectOption
		for _, edge := range found.Hearings.Edges {
			shown.embed.Fields = append(shown.embed.Fields, render.HearingEntry(r.Language, edge.Node))
			options = append(options, discord.SelectOption{
				Label: edge.Node.Member.Name, Value: edge.Node.Id, Description: r.T("hearing.stage." + string(edge.Node.Stage)),
			})
		}
		shown.rows = []discord.Component{menu("hearings/show", r.T("hearing.show"), 1, options)}
		return shown, found.Hearings.PageInfo.EndCursor, nil
	})
	return h.browse(ctx, r, listing{hearingsPerPage, r.T("hearing.none"), fetch})
}

func (h *handlers) summon(ctx context.Context, r *route.Request, user discord.ID) (route.Reply, error) {
	article, err := strconv.ParseInt(r.Option("article"), 10, 32)
	if err != nil {
		return route.Reply{}, route.Refusal(r.T("hearing.no_article"))
	}
	done, err := api.Summon(ctx, r.API, api.SummonInput{
		DiscordID: string(user), Article: int(article), Facts: h.typedText(ctx, r, "facts", maxSanctionReason),
		Ground: cmp.Or(api.Ground(r.Option("ground")), api.GroundOrdinary),
	})
	if err != nil {
		return route.Reply{}, err
	}
	return showHearing(r, done.Summon)
}

func suggestArticles(ctx context.Context, r *route.Request, typed string) (choices []discord.Choice, _ error) {
	village, err := villageOf(ctx, r)
	for _, article := range village.Articles {
		number := strconv.Itoa(article.Number)
		if name := number + ". " + article.Title; strings.Contains(fold(name), fold(typed)) {
			choices = append(choices, discord.Choice{Name: name, Value: number})
		}
	}
	return choices, err
}

func (h *handlers) liftChosenKind(ctx context.Context, r *route.Request, user discord.ID) (route.Reply, error) {
	return h.lift(api.SanctionKind(r.Option("kind")))(ctx, r, user)
}
