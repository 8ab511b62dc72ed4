package discord

import "encoding/json"

// Event is something that happened in a guild: one of the types below.
type Event interface{ event() }

type (
	// GuildAvailable says that the guild's events flow from now on, and that
	// earlier ones may have been missed: the bot connected or joined, an outage
	// ended, or the handler fell too far behind.
	GuildAvailable struct{}
	// GuildUnavailable says that the guild is in an outage. The bot is still in it.
	GuildUnavailable struct{}
	// GuildLeft says that the bot was removed from the guild.
	GuildLeft struct{}
	// Woken comes from [Handlers.Wake], not from Discord.
	Woken struct{}
	// GuildChanged says that the guild's name, owner or roles changed.
	GuildChanged struct{}
	// MemberChanged says that a member joined or changed.
	MemberChanged struct{ Member Member }
	// MemberLeft says that a member left, or was kicked or banned.
	MemberLeft struct{ User User }
	// BanRemoved says that a user was unbanned.
	BanRemoved struct{ User User }
	// ChannelChanged says that a channel or a forum was made or edited.
	ChannelChanged struct{ ID ID }
	// ChannelDeleted says that a channel, a forum or a post was deleted.
	ChannelDeleted struct{ Channel Channel }
	// MessageCreated says that someone wrote a message.
	MessageCreated struct{ Message Message }
	// MessageEdited says that a message changed, after its author edited it at least once.
	MessageEdited struct{ Message Message }
	// MessagesDeleted says that messages of one channel were deleted.
	MessagesDeleted struct {
		ChannelID ID
		IDs       []ID
	}
)

func (GuildAvailable) event()   {}
func (GuildUnavailable) event() {}
func (GuildLeft) event()        {}
func (Woken) event()            {}
func (GuildChanged) event()     {}
func (MemberChanged) event()    {}
func (MemberLeft) event()       {}
func (BanRemoved) event()       {}
func (ChannelChanged) event()   {}
func (ChannelDeleted) event()   {}
func (MessageCreated) event()   {}
func (MessageEdited) event()    {}
func (MessagesDeleted) event()  {}

// decodeEvent reads a dispatch. The event is nil when it is of no interest.
func decodeEvent(name string, data json.RawMessage) (guild ID, event Event, err error) {
	var head struct {
		ID          ID   `json:"id"`
		IDs         []ID `json:"ids"`
		GuildID     ID   `json:"guild_id"`
		ChannelID   ID   `json:"channel_id"`
		Unavailable bool `json:"unavailable"`
		User        User `json:"user"`
	}
	headErr := json.Unmarshal(data, &head)
	guild = head.GuildID

	switch name {
	case "GUILD_CREATE":
		guild, event = head.ID, GuildAvailable{}
	case "GUILD_DELETE":
		guild, event = head.ID, GuildLeft{}
	case "GUILD_UPDATE":
		guild, event = head.ID, GuildChanged{}
	case "GUILD_ROLE_CREATE", "GUILD_ROLE_UPDATE", "GUILD_ROLE_DELETE":
		event = GuildChanged{}
	case "GUILD_MEMBER_ADD", "GUILD_MEMBER_UPDATE":
		var changed MemberChanged
		err = json.Unmarshal(data, &changed.Member)
		event = changed
	case "GUILD_MEMBER_REMOVE":
		event = MemberLeft{User: head.User}
	case "GUILD_BAN_REMOVE":
		event = BanRemoved{User: head.User}
	case "CHANNEL_CREATE", "CHANNEL_UPDATE":
		event = ChannelChanged{ID: head.ID}
	case "CHANNEL_DELETE", "THREAD_DELETE":
		var deleted ChannelDeleted
		err = json.Unmarshal(data, &deleted.Channel)
		event = deleted
	case "MESSAGE_CREATE":
		var created MessageCreated
		err = json.Unmarshal(data, &created.Message)
		event = created
	case "MESSAGE_UPDATE":
		// A link's preview or a pin is an update too.
		var edited MessageEdited
		if err = json.Unmarshal(data, &edited.Message); !edited.Message.EditedAt.IsZero() {
			event = edited
		}
	case "MESSAGE_DELETE":
		event = MessagesDeleted{ChannelID: head.ChannelID, IDs: []ID{head.ID}}
	case "MESSAGE_DELETE_BULK":
		event = MessagesDeleted{ChannelID: head.ChannelID, IDs: head.IDs}
	default:
		return "", nil, nil
	}
	switch {
	case headErr != nil:
		return "", nil, headErr
	case err != nil, guild == "":
		return "", nil, err
	case head.Unavailable:
		return guild, GuildUnavailable{}, nil
	}
	return guild, event, nil
}
