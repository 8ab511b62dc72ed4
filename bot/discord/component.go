package discord

import (
	"encoding/json"
	"errors"
	"iter"
)

// ComponentType tells what a [Component] is.
type ComponentType int

// The components that Ruche uses.
const (
	ComponentRow           ComponentType = 1
	ComponentButton        ComponentType = 2
	ComponentSelect        ComponentType = 3
	ComponentTextInput     ComponentType = 4
	ComponentUserSelect    ComponentType = 5
	ComponentRoleSelect    ComponentType = 6
	ComponentChannelSelect ComponentType = 8
	ComponentText          ComponentType = 10
	ComponentLabel         ComponentType = 18
	ComponentFileUpload    ComponentType = 19
)

// Style is the look of a button or of a text input.
type Style int

// Button styles, then text input styles.
const (
	ButtonPrimary   Style = 1
	ButtonSecondary Style = 2
	ButtonSuccess   Style = 3
	ButtonDanger    Style = 4
	ButtonLink      Style = 5

	InputShort     Style = 1
	InputParagraph Style = 2
)

// Component is any part of a message or a modal; Type says which fields count.
// Set the pointer fields with new: Required: new(false).
type Component struct {
	Type        ComponentType `json:"type"`
	CustomID    string        `json:"custom_id,omitempty"`
	Style       Style         `json:"style,omitempty"`
	Label       string        `json:"label,omitempty"`
	Description string        `json:"description,omitempty"`
	Emoji       Emoji         `json:"emoji,omitzero"`
	URL         string        `json:"url,omitempty"`
	Disabled    bool          `json:"disabled,omitempty"`
	Content     string        `json:"content,omitempty"`
	Placeholder string        `json:"placeholder,omitempty"`
	// Required applies in modals, where Discord's default is true.
	Required *bool `json:"required,omitempty"`

	Value     string `json:"value,omitempty"`
	MinLength int    `json:"min_length,omitempty"`
	MaxLength int    `json:"max_length,omitempty"`

	Options       []SelectOption `json:"options,omitempty"`
	ChannelTypes  []ChannelType  `json:"channel_types,omitempty"`
	DefaultValues []DefaultValue `json:"default_values,omitempty"`
	MinValues     *int           `json:"min_values,omitempty"`
	MaxValues     int            `json:"max_values,omitempty"`
	// Values is what a submitted select or file upload holds.
	Values []string `json:"values,omitempty"`

	// Components are the children of a row, and Component the child of a label.
	Components []Component `json:"components,omitempty"`
	Component  *Component  `json:"component,omitempty"`
}

// UnmarshalJSON keeps what it understands of a component. Discord adds kinds
// whose fields reuse these names with other types, and any bot may send them.
func (c *Component) UnmarshalJSON(data []byte) error {
	type plain Component
	err := json.Unmarshal(data, (*plain)(c))
	if _, mismatch := errors.AsType[*json.UnmarshalTypeError](err); mismatch {
		return nil
	}
	return err
}

// Emoji is a Unicode emoji on a button or an option.
type Emoji struct {
	Name string `json:"name"`
}

// SelectOption is a choice in a string select.
type SelectOption struct {
	Label       string `json:"label"`
	Value       string `json:"value"`
	Description string `json:"description,omitempty"`
	Default     bool   `json:"default,omitempty"`
}

// DefaultValue preselects an entry. Type is "role", "channel" or "user".
type DefaultValue struct {
	ID   ID     `json:"id"`
	Type string `json:"type"`
}

// Row lines up to five buttons, or holds one select.
func Row(components ...Component) Component {
	return Component{Type: ComponentRow, Components: components}
}

// Button makes a button that sends customID when clicked.
func Button(style Style, customID, label string) Component {
	return Component{Type: ComponentButton, Style: style, CustomID: customID, Label: Truncate(label, MaxButtonLabel)}
}

// LinkButton makes a button that opens an address.
func LinkButton(url, label string) Component {
	button := Button(ButtonLink, "", label)
	button.URL = url
	return button
}

// WithEmoji returns the button with an emoji before its label.
func (c Component) WithEmoji(emoji string) Component {
	c.Emoji = Emoji{Name: emoji}
	return c
}

// Label titles one input of a modal: a text input, a select or a file upload.
func Label(label, description string, input Component) Component {
	return Component{Type: ComponentLabel, Label: Truncate(label, 45), Description: Truncate(description, 100), Component: &input}
}

// Modal is a form of one to five labels.
type Modal struct {
	CustomID   string      `json:"custom_id"`
	Title      string      `json:"title"`
	Components []Component `json:"components"`
}

// Walk yields components and all that they contain, parents first.
func Walk(components []Component) iter.Seq[Component] {
	return func(yield func(Component) bool) { walk(components, yield) }
}

func walk(components []Component, yield func(Component) bool) bool {
	for _, component := range components {
		children := component.Components
		if component.Component != nil {
			children = []Component{*component.Component}
		}
		if !yield(component) || !walk(children, yield) {
			return false
		}
	}
	return true
}
