package library

import (
	"cmp"
	"context"

	"ruche/ent"
	"ruche/ent/resource"
	"ruche/ent/tag"
	"ruche/ent/vote"
	"ruche/server/outbox"
	"ruche/server/store"
)

// Audit compares the counts of resources and tags with the votes and taggings behind them.
func Audit(ctx context.Context, audit *store.Audit) error {
	db, ours := audit.Tx.DB, audit.Tx.Community.ID
	useful, useless, carried := map[int]int{}, map[int]int{}, map[int]int{}
	votes := db.Vote.Query().Where(vote.CommunityID(ours), vote.Voided(false))
	err := store.Each(ctx, votes, func(cast *ent.Vote) error {
		map[vote.Choice]map[int]int{vote.ChoiceUseful: useful, vote.ChoiceUseless: useless}[cast.Choice][cast.ResourceID]++
		return nil
	})
	if err != nil {
		return err
	}
	resources := db.Resource.Query().Where(resource.CommunityID(ours)).WithTaggings()
	err = store.Each(ctx, resources, func(r *ent.Resource) error {
		for _, tagged := range r.Edges.Taggings {
			if r.Stands() {
				carried[tagged.TagID]++
			}
		}
		up, down := useful[r.ID], useless[r.ID]
		if !cmp.Or(
			audit.Compare(r.UsefulCount, up, "the useful count of resource %q", r.Title),
			audit.Compare(r.UselessCount, down, "the useless count of resource %q", r.Title),
			audit.Compare(r.Score, up-down, "the score of resource %q", r.Title),
		) {
			return nil
		}
		if err := outbox.SyncPosts(ctx, audit.Tx, r.ID); err != nil {
			return err
		}
		return r.Update().SetUsefulCount(up).SetUselessCount(down).SetScore(up - down).Exec(ctx)
	})
	if err != nil {
		return err
	}
	return store.Each(ctx, db.Tag.Query().Where(tag.CommunityID(ours)), func(t *ent.Tag) error {
		if !audit.Compare(t.ResourceCount, carried[t.ID], "the resource count of tag %q", t.Name) {
			return nil
		}
		return t.Update().SetResourceCount(carried[t.ID]).Exec(ctx)
	})
}
