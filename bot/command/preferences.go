package command

import (
	"context"
	"strconv"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// The preferences, as custom ids and the catalogue name them.
const (
	muteRewards = "mute"
	hideRow     = "hide"
	autoLevelUp = "auto"
)

func preferencesCommand() discord.Command { return slash("preferences", "preferences.about") }

func showPreferences(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.GetPreferences(ctx, r.API, ownID(r))
	if err != nil {
		return route.Reply{}, err
	}
	return preferencesPanel(r, orZero(found.Member).Preferences), nil
}

func setPreference(ctx context.Context, r *route.Request) (route.Reply, error) {
	var input api.PreferencesInput
	switch value := new(r.Param("value") == "true"); r.Param("name") {
	case muteRewards:
		input.MuteRewards = value
	case hideRow:
		input.HideFromLeaderboard = value
	case autoLevelUp:
		input.AutoLevelUp = value
	}
	done, err := api.SetPreferences(ctx, r.API, input)
	if err != nil {
		return route.Reply{}, err
	}
	return preferencesPanel(r, done.SetPreferences.Preferences), nil
}

// preferencesPanel says what each preference is now, above a button that switches it.
func preferencesPanel(r *route.Request, chosen api.Choices) route.Reply {
	var states []string
	var buttons []discord.Component
	add := func(name string, on bool) {
		now, next := strconv.FormatBool(on), strconv.FormatBool(!on)
		states = append(states, r.T("preferences.is."+name+"."+now))
		buttons = append(buttons, discord.Button(discord.ButtonSecondary, route.Path("preferences", name, next), r.T("preferences.set."+name+"."+next)))
	}
	add(muteRewards, chosen.MuteRewards)
	add(hideRow, chosen.HideFromLeaderboard)
	add(autoLevelUp, chosen.AutoLevelUp)
	return route.Embed(discord.Embed{Title: r.T("preferences.title"), Description: lines(states...), Color: honey}, discord.Row(buttons...))
}
