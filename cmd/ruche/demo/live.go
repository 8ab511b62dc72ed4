package demo

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"strings"
	"time"

	"ruche/bot/discordsim"
)

const (
	// liveActs bounds what a demo that is left running adds to its database and to the simulator's memory.
	liveActs = 3000
	// livePace is the mean pause between two acts.
	livePace = 4 * time.Second
	// shareEvery and reportEvery count acts. The first act is a share.
	shareEvery, reportEvery = 15, 40
	liveReports             = 8
)

// Live has members share, vote, write and report through the simulator, until they have done enough or ctx ends.
func (s *School) Live(ctx context.Context, logger *slog.Logger) {
	for n := range liveActs {
		// An act may well be refused: whoever tries the demo can stop the bot, or sanction that member.
		if err := s.act(ctx, n); err != nil {
			logger.Debug("a simulated member gave up", "cause", err)
		}
		select {
		case <-s.clock.After(time.Duration((0.5 + s.random.Float64()) * float64(livePace))):
		case <-ctx.Done():
			return
		}
	}
}

func (s *School) act(ctx context.Context, n int) error {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	who := s.people[s.someone(s.today)]
	switch {
	case n%shareEvery == 0 && len(s.unshared) > 0:
		return s.shareLive(ctx, who)
	case n%reportEvery == reportEvery/2 && n < reportEvery*liveReports:
		opener, err := s.press(who, "/report")
		if err != nil {
			return err
		}
		return submit(ctx, who, opener, discordsim.Values{"category": s.reasons["other"], "comment": "Le lien ne s’ouvre pas chez moi."})
	case n%3 == 2:
		channel := pick(s, []string{general, help})
		_, err := who.Send(s.channels[channel], pick(s, smallTalk[channel]))
		return err
	}
	button := "/vote/useful"
	if s.random.IntN(10) == 0 {
		button = "/vote/useless"
	}
	voted, err := s.press(who, button)
	if err != nil {
		return err
	}
	return dismiss(ctx, who, voted)
}

func (s *School) shareLive(ctx context.Context, who *discordsim.Person) error {
	r := s.unshared[0]
	s.unshared = s.unshared[1:]
	opener, err := who.Run(s.channels[general], "share", discordsim.Values{"category": r.category})
	if err != nil {
		return err
	}
	return submit(ctx, who, opener, discordsim.Values{"title": r.title, "description": r.description, "tags": r.tags, "link": r.link()})
}

func (s *School) posts() (posts []discordsim.Post) {
	for _, category := range categories {
		posts = append(posts, s.Sim.Posts(s.channels[category.name])...)
	}
	return posts
}

// press presses a button, known by the end of its id, on the post of another regular. Those of the incidents are left
// alone, so that their cases stay as they are.
func (s *School) press(who *discordsim.Person, button string) (*discordsim.Interaction, error) {
	posts := slices.DeleteFunc(s.posts(), func(post discordsim.Post) bool {
		embeds := post.Message.Embeds
		return len(embeds) == 0 || embeds[0].Author.Name == who.Name || !slices.Contains(regularNames, embeds[0].Author.Name)
	})
	if len(posts) > 0 {
		message := pick(s, posts).Message
		for _, found := range message.Buttons() {
			if strings.HasSuffix(found.CustomID, button) {
				return who.Click(message, found.CustomID)
			}
		}
	}
	return nil, errors.New("no post to act on")
}

func submit(ctx context.Context, who *discordsim.Person, opener *discordsim.Interaction, fields discordsim.Values) error {
	form, err := opener.Modal(ctx)
	if err != nil {
		return errors.Join(err, dismiss(ctx, who, opener))
	}
	sent, err := form.Submit(fields)
	if err != nil {
		return err
	}
	return dismiss(ctx, who, sent)
}

// dismiss closes the bot's answer, which whoever plays that member didn't ask for.
func dismiss(ctx context.Context, who *discordsim.Person, answered *discordsim.Interaction) error {
	reply, err := answered.Reply(ctx)
	if err != nil {
		return err
	}
	return who.Dismiss(reply)
}
