package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/token"
	"ruche/server/access"
	"ruche/server/auth"
	"ruche/server/web"
)

func (r query) Account(ctx context.Context) (*access.Account, error) {
	return r.domain.Access.Account(ctx)
}

func (r query) Tokens(ctx context.Context) ([]*ent.Token, error) { return r.domain.Access.Tokens(ctx) }

func (r mutation) CreateLoginLink(ctx context.Context) (*access.Link, error) {
	return r.domain.Access.CreateLink(ctx)
}

func (r mutation) CreateToken(ctx context.Context, name string, scope token.Scope) (*access.NewToken, error) {
	return r.domain.Access.CreateToken(ctx, name, scope)
}

func (r mutation) RevokeToken(ctx context.Context, id core.ID) (*ent.Token, error) {
	return r.domain.Access.RevokeToken(ctx, id)
}

func (r loginLinkFields) URL(_ context.Context, obj *access.Link) (string, error) {
	return web.LoginURL(r.site.PublicURL, obj.GuildID, obj.Secret), nil
}

func (r tokenFields) Member(ctx context.Context, obj *ent.Token) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.MemberID, obj.Edges.Member)
}

func (r viewerFields) MaySanction(ctx context.Context, _ *auth.Viewer) (bool, error) {
	return r.domain.Sanctions.MaySanction(ctx)
}
