package api

import "context"

// AllPosts returns every post that the server believes to exist, by thread id.
func (c Client) AllPosts(ctx context.Context) (map[string]KnownPost, error) {
	posts := map[string]KnownPost{}
	var after *string
	for {
		page, err := KnownPosts(ctx, c, after)
		if err != nil {
			return nil, err
		}
		for _, edge := range page.Posts.Edges {
			posts[edge.Node.ThreadID] = edge.Node
		}
		if !page.Posts.PageInfo.HasNextPage {
			return posts, nil
		}
		after = page.Posts.PageInfo.EndCursor
	}
}
