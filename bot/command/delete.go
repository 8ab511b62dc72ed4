package command

import (
	"context"
	"slices"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// maxReason is the size of the field in which staff say why they remove a resource.
const maxReason = 500

// askToDelete has the author confirm, and anyone else give a reason.
func askToDelete(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	resource, err := loadAllowed(ctx, r, id, func(may api.ResourceRights) bool { return may.Delete })
	if err != nil {
		return route.Reply{}, err
	}
	cancel := discord.Button(discord.ButtonSecondary, route.Path("resource", id, "delete", "cancel"), r.T("delete.cancel"))
	if isAuthor(r, resource) {
		confirm := discord.Button(discord.ButtonDanger, route.Path("resource", id, "delete", "confirm"), r.T("delete.confirm"))
		question := r.T("delete.question", "Title", label(resource.Title))
		if !resource.ViewerRights.DeleteReplies {
			return say(question, discord.Row(confirm, cancel))
		}
		all := discord.Button(discord.ButtonDanger, route.Path("resource", id, "delete", "replies"), r.T("delete.replies_delete"))
		return say(lines(question, r.T("delete.replies_hint")), discord.Row(confirm, all, cancel))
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
			repliesInput(r, false),
		},
	}
}

func deleteResource(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	if slices.Contains(r.Data.Input("replies").Values, deleteReplies) {
		return deleteWithReplies(ctx, r, id)
	}
	done, err := api.DeleteResource(ctx, r.API, id, optional(r.Data.Input("reason").Value))
	if err != nil {
		return route.Reply{}, err
	}
	return say(deleted(r, done.DeleteResource.Title, done.DeleteResource.Status))
}

func deleteWithReplies(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	done, err := api.DeleteResourceAndReplies(ctx, r.API, id, optional(r.Data.Input("reason").Value))
	if err != nil {
		return route.Reply{}, err
	}
	return say(lines(deleted(r, done.DeleteResource.Title, done.DeleteResource.Status), r.T("delete.replies_deleted")))
}

func deleted(r *route.Request, title string, status api.ResourceStatus) string {
	if status == api.ResourceStatusRemoved {
		return r.T("delete.removed", "Title", label(title))
	}
	return r.T("delete.deleted", "Title", label(title))
}

func cancelDeletion(_ context.Context, r *route.Request) (route.Reply, error) {
	return say(r.T("delete.cancelled"))
}
