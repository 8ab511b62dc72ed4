package discord_test

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"ruche/bot/discord"
	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

// answering registers "/tag find", connects, and returns the interactions.
func (s scene) answering() <-chan *discord.Interaction {
	require.NoError(s.t, s.SetCommands(s.ctx, discord.ID(s.sim.BotID()), []discord.Command{{
		Name: "tag", Description: "Tags", Names: discord.Localized{"fr": "étiquette"},
		Contexts: []discord.CommandContext{discord.ContextGuild},
		Options: []discord.CommandOption{{Type: discord.OptionSubcommand, Name: "find", Description: "Find", Options: []discord.CommandOption{
			{Type: discord.OptionString, Name: "name", Description: "Name", Autocomplete: true},
			{Type: discord.OptionInteger, Name: "page", Description: "Page"},
		}}},
	}}))
	interactions := make(chan *discord.Interaction, 1)
	s.listen(discord.Handlers{Interaction: func(_ context.Context, i *discord.Interaction) { interactions <- i }})
	s.waitConnected()
	return interactions
}

func TestALabelModalComesBackWithItsTextPicksAndFiles(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	interactions := s.answering()
	run, err := s.owner.Run(string(s.text), "tag find", discordsim.Values{"name": "Go", "page": 2})
	require.NoError(t, err)
	command := receive(t, interactions)
	path, _ := command.Data.Command()
	assert.Equal(t, []string{"tag/find", "Go", "2"}, []string{path, command.Data.Option("name"), command.Data.Option("page")})

	require.NoError(t, s.OpenModal(s.ctx, command, discord.Modal{CustomID: "form", Title: "Share", Components: []discord.Component{
		discord.Label("Title", "", discord.Component{Type: discord.ComponentTextInput, CustomID: "title", Style: discord.InputShort}),
		discord.Label("Tags", "", discord.Component{Type: discord.ComponentSelect, CustomID: "tags", Options: []discord.SelectOption{{Label: "Go", Value: "go"}}}),
		discord.Label("Files", "", discord.Component{Type: discord.ComponentFileUpload, CustomID: "files"}),
	}}))
	modal, err := run.Modal(s.ctx)
	require.NoError(t, err)
	_, err = modal.Submit(discordsim.Values{"title": "Été", "tags": []string{"go"}, "files": discordsim.File{Name: "a.txt", Data: []byte("hi")}})
	require.NoError(t, err)

	submitted := receive(t, interactions)
	assert.Equal(t, discord.ID(s.owner.ID), submitted.Invoker().ID)
	assert.Equal(t, "Été", submitted.Data.Input("title").Value)
	assert.Equal(t, []string{"go"}, submitted.Data.Input("tags").Values)
	require.Len(t, submitted.Data.Uploads("files"), 1)
	assert.Equal(t, "a.txt", submitted.Data.Uploads("files")[0].Filename)
}

func TestEmptyListsAreSentAsSuch(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	interactions := s.answering()

	_, err := s.owner.Autocomplete(string(s.text), "tag find", "name", discordsim.Values{"name": "zz"})
	require.NoError(t, err)
	typing := receive(t, interactions)
	assert.EqualValues(t, "zz", typing.Data.Focused().Value)
	require.NoError(t, s.Autocomplete(s.ctx, typing, nil))

	_, err = s.Send(s.ctx, s.text, discord.Draft{Content: "Sure?", Components: []discord.Component{discord.Row(discord.Button(discord.ButtonDanger, "yes", "Yes"))}})
	require.NoError(t, err)
	_, err = s.owner.Click(s.sim.Messages(string(s.text))[0], "yes")
	require.NoError(t, err)
	require.NoError(t, s.Update(s.ctx, receive(t, interactions), discord.Draft{Content: "Done"}))

	answers := s.sim.Requests("POST /interactions/*/*/callback")
	assert.JSONEq(t, `{"type":8,"data":{"choices":[]}}`, string(answers[0].Body))
	assert.JSONEq(t, `{"type":7,"data":{"content":"Done","embeds":[],"components":[],"allowed_mentions":{"parse":[]}}}`, string(answers[1].Body))
}

func TestErrorsQuoteNoToken(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	interactions := s.answering()
	_, err := s.owner.Run(string(s.text), "tag find", nil)
	require.NoError(t, err)
	interaction := receive(t, interactions)
	s.sim.Inject("POST /interactions/*/*/callback", 1, discordsim.LostReply())

	lost := s.Defer(s.ctx, interaction, true)
	refused := s.Defer(s.ctx, interaction, true)

	assert.Equal(t, discord.Retry, discord.KindOf(lost))
	assert.Equal(t, discord.Expired, discord.KindOf(refused))
	for _, secret := range []string{interaction.Token, s.sim.Token()} {
		assert.NotContains(t, fmt.Sprintf("%+v %+v", lost, refused), secret)
	}
}

func TestRepliesAreEditedSideBySide(t *testing.T) {
	const edits = 10
	var arrived sync.WaitGroup
	arrived.Add(edits)
	// No edit is answered before all have arrived.
	client := clientOf(t, nil, func(http.ResponseWriter, *http.Request) {
		arrived.Done()
		arrived.Wait()
	})
	group, ctx := errgroup.WithContext(simtest.Context(t))
	for n := range edits {
		group.Go(func() error {
			return client.EditReply(ctx, &discord.Interaction{ApplicationID: "1", Token: fmt.Sprint(n)}, discord.Draft{Content: "Done"})
		})
	}
	assert.NoError(t, group.Wait())
}
