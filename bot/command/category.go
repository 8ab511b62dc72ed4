package command

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

func categoryCommand() discord.Command {
	which := option("category", "category.about_which", required, suggested)
	description := option("description", "category.about_description")
	return slash("category", "category.about",
		subcommand("add", "category.about_add", option("name", "category.about_name", required), description),
		subcommand("rename", "category.about_rename", which, option("name", "category.about_name", required), description),
		subcommand("archive", "category.about_archive", which),
		subcommand("reopen", "category.about_reopen", which),
	)
}

func addCategory(ctx context.Context, r *route.Request) (route.Reply, error) {
	done, err := api.CreateCategory(ctx, r.API, api.CreateCategoryInput{Name: r.Option("name"), Description: optional(r.Option("description"))})
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T("category.added", "Name", label(done.CreateCategory.Name)))
}

func renameCategory(ctx context.Context, r *route.Request) (route.Reply, error) {
	changes := api.UpdateCategoryInput{Name: new(r.Option("name")), Description: optional(r.Option("description"))}
	return updateCategory(ctx, r, changes, "category.renamed")
}

func archiveCategory(ctx context.Context, r *route.Request) (route.Reply, error) {
	return updateCategory(ctx, r, api.UpdateCategoryInput{Archived: new(true)}, "category.archived")
}

func reopenCategory(ctx context.Context, r *route.Request) (route.Reply, error) {
	return updateCategory(ctx, r, api.UpdateCategoryInput{Archived: new(false)}, "category.reopened")
}

func updateCategory(ctx context.Context, r *route.Request, changes api.UpdateCategoryInput, doneKey string) (route.Reply, error) {
	category, err := namedCategory(ctx, r)
	if err != nil {
		return route.Reply{}, err
	}
	done, err := api.UpdateCategory(ctx, r.API, category.Id, changes)
	if err != nil {
		return route.Reply{}, err
	}
	return say(r.T(doneKey, "Name", label(done.UpdateCategory.Name)))
}

func isOpen(category api.CategorySummary) bool     { return !category.Archived }
func canShareIn(category api.CategorySummary) bool { return category.ViewerCanShare }
func isArchived(category api.CategorySummary) bool { return category.Archived }
func anyCategory(api.CategorySummary) bool         { return true }

func listCategories(ctx context.Context, r *route.Request, wanted func(api.CategorySummary) bool) ([]api.CategorySummary, error) {
	found, err := api.ListCategories(ctx, r.API)
	return slices.DeleteFunc(found.Categories, func(category api.CategorySummary) bool { return !wanted(category) }), err
}

func suggestCategories(wanted func(api.CategorySummary) bool) func(context.Context, *route.Request, string) ([]discord.Choice, error) {
	return func(ctx context.Context, r *route.Request, typed string) ([]discord.Choice, error) {
		categories, err := listCategories(ctx, r, func(category api.CategorySummary) bool {
			return wanted(category) && strings.Contains(fold(category.Name), fold(typed))
		})
		return each(categories, func(category api.CategorySummary) discord.Choice { return suggestion(category.Name, category.Id) }), err
	}
}

// findCategory reads a picked suggestion or a typed name.
func findCategory(r *route.Request, categories []api.CategorySummary, value string) (api.CategorySummary, error) {
	for _, category := range categories {
		if value == idMark+category.Id || fold(value) == fold(category.Name) {
			return category, nil
		}
	}
	return api.CategorySummary{}, route.Refusal(r.T("category.unknown"))
}

// namedCategory reads the category option.
func namedCategory(ctx context.Context, r *route.Request) (api.CategorySummary, error) {
	categories, err := listCategories(ctx, r, anyCategory)
	if err != nil {
		return api.CategorySummary{}, err
	}
	return findCategory(r, categories, r.Option("category"))
}

// categoryFilter reads a category option that may be left out.
func categoryFilter(ctx context.Context, r *route.Request) (id *string, _ error) {
	if r.Option("category") == "" {
		return nil, nil
	}
	category, err := namedCategory(ctx, r)
	return &category.Id, err
}

// forumOf links to a category's forum, or names the category while it has none.
func forumOf(category api.CategorySummary) string {
	if category.ForumID == nil {
		return label(category.Name)
	}
	return discord.MentionChannel(discord.ID(*category.ForumID))
}

// fold drops case and accents, to match what a member types against a name.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
}
