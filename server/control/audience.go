package control

import (
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/hearing"
	"ruche/ent/mailbox"
	"ruche/ent/member"
	"ruche/ent/role"
	"ruche/server/community"
)

// Audience is who can use the commands that aren't for everyone, in one guild.
type Audience struct {
	GuildID                                        core.Snowflake
	AdminRoleIDs, StaffRoleIDs, SanctioningRoleIDs []core.Snowflake
	Village                                        bool
	// VillageRecords says that it is no village, but still holds hearings or e-mail addresses.
	VillageRecords bool
}

// Audiences gives the bot every community's: at once, then at each change.
func (s *Service) Audiences(ctx context.Context, failed func(error)) (<-chan []*Audience, error) {
	return follow(ctx, s.store, failed, func() ([]*Audience, error) {
		communities, err := s.store.DB.Community.Query().All(ctx)
		if err != nil {
			return nil, err
		}
		audiences := make([]*Audience, len(communities))
		for i, each := range communities {
			if audiences[i], err = audienceOf(ctx, s.store.DB, each); err != nil {
				return nil, err
			}
		}
		return audiences, nil
	})
}

func audienceOf(ctx context.Context, db *ent.Client, of *ent.Community) (*Audience, error) {
	ranking, err := community.LoadRanking(ctx, db, of)
	if err != nil {
		return nil, err
	}
	authorised, err := db.Role.Query().Where(role.CommunityID(of.ID), role.MaySanction(true)).Order(role.ByID()).All(ctx)
	if err != nil {
		return nil, err
	}
	audience := &Audience{
		GuildID: of.DiscordID, Village: of.IsVillage,
		AdminRoleIDs: ranking.RolesReaching(core.Admin), StaffRoleIDs: ranking.RolesReaching(core.Moderator),
	}
	audience.SanctioningRoleIDs = slices.Clone(audience.StaffRoleIDs)
	for _, each := range authorised {
		if !slices.Contains(audience.StaffRoleIDs, each.DiscordID) {
			audience.SanctioningRoleIDs = append(audience.SanctioningRoleIDs, each.DiscordID)
		}
	}
	if !of.IsVillage {
		audience.VillageRecords, err = holdsVillageRecords(ctx, db, of)
	}
	return audience, err
}

func holdsVillageRecords(ctx context.Context, db *ent.Client, of *ent.Community) (bool, error) {
	if heard, err := db.Hearing.Query().Where(hearing.CommunityID(of.ID)).Exist(ctx); heard || err != nil {
		return heard, err
	}
	return db.Mailbox.Query().Where(mailbox.AddressNotNil(), mailbox.HasMemberWith(member.CommunityID(of.ID))).Exist(ctx)
}
