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

func levelUpCommand() discord.Command {
	return slash("levelup", "level.about", option("all", "level.about_all", yesOrNo))
}

// levelUp answers the command and the buttons, those of a private notice too.
func levelUp(ctx context.Context, r *route.Request) (route.Reply, error) {
	state, err := invest(ctx, r)
	if api.CodeOf(err) == api.CodeConflict {
		if found, _ := api.GetLevel(ctx, r.API, ownID(r)); found != nil && found.Member != nil {
			return levelCard(r, r.T("level.unchanged", "Level", found.Member.Level), *found.Member)
		}
	}
	if err != nil {
		return route.Reply{}, err
	}
	return levelCard(r, r.T("level.reached", "Level", state.Level), state)
}

// invest lets a button buy its level once, however often it is clicked.
func invest(ctx context.Context, r *route.Request) (api.LevelState, error) {
	if level, err := strconv.Atoi(r.Param("level")); err == nil {
		done, err := api.LevelUpTo(ctx, r.API, level)
		return orZero(done).LevelUp, err
	}
	server := r.API
	if r.Param("all") == "false" && r.Message != nil { // an older button, which names no level
		server = r.Keyed("levelup:" + string(r.Message.ID))
	}
	done, err := api.LevelUp(ctx, server, cmp.Or(r.Param("all"), r.Option("all")) == "true")
	return orZero(done).LevelUp, err
}

func levelCard(r *route.Request, headline string, state api.LevelState) (route.Reply, error) {
	grade := gradeName(r, state)
	if grade != "" {
		grade = "🎖️ " + grade
	}
	return say(lines(headline, grade, nextLevel(r, state)), levelRows(r, state)...)
}

// gradeName is empty below the first grade.
func gradeName(r *route.Request, state api.LevelState) string {
	if state.GradeLevel == nil {
		return ""
	}
	return r.T("profile.grade", "Level", *state.GradeLevel)
}

// costAndBalance says what the next level costs, and what the member has to pay it with.
func costAndBalance(r *route.Request, state api.LevelState) string {
	return lines(
		r.T("profile.cost", "Level", state.Level+1, "XP", r.Number(state.NextLevelCost)),
		r.T("profile.balance", "XP", r.Number(state.XpBalance)),
		progressBar(state.XpBalance, state.NextLevelCost),
	)
}

func canLevelUp(state api.LevelState) bool { return state.XpBalance >= state.NextLevelCost }

// nextLevel tells a member that the next level is within their means, or what they lack.
func nextLevel(r *route.Request, state api.LevelState) string {
	text := r.T("level.missing", "XP", r.Number(state.NextLevelCost-state.XpBalance), "Level", state.Level+1)
	if canLevelUp(state) {
		text = r.T("level.affordable", "Level", state.Level+1)
	}
	return lines(text, costAndBalance(r, state))
}

// levelRows offers the buttons when they would work.
func levelRows(r *route.Request, state api.LevelState) []discord.Component {
	if !canLevelUp(state) {
		return nil
	}
	return []discord.Component{render.LevelButtonsFor(r.Language, r.Guild, state.Level+1)}
}
