package search

import (
	"context"
	"slices"
	"strings"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/searchalias"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/search/internal/words"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	mostAliases = 200
	mostNames   = 10
	longestName = 50
)

func aliasesIn(db *ent.Client, communityID int) *ent.SearchAliasQuery {
	return db.SearchAlias.Query().Where(searchalias.CommunityID(communityID)).Order(searchalias.ByID())
}

func (s *Service) aliasesOf(ctx context.Context, in *cached) (words.Aliases, error) {
	rows, err := aliasesIn(s.store.DB, in.communityID).All(ctx)
	if len(rows) == 0 {
		return nil, err
	}
	groups := make([][]string, len(rows))
	for i, row := range rows {
		groups[i] = row.Names
	}
	known := in.aliases.Load()
	if known == nil || !slices.EqualFunc(known.groups, groups, slices.Equal) {
		known = &cachedAliases{groups, words.NewAliases(groups)}
		in.aliases.Store(known)
	}
	return known.aliases, nil
}

// Aliases returns the community's own to staff, oldest first.
func (s *Service) Aliases(ctx context.Context) ([]*ent.SearchAlias, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return aliasesIn(s.store.DB, viewer.Community.ID).All(ctx)
}

// UsualAliases returns to staff those that every community has.
func (s *Service) UsualAliases(ctx context.Context) ([][]string, error) {
	_, err := auth.Reader(ctx, core.Moderator)
	return words.UsualGroups(), err
}

// SaveAlias lets an admin add a group of names for one thing or, with an id, replace one. Adding a group that is there
// returns it. It is INVALID when a name is in another of the community's groups.
func (s *Service) SaveAlias(ctx context.Context, id *core.ID, typed []string) (*ent.SearchAlias, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.SearchAlias, error) {
		names, err := checkNames(typed)
		if err != nil {
			return nil, err
		}
		others, err := aliasesIn(tx.DB, tx.Community.ID).All(ctx)
		if err != nil {
			return nil, err
		}
		i := slices.IndexFunc(others, func(other *ent.SearchAlias) bool {
			return id == nil && slices.Equal(other.Names, names) || id != nil && other.NodeID() == *id
		})
		if i < 0 && id != nil {
			return nil, errNoAlias()
		} else if i < 0 {
			return addAlias(ctx, tx, names, others)
		}
		former := others[i]
		if err := mustBeUnused(names, slices.Delete(others, i, i+1)); err != nil {
			return nil, err
		}
		if err := recordAlias(ctx, tx, former.Names, names); err != nil {
			return nil, err
		}
		return former.Update().SetNames(names).Save(ctx)
	})
}

func addAlias(ctx context.Context, tx *store.Tx, names []string, others []*ent.SearchAlias) (*ent.SearchAlias, error) {
	if len(others) >= mostAliases {
		return nil, namesField().Invalid("a community has at most %d groups; delete one first.",
			"une communauté a au plus %d groupes ; supprimes-en un d’abord.", mostAliases).With("limit", mostAliases)
	}
	if err := mustBeUnused(names, others); err != nil {
		return nil, err
	}
	if err := recordAlias(ctx, tx, nil, names); err != nil {
		return nil, err
	}
	return tx.DB.SearchAlias.Create().SetCommunityID(tx.Community.ID).SetNames(names).Save(ctx)
}

// DeleteAlias lets an admin delete a group, and returns it as it was.
func (s *Service) DeleteAlias(ctx context.Context, id core.ID) (*ent.SearchAlias, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.SearchAlias, error) {
		found, err := aliasesIn(tx.DB, tx.Community.ID).Where(searchalias.ID(id.Of(ent.TypeSearchAlias))).Only(ctx)
		if ent.IsNotFound(err) {
			return nil, errNoAlias()
		} else if err != nil {
			return nil, err
		}
		if err := recordAlias(ctx, tx, found.Names, nil); err != nil {
			return nil, err
		}
		return found, tx.DB.SearchAlias.DeleteOne(found).Exec(ctx)
	})
}

func namesField() fault.Field { return fault.Named("names", "Names", "Noms") }

func errNoAlias() error {
	return fault.New(fault.NotFound, "This group of names no longer exists. Add it again if you need it.",
		"Ce groupe de noms n’existe plus. Ajoute-le à nouveau si tu en as besoin.")
}

func keyOf(name string) string { return words.AliasKey(words.Folded(name)) }

// checkNames refuses what no search could match.
func checkNames(typed []string) (names []string, _ error) {
	if err := namesField().AtMost(len(typed), mostNames); err != nil {
		return nil, err
	}
	for _, each := range typed {
		name, err := text.Line(namesField(), each, longestName)
		if err != nil {
			return nil, err
		}
		folded := words.Folded(name)
		if len(folded) > words.LongestName || !slices.ContainsFunc(folded, func(word string) bool { return !words.IsFiller(word) }) {
			return nil, namesField().Invalid("“%s” must have from 1 to %d words, and not only ones such as “the” or “of”.",
				"« %s » doit avoir de 1 à %d mots, et pas seulement des mots comme « le » ou « de ».", name, words.LongestName)
		}
		if !slices.ContainsFunc(names, func(other string) bool { return slices.Equal(words.Folded(other), folded) }) {
			names = append(names, name)
		}
	}
	if len(names) < 2 {
		return nil, namesField().Invalid("give at least two different names for the same thing.", "donne au moins deux noms différents pour la même chose.")
	}
	return names, nil
}

// mustBeUnused also bounds how many other names one typed word can have.
func mustBeUnused(names []string, others []*ent.SearchAlias) error {
	for _, other := range others {
		for _, taken := range other.Names {
			key := keyOf(taken)
			if slices.ContainsFunc(names, func(name string) bool { return keyOf(name) == key }) {
				return namesField().Invalid("“%s” is already in the group “%s”. Add the others to that one.",
					"« %s » est déjà dans le groupe « %s ». Ajoute les autres à celui-ci.", taken, strings.Join(other.Names, ", "))
			}
		}
	}
	return nil
}

func recordAlias(ctx context.Context, tx *store.Tx, before, after []string) error {
	return history.RecordChange(ctx, tx, history.Entry{
		Kind: event.KindSettingsChanged, Target: tx.Community, TargetName: tx.Community.Name,
		Before: history.Values{"searchAlias": strings.Join(before, ", ")}, After: history.Values{"searchAlias": strings.Join(after, ", ")},
	})
}
