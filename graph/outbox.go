package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/outbox"
	"ruche/server/page"
)

func (r query) Actions(ctx context.Context, state *action.State, states []action.State, first *int, after *page.Cursor) (*page.Connection[*ent.Action], error) {
	if state != nil {
		states = append(states, *state)
	}
	return r.domain.Outbox.ActionsIn(ctx, states, page.Args{First: first, After: after})
}

func (r mutation) LeaseActions(ctx context.Context, kinds []action.Kind, first, seconds int) ([]*ent.Action, error) {
	return r.domain.Outbox.Lease(ctx, kinds, first, seconds)
}

func (r mutation) CompleteAction(ctx context.Context, id core.ID, attempt int) (bool, error) {
	return r.domain.Outbox.Complete(ctx, id, attempt)
}

func (r mutation) FailAction(ctx context.Context, id core.ID, attempt int, failure outbox.Failure) (bool, error) {
	return r.domain.Outbox.Fail(ctx, id, attempt, failure)
}

func (r mutation) RetryAction(ctx context.Context, id core.ID) (*ent.Action, error) {
	return r.domain.Outbox.Retry(ctx, id)
}

func (r subscription) ActionsDue(ctx context.Context) (<-chan []core.Snowflake, error) {
	return r.domain.Outbox.Watch(ctx, endSubscription(ctx))
}

func (actionFields) Error(ctx context.Context, obj *ent.Action) (*string, error) {
	return auth.SayStored(ctx, obj.Error), nil
}

func (r actionFields) RetryObstacle(ctx context.Context, obj *ent.Action) (*string, error) {
	return r.domain.Outbox.RetryObstacle(ctx, obj, r.domain.Mail.Sends())
}

func (r actionFields) Category(ctx context.Context, obj *ent.Action) (*ent.Category, error) {
	return r.domain.Library.Category(ctx, obj.CategoryID, nil)
}

func (r actionFields) Resource(ctx context.Context, obj *ent.Action) (*ent.Resource, error) {
	return r.domain.Library.Resource(ctx, obj.ResourceID)
}

func (r actionFields) Member(ctx context.Context, obj *ent.Action) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.MemberID, nil)
}

func (r actionFields) Event(ctx context.Context, obj *ent.Action) (*ent.Event, error) {
	return r.domain.History.Event(ctx, obj.EventID)
}
