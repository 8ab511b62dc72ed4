package imports

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/server/community"
	"ruche/server/imports/sheet"
	"ruche/server/store"
	"ruche/server/text"
)

const longestName = 200

// roster is the community's members as the import found them, and those that it has added. Reading them at once spares
// each row several queries.
type roster struct {
	byID map[core.Snowflake]*ent.Member
	// sealed is set when some are known only by a hash of their id.
	sealed bool
}

func loadRoster(ctx context.Context, tx *store.Tx) (*roster, error) {
	r := &roster{byID: map[core.Snowflake]*ent.Member{}}
	return r, store.Each(ctx, tx.DB.Member.Query().Where(member.CommunityID(tx.Community.ID)), func(known *ent.Member) error {
		r.byID[known.DiscordID], r.sealed = known, r.sealed || len(known.Fingerprint) > 0
		return nil
	})
}

// member returns the one that a row names, and adds them as absent if they are unseen. It is nil when their data was
// erased.
func (j *job) member(ctx context.Context, row sheet.Row, id core.Snowflake) (known *ent.Member, err error) {
	if j.roster == nil {
		if j.roster, err = loadRoster(ctx, j.tx); err != nil {
			return nil, err
		}
	}
	if known = j.roster.byID[id]; known == nil && j.roster.sealed {
		known, err = community.Lookup(ctx, j.tx.DB, j.tx.Community, id)
	}
	switch {
	case err != nil || known != nil && (known.ErasedAt != nil || known.Anonymous):
		return nil, err
	case known != nil:
		return known, nil
	case j.rounded && row.Cells["member"] != "":
		return nil, sheet.ErrRounded(memberField, row.Cells["member"])
	}
	name := cmp.Or(text.Cut(row.Cells["name"], longestName), id.String())
	j.roster.byID[id], err = j.tx.DB.Member.Create().SetCommunityID(j.tx.Community.ID).SetDiscordID(id).SetName(name).SetFoldedName(text.Fold(name)).
		SetRank(core.Visitor).SetLeftAt(j.tx.Now).SetCreatedAt(j.tx.Now).Save(ctx)
	return j.roster.byID[id], err
}

// recipient is member for a row that gives them a number. It is nil, and the row is counted, when there is nothing to do.
func (j *job) recipient(ctx context.Context, row sheet.Row, id core.Snowflake, number int, seen figures) (*ent.Member, error) {
	first, repeated := seen[id]
	switch {
	case !repeated:
		seen[id] = figure{row.Line, number}
	case first.number != number:
		return nil, memberField.Invalid("%s is also on line %d, with another figure. Keep one.", "%s figure aussi à la ligne %d, avec un autre nombre. Gardes-en un.", id, first.line)
	}
	if !repeated && number > 0 {
		if found, err := j.member(ctx, row, id); found != nil || err != nil {
			return found, err
		}
		j.note(row.Line, "%s had their data erased, and is left out.", "%s a fait effacer ses données, et reste de côté.", id)
	}
	j.Unchanged++
	return nil, nil
}

// figures are the number that the file first gave each member.
type (
	figures map[core.Snowflake]figure
	figure  struct{ line, number int }
)

// named is how a report shows a member.
func named(of *ent.Member) string {
	id := of.DiscordID.String()
	if of.Name == id {
		return id
	}
	return sheet.Shown(of.Name) + " (" + id + ")"
}
