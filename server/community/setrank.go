package community

import (
	"context"
	"maps"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/member"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/store"
)

// SetRank lets an admin change the rank of someone below them. It holds at once, and the bot then changes their
// roles. It is a CONFLICT when no change of roles can give that rank, and FORBIDDEN when they may give no such role.
func (s *Service) SetRank(ctx context.Context, userID core.Snowflake, rank core.Rank) (*ent.Member, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Member, error) {
		if rank < core.Newcomer || rank > core.Admin {
			return nil, fault.Named("rank", "Rank", "Rang").Invalid(
				"choose NEWCOMER, MEMBER, MODERATOR or ADMIN.", "choisis NEWCOMER, MEMBER, MODERATOR ou ADMIN.")
		}
		target, err := ent.Maybe(present(tx.DB, tx.Community).Where(member.DiscordID(userID)).Only(ctx))
		switch {
		case err != nil:
			return nil, err
		case target == nil:
			return nil, fault.New(fault.NotFound,
				"This user isn’t in the guild. Check the id.", "Cette personne n’est pas sur le serveur. Vérifie l’identifiant.")
		case target.Rank >= tx.Viewer.Rank():
			return nil, fault.New(fault.Forbidden,
				"You can change only the rank of someone below you.", "Tu ne peux changer que le rang d’une personne placée en dessous de toi.")
		case target.Jailed:
			return nil, fault.New(fault.Conflict,
				"They are in jail, where they hold no role. Release them first.", "Cette personne est en prison, où elle n’a aucun rôle. Libère-la d’abord.")
		case target.Rank == rank:
			return target, nil
		}
		moved, err := MoveTo(ctx, tx, target, rank)
		if err != nil {
			return nil, err
		}
		return moved, history.Record(ctx, tx, history.Entry{
			Kind: event.KindRankSet, Target: target, TargetName: target.Name,
			Before: history.Values{"rank": target.Rank}, After: history.Values{"rank": rank},
		})
	})
}

// MoveTo gives someone a rank at once, and asks for the roles that go with it. An actor other than the target must be
// allowed to give the new role. A refusal has written nothing.
func MoveTo(ctx context.Context, tx *store.Tx, target *ent.Member, rank core.Rank) (*ent.Member, error) {
	if tx.Viewer.Is(&target.ID) {
		return move(ctx, tx, nil, target, rank)
	}
	return move(ctx, tx, tx.Viewer.Member, target, rank)
}

// move is MoveTo by a giver, or by Ruche's own rules with nil.
func move(ctx context.Context, tx *store.Tx, giver, target *ent.Member, rank core.Rank) (*ent.Member, error) {
	ranking, err := LoadRanking(ctx, tx.DB, tx.Community)
	if err != nil {
		return nil, err
	}
	change, err := ranking.changeTo(rank, target.Roles, giver)
	if err != nil {
		return nil, err
	}
	moved, err := target.Update().SetRank(rank).SetRoles(withChanges(target.Roles, &change)).Save(ctx)
	if err != nil {
		return nil, err
	}
	if err := outbox.ChangeRoles(ctx, tx, target.ID, change); err != nil {
		return nil, err
	}
	if rank == core.Newcomer && tx.Community.IsVillage {
		return Enrol(ctx, tx, moved)
	}
	return moved, nil
}

// changeTo takes away the roles that give more than the rank, then adds one that gives it if none is left.
func (r *Ranking) changeTo(rank core.Rank, held []core.Snowflake, giver *ent.Member) (change core.RoleChange, err error) {
	for _, id := range held {
		if r.gives[id] > rank && r.assignable(id) {
			change.RevokeIDs = append(change.RevokeIDs, id)
		}
	}
	switch left := r.givenBy(withChanges(held, &change)); {
	case left == rank:
		return change, nil
	case left > rank:
		return change, fault.New(fault.Conflict,
			"A role that can’t be taken away, such as @everyone, gives them %s. Change what that role gives.",
			"Un rôle qu’on ne peut pas retirer, comme @everyone, lui donne %s. Change ce que donne ce rôle.", left)
	}
	role, err := r.roleFor(rank, giver)
	if err == nil {
		change.GrantIDs = []core.Snowflake{role.DiscordID}
	}
	return change, err
}

// roleFor picks the role by which a rank is given: the oldest that the giver, if any, may give. For MEMBER, which
// a village gives by itself, one with no power comes first.
func (r *Ranking) roleFor(rank core.Rank, giver *ent.Member) (picked *ent.Role, _ error) {
	var refusal error = fault.New(fault.Conflict,
		"No role gives %s. Map one to it first.", "Aucun rôle ne donne %s. Associe d’abord un rôle à ce rang.", rank)
	for _, id := range slices.Sorted(maps.Keys(r.roles)) {
		role := r.roles[id]
		if role.Rank == nil || *role.Rank != rank || r.gives[id] != rank || !r.assignable(id) {
			continue
		}
		if giver != nil {
			if err := r.mayGive(giver, role); err != nil {
				refusal = err
				continue
			}
		}
		if picked == nil || rank == core.Member && r.empowers(picked.DiscordID) && !r.empowers(id) {
			picked = role
		}
	}
	if picked == nil {
		return nil, refusal
	}
	return picked, nil
}

func (r *Ranking) assignable(id core.Snowflake) bool {
	return id != r.community.DiscordID && !r.roles[id].Managed
}

// RolesChanged is the outbox's hook for a role change. Ruche ends up with what Discord has: a change that Discord
// refused is undone, and one that staff then retried with success is made again.
func RolesChanged(ctx context.Context, tx *store.Tx, ended *ent.Action, done bool) error {
	target, err := ent.Maybe(present(tx.DB, tx.Community).Where(member.ID(*ended.MemberID)).Only(ctx))
	if target == nil {
		return err
	}
	ranking, err := LoadRanking(ctx, tx.DB, tx.Community)
	if err != nil {
		return err
	}
	owed, err := outbox.OwedRoleChanges(ctx, tx)
	if err != nil {
		return err
	}
	change := ended.RoleChange
	if !done {
		change = &core.RoleChange{GrantIDs: change.RevokeIDs, RevokeIDs: change.GrantIDs}
	}
	roles := withChanges(withChanges(target.Roles, change), owed[target.ID]...)
	return target.Update().SetRoles(roles).SetRank(ranking.of(target, roles)).Exec(ctx)
}
