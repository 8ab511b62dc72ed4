package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/history"
	"ruche/server/page"
)

func (r query) Events(ctx context.Context, where *history.Filter, first *int, after *page.Cursor) (*page.Connection[*ent.Event], error) {
	return r.domain.History.Events(ctx, where, page.Args{First: first, After: after})
}

func (r eventFields) Actor(ctx context.Context, obj *ent.Event) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.ActorID, obj.Edges.Actor)
}

func (eventFields) TargetID(_ context.Context, obj *ent.Event) (*core.ID, error) {
	return history.Target(obj), nil
}

func (eventFields) Reason(ctx context.Context, obj *ent.Event) (*string, error) {
	return history.Reason(ctx, obj), nil
}

func (r eventFields) Case(ctx context.Context, obj *ent.Event) (*ent.ModerationCase, error) {
	number, ok := history.CaseNumber(obj)
	if !ok {
		return nil, nil
	}
	return r.domain.Moderation.CaseNumbered(ctx, number)
}
