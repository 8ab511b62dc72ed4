package discordsim

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
)

const shortStyle = 1

// Modal is a form that the bot has opened for a person.
type Modal struct {
	CustomID   string      `json:"custom_id"`
	Title      string      `json:"title"`
	Components []Component `json:"components"`

	opener    *Interaction
	submitted bool
}

func (i *Interaction) openModal(data json.RawMessage) error {
	var modal Modal
	if err := decode(data, &modal); err != nil {
		return err
	}
	f := newForm().at("data")
	f.at("custom_id").text(modal.CustomID, 1, maxCustomID)
	f.at("title").text(modal.Title, 1, 45)
	f.at("components").size(len(modal.Components), 1, 5)
	checkEach(f.at("components"), modal.Components)
	for n, item := range modal.Components {
		item.checkInModal(f.at("components", n))
	}
	numberComponents(modal.Components)
	i.modal = &modal
	return f.err()
}

// field returns the input that a modal's item holds, under the item's label.
func (c Component) field() Component {
	switch {
	case c.Type == Label && c.Component != nil:
		field := *c.Component
		field.Label = c.Label
		return field
	case c.Type == ActionRow && len(c.Components) == 1:
		return c.Components[0]
	}
	return Component{}
}

func (c Component) checkInModal(f form) {
	f.at("type").oneOf(int(c.Type), int(ActionRow), int(TextDisplay), int(Label))
	field := c.field()
	switch c.Type {
	case ActionRow:
		f.at("components", 0, "type").oneOf(int(field.Type), int(TextInput))
		f.at("components", 0, "label").text(field.Label, 1, 45)
	case Label:
		f = f.at("component")
		isInput := slices.Contains([]ComponentType{TextInput, FileUpload, RadioGroup, CheckboxGroup, Checkbox}, field.Type)
		f.at("type").require(isInput || field.isSelect(), "UNION_TYPE_CHOICES", "A label cannot hold this component.")
		f.at("label").require(valueOr(c.Component, Component{}).Label == "", "COMPONENT_LABEL_DUPLICATED",
			"A component within a label has no label of its own.")
	}
	least, _ := field.valueRange()
	f.at("disabled").require(!field.Disabled, "COMPONENT_DISABLED_IN_MODAL", "A modal cannot have disabled components.")
	f.at("min_values").require(least > 0 || !field.required(), "COMPONENT_REQUIRED_ZERO_MIN_VALUES",
		"Must be at least 1 unless required is false.")
}

// Fields lists the modal's inputs, each with the Label that is shown above it.
func (m *Modal) Fields() (fields []Component) {
	for _, item := range m.Components {
		if field := item.field(); field.Type != 0 {
			fields = append(fields, field)
		}
	}
	return fields
}

// Field returns the input that has the given custom ID or label, if there is one.
func (m *Modal) Field(name string) (Component, bool) {
	field := find(m.Fields(), func(c Component) bool { return c.CustomID == name || c.Label == name })
	return field, field.Type != 0
}

// Submit fills in the fields named in values, by custom ID or by label, and
// sends the modal. Other fields keep what the bot put in them. A modal that the
// client refused stays open for another try.
func (m *Modal) Submit(values Values) (i *Interaction, err error) {
	p := m.opener.person
	err = p.in(m.opener.channel.ID, func(channel *Channel) error {
		if m.opener.modal.submitted {
			return errors.New("the modal was already submitted")
		}
		r := p.resolver(channel)
		items, err := m.fill(r, values)
		if err != nil {
			return err
		}
		m.opener.modal.submitted = true
		data := r.complete(object{"custom_id": m.CustomID, "components": items})
		i = p.interact(channel, &Interaction{kind: modalInteraction, source: m.opener.source}, data)
		return nil
	})
	return i, err
}

// fill returns the modal's items as its submission shows them.
func (m *Modal) fill(r resolver, values Values) (items []object, err error) {
	byCustomID := Values{}
	for name, value := range values {
		field, exists := m.Field(name)
		if !exists {
			return nil, fmt.Errorf("the modal has no field %q", name)
		}
		byCustomID[field.CustomID] = value
	}
	for _, item := range m.Components {
		filled := object{"type": item.Type, "id": item.ID}
		items = append(items, filled)
		field := item.field()
		if field.Type == 0 {
			continue
		}
		answer, err := r.answer(field, byCustomID[field.CustomID])
		if err != nil {
			return nil, fmt.Errorf("field %q: %w", field.CustomID, err)
		}
		answer["type"], answer["id"], answer["custom_id"] = field.Type, field.ID, field.CustomID
		if item.Type == Label {
			filled["component"] = answer
		} else {
			filled["components"] = []object{answer}
		}
	}
	return items, nil
}

// answer gives a field's value or values. entered is nil if it was left alone.
func (r resolver) answer(field Component, entered any) (object, error) {
	switch field.Type {
	case TextInput:
		text, err := entry(entered, field.Value)
		return object{"value": text}, cmp.Or(err, field.requireText(text))
	case Checkbox:
		checked, err := entry(entered, field.Default)
		return object{"value": checked}, err
	}
	values, err := r.answerList(field, entered)
	if err == nil && (len(values) > 0 || field.required()) {
		err = field.requireCount(len(values))
	}
	switch {
	case field.Type != RadioGroup:
		return object{"values": values}, err
	case len(values) == 0:
		return object{"value": nil}, err
	}
	return object{"value": values[0]}, err
}

func (r resolver) answerList(field Component, entered any) ([]string, error) {
	if field.Type != FileUpload {
		picks, err := listEntry(entered, field.preselected())
		if err != nil {
			return nil, err
		}
		return r.pick(field, picks)
	}
	files, err := listEntry[File](entered, nil)
	ids := make([]string, len(files))
	for n := 0; n < len(files) && err == nil; n++ {
		ids[n], err = r.upload(files[n])
	}
	return ids, err
}

func (c Component) requireText(text string) error {
	switch {
	case strings.TrimSpace(text) == "" && c.required():
		return errors.New("it is required")
	case text == "":
		return nil
	case c.Style == shortStyle && strings.Contains(text, "\n"):
		return errors.New("it takes a single line")
	}
	return requireLength(text, valueOr(c.MinLength, 0), valueOr(c.MaxLength, maxInput))
}

// entry returns what was entered, which must be a T, or else the prefilled value.
func entry[T any](entered any, prefilled T) (T, error) {
	if entered == nil {
		return prefilled, nil
	}
	value, ok := entered.(T)
	if !ok {
		return value, fmt.Errorf("it takes a %T, not a %T", value, entered)
	}
	return value, nil
}

// listEntry is entry for a list, which a single item can stand for.
func listEntry[T any](entered any, prefilled []T) ([]T, error) {
	if one, ok := entered.(T); ok {
		return []T{one}, nil
	}
	return entry(entered, prefilled)
}
