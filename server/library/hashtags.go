package library

import (
	"cmp"
	"context"
	"strings"

	"ruche/ent"
	"ruche/ent/event"
	"ruche/ent/tag"
	"ruche/server/history"
	"ruche/server/rewards"
	"ruche/server/store"
	"ruche/server/text"
)

// keycap makes an emoji of the # before it.
const keycap = "\u20e3"

// isHashtag reports whether a name starts with a #, in any of its forms.
func isHashtag(name string) bool {
	folded := text.Fold(name)
	return strings.HasPrefix(folded, "#") && !strings.HasPrefix(folded, "#"+keycap)
}

// withoutHash is the one rule for the name of a tag: "#Docker" is "Docker". Elsewhere in a name, as in "C#", a # counts.
func withoutHash(name string) string {
	if !isHashtag(name) {
		return name
	}
	for at, r := range name {
		if folded := text.Fold(string(r)); folded != "" && folded != "#" {
			if folded == keycap { // its own # was skipped with the others
				return "#\ufe0f" + name[at:]
			}
			return name[at:]
		}
	}
	return ""
}

// splitHashtags applies withoutHash to a list of tags, in which a row of hashtags such as "#go #web" is several.
func splitHashtags(typed []string) (names []string) {
	for _, item := range typed {
		if !isHashtag(item) {
			names = append(names, item)
			continue
		}
		for i, word := range strings.Fields(item) {
			if i == 0 || isHashtag(word) {
				names = append(names, word)
			} else {
				names[len(names)-1] += " " + word
			}
		}
	}
	for i, name := range names {
		names[i] = withoutHash(name)
	}
	return names
}

// TidyHashtags applies withoutHash to the tags that were stored before that rule. Where a category has both spellings,
// they are merged.
func (s *Service) TidyHashtags(ctx context.Context) error {
	stale, err := s.store.DB.Tag.Query().Where(tag.FoldedNameHasPrefix("#")).Order(tag.ByID()).All(ctx)
	if err != nil {
		return err
	}
	for _, stored := range stale {
		err := s.store.Transact(store.Lengthy(ctx), stored.CommunityID, func(ctx context.Context, tx *store.Tx) error {
			rewards.Silence(tx)
			return s.tidyHashtag(ctx, tx, stored.ID)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) tidyHashtag(ctx context.Context, tx *store.Tx, key int) error {
	old, err := tx.DB.Tag.Query().Where(tag.ID(key)).WithCategory().Only(ctx)
	if err != nil || !isHashtag(old.Name) {
		return err
	}
	name := cmp.Or(withoutHash(old.Name), categoryTag(old.Edges.Category))
	namesake, err := namesakeOf(ctx, tx, old, name)
	if err != nil {
		return err
	}
	if old.MergedIntoID != nil {
		if namesake != nil {
			return nil
		}
		return old.Update().SetName(name).SetFoldedName(text.Fold(name)).Exec(ctx)
	}
	carriers, err := carriersOf(ctx, tx, old)
	if err != nil {
		return err
	}
	entry := history.Entry{Kind: event.KindTagRenamed, Quiet: true}
	var tidy *ent.Tag
	if namesake == nil || meaning(namesake) == old.ID {
		tidy, err = rename(ctx, tx, old, name)
	} else if tidy, err = tx.DB.Tag.Get(ctx, meaning(namesake)); err == nil {
		entry.Kind = event.KindTagsMerged
		tidy, err = merge(ctx, tx, old, tidy)
	}
	if err != nil {
		return err
	}
	return s.retagged(ctx, tx, entry, old, tidy, carriers)
}

// categoryTag is a category's name as that of a tag.
func categoryTag(of *ent.Category) string {
	return text.Cut(cmp.Or(withoutHash(of.Name), "…"), longestTag)
}
