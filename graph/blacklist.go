package graph

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/blacklist"
	"ruche/server/page"
)

func (r query) Blacklist(ctx context.Context, search *string, first *int, after *page.Cursor, skip *int) (*page.Connection[*ent.BlacklistEntry], error) {
	return r.domain.Blacklist.Entries(ctx, search, page.Args{First: first, After: after, Skip: skip})
}

func (r query) Screen(ctx context.Context, text string) (*blacklist.Screening, error) {
	return r.domain.Blacklist.Screen(ctx, text)
}

func (r mutation) AddBlacklistEntry(ctx context.Context, input blacklist.NewEntry) (*ent.BlacklistEntry, error) {
	return r.domain.Blacklist.Add(ctx, input)
}

func (r mutation) RemoveBlacklistEntry(ctx context.Context, id core.ID) (*ent.BlacklistEntry, error) {
	return r.domain.Blacklist.Remove(ctx, id)
}
