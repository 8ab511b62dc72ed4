package outbox

import (
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/render"
)

// takeDown deletes a post that must no longer show its resource, or closes it
// if it has replies to keep.
func (j *job) takeDown(ctx context.Context, post api.KnownPost) error {
	kept, err := j.deleteUnlessReplied(ctx, post)
	if !kept {
		return err
	}
	return j.closePost(ctx, post)
}

func (j *job) deleteUnlessReplied(ctx context.Context, post api.KnownPost) (kept bool, err error) {
	id := discord.ID(post.ThreadID)
	if !post.Discarded {
		if kept, err = j.Discord.HasReplies(ctx, id); kept || err != nil {
			return kept, err
		}
	}
	if err := j.Discord.DeleteChannel(ctx, id, j.auditReason()); err != nil {
		return false, err
	}
	_, err = api.ChannelDeleted(ctx, j.server, post.ThreadID)
	return false, err
}

// closePost leaves of a post only its replies. It renames last, as Discord may
// make that wait for minutes.
func (j *job) closePost(ctx context.Context, post api.KnownPost) error {
	id, name, notice := discord.ID(post.ThreadID), render.ClosedPostName(j.language()), render.ClosedPost(j.language())
	thread, err := j.Discord.Channel(ctx, id)
	if err != nil {
		return err
	}
	// A message that can't be read is emptied all the same.
	first, err := j.Discord.Message(ctx, id, id)
	emptied := discord.HasCode(err, discord.CodeUnknownMessage) || !post.HandMade && first.Content == notice.Content
	if emptied && thread.Name == name && thread.Thread.Locked && thread.Thread.Archived {
		return nil
	}
	if _, err = j.Discord.EditChannel(ctx, id, discord.ChannelEdit{Archived: new(false), Locked: new(true)}, j.auditReason()); err != nil {
		return err
	}
	switch {
	case emptied:
	case post.HandMade: // the bot can't edit a member's message
		err = j.Discord.DeleteMessage(ctx, id, id, j.auditReason())
	default:
		_, err = j.Discord.EditMessage(ctx, id, id, notice)
	}
	if err != nil {
		return err
	}
	if len(thread.AppliedTags) > 0 {
		_, err := j.Discord.EditChannel(ctx, id, discord.ChannelEdit{AppliedTags: []discord.ID{}}, j.auditReason())
		if err != nil && !discord.HasCode(err, discord.CodeTagRequired) {
			return err
		}
	}
	last := discord.ChannelEdit{Archived: new(true)}
	if thread.Name != name {
		last.Name = &name
	}
	return j.rename(ctx, id, last)
}

// revivePost makes a restored resource's post show it again. The post becomes
// current only once it has its files, which an update wouldn't bring back.
func (j *job) revivePost(ctx context.Context, resource api.PostedResource, id discord.ID) (_ api.KnownPost, err error) {
	draft := render.Post(j.language(), resource)
	if draft.Files, err = j.files(ctx, resource); err != nil {
		return api.KnownPost{}, err
	}
	thread, err := j.Discord.EditChannel(ctx, id, discord.ChannelEdit{Archived: new(false), Locked: new(false)}, j.auditReason())
	if err != nil {
		return api.KnownPost{}, err
	}
	if _, err := j.Discord.EditMessage(ctx, id, id, draft); err != nil {
		return api.KnownPost{}, err
	}
	revived, err := j.linkPost(ctx, resource, thread)
	if err != nil || !revived.Current {
		return revived, err
	}
	return revived, j.updateThread(ctx, resource, thread)
}

// supersede deals with another post of a resource that has a current one.
func (j *job) supersede(ctx context.Context, resource api.PostedResource, former, current api.KnownPost) (err error) {
	if former.HandMade {
		err = j.Mirror.ThreadReplaced(ctx, discord.ID(former.ThreadID), resource, j.language())
	} else {
		err = j.pointTo(ctx, resource, former, current)
	}
	if discord.HasCode(err, discord.CodeUnknownMessage) {
		_, err = j.deleteUnlessReplied(ctx, former)
	}
	return err
}

// pointTo turns a resource's former post into a signpost.
func (j *job) pointTo(ctx context.Context, resource api.PostedResource, former, current api.KnownPost) error {
	old := discord.ID(former.ThreadID)
	signpost := render.MovedPost(j.language(), discord.ID(current.ThreadID))
	if former.ForumID == current.ForumID {
		signpost = render.ReplacedPost(j.language(), discord.ID(current.ThreadID))
	}
	shown, err := j.Discord.Message(ctx, old, old)
	if err != nil || shown.Content == signpost.Content {
		return err
	}
	thread, err := j.reopen(ctx, old)
	if err == nil && thread.Name == render.ClosedPostName(j.language()) {
		err = j.rename(ctx, old, discord.ChannelEdit{Name: new(render.PostName(resource)), Locked: new(false)})
	}
	if err != nil {
		return err
	}
	if _, err := j.Discord.EditMessage(ctx, old, old, signpost); err != nil {
		return err
	}
	_, err = j.Discord.EditChannel(ctx, old, discord.ChannelEdit{Archived: new(true)}, j.auditReason())
	return err
}
