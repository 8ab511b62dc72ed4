package command

import (
	"cmp"
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

func levelUpCommand() discord.Command {
	return slash("levelup", "level.about", option("all", "level.about_all", yesOrNo))
}

// levelUp answers the command and the buttons, those of a private notice too.
func levelUp(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.LevelUp(ctx, r.API, cmp.Or(r.Param("all"), r.Option("all")) == "true")
	if api.CodeOf(err) == api.CodeConflict {
		if found, _ := api.GetLevel(ctx, r.API, ownID(r)); found != nil && found.Member != nil && !canLevelUp(*found.Member) {
			return say(nextLevel(r, *found.Member))
		}
	}
	if err != nil {
		return route.Reply{}, err
	}
	state, grade := done.LevelUp, ""
	if state.Grade != nil {
		grade = render.Grade(r.Language, state.Grade.Name)
	}
	return say(lines(r.T("level.reached", "Level", state.Level), grade, nextLevel(r, state)), levelRows(r, state)...)
}

func canLevelUp(state api.LevelState) bool { return state.XpBalance >= state.NextLevelCost }

// nextLevel tells a member that the next level is within their means, or what they lack.
func nextLevel(r *route.Request, state api.LevelState) string {
	text := r.T("level.missing", "XP", state.NextLevelCost-state.XpBalance, "Level", state.Level+1)
	if canLevelUp(state) {
		text = r.T("level.affordable", "Level", state.Level+1)
	}
	return lines(text, progressBar(state.XpBalance, state.NextLevelCost)+" XP")
}

// levelRows offers the buttons when they would work.
func levelRows(r *route.Request, state api.LevelState) []discord.Component {
	if !canLevelUp(state) {
		return nil
	}
	return []discord.Component{render.LevelButtons(r.Language, r.Guild)}
}
