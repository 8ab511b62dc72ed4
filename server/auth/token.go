package auth

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"time"

	"ruche/ent"
	"ruche/ent/community"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/token"
)

// Grant describes a new token. A member or read token belongs to one member; a bot token names nobody.
type Grant struct {
	Scope           token.Scope
	Name            string
	GuildID, UserID core.Snowflake
}

// CreateToken stores the hash of a new token, and returns the token, which can't be read again.
// It is for the operator, who holds the database: it checks no viewer.
func CreateToken(ctx context.Context, db *ent.Client, grant Grant, now time.Time) (secret string, id int, err error) {
	secret = "ruche_" + rand.Text()
	create := db.Token.Create().SetHash(hash(secret)).SetScope(grant.Scope).SetName(grant.Name).SetCreatedAt(now)
	switch personal := grant.Scope != token.ScopeBot; {
	case !personal && (grant.GuildID != 0 || grant.UserID != 0):
		return "", 0, errors.New("a bot token reaches every community: name no community and no member")
	case personal && (grant.GuildID == 0 || grant.UserID == 0):
		return "", 0, errors.New("this scope acts for one member: name the community and the member")
	case personal:
		holder, err := db.Member.Query().
			Where(member.DiscordID(grant.UserID), member.HasCommunityWith(community.DiscordID(grant.GuildID))).OnlyID(ctx)
		if ent.IsNotFound(err) {
			return "", 0, fmt.Errorf("community %s has no member %s: has the bot synced them?", grant.GuildID, grant.UserID)
		} else if err != nil {
			return "", 0, err
		}
		create.SetMemberID(holder)
	}
	created, err := create.Save(ctx)
	if err != nil {
		return "", 0, err
	}
	return secret, created.ID, nil
}

// Tokens lists the tokens that work, with their member, oldest first.
func Tokens(ctx context.Context, db *ent.Client) ([]*ent.Token, error) {
	return db.Token.Query().Where(token.RevokedAtIsNil()).WithMember().Order(token.ByID()).All(ctx)
}

// RevokeToken ends a token for good.
func RevokeToken(ctx context.Context, db *ent.Client, id int, now time.Time) error {
	revoked, err := db.Token.Update().Where(token.ID(id), token.RevokedAtIsNil()).SetRevokedAt(now).Save(ctx)
	if err == nil && revoked == 0 {
		return fmt.Errorf("no working token has the number %d", id)
	}
	return err
}

// hash needs no salt or stretching: a token is 128 random bits.
func hash(secret string) []byte {
	sum := sha256.Sum256([]byte(secret))
	return sum[:]
}
