package mirror

import (
	"context"
	"maps"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// reconcile reports whatever changed in a guild while the bot was not listening.
func (m *Mirror) reconcile(ctx context.Context, guild discord.ID) error {
	if err := inTurn(ctx, guild, m.Guild, m.syncBot, m.syncMembers, m.syncChannels); err != nil || m.stopped(guild) {
		return err
	}
	if err := inTurn(ctx, guild, m.reconcileBans, m.reconcileChannels, m.reconcileThreads); err != nil {
		return err
	}
	_, err := api.ReconcileForums(ctx, m.server(guild))
	return err
}

// reconcileChannels reports the forums and the staff channels that are gone.
func (m *Mirror) reconcileChannels(ctx context.Context, guild discord.ID) error {
	forums, err := m.libraryForums(ctx, guild)
	if err != nil {
		return err
	}
	settings, err := api.OutboxCommunity(ctx, m.server(guild))
	if err != nil {
		return err
	}
	channels := slices.Collect(maps.Keys(forums))
	for _, id := range []*string{settings.Community.LogChannelID, settings.Community.AlertChannelID} {
		if id != nil {
			channels = append(channels, discord.ID(*id))
		}
	}
	for _, id := range channels {
		if err := m.reportIfGone(ctx, guild, discord.Channel{ID: id}); err != nil {
			return err
		}
	}
	return nil
}

// reconcileThreads reports the posts that are gone, and takes in the threads
// that members opened meanwhile.
func (m *Mirror) reconcileThreads(ctx context.Context, guild discord.ID) error {
	forums, err := m.libraryForums(ctx, guild)
	if err != nil {
		return err
	}
	posts, err := m.server(guild).AllPosts(ctx)
	if err != nil {
		return err
	}
	threads, err := m.listThreads(ctx, guild, forums)
	if err != nil {
		return err
	}
	if err := m.reportMissingPosts(ctx, guild, posts, threads); err != nil {
		return err
	}
	for _, id := range slices.SortedFunc(maps.Keys(threads), discord.ID.Compare) {
		if _, known := posts[string(id)]; known {
			continue
		}
		err := m.catchUp(ctx, guild, forums[threads[id].ParentID], threads[id])
		if passing(err) {
			return err
		}
		if err != nil {
			m.logger.Warn("left a thread that was opened by hand as it is", "guild", guild, "thread", id, "error", err)
		}
	}
	return nil
}

// reportMissingPosts asks Discord about each post that it didn't list. In a hidden forum it
// stops at the first refusal: enough refusals get the host's address banned.
func (m *Mirror) reportMissingPosts(ctx context.Context, guild discord.ID, posts map[string]api.KnownPost, listed map[discord.ID]discord.Channel) error {
	hidden := map[discord.ID]bool{}
	for id, post := range posts {
		missing := discord.Channel{ID: discord.ID(id), Type: discord.ChannelPost, ParentID: discord.ID(post.ForumID)}
		if _, there := listed[missing.ID]; there || hidden[missing.ParentID] {
			continue
		}
		_, err := m.discord.Channel(ctx, missing.ID)
		switch {
		case discord.KindOf(err) == discord.Forbidden:
			hidden[missing.ParentID], err = true, nil
		case discord.HasCode(err, discord.CodeUnknownChannel):
			err = m.ChannelGone(ctx, guild, missing)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// listThreads returns the threads of the forums, archived ones included.
func (m *Mirror) listThreads(ctx context.Context, guild discord.ID, forums map[discord.ID]api.ForumCategory) (map[discord.ID]discord.Channel, error) {
	active, err := m.discord.ActivePosts(ctx, guild)
	if err != nil {
		return nil, err
	}
	threads := map[discord.ID]discord.Channel{}
	for _, thread := range active {
		if _, ours := forums[thread.ParentID]; ours {
			threads[thread.ID] = thread
		}
	}
	for forum := range forums {
		for thread, err := range m.discord.ArchivedPosts(ctx, forum) {
			if passing(err) {
				return nil, err
			}
			if err != nil {
				m.logger.Warn("cannot list a forum's archived posts", "guild", guild, "forum", forum, "error", err)
				break
			}
			// An admin may have given the id of another guild's forum.
			if thread.GuildID == guild {
				threads[thread.ID] = thread
			}
		}
	}
	return threads, nil
}

// libraryForums returns the categories that have a forum, by its ID.
func (m *Mirror) libraryForums(ctx context.Context, guild discord.ID) (map[discord.ID]api.ForumCategory, error) {
	listed, err := api.ForumCategories(ctx, m.server(guild))
	if err != nil {
		return nil, err
	}
	forums := map[discord.ID]api.ForumCategory{}
	for _, category := range listed.Categories {
		if category.ForumID != nil {
			forums[discord.ID(*category.ForumID)] = category
		}
	}
	return forums, nil
}
