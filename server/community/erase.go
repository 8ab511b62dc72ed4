package community

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/store"
	"ruche/server/text"
)

// Split is a member who is being erased, as two rows that nothing links.
type Split struct {
	// Past is their row as it was. It has become anonymous, and keeps their place in what others' records need.
	Past *ent.Member
	// Heir is a new row with their Discord id. It takes what prevents abuse.
	Heir *ent.Member
}

// AnonymousName is what an anonymous member is called.
func AnonymousName(in *ent.Community) string {
	return fault.Text{EN: "Anonymous", FR: "Anonyme"}.In(in.Locale)
}

// ErrAnonymous refuses an act on an anonymous member.
func ErrAnonymous() error {
	return fault.New(fault.Conflict,
		"This person’s data was erased, so Ruche no longer knows who they are. If you do, name them by their Discord id.",
		"Les données de cette personne ont été effacées : Ruche ne sait plus qui elle est. Si tu le sais, désigne-la par son identifiant Discord.")
}

// anonymise takes from a row all that is a person's own.
func anonymise(tx *store.Tx, of *ent.Member) *ent.MemberUpdateOne {
	return tx.DB.Member.UpdateOne(of).SetAnonymous(true).SetDiscordID(core.StandIn(of.ID)).SetName(AnonymousName(tx.Community)).SetFoldedName("").
		SetRank(core.Visitor).ClearRoles().ClearBotRoles().ClearSavedRoles().ClearSavedOverwrites().ClearLocale().
		SetMuteRewards(false).ClearAutoLevelUp().ClearTimedOutUntil().ClearCodeAcceptedAt().SetNewcomerMessages(0).ClearShoutedAt().
		ClearJoinedAt().SetLeftAt(tx.Now).ClearEraseAt().SetEraseResources(false)
}

// SplitMember starts an erasure. The heir of someone who is in the guild knows what its member list shows.
func SplitMember(ctx context.Context, tx *store.Tx, past *ent.Member) (Split, error) {
	held, err := tx.DB.Member.QueryBotRoles(past).All(ctx)
	if err != nil {
		return Split{}, err
	}
	if err := anonymise(tx, past).SetOffLeaderboard(true).SetJailed(false).ClearBarredUntil().ClearErasedAt().Exec(ctx); err != nil {
		return Split{}, err
	}
	name := past.Name
	if past.LeftAt != nil {
		name = past.DiscordID.String()
	}
	earned := func(role *ent.BotRole) bool {
		family, _, _ := strings.Cut(role.Key, ":")
		return family != core.VillageRoles && family != core.SanctionRoles
	}
	heir, err := tx.DB.Member.Create().SetCommunityID(tx.Community.ID).SetDiscordID(past.DiscordID).SetName(name).SetFoldedName(text.Fold(name)).
		SetRoles(past.Roles).SetRank(past.Rank).AddBotRoles(slices.DeleteFunc(slices.Clone(held), earned)...).SetOffLeaderboard(past.OffLeaderboard).
		SetNillableCodeAcceptedAt(past.CodeAcceptedAt).SetNillableJoinedAt(past.JoinedAt).SetNillableLeftAt(past.LeftAt).
		SetNillableTimedOutUntil(past.TimedOutUntil).SetNillableBarredUntil(past.BarredUntil).SetJailed(past.Jailed).
		SetSavedRoles(past.SavedRoles).SetSavedOverwrites(past.SavedOverwrites).SetErasedAt(tx.Now).SetCreatedAt(tx.Now).Save(ctx)
	if err == nil && past.LeftAt == nil && slices.ContainsFunc(held, earned) {
		err = outbox.SyncBotRoles(ctx, tx, heir.ID)
	}
	return Split{Past: past, Heir: heir}, err
}

func fingerprinted(userID core.Snowflake) string { return "MEMBER:" + userID.String() }

// Seal replaces an absent heir's Discord id with its keyed hash.
func Seal(ctx context.Context, tx *store.Tx, heir *ent.Member) error {
	fingerprint, err := auth.KeyedHash(ctx, tx.DB, fingerprinted(heir.DiscordID))
	if err != nil {
		return err
	}
	return anonymise(tx, heir).SetOffLeaderboard(true).SetFingerprint(fingerprint).Exec(ctx)
}

// Sealed returns a person's sealed rows, in every community.
func Sealed(ctx context.Context, db *ent.Client, userID core.Snowflake) ([]*ent.Member, error) {
	hash, err := auth.Hasher(ctx, db)
	if hash == nil {
		return nil, err
	}
	return db.Member.Query().Where(member.Fingerprint(hash(fingerprinted(userID)))).All(ctx)
}

// Lookup finds a member without writing: one who is sealed comes with their Discord id, and stays sealed.
func Lookup(ctx context.Context, db *ent.Client, in *ent.Community, userID core.Snowflake) (*ent.Member, error) {
	found, err := ent.Maybe(membersOf(db, in).Where(member.DiscordID(userID)).Only(ctx))
	if found != nil || err != nil {
		return found, err
	}
	sealed, err := Sealed(ctx, db, userID)
	for _, each := range sealed {
		if each.CommunityID == in.ID {
			each.DiscordID, each.Name, each.Anonymous = userID, userID.String(), false
			return each, nil
		}
	}
	return nil, err
}

// Recognise gives their Discord id back to those of these people who are sealed, since they have shown up again.
func Recognise(ctx context.Context, tx *store.Tx, userIDs ...core.Snowflake) (recognised []*ent.Member, err error) {
	hash, err := auth.Hasher(ctx, tx.DB)
	if hash == nil || len(userIDs) == 0 {
		return nil, err
	}
	owners, fingerprints := map[string]core.Snowflake{}, make([][]byte, len(userIDs))
	for i, userID := range userIDs {
		fingerprints[i] = hash(fingerprinted(userID))
		owners[string(fingerprints[i])] = userID
	}
	sealed, err := tx.DB.Member.Query().Where(member.FingerprintIn(fingerprints...)).All(ctx)
	for _, each := range sealed {
		if each.CommunityID != tx.Community.ID {
			continue
		}
		userID := owners[string(each.Fingerprint)]
		known, saveErr := each.Update().SetAnonymous(false).ClearFingerprint().SetOffLeaderboard(false).
			SetDiscordID(userID).SetName(userID.String()).SetFoldedName(userID.String()).Save(ctx)
		if err = cmp.Or(err, saveErr); err != nil {
			return nil, err
		}
		recognised = append(recognised, known)
	}
	return recognised, err
}
