package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/guest"
	"ruche/server/community"
	"ruche/server/page"
	"ruche/server/village"
)

func (r query) Spaces(ctx context.Context) ([]*ent.Space, error) {
	return r.domain.Village.Spaces(ctx)
}

func (r villageFields) AdoptableChannels(ctx context.Context, _ *ent.Village) ([]*community.ListedChannel, error) {
	channels, err := r.domain.Communities.ListChannels(ctx)
	if err != nil {
		return nil, err
	}
	return r.domain.Village.Adoptable(ctx, channels)
}

func (r villageFields) WriteRefusal(ctx context.Context, _ *ent.Village) (*string, error) {
	return r.domain.Village.WriteRefusal(ctx)
}

func (r villageFields) OpenHouseRefusal(ctx context.Context, _ *ent.Village) (*string, error) {
	return r.domain.Village.OpenHouseRefusal(ctx)
}

func (r query) Houses(ctx context.Context, search *string, first *int, after *page.Cursor) (*page.Connection[*ent.Space], error) {
	return r.domain.Village.Houses(ctx, search, page.Args{First: first, After: after})
}

func (r mutation) CreateSpace(ctx context.Context, input village.NewSpace) (*ent.Space, error) {
	return r.domain.Village.CreateSpace(ctx, input)
}

func (r mutation) UpdateSpace(ctx context.Context, id core.ID, input village.SpaceChanges) (*ent.Space, error) {
	return r.domain.Village.UpdateSpace(ctx, id, input)
}

func (r mutation) OpenHouse(ctx context.Context, name string) (*ent.Space, error) {
	return r.domain.Village.OpenHouse(ctx, name)
}

func (r mutation) Knock(ctx context.Context, houseID core.ID) (*ent.Space, error) {
	return r.domain.Village.Knock(ctx, houseID)
}

func (r mutation) SetGuest(ctx context.Context, houseID core.ID, discordID core.Snowflake, access guest.Access) (*ent.Space, error) {
	return r.domain.Village.SetGuest(ctx, houseID, discordID, access)
}

func (r mutation) LinkSpace(ctx context.Context, id core.ID, channelID core.Snowflake) (*ent.Space, error) {
	return r.domain.Village.LinkSpace(ctx, id, channelID)
}

func (r mutation) ChannelChanged(ctx context.Context, channelID core.Snowflake) (bool, error) {
	return r.domain.Village.ChannelChanged(ctx, channelID)
}

func (r spaceFields) Host(ctx context.Context, obj *ent.Space) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.HostID, obj.Edges.Host)
}

func (spaceFields) Open(_ context.Context, obj *ent.Space) (bool, error) {
	return village.IsOpen(obj), nil
}

func (r spaceFields) ViewerAccess(ctx context.Context, obj *ent.Space) (guest.Access, error) {
	return r.domain.Village.ViewerAccess(ctx, obj)
}

func (r spaceFields) KnockRefusal(ctx context.Context, obj *ent.Space) (*string, error) {
	return r.domain.Village.KnockRefusal(ctx, obj)
}

func (r spaceFields) Guests(ctx context.Context, obj *ent.Space) ([]*ent.Guest, error) {
	return r.domain.Village.Guests(ctx, obj)
}

func (r spaceFields) Permissions(ctx context.Context, obj *ent.Space) (*village.Permissions, error) {
	return r.domain.Village.Permissions(ctx, obj)
}

func (r guestFields) Member(ctx context.Context, obj *ent.Guest) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.MemberID, obj.Edges.Member)
}

func (r memberFields) House(ctx context.Context, obj *ent.Member) (*ent.Space, error) {
	return r.domain.Village.HouseOf(ctx, obj)
}

func (r caseFields) Host(ctx context.Context, obj *ent.ModerationCase) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.HostID, nil)
}

func (r actionFields) Space(ctx context.Context, obj *ent.Action) (*ent.Space, error) {
	return r.domain.Village.Space(ctx, obj.SpaceID)
}
