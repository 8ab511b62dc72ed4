package rewards

import (
	"cmp"
	"context"
	"maps"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/counter"
	"ruche/ent/member"
	"ruche/ent/standing"
	"ruche/server/store"
)

// Audit compares members' totals, the boards and the counters with the facts. A repair pays the badges that it
// shows to be due, since later progress looks only at the targets that it passes. It pays no quest: after a change of
// time zone, the same acts could complete one in two periods.
func Audit(ctx context.Context, audit *store.Audit) error {
	actual, err := countFacts(ctx, audit.Tx)
	if err != nil {
		return err
	}
	names, err := auditMembers(ctx, audit, actual)
	if err != nil {
		return err
	}
	if err := auditBoards(ctx, audit, actual.boards, names); err != nil {
		return err
	}
	return auditCounters(ctx, audit, actual.counters, names)
}

// auditMembers also returns each member's Discord id, by key.
func auditMembers(ctx context.Context, audit *store.Audit, actual *recount) (map[int]core.Snowflake, error) {
	names := map[int]core.Snowflake{}
	return names, store.Each(ctx, audit.Tx.DB.Member.Query().Where(member.CommunityID(audit.Tx.Community.ID)), func(m *ent.Member) error {
		names[m.ID] = m.DiscordID
		xp, level, invested := actual.boards[boardKey{m.ID, allTime}].xp, actual.levels[m.ID], actual.invested[m.ID]
		if !cmp.Or(
			audit.Compare(m.XP, xp, "the XP of member %s", m.DiscordID),
			audit.Compare(m.Level, level, "the level of member %s", m.DiscordID),
			audit.Compare(m.InvestedXP, invested, "the invested XP of member %s", m.DiscordID),
		) {
			return nil
		}
		return m.Update().SetXP(xp).SetLevel(level).SetInvestedXP(invested).Exec(ctx)
	})
}

func auditBoards(ctx context.Context, audit *store.Audit, actual gains, names map[int]core.Snowflake) error {
	db, stored, wrong := audit.Tx.DB, map[boardKey]*ent.Standing{}, gains{}
	err := store.Each(ctx, db.Standing.Query().Where(standing.CommunityID(audit.Tx.Community.ID)), func(row *ent.Standing) error {
		key := boardKey{row.MemberID, row.Season}
		if stored[key] = row; actual[key] == (gain{}) {
			actual[key] = gain{} // a row with no facts behind it is compared too
		}
		return nil
	})
	if err != nil {
		return err
	}
	for _, key := range actual.keys() {
		row, want := cmp.Or(stored[key], &ent.Standing{}), actual[key]
		if !audit.Compare(row.XP, want.xp, "the XP of member %s on the board %s", names[key.member], key.season) &&
			!audit.Compare(row.XP*scoreUnit-row.Score, want.lastEntry, "the tie-break of member %s on the board %s", names[key.member], key.season) {
			continue
		}
		if _, err := db.Standing.Delete().Where(standing.ID(row.ID)).Exec(ctx); err != nil {
			return err
		}
		if want != (gain{}) {
			wrong[key] = want
		}
	}
	return wrong.write(ctx, audit.Tx)
}

func auditCounters(ctx context.Context, audit *store.Audit, actual counts, names map[int]core.Snowflake) error {
	stored, wrong := counts{}, counts{}
	err := store.Each(ctx, audit.Tx.DB.Counter.Query().Where(counter.CommunityID(audit.Tx.Community.ID)), func(row *ent.Counter) error {
		key := counterKey{row.MemberID, row.Measure, row.Period}
		if stored[key] = row.Total; actual[key] == 0 {
			actual[key] = 0 // a row with no facts behind it is compared too
		}
		return nil
	})
	if err != nil {
		return err
	}
	for _, key := range actual.keys() {
		if audit.Compare(stored[key], actual[key], "%s in %s of member %s", key.measure, key.period, names[key.member]) {
			wrong[key] = actual[key]
		}
	}
	mended, err := writeCounters(ctx, audit.Tx, setCounter, wrong)
	if maps.DeleteFunc(mended, func(key counterKey, _ int) bool { return key.period != lifetime }); err != nil || len(mended) == 0 {
		return err
	}
	// Last, or the audits that follow would find XP whose totals have yet to be written.
	audit.Tx.AtEnd(func(ctx context.Context) error { return tallyOf(audit.Tx).payGoals(ctx, mended, nil) })
	return nil
}
