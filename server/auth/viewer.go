// Package auth works out whom a request acts for, and what they may do.
package auth

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/token"
	"ruche/server/fault"
)

// Credentials are what a request says about itself. Any of them may be empty.
type Credentials struct {
	Token string
	// Session is the secret of a browser's cookie.
	Session   string
	Community string
	Actor     string
	Locale    core.Locale
}

// The scopes of those who have no token.
const (
	// ScopeSession is a browser that is signed in.
	ScopeSession token.Scope = "SESSION"
	// ScopeLink is someone who holds a link that was sent to them.
	ScopeLink token.Scope = "LINK"
)

// Viewer is whom a request acts for.
type Viewer struct {
	Credentials Credentials
	// Scope is empty for someone unidentified.
	Scope token.Scope
	// Session is nil unless the scope is ScopeSession.
	Session *ent.Session
	// Community is nil when the request names none, or one that isn't known.
	Community *ent.Community
	// Member is nil for a visitor, for the bot itself and for an actor who isn't known.
	Member *ent.Member
}

// IsBot reports whether the viewer is the bot itself, acting for nobody.
func (v *Viewer) IsBot() bool { return v.Scope == token.ScopeBot && v.Credentials.Actor == "" }

// Rank is the viewer's present rank. The bot itself reads as an admin does.
func (v *Viewer) Rank() core.Rank {
	switch {
	case v.Member != nil:
		return v.Member.Rank
	case v.IsBot():
		return core.Admin
	default:
		return core.Visitor
	}
}

// IsStaff reports whether the viewer is a moderator or above.
func (v *Viewer) IsStaff() bool { return v.Rank() >= core.Moderator }

// Is reports whether the viewer is that member.
func (v *Viewer) Is(memberID *int) bool {
	return v.Member != nil && memberID != nil && v.Member.ID == *memberID
}

// MemberID is the viewer's key, or nil when they are no member.
func (v *Viewer) MemberID() *int {
	if v.Member == nil {
		return nil
	}
	return &v.Member.ID
}

type viewerKey struct{}

// With returns a context that acts for the viewer.
func With(ctx context.Context, viewer *Viewer) context.Context {
	return context.WithValue(ctx, viewerKey{}, viewer)
}

// From returns the viewer of a context: a visitor when it has none.
func From(ctx context.Context) *Viewer {
	if viewer, ok := ctx.Value(viewerKey{}).(*Viewer); ok {
		return viewer
	}
	return &Viewer{}
}

// Say returns a text in the language asked for, or else the request's, or else the community's.
func Say(ctx context.Context, text fault.Text, asked *core.Locale) string {
	viewer := From(ctx)
	return text.In(cmp.Or(*cmp.Or(asked, &viewer.Credentials.Locale), viewer.Community.Locale))
}

// SayRefusal words a refusal for a field that tells why an act can't be done. Any other error, or none, is passed on.
func SayRefusal(ctx context.Context, outcome error) (*string, error) {
	refusal := fault.As(outcome)
	if refusal == nil {
		return nil, outcome
	}
	return new(Say(ctx, refusal.Message, nil)), nil
}
