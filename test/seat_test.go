package test

import (
	"strings"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

// values is what a person types in a command or a form.
type values = discordsim.Values

// seat is a person at their Discord client, in one channel. Each act waits for the bot's answer.
type seat struct {
	w       *world
	person  *discordsim.Person
	channel string
}

// at seats a person in the channel that everyone can use.
func (w *world) at(person *discordsim.Person) seat { return seat{w, person, w.general} }

func (s seat) in(channel string) seat {
	s.channel = channel
	return s
}

// reply is a message of the bot, with its text.
type reply struct {
	discordsim.Message
	// text has ordinary spaces for the no-break ones of French.
	text string
}

func read(message discordsim.Message) reply {
	return reply{message, strings.ReplaceAll(message.Text(), "\u00a0", " ")}
}

func (s seat) run(command string, options values) reply {
	s.w.t.Helper()
	return s.reply(s.person.Run(s.channel, command, options))
}

func (s seat) click(message discordsim.Message, button string) reply {
	s.w.t.Helper()
	return s.reply(s.person.Click(message, button))
}

func (s seat) pick(message discordsim.Message, menu string, picks ...string) reply {
	s.w.t.Helper()
	return s.reply(s.person.Pick(message, menu, picks...))
}

func (s seat) submit(modal *discordsim.Modal, fields values) reply {
	s.w.t.Helper()
	return s.reply(modal.Submit(fields))
}

// form runs a command that opens a form.
func (s seat) form(command string, options values) *discordsim.Modal {
	s.w.t.Helper()
	return s.modal(s.person.Run(s.channel, command, options))
}

// open clicks a button that opens a form.
func (s seat) open(message discordsim.Message, button string) *discordsim.Modal {
	s.w.t.Helper()
	return s.modal(s.person.Click(message, button))
}

// suggest returns the names that autocompletion offers for a text, and the value of each.
func (s seat) suggest(command, option, typed string) map[string]any {
	s.w.t.Helper()
	interaction := must(s.person.Autocomplete(s.channel, command, option, values{option: typed}))(s.w.t)
	offered := map[string]any{}
	for _, choice := range must(interaction.Choices(simtest.Context(s.w.t)))(s.w.t) {
		offered[choice.Name] = choice.Value
	}
	return offered
}

// choice returns the value of the one suggestion whose name starts so.
func (s seat) choice(command, option, typed, start string) any {
	s.w.t.Helper()
	var matching []any
	for name, value := range s.suggest(command, option, typed) {
		if strings.HasPrefix(name, start) {
			matching = append(matching, value)
		}
	}
	require.Len(s.w.t, matching, 1)
	return matching[0]
}

// reply also checks what holds for every answer. With -v, the tests print them all.
func (s seat) reply(interaction *discordsim.Interaction, err error) reply {
	t := s.w.t
	t.Helper()
	require.NoError(t, err)
	message := must(interaction.Reply(simtest.Context(t)))(t)
	answer := read(message)
	t.Logf("to %s:\n%s", s.person.Name, answer.text)
	assert.True(t, message.Ephemeral(), "others see the reply")
	assert.True(t, message.Pings().Nobody(), "the reply pings")
	assert.NotContains(t, answer.text, "<no value>")
	return answer
}

// modal follows the button that stands for a form when the machine was too busy to open it in time.
func (s seat) modal(interaction *discordsim.Interaction, err error) *discordsim.Modal {
	t := s.w.t
	t.Helper()
	require.NoError(t, err)
	if must(interaction.Response(simtest.Context(t)))(t) == discordsim.DeferredMessageResponse {
		late := s.reply(interaction, nil)
		require.NotEmpty(t, late.Buttons())
		return s.open(late.Message, late.Buttons()[0].CustomID)
	}
	return must(interaction.Modal(simtest.Context(t)))(t)
}

// joinAs adds a person to the guild, and seats them once their roles have given them a rank.
func (w *world) joinAs(rank api.Rank, name string, roleIDs ...string) seat {
	w.t.Helper()
	person := w.guild.CreateMember(name, roleIDs...)
	w.eventually(func() bool { return w.member(person).Rank == rank })
	return w.at(person)
}

func (l *library) moderator() seat { return l.joinAs(api.RankModerator, "mona", l.moderatorRole) }

// filledIn is a share form that the server accepts, with some fields changed.
func filledIn(changes values) values {
	fields := values{"title": "Tour of Go", "description": "Le tutoriel officiel.", "tags": "Go, débutant", "link": "https://example.org/tour"}
	for name, value := range changes {
		fields[name] = value
	}
	return fields
}

func fieldValue(modal *discordsim.Modal, name string) string {
	field, _ := modal.Field(name)
	return field.Value
}

func names(items []struct{ ID, Name string }) (all []string) {
	for _, item := range items {
		all = append(all, item.Name)
	}
	return all
}
