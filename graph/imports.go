package graph

import (
	"context"

	"ruche/server/auth"
	"ruche/server/imports"
	"ruche/server/imports/sheet"
)

func (r mutation) ImportFile(ctx context.Context, input imports.Request) (*imports.Summary, error) {
	return r.domain.Imports.Import(ctx, input)
}

func (r query) ImportProgress(ctx context.Context) (*imports.Progress, error) {
	return r.domain.Imports.Progress(ctx)
}

func (r importRemarkFields) Text(ctx context.Context, obj *sheet.Remark) (string, error) {
	return auth.Say(ctx, obj.Text, nil), nil
}
