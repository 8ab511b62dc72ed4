package graph

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/fault"
	"ruche/server/figures"
)

func (r query) FindMembers(ctx context.Context, search string, rank *core.Rank) ([]*ent.Member, error) {
	return r.domain.Communities.FindMembers(ctx, search, rank)
}

func (r query) FigureTotal(ctx context.Context, figure figures.Figure, since *time.Time) (*float64, error) {
	return r.domain.Live.FigureTotal(ctx, figure, since)
}

func (r mutation) ReportTranslatedBotError(ctx context.Context, message fault.Text) (bool, error) {
	return r.domain.History.TranslatedBotError(ctx, message)
}

func (r memberFields) Banned(ctx context.Context, obj *ent.Member) (bool, error) {
	return r.domain.Sanctions.Banned(ctx, obj)
}
