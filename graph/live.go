package graph

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/control"
	"ruche/server/figures"
	"ruche/server/history"
	"ruche/server/live"
	"ruche/server/page"
)

func (r query) Stats(ctx context.Context) (*live.Stats, error) { return r.domain.Live.Stats(ctx) }

func (r query) Trends(ctx context.Context, days int) ([]*figures.Trend, error) {
	return r.domain.Live.Trends(ctx, days)
}

func (r query) Votes(ctx context.Context, since *time.Time, first *int, after *page.Cursor) (*page.Connection[*ent.Vote], error) {
	return r.domain.Library.AllVotes(ctx, since, page.Args{First: first, After: after})
}

func (r query) Ledger(ctx context.Context, since *time.Time, first *int, after *page.Cursor) (*page.Connection[*ent.LedgerEntry], error) {
	return r.domain.Rewards.AllLedgers(ctx, since, page.Args{First: first, After: after})
}

func (r subscription) Stats(ctx context.Context) (<-chan *live.Stats, error) {
	return r.domain.Live.WatchStats(ctx, endSubscription(ctx))
}

func (r subscription) EventRecorded(ctx context.Context, where *history.Filter, afterID *core.ID) (<-chan *ent.Event, error) {
	return r.domain.Live.WatchEvents(ctx, where, afterID, endSubscription(ctx))
}

func (r subscription) CaseChanged(ctx context.Context) (<-chan *ent.ModerationCase, error) {
	return r.domain.Live.WatchCases(ctx, endSubscription(ctx))
}

func (r subscription) BotStatus(ctx context.Context) (<-chan *control.Status, error) {
	return r.domain.Live.WatchBot(ctx, endSubscription(ctx))
}

func (r subscription) Changed(ctx context.Context) (<-chan []live.Kind, error) {
	return r.domain.Live.WatchChanges(ctx, endSubscription(ctx))
}

func (r ledgerFields) Member(ctx context.Context, obj *ent.LedgerEntry) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.MemberID, obj.Edges.Member)
}

func (r voteFields) Resource(ctx context.Context, obj *ent.Vote) (*ent.Resource, error) {
	return r.domain.Library.Resource(ctx, &obj.ResourceID)
}

func (r eventFields) Target(ctx context.Context, obj *ent.Event) (core.Node, error) {
	return query(r).Node(ctx, core.ID{Type: obj.TargetType, Key: obj.TargetKey})
}

func (r query) FigureTotal(ctx context.Context, figure figures.Figure, since *time.Time) (*float64, error) {
	return r.domain.Live.FigureTotal(ctx, figure, since)
}
