package library

import (
	"context"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/resource"
	"ruche/ent/resourceversion"
	"ruche/server/linkkey"
	"ruche/server/store"
)

// RecomputeLinkKeys brings the keys made by earlier rules up to date. Where the new rules make two links one, both
// resources stay, as twins.
func (s *Service) RecomputeLinkKeys(ctx context.Context) error {
	communities, err := s.store.DB.ResourceVersion.Query().Where(resourceversion.LinkKeyVersionLT(linkkey.Version)).QueryResource().QueryCommunity().IDs(ctx)
	if err != nil {
		return err
	}
	for _, id := range communities {
		err := s.store.Transact(store.Lengthy(ctx), id, func(ctx context.Context, tx *store.Tx) error {
			if err := rekeyVersions(ctx, tx); err != nil {
				return err
			}
			return rekeyResources(ctx, tx)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// rekeyVersions writes one by one only the keys that change, which are few.
func rekeyVersions(ctx context.Context, tx *store.Tx) error {
	stale := resourceversion.And(resourceversion.LinkKeyVersionLT(linkkey.Version), resourceversion.HasResourceWith(resource.CommunityID(tx.Community.ID)))
	versions, err := tx.DB.ResourceVersion.Query().Where(stale).Select(resourceversion.FieldLink, resourceversion.FieldLinkKey).All(ctx)
	if err != nil {
		return err
	}
	err = tx.DB.ResourceVersion.Update().Where(stale).SetLinkKeyVersion(linkkey.Version).Modify(func(u *sql.UpdateBuilder) {
		u.Set(resourceversion.FieldFormerLinkKey, sql.Expr("COALESCE("+resourceversion.FieldFormerLinkKey+", "+resourceversion.FieldLinkKey+")"))
	}).Exec(ctx)
	if err != nil {
		return err
	}
	for _, version := range versions {
		if key := keyOf(version.Link); key != nil && !isKey(version.LinkKey, *key) {
			if err := version.Update().SetLinkKey(*key).Exec(ctx); err != nil {
				return err
			}
		}
	}
	return nil
}

// rekeyResources gives each page's key to the oldest resource that stands. The keys that go are cleared first, as
// the index is unique.
func rekeyResources(ctx context.Context, tx *store.Tx) error {
	resources, err := tx.DB.Resource.Query().Where(resource.CommunityID(tx.Community.ID), resource.Stands()).
		Order(resource.ByID()).Select(resource.FieldLink, resource.FieldLinkKey).All(ctx)
	if err != nil {
		return err
	}
	held := map[string]bool{}
	var claims []*ent.ResourceUpdateOne
	for _, r := range resources {
		if key := keyOf(r.Link); key != nil && !held[*key] {
			if held[*key] = true; isKey(r.LinkKey, *key) {
				continue
			}
			claims = append(claims, r.Update().SetLinkKey(*key))
		}
		if r.LinkKey != nil {
			if err := r.Update().ClearLinkKey().Exec(ctx); err != nil {
				return err
			}
		}
	}
	for _, claim := range claims {
		if err := claim.Exec(ctx); err != nil {
			return err
		}
	}
	return nil
}

func isKey(stored *string, key string) bool { return stored != nil && *stored == key }
