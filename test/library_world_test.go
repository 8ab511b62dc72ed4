package test

import (
	"bytes"
	"image"
	"image/png"
	"net/url"
	"testing"

	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// library is a world set up through the API: a member role and a moderator
// role, two members, and a category with its forum.
type library struct {
	*world
	memberRole, moderatorRole string
	ada, bob                  *discordsim.Person
	category, forum           string
}

func newLibrary(t *testing.T) *library { return newWorld(t).withLibrary() }

func (w *world) withLibrary() *library {
	l := &library{world: w, memberRole: w.guild.CreateRole("Membre", 0).ID, moderatorRole: w.guild.CreateRole("Modo", 0).ID}
	l.ada, l.bob = w.join("ada", l.memberRole), w.join("bob", l.memberRole)
	must(api.MapRole(w.ctx, w.as(w.owner), l.memberRole, api.RankMember))(w.t)
	must(api.MapRole(w.ctx, w.as(w.owner), l.moderatorRole, api.RankModerator))(w.t)
	l.category, l.forum = l.addCategory(api.CreateCategoryInput{Name: "Dév Web"})
	return l
}

// createCategory has the owner create a category, and returns its id.
func (l *library) createCategory(input api.CreateCategoryInput) string {
	var data struct{ CreateCategory struct{ ID string } }
	l.do(l.as(l.owner), `mutation($input: CreateCategoryInput!) { createCategory(input: $input) { id } }`, map[string]any{"input": input}, &data)
	return data.CreateCategory.ID
}

// addCategory creates a category and waits for its forum.
func (l *library) addCategory(input api.CreateCategoryInput) (category, forum string) {
	category = l.createCategory(input)
	l.settle()
	forumID := l.categoryState(category).ForumID
	require.NotNil(l.t, forumID, "the outbox holds %+v", l.actions())
	return category, *forumID
}

func (l *library) categoryState(id string) api.ForumCategory {
	for _, category := range must(api.ForumCategories(l.ctx, l.api))(l.t).Categories {
		if category.Id == id {
			return category
		}
	}
	l.t.Fatalf("no category %s", id)
	return api.ForumCategory{}
}

// draft is a resource that the server accepts, with a link made from its title.
func (l *library) draft(title string, tags ...string) api.ShareResourceInput {
	if tags == nil {
		tags = []string{"Go"}
	}
	return api.ShareResourceInput{
		CategoryID: l.category, Title: title, Description: "Une description.", Tags: tags,
		Link: new("https://example.org/" + url.PathEscape(title)),
	}
}

// share has Ada share a resource through the API, and returns its id.
func (l *library) share(input api.ShareResourceInput) string {
	l.t.Helper()
	return must(api.ShareResource(l.ctx, l.as(l.ada), input))(l.t).ShareResource.Id
}

// publish is share, followed by the wait for the post.
func (l *library) publish(input api.ShareResourceInput) (id string, post discordsim.Post) {
	l.t.Helper()
	id = l.share(input)
	return id, l.postOf(id)
}

// edit has Ada change her resource.
func (l *library) edit(id string, input api.UpdateResourceInput) {
	l.t.Helper()
	must(api.UpdateResource(l.ctx, l.as(l.ada), id, input))(l.t)
}

// resourceState is what the server holds about a resource.
type resourceState struct {
	ID, Title, Description, Link string
	Status                       api.ResourceStatus
	Author                       struct{ DiscordID string }
	Tags, Files                  []struct{ ID, Name string }
	Posts                        []api.KnownPost
}

// resources lists the resources of any status, newest first.
func (l *library) resources() (resources []resourceState) {
	var data struct {
		Resources struct {
			Edges []struct{ Node resourceState }
		}
	}
	l.do(l.api, `{ resources(first: 100, where: {status: [ACTIVE, OBSOLETE, DELETED, REMOVED]}) { edges { node {
		id title description link status author { discordID } tags { id name } files { id name } posts { threadID current }
	} } } }`, nil, &data)
	for _, edge := range data.Resources.Edges {
		resources = append(resources, edge.Node)
	}
	return resources
}

func (l *library) resource(id string) resourceState {
	for _, resource := range l.resources() {
		if resource.ID == id {
			return resource
		}
	}
	l.t.Fatalf("no resource %s", id)
	return resourceState{}
}

// postOf returns a resource's current post, once the outbox is settled.
func (l *library) postOf(id string) discordsim.Post {
	l.t.Helper()
	l.settle()
	for _, known := range l.resource(id).Posts {
		if post, exists := l.sim.Post(known.ThreadID); exists && known.Current {
			return post
		}
	}
	l.t.Fatalf("resource %s has no post; the outbox holds %+v", id, l.actions())
	return discordsim.Post{}
}

// drainEvents waits until the bot has reported all that happened in the guild so
// far, and done what followed from it. Events are handled in order, so a new
// member marks the end.
func (l *library) drainEvents() {
	l.t.Helper()
	l.join("marker")
	l.settle()
}

// picture returns a PNG whose bytes depend on its width.
func picture(t *testing.T, width int) []byte {
	var encoded bytes.Buffer
	require.NoError(t, png.Encode(&encoded, image.NewGray(image.Rect(0, 0, width, 1))))
	return encoded.Bytes()
}
