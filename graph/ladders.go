package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/page"
	"ruche/server/sanctions"
)

func (r query) Ladders(ctx context.Context) ([]*ent.Ladder, error) {
	return r.domain.Sanctions.Ladders(ctx)
}

func (r query) Warnings(ctx context.Context, ladder string, discordID core.Snowflake) (*ent.Warning, error) {
	return r.domain.Sanctions.Warnings(ctx, ladder, discordID)
}

func (r query) Warned(ctx context.Context, ladder string, first *int, after *page.Cursor, skip *int) (*page.Connection[*ent.Warning], error) {
	return r.domain.Sanctions.Warned(ctx, ladder, page.Args{First: first, After: after, Skip: skip})
}

func (r query) SanctionFigures(ctx context.Context, days int) (*sanctions.Figures, error) {
	return r.domain.Sanctions.Figures(ctx, days)
}

func (r mutation) CreateLadder(ctx context.Context, input sanctions.NewLadder) (*ent.Ladder, error) {
	return r.domain.Sanctions.CreateLadder(ctx, input)
}

func (r mutation) UpdateLadder(ctx context.Context, key string, input sanctions.LadderChanges) (*ent.Ladder, error) {
	return r.domain.Sanctions.UpdateLadder(ctx, key, input)
}

func (r mutation) AuthoriseRole(ctx context.Context, roleID core.Snowflake, maySanction bool) (*ent.Role, error) {
	return r.domain.Communities.AuthoriseRole(ctx, roleID, maySanction)
}

func (r mutation) SyncBot(ctx context.Context, discordID core.Snowflake, roleIDs []core.Snowflake) (bool, error) {
	return r.domain.Communities.SyncBot(ctx, core.BotAccount{DiscordID: discordID, RoleIDs: roleIDs})
}

func (r memberFields) RoleIDs(ctx context.Context, obj *ent.Member) ([]core.Snowflake, error) {
	return sanctions.ForOfficers(ctx, r.domain.Sanctions, obj.Roles)
}

func (r memberFields) Present(ctx context.Context, obj *ent.Member) (bool, error) {
	return sanctions.ForOfficers(ctx, r.domain.Sanctions, obj.LeftAt == nil)
}

func (r memberFields) Warnings(ctx context.Context, obj *ent.Member) ([]*ent.Warning, error) {
	return r.domain.Sanctions.WarningsOf(ctx, obj)
}

func (ladderFields) Name(ctx context.Context, obj *ent.Ladder, locale *core.Locale) (string, error) {
	return auth.Say(ctx, sanctions.Name(obj), locale), nil
}

func (ladderFields) BuiltIn(_ context.Context, obj *ent.Ladder) (bool, error) {
	return sanctions.DefaultSteps(obj) != nil, nil
}

func (ladderFields) DefaultSteps(_ context.Context, obj *ent.Ladder) ([]*core.Step, error) {
	return sanctions.DefaultSteps(obj), nil
}

func (warningsFields) Ladder(_ context.Context, obj *ent.Warning) (*ent.Ladder, error) {
	return obj.Edges.Ladder, nil
}

func (warningsFields) Member(_ context.Context, obj *ent.Warning) (*ent.Member, error) {
	return obj.Edges.Member, nil
}

func (warningsFields) Next(_ context.Context, obj *ent.Warning) (*core.Step, error) {
	return sanctions.StepAfter(obj.Edges.Ladder, obj.Count), nil
}

func (r warningsFields) Running(ctx context.Context, obj *ent.Warning) ([]*ent.Sanction, error) {
	return r.domain.Sanctions.Running(ctx, obj)
}

func (r warningsFields) ResetObstacle(ctx context.Context, obj *ent.Warning) (*string, error) {
	return r.domain.Sanctions.ResetObstacle(ctx, obj)
}

func (r warningsFields) NextOpensHearing(ctx context.Context, obj *ent.Warning) (bool, error) {
	return r.domain.Sanctions.NextOpensHearing(ctx, obj), nil
}
