package discordsim

import "slices"

// ComponentType is a kind of component.
type ComponentType int

// The kinds of component that the simulator knows by name.
const (
	ActionRow         ComponentType = 1
	Button            ComponentType = 2
	StringSelect      ComponentType = 3
	TextInput         ComponentType = 4
	UserSelect        ComponentType = 5
	RoleSelect        ComponentType = 6
	MentionableSelect ComponentType = 7
	ChannelSelect     ComponentType = 8
	TextDisplay       ComponentType = 10
	Container         ComponentType = 17
	Label             ComponentType = 18
	FileUpload        ComponentType = 19
	RadioGroup        ComponentType = 21
	CheckboxGroup     ComponentType = 22
	Checkbox          ComponentType = 23
)

const (
	maxRows     = 5
	maxLayout   = 40
	maxCustomID = 100
	maxOptions  = 25
	maxInput    = 4000
	linkStyle   = 5
)

// Component is a part of a message or of a modal. Its Type decides which of
// the other fields apply.
type Component struct {
	Type          ComponentType  `json:"type"`
	ID            int            `json:"id,omitempty"`
	CustomID      string         `json:"custom_id,omitempty"`
	Style         int            `json:"style,omitempty"`
	Label         string         `json:"label,omitempty"`
	Description   string         `json:"description,omitempty"`
	Emoji         Emoji          `json:"emoji,omitzero"`
	URL           string         `json:"url,omitempty"`
	Disabled      bool           `json:"disabled,omitempty"`
	Content       string         `json:"content,omitempty"`
	Placeholder   string         `json:"placeholder,omitempty"`
	Value         string         `json:"value,omitempty"`
	Default       bool           `json:"default,omitempty"`
	Required      *bool          `json:"required,omitempty"`
	MinLength     *int           `json:"min_length,omitempty"`
	MaxLength     *int           `json:"max_length,omitempty"`
	MinValues     *int           `json:"min_values,omitempty"`
	MaxValues     *int           `json:"max_values,omitempty"`
	Options       []SelectOption `json:"options,omitempty"`
	DefaultValues []DefaultValue `json:"default_values,omitempty"`
	ChannelTypes  []ChannelType  `json:"channel_types,omitempty"`
	Components    []Component    `json:"components,omitempty"`
	Component     *Component     `json:"component,omitempty"`
	Accessory     *Component     `json:"accessory,omitempty"`
}

// Emoji decorates a button or an option.
type Emoji struct {
	ID   string `json:"id,omitempty"`
	Name string `json:"name,omitempty"`
}

// SelectOption is a choice in a string select, a radio group or a checkbox group.
type SelectOption struct {
	Label       string `json:"label"`
	Value       string `json:"value"`
	Description string `json:"description,omitempty"`
	Emoji       Emoji  `json:"emoji,omitzero"`
	Default     bool   `json:"default,omitempty"`
}

// DefaultValue is a user, role or channel that a select starts with.
type DefaultValue struct {
	ID   string `json:"id"`
	Type string `json:"type"`
}

func (c Component) isSelect() bool {
	return c.Type == StringSelect || UserSelect <= c.Type && c.Type <= ChannelSelect
}

func (c Component) required() bool { return valueOr(c.Required, true) }

// valueRange is how many values can be picked or uploaded.
func (c Component) valueRange() (least, most int) {
	most = 1
	if c.Type == CheckboxGroup {
		most = len(c.Options)
	}
	return valueOr(c.MinValues, 1), valueOr(c.MaxValues, most)
}

// preselected lists the values that are picked until a person picks others.
func (c Component) preselected() []string {
	values := []string{}
	for _, option := range c.Options {
		if option.Default {
			values = append(values, option.Value)
		}
	}
	for _, value := range c.DefaultValues {
		values = append(values, value.ID)
	}
	return values
}

// walk visits components and their descendants, in reading order.
func walk(f form, components []Component, visit func(form, *Component)) {
	for i := range components {
		components[i].walk(f.at(i), visit)
	}
}

func (c *Component) walk(f form, visit func(form, *Component)) {
	if c == nil {
		return
	}
	visit(f, c)
	walk(f.at("components"), c.Components, visit)
	c.Component.walk(f.at("component"), visit)
	c.Accessory.walk(f.at("accessory"), visit)
}

func flatten(components []Component) (all []Component) {
	walk(form{}, components, func(_ form, c *Component) { all = append(all, *c) })
	return all
}

// numberComponents gives an ID to each component that came without one.
func numberComponents(components []Component) {
	last := 0
	walk(form{}, components, func(_ form, c *Component) { last = max(last, c.ID) })
	walk(form{}, components, func(_ form, c *Component) {
		if c.ID == 0 {
			last++
			c.ID = last
		}
	})
}

// checkRows checks the components of a classic message.
func checkRows(f form, rows []Component) {
	f.size(len(rows), 0, maxRows)
	for i, row := range rows {
		f.at(i, "type").oneOf(int(row.Type), int(ActionRow))
	}
	checkLayout(f, rows)
}

// checkLayout checks the components of any message.
func checkLayout(f form, components []Component) {
	f.size(len(flatten(components)), 0, maxLayout)
	checkEach(f, components)
	walk(f, components, func(f form, c *Component) {
		if c.Type != ActionRow {
			return
		}
		onlyButtons := !slices.ContainsFunc(c.Components, func(c Component) bool { return c.Type != Button })
		f.at("components").size(len(c.Components), 1, 5)
		f.at("components").require(onlyButtons || len(c.Components) == 1 && c.Components[0].isSelect(),
			"COMPONENT_LAYOUT_WIDTH_EXCEEDED", "A row holds up to five buttons, or one select.")
	})
}

// checkEach checks every component on its own, wherever it is placed.
func checkEach(f form, components []Component) {
	customIDs := map[string]bool{}
	walk(f, components, func(f form, c *Component) {
		if c.CustomID != "" {
			f.at("custom_id").unique(customIDs, c.CustomID, "COMPONENT_CUSTOM_ID_DUPLICATED")
		}
		switch {
		case c.Type == Button:
			c.checkButton(f)
		case c.Type == TextInput:
			c.checkTextInput(f)
		case c.Type == TextDisplay:
			f.at("content").text(c.Content, 1, maxInput)
		case c.Type == Label:
			f.at("label").text(c.Label, 1, 45)
			f.at("description").text(c.Description, 0, 100)
		case c.isSelect():
			c.checkPicker(f, maxOptions)
		case c.Type >= FileUpload:
			c.checkPicker(f, 10)
		}
	})
}

func (c Component) checkButton(f form) {
	f.at("style").number(c.Style, 1, linkStyle)
	f.at("label").text(c.Label, 0, 80)
	f.at("label").require(c.Label != "" || c.Emoji != Emoji{}, "BASE_TYPE_REQUIRED", "A label or an emoji is required.")
	if c.Style == linkStyle {
		f.at("url").link(c.URL, 512, "discord")
		f.require(c.URL != "" && c.CustomID == "", "BUTTON_COMPONENT_INVALID", "A link button has a URL and no custom id.")
		return
	}
	f.at("custom_id").text(c.CustomID, 1, maxCustomID)
	f.require(c.URL == "", "BUTTON_COMPONENT_INVALID", "Only a link button has a URL.")
}

func (c Component) checkTextInput(f form) {
	least, most := valueOr(c.MinLength, 0), valueOr(c.MaxLength, maxInput)
	f.at("custom_id").text(c.CustomID, 1, maxCustomID)
	f.at("style").oneOf(c.Style, 1, 2)
	f.at("placeholder").text(c.Placeholder, 0, 100)
	f.at("min_length").number(least, 0, most)
	f.at("max_length").number(most, 1, maxInput)
	if c.Value != "" {
		f.at("value").text(c.Value, least, most)
	}
}

// checkPicker checks a select, a file upload, a group or a checkbox.
func (c Component) checkPicker(f form, limit int) {
	least, most := c.valueRange()
	f.at("custom_id").text(c.CustomID, 1, maxCustomID)
	f.at("placeholder").text(c.Placeholder, 0, 150)
	f.at("min_values").number(least, 0, most)
	f.at("max_values").number(most, 1, limit)
	f.require(len(c.preselected()) <= most, "COMPONENT_TOO_MANY_DEFAULT_VALUES", "There are more defaults than max_values.")
	switch c.Type {
	case StringSelect, CheckboxGroup:
		f.at("options").size(len(c.Options), max(most, 1), limit)
	case RadioGroup:
		f.at("options").size(len(c.Options), 2, limit)
	}
	values := map[string]bool{}
	for i, option := range c.Options {
		f.at("options", i, "label").text(option.Label, 1, 100)
		f.at("options", i, "value").text(option.Value, 1, 100)
		f.at("options", i, "value").unique(values, option.Value, "SELECT_COMPONENT_OPTION_VALUE_DUPLICATED")
		f.at("options", i, "description").text(option.Description, 0, 100)
	}
}
