package auth

import (
	"context"
	"crypto/rand"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/session"
	"ruche/server/fault"
)

// How long each kind of session works.
const (
	LinkLife    = 10 * time.Minute
	SessionLife = 30 * 24 * time.Hour
)

// CreateLink returns the secret of a link that signs a person in once. Only its hash is stored.
func CreateLink(ctx context.Context, db *ent.Client, userID core.Snowflake, now time.Time) (secret string, err error) {
	return createSession(ctx, db, session.KindLink, userID, now, LinkLife)
}

// OpenSession signs in a person whose identity the caller has checked, and returns the secret for their cookie.
func OpenSession(ctx context.Context, db *ent.Client, userID core.Snowflake, now time.Time) (secret string, err error) {
	return createSession(ctx, db, session.KindBrowser, userID, now, SessionLife)
}

func createSession(ctx context.Context, db *ent.Client, kind session.Kind, userID core.Snowflake, now time.Time, life time.Duration) (string, error) {
	secret := rand.Text()
	return secret, db.Session.Create().SetHash(hash(secret)).SetKind(kind).SetDiscordID(userID).SetExpiresAt(now.Add(life)).SetCreatedAt(now).Exec(ctx)
}

// RedeemLink turns a link into a session, and returns the secret for its cookie. Of two simultaneous uses, one wins.
func RedeemLink(ctx context.Context, db *ent.Client, link string, now time.Time) (secret string, err error) {
	secret = rand.Text()
	redeemed, err := db.Session.Update().Where(session.Hash(hash(link)), session.KindEQ(session.KindLink), session.ExpiresAtGT(now)).
		SetHash(hash(secret)).SetKind(session.KindBrowser).SetExpiresAt(now.Add(SessionLife)).Save(ctx)
	if err == nil && redeemed == 0 {
		err = fault.New(fault.Unauthenticated,
			"This link has expired or has been used. Type /dashboard in Discord for a new one.",
			"Ce lien a expiré ou a déjà servi. Tape /dashboard dans Discord pour en recevoir un autre.")
	}
	return secret, err
}

func findSession(ctx context.Context, db *ent.Client, secret string, now time.Time) (*ent.Session, error) {
	return ent.Maybe(db.Session.Query().Where(session.Hash(hash(secret)), session.KindEQ(session.KindBrowser), session.ExpiresAtGT(now)).Only(ctx))
}
