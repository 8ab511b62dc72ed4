package library

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"

	"ruche/ent"
	"ruche/ent/resource"
	"ruche/ent/resourceversion"
	"ruche/server/fault"
	"ruche/server/linkkey"
	"ruche/server/store"
	"ruche/server/text"
)

// longestLink leaves room within the 2,048 characters of a link in Discord.
const longestLink = 2000

// checkLink returns the link as typed and the key of its page, or two nils when it is blank.
func checkLink(typed *string) (link, key *string, err error) {
	if typed == nil {
		return nil, nil, nil
	}
	trimmed, err := text.Optional(linkField(), *typed, longestLink)
	if err != nil || trimmed == "" {
		return nil, nil, err
	}
	parsed, err := linkkey.Parse(trimmed)
	switch {
	case errors.Is(err, linkkey.ErrScheme):
		return nil, nil, linkField().Invalid("only http and https links are accepted.", "seuls les liens http et https sont acceptés.")
	case err != nil:
		return nil, nil, linkField().Invalid(
			"this isn’t a web address. Give one such as https://example.org/page.",
			"ce n’est pas une adresse web. Donne une adresse comme https://exemple.org/page.")
	}
	// A hash fits PostgreSQL's index whatever the link's length.
	sum := sha256.Sum256([]byte(parsed.Key))
	return &trimmed, new(hex.EncodeToString(sum[:16])), nil
}

// keyOf is the key of a stored link. One that today's rules can't read has none.
func keyOf(link *string) *string {
	_, key, _ := checkLink(link)
	return key
}

// URL returns a resource's link in a form that opens.
func URL(of *ent.Resource) *string {
	if of.Link != nil {
		if parsed, err := linkkey.Parse(*of.Link); err == nil {
			return &parsed.URL
		}
	}
	return nil
}

func holderOf(ctx context.Context, tx *store.Tx, key string) (*ent.Resource, error) {
	return ent.Maybe(tx.DB.Resource.Query().Where(resource.CommunityID(tx.Community.ID), resource.LinkKey(key)).WithCategory().Only(ctx))
}

// mustBeFreeLink refuses, as DUPLICATE_LINK, a page that a standing resource other than self has.
func mustBeFreeLink(ctx context.Context, tx *store.Tx, key *string, self *ent.Resource) error {
	if key == nil {
		return nil
	}
	first, err := holderOf(ctx, tx, *key)
	if first == nil || self != nil && first.ID == self.ID {
		return err
	}
	refusal := linkField().Refuse(fault.DuplicateLink,
		"it is already in the library, as “%s”. Vote for that resource instead.",
		"il est déjà dans la bibliothèque, sous le titre « %s ». Vote plutôt pour cette ressource.", first.Title)
	if first.Edges.Category.ReadRank > tx.Viewer.Rank() {
		return linkField().Refuse(fault.DuplicateLink,
			"it is already in a part of the library that you can’t read. Ask the staff.",
			"il est déjà dans une partie de la bibliothèque que tu ne peux pas lire. Adresse-toi à l’équipe.")
	}
	return refusal.With("resourceID", first.NodeID().String())
}

// sharedBefore reports whether any version of any of the actor's resources had that page.
func sharedBefore(ctx context.Context, tx *store.Tx, key *string) (bool, error) {
	if key == nil {
		return false, nil
	}
	return tx.DB.ResourceVersion.Query().
		Where(resourceversion.LinkKey(*key), resourceversion.HasResourceWith(resource.AuthorID(tx.Viewer.Member.ID))).Exist(ctx)
}

// RecomputeLinkKeys brings the keys made by earlier rules up to date. Where the new rules make two links one, both
// resources stay, and the older holds the link.
func (s *Service) RecomputeLinkKeys(ctx context.Context) error {
	stale := resourceversion.LinkKeyVersionLT(linkkey.Version)
	communities, err := s.store.DB.ResourceVersion.Query().Where(stale).QueryResource().QueryCommunity().IDs(ctx)
	if err != nil {
		return err
	}
	for _, id := range communities {
		if err := s.store.Transact(store.Lengthy(ctx), id, rekey); err != nil {
			return err
		}
	}
	return nil
}

func rekey(ctx context.Context, tx *store.Tx) error {
	ours := resource.CommunityID(tx.Community.ID)
	versions, err := tx.DB.ResourceVersion.Query().Where(resourceversion.HasResourceWith(ours)).Select(resourceversion.FieldLink).All(ctx)
	if err != nil {
		return err
	}
	for _, version := range versions {
		if err := version.Update().SetNillableLinkKey(keyOf(version.Link)).SetLinkKeyVersion(linkkey.Version).Exec(ctx); err != nil {
			return err
		}
	}
	if err := tx.DB.Resource.Update().Where(ours).ClearLinkKey().Exec(ctx); err != nil {
		return err
	}
	resources, err := tx.DB.Resource.Query().Where(ours, resource.Stands()).Order(resource.ByID()).Select(resource.FieldLink).All(ctx)
	if err != nil {
		return err
	}
	held := map[string]bool{}
	for _, r := range resources {
		if key := keyOf(r.Link); key != nil && !held[*key] {
			held[*key] = true
			if err := r.Update().SetLinkKey(*key).Exec(ctx); err != nil {
				return err
			}
		}
	}
	return nil
}
