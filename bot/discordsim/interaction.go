package discordsim

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"time"
)

const (
	firstReplyDeadline = 3 * time.Second
	tokenLifetime      = 15 * time.Minute
)

// ErrNoReply means that the bot let a deadline pass: 3 seconds for its first
// response, or 15 minutes for the reply that it deferred.
var ErrNoReply = errors.New("discordsim: the application did not respond in time")

type interactionType int

const (
	commandInteraction interactionType = iota + 2
	componentInteraction
	autocompleteInteraction
	modalInteraction
)

// ResponseType is the kind of the bot's first response to an interaction.
type ResponseType int

// The first responses that a bot can give.
const (
	MessageResponse ResponseType = iota + 4
	DeferredMessageResponse
	DeferredUpdateResponse
	UpdateResponse
	AutocompleteResponse
	ModalResponse
)

// Interaction is a person's act that waits for the bot's answer.
type Interaction struct {
	// ID is the interaction's ID, as the bot sees it.
	ID string

	sim       *Sim
	kind      interactionType
	token     string
	person    *Person
	channel   *Channel
	source    *Message   // that holds the component used, if any
	focused   OptionType // of the option being completed
	createdAt time.Time
	payload   json.RawMessage

	response  ResponseType
	original  *Message // what @original names
	reply     *Message // the first message that said something
	followUps []*Message
	modal     *Modal
	choices   []Choice
}

// interactionMember is a member with their permissions in the interaction's channel.
type interactionMember struct {
	Member
	Permissions Permissions `json:"permissions"`
}

// interact sends the bot an interaction, of which the caller has set the kind
// and what goes with it.
func (p *Person) interact(channel *Channel, i *Interaction, data object) *Interaction {
	s := p.sim
	i.ID, i.token, i.createdAt = s.newID(), rand.Text(), s.now()
	i.sim, i.person, i.channel = s, p, channel
	payload := object{
		"id": i.ID, "application_id": s.bot.ID, "type": i.kind, "token": i.token, "version": 1, "data": data,
		"channel_id": channel.ID, "channel": channel, "locale": p.locale, "entitlements": []object{},
		"app_permissions": channel.permissions(s.bot.ID), "attachment_size_limit": p.uploadLimit,
	}
	if g := channel.guild; g != nil {
		payload["context"], payload["guild_id"], payload["guild_locale"] = guildContext, g.ID, g.locale
		payload["member"] = interactionMember{*g.members[p.ID], channel.permissions(p.ID)}
	} else {
		payload["context"], payload["user"] = dmContext, p.user
	}
	if i.source != nil {
		payload["message"] = s.showBot(i.source)
	}
	i.payload = encode(payload)
	s.interactions[i.token] = i
	i.deliver()
	return i
}

func (i *Interaction) deliver() {
	e := event{name: "INTERACTION_CREATE", data: i.payload}
	if g := i.channel.guild; g != nil {
		if !g.hasBot() {
			return
		}
		e.guildID = g.ID
	}
	i.sim.dispatch(e)
}

// Redeliver sends the bot the same interaction again.
func (i *Interaction) Redeliver() {
	i.sim.lock()
	defer i.sim.commit()
	i.deliver()
}

// deadline is when the interaction's token stops working.
func (i *Interaction) deadline() time.Time {
	if i.response == 0 {
		return i.createdAt.Add(firstReplyDeadline)
	}
	return i.createdAt.Add(tokenLifetime)
}

func (i *Interaction) expired() bool { return !i.sim.now().Before(i.deadline()) }

// await waits until done, which it calls under the lock, or until the deadline.
func (i *Interaction) await(ctx context.Context, done func() bool) error {
	s := i.sim
	s.lock()
	alarm := s.clock.NewTimer(i.deadline().Sub(s.now()))
	s.unlock()
	defer alarm.Stop()
	var met bool
	err := s.waitUntil(ctx, alarm.Chan(), func() bool {
		s.lock()
		defer s.unlock()
		met = done()
		return met || i.expired()
	})
	if err == nil && !met {
		return ErrNoReply
	}
	return err
}

// Response waits for the bot's first response, and tells its kind.
func (i *Interaction) Response(ctx context.Context) (response ResponseType, err error) {
	err = i.await(ctx, func() bool {
		response = i.response
		return response != 0
	})
	return response, err
}

// Reply waits until the bot has said something, at once or after a defer, and
// returns that message as it stands: its reply, the message that it updated, or
// else its first follow-up.
func (i *Interaction) Reply(ctx context.Context) (reply Message, err error) {
	response, err := i.Response(ctx)
	if err != nil {
		return reply, err
	}
	if response == ModalResponse || response == AutocompleteResponse {
		return reply, i.unexpected("a message")
	}
	err = i.await(ctx, func() bool {
		if i.reply != nil {
			reply = i.sim.show(i.reply)
		}
		return i.reply != nil
	})
	return reply, err
}

// Modal waits for the first response, which must be a modal.
func (i *Interaction) Modal(ctx context.Context) (*Modal, error) {
	if err := i.expect(ctx, ModalResponse, "a modal"); err != nil {
		return nil, err
	}
	modal := clone(*i.modal)
	modal.opener = i
	return &modal, nil
}

// Choices waits for the suggestions that answer an autocompletion.
func (i *Interaction) Choices(ctx context.Context) ([]Choice, error) {
	if err := i.expect(ctx, AutocompleteResponse, "choices"); err != nil {
		return nil, err
	}
	return clone(i.choices), nil
}

// FollowUps lists the follow-up messages sent so far and not deleted.
func (i *Interaction) FollowUps() (messages []Message) {
	i.sim.lock()
	defer i.sim.unlock()
	for _, m := range i.followUps {
		if !m.deleted {
			messages = append(messages, i.sim.show(m))
		}
	}
	return messages
}

func (i *Interaction) expect(ctx context.Context, wanted ResponseType, name string) error {
	response, err := i.Response(ctx)
	if err == nil && response != wanted {
		return i.unexpected(name)
	}
	return err
}

// unexpected quotes what the bot said instead, which usually explains why.
func (i *Interaction) unexpected(wanted string) error {
	i.sim.lock()
	defer i.sim.unlock()
	said := valueOr(i.reply, Message{}).Text()
	return fmt.Errorf("discordsim: wanted %s, got a response of type %d saying %q", wanted, i.response, said)
}
