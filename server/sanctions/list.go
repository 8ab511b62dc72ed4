package sanctions

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/ladder"
	"ruche/ent/member"
	"ruche/ent/predicate"
	"ruche/ent/sanction"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/page"
	"ruche/server/text"
)

// Filter narrows the sanctions. Each field may be nil.
type Filter struct {
	DiscordID *core.Snowflake
	Ladder    *string
	Kind      *core.SanctionKind
	State     *sanction.State
	Running   *bool
	Since     *time.Time
}

func (f *Filter) predicates(now time.Time) (all []predicate.Sanction) {
	if f == nil {
		return nil
	}
	if f.DiscordID != nil {
		all = append(all, sanction.HasMemberWith(member.DiscordID(*f.DiscordID)))
	}
	if f.Ladder != nil {
		all = append(all, sanction.HasLadderWith(ladder.Key(text.Cut(*f.Ladder, longestName))))
	}
	if f.Kind != nil {
		all = append(all, sanction.KindEQ(*f.Kind))
	}
	if f.State != nil {
		all = append(all, sanction.StateEQ(*f.State))
	}
	if f.Running != nil && *f.Running {
		all = append(all, sanction.InForce(now))
	}
	if f.Since != nil {
		all = append(all, sanction.CreatedAtGTE(*f.Since))
	}
	return all
}

// Sanctions returns a page of them to those who may sanction, newest first.
func (s *Service) Sanctions(ctx context.Context, filter *Filter, args page.Args) (*page.Connection[*ent.Sanction], error) {
	viewer, err := s.officer(ctx)
	if err != nil {
		return nil, err
	}
	return page.Fetch(ctx, sanctionsOf(s.store.DB, viewer.Community).Where(filter.predicates(s.store.Now())...), page.Newest(), args)
}

// SanctionsOf returns a page of a member's, to themselves and to those who may sanction.
func (s *Service) SanctionsOf(ctx context.Context, of *ent.Member, args page.Args) (*page.Connection[*ent.Sanction], error) {
	viewer, err := s.selfOrOfficer(ctx, of.ID)
	if err != nil {
		return nil, err
	}
	return page.Fetch(ctx, sanctionsOf(s.store.DB, viewer.Community).Where(sanction.MemberID(of.ID)), page.Newest(), args)
}

// readable matches all of the community's sanctions for those who may sanction, and their own for anyone else.
func (s *Service) readable(ctx context.Context) (predicate.Sanction, error) {
	viewer, err := s.officer(ctx)
	switch {
	case err == nil:
		return sanction.CommunityID(viewer.Community.ID), nil
	case fault.As(err) != nil && viewer.Member != nil:
		return sanction.MemberID(viewer.Member.ID), nil
	}
	return nil, err
}

// ByKey returns a sanction that the viewer may read, or nil.
func (s *Service) ByKey(ctx context.Context, key *int) (*ent.Sanction, error) {
	readable, err := s.readable(ctx)
	if err != nil || key == nil {
		return nil, err
	}
	return ent.Maybe(sanctionsOf(s.store.DB, auth.From(ctx).Community).Where(sanction.ID(*key), readable).Only(ctx))
}

// Staffer returns who gave a sanction or answered an appeal. The sanctioned aren't told, which spares staff reprisals.
func (s *Service) Staffer(ctx context.Context, key *int) (*ent.Member, error) {
	if _, err := s.officer(ctx); err != nil || key == nil {
		return nil, err
	}
	return s.store.DB.Member.Get(ctx, *key)
}

// ForOfficers returns a value to those who may sanction.
func ForOfficers[T any](ctx context.Context, s *Service, value T) (hidden T, _ error) {
	if _, err := s.officer(ctx); err != nil {
		return hidden, err
	}
	return value, nil
}
