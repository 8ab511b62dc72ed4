package command

import (
	"context"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// maxReason is the size of the field in which staff say why they remove a resource.
const maxReason = 500

// askToDelete has the author confirm, and anyone else give a reason.
func askToDelete(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	resource, err := loadEditable(ctx, r, id)
	if err != nil {
		return route.Reply{}, err
	}
	cancel := discord.Button(discord.ButtonSecondary, route.Path("resource", id, "delete", "cancel"), r.T("delete.cancel"))
	if isAuthor(r, resource) {
		confirm := discord.Button(discord.ButtonDanger, route.Path("resource", id, "delete", "confirm"), r.T("delete.confirm"))
		return say(r.T("delete.question", "Title", label(resource.Title)), discord.Row(confirm, cancel))
	}
	remove := discord.Button(discord.ButtonDanger, route.Path("resource", id, "remove"), r.T("delete.remove"))
	reply := route.Text(r.T("delete.needs_reason", "Title", label(resource.Title)), discord.Row(remove, cancel))
	reply.Modal = reasonModal(r, id)
	return reply, nil
}

func askForReason(_ context.Context, r *route.Request, id string) (route.Reply, error) {
	return route.Reply{Modal: reasonModal(r, id)}, nil
}

func reasonModal(r *route.Request, id string) *discord.Modal {
	return &discord.Modal{
		CustomID: route.Path("resource", id, "remove"),
		Title:    r.T("delete.remove"),
		Components: []discord.Component{
			discord.Label(r.T("delete.reason"), r.T("delete.reason_hint"), textInput("reason", discord.InputParagraph, "", maxReason)),
		},
	}
}

func deleteResource(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	done, err := api.DeleteResource(ctx, r.API, id, optional(r.Data.Input("reason").Value))
	if err != nil {
		return route.Reply{}, err
	}
	title := label(done.DeleteResource.Title)
	if done.DeleteResource.Status == api.ResourceStatusRemoved {
		return say(r.T("delete.removed", "Title", title))
	}
	return say(r.T("delete.deleted", "Title", title))
}

func cancelDeletion(_ context.Context, r *route.Request) (route.Reply, error) {
	return say(r.T("delete.cancelled"))
}
