package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/suggestion"
	"ruche/server/page"
)

func (r query) Suggestions(ctx context.Context, status *suggestion.Status, first *int, after *page.Cursor, skip *int) (*page.Connection[*ent.Suggestion], error) {
	return r.domain.Rewards.Suggestions(ctx, status, page.Args{First: first, After: after, Skip: skip})
}

func (r mutation) Suggest(ctx context.Context, text string) (*ent.Suggestion, error) {
	return r.domain.Rewards.Suggest(ctx, text)
}

func (r mutation) DecideSuggestion(ctx context.Context, id core.ID, approve bool, reason *string) (*ent.Suggestion, error) {
	return r.domain.Rewards.DecideSuggestion(ctx, id, approve, reason)
}

func (r suggestionFields) Author(ctx context.Context, obj *ent.Suggestion) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.AuthorID, obj.Edges.Author)
}
