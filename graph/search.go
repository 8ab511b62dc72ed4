package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/search"
)

func (r query) RelatedResources(ctx context.Context, id core.ID) ([]*ent.Resource, error) {
	return r.domain.Library.Related(ctx, id)
}

func (r query) SearchAliases(ctx context.Context) ([]*ent.SearchAlias, error) {
	return r.domain.Search.Aliases(ctx)
}

func (r query) UsualSearchAliases(ctx context.Context) ([][]string, error) {
	return r.domain.Search.UsualAliases(ctx)
}

func (r query) MissedSearches(ctx context.Context, first int) ([]*search.Missed, error) {
	return r.domain.Search.Missed(ctx, first)
}

func (r mutation) SaveSearchAlias(ctx context.Context, id *core.ID, names []string) (*ent.SearchAlias, error) {
	return r.domain.Search.SaveAlias(ctx, id, names)
}

func (r mutation) DeleteSearchAlias(ctx context.Context, id core.ID) (*ent.SearchAlias, error) {
	return r.domain.Search.DeleteAlias(ctx, id)
}

func (r mutation) DismissMissedSearch(ctx context.Context, text string) (bool, error) {
	return r.domain.Search.Dismiss(ctx, text)
}

func (r resourceFields) ShowObstacle(ctx context.Context, obj *ent.Resource, channelID core.Snowflake) (*string, error) {
	return r.domain.Library.ShowObstacle(ctx, obj, channelID)
}
