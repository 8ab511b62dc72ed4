// Package blacklist keeps what a community's resources may not contain, and compares texts with it.
package blacklist

import (
	"context"
	"sync"

	"ruche/ent"
	"ruche/ent/blacklistentry"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/linkkey"
	"ruche/server/page"
	"ruche/server/store"
	"ruche/server/text"
)

// Service is the blacklist of every community. Only staff read or change one.
type Service struct {
	store *store.Store

	mu       sync.Mutex
	compiled map[int]*compiled
}

// New returns the service.
func New(s *store.Store) *Service { return &Service{store: s, compiled: map[int]*compiled{}} }

// NewEntry is an entry to add.
type NewEntry struct {
	Kind      blacklistentry.Kind
	Value     string
	Exception *bool
}

// Add adds an entry, or returns the same one if it is already there. It is a CONFLICT to add as an exception what
// is forbidden, or the reverse. A value in the notation of a published list is understood, and may then be stored
// under another kind. One that could never match is refused.
func (s *Service) Add(ctx context.Context, input NewEntry) (*ent.BlacklistEntry, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.BlacklistEntry, error) {
		entry, _, err := add(ctx, tx, input, false)
		return entry, err
	})
}

// Import is Add within an import, with no line in the log channel. It reports whether the entry is new.
func Import(ctx context.Context, tx *store.Tx, input NewEntry) (bool, error) {
	_, added, err := add(ctx, tx, input, true)
	return added, err
}

func add(ctx context.Context, tx *store.Tx, input NewEntry, quiet bool) (*ent.BlacklistEntry, bool, error) {
	input, err := input.check()
	if err != nil {
		return nil, false, err
	}
	typed, fingerprint := input.Value, fingerprintOf(input.Kind, input.Value)
	exception := input.Exception != nil && *input.Exception
	entry, err := ent.Maybe(tx.DB.BlacklistEntry.Query().Where(
		blacklistentry.CommunityID(tx.Community.ID), blacklistentry.KindEQ(input.Kind), blacklistentry.Fingerprint(fingerprint),
	).Only(ctx))
	if entry != nil && entry.Exception != exception {
		return nil, false, fault.New(fault.Conflict,
			"“%s” can’t be both forbidden and allowed. Remove it from the list first.",
			"« %s » ne peut pas être à la fois interdit et autorisé. Retire d’abord cette entrée de la liste.", entry.Text)
	}
	if entry != nil || err != nil {
		return entry, false, err
	}
	entry, err = tx.DB.BlacklistEntry.Create().SetCommunityID(tx.Community.ID).SetKind(input.Kind).SetException(exception).
		SetText(typed).SetFoldedText(text.Fold(typed)).SetFingerprint(fingerprint).SetLinkKeyVersion(linkkey.Version).SetCreatedAt(tx.Now).Save(ctx)
	if err != nil {
		return nil, false, err
	}
	return entry, true, changed(ctx, tx, entry, history.Entry{Kind: event.KindBlacklistEntryAdded, After: values(entry), Quiet: quiet})
}

// Remove takes an entry off the list, and returns it as it was.
func (s *Service) Remove(ctx context.Context, id core.ID) (*ent.BlacklistEntry, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Moderator), func(ctx context.Context, tx *store.Tx) (*ent.BlacklistEntry, error) {
		entry, err := entriesOf(tx.DB, tx.Community).Where(blacklistentry.ID(id.Of(ent.TypeBlacklistEntry))).Only(ctx)
		if ent.IsNotFound(err) {
			return nil, fault.New(fault.NotFound,
				"This entry isn’t on the blacklist. Pick one from the list.",
				"Cette entrée n’est pas dans la liste noire. Choisis-en une dans la liste.")
		} else if err != nil {
			return nil, err
		}
		if err := tx.DB.BlacklistEntry.DeleteOne(entry).Exec(ctx); err != nil {
			return nil, err
		}
		if err := passFingerprintOn(ctx, tx, entry); err != nil {
			return nil, err
		}
		return entry, changed(ctx, tx, entry, history.Entry{Kind: event.KindBlacklistEntryRemoved, Before: values(entry)})
	})
}

// Entries returns a page of the list, newest first.
func (s *Service) Entries(ctx context.Context, search *string, args page.Args) (*page.Connection[*ent.BlacklistEntry], error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	part, err := text.Search(search)
	if err != nil {
		return nil, err
	}
	return page.Fetch(ctx, entriesOf(s.store.DB, viewer.Community).Where(blacklistentry.FoldedTextContains(part)), page.Newest(), args)
}

// Entry returns one entry, or nil.
func (s *Service) Entry(ctx context.Context, key int) (*ent.BlacklistEntry, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return ent.Maybe(entriesOf(s.store.DB, viewer.Community).Where(blacklistentry.ID(key)).Only(ctx))
}

func entriesOf(db *ent.Client, community *ent.Community) *ent.BlacklistEntryQuery {
	return db.BlacklistEntry.Query().Where(blacklistentry.CommunityID(community.ID))
}

func changed(ctx context.Context, tx *store.Tx, entry *ent.BlacklistEntry, record history.Entry) error {
	if err := tx.DB.Community.UpdateOne(tx.Community).AddBlacklistRevision(1).Exec(ctx); err != nil {
		return err
	}
	record.Target, record.TargetName = entry, entry.Text
	return history.Record(ctx, tx, record)
}

func values(entry *ent.BlacklistEntry) history.Values {
	return history.Values{"kind": entry.Kind, "value": entry.Text, "exception": entry.Exception}
}
