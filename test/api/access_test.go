package api

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
	"github.com/vektah/gqlparser/v2/ast"

	"ruche/graph/generated"
	"ruche/test/stack"
)

// Who may reach a field. "author" is the member whom the data is about.
const (
	anyone  = "visitor newcomer " + members
	inGuild = "newcomer " + members
	members = "reader " + self
	self    = "author " + staff
	staff   = "moderator admin bot"

	pageFields = "edges pageInfo totalCount"
	edgeFields = "node cursor"
)

// readAccess lists every field of every type, with a query that leads to the type and who may reach the field.
// A new field fails the test until it is listed.
var readAccess = map[string]struct {
	path   string
	fields map[string]string
}{
	"Query": {"", map[string]string{
		anyone:  "server viewer",
		inGuild: "community",
		members: "node(id:$resource) member(discordID:$author) categories tags resources resourceOfPost(threadID:$thread)",
		staff:   `members roles settings posts blacklist screen(text:"secret") events actions`,
	}},
	"Server":          {"server", map[string]string{anyone: "publicURL publicURLIsLoopback"}},
	"Viewer":          {"viewer", map[string]string{anyone: "rank member"}},
	"Community":       {"node(id:$community) ...on~Community", map[string]string{inGuild: "id discordID name timeZone locale", staff: "logChannelID"}},
	"Role":            {"roles", map[string]string{staff: "roleID name rank administrator"}},
	"Setting":         {"settings", map[string]string{staff: "key value default min max"}},
	"Member":          {"node(id:$member) ...on~Member", map[string]string{members: "id discordID name rank xp", self: "locale ledger"}},
	"LedgerEntry":     {"member(discordID:$author) ledger edges node", map[string]string{self: "amount reason resource createdAt"}},
	"Category":        {"node(id:$category) ...on~Category", map[string]string{members: "id name description readRank writeRank archived forumID", staff: "forum"}},
	"Forum":           {"node(id:$category) ...on~Category forum", map[string]string{staff: "linkedAt readerRoleIDs writerRoleIDs tags retiredTagIDs"}},
	"Tag":             {"node(id:$tag) ...on~Tag", map[string]string{members: "id name category resourceCount forumTagID"}},
	"File":            {"resources edges node files", map[string]string{members: "id name contentType size path"}},
	"Post":            {"resources edges node posts", map[string]string{staff: "threadID forumID current"}},
	"ResourceVersion": {"resources edges node versions edges node", map[string]string{self: "number title description link categoryName tagNames files editor createdAt"}},
	"Resource": {"node(id:$resource) ...on~Resource", map[string]string{
		members: "id title description link url status category tags files author usefulCount uselessCount viewerVote viewerCanEdit version postURL createdAt updatedAt",
		self:    "versions",
		staff:   "posts",
	}},
	"BlacklistEntry": {"node(id:$entry) ...on~BlacklistEntry", map[string]string{staff: "id kind value exception createdAt"}},
	"Screening":      {`screen(text:"secret")`, map[string]string{staff: "blocked entries"}},
	"Event":          {"node(id:$event) ...on~Event", map[string]string{staff: "id kind actor targetID targetName before after reason createdAt"}},
	"Action":         {"node(id:$action) ...on~Action", map[string]string{staff: "id kind state attempt error createdAt category resource member event notice roleChange"}},
	"Notice":         {"actions edges node notice", map[string]string{staff: "kind reason xp"}},
	"RoleChange":     {"actions edges node roleChange", map[string]string{staff: "grantIDs revokeIDs"}},

	"PageInfo":                  {"resources pageInfo", map[string]string{members: "hasNextPage hasPreviousPage startCursor endCursor"}},
	"ActionConnection":          {"actions", map[string]string{staff: pageFields}},
	"ActionEdge":                {"actions edges", map[string]string{staff: edgeFields}},
	"BlacklistEntryConnection":  {"blacklist", map[string]string{staff: pageFields}},
	"BlacklistEntryEdge":        {"blacklist edges", map[string]string{staff: edgeFields}},
	"EventConnection":           {"events", map[string]string{staff: pageFields}},
	"EventEdge":                 {"events edges", map[string]string{staff: edgeFields}},
	"LedgerEntryConnection":     {"member(discordID:$author) ledger", map[string]string{self: pageFields}},
	"LedgerEntryEdge":           {"member(discordID:$author) ledger edges", map[string]string{self: edgeFields}},
	"MemberConnection":          {"members", map[string]string{staff: pageFields}},
	"MemberEdge":                {"members edges", map[string]string{staff: edgeFields}},
	"PostConnection":            {"posts", map[string]string{staff: pageFields}},
	"PostEdge":                  {"posts edges", map[string]string{staff: edgeFields}},
	"ResourceConnection":        {"resources", map[string]string{members: pageFields}},
	"ResourceEdge":              {"resources edges", map[string]string{members: edgeFields}},
	"ResourceVersionConnection": {"resources edges node versions", map[string]string{self: pageFields}},
	"ResourceVersionEdge":       {"resources edges node versions edges", map[string]string{self: edgeFields}},
	"TagConnection":             {"tags", map[string]string{members: pageFields}},
	"TagEdge":                   {"tags edges", map[string]string{members: edgeFields}},
}

// writeAccess lists every mutation, with who may make it. Each is then made by the first of them, in this order.
var writeAccess = []struct{ call, who string }{
	{`shareResource(input: {categoryID: $category, title: "t", description: "d", tags: ["t"], link: "example.org/t"})`, "reader author moderator admin"},
	{`updateResource(id: $resource, input: {title: "t"})`, "author moderator admin"},
	{`vote(resourceID: $resource, value: USEFUL)`, "reader moderator admin"},
	{`markObsolete(id: $resource)`, "author reader moderator admin"},
	{`clearObsolete(id: $resource)`, "author moderator admin"},
	{`deleteResource(id: $resource, reason: "r")`, "author moderator admin"},
	{`restoreResource(id: $resource)`, "moderator admin"},
	{`retryAction(id: $action)`, "moderator admin"},
	{`renameTag(id: $tag, name: "n")`, "moderator admin"},
	{`mergeTags(id: $tag, intoID: $otherTag)`, "moderator admin"},
	{`addBlacklistEntry(input: {kind: WORD, value: "mot"})`, "moderator admin"},
	{`removeBlacklistEntry(id: $entry)`, "moderator admin"},
	{`createCategory(input: {name: "n"})`, "admin"},
	{`updateCategory(id: $category, input: {name: "m"})`, "admin"},
	{`updateCommunity(input: {locale: EN})`, "admin"},
	{`setSetting(key: XP_SHARE, value: 1)`, "admin"},
	{`mapRole(roleID: "1", rank: MEMBER)`, "admin"},
	{`unmapRole(roleID: "1")`, "admin"},
	{`reconcile`, "admin bot"},
	{`registerCommunity(input: {discordID: "1", name: "n", ownerDiscordID: "1"})`, "bot"},
	{`linkForum(categoryID: $category, forumID: "900", tags: [])`, "bot"},
	{`linkPost(resourceID: $resource, forumID: "900", threadID: "2")`, "bot"},
	{`channelDeleted(channelID: $thread)`, "bot"},
	{`leaseActions(kinds: [SYNC_FORUM])`, "bot"},
	{`completeAction(id: $action, attempt: 1)`, "bot"},
	{`failAction(id: $action, attempt: 2, failure: {kind: PERMANENT, error: "e"})`, "bot"},
	{`syncMember(input: {discordID: "1", name: "n", roleIDs: []})`, "bot"},
	{`setRank(discordID: $author, rank: NEWCOMER)`, "admin"},
	{`removeMember(discordID: $author)`, "bot"},
	{`syncMembers(input: {members: [], through: "1"})`, "bot"},
	{`syncRoles(roles: [])`, "bot"},
}

var subscriptionAccess = map[string]string{"actionsDue": "bot"}

var schema = generated.NewExecutableSchema(generated.Config{}).Schema()

func fieldName(call string) string {
	name, _, _ := strings.Cut(call, "(")
	return name
}

func TestEveryFieldIsListedWithWhoMayReachIt(t *testing.T) {
	listed := map[string][]string{"Subscription": slices.Collect(maps.Keys(subscriptionAccess))}
	for name, access := range readAccess {
		for _, fields := range access.fields {
			for _, field := range strings.Fields(fields) {
				listed[name] = append(listed[name], fieldName(field))
			}
		}
	}
	for _, mutation := range writeAccess {
		listed["Mutation"] = append(listed["Mutation"], fieldName(mutation.call))
	}
	for name, definition := range schema.Types {
		if definition.Kind != ast.Object || definition.BuiltIn {
			continue
		}
		var fields []string
		for _, field := range definition.Fields {
			if !strings.HasPrefix(field.Name, "__") {
				fields = append(fields, field.Name)
			}
		}
		assert.ElementsMatch(t, fields, listed[name], name)
	}
}

// furnished is a scene with one of everything.
type furnished struct {
	*scene
	viewers map[string]stack.Client
	ids     map[string]string
}

func furnish(s *scene) *furnished {
	s.fail(s.leaseOne(), vars{"kind": "PERMANENT"})
	shared := s.author.Upload("ShareResource", s.Draft(vars{"title": "secret", "tags": []string{"secret", "secret bis"}}), "files", sized("secret", 1)).Value()
	s.mirrorForum()
	s.post(shared.Get("id").Str, "1")
	s.reader.Call("MarkObsolete", id(shared.Get("id").Str))
	s.Owner.Call("SetRank", vars{"discordID": s.Join("NEWCOMER").ID, "rank": "MEMBER"})
	return &furnished{scene: s, viewers: map[string]stack.Client{
		"visitor": s.Visitor, "newcomer": s.Join("NEWCOMER"), "reader": s.reader, "author": s.author,
		"moderator": s.moderator, "admin": s.Join("ADMIN"), "bot": s.Bot,
	}, ids: map[string]string{
		"$resource": shared.Get("id").Str, "$tag": s.tag("secret"), "$otherTag": s.tag("secret bis"), "$category": s.Category,
		"$author": s.author.ID, "$member": shared.Get("author.id").Str, "$thread": "1", "$entry": s.forbid("WORD", "secrète"),
		"$community": s.Bot.Call("Community", nil).Get("id").Str,
		"$event":     s.events("RESOURCE_CREATED").Get("edges.0.node.id").Str,
		"$action":    s.Bot.Call("Actions", vars{"state": "FAILED"}).Get("edges.0.node.id").Str,
	}}
}

// probe writes an operation that follows the path and asks for the field under the name "probe".
func (f *furnished) probe(operation, typeName, path, call string) string {
	selection := "probe: " + call
	if schema.Types[schema.Types[typeName].Fields.ForName(fieldName(call)).Type.Name()].IsCompositeType() {
		selection += " { __typename }"
	}
	for _, step := range slices.Backward(strings.Fields(path)) {
		selection = strings.ReplaceAll(step, "~", " ") + " { " + selection + " }"
	}
	for name, value := range f.ids {
		selection = strings.ReplaceAll(selection, name, `"`+value+`"`)
	}
	return operation + " { " + selection + " }"
}

func reached(typeName string, response stack.Response) bool {
	data := gjson.Get(response.Body, "data")
	return response.Refusal().Code == "" && strings.Contains(data.Raw, `"probe":`) && (typeName != "Query" || data.Get("probe").Type != gjson.Null)
}

func TestEachFieldIsReachedOnlyByThoseListed(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		f := furnish(s)
		for typeName, access := range readAccess {
			for who, fields := range access.fields {
				for _, field := range strings.Fields(fields) {
					query := f.probe("query", typeName, access.path, field)
					for name, viewer := range f.viewers {
						response := viewer.Try(query, nil)
						assert.Equal(t, slices.Contains(strings.Fields(who), name), reached(typeName, response), "%s asks %s: %s", name, query, response.Body)
						assert.Contains(t, []string{"", "UNAUTHENTICATED", "FORBIDDEN"}, response.Refusal().Code, query)
					}
				}
			}
		}
	})
}

func TestEachMutationIsRefusedToTheOthersAndWritesNothing(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		f := furnish(s)
		for _, mutation := range writeAccess {
			query, allowed, before := f.probe("mutation", "Mutation", "", mutation.call), strings.Fields(mutation.who), s.server.Dump()
			for name, viewer := range f.viewers {
				if !slices.Contains(allowed, name) {
					assert.Contains(t, []string{"UNAUTHENTICATED", "FORBIDDEN"}, viewer.Code(query, nil), "%s: %s", name, query)
				}
			}
			require.Equal(t, before, s.server.Dump(), query)
			f.viewers[allowed[0]].Call(query, nil)
		}
	})
}

func TestEachSubscriptionIsRefusedToTheOthers(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		f := furnish(s)
		for field, who := range subscriptionAccess {
			for name, viewer := range f.viewers {
				socket, err := viewer.Connect()
				require.NoError(t, err)
				socket.Start(f.probe("subscription", "Subscription", "", field), nil)
				assert.Equal(t, name == who, reached("Subscription", socket.Next()), "%s: %s", name, field)
			}
		}
	})
}

func TestNothingIsReachedFromAnotherCommunity(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		f, other := furnish(s), s.server.Community(t)
		other.Share(other.Owner, nil)
		before := s.server.Dump()
		for _, outsider := range []stack.Client{other.Owner, other.Bot} {
			for typeName, access := range readAccess {
				for _, field := range strings.Fields(strings.Join(slices.Collect(maps.Values(access.fields)), " ")) {
					query := f.probe("query", typeName, access.path, field)
					response := outsider.Try(query, nil)
					assert.NotContains(t, response.Body, "secr", query)
					assert.False(t, strings.Contains(access.path+field, "$") && reached(typeName, response), query)
				}
			}
			for _, mutation := range writeAccess {
				if strings.Contains(mutation.call, "$") {
					outsider.Try(f.probe("mutation", "Mutation", "", mutation.call), nil)
				}
			}
			for _, where := range []vars{{"categoryID": s.Category}, {"authorDiscordID": s.author.ID}, {"tag": "secret"}} {
				assert.Zero(t, outsider.Call("Resources", vars{"where": where}).Get("totalCount").Int(), where)
			}
			assert.Zero(t, outsider.Call("Resources", vars{"search": "secret"}).Get("totalCount").Int())
			assert.Zero(t, outsider.Call("Tags", vars{"categoryID": s.Category}).Get("totalCount").Int())
			assert.Zero(t, outsider.Call("Events", vars{"where": vars{"targetID": f.ids["$resource"]}}).Get("totalCount").Int())
		}
		assert.Equal(t, before, s.server.Dump())
	})
}
