package command

import (
	"context"
	"errors"
	"slices"
	"time"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// glance is how long /share waits for the categories. Past it, the form opens anyway.
const glance = 750 * time.Millisecond

func shareCommand() discord.Command {
	return slash("share", "share.about", option("category", "share.about_category", suggested))
}

// share opens the form, unless a glance at the categories shows that it would be
// filled in for nothing.
func (h *handlers) share(ctx context.Context, r *route.Request) (route.Reply, error) {
	ctx, cancel := context.WithTimeout(ctx, glance)
	defer cancel()
	d := draft{category: r.Option("category")}
	category, err := destination(ctx, r, d.category)
	if _, hopeless := errors.AsType[route.Refusal](err); hopeless || api.CodeOf(err) == api.CodeForbidden {
		return route.Reply{}, err
	}
	if err == nil {
		d.category, d.heading = idMark+category.Id, r.T("share.title_in", "Category", category.Name)
	}
	return h.start(r, d)
}

// categoryChoice is the error of a share that could go to any of these categories.
type categoryChoice []api.CategorySummary

func (categoryChoice) Error() string { return "no category was chosen" }

func (c categoryChoice) menu(r *route.Request, d draft) discord.Component {
	return menu(route.Path("draft", d.id, "category"), r.T("share.pick_category"), 1, each(c, func(category api.CategorySummary) discord.SelectOption {
		return discord.SelectOption{Label: category.Name, Value: idMark + category.Id}
	}))
}

// destination is the named category, or else that of the forum that the member is
// in, or else the only one.
func destination(ctx context.Context, r *route.Request, named string) (api.CategorySummary, error) {
	all, err := listCategories(ctx, r, isOpen)
	open := slices.DeleteFunc(slices.Clone(all), func(category api.CategorySummary) bool { return !canShareIn(category) })
	switch {
	case err != nil:
		return api.CategorySummary{}, err
	case len(open) == 0:
		return api.CategorySummary{}, route.Refusal(r.T("share.closed"))
	case named != "":
		category, err := findCategory(r, all, named)
		if err == nil && !canShareIn(category) {
			err = route.Refusal(r.T("share.read_only", "Category", label(category.Name)))
		}
		return category, err
	}
	for _, category := range open {
		forum := discord.ID(orZero(category.ForumID))
		if len(open) == 1 || forum != "" && (forum == r.ChannelID || forum == r.Channel.ParentID) {
			return category, nil
		}
	}
	if len(open) > discord.MaxChoices {
		return api.CategorySummary{}, route.Refusal(r.T("share.name_category"))
	}
	return api.CategorySummary{}, categoryChoice(open)
}

// fileDraft sends a draft to the category that the member has just picked.
func (h *handlers) fileDraft(ctx context.Context, r *route.Request, d draft) (route.Reply, error) {
	d.category, d.heading = r.Data.Values[0], ""
	return h.send(ctx, r, d)
}

func sendShare(ctx context.Context, r *route.Request, d draft) (route.Reply, error) {
	category, err := destination(ctx, r, d.category)
	if _, gone := errors.AsType[route.Refusal](err); gone && d.category != "" {
		// The form is filled in by now, so offer the other categories.
		if open, _ := listCategories(ctx, r, canShareIn); len(open) > 0 {
			err = categoryChoice(open)
		}
	}
	if err != nil {
		return route.Reply{}, err
	}
	done, err := api.ShareResource(ctx, r.Keyed(d.key), api.ShareResourceInput{
		CategoryID:  category.Id,
		Title:       d.form.title,
		Description: d.form.description,
		Tags:        d.form.tagNames(),
		Link:        optional(d.form.link),
		Files:       d.uploads(),
	})
	if err != nil {
		return route.Reply{}, err
	}
	shared := done.ShareResource
	thanks := r.T("share.done", "Title", label(shared.Title), "Forum", forumOf(shared.Category), "XP", orZero(shared.Author).Xp)
	if shared.Repeat {
		thanks = lines(thanks, r.T("share.repeat"))
	}
	return say(thanks)
}
