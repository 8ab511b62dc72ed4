package community

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/predicate"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/store"
	"ruche/server/text"
)

// Member returns a member by their Discord id, or nil. Those below MEMBER read only themselves.
func (s *Service) Member(ctx context.Context, userID core.Snowflake) (*ent.Member, error) {
	if self := auth.From(ctx).Member; self != nil && self.DiscordID == userID {
		return self, nil
	}
	return s.find(ctx, core.Member, member.DiscordID(userID))
}

// MemberByKey is Member by Ruche's own key.
func (s *Service) MemberByKey(ctx context.Context, key int) (*ent.Member, error) {
	if viewer := auth.From(ctx); viewer.Is(&key) {
		return viewer.Member, nil
	}
	return s.find(ctx, core.Member, member.ID(key))
}

// Named returns the member that a row which the viewer may read refers to: the loaded one if there is one.
func (s *Service) Named(ctx context.Context, key *int, loaded *ent.Member) (*ent.Member, error) {
	if loaded != nil || key == nil {
		return loaded, nil
	}
	return s.find(ctx, core.Visitor, member.ID(*key))
}

func (s *Service) find(ctx context.Context, needed core.Rank, which predicate.Member) (*ent.Member, error) {
	viewer, err := auth.Reader(ctx, needed)
	if err != nil {
		return nil, err
	}
	return ent.Maybe(membersOf(s.store.DB, viewer.Community).Where(which).Only(ctx))
}

// Locale returns the language of a member's notices, to themselves and to staff.
func (s *Service) Locale(ctx context.Context, of *ent.Member) (core.Locale, error) {
	viewer, err := auth.SelfOr(ctx, of.ID, core.Moderator)
	switch {
	case err != nil:
		return "", err
	case of.Locale != nil:
		return *of.Locale, nil
	}
	return viewer.Community.Locale, nil
}

func membersOf(db *ent.Client, of *ent.Community) *ent.MemberQuery {
	return db.Member.Query().Where(member.CommunityID(of.ID))
}

func present(db *ent.Client, of *ent.Community) *ent.MemberQuery {
	return membersOf(db, of).Where(member.LeftAtIsNil())
}

// Find returns a member of the transaction's community, also one who has left or was erased, or nil.
func Find(ctx context.Context, tx *store.Tx, userID core.Snowflake) (*ent.Member, error) {
	found, err := ent.Maybe(membersOf(tx.DB, tx.Community).Where(member.DiscordID(userID)).Only(ctx))
	switch {
	case found != nil && found.Anonymous:
		return nil, ErrAnonymous()
	case found != nil || err != nil:
		return found, err
	}
	recognised, err := Recognise(ctx, tx, userID)
	if len(recognised) == 0 {
		return nil, err
	}
	return recognised[0], nil
}

// FindOrAdd is Find, but adds someone whom Ruche has never seen, as absent. Without a name they go by their id.
func FindOrAdd(ctx context.Context, tx *store.Tx, userID core.Snowflake, name *string) (*ent.Member, error) {
	found, err := Find(ctx, tx, userID)
	if found != nil || err != nil {
		return found, err
	}
	shown := cmp.Or(text.Cut(*cmp.Or(name, new("")), longestName), userID.String())
	return tx.DB.Member.Create().SetCommunityID(tx.Community.ID).SetDiscordID(userID).SetName(shown).SetFoldedName(text.Fold(shown)).
		SetRank(core.Visitor).SetLeftAt(tx.Now).SetCreatedAt(tx.Now).Save(ctx)
}

// Known is Find for a member who must exist.
func Known(ctx context.Context, tx *store.Tx, userID core.Snowflake) (*ent.Member, error) {
	found, err := Find(ctx, tx, userID)
	if found == nil && err == nil {
		return nil, fault.Named("discordID", "Member", "Membre").Refuse(fault.NotFound,
			"Ruche has never seen this user here. Check the id.", "Ruche n’a jamais vu cette personne ici. Vérifie l’identifiant.")
	}
	return found, err
}
