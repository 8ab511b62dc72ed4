package access

import (
	"cmp"
	"context"
	"errors"
	"net/netip"
	"regexp"
	"slices"
	"strings"
	"time"

	"ruche/ent"
	"ruche/ent/community"
	"ruche/ent/core"
	"ruche/ent/mailbox"
	"ruche/ent/member"
	"ruche/ent/sanction"
	"ruche/ent/session"
	"ruche/ent/trace"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/store"
	"ruche/server/text"
)

// traceLife is how long a trace is kept. Those of a banished person's name and e-mail last as long as the banishment.
const traceLife = 365 * 24 * time.Hour

// Identity is what is known of someone who signs in. Any part may be empty.
type Identity struct {
	Name, Email string
	Address     netip.Addr
}

var emailTag = regexp.MustCompile(`\+[^@]*@`)

// Remember keeps keyed hashes of an identity, which a later banishment will cover.
func Remember(ctx context.Context, db *ent.Client, userID core.Snowflake, seen Identity, now time.Time) error {
	parts := map[trace.Kind]string{trace.KindName: text.Fold(seen.Name), trace.KindEmail: emailTag.ReplaceAllString(strings.ToLower(seen.Email), "@")}
	if seen.Address.IsValid() && !seen.Address.IsLoopback() { // behind a proxy that isn't trusted, that is everyone's
		parts[trace.KindAddress] = auth.Network(seen.Address)
	}
	for kind, part := range parts {
		if part == "" {
			continue
		}
		hash, err := auth.KeyedHash(ctx, db, string(kind)+":"+part)
		if err != nil {
			return err
		}
		if err := keepTrace(ctx, db, userID, kind, hash, now); err != nil {
			return err
		}
	}
	return nil
}

func keepTrace(ctx context.Context, db *ent.Client, userID core.Snowflake, kind trace.Kind, hash []byte, seenAt time.Time) error {
	_, err := db.ExecContext(ctx, "INSERT INTO traces (discord_id, kind, hash, seen_at) VALUES ($1, $2, $3, $4)"+
		" ON CONFLICT (discord_id, hash) DO UPDATE SET seen_at = excluded.seen_at", int64(userID), string(kind), hash, seenAt)
	return err
}

// EndSessions signs a member out of every browser.
func EndSessions(ctx context.Context, tx *store.Tx, of *ent.Member) error {
	tx.Signal(store.Revoked(&auth.Viewer{Member: of}))
	_, err := tx.DB.Session.Delete().Where(session.DiscordID(of.DiscordID)).Exec(ctx)
	return err
}

// Banish signs a member out, and adds their name and confirmed address to what their banishment covers.
func Banish(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	seen := Identity{Name: who.Name}
	box, err := ent.Maybe(tx.DB.Mailbox.Query().Where(mailbox.MemberID(who.ID), mailbox.AddressNotNil()).Only(ctx))
	if box != nil {
		seen.Email = *box.Address
	}
	return cmp.Or(err, Remember(ctx, tx.DB, who.DiscordID, seen, tx.Now), EndSessions(ctx, tx, who))
}

func banishments(db *ent.Client, now time.Time) *ent.SanctionQuery {
	return db.Sanction.Query().Where(sanction.KindEQ(core.Banishment), sanction.InForce(now)).WithMember()
}

// screen returns the communities whose banishments cover someone. It is FORBIDDEN when they are in no other.
func (s *Service) screen(ctx context.Context, userID core.Snowflake, seen Identity) (barred []int, err error) {
	db, now := s.store.Operator(), s.store.Now()
	if villages, err := s.HasVillage(ctx); !villages {
		return nil, err
	}
	memberships, err := db.Member.Query().Where(member.DiscordID(userID)).All(ctx)
	if err != nil {
		return nil, err
	}
	err = Remember(ctx, db, userID, seen, now)
	for _, each := range memberships {
		err = errors.Join(err, Remember(ctx, db, userID, Identity{Name: each.Name}, now))
	}
	own, ownErr := db.Trace.Query().Where(trace.DiscordID(userID)).All(ctx)
	banished, banishedErr := banishments(db, now).All(ctx)
	if err := errors.Join(err, ownErr, banishedErr); err != nil {
		return nil, err
	}
	for _, each := range banished {
		rank := core.Visitor
		if i := slices.IndexFunc(memberships, func(m *ent.Member) bool { return m.CommunityID == each.CommunityID }); i >= 0 {
			rank = memberships[i].Rank
		}
		covered, err := db.Trace.Query().Where(trace.DiscordIDIn(tracedAs(each.Edges.Member)...), trace.HashIn(telling(own, rank)...)).Exist(ctx)
		if err != nil {
			return nil, err
		}
		if covered || each.Edges.Member.DiscordID == userID {
			barred = append(barred, each.CommunityID)
		}
	}
	if len(barred) > 0 && !slices.ContainsFunc(memberships, func(m *ent.Member) bool { return !slices.Contains(barred, m.CommunityID) }) {
		return nil, fault.New(fault.Forbidden,
			"A banishment covers this account. If that is a mistake, write to the village’s staff.",
			"Un bannissement couvre ce compte. Si c’est une erreur, écris à l’équipe du village.")
	}
	return barred, nil
}

// telling keeps the traces that can bar someone of a rank. A school shares its address and first names repeat, so those
// bar nobody who has been admitted; and nothing bars staff.
func telling(traces []*ent.Trace, rank core.Rank) (hashes [][]byte) {
	for _, each := range traces {
		if rank < core.Member || rank == core.Member && each.Kind == trace.KindEmail {
			hashes = append(hashes, each.Hash)
		}
	}
	return hashes
}

// HasVillage reports whether any community is one. Until then, signing in leaves no trace and asks for no e-mail.
func (s *Service) HasVillage(ctx context.Context) (bool, error) {
	return s.store.DB.Community.Query().Where(community.IsVillage(true)).Exist(ctx)
}

func (s *Service) forgetTraces(ctx context.Context) error {
	banished, err := banishments(s.store.DB, s.store.Now()).All(ctx)
	if err != nil {
		return err
	}
	var kept []core.Snowflake
	for _, each := range banished {
		kept = append(kept, tracedAs(each.Edges.Member)...)
	}
	_, err = s.store.Operator().Trace.Delete().
		Where(trace.SeenAtLT(s.store.Now().Add(-traceLife)), trace.Or(trace.KindEQ(trace.KindAddress), trace.DiscordIDNotIn(kept...))).Exec(ctx)
	return err
}
