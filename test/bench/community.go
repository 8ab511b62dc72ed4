package main

import (
	"context"
	"fmt"
	"strconv"
)

// The Discord ids of the guild that the benchmarks make up.
const (
	guildID      = "300000000000000001"
	ownerID      = "300000000000000002"
	memberRoleID = 300000000000000003
	firstUserID  = 400_000_000_000_000_000
)

// userID is the Discord id of the nth member, from 0.
func userID(n int) string { return strconv.Itoa(firstUserID + n) }

const (
	voteMutation = `mutation Vote($id: ID!, $value: VoteValue) {
		vote(resourceID: $id, value: $value) { title viewerVote usefulCount uselessCount } }`
	shareMutation = `mutation ShareResource($input: ShareResourceInput!) {
		shareResource(input: $input) { id title category { id name } author { xp } } }`
)

// community is a guild on a running server, with every default rule, quest and badge.
type community struct {
	*client
	db       *database
	server   *server
	category string
	members  int
	// resources are node ids.
	resources []string
}

// newCommunity sets one up through the API. Its member n has shared its resource n.
func (b *bench) newCommunity(ctx context.Context, members int) (*community, error) {
	db, err := b.newDatabase(ctx)
	if err != nil {
		return nil, err
	}
	c, err := b.open(ctx, db)
	if err != nil {
		return nil, err
	}
	_, err = c.call("", `mutation($input: RegisterCommunityInput!) { registerCommunity(input: $input) { id } }`,
		vars{"input": vars{"discordID": guildID, "name": "Bench", "ownerDiscordID": ownerID}})
	if err != nil {
		return nil, err
	}
	if err := c.setUp(ownerID, strconv.Itoa(memberRoleID)); err != nil {
		return nil, err
	}
	for n := range members {
		if err := c.join(); err != nil {
			return nil, err
		}
		id, err := c.share(n)
		if err != nil {
			return nil, err
		}
		c.resources = append(c.resources, id)
	}
	return c, nil
}

func (b *bench) open(ctx context.Context, db *database) (*community, error) {
	running, err := b.serve(ctx, db)
	if err != nil {
		return nil, err
	}
	c := &community{db: db, server: running}
	return c, b.reconnect(c)
}

// reconnect replaces a connection that the server may have closed as idle.
func (b *bench) reconnect(c *community) (err error) {
	c.client, err = b.connect(c.server, guildID)
	return err
}

// setUp has the owner name the members' role, and create the first category.
func (c *community) setUp(owner, role string) (err error) {
	if _, err = c.call(owner, `mutation($id: Snowflake!) { mapRole(roleID: $id, rank: MEMBER) { rank } }`, vars{"id": role}); err == nil {
		c.category, err = c.addCategory(owner, categories()[0])
	}
	return err
}

func (c *community) addCategory(owner, name string) (string, error) {
	data, err := c.call(owner, `mutation($name: String!) { createCategory(input: {name: $name}) { id } }`, vars{"name": name})
	return data.Get("createCategory.id").Str, err
}

// join adds a member.
func (c *community) join() error {
	_, err := c.call("", `mutation($input: SyncMemberInput!) { syncMember(input: $input) { id } }`,
		vars{"input": vars{"discordID": userID(c.members), "name": fmt.Sprint("Membre ", c.members), "roleIDs": []string{strconv.Itoa(memberRoleID)}}})
	c.members++
	return err
}

// share has a member share a new link, and returns the resource's id.
func (c *community) share(member int) (string, error) { return c.shareAs(userID(member)) }

const sharedTitle = "Un cours de Go"

func (c *community) shareAs(user string) (string, error) {
	data, err := c.call(user, shareMutation, vars{"input": vars{
		"categoryID": c.category, "title": sharedTitle, "tags": []string{"go", "cours"},
		"description": "Les bases du langage, des exercices corrigés et un projet complet.",
		"link":        fmt.Sprint("https://cours.example/", c.keys, "/", c.sent),
	}})
	return data.Get("shareResource.id").Str, err
}
