package discord_test

import (
	"context"
	"fmt"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discord"
	"ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

func receive[T any](t *testing.T, from <-chan T) (value T) {
	t.Helper()
	select {
	case value = <-from:
	case <-simtest.Context(t).Done():
		t.Fatal("nothing arrived")
	}
	return value
}

// listen connects client until the test ends, and returns how Listen ended.
func listen(t *testing.T, client *discord.Client, handlers discord.Handlers) <-chan error {
	ended := make(chan error, 1)
	var running sync.WaitGroup
	running.Go(func() { ended <- client.Listen(t.Context(), discord.BaseIntents|discord.ContentIntent, handlers) })
	t.Cleanup(running.Wait)
	return ended
}

func (s scene) listen(handlers discord.Handlers) <-chan error { return listen(s.t, s.Client, handlers) }

func (s scene) waitConnected() { simtest.Wait(s.t, s.sim, s.sim.Connected) }

// events connects, and returns what follows the guild's arrival.
func (s scene) events() <-chan discord.Event {
	events := make(chan discord.Event, 100)
	s.listen(discord.Handlers{Event: func(_ context.Context, _ discord.ID, event discord.Event) { events <- event }})
	require.Equal(s.t, discord.GuildAvailable{}, receive(s.t, events))
	return events
}

func (s scene) say(text string) {
	_, err := s.owner.Send(string(s.text), text)
	require.NoError(s.t, err)
}

func nextMessage(t *testing.T, events <-chan discord.Event) discord.Message {
	t.Helper()
	for {
		if created, ok := receive(t, events).(discord.MessageCreated); ok {
			return created.Message
		}
	}
}

func TestAMessageWithUnknownComponentsArrivesWhole(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	events := s.events()

	sent, err := s.sim.SendFromOtherBot(string(s.text), "Hello")
	require.NoError(t, err)

	message := nextMessage(t, events)
	assert.Equal(t, discord.User{ID: discord.ID(sent.Author.ID), Username: sent.Author.Username, Bot: true}, message.Author)
	assert.NotEmpty(t, message.Components)
}

func TestEventsKeepTheirOrderPastAPanicAndHoldUpNoInteraction(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	require.NoError(t, s.SetCommands(s.ctx, discord.ID(s.sim.BotID()), []discord.Command{{Name: "go", Description: "Go"}}))
	clicked, events := make(chan struct{}), make(chan discord.Event, 100)
	s.listen(discord.Handlers{
		Interaction: func(context.Context, *discord.Interaction) {
			close(clicked)
			panic("in an interaction")
		},
		Event: func(ctx context.Context, _ discord.ID, event discord.Event) {
			select {
			case <-clicked:
			case <-ctx.Done():
			}
			events <- event
			panic("in an event")
		},
	})
	s.waitConnected()

	for n := range 20 {
		s.say(fmt.Sprint(n))
	}
	_, err := s.owner.Run(string(s.text), "go", nil)
	require.NoError(t, err)

	for n := range 20 {
		assert.Equal(t, fmt.Sprint(n), nextMessage(t, events).Content)
	}
}

func TestEventsAreCopiesThatLaterOnesLeaveAlone(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	role := s.guild.CreateRole("Member", 0)
	events := s.events()

	member := s.guild.CreateMember("ada", role.ID)
	require.NoError(t, s.guild.TakeRole(member.ID, role.ID))
	require.NoError(t, member.Leave(s.guild))

	var roles [][]discord.ID
	for event := receive(t, events); ; event = receive(t, events) {
		changed, ok := event.(discord.MemberChanged)
		if !ok {
			assert.Equal(t, discord.MemberLeft{User: discord.User{ID: discord.ID(member.ID), Username: "ada"}}, event)
			break
		}
		roles = append(roles, changed.Member.Roles)
	}
	assert.Equal(t, [][]discord.ID{{discord.ID(role.ID)}, {}}, roles[len(roles)-2:])
}

func TestABrokenConnectionResumesAndMissesNothing(t *testing.T) {
	for name, interrupt := range map[string]func(*discordsim.Sim){
		"cut":      func(sim *discordsim.Sim) { sim.Disconnect(0) },
		"closed":   func(sim *discordsim.Sim) { sim.Disconnect(4000) },
		"asked to": (*discordsim.Sim).AskReconnect,
	} {
		t.Run(name, func(t *testing.T) {
			s := newScene(t, nil, discordsim.Options{})
			events := s.events()

			interrupt(s.sim)
			s.say("meanwhile")

			assert.Equal(t, "meanwhile", nextMessage(t, events).Content)
			simtest.Wait(t, s.sim, func() bool { return s.sim.GatewayStats().Resumes == 1 })
			assert.Equal(t, 1, s.sim.GatewayStats().Identifies)
		})
	}
}

func TestALostSessionAnnouncesItsGuildsAgain(t *testing.T) {
	for name, interrupt := range map[string]func(*discordsim.Sim){
		"timed out":   func(sim *discordsim.Sim) { sim.Disconnect(4009) },
		"invalidated": (*discordsim.Sim).InvalidateSession,
	} {
		t.Run(name, func(t *testing.T) {
			s := newScene(t, nil, discordsim.Options{})
			events := s.events()

			interrupt(s.sim)

			assert.Equal(t, discord.GuildAvailable{}, receive(t, events))
			assert.Equal(t, 2, s.sim.GatewayStats().Identifies)
		})
	}
}

func TestAReconnectRequestInPlaceOfReadyDoesNotHang(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{})
	s.sim.ReconnectInsteadOfReady(1)

	s.events()

	assert.Equal(t, 2, s.sim.GatewayStats().Identifies)
}

func TestFatalCloseCodesEndListeningWithAnExplanation(t *testing.T) {
	for code, want := range map[int]error{4004: discord.ErrBadToken, 4014: discord.ErrMissingIntent, 4011: discord.ErrUnsupported} {
		t.Run(fmt.Sprint(code), func(t *testing.T) {
			s := newScene(t, nil, discordsim.Options{})
			ended := s.listen(discord.Handlers{})
			s.waitConnected()

			s.sim.Disconnect(code)

			assert.ErrorIs(t, receive(t, ended), want)
			assert.Equal(t, 1, s.sim.GatewayStats().Connections)
		})
	}
}

func TestADeniedIntentIsAskedForOnce(t *testing.T) {
	s := newScene(t, nil, discordsim.Options{DeniedIntents: discordsim.IntentGuildMembers})

	assert.ErrorIs(t, receive(t, s.listen(discord.Handlers{})), discord.ErrMissingIntent)
	assert.Equal(t, 1, s.sim.GatewayStats().Identifies)
}

func TestAShardHearsItsGuildsAndTheFirstOneThePrivateInteractions(t *testing.T) {
	sim := simtest.Start(t, discordsim.Options{})
	owner, wanted := sim.CreateUser("owner"), make([][]discord.ID, 2)
	for len(wanted[0]) == 0 || len(wanted[1]) == 0 {
		guild := sim.CreateGuild("La Ruche", owner)
		if shard := guild.Shard(2); len(wanted[shard]) == 0 {
			guild.InviteBot(discordsim.BotPermissions)
			wanted[shard] = []discord.ID{discord.ID(guild.ID)}
		}
	}
	clicked := make(chan int, 2)
	var client *discord.Client
	for index, guilds := range wanted {
		ready := make(chan []discord.ID, 1)
		client = discord.New(discord.Config{Token: sim.Token(), URL: sim.URL(), Shard: discord.Shard{Index: index, Count: 2}})
		listen(t, client, discord.Handlers{
			Ready:       func(guilds []discord.ID) { ready <- guilds },
			Interaction: func(context.Context, *discord.Interaction) { clicked <- index },
		})
		assert.Equal(t, guilds, receive(t, ready))
	}

	button := discord.Button(1, "yes", "Oui")
	_, err := client.SendDM(t.Context(), discord.ID(owner.ID), discord.Draft{Components: []discord.Component{discord.Row(button)}})
	require.NoError(t, err)
	_, err = owner.Click(owner.DMs()[0], "yes")
	require.NoError(t, err)
	assert.Equal(t, 0, receive(t, clicked))
}
