package blacklist

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"strconv"

	"ruche/ent"
	"ruche/ent/blacklistentry"
	"ruche/server/linkkey"
	"ruche/server/store"
	"ruche/server/textfilter"
)

// twinMark parts a fingerprint that an older entry holds from the id that makes it unique.
const twinMark = "/"

// fingerprintOf is the same for every spelling of an entry.
func fingerprintOf(kind blacklistentry.Kind, value string) string {
	canonical, _ := textfilter.Canonical(textfilter.Kind(kind), value)
	sum := sha256.Sum256([]byte(canonical))
	return hex.EncodeToString(sum[:])
}

// RecomputeFingerprints brings up to date those that earlier rules gave to links. Where the new rules make two links
// one, both entries stay, and the older holds the fingerprint.
func (s *Service) RecomputeFingerprints(ctx context.Context) error {
	communities, err := s.store.DB.BlacklistEntry.Query().
		Where(blacklistentry.KindEQ(blacklistentry.KindLink), blacklistentry.LinkKeyVersionLT(linkkey.Version)).QueryCommunity().IDs(ctx)
	if err != nil {
		return err
	}
	for _, id := range communities {
		if err := s.store.Transact(store.Lengthy(ctx), id, refingerprint); err != nil {
			return err
		}
	}
	return nil
}

func refingerprint(ctx context.Context, tx *store.Tx) error {
	links := blacklistentry.And(blacklistentry.CommunityID(tx.Community.ID), blacklistentry.KindEQ(blacklistentry.KindLink))
	entries, err := tx.DB.BlacklistEntry.Query().Where(links).Order(blacklistentry.ByID()).All(ctx)
	if err != nil {
		return err
	}
	held := map[string]bool{}
	var claims []*ent.BlacklistEntryUpdateOne
	for _, entry := range entries {
		fingerprint := fingerprintOf(entry.Kind, entry.Text)
		oldest := !held[fingerprint]
		held[fingerprint] = true
		if oldest && entry.Fingerprint == fingerprint {
			continue
		}
		// The oldest waits as a twin too, until no other entry has its fingerprint.
		if err := entry.Update().SetFingerprint(fingerprint + twinMark + strconv.Itoa(entry.ID)).Exec(ctx); err != nil {
			return err
		}
		if oldest {
			claims = append(claims, entry.Update().SetFingerprint(fingerprint))
		}
	}
	for _, claim := range claims {
		if err := claim.Exec(ctx); err != nil {
			return err
		}
	}
	return tx.DB.BlacklistEntry.Update().Where(links).SetLinkKeyVersion(linkkey.Version).Exec(ctx)
}

// passFingerprintOn gives a removed link's to its oldest twin, if it has one.
func passFingerprintOn(ctx context.Context, tx *store.Tx, removed *ent.BlacklistEntry) error {
	if removed.Kind != blacklistentry.KindLink {
		return nil
	}
	twin, err := ent.Maybe(entriesOf(tx.DB, tx.Community).
		Where(blacklistentry.KindEQ(removed.Kind), blacklistentry.FingerprintHasPrefix(removed.Fingerprint+twinMark)).Order(blacklistentry.ByID()).First(ctx))
	if twin == nil {
		return err
	}
	return twin.Update().SetFingerprint(removed.Fingerprint).Exec(ctx)
}
