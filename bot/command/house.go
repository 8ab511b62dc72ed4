package command

import (
	"cmp"
	"context"
	"strconv"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

func houseCommand() discord.Command {
	guest := option("member", "house.about_guest", aUser, required)
	other := option("house", "house.about_other", suggested)
	return slash("house", "house.about",
		subcommand("open", "house.about_open", option("name", "house.about_name", required)),
		subcommand("knock", "house.about_knock", option("house", "house.about_house", required, suggested)),
		subcommand("invite", "house.about_invite", guest,
			option("access", "house.about_access", oneOf("house.access.", api.AccessRead, api.AccessWrite)), other),
		subcommand("remove", "house.about_remove", guest, other),
		subcommand("door", "house.about_door", option("opened", "house.about_opened", yesOrNo, required), other),
		subcommand("close", "house.about_close", other),
	)
}

func houseRoutes() route.Table {
	return route.Table{
		route.Command("house/open", inVillage(openHouse)),
		route.Command("house/knock", onHouse(knock)),
		route.Command("house/invite", onHouse(invite)),
		route.Command("house/remove", onHouse(showOut)),
		route.Command("house/door", onHouse(setDoor)),
		route.Command("house/close", onHouse(askToCloseHouse)),
		route.Component("house/{id}/close", closeHouse).InPlace(),
		route.Component("house/{guild}/{id}/{guest}/{access}", answerKnock).AlsoInPrivate(),
		route.Suggest("house/{verb}/house", suggestHouses),
	}
}

// onHouse acts on the house that the option names, or else on the member's own.
func onHouse(handle func(ctx context.Context, r *route.Request, house string) (route.Reply, error)) route.Handler {
	return inVillage(func(ctx context.Context, r *route.Request) (route.Reply, error) {
		house, err := chosenHouse(ctx, r)
		if err != nil {
			return route.Reply{}, err
		}
		return handle(ctx, r, house)
	})
}

func chosenHouse(ctx context.Context, r *route.Request) (string, error) {
	typed := r.Option("house")
	if id, picked := pickedID(typed); picked {
		return id, nil
	}
	if typed == "" {
		found, err := api.GetHouse(ctx, r.API, ownID(r))
		house := orZero(orZero(found.Member).House)
		if err == nil && house.Id == "" {
			err = route.Refusal(r.T("house.none"))
		}
		return house.Id, err
	}
	found, err := api.ListHouses(ctx, r.API, &typed, maxPage, nil)
	houses := each(found.Houses.Edges, func(edge api.HouseEdge) api.ListedHouse { return edge.Node })
	house, known := onlyMatch(houses, typed, func(house api.ListedHouse) string { return house.Name })
	if err == nil && !known {
		err = route.Refusal(r.T("house.unknown"))
	}
	return house.Id, err
}

func suggestHouses(ctx context.Context, r *route.Request, typed string) ([]discord.Choice, error) {
	found, err := api.ListHouses(ctx, r.API, optional(typed), discord.MaxChoices, nil)
	return each(found.Houses.Edges, func(edge api.HouseEdge) discord.Choice {
		return suggestion(edge.Node.Name+" · "+orZero(edge.Node.Host).Name, edge.Node.Id)
	}), err
}

func openHouse(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.OpenHouse(ctx, r.API, r.Option("name"))
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("house.opened", "House", render.Space(done.OpenHouse)))
}

func knock(ctx context.Context, r *route.Request, house string) (route.Reply, error) {
	done, err := api.Knock(ctx, r.API, house)
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("house.knocked", "House", render.Space(done.Knock)))
}

func invite(ctx context.Context, r *route.Request, house string) (route.Reply, error) {
	return setGuest(ctx, r, house, r.Option("member"), cmp.Or(api.Access(r.Option("access")), api.AccessWrite))
}

func showOut(ctx context.Context, r *route.Request, house string) (route.Reply, error) {
	return setGuest(ctx, r, house, r.Option("member"), api.AccessNone)
}

func answerKnock(ctx context.Context, r *route.Request) (route.Reply, error) {
	return setGuest(ctx, r, r.Param("id"), r.Param("guest"), api.Access(r.Param("access")))
}

func setGuest(ctx context.Context, r *route.Request, house, guest string, access api.Access) (route.Reply, error) {
	done, err := api.SetGuest(ctx, r.API, house, guest, access)
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("house.guest."+string(access), "Member", discord.MentionUser(discord.ID(guest)), "House", render.Space(done.SetGuest)))
}

func setDoor(ctx context.Context, r *route.Request, house string) (route.Reply, error) {
	open := r.Option("opened") == "true"
	done, err := api.UpdateHouse(ctx, r.API, house, &open, nil)
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("house.door."+strconv.FormatBool(open), "House", render.Space(done.UpdateSpace)))
}

func askToCloseHouse(_ context.Context, r *route.Request, house string) (route.Reply, error) {
	return say(r.T("house.confirm_close"), discord.Row(discord.Button(discord.ButtonDanger, route.Path("house", house, "close"), r.T("house.close"))))
}

func closeHouse(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.UpdateHouse(ctx, r.API, r.Param("id"), nil, new(true))
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("house.closed", "House", render.Space(done.UpdateSpace)))
}
