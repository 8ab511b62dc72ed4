package outbox

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// forum is a category with its forum as Discord has it.
type forum struct {
	category api.ForumCategory
	channel  discord.Channel
}

func (f forum) exists() bool { return f.channel.ID != "" }

// syncForum handles SYNC_FORUM. The name comes last: Discord may make a rename
// wait for minutes, and the permissions must not wait with it.
func (j *job) syncForum(ctx context.Context) error {
	f, err := j.prepareForum(ctx, j.action.Category.Id)
	if err != nil || !f.exists() {
		return err
	}
	overwrites, err := j.overwriteChanges(ctx, f)
	if err != nil {
		return err
	}
	var open error
	for _, overwrite := range overwrites {
		err := j.Discord.SetOverwrite(ctx, f.channel.ID, overwrite, j.auditReason())
		if neededByOnboarding(err) {
			open, err = j.keptOpen(f.channel.Name), nil
			if rest := j.leftReadable(overwrite); rest != overwrite && rest != f.channel.Overwrite(rest.ID, rest.Type) {
				err = j.Discord.SetOverwrite(ctx, f.channel.ID, rest, j.auditReason())
			}
		}
		if err != nil {
			return cmp.Or(open, err)
		}
	}
	return cmp.Or(j.nameForum(ctx, f), open)
}

func (j *job) nameForum(ctx context.Context, f forum) error {
	var edit discord.ChannelEdit
	if name := forumName(f.category); !isNamed(f.channel, name) {
		edit.Name = &name
	}
	// A category with no description leaves an adopted forum its own guidelines.
	if topic := forumTopic(f.category); topic != "" && topic != f.channel.Topic {
		edit.Topic = &topic
	}
	if edit.Name == nil && edit.Topic == nil {
		return nil
	}
	return j.rename(ctx, f.channel.ID, edit)
}

// rename makes an edit that Discord may put off for ten minutes. The action is
// then asked for sooner, as every later change to the channel waits behind it.
func (j *job) rename(ctx context.Context, channel discord.ID, edit discord.ChannelEdit) error {
	_, err := j.Discord.EditChannel(ctx, channel, edit, j.auditReason())
	if limited, ok := errors.AsType[*discord.Error](err); ok {
		limited.RetryAfter = min(limited.RetryAfter, time.Minute)
	}
	return err
}

// prepareForum makes a category's forum exist and offer its tags, unless the
// category is archived and has none.
//
// Tags are edited as a whole list, so this runs for one category at a time, and
// reads both sides afresh once it has its turn.
func (j *job) prepareForum(ctx context.Context, categoryID string) (forum, error) {
	release, err := j.locks.acquire(ctx, "forum/"+categoryID)
	if err != nil {
		return forum{}, err
	}
	defer release()

	listed, err := api.ForumCategories(ctx, j.server)
	if err != nil {
		return forum{}, err
	}
	index := slices.IndexFunc(listed.Categories, func(category api.ForumCategory) bool { return category.Id == categoryID })
	if index < 0 {
		return forum{}, nil
	}
	f := forum{category: listed.Categories[index]}
	switch id := f.category.ForumID; {
	case id != nil:
		f.channel, err = j.Discord.Channel(ctx, discord.ID(*id))
		if discord.HasCode(err, discord.CodeUnknownChannel) {
			return f, j.Mirror.ChannelGone(ctx, j.guild, discord.Channel{ID: discord.ID(*id)})
		}
		if discord.KindOf(err) == discord.Forbidden {
			err = j.blocked(err, "obstacle.hidden_forum", "Category", f.category.Name)
		}
	case f.category.Archived:
		return f, nil
	default:
		f.channel, err = j.createForum(ctx, f.category, listed.Categories)
	}
	if err != nil {
		return forum{}, err
	}
	if f.channel.Type != discord.ChannelForum || f.channel.GuildID != j.guild {
		return forum{}, fmt.Errorf("the forum %s: %w", f.channel.ID, errForeignChannel)
	}
	return j.syncTags(ctx, f)
}

// createForum first looks for a forum that an earlier try made without hearing
// back: one that has the name and the bot's own overwrite, and no category.
func (j *job) createForum(ctx context.Context, category api.ForumCategory, all []api.ForumCategory) (discord.Channel, error) {
	self, err := j.Discord.Self(ctx)
	if err != nil {
		return discord.Channel{}, err
	}
	channels, err := j.Discord.Channels(ctx, j.guild)
	if err != nil {
		return discord.Channel{}, err
	}
	for _, channel := range channels {
		marked := slices.ContainsFunc(channel.Overwrites, func(overwrite discord.Overwrite) bool { return overwrite.ID == self.ID })
		taken := slices.ContainsFunc(all, func(other api.ForumCategory) bool { return is(other.ForumID, channel.ID) })
		if channel.Type == discord.ChannelForum && marked && !taken && madeFor(channel, category, all) {
			return channel, nil
		}
	}
	overwrites, err := j.overwriteChanges(ctx, forum{category: category})
	if err != nil {
		return discord.Channel{}, err
	}
	return j.Discord.CreateChannel(ctx, j.guild, discord.NewChannel{
		Type:       discord.ChannelForum,
		Name:       forumName(category),
		Topic:      forumTopic(category),
		Overwrites: overwrites,
	}, j.auditReason())
}

func forumName(category api.ForumCategory) string {
	return discord.Truncate(category.Name, discord.MaxChannelName)
}

func forumTopic(category api.ForumCategory) string {
	return discord.Truncate(category.Description, discord.MaxTopic)
}

// isNamed allows for Discord turning a name into a lowercase slug. Symbols
// count: C, C++ and C# are three names.
func isNamed(channel discord.Channel, name string) bool {
	return channel.Name == name || channel.Name == strings.Join(strings.Fields(strings.ToLower(name)), "-")
}

// madeFor reports whether a stray forum has a category's name. Discord may have
// dropped symbols, so letters suffice if no other waiting category has the same.
func madeFor(channel discord.Channel, category api.ForumCategory, all []api.ForumCategory) bool {
	alike := func(c api.ForumCategory) bool { return letters(channel.Name) == letters(forumName(c)) }
	rival := func(c api.ForumCategory) bool { return c.Id != category.Id && c.ForumID == nil && alike(c) }
	return isNamed(channel, forumName(category)) || alike(category) && !slices.ContainsFunc(all, rival)
}

func letters(name string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "")
}

// is reports whether an optional id of the API is that Discord ID.
func is(optional *string, id discord.ID) bool { return optional != nil && *optional == string(id) }
