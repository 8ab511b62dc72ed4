package discordsim

import (
	"fmt"
	"net/http"
)

// Code is one of Discord's JSON error codes. It is also the error that a
// [Person] gets when Discord refuses their act, so errors.Is can match it.
type Code int

// The codes that the simulator returns by itself. [Refusal] injects any other.
const (
	UnknownChannel      Code = 10003
	UnknownGuild        Code = 10004
	UnknownMember       Code = 10007
	UnknownMessage      Code = 10008
	UnknownOverwrite    Code = 10009
	UnknownRole         Code = 10011
	UnknownUser         Code = 10013
	UnknownWebhook      Code = 10015
	UnknownBan          Code = 10026
	UnknownInteraction  Code = 10062
	UnknownTag          Code = 10087
	WrongApplication    Code = 20012
	TooManyRoles        Code = 30005
	TooManyChannels     Code = 30013
	TooManyCommands     Code = 30032
	TooManyTags         Code = 30048
	RequestTooLarge     Code = 40005
	UserBanned          Code = 40007
	MessageInForum      Code = 40058
	AlreadyAcknowledged Code = 40060
	DuplicateTag        Code = 40061
	TagRequired         Code = 40067
	Blocked             Code = 40333
	MissingAccess       Code = 50001
	NotInDMs            Code = 50003
	NotTheAuthor        Code = 50005
	EmptyMessage        Code = 50006
	DMsClosed           Code = 50007
	NotATextChannel     Code = 50008
	MissingPermissions  Code = 50013
	WrongChannelType    Code = 50024
	InvalidWebhookToken Code = 50027
	InvalidRole         Code = 50028
	InvalidRecipient    Code = 50033
	InvalidFormBody     Code = 50035
	ThreadArchived      Code = 50083
	InvalidJSON         Code = 50109
	NoSharedGuild       Code = 50278
	ThreadLocked        Code = 160005
	TooManyThreads      Code = 160006
	OnboardingChannel   Code = 350003
)

// Error gives Discord's message and the code.
func (c Code) Error() string { return fmt.Sprintf("%s (%d)", c.message(), int(c)) }

func (c Code) status() int {
	switch c {
	case WrongApplication, UserBanned, Blocked, MissingAccess, NotInDMs, NotTheAuthor,
		DMsClosed, MissingPermissions, NoSharedGuild, ThreadLocked:
		return http.StatusForbidden
	case InvalidWebhookToken:
		return http.StatusUnauthorized
	case RequestTooLarge:
		return http.StatusRequestEntityTooLarge
	}
	if c/1000 == 10 {
		return http.StatusNotFound
	}
	return http.StatusBadRequest
}

// blamesBot tells the codes that no state of a guild can excuse.
func (c Code) blamesBot() bool {
	switch c {
	case WrongApplication, MessageInForum, Blocked, NotInDMs, NotTheAuthor, EmptyMessage,
		NotATextChannel, WrongChannelType, InvalidFormBody, InvalidJSON:
		return true
	}
	return false
}

func (c Code) message() string {
	message, known := map[Code]string{
		UnknownChannel:      "Unknown Channel",
		UnknownGuild:        "Unknown Guild",
		UnknownMember:       "Unknown Member",
		UnknownMessage:      "Unknown Message",
		UnknownOverwrite:    "Unknown Overwrite",
		UnknownRole:         "Unknown Role",
		UnknownUser:         "Unknown User",
		UnknownWebhook:      "Unknown Webhook",
		UnknownBan:          "Unknown Ban",
		UnknownInteraction:  "Unknown interaction",
		UnknownTag:          "Unknown Tag",
		WrongApplication:    "You are not authorized to perform this action on this application",
		TooManyRoles:        "Maximum number of guild roles reached (250)",
		TooManyChannels:     "Maximum number of guild channels reached (500)",
		TooManyCommands:     "Maximum number of application commands reached",
		TooManyTags:         "Maximum number of tags in a forum channel has been reached",
		RequestTooLarge:     "Request entity too large",
		UserBanned:          "The user is banned from this guild",
		MessageInForum:      "Cannot send a message in a forum channel",
		AlreadyAcknowledged: "Interaction has already been acknowledged",
		DuplicateTag:        "Tag names must be unique",
		TagRequired:         "A tag is required to create a forum post in this channel",
		Blocked:             "Cloudflare is blocking your request",
		OnboardingChannel:   "Onboarding channels must be readable by everyone",
		MissingAccess:       "Missing Access",
		NotInDMs:            "Cannot execute action on a DM channel",
		NotTheAuthor:        "Cannot edit a message authored by another user",
		EmptyMessage:        "Cannot send an empty message",
		DMsClosed:           "Cannot send messages to this user",
		NotATextChannel:     "Cannot send messages in a non-text channel",
		MissingPermissions:  "Missing Permissions",
		WrongChannelType:    "Cannot execute action on this channel type",
		InvalidWebhookToken: "Invalid Webhook Token",
		InvalidRole:         "Invalid Role",
		InvalidRecipient:    "Invalid Recipient(s)",
		InvalidFormBody:     "Invalid Form Body",
		ThreadArchived:      "Thread is archived",
		InvalidJSON:         "The request body contains invalid JSON",
		NoSharedGuild:       "Cannot send messages to this user due to having no mutual guilds",
		ThreadLocked:        "Thread is locked",
		TooManyThreads:      "Maximum number of active threads reached",
	}[c]
	if !known {
		return "Refused by Discord"
	}
	return message
}

// statusError is a refusal that has an HTTP status and no code of its own.
type statusError int

func (e statusError) Error() string {
	return fmt.Sprintf("%d: %s", int(e), http.StatusText(int(e)))
}
