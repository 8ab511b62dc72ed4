package command

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
	"ruche/bot/route"
)

const (
	standingsPerPage = 10
	// allTime is the API's name for the board of all seasons.
	allTime = "all"
)

func leaderboardCommand() discord.Command {
	return slash("leaderboard", "board.about", option("season", "board.about_season", suggested))
}

// board is a leaderboard that a member can ask for.
type board struct{ key, name, note string }

// boards lists the present season, all time, then the past seasons.
func boards(ctx context.Context, r *route.Request) ([]board, error) {
	found, err := api.ListSeasons(ctx, r.API)
	if err != nil {
		return nil, err
	}
	seasons := each(found.Seasons, func(season api.KnownSeason) board {
		note := r.T("board.ends", "End", discord.Ago(season.EndsAt))
		if season.Closed {
			note = r.T("board.ended", "End", discord.Timestamp(season.EndsAt))
		}
		return board{season.Key, render.Season(r.Language, season.Key), note}
	})
	return slices.Insert(seasons, min(1, len(seasons)), board{key: allTime, name: r.T("board.all_time")}), nil
}

// matchingBoards keeps the boards whose name or key holds what was typed.
func matchingBoards(ctx context.Context, r *route.Request, typed string) ([]board, error) {
	all, err := boards(ctx, r)
	return slices.DeleteFunc(all, func(b board) bool { return !strings.Contains(fold(b.name+"\n"+b.key), fold(typed)) }), err
}

func suggestSeasons(ctx context.Context, r *route.Request, typed string) ([]discord.Choice, error) {
	matching, err := matchingBoards(ctx, r, typed)
	return each(matching, func(b board) discord.Choice { return discord.Choice{Name: b.name, Value: b.key} }), err
}

func (h *handlers) showLeaderboard(ctx context.Context, r *route.Request) (route.Reply, error) {
	matching, err := matchingBoards(ctx, r, r.Option("season"))
	if err != nil {
		return route.Reply{}, err
	}
	if len(matching) == 0 {
		return route.Reply{}, route.Refusal(r.T("board.unknown"))
	}
	chosen := matching[0]
	return h.browse(ctx, r, listing{standingsPerPage, r.T("board.empty", "Name", chosen.name), chosen.page})
}

// page shows some of the board's rows, and always the member's own.
func (b board) page(ctx context.Context, r *route.Request, skip int) (page, error) {
	found, err := api.GetLeaderboard(ctx, r.API, ownID(r), b.key, standingsPerPage, skip)
	if err != nil {
		return page{}, err
	}
	rows := []string{b.note}
	for _, edge := range found.Leaderboard.Edges {
		rows = append(rows, boardRow(r, edge.Node))
	}
	own := r.T("board.absent")
	switch member := orZero(found.Member); {
	case member.Standing != nil:
		own = boardRow(r, *member.Standing)
	case member.Preferences.HideFromLeaderboard:
		own = r.T("board.hidden")
	}
	embed := discord.Embed{Title: r.T("board.title", "Name", b.name), Description: lines(rows...)}
	addField(&embed, r.T("board.own"), "", own)
	return page{embed: embed, total: found.Leaderboard.TotalCount}, nil
}

func boardRow(r *route.Request, row api.BoardRow) string {
	text := fmt.Sprintf("%s · %s XP", label(row.Member.Name), r.Number(row.Xp))
	if row.Member.DiscordID == ownID(r) {
		text = "**" + text + "**"
	}
	return render.Medal(row.Position) + " " + text
}
