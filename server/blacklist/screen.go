package blacklist

import (
	"context"

	"ruche/ent"
	"ruche/ent/blacklistentry"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
	"ruche/server/text"
	"ruche/server/textfilter"
)

const longestTrial = 20_000

// Part is one text of something that a member writes.
type Part struct {
	Field fault.Field
	Text  string
}

// Check refuses a write as BLACKLISTED when one of its parts hits an entry. The hit stays in the history although
// the write fails.
func (s *Service) Check(ctx context.Context, tx *store.Tx, parts []Part) error {
	list, err := s.compile(ctx, tx.DB, tx.Community)
	if err != nil {
		return err
	}
	for _, part := range parts {
		hits := list.screen(part.Text)
		if len(hits) == 0 {
			continue
		}
		entry := hits[0]
		tx.Trace(func(ctx context.Context) error {
			return history.Record(ctx, tx, history.Entry{
				Kind: event.KindBlacklistHit, Target: entry, TargetName: entry.Text,
				After: history.Values{"entry": entry.Text, "field": part.Field.Name, "text": part.Text},
			})
		})
		return part.Field.Refuse(fault.Blacklisted,
			"“%s” is on this community’s blacklist. Take it out and try again.",
			"« %s » figure sur la liste noire de cette communauté. Retire-le et réessaie.", entry.Text).With("entry", entry.Text)
	}
	return nil
}

// LinkIn returns the entry of a domain or a link that a text hits, or nil.
func (s *Service) LinkIn(ctx context.Context, in *ent.Community, message string) (*string, error) {
	list, err := s.compile(ctx, s.store.DB, in)
	if err != nil {
		return nil, err
	}
	for _, hit := range list.screen(message) {
		if hit.Kind == blacklistentry.KindDomain || hit.Kind == blacklistentry.KindLink {
			return &hit.Text, nil
		}
	}
	return nil, nil
}

// Screening is what the blacklist makes of a text.
type Screening struct {
	Blocked bool
	Entries []*ent.BlacklistEntry
}

// Screen lets staff try a text against the list. It writes nothing.
func (s *Service) Screen(ctx context.Context, trial string) (*Screening, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	if trial, err = text.Optional(fault.Named("text", "Text", "Texte"), trial, longestTrial); err != nil {
		return nil, err
	}
	list, err := s.compile(ctx, s.store.DB, viewer.Community)
	if err != nil {
		return nil, err
	}
	hits := list.screen(trial)
	return &Screening{Blocked: len(hits) > 0, Entries: hits}, nil
}

// compiled is a community's list at one revision, or a later one.
type compiled struct {
	revision int
	filter   *textfilter.Filter
	entries  []*ent.BlacklistEntry
}

func (c *compiled) screen(text string) (hits []*ent.BlacklistEntry) {
	for _, hit := range c.filter.Screen(text) {
		hits = append(hits, c.entries[hit.ID])
	}
	return hits
}

// compile returns the community's filter, and builds it again only when the list has changed.
func (s *Service) compile(ctx context.Context, db *ent.Client, community *ent.Community) (*compiled, error) {
	s.mu.Lock()
	list := s.compiled[community.ID]
	s.mu.Unlock()
	if list != nil && list.revision == community.BlacklistRevision {
		return list, nil
	}
	entries, err := entriesOf(db, community).Order(ent.Asc("id")).All(ctx)
	if err != nil {
		return nil, err
	}
	patterns := make([]textfilter.Entry, len(entries))
	for i, entry := range entries {
		patterns[i] = textfilter.Entry{ID: i, Kind: textfilter.Kind(entry.Kind), Value: entry.Text, Exception: entry.Exception}
	}
	list = &compiled{revision: community.BlacklistRevision, filter: textfilter.New(patterns), entries: entries}
	s.mu.Lock()
	s.compiled[community.ID] = list
	s.mu.Unlock()
	return list, nil
}
