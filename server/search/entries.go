package search

import (
	"context"
	"log/slog"
	"time"

	"ruche/ent"
	"ruche/ent/file"
	"ruche/ent/resource"
	"ruche/ent/searchentry"
	"ruche/ent/tagging"
	"ruche/server/search/internal/index"
	"ruche/server/store"
)

const saveEntry = `INSERT INTO search_entries (community_id, resource_id, words, version, revision)
	VALUES ($1, $2, $3, $4, (SELECT coalesce(max(revision), 0) + 1 FROM search_entries WHERE community_id = $1))
	ON CONFLICT (resource_id) DO UPDATE SET words = excluded.words, version = excluded.version, revision = excluded.revision`

// Index makes search find a resource by its present content. The resource comes with its tags, in order, and its files.
func Index(ctx context.Context, tx *store.Tx, r *ent.Resource) error {
	_, err := tx.DB.ExecContext(ctx, saveEntry, r.CommunityID, r.ID, wordsOf(r), index.Version)
	return err
}

func wordsOf(r *ent.Resource) string {
	content := index.Content{Title: r.Title, Description: r.Description}
	if r.Link != nil {
		content.Link = *r.Link
	}
	for _, tagged := range r.Edges.Taggings {
		content.Tags = append(content.Tags, tagged.Edges.Tag.Name)
	}
	for _, attached := range r.Edges.Files {
		content.FileNames = append(content.FileNames, attached.Name)
	}
	return content.Words()
}

func withContent(query *ent.ResourceQuery) {
	query.WithTaggings(func(q *ent.TaggingQuery) { q.Order(tagging.ByPosition()).WithTag() }).
		WithFiles(func(q *ent.FileQuery) { q.Where(file.Attached(true)).Order(file.ByID()) })
}

// Rebuild works out again the words that earlier rules made. It goes a batch at a time, so it resumes after a crash, and
// servers that start together share it.
func (s *Service) Rebuild(ctx context.Context, logger *slog.Logger) error {
	const batch, logEvery = 500, 2 * time.Second
	stale := searchentry.VersionLT(index.Version)
	total, err := s.store.DB.SearchEntry.Query().Where(stale).Count(ctx)
	if total == 0 {
		return err
	}
	var logged time.Time
	for done := 0; ; {
		next, err := s.store.DB.SearchEntry.Query().Where(stale).Order(searchentry.ByVersion(), searchentry.ByCommunityID()).First(ctx)
		if ent.IsNotFound(err) {
			logger.Info("the search index is rebuilt", "resources", total)
			return nil
		} else if err != nil {
			return err
		}
		if time.Since(logged) > logEvery {
			logged = time.Now()
			logger.Info("rebuilding the search index", "done", done, "total", total)
		}
		err = s.store.Transact(store.Lengthy(ctx), next.CommunityID, func(ctx context.Context, tx *store.Tx) error {
			entries, err := tx.DB.SearchEntry.Query().Where(searchentry.Version(next.Version), searchentry.CommunityID(next.CommunityID)).
				Limit(batch).WithResource(withContent).All(ctx)
			for i := 0; i < len(entries) && err == nil; i++ {
				done, err = done+1, Index(ctx, tx, entries[i].Edges.Resource)
			}
			return err
		})
		if err != nil {
			return err
		}
	}
}

// Audit compares the stored words of each resource with its content.
func Audit(ctx context.Context, audit *store.Audit) error {
	db, ours := audit.Tx.DB, audit.Tx.Community.ID
	resources := db.Resource.Query().Where(resource.CommunityID(ours))
	withContent(resources)
	return store.Each(ctx, resources, func(r *ent.Resource) error {
		current, err := db.SearchEntry.Query().Where(searchentry.ResourceID(r.ID), searchentry.Words(wordsOf(r))).Count(ctx)
		if err != nil || !audit.Compare(current, 1, "the count of current search entries of resource %q", r.Title) {
			return err
		}
		return Index(ctx, audit.Tx, r)
	})
}
