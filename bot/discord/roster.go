package discord

import (
	"context"
	"encoding/json"
	"maps"
	"slices"
	"sync"
)

// roster holds each guild's channels as the gateway last announced them. It is
// the only way to know of those that the bot can't view: the API omits them.
type roster struct {
	mu     sync.Mutex
	guilds map[ID]map[ID]Channel
	// revisions grow at each announcement.
	revisions map[ID]int
}

// note follows a dispatch, whatever its name.
func (r *roster) note(name string, data json.RawMessage) error {
	if !slices.Contains([]string{"GUILD_CREATE", "GUILD_DELETE", "CHANNEL_CREATE", "CHANNEL_UPDATE", "CHANNEL_DELETE"}, name) {
		return nil
	}
	// The subject is a guild or a channel.
	var subject struct {
		Channel
		Channels []Channel `json:"channels"`
	}
	if err := json.Unmarshal(data, &subject); err != nil {
		return err
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	guild := subject.GuildID
	switch name {
	case "GUILD_CREATE":
		guild = subject.ID
		r.guilds[guild] = map[ID]Channel{}
		for _, channel := range subject.Channels {
			r.guilds[guild][channel.ID] = channel
		}
	case "GUILD_DELETE":
		guild = subject.ID
		delete(r.guilds, guild)
	case "CHANNEL_DELETE":
		delete(r.guilds[guild], subject.ID)
	default:
		if channels, known := r.guilds[guild]; known {
			channels[subject.ID] = subject.Channel
		}
	}
	r.revisions[guild]++
	return nil
}

// AnnouncedChannels returns a guild's channels as the gateway last showed them, and a number
// that changes when they do. It makes no call, and may lag behind the bot's own edits.
func (c *Client) AnnouncedChannels(guild ID) (channels []Channel, revision int) {
	c.roster.mu.Lock()
	defer c.roster.mu.Unlock()
	return slices.SortedFunc(maps.Values(c.roster.guilds[guild]), func(a, b Channel) int { return a.ID.Compare(b.ID) }), c.roster.revisions[guild]
}

// AllChannels is [Client.Channels], followed by the hidden ones. Discord is asked about each stored
// ID that it doesn't list, so one that is missing from the result is really gone.
func (c *Client) AllChannels(ctx context.Context, guild ID, stored ...ID) ([]Channel, error) {
	announced, _ := c.AnnouncedChannels(guild)
	channels, err := c.Channels(ctx, guild)
	if err != nil {
		return nil, err
	}
	settled := map[ID]bool{"": true}
	for _, channel := range channels {
		settled[channel.ID] = true
	}
	for _, id := range stored {
		if settled[id] {
			continue
		}
		channel, err := c.Channel(ctx, id)
		switch {
		case KindOf(err) == Forbidden:
			announced = append(announced, Channel{ID: id})
			continue
		case err != nil && !HasCode(err, CodeUnknownChannel):
			return nil, err
		case channel.GuildID == guild:
			channels = append(channels, channel)
		}
		settled[id] = true
	}
	for _, channel := range announced {
		if !settled[channel.ID] {
			settled[channel.ID] = true
			channels = append(channels, Channel{ID: channel.ID, Type: channel.Type, GuildID: guild, ParentID: channel.ParentID, Flags: flagHidden})
		}
	}
	return channels, nil
}
