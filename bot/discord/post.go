package discord

import (
	"context"
	"iter"
	"net/http"
	"net/url"
	"slices"
	"time"
)

// CodeTagRequired refuses a post with no tag in a forum that has [FlagRequireTag].
const CodeTagRequired Code = 40067

// ThreadState tells whether a post is open.
type ThreadState struct {
	Archived   bool      `json:"archived"`
	Locked     bool      `json:"locked"`
	ArchivedAt time.Time `json:"archive_timestamp"`
}

// NewPost describes a forum post to create.
type NewPost struct {
	Name    string
	Tags    []ID
	Message Draft
}

// CreatePost opens a post, whose first message has the post's own ID. Discord
// offers no way to make this call idempotent: after a [Retry] error the post
// may exist, so look for it before calling again.
func (c *Client) CreatePost(ctx context.Context, forum ID, post NewPost) (Channel, error) {
	const oneWeek = 7 * 24 * 60
	request := call(http.MethodPost, "/channels/%s/threads", forum).with(map[string]any{
		"name":                  post.Name,
		"applied_tags":          orEmpty(post.Tags),
		"auto_archive_duration": oneWeek,
		"message":               post.Message.payload(),
	})
	return fetch[Channel](ctx, c, request.attaching(post.Message.Files))
}

// HasReplies reports whether deleting a post may lose what others wrote in it. The
// bot's own messages don't count, nor Discord's notes, such as that of a rename.
func (c *Client) HasReplies(ctx context.Context, post ID) (bool, error) {
	latest, err := c.LatestMessages(ctx, post)
	if err != nil {
		return false, err
	}
	if len(latest) == 0 { // or else the bot may not read the history
		_, err := c.Message(ctx, post, post)
		if KindOf(err) == Forbidden || HasCode(err, CodeUnknownMessage) {
			return KindOf(err) == Forbidden, nil
		}
		return err == nil, err
	}
	self, err := c.Self(ctx)
	if err != nil {
		return false, err
	}
	const renamed, pinned = 4, 6
	return len(latest) == MessagesPerPage || slices.ContainsFunc(latest, func(m Message) bool {
		return m.ID != post && m.Author.ID != self.ID && m.Type != renamed && m.Type != pinned
	}), nil
}

type threadList struct {
	Threads []Channel `json:"threads"`
	HasMore bool      `json:"has_more"`
}

// ActivePosts returns the posts and threads of a guild that are not archived.
func (c *Client) ActivePosts(ctx context.Context, guild ID) ([]Channel, error) {
	list, err := fetch[threadList](ctx, c, get("/guilds/%s/threads/active", guild))
	return list.Threads, err
}

// ArchivedPosts yields the archived posts of a forum, last archived first. It
// fetches pages as they are needed, and ends after yielding an error.
func (c *Client) ArchivedPosts(ctx context.Context, forum ID) iter.Seq2[Channel, error] {
	return func(yield func(Channel, error) bool) {
		query := url.Values{"limit": {"100"}}
		for {
			request := get("/channels/%s/threads/archived/public", forum)
			request.query = query.Encode()
			page, err := fetch[threadList](ctx, c, request)
			if err != nil {
				yield(Channel{}, err)
				return
			}
			for _, post := range page.Threads {
				if !yield(post, nil) {
					return
				}
				query.Set("before", post.Thread.ArchivedAt.Format(time.RFC3339Nano))
			}
			if !page.HasMore || len(page.Threads) == 0 {
				return
			}
		}
	}
}
