package demo

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"time"

	"ruche/bot/discordsim"
)

// stage acts in the simulator and prints. After a first error it does nothing more, so a scene reads straight down.
type stage struct {
	sim     *discordsim.Sim
	guild   *discordsim.Guild
	people  []*discordsim.Person
	channel string
	out     io.Writer
	err     error
}

func (s *stage) check(err error) { s.err = cmp.Or(s.err, err) }

// step runs one act, unless an earlier one has failed.
func step[T any](s *stage, act func() (T, error)) (result T) {
	if s.err == nil {
		result, s.err = act()
	}
	return result
}

func (s *stage) command(who *discordsim.Person, name string, options values) *discordsim.Interaction {
	return step(s, func() (*discordsim.Interaction, error) { return who.Run(s.channel, name, options) })
}

func (s *stage) click(who *discordsim.Person, on discordsim.Message, button string) *discordsim.Interaction {
	return step(s, func() (*discordsim.Interaction, error) { return who.Click(on, button) })
}

func (s *stage) reply(ctx context.Context, to *discordsim.Interaction) discordsim.Message {
	return step(s, func() (discordsim.Message, error) { return to.Reply(ctx) })
}

func (s *stage) run(ctx context.Context, who *discordsim.Person, name string, options values) discordsim.Message {
	return s.reply(ctx, s.command(who, name, options))
}

// fill submits the form that an interaction opens, and returns the answer.
func (s *stage) fill(ctx context.Context, opener *discordsim.Interaction, fields values) discordsim.Message {
	form := step(s, func() (*discordsim.Modal, error) { return opener.Modal(ctx) })
	return s.reply(ctx, step(s, func() (*discordsim.Interaction, error) { return form.Submit(fields) }))
}

func (s *stage) wait(ctx context.Context, done func() bool) {
	if s.err == nil {
		s.err = s.sim.Wait(ctx, done)
	}
}

func (s *stage) say(narration string) { s.print("\n▶ ", narration) }

func (s *stage) show(message discordsim.Message) {
	text := s.plain(message.Text())
	for _, file := range message.Attachments {
		text += "\n📎 " + file.Filename
	}
	var buttons []string
	for _, button := range message.Buttons() {
		buttons = append(buttons, "["+button.Label+"]")
	}
	s.print("  │ ", strings.TrimSpace(text+"\n"+strings.Join(buttons, " ")))
}

func (s *stage) showPost(post discordsim.Post) {
	s.print("  ┌ ", post.Name+"  #"+strings.Join(post.Tags, " #"))
	s.show(post.Message)
}

func (s *stage) print(margin, text string) {
	if s.err != nil {
		return
	}
	for line := range strings.SplitSeq(text, "\n") {
		fmt.Fprintln(s.out, margin+line)
	}
}

var markup = regexp.MustCompile(`\*\*|__|\\|(?m:^-# )| ?·? ?<t:\d+(:f)?>`)

var relativeTime = regexp.MustCompile(`<t:(\d+):R>`)

// dated shows as a date what Discord's client would count down to.
func dated(text string) string {
	return relativeTime.ReplaceAllStringFunc(text, func(tag string) string {
		seconds, _ := strconv.ParseInt(relativeTime.FindStringSubmatch(tag)[1], 10, 64)
		return time.Unix(seconds, 0).Format("2006-01-02 15:04")
	})
}

// plain shows mentions by name and drops the Markdown, as Discord's client would.
func (s *stage) plain(text string) string {
	var names []string
	for _, person := range s.people {
		names = append(names, "<@"+person.ID+">", "@"+person.Name)
	}
	for _, role := range s.guild.Roles() {
		names = append(names, "<@&"+role.ID+">", "@"+strings.TrimPrefix(role.Name, "@"))
	}
	for _, channel := range s.guild.Channels() {
		names = append(names, "<#"+channel.ID+">", "#"+channel.Name)
	}
	return markup.ReplaceAllString(strings.NewReplacer(names...).Replace(dated(text)), "")
}
