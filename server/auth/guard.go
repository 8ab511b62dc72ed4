package auth

import (
	"context"
	"time"

	"ruche/ent/core"
	"ruche/ent/token"
)

// Reader returns the viewer, provided that they are in a community and have the rank.
func Reader(ctx context.Context, rank core.Rank) (*Viewer, error) {
	viewer := From(ctx)
	return viewer, viewer.Needs(rank)
}

// SelfOr is Reader for what a member may always read about themselves.
func SelfOr(ctx context.Context, memberID int, rank core.Rank) (*Viewer, error) {
	if viewer := From(ctx); viewer.Is(&memberID) {
		return viewer, nil
	}
	return Reader(ctx, rank)
}

// Own returns a value that a member and staff may read.
func Own[T any](ctx context.Context, memberID int, value T) (hidden T, _ error) {
	if _, err := SelfOr(ctx, memberID, core.Moderator); err != nil {
		return hidden, err
	}
	return value, nil
}

// Needs refuses a viewer who is in no known community, or whose rank is lower.
func (v *Viewer) Needs(rank core.Rank) error {
	switch {
	case v.Scope == "" && (v.Community == nil || rank > core.Visitor):
		return errSignIn()
	case v.Community == nil && v.Credentials.Community == "":
		return errNoCommunity()
	case v.Community == nil:
		return errUnknownCommunity()
	case v.Member == nil && v.Credentials.Actor != "":
		return errUnknownActor()
	case v.Rank() < rank && v.Rank() == core.Visitor && v.Member != nil && v.Member.LeftAt == nil:
		return errCode()
	case v.Rank() < rank:
		return errRank(rank)
	}
	return nil
}

// NeedsBot refuses anyone but the bot itself. It asks for no community.
func (v *Viewer) NeedsBot() error {
	switch {
	case v.Scope == "":
		return errSignIn()
	case !v.IsBot():
		return errBotOnly()
	}
	return nil
}

// Guard says whether a viewer may write at this instant.
type Guard func(viewer *Viewer, now time.Time) error

// Acting admits a member who has the rank, may write, and doesn't use a read-only token.
func Acting(rank core.Rank) Guard {
	return func(v *Viewer, now time.Time) error {
		if err := v.Needs(max(rank, core.Newcomer)); err != nil {
			return err
		}
		return InGuild(v, now)
	}
}

// InGuild is Acting for anyone in the guild, even a village's visitor.
func InGuild(v *Viewer, now time.Time) error {
	switch err := Pleading(v, now); {
	case err != nil:
		return err
	case v.Member.LeftAt != nil:
		return errRank(core.Newcomer)
	case v.Member.BarredUntil != nil && v.Member.BarredUntil.After(now):
		return errSanctioned()
	case v.Member.TimedOutUntil != nil && v.Member.TimedOutUntil.After(now):
		return errTimedOut()
	}
	return nil
}

// Pleading is Acting for an appeal or a defence, which a member may write when sanctioned or absent.
func Pleading(v *Viewer, _ time.Time) error {
	switch err := v.Needs(core.Visitor); {
	case err != nil:
		return err
	case v.Scope == "":
		return errSignIn()
	case v.Member == nil:
		return errNoActor()
	case v.Scope == token.ScopeRead:
		return errReadOnly()
	}
	return nil
}

// Bot admits the bot itself, in a known community.
func Bot(v *Viewer, _ time.Time) error {
	if err := v.NeedsBot(); err != nil {
		return err
	}
	return v.Needs(core.Visitor)
}

// BotOr admits the bot itself, and whom the guard admits.
func BotOr(guard Guard) Guard {
	return func(v *Viewer, now time.Time) error {
		if v.IsBot() {
			return Bot(v, now)
		}
		return guard(v, now)
	}
}

// ThroughBot admits whom the guard admits, provided that the bot acts for them.
func ThroughBot(guard Guard) Guard {
	return func(v *Viewer, now time.Time) error {
		if err := guard(v, now); err != nil || v.Scope == token.ScopeBot {
			return err
		}
		return errFromDiscord()
	}
}

// StaffIf is the rank that a list needs: a moderator's when it includes what members aren't shown.
func StaffIf(includesHidden bool) core.Rank {
	if includesHidden {
		return core.Moderator
	}
	return core.Member
}
