package graph

import (
	"context"

	"ruche/ent"
	"ruche/server/page"
)

func (r memberFields) Xp(ctx context.Context, obj *ent.Member) (int, error) {
	return r.domain.Rewards.XP(ctx, obj)
}

func (r memberFields) Ledger(ctx context.Context, obj *ent.Member, first *int, after *page.Cursor) (*page.Connection[*ent.LedgerEntry], error) {
	return r.domain.Rewards.Ledger(ctx, obj, page.Args{First: first, After: after})
}

func (r ledgerFields) Resource(ctx context.Context, obj *ent.LedgerEntry) (*ent.Resource, error) {
	return r.domain.Library.Resource(ctx, obj.ResourceID)
}
