// Package history is the append-only log of who did what.
package history

import (
	"cmp"
	"context"
	"reflect"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/member"
	"ruche/server/auth"
	"ruche/server/outbox"
	"ruche/server/page"
	"ruche/server/store"
)

// Values are the fields of something, by their name in the API.
type Values = map[string]any

// Entry is what a verb says about its act. The time is the transaction's.
type Entry struct {
	Kind          event.Kind
	Target        core.Node
	TargetName    string
	Before, After Values
	Reason        *string
	// Actor is for an act that isn't the viewer's own.
	Actor *int
	// HiddenFrom is a member who must not read the entry even if they are staff.
	HiddenFrom *int
	// Quiet keeps members' everyday acts out of the log channel.
	Quiet bool
}

// Record writes the entry in the act's transaction.
func Record(ctx context.Context, tx *store.Tx, entry Entry) error {
	create := tx.DB.Event.Create().SetCommunityID(tx.Community.ID).SetKind(entry.Kind).
		SetNillableActorID(cmp.Or(entry.Actor, tx.Viewer.MemberID())).SetNillableHiddenFrom(entry.HiddenFrom).SetTargetName(entry.TargetName).
		SetBefore(entry.Before).SetAfter(entry.After).SetNillableReason(entry.Reason).SetCreatedAt(tx.Now)
	if entry.Target != nil {
		id := entry.Target.NodeID()
		create.SetTargetType(id.Type).SetTargetKey(id.Key)
	}
	recorded, err := create.Save(ctx)
	if err != nil || entry.Quiet {
		return err
	}
	return outbox.PostLog(ctx, tx, recorded.ID)
}

// RecordChange records only the values that differ between Before and After, and nothing when none does.
func RecordChange(ctx context.Context, tx *store.Tx, entry Entry) error {
	if entry.Before, entry.After = Differences(entry.Before, entry.After); len(entry.After) == 0 {
		return nil
	}
	return Record(ctx, tx, entry)
}

// Differences leaves out the values that are the same on both sides.
func Differences(before, after Values) (was, became Values) {
	was, became = Values{}, Values{}
	for name := range after {
		if !reflect.DeepEqual(before[name], after[name]) {
			was[name], became[name] = before[name], after[name]
		}
	}
	return was, became
}

// Target returns the id of what an event happened to, when that has one.
func Target(of *ent.Event) *core.ID {
	if of.TargetType == "" {
		return nil
	}
	return &core.ID{Type: of.TargetType, Key: of.TargetKey}
}

// CaseNumber returns the number of the case that an event is a step of, if it is one.
func CaseNumber(of *ent.Event) (number int, ok bool) {
	stored, ok := of.After["case"].(float64)
	return int(stored), ok
}

// Service reads the history. It is for staff.
type Service struct {
	store *store.Store
}

// New returns the service.
func New(s *store.Store) *Service { return &Service{store: s} }

// Filter narrows the history. Each field may be nil.
type Filter struct {
	Kind           *event.Kind
	ActorDiscordID *core.Snowflake
	TargetID       *core.ID
	AboutDiscordID *core.Snowflake
	Since, Until   *time.Time
}

// Events returns a page of the history, newest first.
func (s *Service) Events(ctx context.Context, filter *Filter, args page.Args) (*page.Connection[*ent.Event], error) {
	query, err := s.visible(ctx)
	if err != nil {
		return nil, err
	}
	filter.apply(query, auth.From(ctx))
	return page.Fetch(ctx, query, page.Newest(), args)
}

// Between visits in order the events whose keys are above one and up to another.
func (s *Service) Between(ctx context.Context, filter *Filter, above, through int, visit func(*ent.Event) error) error {
	query, err := s.visible(ctx)
	if err != nil {
		return err
	}
	filter.apply(query, auth.From(ctx))
	return store.Each(ctx, query.Where(event.IDGT(above), event.IDLTE(through)), visit)
}

// Event returns one event, or nil.
func (s *Service) Event(ctx context.Context, key *int) (*ent.Event, error) {
	query, err := s.visible(ctx)
	if err != nil || key == nil {
		return nil, err
	}
	return ent.Maybe(query.Where(event.ID(*key)).Only(ctx))
}

func (s *Service) visible(ctx context.Context) (*ent.EventQuery, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	query := s.store.DB.Event.Query().Where(event.CommunityID(viewer.Community.ID)).WithActor()
	if viewer.Member != nil {
		query.Where(event.HiddenFromNEQ(viewer.Member.ID))
	}
	return query, nil
}

func (f *Filter) apply(query *ent.EventQuery, viewer *auth.Viewer) {
	if f == nil {
		return
	}
	if f.Kind != nil {
		query.Where(event.KindEQ(*f.Kind))
	}
	if f.ActorDiscordID != nil {
		query.Where(event.HasActorWith(member.DiscordID(*f.ActorDiscordID)))
	}
	if f.TargetID != nil {
		query.Where(event.TargetType(f.TargetID.Type), event.TargetKey(f.TargetID.Key), event.TargetKeyNEQ(0))
	}
	if f.AboutDiscordID != nil {
		query.Where(concerning(*f.AboutDiscordID, viewer))
	}
	if f.Since != nil {
		query.Where(event.CreatedAtGTE(f.Since.UTC()))
	}
	if f.Until != nil {
		query.Where(event.CreatedAtLT(f.Until.UTC()))
	}
}
