package library

import (
	"context"
	"fmt"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/file"
	"ruche/ent/post"
	"ruche/ent/predicate"
	"ruche/ent/resource"
	"ruche/ent/resourceversion"
	"ruche/ent/tagging"
	"ruche/ent/vote"
	"ruche/server/auth"
	"ruche/server/page"
	"ruche/server/store"
)

// A list loads the edges of all its resources at once. A resource that came alone fetches an edge when it is asked
// for. Both ways share these functions, which say what each edge holds. A fetch checks again that the viewer may read
// the resource, since it may come from an answer that was stored long ago.

func stillReadable(ctx context.Context) predicate.Resource { return readableResource(auth.From(ctx)) }

func orderedTags(q *ent.TaggingQuery) { q.Order(tagging.ByPosition()).WithTag() }

func attachedFiles(q *ent.FileQuery) { q.Where(file.Attached(true)).Order(file.ByID()) }

func orderedPosts(q *ent.PostQuery) { q.Order(post.ByID()) }

func withEdges(q *ent.ResourceQuery, viewer *auth.Viewer) *ent.ResourceQuery {
	if viewer.Member != nil {
		// Given an equality, PostgreSQL's prepared plan reads all of the viewer's votes, be they thousands.
		own := predicate.Vote(sql.AndPredicates(sql.FieldGTE(vote.FieldVoterID, viewer.Member.ID), sql.FieldLTE(vote.FieldVoterID, viewer.Member.ID)))
		q.WithVotes(func(q *ent.VoteQuery) { q.Where(own, vote.Voided(false)) })
	}
	return q.WithCategory().WithAuthor().WithTaggings(orderedTags).WithFiles(attachedFiles).WithPosts(orderedPosts)
}

func reload(ctx context.Context, tx *store.Tx, key int) (*ent.Resource, error) {
	return withEdges(tx.DB.Resource.Query().Where(resource.ID(key)), tx.Viewer).Only(ctx)
}

// loadedOr returns an edge that is loaded, or else fetches it.
func loadedOr[T any, Q interface {
	All(context.Context) ([]T, error)
}](ctx context.Context, loaded []T, query Q, shape func(Q)) ([]T, error) {
	if loaded != nil {
		return loaded, nil
	}
	shape(query)
	return query.All(ctx)
}

// TagsOf returns a resource's tags, in its author's order.
func (s *Service) TagsOf(ctx context.Context, r *ent.Resource) ([]*ent.Tag, error) {
	taggings, err := loadedOr(ctx, r.Edges.Taggings, s.store.DB.Tagging.Query().Where(tagging.ResourceID(r.ID), tagging.HasResourceWith(stillReadable(ctx))), orderedTags)
	tags := make([]*ent.Tag, len(taggings))
	for i, tagged := range taggings {
		tags[i] = new(*tagged.Edges.Tag)
		if home := r.Edges.Category; home != nil && home.ID == tags[i].CategoryID {
			tags[i].Edges.Category = home
		}
	}
	return tags, err
}

// FilesOf returns a resource's present files.
func (s *Service) FilesOf(ctx context.Context, r *ent.Resource) ([]*ent.File, error) {
	return loadedOr(ctx, r.Edges.Files, s.store.DB.File.Query().Where(file.ResourceID(r.ID), file.HasResourceWith(stillReadable(ctx))), attachedFiles)
}

// ViewerVote returns the viewer's own vote on a resource, or nil.
func (s *Service) ViewerVote(ctx context.Context, r *ent.Resource) (*vote.Choice, error) {
	voter := auth.From(ctx).Member
	if voter == nil {
		return nil, nil
	}
	own := func(q *ent.VoteQuery) { q.Where(vote.VoterID(voter.ID), vote.Voided(false)) }
	votes, err := loadedOr(ctx, r.Edges.Votes, s.store.DB.Vote.Query().Where(vote.ResourceID(r.ID)), own)
	if len(votes) == 0 {
		return nil, err
	}
	return &votes[0].Choice, nil
}

// PostsOf returns to staff a resource's posts that still exist in Discord.
func (s *Service) PostsOf(ctx context.Context, r *ent.Resource) ([]*ent.Post, error) {
	if _, err := auth.Reader(ctx, core.Moderator); err != nil {
		return nil, err
	}
	return s.postsOf(ctx, r)
}

func (s *Service) postsOf(ctx context.Context, r *ent.Resource) ([]*ent.Post, error) {
	return loadedOr(ctx, r.Edges.Posts, s.store.DB.Post.Query().Where(post.ResourceID(r.ID), post.HasResourceWith(stillReadable(ctx))), orderedPosts)
}

// PostURL returns the link to a resource's current post, or nil.
func (s *Service) PostURL(ctx context.Context, r *ent.Resource) (*string, error) {
	posts, err := s.postsOf(ctx, r)
	for _, shown := range posts {
		if shown.Current {
			return new(fmt.Sprintf("https://discord.com/channels/%s/%s", auth.From(ctx).Community.DiscordID, shown.ThreadID)), nil
		}
	}
	return nil, err
}

// Versions returns a page of a resource's versions to its author and staff.
func (s *Service) Versions(ctx context.Context, r *ent.Resource, args page.Args) (*page.Connection[*ent.ResourceVersion], error) {
	if err := mustOwn(auth.From(ctx), r); err != nil {
		return nil, err
	}
	versions := s.store.DB.ResourceVersion.Query().Where(resourceversion.ResourceID(r.ID), resourceversion.HasResourceWith(stillReadable(ctx)))
	return page.Fetch(ctx, versions.WithEditor(), page.Newest(), args)
}

// FilesOfVersion returns the files that a version had.
func (s *Service) FilesOfVersion(ctx context.Context, version *ent.ResourceVersion) ([]*ent.File, error) {
	return s.store.DB.File.Query().Where(file.IDIn(version.FileKeys...)).Order(file.ByID()).All(ctx)
}
