package discordsim_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/bwmarrin/discordgo"
	"github.com/gorilla/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	ds "ruche/bot/discordsim"
	"ruche/bot/discordsim/simtest"
)

const allIntents = ds.IntentGuilds | ds.IntentGuildMembers | ds.IntentGuildMessages | ds.IntentMessageContent

// socket is a gateway client that the test works by hand.
type socket struct {
	*world
	conn      *websocket.Conn
	sessionID string
	sequence  int
}

type frame struct {
	Op int
	D  json.RawMessage
	S  int
	T  string
}

func (w *world) dial() *socket {
	conn, response, err := websocket.DefaultDialer.Dial(as[struct{ URL string }](w.do("GET /gateway", nil)).URL+"/?v=10", nil)
	require.NoError(w, err)
	defer response.Body.Close()
	w.Cleanup(func() { _ = conn.Close() })
	require.NoError(w, conn.SetReadDeadline(time.Now().Add(time.Minute)))
	s := &socket{world: w, conn: conn}
	require.Equal(w, 10, s.read().Op)
	return s
}

func (s *socket) write(op int, data any) *socket {
	require.NoError(s, s.conn.WriteJSON(obj{"op": op, "d": data}))
	return s
}

func (s *socket) identify(intents ds.Intents) *socket {
	return s.write(2, obj{"token": s.sim.Token(), "intents": intents})
}

// connect returns a socket that has read READY and GUILD_CREATE.
func (w *world) connect(intents ds.Intents) *socket {
	s := w.dial().identify(intents)
	s.sessionID = s.next("READY")["session_id"].(string)
	s.next("GUILD_CREATE")
	return s
}

func (s *socket) resume() *socket {
	return s.dial().write(6, obj{"token": s.sim.Token(), "session_id": s.sessionID, "seq": s.sequence})
}

func (s *socket) read() (f frame) {
	s.Helper()
	require.NoError(s, s.conn.ReadJSON(&f))
	s.sequence = max(s.sequence, f.S)
	return f
}

// next reads the next event, which must have the given name.
func (s *socket) next(name string) (data obj) {
	s.Helper()
	f := s.read()
	require.Equal(s, name, f.T)
	require.NoError(s, json.Unmarshal(f.D, &data))
	return data
}

func (s *socket) closedWith(code int) {
	s.Helper()
	_, _, err := s.conn.ReadMessage()
	assert.True(s, websocket.IsCloseError(err, code), "%v", err)
}

func TestTheGatewayRefusesBadClients(t *testing.T) {
	w := newWorld(t)
	w.dial().write(2, obj{"token": "wrong"}).closedWith(4004)
	assert.Empty(t, w.sim.Violations())
	w.dial().identify(1 << 30).closedWith(4013)
	w.dial().write(3, obj{}).closedWith(4003)
	w.dial().write(42, nil).closedWith(4001)
	w.dial().write(1, chars(4096)).closedWith(4002)
	w.connect(allIntents).identify(allIntents).closedWith(4005)
	assert.Len(t, w.sim.Violations(), 5)
	assert.Equal(t, 11, w.dial().write(1, nil).read().Op)
}

func TestDeniedIntents(t *testing.T) {
	w := newWorldWith(t, ds.Options{DeniedIntents: ds.IntentGuildMembers | ds.IntentMessageContent})
	w.dial().identify(allIntents).closedWith(4014)
	w.do("GET /guilds/{guild}/members", nil).refused(403, ds.MissingAccess)
	assert.Zero(t, as[struct{ Flags int }](w.do("GET /applications/@me", nil)).Flags&(1<<15|1<<19))

	s := w.connect(ds.IntentGuilds | ds.IntentGuildMessages)
	w.guild.CreateMember("unheard")
	secret := must(w.alice.Send(w.text.ID, "secret"))
	assert.Empty(t, s.next("MESSAGE_CREATE")["content"])
	assert.Empty(t, as[ds.Message](w.do("GET"+routeOf(secret), nil)).Content)
	must(w.alice.Send(w.text.ID, "hi <@"+w.sim.BotID()+">"))
	assert.Contains(t, s.next("MESSAGE_CREATE")["content"], "hi")
}

func TestGuildCreateHoldsActiveThreadsAndTheBotAlone(t *testing.T) {
	w := newWorld(t)
	w.post()
	require.NoError(t, w.owner.Archive(w.post().ID))
	s := w.dial().identify(allIntents)
	s.next("READY")
	guild := s.next("GUILD_CREATE")
	for field, size := range map[string]int{"threads": 1, "members": 1, "channels": 2, "roles": 2} {
		assert.Len(t, guild[field], size, field)
	}
}

func TestEveryChangeIsAnEvent(t *testing.T) {
	w := newWorld(t)
	s := w.connect(allIntents)
	expect := func(names string, err error) {
		t.Helper()
		require.NoError(t, err)
		for name := range strings.FieldsSeq(names) {
			s.next(name)
		}
	}
	role := w.guild.CreateRole("r", 0)
	expect("GUILD_ROLE_CREATE GUILD_ROLE_UPDATE", nil)
	expect("GUILD_MEMBER_UPDATE", w.guild.GiveRole(w.alice.ID, role.ID))
	expect("GUILD_MEMBER_UPDATE", w.guild.TakeRole(w.alice.ID, role.ID))
	expect("GUILD_ROLE_DELETE GUILD_ROLE_UPDATE", w.guild.DeleteRole(role.ID))
	expect("GUILD_MEMBER_REMOVE", w.alice.Leave(w.guild))
	expect("GUILD_MEMBER_ADD", w.alice.Join(w.guild))
	post, err := w.alice.Post(w.forum.ID, ds.Draft{Title: "t", Content: "c"})
	expect("THREAD_CREATE MESSAGE_CREATE", err)
	expect("MESSAGE_UPDATE", w.alice.Edit(post.Message, "d"))
	expect("MESSAGE_DELETE", w.alice.DeleteMessage(post.Message))
	expect("THREAD_UPDATE", w.alice.Archive(post.ID))
	expect("THREAD_DELETE", w.owner.DeleteChannel(post.ID))
	expect("CHANNEL_DELETE", w.owner.DeleteChannel(w.forum.ID))
	w.deny(w.text.ID, w.sim.BotID(), ds.ViewChannel)
	expect("CHANNEL_UPDATE", errOf(w.alice.Send(w.text.ID, "out of the bot's sight")))
	w.guild.CreateText("new")
	w.guild.Rename("Renamed")
	require.True(t, w.sim.Redeliver("CHANNEL_CREATE"))
	w.guild.KickBot()
	w.guild.InviteBot(0)
	expect("CHANNEL_CREATE GUILD_UPDATE CHANNEL_CREATE GUILD_DELETE GUILD_CREATE", nil)
}

func TestResumeReplaysWhatWasMissed(t *testing.T) {
	w := newWorld(t)
	s := w.connect(allIntents)
	w.sim.Disconnect(4000)
	s.closedWith(4000)
	assert.False(t, w.sim.Connected())
	must(w.alice.Send(w.text.ID, "missed"))
	resumed := s.resume()
	assert.Equal(t, "missed", resumed.next("MESSAGE_CREATE")["content"])
	resumed.next("RESUMED")
	assert.Equal(t, ds.GatewayStats{Connections: 2, Identifies: 1, Resumes: 1}, w.sim.GatewayStats())
}

func TestAnEndedSessionCannotBeResumed(t *testing.T) {
	for name, end := range map[string]func(*socket){
		"op 9": func(s *socket) { s.sim.InvalidateSession() },
		"4009": func(s *socket) { s.sim.Disconnect(4009) },
		"normal close": func(s *socket) {
			require.NoError(s, s.conn.WriteMessage(websocket.CloseMessage, websocket.FormatCloseMessage(1000, "")))
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := newWorld(t).connect(allIntents)
			end(s)
			simtest.Wait(t, s.sim, func() bool { return !s.sim.Connected() })
			assert.Equal(t, 9, s.resume().read().Op)
		})
	}
}

func TestReconnectRequests(t *testing.T) {
	w := newWorld(t)
	w.sim.ReconnectInsteadOfReady(1)
	assert.Equal(t, 7, w.dial().identify(allIntents).read().Op)
	s := w.connect(allIntents)
	w.sim.AskReconnect()
	assert.Equal(t, 7, s.read().Op)
	s.resume().next("RESUMED")
	s.closedWith(websocket.CloseAbnormalClosure)
}

func TestAStalledBotBlocksNothing(t *testing.T) {
	w := newWorld(t)
	w.connect(allIntents)
	w.guild.Rename(strings.Repeat("a", 1<<20))
	for range 16 { // More than a socket's buffers hold.
		w.sim.Redeliver("GUILD_UPDATE")
	}
	w.say(obj{"content": "still serving"})
}

func TestDiscordgoRunsUnmodified(t *testing.T) {
	w := newWorld(t)
	bot := must(discordgo.New("Bot " + w.sim.Token()))
	bot.Client = w.sim.Client()
	bot.Identify.Intents = discordgo.Intent(allIntents)
	bot.AddHandler(func(bot *discordgo.Session, i *discordgo.InteractionCreate) {
		title := i.ApplicationCommandData().Options[0].StringValue()
		assert.NoError(t, bot.InteractionRespond(i.Interaction, &discordgo.InteractionResponse{
			Type: discordgo.InteractionResponseDeferredChannelMessageWithSource,
		}))
		assert.NoError(t, errOf(bot.ForumThreadStartComplex(w.forum.ID, &discordgo.ThreadStart{Name: title, AutoArchiveDuration: 60},
			&discordgo.MessageSend{Files: []*discordgo.File{{Name: "a.txt", Reader: strings.NewReader("a")}}})))
		assert.NoError(t, errOf(bot.InteractionResponseEdit(i.Interaction, &discordgo.WebhookEdit{
			Content: new("Merci " + i.Member.User.Username),
		})))
	})
	require.NoError(t, bot.Open())
	must(bot.ApplicationCommandBulkOverwrite(w.sim.BotID(), "", []*discordgo.ApplicationCommand{{
		Name: "share", Description: "Share", DefaultMemberPermissions: new(int64(ds.SendMessages)),
		Options: []*discordgo.ApplicationCommandOption{{Type: discordgo.ApplicationCommandOptionString, Name: "title", Description: "Title"}},
	}}))
	must(w.sim.SendFromOtherBot(w.text.ID, "unknown components"))

	share := must(w.alice.Run(w.text.ID, "share", ds.Values{"title": "Effective Go"}))
	assert.Equal(t, "Merci alice", must(share.Reply(simtest.Context(t))).Content)
	assert.Equal(t, "Effective Go", w.sim.Posts(w.forum.ID)[0].Name)
	assert.Equal(t, "library", must(bot.State.Channel(w.forum.ID)).Name)
	assert.Empty(t, w.sim.Violations())
	assert.NoError(t, bot.Close())
}
