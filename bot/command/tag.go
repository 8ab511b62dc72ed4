package command

import (
	"context"
	"slices"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

const tagsPerPage = 15

func tagCommand() discord.Command {
	return slash("tag", "tag.about",
		subcommand("list", "tag.about_list", option("category", "search.about_category", suggested)),
		subcommand("rename", "tag.about_rename",
			option("tag", "tag.about_renamed", required, suggested), option("name", "tag.about_name", required)),
		subcommand("merge", "tag.about_merge",
			option("tag", "tag.about_merged", required, suggested), option("into", "tag.about_into", required, suggested)),
		subcommand("pin", "tag.about_pin", option("tag", "tag.about_pinned", required, suggested)),
		subcommand("unpin", "tag.about_unpin", option("tag", "tag.about_unpinned", required, suggested)),
	)
}

func (h *handlers) listTags(ctx context.Context, r *route.Request) (route.Reply, error) {
	category, err := categoryFilter(ctx, r)
	if err != nil {
		return route.Reply{}, err
	}
	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		found, err := api.ListTags(ctx, r.API, category, nil, tagsPerPage, skip)
		var rows []string
		for _, edge := range found.Tags.Edges {
			tag := edge.Node
			row := r.N("tag.row", tag.ResourceCount, "Name", excerpt(tag.Name, 50), "Category", excerpt(tag.Category.Name, 50))
			if tag.Pinned {
				row += " · " + r.T("tag.is_pinned")
			}
			rows = append(rows, row)
		}
		embed := discord.Embed{Title: r.N("tag.count", found.Tags.TotalCount), Description: lines(rows...)}
		return page{embed: embed, total: found.Tags.TotalCount}, err
	}
	return h.browse(ctx, r, listing{tagsPerPage, r.T("tag.none"), fetch})
}

func renameTag(ctx context.Context, r *route.Request) (route.Reply, error) {
	id, err := namedTag(ctx, r, "tag")
	if err != nil {
		return route.Reply{}, err
	}
	done, err := api.RenameTag(ctx, r.API, id, r.Option("name"))
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("tag.renamed", "Name", label(done.RenameTag.Name)))
}

func mergeTags(ctx context.Context, r *route.Request) (route.Reply, error) {
	id, err := namedTag(ctx, r, "tag")
	if err != nil {
		return route.Reply{}, err
	}
	into, err := namedTag(ctx, r, "into")
	if err != nil {
		return route.Reply{}, err
	}
	done, err := api.MergeTags(ctx, r.API, id, into)
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.N("tag.merged", done.MergeTags.ResourceCount, "Name", label(done.MergeTags.Name)))
}

func pinTag(pinned bool) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		id, err := namedTag(ctx, r, "tag")
		if err != nil {
			return route.Reply{}, err
		}
		done, err := api.PinTag(ctx, r.API, id, pinned)
		if err != nil {
			return route.Reply{}, err
		}
		if pinned {
			return say(r.T("tag.pinned", "Name", label(done.PinTag.Name)))
		}
		return say(r.T("tag.unpinned", "Name", label(done.PinTag.Name)))
	}
}

// namedTag reads an option: a picked suggestion, or a name that only one category has.
func namedTag(ctx context.Context, r *route.Request, option string) (string, error) {
	typed := r.Option(option)
	if id, picked := pickedID(typed); picked {
		return id, nil
	}
	tags, err := tagsLike(ctx, r, typed)
	if err != nil {
		return "", err
	}
	if tag, found := onlyMatch(tags, strings.TrimLeft(typed, "# "), func(tag api.TagSummary) string { return tag.Name }); found {
		return tag.Id, nil
	}
	return "", route.Refusal(r.T("tag.pick", "Text", label(typed)))
}

// tagsLike keeps to the category that the command has been given, if it was picked.
func tagsLike(ctx context.Context, r *route.Request, typed string) (tags []api.TagSummary, _ error) {
	var category *string
	if id, picked := pickedID(r.Option("category")); picked {
		category = &id
	}
	found, err := api.ListTags(ctx, r.API, category, optional(typed), maxPage, 0)
	for _, edge := range found.Tags.Edges {
		tags = append(tags, edge.Node)
	}
	return tags, err
}

func suggestTags(ctx context.Context, r *route.Request, typed string) ([]discord.Choice, error) {
	tags, err := tagsLike(ctx, r, typed)
	return each(tags, func(tag api.TagSummary) discord.Choice { return suggestion(tag.Name+" · "+tag.Category.Name, tag.Id) }), err
}

// suggestTagNames offers each name once, as a search by tag spans categories.
func suggestTagNames(ctx context.Context, r *route.Request, typed string) (choices []discord.Choice, _ error) {
	tags, err := tagsLike(ctx, r, typed)
	for _, tag := range tags {
		if !slices.ContainsFunc(choices, func(choice discord.Choice) bool { return fold(choice.Name) == fold(tag.Name) }) {
			choices = append(choices, discord.Choice{Name: tag.Name, Value: tag.Name})
		}
	}
	return choices, err
}
