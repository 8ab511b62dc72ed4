package discordsim

import "encoding/json"

// Intents is a set of gateway intents.
type Intents int

// The intents that decide which events and texts the bot gets.
const (
	IntentGuilds          Intents = 1 << 0
	IntentGuildMembers    Intents = 1 << 1
	IntentGuildModeration Intents = 1 << 2
	IntentGuildPresences  Intents = 1 << 8
	IntentGuildMessages   Intents = 1 << 9
	IntentDirectMessages  Intents = 1 << 12
	IntentMessageContent  Intents = 1 << 15

	privilegedIntents         = IntentGuildMembers | IntentGuildPresences | IntentMessageContent
	knownIntents      Intents = 1<<26 - 1
)

func (i Intents) has(wanted Intents) bool { return i&wanted == wanted }

// event is something that happened, encoded when it did.
type event struct {
	name     string
	guildID  string // empty in private
	intent   Intents
	data     json.RawMessage
	redacted json.RawMessage // in place of data without the message content intent, if set
}

// dispatch gives an event to every session of its shard, connected or waiting to be resumed.
func (s *Sim) dispatch(e event) {
	s.gateway.latest[e.name] = e
	for _, session := range s.gateway.sessions {
		if session.shard.holds(e.guildID) {
			session.dispatch(e)
		}
	}
}

// emit tells the bot of an event in the guild, if it is a member and there is no outage.
func (g *Guild) emit(name string, intent Intents, data any) {
	if g.hasBot() && !g.inOutage {
		g.sim.dispatch(event{name: name, guildID: g.ID, intent: intent, data: encode(data)})
	}
}

func (s *Sim) emitMessage(name string, m *Message) {
	if m.Ephemeral() || !m.channel.visibleTo(s.bot.ID) {
		return
	}
	var payload struct {
		Message
		Member Member `json:"member,omitzero"`
	}
	e := event{name: name, intent: IntentDirectMessages}
	deletion := object{"id": m.ID, "channel_id": m.ChannelID}
	if g := m.channel.guild; g != nil {
		if g.inOutage {
			return
		}
		e.intent, e.guildID, deletion["guild_id"] = IntentGuildMessages, g.ID, g.ID
		payload.Member = valueOr(g.members[m.Author.ID], Member{})
		payload.Member.User = User{} // It is under "author" only.
	}
	if m.deleted {
		e.data = encode(deletion)
	} else {
		payload.Message = s.show(m)
		e.data = encode(payload)
		payload.Message = s.redact(payload.Message)
		e.redacted = encode(payload)
	}
	s.dispatch(e)
}
