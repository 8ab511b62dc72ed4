package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/page"
	"ruche/server/sanctions"
	"ruche/server/web"
)

func (r query) Sanctions(ctx context.Context, where *sanctions.Filter, first *int, after *page.Cursor) (*page.Connection[*ent.Sanction], error) {
	return r.domain.Sanctions.Sanctions(ctx, where, page.Args{First: first, After: after})
}

func (r query) Appeals(ctx context.Context, decided bool, first *int, after *page.Cursor, skip *int) (*page.Connection[*ent.Appeal], error) {
	return r.domain.Sanctions.Appeals(ctx, decided, page.Args{First: first, After: after, Skip: skip})
}

func (r mutation) SanctionMember(ctx context.Context, input sanctions.Order) (*ent.Sanction, error) {
	return r.domain.Sanctions.Sanction(ctx, input)
}

func (r mutation) ResetWarnings(ctx context.Context, input sanctions.Reset) (*ent.Member, error) {
	return r.domain.Sanctions.ResetWarnings(ctx, input)
}

func (r mutation) LiftSanction(ctx context.Context, id core.ID, reason *string) (*ent.Sanction, error) {
	return r.domain.Sanctions.Lift(ctx, id, reason)
}

func (r mutation) LiftSanctions(ctx context.Context, discordID core.Snowflake, kind core.SanctionKind, reason *string) ([]*ent.Sanction, error) {
	return r.domain.Sanctions.LiftKind(ctx, discordID, kind, reason)
}

func (r mutation) RetrySanction(ctx context.Context, id core.ID) (*ent.Sanction, error) {
	return r.domain.Sanctions.Retry(ctx, id)
}

func (r mutation) AppealSanction(ctx context.Context, id core.ID, text string) (*ent.Appeal, error) {
	return r.domain.Sanctions.Appeal(ctx, id, text)
}

func (r mutation) DecideAppeal(ctx context.Context, id core.ID, accept bool, answer *string) (*ent.Appeal, error) {
	return r.domain.Sanctions.DecideAppeal(ctx, id, accept, answer)
}

func (r memberFields) Sanctions(ctx context.Context, obj *ent.Member, first *int, after *page.Cursor) (*page.Connection[*ent.Sanction], error) {
	return r.domain.Sanctions.SanctionsOf(ctx, obj, page.Args{First: first, After: after})
}

func (r sanctionFields) Member(ctx context.Context, obj *ent.Sanction) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.MemberID, obj.Edges.Member)
}

func (sanctionFields) Ladder(_ context.Context, obj *ent.Sanction) (*ent.Ladder, error) {
	return obj.Edges.Ladder, nil
}

func (sanctionFields) Next(_ context.Context, obj *ent.Sanction) (*core.Step, error) {
	if obj.Edges.Ladder == nil {
		return nil, nil
	}
	return sanctions.StepAfter(obj.Edges.Ladder, obj.Step), nil
}

func (r sanctionFields) Moderator(ctx context.Context, obj *ent.Sanction) (*ent.Member, error) {
	return r.domain.Sanctions.Staffer(ctx, obj.ModeratorID)
}

func (r sanctionFields) Error(ctx context.Context, obj *ent.Sanction) (*string, error) {
	return sanctions.ForOfficers(ctx, r.domain.Sanctions, auth.SayStored(ctx, obj.Error))
}

func (r sanctionFields) Appeal(ctx context.Context, obj *ent.Sanction) (*ent.Appeal, error) {
	return r.domain.Sanctions.AppealOf(ctx, obj)
}

func (r sanctionFields) AppealURL(ctx context.Context, obj *ent.Sanction) (string, error) {
	secret, err := r.domain.Sanctions.AppealSecret(ctx, obj)
	return r.site.PublicURL + web.AppealPath(secret), err
}

func (r appealFields) Sanction(ctx context.Context, obj *ent.Appeal) (*ent.Sanction, error) {
	return r.domain.Sanctions.ByKey(ctx, &obj.SanctionID)
}

func (r appealFields) DecidedBy(ctx context.Context, obj *ent.Appeal) (*ent.Member, error) {
	return r.domain.Sanctions.Staffer(ctx, obj.DeciderID)
}

func (r query) NextStep(ctx context.Context, ladder string, discordID core.Snowflake) (*sanctions.NextStep, error) {
	return r.domain.Sanctions.NextStep(ctx, ladder, discordID)
}

func (r caseFields) NextSteps(ctx context.Context, obj *ent.ModerationCase) ([]*sanctions.NextStep, error) {
	return r.domain.Moderation.NextSteps(ctx, obj)
}

func (r memberFields) SanctionsInForce(ctx context.Context, obj *ent.Member) ([]*ent.Sanction, error) {
	return r.domain.Sanctions.InForce(ctx, obj.ID)
}

func (r actionFields) StillInForce(ctx context.Context, obj *ent.Action) ([]*ent.Sanction, error) {
	return r.domain.Sanctions.StillInForce(ctx, obj)
}

func (r sanctionFields) Untold(ctx context.Context, obj *ent.Sanction) (bool, error) {
	return r.domain.Sanctions.Untold(ctx, obj)
}

func (r sanctionFields) LiftObstacle(ctx context.Context, obj *ent.Sanction) (*string, error) {
	return r.domain.Sanctions.LiftObstacle(ctx, obj)
}

func (r sanctionFields) RetryObstacle(ctx context.Context, obj *ent.Sanction) (*string, error) {
	return r.domain.Sanctions.RetryObstacle(ctx, obj)
}

func (r appealFields) Obstacle(ctx context.Context, obj *ent.Appeal) (*string, error) {
	return r.domain.Sanctions.AppealObstacle(ctx, obj)
}

func (r memberFields) Banned(ctx context.Context, obj *ent.Member) (bool, error) {
	return r.domain.Sanctions.Banned(ctx, obj)
}
