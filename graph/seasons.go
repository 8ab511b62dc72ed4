package graph

import (
	"context"

	"ruche/ent"
	"ruche/server/page"
	"ruche/server/rewards"
)

func (r query) Leaderboard(ctx context.Context, season *string, first *int, after *page.Cursor, skip *int) (*page.Connection[*rewards.Row], error) {
	return r.domain.Rewards.Leaderboard(ctx, season, page.Args{First: first, After: after, Skip: skip})
}

func (r query) Seasons(ctx context.Context) ([]*rewards.Season, error) {
	return r.domain.Rewards.Seasons(ctx)
}

func (r memberFields) SeasonXP(ctx context.Context, obj *ent.Member) (int, error) {
	return r.domain.Rewards.SeasonXP(ctx, obj)
}

func (r memberFields) Position(ctx context.Context, obj *ent.Member) (*int, error) {
	return r.domain.Rewards.Position(ctx, obj)
}

func (r memberFields) Standing(ctx context.Context, obj *ent.Member, season *string) (*rewards.Row, error) {
	return r.domain.Rewards.RowOf(ctx, obj, season)
}

func (r memberFields) Podium(ctx context.Context, obj *ent.Member) (*ent.PodiumPlace, error) {
	return r.domain.Rewards.Podium(ctx, obj)
}

func (r podiumPlaceFields) Member(ctx context.Context, obj *ent.PodiumPlace) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.MemberID, obj.Edges.Member)
}
