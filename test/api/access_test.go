package api

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
	"github.com/vektah/gqlparser/v2/ast"

	"ruche/test/stack"
)

func fieldName(call string) string {
	name, _, _ := strings.Cut(call, "(")
	return name
}

func TestEveryFieldIsListedWithWhoMayReachIt(t *testing.T) {
	listed := map[string][]string{"Subscription": slices.Collect(maps.Keys(subscriptionAccess)), "Mutation": slices.Clone(uploads)}
	for name, access := range readAccess {
		for _, fields := range access.fields {
			for _, field := range strings.Fields(fields) {
				listed[name] = append(listed[name], fieldName(field))
			}
		}
	}
	for name, fields := range answerOnly {
		listed[name] = strings.Fields(fields)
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

// whenFurnished runs a test on both databases.
func whenFurnished(t *testing.T, test func(*testing.T, *scene, *furnished)) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		box := newPostbox(t)
		f := furnish(newSceneWithGoals(t, database, stack.WithMail(box.relay)))
		f.furnishVillage(box)
		test(t, f.scene, f)
	})
}

func furnish(s *scene) *furnished {
	s.fail(s.leaseOne(), vars{"kind": "PERMANENT"})
	failed := s.sanction("ban", s.Join("MEMBER"))
	s.Bot.Call("CompleteAction", held(s.leaseOne()))
	s.fail(s.leaseOne(), vars{"kind": "PERMANENT"})
	served, unappealed := s.sanction("ban", s.author), s.sanction("sanction", s.author)
	s.Bot.Call(`mutation($id: Snowflake!) { saveOverwrites(discordID: $id, overwrites: [{channelID: "1", allow: "0", deny: "0"}]) { jail } }`, id(s.author.ID))
	s.clock.Advance(48 * time.Hour)
	require.NoError(s.t, s.server.Domain.Sanctions.Expire(s.t.Context()))
	s.adjust(s.author, 2000)
	s.author.Call("LevelUp", vars{"all": true})
	s.clock.Advance(90 * 24 * time.Hour)
	require.NoError(s.t, s.server.Domain.Rewards.CloseSeasons(s.t.Context()))
	shared := s.author.Upload("ShareResource", s.Draft(vars{"title": "secret", "tags": []string{"secret", "secret bis"}}), "files", sized("secret", 1)).Value()
	s.mirrorForum()
	s.post(shared.Get("id").Str, "1")
	s.reader.Call("MarkObsolete", id(shared.Get("id").Str))
	s.Owner.Call("SetRank", vars{"discordID": s.Join("NEWCOMER").ID, "rank": "MEMBER"})
	s.Owner.Call("Vote", ballot(shared.Get("id").Str, "USELESS"))
	s.author.Call("ReportMessage", s.messageReport(s.reader, "illegal", "secret"))
	reported := s.moderator.Call("Cases", nil).Get("edges.0.node")
	s.brigade(s.Join("MEMBER"))
	s.moderator.Call("DetectCheating", nil)
	s.Bot.Call(`mutation { syncChannels(channels: [{channelID: "1", name: "secret", kind: TEXT}]) }`, nil)
	s.reader.Call("Resources", vars{"search": "secret perdu"})
	require.NoError(s.t, s.server.Domain.Search.SaveMissed(s.t.Context()))
	return &furnished{scene: s, viewers: map[string]stack.Client{
		"visitor": s.Visitor, "newcomer": s.Join("NEWCOMER"), "reader": s.reader, "author": s.signIn(s.author),
		"moderator": s.moderator, "admin": s.Join("ADMIN"), "bot": s.Bot,
	}, ids: map[string]string{
		"$resource": shared.Get("id").Str, "$tag": s.tag("secret"), "$otherTag": s.tag("secret bis"), "$category": s.Category,
		"$author": s.author.ID, "$member": shared.Get("author.id").Str, "$thread": "1", "$entry": s.forbid("WORD", "secrète"),
		"$quest": s.Bot.Call("Quests", nil).Get("0.id").Str, "$badge": s.Bot.Call("Badges", nil).Get("0.id").Str,
		"$suggestion": s.author.Call("Suggest", vars{"text": "secret"}).Get("id").Str,
		"$owner":      s.Owner.ID, "$reason": s.reason("spam"), "$case": reported.Get("id").Str, "$alert": reported.Get("alerts.0.id").Str,
		"$sanction": served, "$failedSanction": failed, "$unappealed": unappealed,
		"$appeal":    s.author.Call("AppealSanction", vars{"id": served, "text": "secret"}).Get("id").Str,
		"$token":     s.Owner.Call(`mutation { createToken(name: "secret", scope: READ) { token { id } } }`, nil).Get("token.id").Str,
		"$alias":     s.Owner.Call(`mutation { saveSearchAlias(names: ["secret", "mystère"]) { id } }`, nil).Get("id").Str,
		"$community": s.Bot.Call("Community", nil).Get("id").Str,
		"$event":     s.events("RESOURCE_CREATED").Get("edges.0.node.id").Str,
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
	whenFurnished(t, func(t *testing.T, _ *scene, f *furnished) {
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
	whenFurnished(t, func(t *testing.T, s *scene, f *furnished) {
		for _, mutation := range writeAccess {
			query, allowed, before := f.probe("mutation", "Mutation", "", mutation.call), strings.Fields(mutation.who), s.server.Dump()
			for name, viewer := range f.viewers {
				if !slices.Contains(allowed, name) {
					assert.Contains(t, []string{"UNAUTHENTICATED", "FORBIDDEN"}, viewer.Code(query, nil), "%s: %s", name, query)
				}
			}
			require.Equal(t, before, s.server.Dump(), query)
			maker, listed := f.viewers[allowed[0]]
			if !listed {
				maker = s.Owner
			}
			maker.Call(query, nil)
		}
	})
}

func TestEachSubscriptionIsRefusedToTheOthers(t *testing.T) {
	whenFurnished(t, func(t *testing.T, s *scene, f *furnished) {
		for field, who := range subscriptionAccess {
			for name, viewer := range f.viewers {
				socket, answer := s.subscribe(viewer, f.probe("subscription", "Subscription", "", field), nil), make(chan stack.Response, 1)
				go func() { answer <- socket.Next() }()
				for len(answer) == 0 { // a stream of changes says nothing until one follows its start
					report := s.messageReport(s.reader, "spam", "texte")
					report["input"].(vars)["messageID"] = stack.Snowflake()
					s.Owner.Call("ReportMessage", report)
				}
				assert.Equal(t, slices.Contains(strings.Fields(who), name), reached("Subscription", <-answer), "%s: %s", name, field)
			}
		}
	})
}

func TestNothingIsReachedFromAnotherCommunity(t *testing.T) {
	whenFurnished(t, func(t *testing.T, s *scene, f *furnished) {
		other := s.server.Community(t)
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
				// linkMessage takes an unknown action for an erased one, and has the message deleted in the outsider's own guild.
				if strings.Contains(mutation.call, "$") && fieldName(mutation.call) != "linkMessage" {
					outsider.Try(f.probe("mutation", "Mutation", "", mutation.call), nil)
				}
			}
			for _, where := range []vars{{"categoryID": s.Category}, {"authorDiscordID": s.author.ID}, {"tag": "secret"}} {
				assert.Zero(t, outsider.Call("Resources", vars{"where": where}).Get("totalCount").Int(), where)
			}
			assert.Zero(t, outsider.Call(`{ resources(search: "secret", typing: true) { totalCount } }`, nil).Get("totalCount").Int())
			assert.Zero(t, outsider.Call("Tags", vars{"categoryID": s.Category}).Get("totalCount").Int())
			assert.Zero(t, outsider.Call("Events", vars{"where": vars{"targetID": f.ids["$resource"]}}).Get("totalCount").Int())
		}
		assert.Equal(t, before, s.server.Dump())
	})
}
