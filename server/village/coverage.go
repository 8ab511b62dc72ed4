package village

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/hearing"
	"ruche/ent/sanction"
	"ruche/ent/space"
	"ruche/server/store"
)

// Within returns the keys that a sanction on a space covers: for a district, those of its spaces too.
func Within(ctx context.Context, tx *store.Tx, named *ent.Space) ([]int, error) {
	if named.Purpose != space.PurposeDistrict {
		return []int{named.ID}, nil
	}
	return spacesOf(tx.DB, tx.Community).Where(space.DistrictEQ(named.District), space.Closed(false)).IDs(ctx)
}

// extendSanctions adds a new space to the sanctions, in force or decided, that name its district or an earlier house of
// its host. Otherwise moving house would end one.
func extendSanctions(ctx context.Context, tx *store.Tx, added *ent.Space) error {
	district := space.And(space.DistrictEQ(added.District), space.PurposeEQ(space.PurposeDistrict))
	forebears, forebearsErr := spacesOf(tx.DB, tx.Community).Where(space.Or(district, space.HostID(*cmp.Or(added.HostID, new(0))))).IDs(ctx)
	decided, decidedErr := tx.DB.Hearing.Query().Where(hearing.CommunityID(tx.Community.ID), hearing.StageEQ(hearing.StageDecided)).All(ctx)
	inForce, err := tx.DB.Sanction.Query().
		Where(sanction.CommunityID(tx.Community.ID), sanction.InForce(tx.Now), sanction.KindIn(core.Limitation, core.Interdiction)).All(ctx)
	err = cmp.Or(forebearsErr, decidedErr, err)
	inherited := func(key int) bool { return slices.Contains(forebears, key) }
	for _, each := range decided {
		if err == nil && slices.ContainsFunc(each.Ruling.SpaceIDs, inherited) {
			each.Ruling.SpaceIDs = append(each.Ruling.SpaceIDs, added.ID)
			err = each.Update().SetRuling(each.Ruling).Exec(ctx)
		}
	}
	for _, each := range inForce {
		if err == nil && slices.ContainsFunc(each.Spaces, inherited) {
			err = each.Update().SetSpaces(append(each.Spaces, added.ID)).Exec(ctx)
		}
	}
	return err
}
