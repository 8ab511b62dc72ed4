package library

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/resource"
	"ruche/server/auth"
	"ruche/server/fault"
)

// Rights is what a viewer may do to a resource, so that a client offers nothing that would be refused.
type Rights struct {
	Edit, Delete, DeleteReplies, Restore, MarkObsolete, ClearObsolete bool
	WhyNotEdit                                                        *string
}

// RightsOn applies the verbs' own checks to the viewer and a resource.
func (s *Service) RightsOn(ctx context.Context, r *ent.Resource) (*Rights, error) {
	viewer := auth.From(ctx)
	home, err := s.Category(ctx, &r.CategoryID, r.Edges.Category)
	if home == nil {
		return nil, cmp.Or(err, errNoResource())
	}
	target := *r
	target.Edges.Category = home

	barred := auth.Acting(core.Newcomer)(viewer, s.store.Now())
	unchangeable := barred
	if barred == nil && !r.Stands() {
		unchangeable = errNotStanding()
	}
	rights := &Rights{Edit: true, Delete: unchangeable == nil && mustOwn(viewer, r) == nil}
	rights.DeleteReplies = rights.Delete && viewer.IsStaff()
	rights.ClearObsolete = rights.Delete && r.Status == resource.StatusObsolete
	rights.Restore = barred == nil && viewer.IsStaff() && mustBeRestorable(viewer, r) == nil
	if refusal := fault.As(cmp.Or(unchangeable, mustBeEditor(viewer, &target))); refusal != nil {
		rights.Edit, rights.WhyNotEdit = false, new(auth.Say(ctx, refusal.Message, nil))
	}
	if unchangeable != nil || r.Status != resource.StatusActive || mustTakePart(viewer, &target) != nil {
		return rights, nil //nolint:nilerr // these refusals are the answer
	}
	again, err := markedBefore(ctx, s.store.DB, viewer.Member, r)
	rights.MarkObsolete = !again
	return rights, err
}

// CanShare reports whether a category is open and the viewer has the rank to share in it.
func (s *Service) CanShare(ctx context.Context, in *ent.Category) bool {
	return !in.Archived && auth.From(ctx).Needs(in.WriteRank) == nil
}

// CanEdit reports whether the viewer is the resource's author or staff.
func (s *Service) CanEdit(ctx context.Context, r *ent.Resource) bool {
	return mustOwn(auth.From(ctx), r) == nil
}

func mustOwn(viewer *auth.Viewer, r *ent.Resource) error {
	if viewer.IsStaff() || viewer.Is(r.AuthorID) {
		return nil
	}
	return errNotYours()
}

// mustBeEditor admits staff, and the author while they may share in the resource's category.
func mustBeEditor(viewer *auth.Viewer, r *ent.Resource) error {
	return cmp.Or(mustOwn(viewer, r), viewer.Needs(r.Edges.Category.WriteRank))
}

// mustTakePart admits members, also where only staff share, and newcomers where they may write.
func mustTakePart(viewer *auth.Viewer, r *ent.Resource) error {
	return viewer.Needs(min(core.Member, r.Edges.Category.WriteRank))
}

// mustBeRestorable refuses a resource that this member of the staff can't bring back.
func mustBeRestorable(viewer *auth.Viewer, r *ent.Resource) error {
	switch {
	case r.Stands():
		return fault.New(fault.Conflict,
			"This resource is in the library: there is nothing to restore.", "Cette ressource est dans la bibliothèque : il n’y a rien à restaurer.")
	case r.Erased:
		return fault.New(fault.Conflict,
			"This resource was erased with its author’s data: nothing is left to restore.",
			"Cette ressource a été effacée avec les données de son auteur : il ne reste rien à restaurer.")
	case r.Status == resource.StatusRemoved && viewer.Is(r.AuthorID) && viewer.Rank() < core.Owner:
		return fault.New(fault.Forbidden,
			"You can’t undo the removal of your own resource. Ask a colleague.",
			"Tu ne peux pas annuler le retrait de ta propre ressource. Demande à quelqu’un d’autre de l’équipe.")
	}
	return nil
}
