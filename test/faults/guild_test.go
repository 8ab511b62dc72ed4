package faults

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/Khan/genqlient/graphql"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/bot/retry"
	"ruche/test/stack"
)

type vars = stack.Vars

// writers is how many clients write side by side in a guild. Each makes four writes a round.
const writers = 2

// guild is a community under load, and the record of what its clients were told is done.
type guild struct {
	*discordsim.Guild
	site *site
	// reader is the bot's token, which reads like an admin.
	reader               stack.Client
	role, log            string
	category, forum      string
	owner, author, voter *discordsim.Person
	// Each writer pays one member, who earns nothing else, and sanctions another.
	payees, culprits [writers]*discordsim.Person
	rounds           int

	mu sync.Mutex
	// acknowledged lists, for each writer, the marks that its writes bear.
	acknowledged [writers][]string
}

// addGuild creates guilds until one falls to the shard.
func (s *site) addGuild(shard, shards int) *guild {
	g := &guild{site: s, owner: s.sim.CreateUser("owner")}
	for g.Guild == nil || g.Shard(shards) != shard {
		g.Guild = s.sim.CreateGuild("La Ruche", g.owner)
	}
	g.role, g.log = g.CreateRole("Membre", 0).ID, g.CreateText("logs").ID
	g.author, g.voter = g.CreateMember("author", g.role), g.CreateMember("voter", g.role)
	for i := range writers {
		g.payees[i], g.culprits[i] = g.CreateMember("payee", g.role), g.CreateMember("culprit", g.role)
	}
	g.InviteBot(discordsim.BotPermissions)
	g.reader = s.front.Client(s.t).With("Ruche-Community", g.ID).With("Authorization", "Bearer "+s.front.Token)
	s.guilds = append(s.guilds, g)
	return g
}

func (g *guild) as(person *discordsim.Person) stack.Client {
	return g.reader.With("Ruche-Actor", person.ID)
}

func (g *guild) setUp() {
	until(g.site.t, "the bot to serve the guild", func() bool {
		return g.reader.Try(`{ botStatus { state } }`, nil).Value().Get("state").Str == "RUNNING"
	})
	owner := g.as(g.owner)
	owner.Call("MapRole", vars{"roleID": g.role, "rank": "MEMBER"})
	owner.Call("UpdateCommunity", vars{"input": vars{"logChannelID": g.log}})
	owner.Call(`mutation { createLadder(input: {key: "calm", name: "Calm", steps: [{kind: TIMEOUT, minutes: 600}]}) { key } }`, nil)
	g.category = owner.Call("CreateCategory", vars{"input": vars{"name": "Go"}}).Get("id").Str
	g.settle()
	forum, _ := g.ChannelNamed("go")
	g.forum = forum.ID
	require.NotEmpty(g.site.t, g.forum)
}

const (
	share    = `mutation($input: ShareResourceInput!) { shareResource(input: $input) { id } }`
	vote     = `mutation($id: ID!) { vote(resourceID: $id, value: USEFUL) { id } }`
	pay      = `mutation($to: Snowflake!, $mark: String!) { adjustXP(discordID: $to, amount: 1, reason: $mark) { xp } }`
	sanction = `mutation($to: Snowflake!, $mark: String!) { sanctionMember(input: {ladder: "calm", discordID: $to, reason: $mark}) { id } }`
)

func (g *guild) draft(mark string) vars {
	return vars{"input": vars{
		"categoryID": g.category, "title": mark, "description": "Un cours.", "tags": []string{"go"}, "link": "https://cours.example/" + mark,
	}}
}

func mark(round, writer int) string { return fmt.Sprintf("round%04dwriter%d", round, writer) }

// round has each writer share, vote, pay and sanction, under a mark that no other bears.
func (g *guild) round(running *sync.WaitGroup) {
	g.rounds++
	for i := range writers {
		mark := mark(g.rounds, i)
		running.Go(func() {
			id := g.write(g.author, "share"+mark, share, g.draft(mark)).Get("id").Str
			g.write(g.voter, "vote"+mark, vote, vars{"id": id})
			g.write(g.owner, "pay"+mark, pay, vars{"to": g.payees[i].ID, "mark": "pay" + mark})
			g.write(g.owner, "sanction"+mark, sanction, vars{"to": g.culprits[i].ID, "mark": "sanction" + mark})
			g.mu.Lock()
			defer g.mu.Unlock()
			g.acknowledged[i] = append(g.acknowledged[i], mark)
		})
	}
}

// write repeats a mutation under one key until it is acknowledged, and never after.
func (g *guild) write(actor *discordsim.Person, key, operation string, variables vars) gjson.Result {
	t, front := g.site.t, g.site.front
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	client := api.NewClient(front.URL, front.Token, nil).In(g.ID).As(actor.ID).WithKey(key)
	var data json.RawMessage
	assert.NoError(t, retry.While(ctx, api.Away, func() error {
		return client.MakeRequest(ctx, &graphql.Request{Query: operation, Variables: variables}, &graphql.Response{Data: &data})
	}), key)
	return gjson.GetBytes(data, "@values.0")
}

// all reads every page of a connection.
func (g *guild) all(connection, fields string) (nodes []gjson.Result) {
	query := fmt.Sprintf(`query($after: Cursor) { %s(first: 100, after: $after) { edges { node { %s } } pageInfo { hasNextPage endCursor } } }`, connection, fields)
	for after := any(nil); ; {
		page := g.reader.Call(query, vars{"after": after})
		nodes = append(nodes, page.Get("edges.#.node").Array()...)
		if !page.Get("pageInfo.hasNextPage").Bool() {
			return nodes
		}
		after = page.Get("pageInfo.endCursor").Str
	}
}

func (g *guild) actions() []gjson.Result { return g.all("actions", "kind state attempt error") }

// settle waits until the outbox is empty: an action that failed for good stays in it.
func (g *guild) settle() {
	t := g.site.t
	t.Helper()
	var left []gjson.Result
	defer func() { assert.Zero(t, len(left), "the outbox holds %v", left) }()
	until(t, "the outbox to empty", func() bool {
		left = g.actions()
		return count(left, "PENDING")+count(left, "RUNNING") == 0
	})
}

// count is how many of the things hold the text.
func count[T any](things []T, text string) (n int) {
	for _, thing := range things {
		if strings.Contains(fmt.Sprint(thing), text) {
			n++
		}
	}
	return n
}

func texts(messages []discordsim.Message) (all []string) {
	for _, message := range messages {
		all = append(all, message.Text())
	}
	return all
}

// check finds each acknowledged write exactly once in the database, and exactly once in Discord.
func (g *guild) check() {
	t := g.site.t
	g.settle()
	resources, sanctions := g.all("resources", "title usefulCount posts { threadID }"), g.all("sanctions", "reason state")
	log := texts(g.site.sim.Messages(g.log))
	assert.Len(t, resources, g.rounds*writers)
	assert.Len(t, sanctions, g.rounds*writers)
	assert.Equal(t, writers, count(sanctions, "APPLIED"), "each timeout replaces the last")
	assert.Equal(t, len(sanctions)-writers, count(sanctions, "LIFTED"))
	assert.Equal(t, len(resources), len(g.site.sim.Posts(g.forum)), "posts")
	for _, resource := range resources {
		assert.EqualValues(t, 1, resource.Get("usefulCount").Int(), resource.Raw)
		post, exists := g.site.sim.Post(resource.Get("posts.0.threadID").Str)
		require.True(t, exists, resource.Raw)
		assert.Equal(t, resource.Get("title").Str, post.Name)
		assert.Equal(t, "Utile · 1", post.Message.Buttons()[0].Label, resource.Raw)
	}
	for i, marks := range g.acknowledged {
		assert.EqualValues(t, g.rounds, g.reader.Call("Member", vars{"discordID": g.payees[i].ID}).Get("xp").Int(), "XP")
		culprit, _ := g.Member(g.culprits[i].ID)
		assert.True(t, culprit.TimedOutAt(time.Now()))
		paid, warned := texts(g.payees[i].DMs()), texts(g.culprits[i].DMs())
		for _, mark := range marks {
			assert.Equal(t, map[string]int{"resources": 1, "sanctions": 1, "XP notices": 1, "sanction notices": 1, "log entries": 1}, map[string]int{
				"resources": count(resources, mark), "sanctions": count(sanctions, mark),
				"XP notices": count(paid, mark), "sanction notices": count(warned, mark), "log entries": count(log, "sanction"+mark),
			}, mark)
		}
	}
}
