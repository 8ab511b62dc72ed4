package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/community"
	"ruche/server/rewards"
)

func (r mutation) LevelUp(ctx context.Context, all bool, level *int) (*ent.Member, error) {
	return r.domain.Rewards.LevelUpTo(ctx, level, all)
}

func (r mutation) SetPreferences(ctx context.Context, input rewards.PreferenceChanges) (*ent.Member, error) {
	return r.domain.Rewards.SetPreferences(ctx, input)
}

func (r mutation) LinkBotRole(ctx context.Context, key string, roleID *core.Snowflake) (*ent.BotRole, error) {
	return r.domain.Communities.LinkBotRole(ctx, key, roleID)
}

func (r memberFields) Level(ctx context.Context, obj *ent.Member) (int, error) {
	return r.domain.Rewards.Level(ctx, obj)
}

func (r memberFields) XPBalance(ctx context.Context, obj *ent.Member) (int, error) {
	return r.domain.Rewards.Balance(ctx, obj)
}

func (r memberFields) NextLevelCost(ctx context.Context, obj *ent.Member) (int, error) {
	return r.domain.Rewards.NextLevelCost(ctx, obj)
}

func (r memberFields) Grade(ctx context.Context, obj *ent.Member) (*ent.BotRole, error) {
	return r.domain.Rewards.Grade(ctx, obj)
}

func (r memberFields) GradeLevel(ctx context.Context, obj *ent.Member) (*int, error) {
	return r.domain.Rewards.GradeLevel(ctx, obj)
}

func (r memberFields) Preferences(ctx context.Context, obj *ent.Member) (*rewards.Preferences, error) {
	return r.domain.Rewards.PreferencesOf(ctx, obj)
}

func (r memberFields) BotRoles(ctx context.Context, obj *ent.Member) (*community.BotRolePlan, error) {
	return r.domain.Communities.BotRoles(ctx, obj)
}
