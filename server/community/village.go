package community

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/server/fault"
	"ruche/server/outbox"
	"ruche/server/store"
)

// NewcomerRole describes the role of those who have accepted a village's code.
func NewcomerRole() BotRoleSpec {
	return BotRoleSpec{Family: core.VillageRoles, Name: "newcomer", Title: fault.Text{EN: "Arrivant", FR: "Arrivant"}, Color: 0x95A5A6}
}

func errEveryoneAdmitted() error {
	return fault.New(fault.Conflict,
		"In a village, members are admitted one by one: @everyone can’t give MEMBER, and another role must.",
		"Dans un village, on admet les membres un par un : @everyone ne peut pas donner MEMBER, et un autre rôle doit le faire.")
}

// CheckAdmission refuses a community whose roles couldn't make a newcomer a member, and an actor who may not give the
// role that admission would.
func CheckAdmission(ctx context.Context, tx *store.Tx) error {
	ranking, err := LoadRanking(ctx, tx.DB, tx.Community)
	if err != nil {
		return err
	}
	role := ranking.admissionRole()
	switch {
	case role == nil:
		return errEveryoneAdmitted()
	case tx.Community.IsVillage || tx.Viewer.Member == nil:
		return nil
	}
	return ranking.mayGive(tx.Viewer.Member, role)
}

// admissionRole is the role that a village gives by itself to those it admits, or nil.
func (r *Ranking) admissionRole() *ent.Role {
	if r.givenBy(nil) >= core.Member {
		return nil
	}
	role, _ := r.roleFor(core.Member, nil)
	return role
}

// checkAdmissionChange refuses a change of mapping after which a village would admit with another role, one that the
// actor may not give.
func checkAdmissionChange(ctx context.Context, tx *store.Tx, before *Ranking) error {
	if !tx.Community.IsVillage {
		return nil
	}
	after, err := LoadRanking(ctx, tx.DB, tx.Community)
	if err != nil {
		return err
	}
	if was, is := before.admissionRole(), after.admissionRole(); is != nil && (was == nil || was.ID != is.ID) {
		return after.mayGive(tx.Viewer.Member, is)
	}
	return nil
}

// SetVillage makes the community a village, or no longer. Ranks and permissions follow.
func SetVillage(ctx context.Context, tx *store.Tx, on bool) (err error) {
	if err := outbox.SyncVillage(ctx, tx); err != nil { // the last one gives members their names back
		return err
	}
	if tx.Community, err = tx.Community.Update().SetIsVillage(on).Save(ctx); err != nil {
		return err
	}
	if on {
		if _, err := EnsureBotRole(ctx, tx, NewcomerRole()); err != nil {
			return err
		}
	}
	return cmp.Or(rerank(ctx, tx), syncPermissions(ctx, tx))
}

// syncPermissions asks for all that depends on which roles reach a rank to be brought up to date.
func syncPermissions(ctx context.Context, tx *store.Tx) error {
	tx.Signal(store.Orders) // who sees which command
	_, err := outbox.SyncConfinement(ctx, tx)
	return cmp.Or(err, outbox.SyncForums(ctx, tx), outbox.SyncWholeVillage(ctx, tx))
}

// Enrol records that someone has accepted the code, which makes a visitor a newcomer. Their messages count from zero.
func Enrol(ctx context.Context, tx *store.Tx, who *ent.Member) (*ent.Member, error) {
	if _, err := GiveBotRole(ctx, tx, who.ID, NewcomerRole()); err != nil {
		return nil, err
	}
	return who.Update().SetCodeAcceptedAt(*cmp.Or(who.CodeAcceptedAt, &tx.Now)).SetNewcomerMessages(0).SetRank(max(who.Rank, core.Newcomer)).Save(ctx)
}

// Demote lowers someone to a rank. A jailed member also loses the roles that their release would have returned.
func Demote(ctx context.Context, tx *store.Tx, who *ent.Member, rank core.Rank) error {
	ranking, err := LoadRanking(ctx, tx.DB, tx.Community)
	if err != nil {
		return err
	}
	if who.SavedRoles != nil {
		kept := slices.DeleteFunc(who.SavedRoles, func(id core.Snowflake) bool { return ranking.gives[id] > rank })
		if err := who.Update().SetSavedRoles(kept).Exec(ctx); err != nil {
			return err
		}
	}
	if who.Rank == core.Owner {
		return fault.New(fault.Conflict, "The owner can’t be demoted.", "Le propriétaire ne peut pas être rétrogradé.")
	}
	if who.Rank > rank {
		_, err = move(ctx, tx, nil, who, rank)
	}
	return err
}

// Returned reports whether a member has come back since they were last described, even if their leaving went unseen.
func Returned(before, after *ent.Member) bool {
	return before.LeftAt != nil || before.JoinedAt != nil && after.JoinedAt.After(*before.JoinedAt)
}
