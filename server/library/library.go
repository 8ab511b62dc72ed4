// Package library keeps categories, tags, resources and votes, and the forums and posts that show them in Discord.
package library

import (
	"context"

	"ruche/ent"
	"ruche/ent/category"
	"ruche/ent/core"
	"ruche/ent/predicate"
	"ruche/ent/resource"
	"ruche/server/auth"
	"ruche/server/blacklist"
	"ruche/server/search"
	"ruche/server/store"
)

// Service holds the library's verbs and queries.
type Service struct {
	store     *store.Store
	blacklist *blacklist.Service
	search    *search.Service
}

// New returns the service.
func New(s *store.Store, list *blacklist.Service) *Service {
	return &Service{store: s, blacklist: list, search: search.New(s)}
}

// reader returns the viewer, provided that they may read some of the library. Below MEMBER, that takes a category
// which has been opened to them.
func (s *Service) reader(ctx context.Context) (*auth.Viewer, error) {
	viewer, err := auth.Reader(ctx, core.Visitor)
	if err != nil || viewer.Rank() >= core.Member {
		return viewer, err
	}
	opened, err := s.store.DB.Category.Query().Where(readableCategory(viewer)).Exist(ctx)
	if err != nil || opened {
		return viewer, err
	}
	return nil, viewer.Needs(core.Member)
}

func readableCategory(viewer *auth.Viewer) predicate.Category {
	return category.And(category.CommunityID(viewer.Community.ID), category.ReadRankLTE(viewer.Rank()))
}

// readableResource is part of every query on resources that is made for a viewer. Staff read every category.
func readableResource(viewer *auth.Viewer) predicate.Resource {
	if viewer.IsStaff() {
		return resource.CommunityID(viewer.Community.ID)
	}
	return resource.And(resource.CommunityID(viewer.Community.ID), resource.Stands(), resource.HasCategoryWith(readableCategory(viewer)))
}

// resourceVerb changes one resource, which comes with its category.
type resourceVerb func(ctx context.Context, tx *store.Tx, target *ent.Resource) (*ent.Resource, error)

// changeStanding runs a verb on a resource that is in the library. Whether the actor may is for the verb to say,
// since a category can be opened to newcomers.
func (s *Service) changeStanding(ctx context.Context, id core.ID, verb resourceVerb) (*ent.Resource, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Newcomer), func(ctx context.Context, tx *store.Tx) (*ent.Resource, error) {
		target, err := FindStanding(ctx, tx, id)
		if err != nil {
			return nil, err
		}
		return verb(ctx, tx, target)
	})
}

// FindStanding returns, with its category, a resource that is in the library and that the actor may read.
func FindStanding(ctx context.Context, tx *store.Tx, id core.ID) (*ent.Resource, error) {
	found, err := find(ctx, tx, id)
	if err == nil && !found.Stands() {
		return nil, errNotStanding()
	}
	return found, err
}

func find(ctx context.Context, tx *store.Tx, id core.ID) (*ent.Resource, error) {
	found, err := tx.DB.Resource.Query().Where(resource.ID(id.Of(ent.TypeResource)), readableResource(tx.Viewer)).Only(ctx)
	if ent.IsNotFound(err) {
		return nil, hidden(tx.Viewer, errNoResource())
	} else if err != nil {
		return nil, err
	}
	found.Edges.Category, err = tx.Category(ctx, found.CategoryID)
	return found, err
}

// hidden is the answer about something that the viewer can't see, whether or not it exists. Those who aren't
// admitted are told so.
func hidden(viewer *auth.Viewer, notFound error) error {
	if err := viewer.Needs(core.Member); err != nil {
		return err
	}
	return notFound
}
