package discord

import (
	"context"
	"net/http"
	"slices"
)

// CommandType tells where a command is offered. The zero value is a slash command.
type CommandType int

// A command is typed after a slash, or sits in a context menu.
const (
	CommandSlash   CommandType = 1
	CommandUser    CommandType = 2
	CommandMessage CommandType = 3
)

// CommandContext is a kind of place where a command can be used.
type CommandContext int

// The places where a command can be used.
const (
	ContextGuild CommandContext = 0
	ContextBotDM CommandContext = 1
)

// OptionType tells what a command's option holds.
type OptionType int

// The kinds of option.
const (
	OptionSubcommand OptionType = 1
	OptionGroup      OptionType = 2
	OptionString     OptionType = 3
	OptionInteger    OptionType = 4
	OptionBoolean    OptionType = 5
	OptionUser       OptionType = 6
	OptionChannel    OptionType = 7
	OptionRole       OptionType = 8
	OptionAttachment OptionType = 11
)

// Localized maps Discord locales, such as "fr" or "en-GB", to a translation.
type Localized map[string]string

// Command is the definition of an application command.
type Command struct {
	Type         CommandType      `json:"type,omitempty"`
	Name         string           `json:"name"`
	Names        Localized        `json:"name_localizations,omitempty"`
	Description  string           `json:"description,omitempty"`
	Descriptions Localized        `json:"description_localizations,omitempty"`
	Options      []CommandOption  `json:"options,omitempty"`
	Contexts     []CommandContext `json:"contexts,omitempty"`
	// DefaultPermissions hides the command from members who lack them, unless
	// the guild says otherwise. Zero shows it to everyone.
	DefaultPermissions Permissions `json:"default_member_permissions,omitempty"`
}

// CommandOption is the definition of an option or of a subcommand.
type CommandOption struct {
	Type         OptionType      `json:"type"`
	Name         string          `json:"name"`
	Names        Localized       `json:"name_localizations,omitempty"`
	Description  string          `json:"description"`
	Descriptions Localized       `json:"description_localizations,omitempty"`
	Required     bool            `json:"required,omitempty"`
	Autocomplete bool            `json:"autocomplete,omitempty"`
	Choices      []Choice        `json:"choices,omitempty"`
	ChannelTypes []ChannelType   `json:"channel_types,omitempty"`
	MaxLength    int             `json:"max_length,omitempty"`
	Options      []CommandOption `json:"options,omitempty"`
}

// Choice is a fixed or suggested value of a string option.
type Choice struct {
	Name  string    `json:"name"`
	Names Localized `json:"name_localizations,omitempty"`
	Value string    `json:"value"`
}

// SetCommands replaces the application's global commands.
func (c *Client) SetCommands(ctx context.Context, application ID, commands []Command) error {
	return c.do(ctx, call(http.MethodPut, "/applications/%s/commands", application).with(orEmpty(commands)))
}

// SetGuildCommands replaces the commands that the application has in one guild, beside its global ones.
func (c *Client) SetGuildCommands(ctx context.Context, application, guild ID, commands []Command) error {
	commands = slices.Clone(commands)
	for i := range commands {
		commands[i].Contexts = nil // only a global command has any
	}
	return c.do(ctx, call(http.MethodPut, "/applications/%s/guilds/%s/commands", application, guild).with(orEmpty(commands)))
}
