package graph

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/rewards"
)

func (r query) Quests(ctx context.Context, includeDisabled bool) ([]*ent.Goal, error) {
	return r.domain.Rewards.Goals(ctx, core.Quest, includeDisabled)
}

func (r query) Badges(ctx context.Context, includeDisabled bool) ([]*ent.Goal, error) {
	return r.domain.Rewards.Goals(ctx, core.Badge, includeDisabled)
}

func (r query) ActivityBonus(ctx context.Context) (*ent.Goal, error) {
	return r.domain.Rewards.ActivityBonus(ctx)
}

func (r mutation) CreateQuest(ctx context.Context, period core.Period, input rewards.NewGoal) (*ent.Goal, error) {
	return r.domain.Rewards.CreateGoal(ctx, period, input)
}

func (r mutation) UpdateQuest(ctx context.Context, id core.ID, input rewards.GoalChanges) (*ent.Goal, error) {
	return r.domain.Rewards.UpdateQuest(ctx, id, input)
}

func (r mutation) CreateBadge(ctx context.Context, input rewards.NewGoal) (*ent.Goal, error) {
	return r.domain.Rewards.CreateGoal(ctx, core.Life, input)
}

func (r mutation) UpdateBadge(ctx context.Context, id core.ID, input rewards.GoalChanges) (*ent.Goal, error) {
	return r.domain.Rewards.UpdateBadge(ctx, id, input)
}

func (r mutation) RecordActivity(ctx context.Context, discordIDs []core.Snowflake, at time.Time) (*time.Time, error) {
	return r.domain.Rewards.RecordActivity(ctx, discordIDs, at)
}

func (questFields) Name(ctx context.Context, obj *ent.Goal, locale *core.Locale) (string, error) {
	return auth.Say(ctx, rewards.Name(obj), locale), nil
}

func (badgeFields) Name(ctx context.Context, obj *ent.Goal, locale *core.Locale) (string, error) {
	return auth.Say(ctx, rewards.Name(obj), locale), nil
}

func (r memberFields) Badges(ctx context.Context, obj *ent.Member) ([]*rewards.EarnedBadge, error) {
	return r.domain.Rewards.Badges(ctx, obj)
}

func (r memberFields) BadgeProgress(ctx context.Context, obj *ent.Member) ([]*rewards.Progress, error) {
	return r.domain.Rewards.BadgeProgress(ctx, obj)
}

func (r memberFields) QuestProgress(ctx context.Context, obj *ent.Member) ([]*rewards.Progress, error) {
	return r.domain.Rewards.QuestProgress(ctx, obj)
}

func (r memberFields) ActivityBonusProgress(ctx context.Context, obj *ent.Member) (*rewards.Progress, error) {
	return r.domain.Rewards.BonusProgress(ctx, obj)
}

func (questFields) DefaultTarget(_ context.Context, obj *ent.Goal) (*int, error) {
	return rewards.DefaultOf(obj).Target, nil
}

func (questFields) DefaultXP(_ context.Context, obj *ent.Goal) (*int, error) {
	return rewards.DefaultOf(obj).XP, nil
}

func (badgeFields) DefaultTarget(_ context.Context, obj *ent.Goal) (*int, error) {
	return rewards.DefaultOf(obj).Target, nil
}

func (badgeFields) DefaultXP(_ context.Context, obj *ent.Goal) (*int, error) {
	return rewards.DefaultOf(obj).XP, nil
}
