package access

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/member"
	"ruche/ent/token"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	longestName = 100
	mostTokens  = 100
)

func tokensOf(db *ent.Client, of *ent.Community) *ent.TokenQuery {
	return db.Token.Query().Where(token.HasMemberWith(member.CommunityID(of.ID)), token.RevokedAtIsNil()).WithMember().Order(token.ByID())
}

// Tokens lists for admins the community's tokens that work.
func (s *Service) Tokens(ctx context.Context) ([]*ent.Token, error) {
	viewer, err := auth.Reader(ctx, core.Admin)
	if err != nil {
		return nil, err
	}
	return tokensOf(s.store.DB, viewer.Community).All(ctx)
}

// NewToken is a token with its secret, which no receipt keeps.
type NewToken struct {
	Token  *ent.Token
	Secret *string `json:"-"`
}

// CreateToken lets an admin make a token with their own rights. A token can't make another, which would outlive it.
func (s *Service) CreateToken(ctx context.Context, name string, scope token.Scope) (*NewToken, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*NewToken, error) {
		if tx.Viewer.Scope == token.ScopeMember {
			return nil, fault.New(fault.Forbidden,
				"A token can’t make another. Sign in to the dashboard.", "Un jeton ne peut pas en créer un autre. Connecte-toi au tableau de bord.")
		}
		existing, countErr := tokensOf(tx.DB, tx.Community).Count(ctx)
		name, err := text.Line(fault.Named("name", "Name", "Nom"), name, longestName)
		if err := cmp.Or(countErr, err, fault.Named("name", "Tokens", "Jetons").AtMost(existing+1, mostTokens)); err != nil {
			return nil, err
		}
		secret, id, err := auth.CreateToken(ctx, tx.DB, auth.Grant{Scope: scope, Name: name, GuildID: tx.Community.DiscordID, UserID: tx.Viewer.Member.DiscordID}, tx.Now)
		if err != nil {
			return nil, err
		}
		created, err := tokensOf(tx.DB, tx.Community).Where(token.ID(id)).Only(ctx)
		if err != nil {
			return nil, err
		}
		return &NewToken{created, &secret}, history.Record(ctx, tx, history.Entry{Kind: event.KindTokenCreated, TargetName: name, After: history.Values{"scope": scope}})
	})
}

// RevokeToken lets an admin end a token of the community, and its subscriptions.
func (s *Service) RevokeToken(ctx context.Context, id core.ID) (*ent.Token, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Token, error) {
		revoked, err := ent.Maybe(tokensOf(tx.DB, tx.Community).Where(token.ID(id.Of(ent.TypeToken))).Only(ctx))
		if revoked == nil {
			return nil, cmp.Or[error](err, fault.New(fault.NotFound,
				"No working token has this id. It may have been revoked already.", "Aucun jeton actif ne porte cet identifiant. Il a peut-être déjà été révoqué."))
		}
		if err := auth.RevokeToken(ctx, tx.DB, revoked.ID, tx.Now); err != nil {
			return nil, err
		}
		tx.Signal(store.Revoked(&auth.Viewer{Member: revoked.Edges.Member}))
		return revoked, history.Record(ctx, tx, history.Entry{Kind: event.KindTokenRevoked, TargetName: revoked.Name})
	})
}
