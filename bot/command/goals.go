package command

import (
	"context"
	"fmt"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

const (
	// questsPerPage shows the usual twelve and the bonus at once, and fits an embed with the longest names.
	questsPerPage = 13
	nearestBadges = 5
	maxGoalName   = 60
)

func questsCommand() discord.Command { return slash("quests", "quests.about") }

func badgesCommand() discord.Command {
	return slash("badges", "badges.about", option("member", "profile.about_member", aUser))
}

// goal is a quest or a badge, and how far a member has come toward it.
type goal struct {
	name              string
	measure           api.Measure
	value, target, xp int
	paid              bool
}

// words says what a goal asks and pays, and under that how far it is.
func (g goal) words(r *route.Request) string {
	progress := progressBar(g.value, g.target) + " " + g.count(r)
	if g.paid {
		progress = r.T("quests.completed")
	}
	asks := r.N("measure."+string(g.measure), g.target)
	return fmt.Sprintf("**%s** · %s\n%s · +%d XP", excerpt(g.name, maxGoalName), asks, progress, g.xp)
}

// count gives the two numbers, with their unit when the goal's own words don't make it plain.
func (g goal) count(r *route.Request) string {
	value, target := r.Number(g.value), r.Number(g.target)
	switch g.measure {
	case api.MeasureWeeklyQuestsPercent:
		return r.T("quests.percent", "Value", value, "Target", target)
	case api.MeasureXpEarned:
		return value + "/" + target + " XP"
	}
	return value + "/" + target
}

// progressBar is full only once the target is reached.
func progressBar(value, target int) string {
	const cells = 10
	filled := min(max(value*cells/max(target, 1), 0), cells)
	return strings.Repeat("▰", filled) + strings.Repeat("▱", cells-filled)
}

func (h *handlers) listQuests(ctx context.Context, r *route.Request) (route.Reply, error) {
	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		found, err := api.GetQuests(ctx, r.API, ownID(r))
		if err != nil || found.Member == nil {
			return page{}, err
		}
		quests, bonus := found.Member.QuestProgress, found.Member.ActivityBonusProgress
		headings := each(quests, func(q api.QuestState) string { return r.T("quests.period." + string(q.Quest.Period)) })
		if bonus != nil {
			quests, headings = append(quests, *bonus), append(headings, r.T("quests.bonus"))
		}
		var entries []string
		for i := skip; i < min(skip+questsPerPage, len(quests)); i++ {
			q := quests[i]
			entry := goal{q.Quest.Name, q.Quest.Measure, q.Value, q.Quest.Target, q.Quest.Xp, q.Completed}.words(r)
			if i == skip || headings[i] != headings[i-1] {
				entry = "\n" + r.T("quests.heading", "Name", headings[i], "End", discord.Ago(q.EndsAt)) + "\n" + entry
			}
			entries = append(entries, entry)
		}
		text := strings.TrimSpace(fit(entries, "\n", discord.MaxEmbedDescription))
		return page{embed: discord.Embed{Title: r.T("quests.title"), Description: text}, total: len(quests)}, nil
	}
	return h.browse(ctx, r, listing{questsPerPage, r.T("quests.none"), fetch})
}

func listBadges(ctx context.Context, r *route.Request) (route.Reply, error) {
	user := chosenMember(r)
	found, err := api.GetBadges(ctx, r.API, user, user == ownID(r))
	if err != nil {
		return route.Reply{}, err
	}
	member := found.Member
	if member == nil {
		return route.Reply{}, noProfile(r)
	}
	held := trophies(r, member.Trophies)
	embed := discord.Embed{
		Title: r.N("badges.title", len(held), "Name", label(member.Name)), Color: honey,
		Description: fit(held, "\n", discord.MaxEmbedDescription),
	}
	if len(held) == 0 {
		embed.Description = r.T("badges.none")
	}
	var nearest []string
	for _, near := range member.BadgeProgress[:min(len(member.BadgeProgress), nearestBadges)] {
		badge := near.Badge
		nearest = append(nearest, goal{name: badge.Name, measure: badge.Measure, value: near.Value, target: badge.Target, xp: badge.Xp}.words(r))
	}
	addField(&embed, r.T("badges.nearest"), "\n", nearest...)
	return route.Embed(embed), nil
}

// trophies names a member's place on the podium, then their badges.
func trophies(r *route.Request, held api.Trophies) (names []string) {
	if podium := held.Podium; podium != nil {
		names = append(names, render.Medal(podium.Place)+" "+render.Podium(r.Language, podium.Place, podium.Season))
	}
	for _, earned := range held.Badges {
		names = append(names, "🏅 "+excerpt(earned.Badge.Name, maxGoalName))
	}
	return names
}
