package command

import (
	"context"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

func resourceCommand() discord.Command {
	which := option("resource", "resource.about_which", suggested)
	return slash("resource", "resource.about",
		subcommand("show", "resource.about_show", which),
		subcommand("vote", "resource.about_vote",
			option("opinion", "resource.about_opinion", required, oneOf("ballot.", api.VoteValueUseful, api.VoteValueUseless, noVote)), which),
		subcommand("obsolete", "resource.about_obsolete", which),
		subcommand("report", "report.about", which),
		subcommand("votes", "voters.about", which),
		subcommand("current", "resource.about_current", which),
		subcommand("edit", "resource.about_edit", which),
		subcommand("move", "resource.about_move", option("category", "resource.about_destination", required, suggested), which),
		subcommand("delete", "resource.about_delete", which),
		subcommand("restore", "resource.about_restore", option("resource", "resource.about_gone", required, suggested)),
	)
}

// resourceHandler is a handler about one resource.
type resourceHandler func(ctx context.Context, r *route.Request, id string) (route.Reply, error)

// onResource serves a button and a command alike. The resource is the one in the
// custom id, or else in the option, or else that of the post that the member is in.
func onResource(handle resourceHandler) route.Handler {
	return func(ctx context.Context, r *route.Request) (_ route.Reply, err error) {
		id := r.Param("id")
		switch {
		case id != "":
		case r.Option("resource") != "":
			id, err = namedResource(ctx, r, nil)
		default:
			id, err = resourceOfPost(ctx, r)
		}
		if err != nil {
			return route.Reply{}, err
		}
		return handle(ctx, r, id)
	}
}

func resourceOfPost(ctx context.Context, r *route.Request) (string, error) {
	found, err := api.GetResourceOfPost(ctx, r.API, string(r.ChannelID))
	if err != nil {
		return "", err
	}
	if found.ResourceOfPost == nil {
		return "", route.Refusal(r.T("resource.not_in_post"))
	}
	return found.ResourceOfPost.Id, nil
}

// namedResource reads the resource option: a picked suggestion, or the whole title
// of one resource alone. What a search would forgive names nothing.
func namedResource(ctx context.Context, r *route.Request, status []api.ResourceStatus) (string, error) {
	typed := r.Option("resource")
	if id, picked := pickedID(typed); picked {
		return id, nil
	}
	// As a phrase, the "-rf" of a title excludes nothing.
	phrase := `"` + strings.ReplaceAll(typed, `"`, " ") + `"`
	found, err := api.ListResourceTitles(ctx, r.API, phrase, status, maxPage)
	if err != nil {
		return "", err
	}
	match, only := onlyMatch(found.Resources.Edges, typed, func(c api.ResourceTitle) string { return c.Node.Title })
	if !only || found.Resources.PageInfo.HasNextPage { // the next page may have the same title
		return "", route.Refusal(r.T("resource.pick", "Text", label(typed)))
	}
	return match.Node.Id, nil
}

func goneStatuses() []api.ResourceStatus {
	return []api.ResourceStatus{api.ResourceStatusDeleted, api.ResourceStatusRemoved}
}

func loadResource(ctx context.Context, r *route.Request, id string) (api.ResourceCard, error) {
	found, err := api.GetResource(ctx, r.API, id)
	if err != nil {
		return api.ResourceCard{}, err
	}
	resource, ok := orZero(found.Node).(*api.GetResourceNodeResource)
	if !ok {
		return api.ResourceCard{}, route.Refusal(r.T("resource.unseen"))
	}
	return resource.ResourceCard, nil
}

// loadAllowed spares a form or a question to a member whom the server says it would
// refuse. Whoever may not delete a resource may not edit it either, for the same reason.
func loadAllowed(ctx context.Context, r *route.Request, id string, allowed func(api.ResourceRights) bool) (api.ResourceCard, error) {
	resource, err := loadResource(ctx, r, id)
	switch {
	case err != nil, allowed(resource.ViewerRights):
	case !resource.ViewerCanEdit:
		err = route.Refusal(r.T("resource.not_yours"))
	default:
		err = route.Refusal(orZero(resource.ViewerRights.WhyNotEdit))
	}
	return resource, err
}

func markObsolete(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	done, err := api.MarkObsolete(ctx, r.API, id)
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("resource.marked", "Title", label(done.MarkObsolete.Title)))
}

func clearObsolete(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	done, err := api.ClearObsolete(ctx, r.API, id)
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("resource.cleared", "Title", label(done.ClearObsolete.Title)))
}

func moveResource(ctx context.Context, r *route.Request, id string) (route.Reply, error) {
	category, err := namedCategory(ctx, r)
	if err != nil {
		return route.Reply{}, err
	}
	done, err := api.UpdateResource(ctx, r.API, id, api.UpdateResourceInput{CategoryID: &category.Id})
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("resource.moved", "Title", label(done.UpdateResource.Title), "Forum", forumOf(category)))
}

func restoreResource(ctx context.Context, r *route.Request) (route.Reply, error) {
	id, err := namedResource(ctx, r, goneStatuses())
	if err != nil {
		return route.Reply{}, err
	}
	done, err := api.RestoreResource(ctx, r.API, id)
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("resource.restored", "Title", label(done.RestoreResource.Title)))
}
