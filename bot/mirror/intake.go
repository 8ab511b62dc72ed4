package mirror

import (
	"context"
	"errors"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/render"
)

// submission is a thread that a member opened by hand in a library forum.
//
// The bot cannot edit a member's message, so the thread is shared as a resource
// and then removed. It is removed only once its text is safe elsewhere: in the
// resource's own post, or back with its author. Until then every step can be run again.
type submission struct {
	guild    discord.ID
	category api.ForumCategory
	thread   discord.Channel
	message  discord.Message
	language locale.Language
}

// refusal is why a submission stays out of the library, worded for its author.
type refusal string

func (r refusal) Error() string { return string(r) }

// errChanged says that an earlier try shared the thread, which has changed since.
var errChanged = errors.New("the thread changed after it was shared")

// longestTag is the longest name that the server takes for a tag.
const longestTag = 50

// threadOpened takes in a thread, if it is a member's and in a library forum.
func (m *Mirror) threadOpened(ctx context.Context, guild discord.ID, first discord.Message) error {
	if first.Author.Bot || !m.contentIntent {
		return nil
	}
	thread, err := m.discord.Channel(ctx, first.ChannelID)
	if err != nil {
		return unlessGone(err)
	}
	forums, err := m.libraryForums(ctx, guild)
	if category, ours := forums[thread.ParentID]; ours {
		return m.takeIn(ctx, submission{guild: guild, category: category, thread: thread})
	}
	return err
}

// catchUp takes in a thread that was found rather than announced, unless it is
// older than the forum's place in the library.
func (m *Mirror) catchUp(ctx context.Context, guild discord.ID, category api.ForumCategory, thread discord.Channel) error {
	if linked := category.Forum.LinkedAt; !m.contentIntent || linked == nil || thread.ID.Time().Before(*linked) {
		return nil
	}
	return m.takeIn(ctx, submission{guild: guild, category: category, thread: thread})
}

func (m *Mirror) takeIn(ctx context.Context, s submission) (err error) {
	// A locked thread has been dealt with, here or by staff. A stop can come in
	// the middle of a long catch-up.
	if s.thread.Thread.Locked || m.stopped(s.guild) {
		return nil
	}
	// Read afresh: the text may have been edited, and addresses of files expire.
	if s.message, err = m.discord.Message(ctx, s.thread.ID, s.thread.ID); err != nil || s.message.Author.Bot {
		return unlessGone(err)
	}
	author, err := m.discord.Member(ctx, s.guild, s.message.Author.ID)
	if err != nil {
		return unlessGone(err)
	}
	synced, err := api.SyncMember(ctx, m.server(s.guild), memberInput(author))
	if err != nil {
		return err
	}
	s.language = locale.Of(synced.SyncMember.Locale)

	var shared *api.ShareResourceResponse
	files, err := m.download(ctx, s)
	if err == nil {
		shared, err = m.share(ctx, s, files)
	}
	if reason, refused := errors.AsType[refusal](err); refused {
		return m.sendBack(ctx, s, files, string(reason))
	}
	if errors.Is(err, errChanged) {
		// The thread is the only copy of the change, so it stays.
		return m.close(ctx, s, render.ChangedThread(s.language, s.thread.ParentID))
	}
	if err != nil {
		return err
	}
	if shared.ShareResource.Repeat {
		notice := render.RepeatedThread(s.language, s.thread)
		notice.Nonce = "x" + string(s.thread.ID)
		if _, err := m.discord.SendDM(ctx, s.message.Author.ID, notice); passing(err) {
			return err
		}
	}
	_, err = api.LinkHandMadePost(ctx, m.server(s.guild), shared.ShareResource.Id, string(s.thread.ParentID), string(s.thread.ID))
	return err
}

// ThreadReplaced retires the thread from which a resource was shared, now that
// the resource has a post. A thread that says anything else is only closed.
func (m *Mirror) ThreadReplaced(ctx context.Context, thread discord.ID, by api.PostedResource, language locale.Language) (err error) {
	s := submission{language: language}
	if s.thread, err = m.discord.Channel(ctx, thread); err != nil || s.thread.Thread.Locked {
		return err
	}
	if s.message, err = m.discord.Message(ctx, thread, thread); err != nil {
		return err
	}
	if strings.TrimSpace(s.thread.Name) != by.Title || strings.TrimSpace(s.message.Content) != by.Description || len(s.message.Attachments) > len(by.Files) {
		return m.close(ctx, s, render.ChangedThread(language, s.thread.ParentID))
	}
	return m.retire(ctx, s, render.RepostedThread(language, s.thread.ParentID))
}

// download returns every file that it can get, with a refusal that names the others.
func (m *Mirror) download(ctx context.Context, s submission) ([]discord.File, error) {
	var files []discord.File
	var missing []string
	for _, attachment := range s.message.Attachments {
		file, err := m.discord.Download(ctx, attachment, discord.MaxFileSize)
		switch {
		case errors.Is(err, discord.ErrFileTooLarge):
			limits, err := api.GetFileLimits(ctx, m.server(s.guild))
			if err != nil {
				return nil, err
			}
			missing = append(missing, s.language.T("intake.too_large", "Name", attachment.Filename, "Limit", min(limits.FileLimits.Size, discord.MaxFileSize)>>20))
		case passing(err):
			return nil, err
		case err != nil:
			missing = append(missing, s.language.T("intake.unreadable", "Name", attachment.Filename))
		default:
			files = append(files, file)
		}
	}
	if len(missing) > 0 {
		return files, refusal(strings.Join(missing, "\n"))
	}
	return files, nil
}

// share asks the server to add the resource, as its author and only once.
func (m *Mirror) share(ctx context.Context, s submission, files []discord.File) (*api.ShareResourceResponse, error) {
	tags, err := m.tagNames(ctx, s)
	if err != nil {
		return nil, err
	}
	input := api.ShareResourceInput{CategoryID: s.category.Id, Title: s.thread.Name, Description: s.message.Content, Tags: tags}
	if link := firstLink(s.message.Content); link != "" {
		input.Link = &link
	}
	for _, file := range files {
		input.Files = append(input.Files, api.Upload{Name: file.Name, Content: file.Data})
	}
	author := m.server(s.guild).As(string(s.message.Author.ID)).Speaking(s.language)
	shared, err := api.ShareResource(ctx, author.WithKey("message:"+string(s.message.ID)), input)
	// Sharing has one conflict: the key has already served, with other content.
	if api.CodeOf(err) == api.CodeConflict {
		return nil, errChanged
	}
	if refused, ok := errors.AsType[*api.Error](err); ok && !passing(err) && refused.Code != api.CodeUnauthenticated {
		return nil, refusal(refused.Message)
	}
	return shared, err
}

// tagNames names the thread's tags as the server does, since the forum may show
// them shortened. A tag that the server has not seen yet goes by its own name.
// With no tag, the category's name stands in.
func (m *Mirror) tagNames(ctx context.Context, s submission) ([]string, error) {
	forum, err := m.discord.Channel(ctx, s.thread.ParentID)
	if err != nil {
		return nil, err
	}
	byID := map[discord.ID]string{}
	for _, tag := range forum.Tags {
		byID[tag.ID] = tag.Name
	}
	for _, tag := range s.category.Forum.Tags {
		if tag.ForumTagID != nil {
			byID[discord.ID(*tag.ForumTagID)] = tag.Name
		}
	}
	names := []string{}
	for _, id := range s.thread.AppliedTags {
		if name, ok := byID[id]; ok && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(names) == 0 {
		standIn, _ := discord.Cut(s.category.Name, longestTag)
		return []string{standIn}, nil
	}
	return names, nil
}
