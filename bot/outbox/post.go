package outbox

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
)

// syncPosts handles SYNC_POST.
func (j *job) syncPosts(ctx context.Context) error {
	resource := *j.action.Resource
	if j.action.Attempt > 1 {
		strays, err := j.adoptStrayPosts(ctx, resource)
		if err != nil {
			return err
		}
		resource.Posts = append(resource.Posts, strays...)
	}
	if resource.Status != api.ResourceStatusActive && resource.Status != api.ResourceStatusObsolete {
		return j.deletePosts(ctx, resource.Posts)
	}

	var current api.KnownPost
	var err error
	if index := slices.IndexFunc(resource.Posts, func(post api.KnownPost) bool { return post.Current }); index >= 0 {
		current = resource.Posts[index]
		err = j.unlessDeleted(ctx, current, j.updatePost(ctx, resource, discord.ID(current.ThreadID)))
	} else {
		current, err = j.createPost(ctx, resource)
	}
	if err != nil || !current.Current {
		return err
	}
	for _, old := range resource.Posts {
		if old.Current {
			continue
		}
		if err := j.unlessDeleted(ctx, old, j.pointTo(ctx, old, current)); err != nil {
			return err
		}
	}
	return nil
}

// createPost returns the zero post when the category has no forum to hold one.
func (j *job) createPost(ctx context.Context, resource api.PostedResource) (api.KnownPost, error) {
	f, err := j.prepareForum(ctx, resource.Category.Id)
	if err != nil || !f.exists() {
		return api.KnownPost{}, err
	}
	post := discord.NewPost{Name: render.PostName(resource), Message: render.Post(j.language(), resource)}
	if post.Tags, err = j.tagsIn(ctx, f, resource); err != nil {
		return api.KnownPost{}, err
	}
	if post.Message.Files, err = j.files(ctx, resource); err != nil {
		return api.KnownPost{}, err
	}
	thread, err := j.Discord.CreatePost(ctx, f.channel.ID, post)
	if err != nil {
		return api.KnownPost{}, err
	}
	return j.linkPost(ctx, resource, thread)
}

func (j *job) linkPost(ctx context.Context, resource api.PostedResource, thread discord.Channel) (api.KnownPost, error) {
	linked, err := api.LinkPost(ctx, j.server, resource.Id, string(thread.ParentID), string(thread.ID))
	if err != nil {
		return api.KnownPost{}, err
	}
	return linked.LinkPost, nil
}

// updatePost renames last, and only for a new title: Discord may make a rename
// wait for minutes, and the rest must not wait with it.
func (j *job) updatePost(ctx context.Context, resource api.PostedResource, id discord.ID) error {
	thread, err := j.reopen(ctx, id)
	if err != nil {
		return err
	}
	draft := render.Post(j.language(), resource)
	if resource.Version > 1 {
		shown, err := j.Discord.Message(ctx, id, id)
		if err == nil && !render.ShowsVersion(shown, resource) {
			draft.Files, err = j.files(ctx, resource)
		}
		if err != nil {
			return err
		}
	}
	if _, err := j.Discord.EditMessage(ctx, id, id, draft); err != nil {
		return err
	}
	if err := j.retag(ctx, resource, thread); err != nil {
		return err
	}
	if name := render.PostName(resource); name != thread.Name {
		return j.rename(ctx, id, discord.ChannelEdit{Name: &name})
	}
	return nil
}

// retag leaves the forum alone unless the post's tags look wrong.
func (j *job) retag(ctx context.Context, resource api.PostedResource, thread discord.Channel) error {
	if !lacksTags(resource) && sameTags(appliedTags(resource, resource.Category), thread.AppliedTags) {
		return nil
	}
	f, err := j.prepareForum(ctx, resource.Category.Id)
	if err != nil || f.channel.ID != thread.ParentID {
		return err
	}
	tags, err := j.tagsIn(ctx, f, resource)
	if err == nil && !sameTags(tags, thread.AppliedTags) {
		_, err = j.Discord.EditChannel(ctx, thread.ID, discord.ChannelEdit{AppliedTags: tags}, j.auditReason())
	}
	return err
}

// tagsIn returns a post's tags. When none of the resource's is among the
// forum's twenty, a forum that requires one has to stop requiring it.
func (j *job) tagsIn(ctx context.Context, f forum, resource api.PostedResource) ([]discord.ID, error) {
	tags := appliedTags(resource, f.category)
	if len(tags) > 0 || f.channel.Flags&discord.FlagRequireTag == 0 {
		return tags, nil
	}
	edit := discord.ChannelEdit{Flags: new(f.channel.Flags &^ discord.FlagRequireTag)}
	_, err := j.Discord.EditChannel(ctx, f.channel.ID, edit, j.auditReason())
	return tags, err
}

// pointTo turns a resource's former post into a signpost.
func (j *job) pointTo(ctx context.Context, former, current api.KnownPost) error {
	old := discord.ID(former.ThreadID)
	signpost := render.MovedPost(j.language(), discord.ID(current.ThreadID))
	if former.ForumID == current.ForumID {
		signpost = render.ReplacedPost(j.language(), discord.ID(current.ThreadID))
	}
	shown, err := j.Discord.Message(ctx, old, old)
	if err != nil || shown.Content == signpost.Content {
		return err
	}
	if _, err := j.reopen(ctx, old); err != nil {
		return err
	}
	if _, err := j.Discord.EditMessage(ctx, old, old, signpost); err != nil {
		return err
	}
	_, err = j.Discord.EditChannel(ctx, old, discord.ChannelEdit{Archived: new(true)}, j.auditReason())
	return err
}

// reopen returns a post, out of the archive, where nothing can be edited.
func (j *job) reopen(ctx context.Context, id discord.ID) (discord.Channel, error) {
	thread, err := j.Discord.Channel(ctx, id)
	if err != nil || !thread.Thread.Archived {
		return thread, err
	}
	return j.Discord.EditChannel(ctx, id, discord.ChannelEdit{Archived: new(false)}, j.auditReason())
}

func (j *job) deletePosts(ctx context.Context, posts []api.KnownPost) error {
	for _, post := range posts {
		err := j.Discord.DeleteChannel(ctx, discord.ID(post.ThreadID), j.auditReason())
		if err == nil {
			_, err = api.ChannelDeleted(ctx, j.server, post.ThreadID)
		}
		if err := j.unlessDeleted(ctx, post, err); err != nil {
			return err
		}
	}
	return nil
}

// unlessDeleted returns err, unless it shows that the post or its first message
// was deleted by hand: that is news for the server, not a failure.
func (j *job) unlessDeleted(ctx context.Context, post api.KnownPost, err error) error {
	id := discord.ID(post.ThreadID)
	switch {
	case discord.HasCode(err, discord.CodeUnknownChannel):
		return j.Mirror.ChannelGone(ctx, j.guild, discord.Channel{ID: id, Type: discord.ChannelPost, ParentID: discord.ID(post.ForumID)})
	case discord.HasCode(err, discord.CodeUnknownMessage):
		return j.Mirror.FirstMessageGone(ctx, j.guild, id)
	}
	return err
}

// files fetches a resource's files from the server. The list is never nil, so
// that an edit drops the files that the resource no longer has.
func (j *job) files(ctx context.Context, resource api.PostedResource) ([]discord.File, error) {
	files := make([]discord.File, len(resource.Files))
	for i, name := range render.FileNames(resource) {
		data, err := j.server.Download(ctx, resource.Files[i].Path)
		if err != nil {
			return nil, err
		}
		files[i] = discord.File{Name: name, ContentType: resource.Files[i].ContentType, Data: data}
	}
	return files, nil
}
