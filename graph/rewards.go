package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/page"
	"ruche/server/rewards"
)

func (r mutation) AdjustXP(ctx context.Context, discordID core.Snowflake, amount int, reason string) (*ent.Member, error) {
	return r.domain.Rewards.Adjust(ctx, discordID, amount, reason)
}

func (r memberFields) XP(ctx context.Context, obj *ent.Member) (int, error) {
	return r.domain.Rewards.XP(ctx, obj)
}

func (r memberFields) Ledger(ctx context.Context, obj *ent.Member, first *int, after *page.Cursor, skip *int) (*page.Connection[*ent.LedgerEntry], error) {
	return r.domain.Rewards.Ledger(ctx, obj, page.Args{First: first, After: after, Skip: skip})
}

func (r ledgerFields) Resource(ctx context.Context, obj *ent.LedgerEntry) (*ent.Resource, error) {
	return r.domain.Library.Resource(ctx, obj.ResourceID)
}

func (ledgerFields) Label(ctx context.Context, obj *ent.LedgerEntry) (*string, error) {
	return rewards.Label(ctx, obj), nil
}
