package command

import (
	"cmp"
	"context"
	"strings"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/route"
)

const entriesPerPage = 15

func blacklistCommand() discord.Command {
	value := option("value", "blacklist.about_value", required)
	kind := option("kind", "blacklist.about_kind", oneOf("blacklist.kind.", api.AllBlacklistKind...))
	return slash("blacklist", "blacklist.about",
		subcommand("add", "blacklist.about_add", value, kind),
		subcommand("exception", "blacklist.about_exception", value, kind),
		subcommand("remove", "blacklist.about_remove", option("entry", "blacklist.about_entry", required, suggested)),
		subcommand("list", "blacklist.about_list", option("query", "blacklist.about_query")),
		subcommand("test", "blacklist.about_test", option("text", "blacklist.about_text", required)),
	)
}

func addEntry(exception bool) route.Handler {
	return func(ctx context.Context, r *route.Request) (route.Reply, error) {
		value := r.Option("value")
		done, err := api.AddBlacklistEntry(ctx, r.API, api.AddBlacklistEntryInput{
			Kind: cmp.Or(api.BlacklistKind(r.Option("kind")), likelyKind(value)), Value: value, Exception: &exception,
		})
		if err != nil {
			return route.Reply{}, err
		}
		return say(lines(r.T("blacklist.added"), entryLine(r, done.AddBlacklistEntry)))
	}
}

// likelyKind is the kind option's default. The reply shows it, so a wrong guess is seen at once.
func likelyKind(value string) api.BlacklistKind {
	address := strings.TrimPrefix(strings.TrimPrefix(strings.ToLower(value), "https://"), "http://")
	host, path, _ := strings.Cut(address, "/")
	switch {
	case len(strings.Fields(value)) > 1:
		return api.BlacklistKindPhrase
	case !strings.Contains(strings.Trim(host, "."), "."):
		return api.BlacklistKindWord
	case path == "" && !strings.Contains(host, "?"):
		return api.BlacklistKindDomain
	default:
		return api.BlacklistKindLink
	}
}

func removeEntry(ctx context.Context, r *route.Request) (route.Reply, error) {
	typed := r.Option("entry")
	id, picked := pickedID(typed)
	if !picked {
		entries, _, err := entriesLike(ctx, r, typed, maxPage, 0)
		if err != nil {
			return route.Reply{}, err
		}
		entry, found := onlyMatch(entries, typed, func(entry api.BlacklistItem) string { return entry.Value })
		if !found {
			return route.Reply{}, route.Refusal(r.T("blacklist.pick", "Text", label(typed)))
		}
		id = entry.Id
	}
	done, err := api.RemoveBlacklistEntry(ctx, r.API, id)
	if err != nil {
		return route.Reply{}, err
	}
	return say(lines(r.T("blacklist.removed"), entryLine(r, done.RemoveBlacklistEntry)))
}

func (h *handlers) listEntries(ctx context.Context, r *route.Request) (route.Reply, error) {
	query := r.Option("query")
	fetch := func(ctx context.Context, r *route.Request, skip int) (page, error) {
		entries, total, err := entriesLike(ctx, r, query, entriesPerPage, skip)
		embed := discord.Embed{Title: r.N("blacklist.count", total), Description: entryLines(r, entries, discord.MaxEmbedDescription)}
		return page{embed: embed, total: total}, err
	}
	return h.browse(ctx, r, listing{entriesPerPage, r.T("blacklist.none"), fetch})
}

func screenText(ctx context.Context, r *route.Request) (route.Reply, error) {
	found, err := api.Screen(ctx, r.API, r.Option("text"))
	if err != nil {
		return route.Reply{}, err
	}
	if !found.Screen.Blocked {
		return say(r.T("blacklist.passes"))
	}
	return say(lines(r.T("blacklist.blocked"), entryLines(r, found.Screen.Entries, discord.MaxContent-maxLabel)))
}

func suggestEntries(ctx context.Context, r *route.Request, typed string) ([]discord.Choice, error) {
	entries, _, err := entriesLike(ctx, r, typed, discord.MaxChoices, 0)
	return each(entries, func(entry api.BlacklistItem) discord.Choice {
		return suggestion(describeEntry(r, entry, entry.Value), entry.Id)
	}), err
}

func entriesLike(ctx context.Context, r *route.Request, typed string, first, skip int) (entries []api.BlacklistItem, total int, _ error) {
	found, err := api.ListBlacklist(ctx, r.API, optional(typed), first, skip)
	for _, edge := range found.Blacklist.Edges {
		entries = append(entries, edge.Node)
	}
	return entries, found.Blacklist.TotalCount, err
}

func entryLines(r *route.Request, entries []api.BlacklistItem, limit int) string {
	return fit(each(entries, func(entry api.BlacklistItem) string { return entryLine(r, entry) }), "\n", limit)
}

// entryLine shows a value as code, so that a forbidden link can't be clicked or unfurled.
func entryLine(r *route.Request, entry api.BlacklistItem) string {
	value := strings.Join(strings.Fields(strings.ReplaceAll(entry.Value, "`", "ˋ")), " ")
	return describeEntry(r, entry, "`"+discord.Truncate(value, 2*maxLabel)+"`")
}

func describeEntry(r *route.Request, entry api.BlacklistItem, value string) string {
	key := "blacklist.entry"
	if entry.Exception {
		key = "blacklist.exception"
	}
	return r.T(key, "Kind", r.T("blacklist.kind."+string(entry.Kind)), "Value", value)
}
