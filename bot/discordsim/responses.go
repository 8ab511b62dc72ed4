package discordsim

import (
	"cmp"
	"encoding/json"
)

const (
	replyFlags = suppressFlags | flagEphemeral | flagComponentsV2
	// commandReply is the type of a message that answers a command.
	commandReply = 20
)

type callbackRequest struct {
	Type ResponseType    `json:"type"`
	Data json.RawMessage `json:"data"`
}

// allowedResponses lists the first responses that fit the interaction.
func (i *Interaction) allowedResponses() []int {
	if i.kind == autocompleteInteraction {
		return []int{int(AutocompleteResponse)}
	}
	allowed := []int{int(MessageResponse), int(DeferredMessageResponse)}
	if i.source != nil {
		allowed = append(allowed, int(DeferredUpdateResponse), int(UpdateResponse))
	}
	if i.kind != modalInteraction {
		allowed = append(allowed, int(ModalResponse))
	}
	return allowed
}

func (s *Sim) createCallback(c *call) (any, error) {
	i := s.interactions[c.PathValue("interaction_token")]
	switch {
	case i == nil || i.ID != c.PathValue("interaction_id") || i.expired():
		return nil, UnknownInteraction
	case i.response != 0:
		return nil, AlreadyAcknowledged
	}
	request := callbackRequest{Data: json.RawMessage("null")}
	if err := c.decode(&request); err != nil {
		return nil, err
	}
	f := newForm()
	f.at("type").oneOf(int(request.Type), i.allowedResponses()...)
	if err := f.err(); err != nil {
		return nil, err
	}
	if err := i.respond(request, c.uploads); err != nil {
		return nil, err
	}
	i.response = request.Type
	if c.query("with_response") != "true" {
		return nil, nil
	}
	resource := object{"type": i.response}
	if i.reply != nil {
		resource["message"] = s.showBot(i.reply)
	}
	return object{"interaction": object{"id": i.ID, "type": i.kind}, "resource": resource}, nil
}

func (i *Interaction) respond(callback callbackRequest, uploads []upload) error {
	switch callback.Type {
	case ModalResponse:
		return i.openModal(callback.Data)
	case AutocompleteResponse:
		return i.suggest(callback.Data)
	}
	request := messageRequest{uploads: uploads, field: "data"}
	err := decode(callback.Data, &request)
	if err != nil {
		return err
	}
	switch callback.Type {
	case MessageResponse:
		i.original, err = i.say(request)
	case DeferredMessageResponse:
		err = i.think(valueOr(request.Flags, 0))
	case DeferredUpdateResponse:
		i.original = i.source
	case UpdateResponse:
		i.original = i.source
		err = i.edit(i.source, request)
	}
	return err
}

func (i *Interaction) suggest(data json.RawMessage) error {
	var request struct {
		Choices []Choice `json:"choices"`
	}
	if err := decode(data, &request); err != nil {
		return err
	}
	f := newForm().at("data", "choices")
	f.require(request.Choices != nil, "BASE_TYPE_REQUIRED", "This field is required.")
	checkChoices(f, i.focused, request.Choices)
	i.choices = request.Choices
	return f.err()
}

// blankReply starts a message from the interaction's webhook, which needs no
// permission in the channel.
func (i *Interaction) blankReply() Message {
	s := i.sim
	m := s.blankMessage(s.people[s.bot.ID], i.channel)
	m.WebhookID = s.bot.ID
	if i.kind == commandInteraction {
		m.Type = commandReply
	}
	return m
}

func (i *Interaction) add(m *Message) error {
	if !m.Ephemeral() && i.sim.channels[i.channel.ID] == nil {
		return UnknownChannel
	}
	i.sim.addMessage(m)
	return nil
}

// think shows the placeholder of a deferred reply, which fixes who will see it.
func (i *Interaction) think(flags int) error {
	if flags&^flagEphemeral != 0 {
		return invalid("data.flags", "MESSAGE_FLAGS_INVALID", "A deferred reply can only be flagged ephemeral.")
	}
	i.original = new(i.blankReply())
	i.original.Flags = flags | flagLoading
	return i.add(i.original)
}

func (i *Interaction) say(request messageRequest) (*Message, error) {
	m, err := i.sim.compose(i.blankReply(), request, replyFlags)
	if err == nil {
		err = i.add(m)
	}
	if err != nil {
		return nil, err
	}
	i.reply = cmp.Or(i.reply, m)
	return m, nil
}

func (i *Interaction) edit(m *Message, request messageRequest) error {
	if m.deleted {
		return UnknownMessage
	}
	if request.Flags != nil {
		*request.Flags &^= flagEphemeral // Too late: Discord ignores it.
	}
	if err := i.sim.editMessage(m, request); err != nil {
		return err
	}
	i.reply = cmp.Or(i.reply, m)
	return nil
}

// webhook finds the interaction whose token is in the path. Its webhook exists
// from the first response on.
func (s *Sim) webhook(c *call) (*Interaction, error) {
	switch i := s.interactions[c.PathValue("webhook_token")]; {
	case i == nil:
		return nil, InvalidWebhookToken
	case i.response == 0 || c.PathValue("webhook_id") != s.bot.ID:
		return nil, UnknownWebhook
	case i.expired():
		return nil, InvalidWebhookToken
	default:
		return i, nil
	}
}

func (s *Sim) createFollowUp(c *call) (any, error) {
	i, err := s.webhook(c)
	request, decodeErr := c.messageRequest()
	if err := cmp.Or(err, decodeErr); err != nil {
		return nil, err
	}
	// The first follow-up after a defer fills the placeholder instead.
	if m := i.original; m != nil && !m.deleted && m.Flags&flagLoading != 0 {
		err := i.edit(m, request)
		return s.showBot(m), err
	}
	m, err := i.say(request)
	if err != nil {
		return nil, err
	}
	i.followUps = append(i.followUps, m)
	return s.showBot(m), nil
}

// onWebhookMessage makes the handler of a route about @original or a follow-up.
func (s *Sim) onWebhookMessage(handle func(*call, *Interaction, *Message) (any, error)) handler {
	return func(c *call) (any, error) {
		i, err := s.webhook(c)
		if err != nil {
			return nil, err
		}
		id := c.PathValue("message_id")
		m := find(append([]*Message{i.original}, i.followUps...), func(m *Message) bool {
			return m != nil && (m.ID == id || m == i.original && id == "@original")
		})
		if m == nil || m.deleted {
			return nil, UnknownMessage
		}
		return handle(c, i, m)
	}
}

func (s *Sim) getReply(_ *call, _ *Interaction, m *Message) (any, error) { return s.showBot(m), nil }

func (s *Sim) patchReply(c *call, i *Interaction, m *Message) (any, error) {
	request, err := c.messageRequest()
	if err == nil {
		err = i.edit(m, request)
	}
	return s.showBot(m), err
}

func (s *Sim) deleteReply(_ *call, _ *Interaction, m *Message) (any, error) {
	s.removeMessage(m)
	return nil, nil
}
