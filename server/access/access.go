// Package access is how people and programs get in: sessions, one-time links and API tokens.
package access

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/session"
	"ruche/server/auth"
	"ruche/server/store"
)

// Service holds the verbs and queries of access.
type Service struct {
	store *store.Store
}

// New returns the service.
func New(s *store.Store) *Service { return &Service{store: s} }

// Account is someone who is signed in with a browser.
type Account struct {
	DiscordID   core.Snowflake
	Memberships []*Membership
}

// Membership is someone's place in one community.
type Membership struct {
	GuildID core.Snowflake
	Name    string
	Rank    core.Rank
}

// Account returns the viewer's, or nil when they have no session.
func (s *Service) Account(ctx context.Context) (*Account, error) {
	signedIn := auth.From(ctx).Session
	if signedIn == nil {
		return nil, nil
	}
	members, err := s.store.DB.Member.Query().Where(member.DiscordID(signedIn.DiscordID), member.CommunityIDNotIn(signedIn.BarredFrom...)).WithCommunity().All(ctx)
	account := &Account{DiscordID: signedIn.DiscordID}
	for _, each := range members {
		in := each.Edges.Community
		if s.store.MustAllow(in.DiscordID) != nil {
			continue
		}
		account.Memberships = append(account.Memberships, &Membership{GuildID: in.DiscordID, Name: in.Name, Rank: each.Rank})
	}
	slices.SortFunc(account.Memberships, func(a, b *Membership) int { return cmp.Compare(a.Name, b.Name) })
	return account, err
}

// Link signs someone in, once.
type Link struct {
	GuildID   core.Snowflake
	Secret    string
	ExpiresAt time.Time
}

// CreateLink makes one for the member that the bot acts for, even a sanctioned one, who may want to appeal. No receipt
// is kept, since it would hold the secret.
func (s *Service) CreateLink(ctx context.Context) (*Link, error) {
	return store.Write(store.WithoutOnce(ctx), s.store, auth.ThroughBot(auth.Pleading), func(ctx context.Context, tx *store.Tx) (*Link, error) {
		secret, err := auth.CreateLink(ctx, tx.DB, tx.Viewer.Member.DiscordID, tx.Now)
		return &Link{GuildID: tx.Community.DiscordID, Secret: secret, ExpiresAt: tx.Now.Add(auth.LinkLife)}, err
	})
}

// Redeem uses up a link, and returns the secret of a new session. It is UNAUTHENTICATED for one that doesn't work.
func (s *Service) Redeem(ctx context.Context, link string, seen Identity) (string, error) {
	userID, err := auth.RedeemLink(ctx, s.store.Operator(), link, s.store.Now())
	if err != nil {
		return "", err
	}
	return s.SignIn(ctx, userID, seen)
}

// SignIn returns the secret of a new session for someone who has been vouched for. It is FORBIDDEN when banishments
// leave them no community.
func (s *Service) SignIn(ctx context.Context, userID core.Snowflake, seen Identity) (string, error) {
	if err := s.recognise(ctx, userID); err != nil {
		return "", err
	}
	barred, err := s.screen(ctx, userID, seen)
	if err != nil {
		return "", err
	}
	return auth.OpenSession(ctx, s.store.Operator(), userID, barred, s.store.Now())
}

// SignOut ends the session of a cookie, and its subscriptions.
func (s *Service) SignOut(ctx context.Context, secret string) error {
	viewer, err := s.store.Authenticate(ctx, auth.Credentials{Session: secret})
	if err != nil || viewer.Session == nil {
		return err
	}
	if _, err := s.store.Operator().Session.Delete().Where(session.ID(viewer.Session.ID)).Exec(ctx); err != nil {
		return err
	}
	return s.store.Signal(ctx, store.Revoked(viewer))
}

// ForgetExpired deletes the sessions and links that no longer work, and old traces.
func (s *Service) ForgetExpired(ctx context.Context) error {
	_, err := s.store.Operator().Session.Delete().Where(session.ExpiresAtLTE(s.store.Now())).Exec(ctx)
	return errors.Join(err, s.forgetTraces(ctx))
}
