package discord

import (
	"encoding/json"
	"strings"
)

// InteractionType tells what a member did.
type InteractionType int

// What a member can do.
const (
	InteractionCommand      InteractionType = 2
	InteractionComponent    InteractionType = 3
	InteractionAutocomplete InteractionType = 4
	InteractionModal        InteractionType = 5
)

// Interaction is a command, a click or a submitted modal. It must get a first
// answer within three seconds, and can be followed up for fifteen minutes.
type Interaction struct {
	ID            ID              `json:"id"`
	ApplicationID ID              `json:"application_id"`
	Type          InteractionType `json:"type"`
	// Token is a secret: keep it out of logs.
	Token     string          `json:"token"`
	Data      InteractionData `json:"data"`
	GuildID   ID              `json:"guild_id"`
	ChannelID ID              `json:"channel_id"`
	// Channel is partial, but has its Type and ParentID.
	Channel Channel `json:"channel"`
	// Member is set in a guild, and User in private messages: see Invoker.
	Member Member `json:"member"`
	User   User   `json:"user"`
	// Message is the one whose component was used, if any.
	Message        *Message    `json:"message"`
	Locale         string      `json:"locale"`
	GuildLocale    string      `json:"guild_locale"`
	AppPermissions Permissions `json:"app_permissions"`
}

// Invoker returns who acted, in a guild or in private.
func (i *Interaction) Invoker() User {
	if i.Member.User.ID != "" {
		return i.Member.User
	}
	return i.User
}

// InteractionData is what the member chose or typed.
type InteractionData struct {
	// Name, Options and TargetID are set for commands and autocompletion.
	Name     string   `json:"name"`
	Options  []Option `json:"options"`
	TargetID ID       `json:"target_id"`
	// CustomID is set for components and modals, Values for selects, and
	// Components for modals.
	CustomID   string      `json:"custom_id"`
	Values     []string    `json:"values"`
	Components []Component `json:"components"`
	Resolved   Resolved    `json:"resolved"`
}

// Resolved details the IDs that options, selects and uploads refer to. Its
// members come without their User.
type Resolved struct {
	Users       map[ID]User       `json:"users"`
	Members     map[ID]Member     `json:"members"`
	Roles       map[ID]Role       `json:"roles"`
	Channels    map[ID]Channel    `json:"channels"`
	Messages    map[ID]Message    `json:"messages"`
	Attachments map[ID]Attachment `json:"attachments"`
}

// Option is an option of a command, as the member filled it in.
type Option struct {
	Type    OptionType  `json:"type"`
	Name    string      `json:"name"`
	Value   OptionValue `json:"value"`
	Focused bool        `json:"focused"`
	Options []Option    `json:"options"`
}

// OptionValue is an option's value as text: "true" or "12" for a boolean or a
// number, the ID for a user, a role or a channel.
type OptionValue string

// UnmarshalJSON accepts any JSON scalar.
func (v *OptionValue) UnmarshalJSON(data []byte) error {
	if data[0] == '"' || string(data) == "null" {
		return json.Unmarshal(data, (*string)(v))
	}
	*v = OptionValue(data)
	return nil
}

// Command returns the command with its subcommands, such as "tag/rename", and
// the options of the last one.
func (d InteractionData) Command() (path string, options []Option) {
	names, options := []string{d.Name}, d.Options
	for len(options) == 1 && (options[0].Type == OptionSubcommand || options[0].Type == OptionGroup) {
		names, options = append(names, options[0].Name), options[0].Options
	}
	return strings.Join(names, "/"), options
}

// Option returns the value of a command's option, or "" if it was left out.
func (d InteractionData) Option(name string) string {
	_, options := d.Command()
	for _, option := range options {
		if option.Name == name {
			return string(option.Value)
		}
	}
	return ""
}

// Focused returns the option being typed during autocompletion.
func (d InteractionData) Focused() Option {
	_, options := d.Command()
	for _, option := range options {
		if option.Focused {
			return option
		}
	}
	return Option{}
}

// Input returns an input of a submitted modal, with its Value or its Values.
// It is the zero Component if the modal had none with that ID.
func (d InteractionData) Input(customID string) Component {
	for component := range Walk(d.Components) {
		if component.CustomID == customID {
			return component
		}
	}
	return Component{}
}

// Uploads returns the files given to a modal's file upload.
func (d InteractionData) Uploads(customID string) []Attachment {
	var uploads []Attachment
	for _, id := range d.Input(customID).Values {
		if attachment, ok := d.Resolved.Attachments[ID(id)]; ok {
			uploads = append(uploads, attachment)
		}
	}
	return uploads
}
