package sanctions

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/hearing"
	"ruche/ent/member"
	"ruche/ent/sanction"
	"ruche/server/auth"
	"ruche/server/page"
)

// docket is every hearing for staff, and their own for anyone else.
func (s *Service) docket(ctx context.Context) (*ent.HearingQuery, error) {
	viewer := auth.From(ctx)
	if viewer.Member != nil && !viewer.IsStaff() {
		return hearingsOf(s.store.DB, viewer.Community).Where(hearing.MemberID(viewer.Member.ID)), nil
	}
	if err := viewer.Needs(core.Moderator); err != nil {
		return nil, err
	}
	return hearingsOf(s.store.DB, viewer.Community), nil
}

// Hearings returns a page of those that the viewer may read.
func (s *Service) Hearings(ctx context.Context, closed *bool, about *core.Snowflake, args page.Args) (*page.Connection[*ent.Hearing], error) {
	query, err := s.docket(ctx)
	if err != nil {
		return nil, err
	}
	if closed != nil && *closed {
		query.Where(hearing.StageEQ(hearing.StageClosed))
	} else if closed != nil {
		query.Where(hearing.StageNEQ(hearing.StageClosed))
	}
	if about != nil {
		query.Where(hearing.HasMemberWith(member.DiscordID(*about)))
	}
	return page.Fetch(ctx, query, page.Newest(), args)
}

// Hearing returns one that the viewer may read, or nil.
func (s *Service) Hearing(ctx context.Context, key *int) (*ent.Hearing, error) {
	query, err := s.docket(ctx)
	if err != nil || key == nil {
		return nil, err
	}
	return ent.Maybe(query.Where(hearing.ID(*key)).Only(ctx))
}

// Outcome returns the sanction that a hearing led to, or nil.
func (s *Service) Outcome(ctx context.Context, of *ent.Hearing) (*ent.Sanction, error) {
	return ent.Maybe(s.store.DB.Sanction.Query().
		Where(sanction.MemberID(of.MemberID), sanction.HearingID(of.ID), sanction.StateNEQ(sanction.StateDeferred)).Only(ctx))
}

// Allowed lists the sanctions that a hearing could give now.
func (s *Service) Allowed(ctx context.Context, in *ent.Hearing) ([]core.SanctionKind, error) {
	past, err := recordOf(ctx, s.store.DB, auth.From(ctx).Community, in.Edges.Member, in.Ground, s.store.Now())
	return past.Allowed, err
}

// VillageRecord returns a member's, to themselves and to staff.
func (s *Service) VillageRecord(ctx context.Context, of *ent.Member) (*Record, error) {
	if _, err := auth.SelfOr(ctx, of.ID, core.Moderator); err != nil {
		return nil, err
	}
	return recordOf(ctx, s.store.DB, auth.From(ctx).Community, of, hearing.GroundOrdinary, s.store.Now())
}
