package rewards

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/standing"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/page"
	"ruche/server/store"
)

// allTime is the key of the board that no season resets.
const allTime = "all"

// scoreUnit makes one XP worth more than any difference of ledger keys. A score is the XP in that unit less the key
// of the member's last ledger row, so that a tie goes to whoever got there first.
const scoreUnit = 1 << 32

type boardKey struct {
	member int
	season string
}

// gain is some XP on one board, and the last ledger row in it.
type gain struct {
	xp, lastEntry int
}

func (g gain) score() int { return g.xp*scoreUnit - g.lastEntry }

// gains sums ledger rows by board.
type gains map[boardKey]gain

// add takes the rows in the order of their keys.
func (g gains) add(entry *ent.LedgerEntry) {
	for _, season := range []string{allTime, entry.Season} {
		if key := (boardKey{entry.MemberID, season}); season != "" {
			g[key] = gain{g[key].xp + entry.Amount, entry.ID}
		}
	}
}

func (g gains) keys() []boardKey {
	return slices.SortedFunc(maps.Keys(g), func(a, b boardKey) int { return cmp.Or(a.member-b.member, cmp.Compare(a.season, b.season)) })
}

func (g gains) members() (ids []int) {
	for _, key := range g.keys() {
		ids = append(ids, key.member)
	}
	return slices.Compact(ids)
}

// write adds the gains to the boards.
func (g gains) write(ctx context.Context, tx *store.Tx) error {
	for keys := range slices.Chunk(g.keys(), rowsAStatement) {
		var rows [][]any
		for _, key := range keys {
			rows = append(rows, []any{tx.Community.ID, key.member, key.season, g[key].xp, g[key].score()})
		}
		values, args := store.Values(rows)
		_, err := tx.DB.ExecContext(ctx, fmt.Sprintf(`INSERT INTO standings (community_id, member_id, season, xp, score) VALUES %s
			ON CONFLICT (member_id, season) DO UPDATE SET xp = standings.xp + excluded.xp, score = standings.xp * %d + excluded.score`, values, scoreUnit), args...)
		if err != nil {
			return err
		}
	}
	return nil
}

// board is the rows of those who haven't left the leaderboard.
func board(db *ent.Client, of *ent.Community, season string) *ent.StandingQuery {
	return db.Standing.Query().Where(standing.CommunityID(of.ID), standing.Season(season), standing.HasMemberWith(member.OffLeaderboard(false)))
}

// Row is a member's place on a board.
type Row struct {
	Position, XP int
	Member       *ent.Member
}

// boardNamed returns the key of the board that a client asks for: by default the present season.
func (s *Service) boardNamed(of *ent.Community, season *string) (string, error) {
	if season == nil {
		return presentSeason(of, s.store.Now()), nil
	}
	if _, ok := parseQuarter(*season); !ok && *season != allTime {
		return "", fault.Named("season", "Season", "Saison").Invalid(
			"give one such as 2027-Q2, or “all”.", "donne une saison comme 2027-Q2, ou « all ».")
	}
	return *season, nil
}

// Leaderboard returns a page of a board to members, best first.
func (s *Service) Leaderboard(ctx context.Context, season *string, args page.Args) (*page.Connection[*Row], error) {
	viewer, err := auth.Reader(ctx, core.Member)
	if err != nil {
		return nil, err
	}
	view, err := s.viewOf(ctx, viewer, season)
	if err != nil {
		return nil, err
	}
	rows, err := page.Fetch(ctx, view.rows().WithMember(), page.Order{Name: standing.FieldScore, Rank: view.score}, args)
	first := 1
	if err == nil && rows.PageInfo.HasPreviousPage && len(rows.Edges) > 0 {
		first, err = view.position(ctx, rows.Edges[0].Node)
	}
	if err != nil {
		return nil, err
	}
	return page.Map(rows, func(i int, row *ent.Standing) *Row { return &Row{first + i, view.xp(row), row.Edges.Member} }), nil
}

// RowOf returns a member's place on a board, or nil when they aren't on it.
func (s *Service) RowOf(ctx context.Context, of *ent.Member, season *string) (*Row, error) {
	return public(ctx, of, func(viewer *auth.Viewer) (*Row, error) {
		view, err := s.viewOf(ctx, viewer, season)
		if err != nil {
			return nil, err
		}
		own, err := ent.Maybe(view.rows().Where(standing.MemberID(of.ID)).Only(ctx))
		if own == nil {
			return nil, err
		}
		position, err := view.position(ctx, own)
		return &Row{position, view.xp(own), of}, err
	})
}

// Position returns a member's position in the present season, or nil.
func (s *Service) Position(ctx context.Context, of *ent.Member) (*int, error) {
	row, err := s.RowOf(ctx, of, nil)
	if row == nil {
		return nil, err
	}
	return &row.Position, err
}

// SeasonXP returns a member's XP in the present season.
func (s *Service) SeasonXP(ctx context.Context, of *ent.Member) (int, error) {
	return public(ctx, of, func(viewer *auth.Viewer) (int, error) {
		season := presentSeason(viewer.Community, s.store.Now())
		xp, err := s.store.DB.Standing.Query().Where(standing.MemberID(of.ID), standing.Season(season)).Select(standing.FieldXP).Int(ctx)
		secret, secretErr := s.secretXP(ctx, viewer, of, season)
		return xp - secret, cmp.Or(ent.MaskNotFound(err), secretErr)
	})
}
