package sanctions

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/hearing"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/store"
)

// HearingPowers are what a viewer can decide of a hearing now.
type HearingPowers struct {
	CanDecide bool
	Kinds     []core.SanctionKind
	// Obstacles say why Kinds lacks a sanction that the record allows.
	Obstacles []string
}

// Powers puts each decision to the checks of DecideHearing, and writes nothing.
func (s *Service) Powers(ctx context.Context, in *ent.Hearing) (*HearingPowers, error) {
	viewer, powers := auth.From(ctx), &HearingPowers{}
	p := procedure{&store.Tx{DB: s.store.DB, Now: s.store.Now(), Viewer: viewer, Community: viewer.Community}, in}
	waiting := in.Stage == hearing.StageSummoned || in.Stage == hearing.StageDeliberating
	if acting := auth.Acting(core.Moderator)(viewer, p.tx.Now) == nil; !waiting || !acting {
		return powers, nil
	}
	actor, err := authorityOf(ctx, p.tx)
	if err != nil {
		return nil, err
	}
	if powers.CanDecide = actor.over(in.Edges.Member) == nil; !powers.CanDecide || in.Stage == hearing.StageSummoned {
		return powers, nil
	}
	allowed, err := s.Allowed(ctx, in)
	for _, kind := range allowed {
		mildest := &core.Ruling{Kind: &kind}
		if kind == core.Demotion {
			mildest.Rank = new(core.Member)
		}
		switch obstacle := cmp.Or(p.mayDecide(ctx, actor, &kind), actor.mayRule(mildest, in.Edges.Member)); {
		case obstacle == nil:
			powers.Kinds = append(powers.Kinds, kind)
		case fault.As(obstacle) != nil:
			powers.Obstacles = append(powers.Obstacles, auth.Say(ctx, fault.As(obstacle).Message, nil))
		default:
			return nil, obstacle
		}
	}
	return powers, err
}
