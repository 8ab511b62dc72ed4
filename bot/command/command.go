// Package command holds the slash commands, buttons and forms of the bot. They ask
// the server as the member and word its answer: no rule is decided here.
package command

import (
	"cmp"
	"log/slog"
	"slices"
	"sync"

	"github.com/jonboulle/clockwork"

	"ruche/bot/api"
	"ruche/bot/control"
	"ruche/bot/discord"
	"ruche/bot/route"
)

// Config is what the commands work with. Registrar, Clock and Logger may be nil.
type Config struct {
	API     api.Client
	Discord *discord.Client
	Sync    route.Syncer
	Orders  *control.Orders
	Clock   clockwork.Clock
	Logger  *slog.Logger
	// ContentIntent tells whether the bot can read the posts that members open by hand.
	ContentIntent bool
	Registrar     *Registrar
}

// Router answers every interaction and prefix command of the bot.
type Router struct {
	*route.Router
	config    Config
	answering *sync.WaitGroup
}

// NewRouter returns a router with no draft in it.
func NewRouter(config Config) Router {
	clock := cmp.Or(config.Clock, clockwork.NewRealClock())
	config.Logger = cmp.Or(config.Logger, slog.New(slog.DiscardHandler))
	h := &handlers{
		clock:         clock,
		discord:       config.Discord,
		sync:          config.Sync,
		orders:        config.Orders,
		registrar:     config.Registrar,
		contentIntent: config.ContentIntent,
		drafts:        newStash(clock, draftBudget, draft.weight),
		listings:      newStash(clock, listingBudget, func(listing) int { return 1 }),
		evidence:      newStash(clock, evidenceBudget, func(api.ReportMessageInput) int { return 1 }),
		misplaced:     newStash(clock, evidenceBudget, func(api.MessageInput) int { return 1 }),
		adoptions:     newStash(clock, listingBudget, func(adoptions) int { return 1 }),
		sanctionForms: newStash(clock, listingBudget, func(sanctionForm) int { return 1 }),
	}
	return Router{route.New(route.Config{
		API: config.API, Discord: config.Discord, Sync: config.Sync, Clock: clock, Logger: config.Logger, Stopped: config.Orders.Stopped,
	}, h.table()), config, new(sync.WaitGroup)}
}

// Commands returns every definition, as a village shows them to its owner. A [Registrar] registers them.
func (Router) Commands() []discord.Command {
	return slices.Concat(globalCommands(), needing(0, guildCommands(discord.Guild{}, audience{Village: true})...))
}

// handlers is what the handlers that talk to Discord, or remember something, need.
type handlers struct {
	clock         clockwork.Clock
	discord       *discord.Client
	sync          route.Syncer
	orders        *control.Orders
	registrar     *Registrar
	contentIntent bool
	drafts        *stash[draft]
	listings      *stash[listing]
	evidence      *stash[api.ReportMessageInput]
	misplaced     *stash[api.MessageInput]
	adoptions     *stash[adoptions]
	sanctionForms *stash[sanctionForm]
	setupLocks    sync.Map // guild id to *sync.Mutex
}

func (h *handlers) table() route.Table {
	return slices.Concat(route.Table{
		route.Command("bot/start", h.controlBot(api.BotActionStart)).EvenIfStopped(),
		route.Command("bot/stop", h.controlBot(api.BotActionStop)).EvenIfStopped(),
		route.Command("bot/restart", h.controlBot(api.BotActionRestart)).EvenIfStopped(),
		route.Command("bot/status", showBotStatus).EvenIfStopped(),
		route.Command("dashboard", linkToDashboard).EvenIfStopped(),

		route.Command("help", h.help),
		route.Command("profile", profile),
		route.Command("search", h.search),
		route.Suggest("search/query", h.suggestResults),
		route.Suggest("search/tag", suggestTagNames),
		route.Component("page/{listing}/{number}", h.turnPage).InPlace(),

		route.Command("share", h.share),
		route.Modal("share/{draft}/{category}", h.submitForm).InPlace(),
		route.Modal("resource/{id}/edit/{draft}", h.submitForm).InPlace(),
		route.Component("draft/{draft}/open", h.onDraft(openDraft)),
		route.Component("draft/{draft}/send", h.onDraft(h.send)).InPlace(),
		route.Component("draft/{draft}/category", h.onDraft(h.fileDraft)).InPlace(),
		route.Component("draft/{draft}/files", h.onDraft(h.dropDraftFiles)).InPlace(),

		route.Command("resource/show", onResource(showResource)),
		route.Command("resource/vote", onResource(setVote)),
		route.Command("resource/obsolete", onResource(markObsolete)),
		route.Command("resource/current", onResource(clearObsolete)),
		route.Command("resource/edit", onResource(h.edit)),
		route.Command("resource/move", onResource(moveResource)),
		route.Command("resource/delete", onResource(askToDelete)),
		route.Command("resource/restore", restoreResource),
		route.Suggest("resource/restore/resource", suggestGoneResources),
		route.Suggest("resource/{verb}/resource", suggestResources),
		route.Component("resource/{id}/show", onResource(showResource)),
		route.Component("resource/{id}/channel", onResource(h.showToChannel)).InPlace(),
		route.Component("resource/{id}/vote/useful", onResource(toggleVote(api.VoteValueUseful))),
		route.Component("resource/{id}/vote/useless", onResource(toggleVote(api.VoteValueUseless))),
		route.Component("resource/{id}/obsolete", onResource(markObsolete)),
		route.Component("resource/{id}/current", onResource(clearObsolete)),
		route.Component("resource/{id}/edit", onResource(h.edit)),
		route.Component("resource/{id}/files", onResource(removeFiles)).InPlace(),
		route.Component("resource/{id}/delete", onResource(askToDelete)),
		route.Component("resource/{id}/delete/confirm", onResource(deleteResource)).InPlace(),
		route.Component("resource/{id}/delete/replies", onResource(deleteWithReplies)).InPlace(),
		route.Component("resource/{id}/delete/cancel", cancelDeletion).InPlace(),
		route.Component("resource/{id}/remove", onResource(askForReason)),
		route.Modal("resource/{id}/remove", onResource(deleteResource)).InPlace(),

		route.Command("resource/report", onResource(askAboutResource)),
		route.Component("resource/{id}/report", onResource(askAboutResource)),
		route.Modal("resource/{id}/report", onResource(reportResource)),
		route.Command(reportMenu, h.noteMessage),
		route.Component("message/{evidence}/report", askAboutMessage),
		route.Modal("message/{evidence}/report", h.reportMessage),

		route.Command("cases", h.listCases),
		route.Component("cases/show", onCase(showCase)),
		route.Component("case/{id}/text", onCase(showReportedMessage)),
		route.Component("case/{id}/reports", onCase(h.listReports)),
		route.Command("resource/votes", onResource(h.listVotes)),
		route.Component("resource/{id}/votes", onResource(h.listVotes)),
		route.Component("resource/{id}/abusive", onResource(askWhyAbusive)),
		route.Modal("resource/{id}/abusive/{voter}", onResource(ruleVoteAbusive)),

		route.Command("quests", h.listQuests),
		route.Command("badges", listBadges),
		route.Command("leaderboard", h.showLeaderboard),
		route.Suggest("leaderboard/season", suggestSeasons),
		route.Command("levelup", levelUp),
		route.Component("levelup/{guild}/{all}", levelUp).AlsoInPrivate().InPlace(),
		route.Component("levelup/{guild}/{all}/{level}", levelUp).AlsoInPrivate().InPlace(),
		route.Command("xp/history", h.listLedger),
		route.Command("xp/adjust", h.adjustXP),
		route.Command("preferences", showPreferences),
		route.Component("preferences/{name}/{value}", setPreference).InPlace(),

		route.Command("suggest", suggestFeature),
		route.Command("suggestions", h.listSuggestions),
		route.Component("suggestions", h.listSuggestions).InPlace(),
		route.Component("suggestion/{id}/{status}", askForAnswer),
		route.Modal("suggestion/{id}/{status}", decideSuggestion).InPlace(),

		route.Command("tag/list", h.listTags),
		route.Command("tag/rename", renameTag),
		route.Command("tag/merge", mergeTags),
		route.Command("tag/pin", pinTag(true)),
		route.Command("tag/unpin", pinTag(false)),
		route.Suggest("tag/{verb}/tag", suggestTags),
		route.Suggest("tag/merge/into", suggestTags),

		route.Command("blacklist/add", addEntry(false)),
		route.Command("blacklist/exception", addEntry(true)),
		route.Command("blacklist/remove", removeEntry),
		route.Command("blacklist/list", h.listEntries),
		route.Command("blacklist/test", screenText),
		route.Suggest("blacklist/remove/entry", suggestEntries),

		route.Command("category/add", addCategory),
		route.Command("category/rename", renameCategory),
		route.Command("category/archive", archiveCategory),
		route.Command("category/reopen", reopenCategory),
		route.Suggest("category/reopen/category", suggestCategories(isArchived)),
		route.Suggest("category/archive/category", suggestCategories(isOpen)),
		route.Suggest("resource/move/category", suggestCategories(canShareIn)),
		route.Suggest("share/category", suggestCategories(canShareIn)),
		route.Suggest("{command}/category", suggestCategories(anyCategory)),
		route.Suggest("{command}/{verb}/category", suggestCategories(anyCategory)),
	}, h.setupRoutes(), h.sanctionRoutes(), h.villageRoutes(), houseRoutes(), h.councilRoutes(), h.hearingRoutes(), dataRoutes())
}
