package community

import (
	"context"
	"maps"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/server/store"
)

// rerankBatch bounds the memory and the size of a statement when every member is ranked again.
const rerankBatch = 2000

// Ranking is what each role of a community gives.
type Ranking struct {
	community *ent.Community
	roles     map[core.Snowflake]*ent.Role
	gives     map[core.Snowflake]core.Rank
	// newcomers is a village's role for them, once the bot has made it.
	newcomers *ent.BotRole
}

// LoadRanking reads a community's roles.
func LoadRanking(ctx context.Context, db *ent.Client, of *ent.Community) (*Ranking, error) {
	roles, err := rolesOf(ctx, db, of)
	ranking := &Ranking{community: of, roles: map[core.Snowflake]*ent.Role{}, gives: map[core.Snowflake]core.Rank{}}
	for _, role := range roles {
		ranking.roles[role.DiscordID] = role
		if role.Administrator {
			ranking.gives[role.DiscordID] = core.Admin
		} else if role.Rank != nil {
			ranking.gives[role.DiscordID] = *role.Rank
		}
	}
	if of.IsVillage && err == nil {
		ranking.newcomers, err = FindBotRole(ctx, db, of, NewcomerRole())
	}
	return ranking, err
}

// RolesReaching lists the roles whose holders have at least that rank: @everyone alone when the whole guild has it.
func (r *Ranking) RolesReaching(rank core.Rank) []core.Snowflake {
	enrolled := r.community.IsVillage && rank == core.Newcomer
	if r.givenBy(nil) >= rank && !enrolled {
		return []core.Snowflake{r.community.DiscordID}
	}
	reaching := slices.DeleteFunc(slices.Sorted(maps.Keys(r.gives)), func(id core.Snowflake) bool { return r.gives[id] < rank })
	if enrolled && r.newcomers != nil && r.newcomers.DiscordID != nil {
		reaching = append(reaching, *r.newcomers.DiscordID)
	}
	return reaching
}

// givenBy is the highest rank that the roles and @everyone give. The id of @everyone is the guild's.
func (r *Ranking) givenBy(roleIDs []core.Snowflake) core.Rank {
	rank := max(core.Newcomer, r.gives[r.community.DiscordID])
	for _, id := range roleIDs {
		rank = max(rank, r.gives[id])
	}
	return rank
}

// of is the rank of someone who is in the guild.
func (r *Ranking) of(who *ent.Member, roleIDs []core.Snowflake) core.Rank {
	switch rank := r.givenBy(roleIDs); {
	case who.DiscordID == r.community.OwnerDiscordID:
		return core.Owner
	case rank == core.Newcomer && r.community.IsVillage && who.CodeAcceptedAt == nil:
		return core.Visitor
	default:
		return rank
	}
}

func (r *Ranking) equal(other *Ranking) bool { return maps.Equal(r.gives, other.gives) }

// rerank corrects the stored rank of everyone in the guild.
func rerank(ctx context.Context, tx *store.Tx) error {
	ranking, err := LoadRanking(ctx, tx.DB, tx.Community)
	if err != nil {
		return err
	}
	for last := core.Snowflake(0); ; {
		batch, err := present(tx.DB, tx.Community).Where(member.DiscordIDGT(last)).Order(member.ByDiscordID()).Limit(rerankBatch).All(ctx)
		if err != nil || len(batch) == 0 {
			return err
		}
		moving := map[core.Rank][]int{}
		for _, someone := range batch {
			if rank := ranking.of(someone, someone.Roles); rank != someone.Rank {
				moving[rank] = append(moving[rank], someone.ID)
			}
			last = someone.DiscordID
		}
		for rank, ids := range moving {
			if err := tx.DB.Member.Update().Where(member.IDIn(ids...)).SetRank(rank).Exec(ctx); err != nil {
				return err
			}
		}
	}
}
