package graph

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/page"
	"ruche/server/settings"
)

func (r query) Community(ctx context.Context) (*ent.Community, error) {
	return r.domain.Communities.Community(ctx)
}

func (r query) Viewer(ctx context.Context) (*auth.Viewer, error) {
	return r.domain.Communities.Viewer(ctx)
}

func (r query) Member(ctx context.Context, discordID core.Snowflake) (*ent.Member, error) {
	return r.domain.Communities.Member(ctx, discordID)
}

func (r query) Members(ctx context.Context, rank *core.Rank, search *string, activeSince *time.Time, includeAbsent bool, first *int, after *page.Cursor) (*page.Connection[*ent.Member], error) {
	filter := community.MemberFilter{Rank: rank, Search: search, ActiveSince: activeSince, IncludeAbsent: includeAbsent}
	return r.domain.Communities.Members(ctx, filter, page.Args{First: first, After: after})
}

func (r query) Roles(ctx context.Context) ([]*ent.Role, error) {
	return r.domain.Communities.Roles(ctx)
}

func (r query) Settings(ctx context.Context) ([]*settings.Setting, error) {
	return r.domain.Communities.Settings(ctx)
}

func (r mutation) RegisterCommunity(ctx context.Context, input community.Guild) (*ent.Community, error) {
	return r.domain.Communities.Register(ctx, input)
}

func (r mutation) UpdateCommunity(ctx context.Context, input community.Changes) (*ent.Community, error) {
	return r.domain.Communities.Update(ctx, input)
}

func (r mutation) SetSetting(ctx context.Context, key settings.Key, value *int) (*settings.Setting, error) {
	return r.domain.Communities.Set(ctx, key, value)
}

func (r mutation) SyncRoles(ctx context.Context, roles []*community.DiscordRole) ([]*ent.Role, error) {
	return r.domain.Communities.SyncRoles(ctx, roles)
}

func (r mutation) MapRole(ctx context.Context, roleID core.Snowflake, rank core.Rank) (*ent.Role, error) {
	return r.domain.Communities.MapRole(ctx, roleID, &rank)
}

func (r mutation) UnmapRole(ctx context.Context, roleID core.Snowflake) (*ent.Role, error) {
	return r.domain.Communities.MapRole(ctx, roleID, nil)
}

func (r mutation) SyncMember(ctx context.Context, input community.DiscordMember) (*ent.Member, error) {
	return r.domain.Communities.SyncMember(ctx, input)
}

func (r mutation) SyncMembers(ctx context.Context, input community.MemberPage) (int, error) {
	return r.domain.Communities.SyncMembers(ctx, input)
}

func (r mutation) RemoveMember(ctx context.Context, discordID core.Snowflake) (*ent.Member, error) {
	return r.domain.Communities.RemoveMember(ctx, discordID)
}

func (r mutation) SetRank(ctx context.Context, discordID core.Snowflake, rank core.Rank) (*ent.Member, error) {
	return r.domain.Communities.SetRank(ctx, discordID, rank)
}

func (r communityFields) LogChannelID(ctx context.Context, obj *ent.Community) (*core.Snowflake, error) {
	return r.domain.Communities.StaffChannel(ctx, obj.LogChannelID)
}

func (r memberFields) Locale(ctx context.Context, obj *ent.Member) (core.Locale, error) {
	return r.domain.Communities.Locale(ctx, obj)
}

func (r communityFields) AlertChannelID(ctx context.Context, obj *ent.Community) (*core.Snowflake, error) {
	return r.domain.Communities.StaffChannel(ctx, obj.AlertChannelID)
}

func (r query) FindMembers(ctx context.Context, search string, rank *core.Rank) ([]*ent.Member, error) {
	return r.domain.Communities.FindMembers(ctx, search, rank)
}
