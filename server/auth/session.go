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
	return createSession(ctx, db.Session.Create().SetKind(session.KindLink).SetDiscordID(userID), now, LinkLife)
}

// OpenSession signs in a person whose identity the caller has checked, and returns the secret for their cookie. In the
// communities that bar them, they stay a visitor.
func OpenSession(ctx context.Context, db *ent.Client, userID core.Snowflake, barredFrom []int, now time.Time) (secret string, err error) {
	return createSession(ctx, db.Session.Create().SetKind(session.KindBrowser).SetDiscordID(userID).SetBarredFrom(barredFrom), now, SessionLife)
}

func createSession(ctx context.Context, create *ent.SessionCreate, now time.Time, life time.Duration) (string, error) {
	secret := rand.Text()
	return secret, create.SetHash(hash(secret)).SetExpiresAt(now.Add(life)).SetCreatedAt(now).Exec(ctx)
}

// RedeemLink uses up a link, and returns whose it was. Of two simultaneous uses, one wins.
func RedeemLink(ctx context.Context, db *ent.Client, secret string, now time.Time) (core.Snowflake, error) {
	link, err := db.Session.Query().Where(session.Hash(hash(secret)), session.KindEQ(session.KindLink), session.ExpiresAtGT(now)).Only(ctx)
	if err == nil {
		if err = db.Session.DeleteOne(link).Exec(ctx); err == nil {
			return link.DiscordID, nil
		}
	}
	if ent.IsNotFound(err) {
		err = fault.New(fault.Unauthenticated,
			"This link has expired or has been used. Type /dashboard in Discord for a new one.",
			"Ce lien a expiré ou a déjà servi. Tape /dashboard dans Discord pour en recevoir un autre.")
	}
	return 0, err
}

func findSession(ctx context.Context, db *ent.Client, secret string, now time.Time) (*ent.Session, error) {
	return ent.Maybe(db.Session.Query().Where(session.Hash(hash(secret)), session.KindEQ(session.KindBrowser), session.ExpiresAtGT(now)).Only(ctx))
}
