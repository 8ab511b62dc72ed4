package library

import (
	"cmp"
	"context"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/blob"
	"ruche/ent/file"
	"ruche/ent/obsoletemark"
	"ruche/ent/resource"
	"ruche/ent/resourceversion"
	"ruche/ent/tag"
	"ruche/ent/tagging"
	"ruche/ent/vote"
	"ruche/ent/withdrawal"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/outbox"
	"ruche/server/rewards"
	"ruche/server/store"
)

// Erase takes a member out of the library. Their votes are withdrawn, or they could cast them a second time. Their
// resources lose their author, and those that aren't in the library, or all of them, lose their content.
func (s *Service) Erase(ctx context.Context, tx *store.Tx, who *ent.Member, deleteResources bool) error {
	if err := eraseVotes(ctx, tx, who); err != nil {
		return err
	}
	shared, err := tx.DB.Resource.Query().Where(resource.AuthorID(who.ID)).Order(resource.ByID()).All(ctx)
	for i := 0; i < len(shared) && err == nil; i++ {
		if deleteResources || !shared[i].Stands() {
			err = s.eraseResource(ctx, tx, shared[i])
		} else {
			err = disown(ctx, tx, shared[i])
		}
	}
	if err != nil {
		return err
	}
	return cmp.Or(
		s.search.Erase(ctx, tx, who),
		store.Deleted(tx.DB.ObsoleteMark.Delete().Where(obsoletemark.MemberID(who.ID)).Exec(ctx)),
		tx.DB.ResourceVersion.Update().Where(resourceversion.EditorID(who.ID)).ClearEditorID().Exec(ctx),
		tx.DB.Tag.Update().Where(tag.CreatorID(who.ID)).ClearCreatorID().Exec(ctx),
	)
}

func eraseVotes(ctx context.Context, tx *store.Tx, who *ent.Member) error {
	err := store.Each(ctx, tx.DB.Vote.Query().Where(vote.VoterID(who.ID), vote.Voided(false)).WithResource(), func(cast *ent.Vote) error {
		on := cast.Edges.Resource
		after := *on
		tally(&after, cast.Choice, -1)
		if err := cmp.Or(saveCounts(ctx, tx, on, &after), rewards.VoteReversed(ctx, tx, on, cast)); err != nil || !on.Stands() {
			return err
		}
		return outbox.SyncCounts(ctx, tx, on.ID)
	})
	return cmp.Or(err,
		store.Deleted(tx.DB.Vote.Delete().Where(vote.VoterID(who.ID)).Exec(ctx)),
		store.Deleted(tx.DB.Withdrawal.Delete().Where(withdrawal.VoterID(who.ID)).Exec(ctx)),
	)
}

func disown(ctx context.Context, tx *store.Tx, kept *ent.Resource) error {
	tags, err := tx.DB.Tagging.Query().Where(tagging.ResourceID(kept.ID)).Select(tagging.FieldTagID).Ints(ctx)
	return cmp.Or(err,
		kept.Update().ClearAuthorID().Exec(ctx),
		rewards.TagsUsed(ctx, tx, tags...),
		history.ClearReasons(ctx, tx, kept),
		outbox.SyncPosts(ctx, tx, kept.ID),
	)
}

// eraseResource leaves an empty row, to which others' votes, reports and XP still refer.
func (s *Service) eraseResource(ctx context.Context, tx *store.Tx, target *ent.Resource) error {
	if target.Stands() {
		if _, err := takeOut(ctx, tx, target, target.Update().SetStatus(resource.StatusDeleted).SetDeletedAt(tx.Now), history.Entry{Quiet: true}); err != nil {
			return err
		}
	}
	title := fault.Text{EN: "Erased resource", FR: "Ressource effacée"}.In(tx.Community.Locale)
	err := cmp.Or(
		target.Update().SetErased(true).ClearAuthorID().SetTitle(title).SetDescription("").ClearLink().Exec(ctx),
		tx.DB.ResourceVersion.Update().Where(resourceversion.ResourceID(target.ID)).
			SetTitle(title).SetDescription("").ClearLink().ClearLinkKey().ClearFormerLinkKey().SetTagNames([]string{}).ClearFileKeys().Exec(ctx),
		store.Deleted(tx.DB.Tagging.Delete().Where(tagging.ResourceID(target.ID)).Exec(ctx)),
		eraseFiles(ctx, tx, target),
		history.ClearContent(ctx, tx, target, title),
	)
	if err == nil {
		_, err = s.index(ctx, tx, target.ID)
	}
	return err
}

// eraseFiles spares a content that another resource has too.
func eraseFiles(ctx context.Context, tx *store.Tx, of *ent.Resource) error {
	blobs, err := tx.DB.File.Query().Where(file.ResourceID(of.ID)).Select(file.FieldBlobID).Ints(ctx)
	if len(blobs) == 0 {
		return err
	}
	unused := func(s *sql.Selector) {
		files := sql.Dialect(s.Dialect()).Table(file.Table)
		s.Where(sql.NotExists(sql.Dialect(s.Dialect()).Select(files.C(file.FieldID)).From(files).Where(sql.ColumnsEQ(files.C(file.FieldBlobID), s.C(blob.FieldID)))))
	}
	return cmp.Or(
		store.Deleted(tx.DB.File.Delete().Where(file.ResourceID(of.ID)).Exec(ctx)),
		store.Deleted(tx.DB.Blob.Delete().Where(blob.IDIn(blobs...), unused).Exec(ctx)),
	)
}
