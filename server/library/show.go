package library

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
)

// ShowObstacle says why the viewer can't have a resource shown in a channel, or returns nil.
func (s *Service) ShowObstacle(ctx context.Context, shown *ent.Resource, channelID core.Snowflake) (*string, error) {
	viewer := auth.From(ctx)
	if err := auth.Acting(core.Newcomer)(viewer, s.store.Now()); err != nil {
		return auth.SayRefusal(ctx, err)
	}
	home, err := s.Category(ctx, &shown.CategoryID, shown.Edges.Category)
	if home == nil || !shown.Stands() {
		return auth.SayRefusal(ctx, cmp.Or(err, errNotStanding()))
	}
	all, err := community.ReadersReach(ctx, s.store.DB, viewer.Community, channelID, home.ReadRank)
	if err == nil && !all {
		err = fault.New(fault.Forbidden, "Some of those who read this channel may not read that resource, so it can’t be shown here.",
			"Certaines personnes qui lisent ce salon n’ont pas accès à cette ressource : elle ne peut pas être montrée ici.")
	}
	return auth.SayRefusal(ctx, err)
}
