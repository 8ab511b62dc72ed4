package outbox

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// slot is one of a forum's tags, with the server's tag that it stands for. That
// is nil for a tag made by hand, which the server has yet to hear of.
type slot struct {
	discord.Tag
	source *api.PostTag
}

// syncTags brings a forum's tags up to date and reports them to the server.
func (j *job) syncTags(ctx context.Context, f forum) (forum, error) {
	slots := planTags(f.channel.Tags, f.category.Forum)
	wanted := make([]discord.Tag, len(slots))
	for i, s := range slots {
		wanted[i] = s.Tag
	}
	if !slices.Equal(wanted, f.channel.Tags) {
		var err error
		if f.channel, err = j.Discord.EditChannel(ctx, f.channel.ID, discord.ChannelEdit{Tags: wanted}, j.auditReason()); err != nil {
			return forum{}, err
		}
	}

	report := make([]api.ForumTagInput, len(f.channel.Tags))
	for i, tag := range f.channel.Tags {
		report[i] = api.ForumTagInput{ForumTagID: string(tag.ID), Name: tag.Name}
		index := slices.IndexFunc(slots, func(s slot) bool { return s.ID == tag.ID || s.ID == "" && s.Name == tag.Name })
		if index >= 0 && slots[index].source != nil {
			report[i].TagID = &slots[index].source.Id
		}
	}
	linked, err := api.LinkForum(ctx, j.server, f.category.Id, string(f.channel.ID), report)
	if err != nil {
		return forum{}, err
	}
	f.category = linked.LinkForum
	return f, nil
}

// planTags returns the list of tags that a forum should have. Those it has keep
// their ID and their place, since posts refer to them; the others follow while
// there is room.
func planTags(present []discord.Tag, wanted api.ForumCategoryForum) []slot {
	var slots []slot
	for _, tag := range present {
		if !slices.Contains(wanted.RetiredTagIDs, string(tag.ID)) {
			slots = append(slots, slot{Tag: tag})
		}
	}
	// A tag is known by its ID, or else by its name: Discord may have made it
	// for an earlier try whose answer was lost.
	var missing []*api.PostTag
	for i := range wanted.Tags {
		missing = append(missing, &wanted.Tags[i])
	}
	for _, standsFor := range []func(slot, *api.PostTag) bool{
		func(s slot, tag *api.PostTag) bool { return is(tag.ForumTagID, s.ID) },
		func(s slot, tag *api.PostTag) bool { return strings.EqualFold(s.Name, tag.Name) },
		func(s slot, tag *api.PostTag) bool { return slices.Contains(shortNames(tag.Name), s.Name) },
	} {
		missing = slices.DeleteFunc(missing, func(tag *api.PostTag) bool {
			index := slices.IndexFunc(slots, func(s slot) bool { return s.source == nil && standsFor(s, tag) })
			if index >= 0 {
				slots[index].source = tag
			}
			return index >= 0
		})
	}
	for _, tag := range missing {
		if len(slots) < discord.MaxForumTags {
			slots = append(slots, slot{source: tag})
		}
	}
	nameSlots(slots)
	return slots
}

// nameSlots names each slot after its source, never two alike. A slot whose
// name still suits it is served first, so names do not trade places.
func nameSlots(slots []slot) {
	taken := map[string]bool{}
	var unnamed []*slot
	for i, s := range slots {
		if s.source == nil || slices.Contains(shortNames(s.source.Name), s.Name) {
			taken[strings.ToLower(s.Name)] = true
		} else {
			unnamed = append(unnamed, &slots[i])
		}
	}
	for _, s := range unnamed {
		names := shortNames(s.source.Name)
		s.Name = names[slices.IndexFunc(names, func(name string) bool { return !taken[strings.ToLower(name)] })]
		taken[strings.ToLower(s.Name)] = true
	}
}

// shortNames lists what a tag may be called in a forum, best first. There are
// enough for one to be free however the forum is filled.
func shortNames(name string) []string {
	names := []string{discord.Truncate(name, discord.MaxTagName)}
	for n := 2; n <= discord.MaxForumTags+1; n++ {
		suffix := fmt.Sprintf("·%d", n)
		names = append(names, discord.Truncate(name, discord.MaxTagName-discord.Length(suffix))+suffix)
	}
	return names
}

// appliedTags picks a post's tags: the resource's first five that the forum offers.
func appliedTags(resource api.PostedResource, category api.ForumCategory) []discord.ID {
	applied := []discord.ID{}
	for _, tag := range resource.Tags {
		index := slices.IndexFunc(category.Forum.Tags, func(offered api.PostTag) bool { return offered.Id == tag.Id })
		if index >= 0 && category.Forum.Tags[index].ForumTagID != nil && len(applied) < discord.MaxPostTags {
			applied = append(applied, discord.ID(*category.Forum.Tags[index].ForumTagID))
		}
	}
	return applied
}

// lacksTags reports whether the forum has yet to be given one of the resource's tags.
func lacksTags(resource api.PostedResource) bool {
	return slices.ContainsFunc(resource.Category.Forum.Tags, func(offered api.PostTag) bool {
		return offered.ForumTagID == nil && slices.Contains(resource.Tags, offered)
	})
}

func sameTags(a, b []discord.ID) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}
