package command

import (
	"context"
	"maps"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

// maxContact is the size of the field for the staff's address.
const maxContact = 200

// adoptions gives the channel that an admin has picked for a planned space, by its key.
type adoptions map[string]string

// villagePlan is one admin's set-up panel.
type villagePlan struct {
	id      string
	spaces  []api.PlannedSpace
	adopted adoptions
}

func (h *handlers) planVillage(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetVillagePlan(ctx, r.API)
	if err != nil {
		return route.Reply{}, err
	}
	plan := villagePlan{string(r.ID), found.VillagePlan, adoptions{}}
	h.adoptions.put(ownerOf(r), plan.id, plan.adopted)
	return plan.panel(r, ""), nil
}

func (h *handlers) onPlan(handle func(context.Context, *route.Request, villagePlan) (route.Reply, error)) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		adopted, kept := h.adoptions.get(ownerOf(r), r.Param("plan"))
		if !kept {
			return route.Reply{}, route.Refusal(r.T("village.plan.expired"))
		}
		found, err := api.GetVillagePlan(ctx, r.API)
		if err != nil {
			return route.Reply{}, err
		}
		return handle(ctx, r, villagePlan{r.Param("plan"), found.VillagePlan, maps.Clone(adopted)})
	}
}

func pickPlannedSpace(_ context.Context, r *route.Request, plan villagePlan) (route.Reply, error) {
	return plan.panel(r, r.Data.Values[0]), nil
}

// adoptChannel takes the channel from any other space that had it. With none picked, the bot makes one.
func (h *handlers) adoptChannel(_ context.Context, r *route.Request, plan villagePlan) (route.Reply, error) {
	maps.DeleteFunc(plan.adopted, func(key, channel string) bool {
		return key == r.Param("key") || slices.Contains(r.Data.Values, channel)
	})
	if len(r.Data.Values) > 0 {
		plan.adopted[r.Param("key")] = r.Data.Values[0]
	}
	h.adoptions.put(ownerOf(r), plan.id, plan.adopted)
	return plan.panel(r, ""), nil
}

func askForContact(_ context.Context, r *route.Request, _ villagePlan) (route.Reply, error) {
	return openForm(r, discord.Modal{CustomID: r.Data.CustomID, Title: r.T("village.plan.build"), Components: []discord.Component{
		discord.Label(r.T("village.contact"), r.T("village.plan.contact_hint"), notRequired(textInput("contact", discord.InputShort, "", maxContact))),
	}})
}

func buildVillage(ctx context.Context, r *route.Request, plan villagePlan) (route.Reply, error) {
	var adopt []api.AdoptionInput
	for _, space := range plan.spaces {
		if channel, adopted := plan.adopted[space.Key]; adopted {
			adopt = append(adopt, api.AdoptionInput{Key: space.Key, ChannelID: channel})
		}
	}
	if _, err := api.SetUpVillage(ctx, r.API, optional(strings.TrimSpace(r.Data.Input("contact").Value)), adopt); err != nil {
		return route.Reply{}, err
	}
	return say(r.T("village.plan.built"))
}

// panel shows the plan, with a menu of channels for the space whose key is picked.
func (p villagePlan) panel(r *route.Request, picked string) route.Reply {
	path := func(segments ...string) string {
		return route.Path(append([]string{"village", "plan", p.id}, segments...)...)
	}
	embed := discord.Embed{Title: r.T("village.plan.title"), Description: r.T("village.plan.intro"), Color: honey}
	build := discord.Row(discord.Button(discord.ButtonSuccess, path("build"), r.T("village.plan.build")))
	if len(p.spaces) == 0 {
		embed.Description = r.T("village.plan.exists")
		return route.Embed(embed, build)
	}

	var options []discord.SelectOption
	var channels []discord.Component
	described := map[api.District][]string{}
	for _, space := range p.spaces {
		described[space.District] = append(described[space.District], p.describe(r, space))
		options = append(options, discord.SelectOption{Label: space.Name, Value: space.Key, Default: space.Key == picked})
		if space.Key != picked {
			continue
		}
		kind := discord.ChannelText
		if space.Purpose == api.SpacePurposeDistrict {
			kind = discord.ChannelCategory
		}
		input := channelsInput(path("adopt", picked), kind, 1)
		input.Placeholder = r.T("village.plan.pick_channel")
		if channel, adopted := p.adopted[picked]; adopted {
			input.DefaultValues = []discord.DefaultValue{{ID: discord.ID(channel), Type: "channel"}}
		}
		channels = []discord.Component{discord.Row(input)}
	}
	for _, district := range api.AllDistrict {
		addField(&embed, r.T("village.district."+string(district)), "\n", described[district]...)
	}
	rows := append([]discord.Component{menu(path("space"), r.T("village.plan.pick_space"), 1, options)}, channels...)
	return route.Embed(embed, append(rows, build)...)
}

func (p villagePlan) describe(r *route.Request, space api.PlannedSpace) string {
	line := r.T("village.plan.space", "Name", label(space.Name),
		"Read", render.Rank(r.Language, space.ReadRank, true), "Write", render.Rank(r.Language, space.WriteRank, true))
	if space.Purpose == api.SpacePurposeDistrict {
		line = "🗂️ **" + label(space.Name) + "**"
	}
	if channel, adopted := p.adopted[space.Key]; adopted {
		line += " · " + r.T("village.plan.adopts", "Channel", discord.MentionChannel(discord.ID(channel)))
	}
	return line
}
