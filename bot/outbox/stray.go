package outbox

import (
	"context"
	"slices"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
)

// clockSlack is how far the server's clock may be from Discord's.
const clockSlack = time.Hour

// adoptStrayPosts reports the posts that an earlier try made for the resource
// without the server hearing of it. Discord cannot deduplicate the creation of
// a post, so they are found by the resource's id in their buttons.
func (j *job) adoptStrayPosts(ctx context.Context, resource api.PostedResource) ([]api.KnownPost, error) {
	if slices.ContainsFunc(resource.Posts, func(post api.KnownPost) bool { return post.Current }) {
		return nil, nil
	}
	threads, err := j.unclaimedThreads(ctx, resource.Category)
	if err != nil {
		return nil, err
	}
	var adopted []api.KnownPost
	for _, thread := range threads {
		first, err := j.Discord.Message(ctx, thread.ID, thread.ID)
		if kind := discord.KindOf(err); err != nil && kind != discord.Gone && kind != discord.Forbidden {
			return nil, err
		}
		if !render.ShowsResource(first, resource.Id) {
			continue
		}
		post, err := j.linkPost(ctx, resource, thread)
		if err != nil {
			return nil, err
		}
		adopted = append(adopted, post)
	}
	return adopted, nil
}

// unclaimedThreads lists the bot's own threads that the server does not know:
// open ones in any forum, as the resource may have moved since, and those of
// its forum that were archived while the action waited.
func (j *job) unclaimedThreads(ctx context.Context, category api.ForumCategory) ([]discord.Channel, error) {
	threads, err := j.Discord.ActivePosts(ctx, j.guild)
	if err != nil {
		return nil, err
	}
	if category.ForumID != nil {
		for thread, err := range j.Discord.ArchivedPosts(ctx, discord.ID(*category.ForumID)) {
			if err != nil && discord.KindOf(err) != discord.Gone {
				return nil, err
			}
			if thread.Thread.ArchivedAt.Before(j.action.CreatedAt.Add(-clockSlack)) {
				break
			}
			threads = append(threads, thread)
		}
	}
	self, err := j.Discord.Self(ctx)
	if err != nil {
		return nil, err
	}
	known, err := j.server.AllPosts(ctx)
	return slices.DeleteFunc(threads, func(thread discord.Channel) bool {
		_, claimed := known[string(thread.ID)]
		return claimed || thread.OwnerID != self.ID
	}), err
}
