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
	stands := resource.Status == api.ResourceStatusActive || resource.Status == api.ResourceStatusObsolete
	for _, post := range resource.Posts {
		if stands && !post.Discarded {
			continue
		}
		if err := j.unlessDeleted(ctx, post, j.takeDown(ctx, post)); err != nil {
			return err
		}
	}
	if !stands {
		return nil
	}

	current, err := j.showResource(ctx, resource)
	if err != nil || !current.Current {
		return err
	}
	for _, old := range resource.Posts {
		if old.ThreadID == current.ThreadID || old.Discarded {
			continue
		}
		if err := j.unlessDeleted(ctx, old, j.supersede(ctx, resource, old, current)); err != nil {
			return err
		}
	}
	return nil
}

// showResource returns the post that shows a standing resource as it now is: its
// current one, the one that it had before it was restored, or a new one.
func (j *job) showResource(ctx context.Context, resource api.PostedResource) (api.KnownPost, error) {
	if index := slices.IndexFunc(resource.Posts, func(post api.KnownPost) bool { return post.Current }); index >= 0 {
		current := resource.Posts[index]
		if err := j.updatePost(ctx, resource, discord.ID(current.ThreadID)); err != nil {
			return api.KnownPost{}, j.unlessDeleted(ctx, current, err)
		}
		return current, nil
	}
	if index := slices.IndexFunc(resource.Posts, func(post api.KnownPost) bool { return post.Restorable }); index >= 0 {
		former := resource.Posts[index]
		revived, err := j.revivePost(ctx, resource, discord.ID(former.ThreadID))
		if err == nil {
			return revived, nil
		}
		if err := j.unlessDeleted(ctx, former, err); err != nil || revived.Current {
			return api.KnownPost{}, err
		}
	}
	return j.createPost(ctx, resource)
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
	return j.updateThread(ctx, resource, thread)
}

// updateThread renames last, and only for a new title: Discord may make a rename
// wait for minutes, and the rest must not wait with it.
func (j *job) updateThread(ctx context.Context, resource api.PostedResource, thread discord.Channel) error {
	if err := j.retag(ctx, resource, thread); err != nil {
		return err
	}
	if name := render.PostName(resource); name != thread.Name {
		return j.rename(ctx, thread.ID, discord.ChannelEdit{Name: &name})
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

// reopen returns a post, out of the archive, where nothing can be edited.
func (j *job) reopen(ctx context.Context, id discord.ID) (discord.Channel, error) {
	thread, err := j.Discord.Channel(ctx, id)
	if err != nil || !thread.Thread.Archived {
		return thread, err
	}
	return j.Discord.EditChannel(ctx, id, discord.ChannelEdit{Archived: new(false)}, j.auditReason())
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
