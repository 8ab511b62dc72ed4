// Package sanctions moves members up ladders, keeps what Discord must enforce, hears appeals, and holds the
// hearings of villages.
//
// Discord is never told "undo this sanction": it is told to match all that is still in force, so the end of one
// sanction can't lift another.
package sanctions

import (
	"context"
	"maps"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/predicate"
	"ruche/ent/sanction"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
)

// Service holds the verbs and queries about sanctions.
type Service struct {
	store *store.Store
}

// New returns the service.
func New(s *store.Store) *Service { return &Service{store: s} }

func sanctionsOf(db *ent.Client, community *ent.Community) *ent.SanctionQuery {
	return db.Sanction.Query().Where(sanction.CommunityID(community.ID)).WithMember().WithLadder()
}

func runningOf(ctx context.Context, tx *store.Tx, memberID int, which ...predicate.Sanction) ([]*ent.Sanction, error) {
	return sanctionsOf(tx.DB, tx.Community).Where(sanction.MemberID(memberID), sanction.InForce(tx.Now)).Where(which...).Order(sanction.ByID()).All(ctx)
}

// find returns a sanction with its member and ladder.
func find(ctx context.Context, tx *store.Tx, key int) (*ent.Sanction, error) {
	found, err := sanctionsOf(tx.DB, tx.Community).Where(sanction.ID(key)).Only(ctx)
	if ent.IsNotFound(err) {
		return nil, errNoSanction()
	}
	return found, err
}

func errNoSanction() error {
	return fault.New(fault.NotFound, "There is no such sanction. Pick one from the list.", "Cette sanction n’existe pas. Choisis-en une dans la liste.")
}

// change saves an update of a sanction, and what follows from it for the member.
func change(ctx context.Context, tx *store.Tx, update *ent.SanctionUpdateOne) (*ent.Sanction, error) {
	saved, err := update.Save(ctx)
	if err != nil {
		return nil, err
	}
	return settle(ctx, tx, saved)
}

// settle brings the member's bar and count in line with their sanctions, and returns this one with its edges.
func settle(ctx context.Context, tx *store.Tx, changed *ent.Sanction) (*ent.Sanction, error) {
	inForce, err := runningOf(ctx, tx, changed.MemberID)
	if err != nil {
		return nil, err
	}
	update := tx.DB.Member.UpdateOneID(changed.MemberID).SetJailed(hasKind(inForce, core.Jail))
	if inForce = slices.DeleteFunc(inForce, func(given *ent.Sanction) bool { return !given.Kind.Bars() }); len(inForce) == 0 {
		update.ClearBarredUntil()
	} else {
		update.SetBarredUntil(lastEnd(inForce))
	}
	if err := update.Exec(ctx); err != nil {
		return nil, err
	}
	if changed.LadderID != nil {
		if err := recount(ctx, tx, changed.MemberID, *changed.LadderID); err != nil {
			return nil, err
		}
	}
	return find(ctx, tx, changed.ID)
}

func hasKind(sanctions []*ent.Sanction, kind core.SanctionKind) bool {
	return slices.ContainsFunc(sanctions, func(given *ent.Sanction) bool { return given.Kind == kind })
}

// lastEnd stands for "never" with the last day that both databases can store.
func lastEnd(sanctions []*ent.Sanction) (last time.Time) {
	for _, given := range sanctions {
		if given.EndsAt == nil {
			return time.Date(9999, time.December, 31, 0, 0, 0, 0, time.UTC)
		}
		if given.EndsAt.After(last) {
			last = *given.EndsAt
		}
	}
	return last
}

// record writes a step of a sanction in the history. The sanction comes with its edges.
func record(ctx context.Context, tx *store.Tx, of *ent.Sanction, entry history.Entry) error {
	subject := of.Edges.Member
	values := history.Values{
		"sanction": of.NodeID().String(), "discordID": subject.DiscordID, "step": of.Step, "kind": of.Kind,
		"minutes": of.Minutes, "endsAt": of.EndsAt, "color": of.Color, "emoji": of.Emoji,
	}
	if ladder := of.Edges.Ladder; ladder != nil {
		values["ladder"], values["steps"] = ladder.Key, len(ladder.Steps)
	}
	maps.Copy(values, entry.After)
	entry.Target, entry.TargetName, entry.After = subject, subject.Name, values
	return history.Record(ctx, tx, entry)
}
