// Package demo has simulated people use the real bot, and prints what they see.
package demo

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/png"
	"io"
	"slices"
	"strings"
	"time"

	"ruche/bot/discordsim"
)

// longestStory makes a demo that is stuck say so.
const longestStory = 2 * time.Minute

type values = discordsim.Values

// Story is a guild, and the people who act in it.
type Story struct {
	stage
	owner, ada, bob, cleo *discordsim.Person
	forum                 string
}

// New makes a guild that has just invited the bot.
func New(sim *discordsim.Sim, out io.Writer) *Story {
	owner := sim.CreateUser("Olga")
	guild := sim.CreateGuild("Promo 2027", owner)
	guild.InviteBot(discordsim.BotPermissions)
	s := &Story{owner: owner, ada: guild.CreateMember("Ada"), bob: guild.CreateMember("Bob"), cleo: guild.CreateMember("Cléo")}
	s.stage = stage{sim: sim, guild: guild, out: out, channel: guild.CreateText("général").ID, people: []*discordsim.Person{owner, s.ada, s.bob, s.cleo}}
	s.cleo.SetLocale("en-GB")
	return s
}

// Play acts the story once the bot is ready.
func (s *Story) Play(ctx context.Context, ready <-chan struct{}) error {
	ctx, cancel := context.WithTimeout(ctx, longestStory)
	defer cancel()
	select {
	case <-ready:
	case <-ctx.Done():
		return ctx.Err()
	}
	for _, scene := range []func(context.Context){s.setUp, s.share, s.refuse, s.vote, s.browse, s.progress} {
		scene(ctx)
	}
	return s.err
}

func (s *Story) setUp(ctx context.Context) {
	s.say("Olga owns an empty guild. She runs /setup, names a category, and opens the library to everyone.")
	panel := s.run(ctx, s.owner, "setup", nil)
	panel = s.fill(ctx, s.click(s.owner, panel, "setup/form"), values{"categories": "Développement"})
	s.wait(ctx, func() bool {
		forum, exists := s.guild.ChannelNamed("développement")
		s.forum = forum.ID
		return exists
	})
	s.show(s.reply(ctx, s.click(s.owner, panel, "setup/everyone")))
	s.wait(ctx, func() bool { return s.sim.Permissions(s.ada.ID, s.forum).Has(discordsim.ViewChannel) })
}

func (s *Story) share(ctx context.Context) {
	s.say("Ada shares a link and an image with /share.")
	s.show(s.fill(ctx, s.command(s.ada, "share", nil), values{
		"title": "Les génériques en Go", "description": "Le tutoriel officiel, à faire en une heure.", "tags": "Go, génériques",
		"link": "https://go.dev/doc/tutorial/generics", "files": discordsim.File{Name: "schéma.png", Data: picture()},
	}))
	s.say("The post appears in the forum, with two new tags.")
	s.showPost(s.post(ctx, "Les génériques en Go", ""))

	s.say("Bob opens a thread by hand. The bot reposts it as a resource.")
	_, err := s.bob.Post(s.forum, discordsim.Draft{
		Title: "Go par l’exemple", Content: "Des exemples courts et commentés : https://gobyexample.com", Tags: []string{"Go"},
	})
	s.check(err)
	s.showPost(s.post(ctx, "Go par l’exemple", ""))
}

func (s *Story) refuse(ctx context.Context) {
	s.say("Bob shares Ada’s link again, spelt another way.")
	s.show(s.fill(ctx, s.command(s.bob, "share", nil), values{
		"title": "Génériques", "description": "À lire.", "tags": "go", "link": "go.dev/doc/tutorial/generics/?utm_source=discord",
	}))
	s.say("Olga puts a word on the blacklist, and Bob tries to disguise it.")
	s.run(ctx, s.owner, "blacklist add", values{"value": "casino"})
	s.show(s.fill(ctx, s.command(s.bob, "share", nil), values{
		"title": "Le meilleur c4s1no", "description": "Bonus offert.", "tags": "jeux", "link": "https://jeux.example",
	}))
}

func (s *Story) vote(ctx context.Context) {
	s.say("Bob and Cléo find Ada’s resource useful. Cléo’s Discord is in English.")
	post := s.post(ctx, "Les génériques en Go", "")
	if s.err != nil {
		return
	}
	useful := post.Message.Buttons()[0].CustomID
	for _, voter := range []*discordsim.Person{s.bob, s.cleo} {
		s.show(s.reply(ctx, s.click(voter, post.Message, useful)))
	}
	s.say("The counts on the post follow.")
	s.showPost(s.post(ctx, post.Name, "Utile · 2"))
}

func (s *Story) browse(ctx context.Context) {
	s.say("Cléo searches, without the accents.")
	s.show(s.run(ctx, s.cleo, "search", values{"query": "generiques"}))
}

func (s *Story) progress(ctx context.Context) {
	s.say("Ada’s first share earned her a quest and a badge, in one private message. Its button takes her up a level.")
	s.wait(ctx, func() bool { return len(s.ada.DMs()) > 0 })
	if s.err != nil {
		return
	}
	notice := s.ada.DMs()[0]
	s.show(notice)
	s.show(s.reply(ctx, s.click(s.ada, notice, "Monter d’un niveau")))
	s.say("She looks at her /quests, then at her /profile, which comes with a card.")
	s.show(s.run(ctx, s.ada, "quests", nil))
	s.show(s.run(ctx, s.ada, "profile", nil))
	s.say("Bob opens the /leaderboard.")
	s.show(s.run(ctx, s.bob, "leaderboard", nil))
}

// post waits for the bot's post of that name, with a button whose label starts so.
func (s *Story) post(ctx context.Context, name, label string) (found discordsim.Post) {
	s.wait(ctx, func() bool {
		for _, found = range s.sim.Posts(s.forum) {
			labelled := func(button discordsim.Component) bool { return strings.HasPrefix(button.Label, label) }
			if found.Name == name && slices.ContainsFunc(found.Message.Buttons(), labelled) {
				return true
			}
		}
		return false
	})
	return found
}

// Invite tells the reader how to go on with the API.
func (s *Story) Invite(serverURL, token string) {
	s.say("The demo stays up until Ctrl-C, and its data is then deleted. Try the API as Ada:")
	fmt.Fprintf(s.out, `
curl %s/graphql -H 'Content-Type: application/json' \
  -H 'Authorization: Bearer %s' \
  -H 'Ruche-Community: %s' -H 'Ruche-Actor: %s' \
  -d '{"query": "{ resources { edges { node { title usefulCount author { name xp } } } } }"}'
`, serverURL, token, s.guild.ID, s.ada.ID)
}

func picture() []byte {
	var encoded bytes.Buffer
	_ = png.Encode(&encoded, image.NewGray(image.Rect(0, 0, 64, 64)))
	return encoded.Bytes()
}
