package discordsim

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

const (
	maxActiveThreads   = 1000
	defaultAutoArchive = 4320
)

// ThreadMetadata is the state of a post. AutoArchive is in minutes.
type ThreadMetadata struct {
	Archived         bool      `json:"archived"`
	Locked           bool      `json:"locked"`
	AutoArchive      int       `json:"auto_archive_duration"`
	ArchiveTimestamp time.Time `json:"archive_timestamp"`
	CreateTimestamp  time.Time `json:"create_timestamp"`
}

func checkAutoArchive(f form, minutes int) { f.oneOf(minutes, 60, 1440, 4320, 10080) }

func checkThread(name string, autoArchive int) error {
	f := newForm()
	f.at("name").text(strings.TrimSpace(name), 1, 100)
	checkAutoArchive(f.at("auto_archive_duration"), autoArchive)
	return f.err()
}

func (c *Channel) isActiveThread() bool { return c.Type == PublicThread && !c.Thread.Archived }

// activeThreads lists those that the bot can see.
func (g *Guild) activeThreads() []*Channel {
	return g.channelsWhere(func(c *Channel) bool { return c.isActiveThread() && c.visibleTo(g.sim.bot.ID) })
}

func (c *Channel) visibleTo(userID string) bool { return c.permissions(userID).Has(ViewChannel) }

func (c *Channel) emitThread(name string, data any) {
	if c.visibleTo(c.guild.sim.bot.ID) {
		c.guild.emit(name, IntentGuilds, data)
	}
}

func (g *Guild) requireRoomForThread() error {
	if len(g.channelsWhere((*Channel).isActiveThread)) >= maxActiveThreads {
		return TooManyThreads
	}
	return nil
}

// requireUnlocked lets only those who manage threads act in a locked one.
func (c *Channel) requireUnlocked(userID string) error {
	if c.Thread.Locked && !c.permissions(userID).Has(ManageThreads) {
		return ThreadLocked
	}
	return nil
}

// setArchived does nothing to a channel that is already in that state.
func (c *Channel) setArchived(archived bool) (changed bool) {
	if c.Thread.Archived == archived {
		return false
	}
	now := c.guild.sim.now()
	c.Thread.Archived, c.Thread.ArchiveTimestamp, c.lastActive = archived, now, now
	// Archived posts are paged by this time, so no two may share it, even on a
	// clock that stands still.
	for _, sibling := range c.parent().children() {
		if at := sibling.Thread.ArchiveTimestamp; sibling != c && !at.Before(c.Thread.ArchiveTimestamp) {
			c.Thread.ArchiveTimestamp = at.Add(time.Microsecond)
		}
	}
	return true
}

// reopen unarchives the channel if it is an archived post.
func (c *Channel) reopen() {
	if c.setArchived(false) {
		c.emitThread("THREAD_UPDATE", c)
	}
}

func (s *Sim) archiveIdleThreads() {
	for _, c := range byAge(s.channels) {
		idle := s.now().Sub(c.lastActive) >= time.Duration(c.Thread.AutoArchive)*time.Minute
		if c.isActiveThread() && idle && c.Flags&FlagPinned == 0 {
			c.setArchived(true)
			c.emitThread("THREAD_UPDATE", c)
		}
	}
}

type postRequest struct {
	Name        string         `json:"name"`
	AutoArchive *int           `json:"auto_archive_duration"`
	AppliedTags []string       `json:"applied_tags"`
	Message     messageRequest `json:"message"`
}

func (s *Sim) createPost(c *call) (any, error) {
	var request postRequest
	if err := c.decode(&request); err != nil {
		return nil, err
	}
	request.Message.uploads = c.uploads
	post, err := s.createPostAs(s.people[s.bot.ID], c.channel, request)
	if err != nil {
		return nil, err
	}
	return created{struct {
		*Channel
		Message Message `json:"message"`
	}{post, s.show(post.messages[0])}}, nil
}

func (s *Sim) createPostAs(author *Person, forum *Channel, request postRequest) (*Channel, error) {
	if forum.Type != ForumChannel {
		return nil, WrongChannelType
	}
	autoArchive := valueOr(request.AutoArchive, cmp.Or(forum.AutoArchive, defaultAutoArchive))
	request.Message.field = "message"
	first, err := s.compose(s.blankMessage(author, forum), request.Message, suppressFlags)
	if err := cmp.Or(
		checkThread(request.Name, autoArchive),
		err,
		forum.permissions(author.ID).require(SendMessages|request.Message.neededPermissions()),
		forum.checkAppliedTags(author.ID, nil, request.AppliedTags),
		forum.guild.requireRoomForThread(),
	); err != nil {
		return nil, err
	}
	post := &Channel{
		ID: first.ID, Type: PublicThread, GuildID: forum.GuildID, ParentID: forum.ID, guild: forum.guild,
		Name: strings.TrimSpace(request.Name), OwnerID: author.ID, AppliedTags: orEmpty(request.AppliedTags),
		Thread: ThreadMetadata{AutoArchive: autoArchive, ArchiveTimestamp: s.now(), CreateTimestamp: s.now()},
	}
	s.channels[post.ID] = post
	post.emitThread("THREAD_CREATE", struct {
		*Channel
		NewlyCreated bool `json:"newly_created"`
	}{post, true})
	first.ChannelID, first.channel = post.ID, post
	s.addMessage(first)
	return post, nil
}

type threadRequest struct {
	Name        *string   `json:"name"`
	Archived    *bool     `json:"archived"`
	Locked      *bool     `json:"locked"`
	AutoArchive *int      `json:"auto_archive_duration"`
	Flags       *int      `json:"flags"`
	AppliedTags *[]string `json:"applied_tags"`
}

// neededPermissions is what it takes for the user to make this edit.
func (r threadRequest) neededPermissions(post *Channel, userID string) Permissions {
	moderates := valueOr(r.Locked, post.Thread.Locked) != post.Thread.Locked || r.Flags != nil
	edits := r.Name != nil || r.AutoArchive != nil || r.AppliedTags != nil || valueOr(r.Archived, false)
	switch {
	case moderates, edits && userID != post.OwnerID, post.permissions(userID).Has(ManageThreads):
		return ManageThreads
	case post.Thread.Archived:
		return SendMessages
	}
	return ViewChannel
}

func (s *Sim) patchThread(c *call) (any, error) {
	var request threadRequest
	if err := c.decode(&request); err != nil {
		return nil, err
	}
	return c.channel, s.editThreadAs(s.bot.ID, c.channel, request)
}

func (s *Sim) editThreadAs(userID string, post *Channel, r threadRequest) error {
	if post.Type != PublicThread {
		return WrongChannelType
	}
	archived := valueOr(r.Archived, post.Thread.Archived)
	if archived && post.Thread.Archived {
		return ThreadArchived
	}
	name, autoArchive := valueOr(r.Name, post.Name), valueOr(r.AutoArchive, post.Thread.AutoArchive)
	err := cmp.Or(
		checkThread(name, autoArchive),
		post.requireUnlocked(userID),
		post.permissions(userID).require(r.neededPermissions(post, userID)),
	)
	if err == nil && r.AppliedTags != nil {
		err = post.parent().checkAppliedTags(userID, post.AppliedTags, *r.AppliedTags)
	}
	if err == nil && post.Thread.Archived {
		err = post.guild.requireRoomForThread()
	}
	if err == nil && r.Name != nil {
		err = post.countRename(s.now())
	}
	if err != nil {
		return err
	}
	post.Name, post.Thread.AutoArchive = strings.TrimSpace(name), autoArchive
	post.Flags = valueOr(r.Flags, post.Flags)
	post.AppliedTags = valueOr(r.AppliedTags, post.AppliedTags)
	post.Thread.Locked = valueOr(r.Locked, post.Thread.Locked)
	post.setArchived(archived)
	post.emitThread("THREAD_UPDATE", post)
	return nil
}

func (s *Sim) listActiveThreads(c *call) (any, error) {
	threads := c.guild.activeThreads()
	slices.Reverse(threads)
	return object{"threads": threads, "members": []object{}, "has_more": false}, nil
}

func (s *Sim) listArchivedThreads(c *call) (any, error) {
	if c.channel.Type != ForumChannel && c.channel.Type != TextChannel {
		return nil, WrongChannelType
	}
	limit, err := c.limit(50, 2, 100)
	if err := cmp.Or(err, c.channel.permissions(s.bot.ID).require(ReadMessageHistory)); err != nil {
		return nil, err
	}
	before, err := time.Parse(time.RFC3339, cmp.Or(c.query("before"), "9999-01-01T00:00:00Z"))
	if err != nil {
		return nil, invalid("before", "DATE_TIME_TYPE_PARSE", "Should be ISO8601.")
	}
	threads := slices.DeleteFunc(c.channel.children(), func(post *Channel) bool {
		return !post.Thread.Archived || !post.Thread.ArchiveTimestamp.Before(before)
	})
	slices.SortFunc(threads, func(a, b *Channel) int {
		return b.Thread.ArchiveTimestamp.Compare(a.Thread.ArchiveTimestamp)
	})
	return object{"threads": firstN(threads, limit), "members": []object{}, "has_more": len(threads) > limit}, nil
}
