package graph

import (
	"context"

	"ruche/server/auth"
	"ruche/server/privacy"
	"ruche/server/web"
)

func (r query) PersonalData(ctx context.Context) (*privacy.Overview, error) {
	return r.domain.Privacy.Overview(ctx)
}

func (r mutation) ErasePersonalData(ctx context.Context, input privacy.Request) (*privacy.Erasure, error) {
	return r.domain.Privacy.Erase(ctx, input)
}

func (r mutation) CancelErasure(ctx context.Context) (bool, error) {
	return r.domain.Privacy.Cancel(ctx)
}

func (r personalDataFields) ArchivePath(ctx context.Context, _ *privacy.Overview) (string, error) {
	return web.ArchivePath(auth.From(ctx).Community.DiscordID), nil
}
