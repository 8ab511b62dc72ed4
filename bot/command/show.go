package command

import (
	"cmp"
	"context"
	"fmt"
	"hash/fnv"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
	"ruche/bot/route"
)

// shownDescription is how much of a description a channel is shown.
const shownDescription = 300

// inChannel is a resource as seen from the channel of a request.
type inChannel struct {
	api.ResourceCard
	// obstacle says why it can't be shown there, or is empty.
	obstacle string
	// language is the community's.
	language locale.Language
}

func loadInChannel(ctx context.Context, r *route.Request, id string) (inChannel, error) {
	found, err := api.GetResourceInChannel(ctx, r.API, id, audienceChannel(r))
	if err != nil {
		return inChannel{}, err
	}
	resource, ok := orZero(found.Node).(*api.GetResourceInChannelNodeResource)
	if !ok {
		return inChannel{}, route.Refusal(r.T("resource.unseen"))
	}
	return inChannel{resource.ResourceCard, showObstacle(r, resource.ShowObstacle), locale.Of(found.Community.Locale)}, nil
}

// audienceChannel is the channel whose permissions decide who reads that of a request.
func audienceChannel(r *route.Request) string {
	if r.Channel.IsThread() {
		return string(r.Channel.ParentID)
	}
	return string(r.ChannelID)
}

// showObstacle adds Discord's permissions in the channel to the server's answer.
func showObstacle(r *route.Request, fromServer *string) string {
	write := discord.ViewChannel | discord.SendMessages
	if r.Channel.IsThread() {
		write = discord.ViewChannel | discord.SendMessagesInThreads
	}
	if r.Channel.Thread.Locked {
		write |= discord.ManageThreads
	}
	switch {
	case !r.Member.Permissions.Has(write):
		return r.T("show.member_cannot_write")
	case !r.AppPermissions.Has(write | discord.EmbedLinks):
		return r.T("show.bot_cannot_write")
	}
	return discord.Escape(orZero(fromServer))
}

// showable is a resource on a member's screen, with the label of the button that shows it to the channel.
type showable struct{ id, button, obstacle string }

// offerToShow returns a row of buttons for the resources that can be shown, and says in embed why the others can't.
func offerToShow(r *route.Request, embed *discord.Embed, resources []showable) []discord.Component {
	var buttons []discord.Component
	var obstacles []string
	for _, resource := range resources {
		if resource.obstacle == "" {
			id := route.Path("resource", resource.id, "channel")
			buttons = append(buttons, discord.Button(discord.ButtonSecondary, id, resource.button).WithEmoji("📣"))
		} else if !slices.Contains(obstacles, resource.obstacle) {
			obstacles = append(obstacles, resource.obstacle)
		}
	}
	if buttons == nil {
		addField(embed, r.T("show.unavailable"), "\n", obstacles...)
		return nil
	}
	addField(embed, r.T("show.partly_unavailable"), "\n", obstacles...)
	return []discord.Component{discord.Row(buttons...)}
}

// showToChannel posts a resource for all to see, and disables the button that was clicked.
func (h *handlers) showToChannel(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	resource, err := loadInChannel(ctx, r, id)
	if err != nil {
		return route.Reply{}, err
	}
	if resource.obstacle != "" {
		return route.Reply{}, route.Refusal(resource.obstacle)
	}
	clicked := orZero(r.Message)
	message := shownMessage(resource, r.Invoker().ID)
	// Every click on one button has the same nonce, so Discord posts once.
	button := fnv.New64a()
	_, _ = fmt.Fprint(button, clicked.ID, "/", id) // a hash takes every write
	message.Nonce = fmt.Sprintf("%x", button.Sum64())

	if _, err = h.discord.Send(ctx, r.ChannelID, message); discord.KindOf(err) == discord.Retry {
		_, err = h.discord.Send(ctx, r.ChannelID, message)
	}
	switch {
	case discord.KindOf(err) == discord.Forbidden:
		return route.Reply{}, route.Refusal(r.T("show.bot_cannot_write"))
	case err != nil:
		return route.Reply{}, err
	}
	for _, row := range clicked.Components {
		for i := range row.Components {
			if row.Components[i].CustomID == r.Data.CustomID {
				row.Components[i].Disabled = true
			}
		}
	}
	reply := route.Text(r.T("show.done", "Title", label(resource.Title)), clicked.Components...)
	reply.Message.Embeds = clicked.Embeds
	return reply, nil
}

// shownMessage is never updated, so it names no author and points to the post, which follows edits and erasures.
// Only a resource that has no post gives its own link.
func shownMessage(resource inChannel, by discord.ID) discord.Draft {
	return discord.Draft{
		Content: resource.language.T("show.by", "Member", discord.MentionUser(by)),
		Embeds: []discord.Embed{{
			Title: label(resource.Title),
			URL:   orZero(cmp.Or(resource.PostURL, resource.Url)),
			Description: lines(
				excerpt(resource.Description, shownDescription),
				filing(resource.ResourceSummary),
				votesAndPost(resource.language, resource.ResourceSummary),
			),
			Color:     honey,
			Timestamp: resource.CreatedAt,
		}},
	}
}
