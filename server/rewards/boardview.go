package rewards

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/ledgerentry"
	"ruche/ent/standing"
	"ruche/server/auth"
)

// boardView is a board as one viewer reads it.
type boardView struct {
	db     *ent.Client
	in     *ent.Community
	season string
	// shown replaces the rows of members who have secret XP. One who has nothing else isn't on the board.
	shown map[int]gain
}

func (s *Service) viewOf(ctx context.Context, viewer *auth.Viewer, season *string) (*boardView, error) {
	key, keyErr := s.boardNamed(viewer.Community, season)
	kept, err := s.totalsFrom(ctx, viewer, nil)
	if err := cmp.Or(keyErr, err); err != nil {
		return nil, err
	}
	view := &boardView{db: s.store.DB, in: viewer.Community, season: key, shown: map[int]gain{}}
	for secret := range kept.gains() {
		if secret.season == key {
			view.shown[secret.member] = gain{}
		}
	}
	if len(view.shown) == 0 {
		return view, nil
	}
	rest := view.db.LedgerEntry.Query().Where(ledgerentry.MemberIDIn(slices.Collect(maps.Keys(view.shown))...), kept.otherEntries())
	if key != allTime {
		rest.Where(ledgerentry.Season(key))
	}
	var sums []struct {
		MemberID int `sql:"member_id"`
		Sum, Max int
	}
	err = rest.GroupBy(ledgerentry.FieldMemberID).Aggregate(ent.Sum(ledgerentry.FieldAmount), ent.Max(ledgerentry.FieldID)).Scan(ctx, &sums)
	for _, sum := range sums {
		view.shown[sum.MemberID] = gain{xp: sum.Sum, lastEntry: sum.Max}
	}
	return view, err
}

func (v *boardView) rows() *ent.StandingQuery {
	rows := board(v.db, v.in, v.season)
	absent := slices.DeleteFunc(slices.Sorted(maps.Keys(v.shown)), func(memberID int) bool { return v.shown[memberID] != gain{} })
	if len(absent) > 0 {
		rows.Where(standing.MemberIDNotIn(absent...))
	}
	return rows
}

func (v *boardView) xp(of *ent.Standing) int {
	if shown, replaced := v.shown[of.MemberID]; replaced {
		return shown.xp
	}
	return of.XP
}

// score writes as SQL what the rows are sorted by.
func (v *boardView) score(s *sql.Selector, b *sql.Builder) {
	if len(v.shown) == 0 {
		b.Ident(s.C(standing.FieldScore))
		return
	}
	b.WriteString("CASE " + s.C(standing.FieldMemberID))
	for _, memberID := range slices.Sorted(maps.Keys(v.shown)) {
		b.WriteString(fmt.Sprintf(" WHEN %d THEN %d", memberID, v.shown[memberID].score()))
	}
	b.WriteString(" ELSE " + s.C(standing.FieldScore) + " END")
}

// countAhead reads only an index, then takes away the few who have left the leaderboard. Ent would look each member up.
const countAhead = `SELECT (SELECT count(*) FROM standings WHERE community_id = $1 AND season = $2 AND score > $3)
	- (SELECT count(*) FROM members WHERE community_id = $1 AND off_leaderboard = $4
		AND (SELECT score FROM standings WHERE member_id = members.id AND season = $2) > $3)`

func (v *boardView) position(ctx context.Context, of *ent.Standing) (int, error) {
	score := of.Score
	if shown, replaced := v.shown[of.MemberID]; replaced {
		score = shown.score()
	}
	correction, err := v.correction(ctx, score)
	if err != nil {
		return 0, err
	}
	rows, err := v.db.QueryContext(ctx, countAhead, v.in.ID, v.season, score, true)
	if err != nil {
		return 0, err
	}
	defer rows.Close()
	ahead, err := sql.ScanInt(rows)
	return ahead + correction + 1, cmp.Or(err, rows.Err())
}

// correction is how many more rows are ahead of a score in this view than on the board.
func (v *boardView) correction(ctx context.Context, score int) (more int, _ error) {
	if len(v.shown) == 0 {
		return 0, nil
	}
	replaced, err := board(v.db, v.in, v.season).Where(standing.MemberIDIn(slices.Collect(maps.Keys(v.shown))...)).All(ctx)
	for _, row := range replaced {
		if row.Score > score {
			more--
		}
		if shown := v.shown[row.MemberID]; shown != (gain{}) && shown.score() > score {
			more++
		}
	}
	return more, err
}
