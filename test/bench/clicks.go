package main

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"ruche/bot/discordsim"
)

const (
	clickers      = 1000
	clickInterval = 10 * time.Millisecond
)

// clicks has each member press “useful” on one post. Clicks keep their pace whatever the replies do, and each is
// timed from when it was due.
func clicks(ctx context.Context, b *bench) error {
	d, err := b.newDiscord()
	if err != nil {
		return err
	}
	role := d.guild.CreateRole("Membre", 0).ID
	people := make([]*discordsim.Person, clickers)
	for i := range people {
		people[i] = d.guild.CreateMember(fmt.Sprint("membre", i), role)
	}
	db, err := b.newDatabase(ctx)
	if err != nil {
		return err
	}
	c, err := b.serveWithBot(ctx, db, d)
	if err != nil {
		return err
	}
	post, err := c.publish(ctx, d, role)
	if err != nil {
		return err
	}
	earlier := len(d.Requests())

	taken := make(times, clickers)
	group, clicking := errgroup.WithContext(ctx)
	for i, start := 0, time.Now(); i < clickers && clicking.Err() == nil; i++ {
		due := start.Add(time.Duration(i) * clickInterval)
		time.Sleep(time.Until(due))
		group.Go(func() error {
			err := click(clicking, people[i], post)
			taken[i] = time.Since(due)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	if err := db.mustHoldVotes(ctx, clickers); err != nil {
		return err
	}
	if err := c.awaitOutbox(ctx); err != nil {
		return err
	}
	if shown := d.Messages(post.ChannelID)[0].Buttons()[0].Label; !strings.Contains(shown, fmt.Sprint(clickers)) {
		return fmt.Errorf("after %d votes, the button shows %q", clickers, shown)
	}
	edits := 0
	for _, request := range d.Requests()[earlier:] {
		if request.Method == http.MethodPatch && strings.HasPrefix(request.Path, "/channels/"+post.ChannelID) {
			edits++
		}
	}
	b.addTimes("click", taken, under(100))
	b.add("edits_for_1000_votes", float64(edits), atMost(20))
	return nil
}

func click(ctx context.Context, person *discordsim.Person, post discordsim.Message) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	interaction, err := person.Click(post, post.Buttons()[0].CustomID)
	if err != nil {
		return err
	}
	reply, err := interaction.Reply(ctx)
	if err == nil && !strings.Contains(reply.Text(), sharedTitle) {
		err = fmt.Errorf("a click was answered with %q", reply.Text())
	}
	return err
}

// publish makes members of those who hold a role, has the owner share a resource, and returns its post.
func (c *community) publish(ctx context.Context, d *discord, role string) (post discordsim.Message, err error) {
	err = until(ctx, 50*time.Millisecond, func() (bool, error) {
		synced, err := c.db.number(ctx, "SELECT count(*) FROM members")
		return synced > clickers, err
	})
	if err != nil {
		return post, err
	}
	owner := d.guild.Owner().ID
	if err := c.setUp(owner, role); err != nil {
		return post, err
	}
	if _, err := c.shareAs(owner); err != nil {
		return post, err
	}
	if err := c.awaitOutbox(ctx); err != nil {
		return post, err
	}
	for _, channel := range d.guild.Channels() {
		for _, thread := range d.Posts(channel.ID) {
			if messages := d.Messages(thread.ID); len(messages) > 0 && len(messages[0].Buttons()) > 0 {
				return messages[0], nil
			}
		}
	}
	return post, fmt.Errorf("the bot made no post for %q", sharedTitle)
}

// awaitOutbox waits until the bot has nothing left to do.
func (c *community) awaitOutbox(ctx context.Context) error {
	return until(ctx, 100*time.Millisecond, func() (bool, error) {
		data, err := c.call("", `{ pending: actions(state: PENDING) { totalCount } running: actions(state: RUNNING) { totalCount } }`, nil)
		return data.Get("pending.totalCount").Int()+data.Get("running.totalCount").Int() == 0, err
	})
}
