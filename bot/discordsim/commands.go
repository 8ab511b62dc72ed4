package discordsim

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

const (
	globalScope    = ""
	maxCommandText = 8000
	maxStringValue = 6000
	locales        = "id da de en-GB en-US es-ES es-419 fr hr it lt hu nl no pl pt-BR ro fi sv-SE vi tr cs el bg ru uk hi th zh-CN ja zh-TW ko"
)

var commandName = regexp.MustCompile(`^[-_'\p{L}\p{N}\p{Devanagari}\p{Thai}]{1,32}$`)

// CommandType says where a command is found in the client.
type CommandType int

// The kinds of command.
const (
	SlashCommand CommandType = iota + 1
	UserCommand
	MessageCommand
)

// OptionType is what a command's option takes.
type OptionType int

// The kinds of option.
const (
	SubcommandOption OptionType = iota + 1
	GroupOption
	StringOption
	IntegerOption
	BooleanOption
	UserOption
	ChannelOption
	RoleOption
	MentionableOption
	NumberOption
	AttachmentOption
)

// Signature is what a command, a subcommand and an option have in common.
type Signature struct {
	Name                     string            `json:"name"`
	NameLocalizations        map[string]string `json:"name_localizations,omitempty"`
	Description              string            `json:"description"`
	DescriptionLocalizations map[string]string `json:"description_localizations,omitempty"`
	Options                  []Option          `json:"options,omitempty"`
}

// Command is an application command that the bot has registered.
type Command struct {
	Signature
	ID                       string       `json:"id"`
	ApplicationID            string       `json:"application_id"`
	GuildID                  string       `json:"guild_id,omitempty"`
	Type                     CommandType  `json:"type"`
	DefaultMemberPermissions *Permissions `json:"default_member_permissions"`
	DMPermission             *bool        `json:"dm_permission,omitempty"`
	Contexts                 []int        `json:"contexts,omitempty"`
}

// Option is a parameter of a command, a subcommand or a group of subcommands.
type Option struct {
	Signature
	Type         OptionType    `json:"type"`
	Required     bool          `json:"required,omitempty"`
	Autocomplete bool          `json:"autocomplete,omitempty"`
	Choices      []Choice      `json:"choices,omitempty"`
	ChannelTypes []ChannelType `json:"channel_types,omitempty"`
	MinValue     *float64      `json:"min_value,omitempty"`
	MaxValue     *float64      `json:"max_value,omitempty"`
	MinLength    *int          `json:"min_length,omitempty"`
	MaxLength    *int          `json:"max_length,omitempty"`
}

// Choice is a fixed or suggested value of an option: a string or a float64.
type Choice struct {
	Name              string            `json:"name"`
	NameLocalizations map[string]string `json:"name_localizations,omitempty"`
	Value             any               `json:"value"`
}

func (o Option) nests() bool { return o.Type == SubcommandOption || o.Type == GroupOption }

// checkLocalized applies a rule to a text and to each of its translations, and
// returns the length of the longest.
func checkLocalized(f form, field, text string, translations map[string]string, rule func(form, string)) int {
	rule(f.at(field), text)
	longest := length(text)
	for _, locale := range slices.Sorted(maps.Keys(translations)) {
		f := f.at(field+"_localizations", locale)
		f.require(slices.Contains(strings.Fields(locales), locale), "ENUM_TYPE_COERCE", "Not a locale that Discord has.")
		rule(f, translations[locale])
		longest = max(longest, length(translations[locale]))
	}
	return longest
}

func checkSlashName(f form, name string) {
	f.require(commandName.MatchString(name) && name == strings.ToLower(name),
		"APPLICATION_COMMAND_INVALID_NAME", "Command name is invalid.")
}

func checkShortText(f form, text string) { f.text(text, 1, 100) }

func (c Command) check(f form) {
	f.at("type").number(int(c.Type), int(SlashCommand), int(MessageCommand))
	if c.Type == SlashCommand {
		f.require(c.Signature.check(f) <= maxCommandText, "APPLICATION_COMMAND_TOO_LARGE", "Command exceeds maximum size (8000).")
		return
	}
	checkLocalized(f, "name", c.Name, c.NameLocalizations, func(f form, name string) { f.text(name, 1, 32) })
	f.require(c.Description == "" && len(c.Options) == 0, "APPLICATION_COMMAND_CONTEXT_MENU_INVALID",
		"Context menu commands have no description and no options.")
}

// check returns how much the signature counts towards its command's size.
func (s Signature) check(f form) (size int) {
	size += checkLocalized(f, "name", s.Name, s.NameLocalizations, checkSlashName)
	size += checkLocalized(f, "description", s.Description, s.DescriptionLocalizations, checkShortText)
	f.at("options").size(len(s.Options), 0, maxOptions)
	for i, option := range s.Options {
		f := f.at("options", i)
		size += option.check(f)
		for _, earlier := range s.Options[:i] {
			f.at("name").require(!option.collidesWith(earlier.Signature),
				"APPLICATION_COMMAND_OPTIONS_NAME_INVALID", "Another option has this name, in some locale.")
		}
		previous := s.Options[max(i-1, 0)]
		f.require(previous.Required || !option.Required,
			"APPLICATION_COMMAND_OPTIONS_REQUIRED_INVALID", "Required options must be placed before the others.")
		f.require(previous.nests() == option.nests(),
			"APPLICATION_COMMAND_OPTIONS_TYPE_INVALID", "Subcommands cannot be mixed with other options.")
	}
	return size
}

// collidesWith tells whether a name of one is the other's default name, or its
// name in the same locale.
func (s Signature) collidesWith(other Signature) bool {
	for locale, name := range s.NameLocalizations {
		if name == other.Name || name == other.NameLocalizations[locale] {
			return true
		}
	}
	return s.Name == other.Name || slices.Contains(slices.Collect(maps.Values(other.NameLocalizations)), s.Name)
}

func (o Option) check(f form) (size int) {
	f.at("type").number(int(o.Type), int(SubcommandOption), int(AttachmentOption))
	f.at("min_length").number(valueOr(o.MinLength, 0), 0, maxStringValue)
	f.at("max_length").number(valueOr(o.MaxLength, 1), 1, maxStringValue)
	takesChoices := o.Type == StringOption || o.Type == IntegerOption || o.Type == NumberOption
	f.require(takesChoices || !o.Autocomplete && len(o.Choices) == 0,
		"APPLICATION_COMMAND_OPTION_CHOICES_INVALID", "This type of option has no choices.")
	f.require(!o.Autocomplete || len(o.Choices) == 0,
		"APPLICATION_COMMAND_OPTION_CHOICES_INVALID", "Autocomplete cannot be combined with choices.")
	for i, child := range o.Options {
		fits := o.Type == GroupOption && child.Type == SubcommandOption || o.Type == SubcommandOption && !child.nests()
		f.at("options", i, "type").require(fits, "APPLICATION_COMMAND_OPTIONS_TYPE_INVALID", "This option cannot be nested here.")
	}
	return o.Signature.check(f) + checkChoices(f.at("choices"), o.Type, o.Choices)
}

func checkChoices(f form, kind OptionType, choices []Choice) (size int) {
	f.size(len(choices), 0, maxOptions)
	for i, choice := range choices {
		text, isText := choice.Value.(string)
		_, isNumber := choice.Value.(float64)
		f.at(i, "value").require(isText && kind == StringOption || isNumber && kind != StringOption,
			"BASE_TYPE_BAD_TYPE", "Must be of the option's type.")
		f.at(i, "value").text(text, 0, 100)
		size += checkLocalized(f.at(i), "name", choice.Name, choice.NameLocalizations, checkShortText)
		size += length(fmt.Sprint(choice.Value))
	}
	return size
}

func (s *Sim) listCommands(c *call) (any, error) {
	return orEmpty(s.commands[c.PathValue("guild_id")]), nil
}

// overwriteCommands keeps the ID of each command that was already registered.
func (s *Sim) overwriteCommands(c *call) (any, error) {
	var commands []Command
	if err := c.decode(&commands); err != nil {
		return nil, err
	}
	scope := c.PathValue("guild_id")
	f, names, counts := newForm(), map[string]bool{}, map[CommandType]int{}
	for i := range commands {
		command := &commands[i]
		command.Type = cmp.Or(command.Type, SlashCommand)
		command.check(f.at(i))
		f.at(i).unique(names, fmt.Sprint(command.Name, ", of type ", command.Type), "APPLICATION_COMMANDS_DUPLICATE_NAME")
		counts[command.Type]++
		command.ID = cmp.Or(findCommand(s.commands[scope], command.Type, command.Name).ID, s.newID())
		command.ApplicationID, command.GuildID = s.bot.ID, scope
	}
	if counts[SlashCommand] > 100 || counts[UserCommand] > 15 || counts[MessageCommand] > 15 {
		return nil, TooManyCommands
	}
	if err := f.err(); err != nil {
		return nil, err
	}
	s.commands[scope] = commands
	return s.listCommands(c)
}

// OpenCommands shows every command to everyone, whatever its default permissions, or no longer.
// Admins do that under Integrations.
func (g *Guild) OpenCommands(open bool) {
	g.sim.lock()
	defer g.sim.unlock()
	g.commandsOpen = open
}

func findCommand(commands []Command, kind CommandType, name string) Command {
	return find(commands, func(c Command) bool { return c.Type == kind && c.Name == name })
}
