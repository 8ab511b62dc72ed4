package graph

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/settings"
	"ruche/server/village"
	"ruche/server/web"
)

func (r query) Village(ctx context.Context) (*ent.Village, error) {
	return r.domain.Village.Village(ctx)
}

func (r query) VillagePlan(ctx context.Context) ([]*village.Planned, error) {
	return r.domain.Village.Plan(ctx)
}

func (r mutation) SetUpVillage(ctx context.Context, contact *string, adopt []*village.Adoption) (*ent.Village, error) {
	return r.domain.Village.SetUp(ctx, contact, adopt)
}

func (r mutation) CloseVillage(ctx context.Context) (*ent.Community, error) {
	return r.domain.Village.Close(ctx)
}

func (r mutation) SetCode(ctx context.Context, contact string, articles []*core.Article) (*ent.Village, error) {
	return r.domain.Village.SetCode(ctx, contact, articles)
}

func (r mutation) AcceptCode(ctx context.Context) (*ent.Member, error) {
	return r.domain.Village.AcceptCode(ctx)
}

func (r mutation) Sponsor(ctx context.Context, discordID core.Snowflake) (*ent.Member, error) {
	return r.domain.Village.Sponsor(ctx, discordID)
}

func (r mutation) ModerateMessage(ctx context.Context, message village.Message, toSpaceID *core.ID, reason *string) (bool, error) {
	return r.domain.Village.Moderate(ctx, message, toSpaceID, reason)
}

func (r mutation) ObserveMessage(ctx context.Context, message village.Message, edited bool) (village.Conduct, error) {
	return r.domain.Village.Observe(ctx, message, edited)
}

func (r mutation) SetEmail(ctx context.Context, address *string) (bool, error) {
	return r.domain.Mail.SetAddress(ctx, address)
}

func (r mutation) ConfirmEmail(ctx context.Context, code string) (*ent.Member, error) {
	return r.domain.Mail.Confirm(ctx, code)
}

func (r villageFields) ContactURL(ctx context.Context, _ *ent.Village) (string, error) {
	return r.site.PublicURL + web.ContactPath(auth.From(ctx).Community.DiscordID), nil
}

func (r villageFields) Spaces(ctx context.Context, _ *ent.Village) ([]*ent.Space, error) {
	return r.domain.Village.Spaces(ctx)
}

func (r villageFields) SendsEmail(_ context.Context, _ *ent.Village) (bool, error) {
	return r.domain.Mail.Sends(), nil
}

func (r villageFields) NewcomerRole(ctx context.Context, _ *ent.Village) (*ent.BotRole, error) {
	return r.domain.Village.NewcomerRole(ctx)
}

func (r villageFields) StaffRoleIDs(ctx context.Context, _ *ent.Village) ([]core.Snowflake, error) {
	return r.domain.Village.StaffRoles(ctx)
}

func (villageFields) NamesLocked(ctx context.Context, _ *ent.Village) (bool, error) {
	return settings.Find(auth.From(ctx).Community, settings.ConductNames).Value == 1, nil
}

func (memberFields) CodeAcceptedAt(ctx context.Context, obj *ent.Member) (*time.Time, error) {
	return auth.Own(ctx, obj.ID, obj.CodeAcceptedAt)
}

func (memberFields) NewcomerMessages(ctx context.Context, obj *ent.Member) (int, error) {
	return auth.Own(ctx, obj.ID, obj.NewcomerMessages)
}

func (r memberFields) Email(ctx context.Context, obj *ent.Member) (*string, error) {
	return r.domain.Mail.Address(ctx, obj)
}

func (r memberFields) PendingEmail(ctx context.Context, obj *ent.Member) (*string, error) {
	return r.domain.Mail.PendingAddress(ctx, obj)
}
