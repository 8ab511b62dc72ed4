package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/hearing"
	"ruche/server/page"
	"ruche/server/sanctions"
)

func (r query) Hearings(ctx context.Context, closed *bool, discordID *core.Snowflake, first *int, after *page.Cursor) (*page.Connection[*ent.Hearing], error) {
	return r.domain.Sanctions.Hearings(ctx, closed, discordID, page.Args{First: first, After: after})
}

func (r mutation) Summon(ctx context.Context, input sanctions.Summons) (*ent.Hearing, error) {
	return r.domain.Sanctions.Summon(ctx, input)
}

func (r mutation) AcknowledgeHearing(ctx context.Context, id core.ID, stage hearing.Stage) (*ent.Hearing, error) {
	return r.domain.Sanctions.Acknowledge(ctx, id, stage)
}

func (r mutation) Defend(ctx context.Context, id core.ID, text string) (*ent.Hearing, error) {
	return r.domain.Sanctions.Defend(ctx, id, text)
}

func (r mutation) DecideHearing(ctx context.Context, id core.ID, input sanctions.Decision) (*ent.Hearing, error) {
	return r.domain.Sanctions.DecideHearing(ctx, id, input)
}

func (r mutation) CarryOutHearing(ctx context.Context, id core.ID, banish bool) (*ent.Hearing, error) {
	return r.domain.Sanctions.CarryOut(ctx, id, banish)
}

func (r hearingFields) Member(ctx context.Context, obj *ent.Hearing) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.MemberID, obj.Edges.Member)
}

func (r hearingFields) Summoner(ctx context.Context, obj *ent.Hearing) (*ent.Member, error) {
	return r.domain.Sanctions.Staffer(ctx, obj.SummonerID)
}

func (r hearingFields) Sanction(ctx context.Context, obj *ent.Hearing) (*ent.Sanction, error) {
	return r.domain.Sanctions.Outcome(ctx, obj)
}

func (r hearingFields) Allowed(ctx context.Context, obj *ent.Hearing) ([]core.SanctionKind, error) {
	return r.domain.Sanctions.Allowed(ctx, obj)
}

func (r rulingFields) Spaces(ctx context.Context, obj *core.Ruling) ([]*ent.Space, error) {
	return r.domain.Village.SpacesByKey(ctx, obj.SpaceIDs)
}

func (r memberFields) VillageRecord(ctx context.Context, obj *ent.Member) (*sanctions.Record, error) {
	return r.domain.Sanctions.VillageRecord(ctx, obj)
}

func (r sanctionFields) Spaces(ctx context.Context, obj *ent.Sanction) ([]*ent.Space, error) {
	return r.domain.Village.SpacesByKey(ctx, obj.Spaces)
}

func (r sanctionFields) Hearing(ctx context.Context, obj *ent.Sanction) (*ent.Hearing, error) {
	return r.domain.Sanctions.Hearing(ctx, obj.HearingID)
}

func (r actionFields) Hearing(ctx context.Context, obj *ent.Action) (*ent.Hearing, error) {
	return r.domain.Sanctions.Hearing(ctx, obj.HearingID)
}

func (r hearingFields) ViewerPowers(ctx context.Context, obj *ent.Hearing) (*sanctions.HearingPowers, error) {
	return r.domain.Sanctions.Powers(ctx, obj)
}
