package mirror

import (
	"context"
	"fmt"
	"sync"

	"ruche/bot/api"
	"ruche/bot/discord"
)

// maxParents bounds how many channels are remembered.
const maxParents = 10_000

// parents maps a thread to its channel, which never changes, and any other channel to "".
type parents struct {
	mu    sync.Mutex
	known map[discord.ID]discord.ID
}

func (p *parents) of(ctx context.Context, client *discord.Client, id discord.ID) (discord.ID, error) {
	p.mu.Lock()
	parent, known := p.known[id]
	p.mu.Unlock()
	if known {
		return parent, nil
	}
	channel, err := client.Channel(ctx, id)
	if err != nil {
		return "", err
	}
	if channel.IsThread() {
		parent = channel.ParentID
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.known == nil || len(p.known) >= maxParents {
		p.known = map[discord.ID]discord.ID{}
	}
	p.known[id] = parent
	return parent, nil
}

// spaceChanged asks for a channel of a village to be checked. The bot's own edits
// come back here too: the check then finds nothing to write, and it ends.
func (m *Mirror) spaceChanged(ctx context.Context, guild, channel discord.ID) error {
	if !m.village(guild) {
		return nil
	}
	_, err := api.ChannelChanged(ctx, m.server(guild), string(channel))
	return err
}

// observe reports a person's message in a village, or an edit of it, once.
func (m *Mirror) observe(ctx context.Context, guild discord.ID, message discord.Message, edited bool) error {
	if !m.village(guild) || !message.Written() {
		return nil
	}
	parent, err := m.parents.of(ctx, m.discord, message.ChannelID)
	if err != nil {
		return unlessGone(err)
	}
	input := api.MessageInput{
		ChannelID: string(message.ChannelID), MessageID: string(message.ID), AuthorDiscordID: string(message.Author.ID), Text: message.Content,
	}
	if parent != "" {
		input.ParentID = new(string(parent))
	}
	key := "observe:" + string(message.ID)
	if edited {
		key += fmt.Sprintf(":%d", message.EditedAt.UnixMicro())
	}
	_, err = api.ObserveMessage(ctx, m.server(guild).WithKey(key), input, edited)
	return err
}
