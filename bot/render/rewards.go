package render

import (
	"strconv"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

// maxRewards is how many rewards a notice names. It sums up the others.
const maxRewards = 15

// earnings words all that one act earned, a line for each thing.
func earnings(language locale.Language, earned api.Earnings) string {
	var lines []string
	shown := min(len(earned.Rewards), maxRewards)
	for _, reward := range earned.Rewards[:shown] {
		lines = append(lines, language.T("earned.reward."+string(reward.Kind), "Name", plain(reward.Name, maxName), "XP", reward.Xp))
	}
	if others := earned.Rewards[shown:]; len(others) > 0 {
		xp := 0
		for _, reward := range others {
			xp += reward.Xp
		}
		lines = append(lines, language.N("earned.others", len(others), "XP", xp))
	}
	if earned.PodiumPlace != nil && earned.Season != nil {
		lines = append(lines, Medal(*earned.PodiumPlace)+" "+Podium(language, *earned.PodiumPlace, *earned.Season))
	}
	if earned.Level != nil {
		lines = append(lines, language.T("level.reached", "Level", *earned.Level))
	}
	if earned.Grade != nil {
		lines = append(lines, Grade(language, *earned.Grade))
	}
	if earned.AffordableLevel != nil {
		lines = append(lines, language.T("level.affordable", "Level", *earned.AffordableLevel))
	}
	return strings.Join(lines, "\n")
}

// Grade is the line that names a member's grade.
func Grade(language locale.Language, name string) string {
	return language.T("level.grade", "Name", plain(name, maxName))
}

// LevelButtons invest in one level, or in all.
//
// Deprecated: use LevelButtonsFor, whose first button buys its level only once.
func LevelButtons(language locale.Language, guild discord.ID) discord.Component {
	return levelButtons(language, guild, "")
}

// LevelButtonsFor invest in that level, or in all. They name their guild, which a private message doesn't.
func LevelButtonsFor(language locale.Language, guild discord.ID, level int) discord.Component {
	return levelButtons(language, guild, "/"+strconv.Itoa(level))
}

func levelButtons(language locale.Language, guild discord.ID, offer string) discord.Component {
	id := "levelup/" + string(guild)
	return discord.Row(
		discord.Button(discord.ButtonSuccess, id+"/false"+offer, language.T("level.one")),
		discord.Button(discord.ButtonSecondary, id+"/true", language.T("level.all")),
	)
}

// Season words a season's key, such as 2027-Q2.
func Season(language locale.Language, key string) string {
	year, quarter, _ := strings.Cut(key, "-Q")
	return language.T("season.name", "Year", year, "Quarter", quarter)
}

// Podium names the badge for a place in a season.
func Podium(language locale.Language, place int, season string) string {
	return language.T("season.podium."+strconv.Itoa(place), "Season", Season(language, season))
}

// Medal is the emoji of one of the first three positions, and the number of any other.
func Medal(position int) string {
	if medals := []string{"🥇", "🥈", "🥉"}; position >= 1 && position <= len(medals) {
		return medals[position-1]
	}
	return "`" + strconv.Itoa(position) + ".`"
}
