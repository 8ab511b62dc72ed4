package auth

import (
	"context"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/community"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/token"
)

// Authenticate reads the token, the community and the actor as they are now. An unknown community or actor is left
// for the guards to refuse, since a few operations need neither.
func Authenticate(ctx context.Context, db *ent.Client, credentials Credentials, now time.Time) (*Viewer, error) {
	viewer := &Viewer{Credentials: credentials}
	if credentials.Token == "" {
		if credentials.Actor != "" {
			return nil, errSignIn()
		}
		if err := viewer.findNamed(ctx, db); err != nil || credentials.Session == "" {
			return viewer, err
		}
		return viewer, viewer.findSignedIn(ctx, db, now)
	}
	held, err := db.Token.Query().Where(token.Hash(hash(credentials.Token)), token.RevokedAtIsNil()).Only(ctx)
	if ent.IsNotFound(err) {
		return nil, errBadToken()
	} else if err != nil {
		return nil, err
	}
	viewer.Scope = held.Scope
	if held.MemberID == nil {
		return viewer, viewer.findNamed(ctx, db)
	}
	return viewer, viewer.findHolder(ctx, db, *held.MemberID)
}

// findNamed looks up the community and the actor that the request names.
func (v *Viewer) findNamed(ctx context.Context, db *ent.Client) error {
	if v.Credentials.Community == "" {
		return nil
	}
	guildID, err := core.ParseSnowflake(v.Credentials.Community)
	if err != nil {
		return errBadHeader("Ruche-Community")
	}
	v.Community, err = ent.Maybe(db.Community.Query().Where(community.DiscordID(guildID)).Only(ctx))
	if v.Community == nil || v.Credentials.Actor == "" {
		return err
	}
	userID, err := core.ParseSnowflake(v.Credentials.Actor)
	if err != nil {
		return errBadHeader("Ruche-Actor")
	}
	v.Member, err = ent.Maybe(db.Member.Query().Where(member.CommunityID(v.Community.ID), member.DiscordID(userID)).Only(ctx))
	return err
}

// findHolder looks up the member that a personal token belongs to.
func (v *Viewer) findHolder(ctx context.Context, db *ent.Client, memberID int) (err error) {
	if v.Credentials.Actor != "" {
		return errNotABot()
	}
	if v.Member, err = db.Member.Get(ctx, memberID); err != nil {
		return err
	}
	if v.Community, err = db.Community.Get(ctx, v.Member.CommunityID); err != nil {
		return err
	}
	if named := v.Credentials.Community; named != "" && named != v.Community.DiscordID.String() {
		return errOtherCommunity()
	}
	return nil
}

// findSignedIn looks up the person of a session. One that has ended leaves a visitor.
func (v *Viewer) findSignedIn(ctx context.Context, db *ent.Client, now time.Time) (err error) {
	if v.Session, err = findSession(ctx, db, v.Credentials.Session, now); v.Session == nil {
		return err
	}
	v.Scope = ScopeSession
	if v.Community != nil && !slices.Contains(v.Session.BarredFrom, v.Community.ID) {
		v.Member, err = ent.Maybe(db.Member.Query().Where(member.CommunityID(v.Community.ID), member.DiscordID(v.Session.DiscordID)).Only(ctx))
	}
	return err
}
