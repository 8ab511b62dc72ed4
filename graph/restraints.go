package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/sanctions"
)

func (r query) Confinement(ctx context.Context) (*sanctions.Confinement, error) {
	return r.domain.Sanctions.Confinement(ctx)
}

func (r mutation) SaveRoles(ctx context.Context, discordID core.Snowflake, roleIDs []core.Snowflake) (*sanctions.Restraints, error) {
	return r.domain.Sanctions.SaveRoles(ctx, discordID, roleIDs)
}

func (r mutation) RolesReturned(ctx context.Context, discordID core.Snowflake, roleIDs []core.Snowflake) (*sanctions.Restraints, error) {
	return r.domain.Sanctions.RolesReturned(ctx, discordID, roleIDs)
}

func (r mutation) SaveOverwrites(ctx context.Context, discordID core.Snowflake, overwrites []*core.Overwrite) (*sanctions.Restraints, error) {
	return r.domain.Sanctions.SaveOverwrites(ctx, discordID, overwrites)
}

func (r mutation) LinkJailChannel(ctx context.Context, channelID core.Snowflake) (*sanctions.Confinement, error) {
	return r.domain.Sanctions.LinkJailChannel(ctx, channelID)
}

func (r mutation) SyncConfinement(ctx context.Context) (bool, error) {
	return r.domain.Sanctions.SyncConfinement(ctx)
}

func (r mutation) CheckBans(ctx context.Context, discordIDs []core.Snowflake) (int, error) {
	return r.domain.Sanctions.CheckBans(ctx, discordIDs)
}

func (r mutation) LiftedInDiscord(ctx context.Context, sanctionID core.ID) (int, error) {
	return r.domain.Sanctions.LiftedInDiscord(ctx, sanctionID)
}

func (r memberFields) Restraints(ctx context.Context, obj *ent.Member) (*sanctions.Restraints, error) {
	return r.domain.Sanctions.Restraints(ctx, obj)
}

func (r actionFields) Sanction(ctx context.Context, obj *ent.Action) (*ent.Sanction, error) {
	return r.domain.Sanctions.ByKey(ctx, obj.SanctionID)
}

func (r confinementFields) Confined(ctx context.Context, _ *sanctions.Confinement) ([]*sanctions.Restraints, error) {
	return r.domain.Sanctions.Confined(ctx)
}
