package community

import (
	"cmp"
	"context"
	"time"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/activeday"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/predicate"
	"ruche/server/auth"
	"ruche/server/page"
	"ruche/server/series"
	"ruche/server/text"
)

// mostFound is how many members a picker offers.
const mostFound = 8

// MemberFilter narrows a list of members. Each field may be nil.
type MemberFilter struct {
	Rank        *core.Rank
	Search      *string
	ActiveSince *time.Time
	// IncludeAbsent adds those who have left or were banned.
	IncludeAbsent bool
}

// Members lists for staff those who are in the guild, or all who have been, newest first.
func (s *Service) Members(ctx context.Context, filter MemberFilter, args page.Args) (*page.Connection[*ent.Member], error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	folded, searchErr := text.Search(filter.Search)
	if err := cmp.Or(err, searchErr); err != nil {
		return nil, err
	}
	query := present(s.store.DB, viewer.Community)
	if filter.IncludeAbsent {
		// An anonymous row is listed only while the figure of active members counts it.
		query = membersOf(s.store.DB, viewer.Community).Where(member.Or(member.Anonymous(false), activeFrom("")))
	}
	if filter.Rank != nil {
		query.Where(member.Rank(*filter.Rank))
	}
	if folded != "" {
		query.Where(matching(folded))
	}
	if filter.ActiveSince != nil {
		query.Where(activeFrom(filter.ActiveSince.In(series.Zone(viewer.Community)).Format(time.DateOnly)))
	}
	return page.Fetch(ctx, query, page.Newest(), args)
}

func activeFrom(day string) predicate.Member {
	return func(s *sql.Selector) {
		days := sql.Dialect(s.Dialect()).Table(activeday.Table)
		s.Where(sql.Exists(sql.Dialect(s.Dialect()).Select(days.C(activeday.FieldID)).From(days).Where(sql.And(
			sql.ColumnsEQ(days.C(activeday.FieldMemberID), s.C(member.FieldID)), sql.GTE(days.C(activeday.FieldDay), day),
		))))
	}
}

// matching matches part of a name, or a whole id.
func matching(folded string) predicate.Member {
	userID, _ := core.ParseSnowflake(folded)
	return member.And(member.Anonymous(false), member.Or(member.FoldedNameContains(folded), member.DiscordID(userID)))
}

// FindMembers returns a few members to pick from, by name or id: whole names first, then those that start so.
func (s *Service) FindMembers(ctx context.Context, search string, rank *core.Rank) ([]*ent.Member, error) {
	query, err := s.findable(ctx)
	folded, searchErr := text.Search(&search)
	if err := cmp.Or(err, searchErr); err != nil || folded == "" {
		return nil, err
	}
	if rank != nil {
		query.Where(member.Rank(*rank))
	}
	nearest := func(s *sql.Selector) {
		name := s.C(member.FieldFoldedName)
		s.OrderExpr(sql.ExprFunc(func(b *sql.Builder) {
			b.WriteString("CASE WHEN ").Join(sql.EQ(name, folded)).WriteString(" THEN 0 WHEN ").Join(sql.HasPrefix(name, folded)).WriteString(" THEN 1 ELSE 2 END")
		}))
	}
	return query.Where(matching(folded)).Order(nearest, member.ByLeftAt(sql.OrderDesc(), sql.OrderNullsFirst()), member.ByID()).Limit(mostFound).All(ctx)
}

// findable is everyone for those who may sanction. A village's members, who invite and sponsor, get those whom they can
// let in, and whom Discord's own list shows them.
func (s *Service) findable(ctx context.Context) (*ent.MemberQuery, error) {
	viewer, err := auth.Reader(ctx, core.Newcomer)
	if err != nil {
		return nil, err
	}
	everyone := membersOf(s.store.DB, viewer.Community)
	if viewer.IsStaff() {
		return everyone, nil
	}
	switch ranking, err := LoadRanking(ctx, s.store.DB, viewer.Community); {
	case err != nil:
		return nil, err
	case ranking.SanctionRank(viewer.Member) >= core.Moderator:
		return everyone, nil
	case !viewer.Community.IsVillage:
		return nil, viewer.Needs(core.Moderator)
	}
	return present(s.store.DB, viewer.Community).Where(member.RankGTE(core.Newcomer)), viewer.Needs(core.Member)
}
