package library

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"slices"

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

// holder is a resource whose present link is to a given page.
type holder struct {
	*ent.Resource
	// formerKey is what earlier rules made of that link, if it is from their time.
	formerKey *string
}

// twinOf reports whether the two were different pages until the rules changed.
func (h holder) twinOf(other holder) bool {
	return h.formerKey != nil && other.formerKey != nil && *h.formerKey != *other.formerKey
}

// holdersOf returns a page's, standing or not, oldest first. It reads versions, since only one row can bear the key.
func holdersOf(ctx context.Context, tx *store.Tx, key string) (holders []holder, _ error) {
	versions, err := tx.DB.ResourceVersion.Query().
		Where(resourceversion.LinkKey(key), resourceversion.HasResourceWith(resource.CommunityID(tx.Community.ID))).
		WithResource(func(q *ent.ResourceQuery) { q.WithCategory() }).All(ctx)
	former := map[int]*string{}
	for _, version := range versions {
		former[version.ResourceID] = cmp.Or(former[version.ResourceID], version.FormerLinkKey)
	}
	for _, version := range versions {
		if of := version.Edges.Resource; of.Version == version.Number {
			holders = append(holders, holder{of, former[of.ID]})
		}
	}
	slices.SortFunc(holders, func(a, b holder) int { return cmp.Compare(a.ID, b.ID) })
	return holders, err
}

// mustBeFreeLink refuses, as DUPLICATE_LINK, a page that a standing resource other than self has. Twins may still be
// edited and restored: the others' rows then give up the key, so that self's can be saved with it.
func mustBeFreeLink(ctx context.Context, tx *store.Tx, key *string, self *ent.Resource) error {
	if key == nil {
		return nil
	}
	holders, err := holdersOf(ctx, tx, *key)
	if err != nil {
		return err
	}
	var own holder
	var others []holder
	for _, each := range holders {
		if self != nil && each.ID == self.ID {
			own = each
		} else if each.Stands() {
			others = append(others, each)
		}
	}
	if len(others) == 0 {
		return nil
	}
	if rivals := slices.DeleteFunc(others, own.twinOf); len(rivals) > 0 && (own.Resource == nil || !own.Stands()) {
		return errDuplicate(tx, rivals)
	}
	return tx.DB.Resource.Update().Where(resource.CommunityID(tx.Community.ID), resource.LinkKey(*key), resource.IDNEQ(self.ID)).ClearLinkKey().Exec(ctx)
}

// errDuplicate points to the first of the holders that the viewer can read.
func errDuplicate(tx *store.Tx, holders []holder) error {
	for _, first := range holders {
		if first.Edges.Category.ReadRank <= tx.Viewer.Rank() {
			return linkField().Refuse(fault.DuplicateLink,
				"it is already in the library, as “%s”. Vote for that resource instead.",
				"il est déjà dans la bibliothèque, sous le titre « %s ». Vote plutôt pour cette ressource.", first.Title).With("resourceID", first.NodeID().String())
		}
	}
	return linkField().Refuse(fault.DuplicateLink,
		"it is already in a part of the library that you can’t read. Ask the staff.",
		"il est déjà dans une partie de la bibliothèque que tu ne peux pas lire. Adresse-toi à l’équipe.")
}

// sharedBefore reports whether any version of any of the actor's resources had that page.
func sharedBefore(ctx context.Context, tx *store.Tx, key *string) (bool, error) {
	if key == nil {
		return false, nil
	}
	return tx.DB.ResourceVersion.Query().
		Where(resourceversion.LinkKey(*key), resourceversion.HasResourceWith(resource.AuthorID(tx.Viewer.Member.ID))).Exist(ctx)
}
