package api

import (
	"slices"

	"ruche/graph/generated"
)

// Who may reach a field. "author" is the member whom the data is about, signed in with a browser; the others come
// through the bot.
const (
	anyone  = "visitor newcomer " + members
	inGuild = "newcomer " + members
	members = "reader " + self
	self    = "author " + staff
	people  = "newcomer reader author moderator admin"
	staff   = "moderator admin bot"

	pageFields = "edges pageInfo totalCount"
	edgeFields = "node cursor"
)

type fieldAccess struct {
	path   string
	fields map[string]string
}

type mutationAccess struct{ call, who string }

// readAccess lists every field of every type, with a query that leads to the type and who may reach the field.
// A new field fails the test until it is listed.
var readAccess = map[string]fieldAccess{
	"Query": {"", map[string]string{
		anyone:  "server viewer village spaces",
		inGuild: "community houses hearings",
		members: "node(id:$resource) member(discordID:$author) quests badges activityBonus leaderboard seasons suggestions council motions categories tags reportCategories resources resourceOfPost(threadID:$thread) relatedResources(id:$resource) fileLimits findMembers(search:\"m4\")",
		staff: `members roles settings posts blacklist screen(text:"secret") events actions cases
			ladders warnings(ladder:"ban",discordID:$author) warned(ladder:"ban") sanctionFigures sanctions appeals confinement
			nextStep(ladder:"ban",discordID:"77") stats trends figureTotal(figure:SHARES) votes ledger botStatus channels
			searchAliases usualSearchAliases missedSearches`,
		"admin bot": "tokens villagePlan importProgress",
		"author":    "account",
		people:      "personalData",
	}},
	"Server":         {"server", map[string]string{anyone: "publicURL publicURLIsLoopback discordSignIn"}},
	"PersonalData":   {"personalData", map[string]string{people: "archivePath resources votes kept delay pendingErasure"}},
	"Viewer":         {"viewer", map[string]string{anyone: "rank member maySanction"}},
	"Community":      {"node(id:$community) ...on~Community", map[string]string{inGuild: "id discordID name timeZone locale isVillage", staff: "logChannelID alertChannelID"}},
	"Role":           {"roles", map[string]string{staff: "roleID name rank administrator maySanction"}},
	"ImportProgress": {"importProgress", map[string]string{"admin bot": "done total"}},
	"Setting":        {"settings", map[string]string{staff: "key value default min max"}},
	"Member": {"node(id:$member) ...on~Member", map[string]string{
		members:  "id discordID name anonymous rank xp level xpBalance nextLevelCost grade gradeLevel badges seasonXP position standing podium house",
		self:     "locale ledger reports preferences badgeProgress questProgress activityBonusProgress warnings sanctions sanctionsInForce codeAcceptedAt newcomerMessages villageRecord",
		"author": "email pendingEmail",
		staff:    "record botRoles roleIDs present banned restraints",
	}},
	"LedgerEntry":     {"member(discordID:$author) ledger edges node", map[string]string{self: "amount reason resource member label createdAt"}},
	"Category":        {"node(id:$category) ...on~Category", map[string]string{members: "id name description readRank writeRank archived forumID viewerCanShare", staff: "forum"}},
	"Forum":           {"node(id:$category) ...on~Category forum", map[string]string{staff: "linkedAt readerRoleIDs writerRoleIDs tags retiredTagIDs"}},
	"Tag":             {"node(id:$tag) ...on~Tag", map[string]string{members: "id name category resourceCount forumTagID pinned"}},
	"File":            {"node(id:$resource) ...on~Resource files", map[string]string{members: "id name contentType size path"}},
	"Post":            {"node(id:$resource) ...on~Resource posts", map[string]string{staff: "threadID forumID current restorable discarded handMade"}},
	"ResourceVersion": {"node(id:$resource) ...on~Resource versions edges node", map[string]string{self: "number title description link categoryName tagNames files editor createdAt"}},
	"Resource": {"node(id:$resource) ...on~Resource", map[string]string{
		members: "id title description link url status category tags files author usefulCount uselessCount viewerVote viewerCanEdit viewerRights showObstacle(channelID:\"1\") repeat version postURL createdAt updatedAt",
		self:    "versions",
		staff:   "posts openCase votes",
	}},
	"ResourceRights": {"node(id:$resource) ...on~Resource viewerRights", map[string]string{members: "edit whyNotEdit delete deleteReplies restore markObsolete clearObsolete"}},
	"FileLimits":     {"fileLimits", map[string]string{members: "count size totalSize"}},
	"BlacklistEntry": {"node(id:$entry) ...on~BlacklistEntry", map[string]string{staff: "id kind value exception createdAt"}},
	"Screening":      {`screen(text:"secret")`, map[string]string{staff: "blocked entries"}},
	"Event":          {"node(id:$event) ...on~Event", map[string]string{staff: "id kind actor target targetID targetName before after reason case createdAt"}},
	"Action":         {"node(id:$action) ...on~Action", map[string]string{staff: "id kind state attempt error createdAt category resource member event notice roleChange case sanction space removal edit motion hearing retryObstacle stillInForce"}},
	"Notice":         {"actions(first:100) edges node notice", map[string]string{staff: "kind reason xp voidedXP messageURL excerpt earnings guestDiscordID"}},
	"RoleChange":     {"actions(first:100) edges node roleChange", map[string]string{staff: "grantIDs revokeIDs"}},

	"TextPart":       {"resources edges title", map[string]string{members: "text marked"}},
	"ResourceCounts": {"resources counts", map[string]string{members: "categories tags"}},
	"CategoryCount":  {"resources counts categories", map[string]string{members: "category count"}},
	"TagCount":       {"resources counts tags", map[string]string{members: "name count"}},
	"SearchAlias":    {"searchAliases", map[string]string{staff: "id names"}},
	"MissedSearch":   {"missedSearches", map[string]string{staff: "text count lastDay"}},

	"ReportCategory": {"node(id:$reason) ...on~ReportCategory", map[string]string{members: "id key name priority threshold defaultThreshold retired"}},
	"Report":         {"member(discordID:$author) reports edges node", map[string]string{self: "id category comment messageText reporter outcome createdAt"}},
	"Case": {"node(id:$case) ...on~Case", map[string]string{
		staff: "id number kind priority resource reportedVersion message evidence author host reportCount tallies reports alerted alerts verdict targetRemoved reason decidedBy decidedAt createdAt nextSteps obstacle",
	}},
	"ReportedMessage": {"cases edges node message", map[string]string{staff: "channelID messageID url authorDiscordID authorName text fileNames"}},
	"CaseTally":       {"cases edges node tallies", map[string]string{staff: "category count"}},
	"Alert":           {"cases edges node alerts", map[string]string{staff: "id category channelID messageID createdAt"}},
	"CheatEvidence":   {"cases edges node evidence", map[string]string{staff: "pattern suspects target voteCount resourceCount from until"}},
	"Suspect":         {"cases edges node evidence suspects", map[string]string{staff: "member accountCreatedAt inCase inAll"}},
	"MemberRecord": {"member(discordID:$author) record", map[string]string{
		staff: "resourcesShared resourcesRemoved casesUpheld cautions reportsUpheld reportsDismissed reportsUnjustified",
	}},
	"Vote": {"node(id:$resource) ...on~Resource votes edges node", map[string]string{staff: "voter resource value voided castAt"}},

	"Quest":         {"quests", map[string]string{members: "id key name period measure target xp defaultTarget defaultXP enabled"}},
	"Badge":         {"badges", map[string]string{members: "id key name measure target xp defaultTarget defaultXP enabled"}},
	"EarnedBadge":   {"member(discordID:$author) badges", map[string]string{members: "badge earnedAt"}},
	"BadgeProgress": {"member(discordID:$author) badgeProgress", map[string]string{self: "badge value"}},
	"QuestProgress": {"member(discordID:$author) questProgress", map[string]string{self: "quest value completed endsAt"}},
	"Preferences":   {"member(discordID:$author) preferences", map[string]string{self: "muteRewards hideFromLeaderboard autoLevelUp"}},
	"BotRole":       {"member(discordID:$author) grade", map[string]string{members: "key name color roleID"}},
	"BotRolePlan":   {"member(discordID:$author) botRoles", map[string]string{staff: "wanted unwantedIDs"}},
	"Season":        {"seasons", map[string]string{members: "key startsAt endsAt closed podium"}},
	"PodiumPlace":   {"seasons podium", map[string]string{members: "season place member xp"}},
	"Standing":      {"leaderboard edges node", map[string]string{members: "position xp member"}},
	"Suggestion":    {"suggestions edges node", map[string]string{self: "id text author status reason createdAt"}},
	"Earnings":      {"actions(first:100) edges node notice earnings", map[string]string{staff: "rewards level grade affordableLevel podiumPlace season"}},
	"Reward":        {"actions(first:100) edges node notice earnings rewards", map[string]string{staff: "kind name xp"}},

	"Sanction": {"node(id:$sanction) ...on~Sanction", map[string]string{
		self:         "id member ladder step kind minutes color emoji next state counts reason notice createdAt endsAt endedAt liftCause appeal spaces hearing",
		staff:        "moderator error untold liftObstacle retryObstacle",
		"author bot": "appealURL",
	}},
	"Appeal":          {"node(id:$appeal) ...on~Appeal", map[string]string{self: "id sanction text status answer decidedAt createdAt", staff: "decidedBy obstacle"}},
	"Warnings":        {"member(discordID:$author) warnings", map[string]string{self: "ladder member count lastWarnedAt next nextOpensHearing running", staff: "resetObstacle"}},
	"NextStep":        {`nextStep(ladder:"ban",discordID:"77")`, map[string]string{staff: "ladder discordID name step kind minutes opensHearing obstacle"}},
	"Ladder":          {"member(discordID:$author) warnings ladder", map[string]string{self: "key name builtIn reasonRequired lifts retired steps defaultSteps"}},
	"LadderStep":      {"member(discordID:$author) warnings next", map[string]string{self: "kind minutes color emoji"}},
	"SanctionFigures": {"sanctionFigures", map[string]string{staff: "activeWarnings membersInJail running steps days"}},
	"StepCount":       {"sanctionFigures steps", map[string]string{staff: "ladder step members"}},
	"DayCount":        {"sanctionFigures days", map[string]string{staff: "day count"}},
	"Confinement":     {"confinement", map[string]string{staff: "banRole jailRole jailChannelID confined"}},
	"Restraints":      {"member(discordID:$author) restraints", map[string]string{staff: "member timeoutUntil banRole jail banned savedRoleIDs savedOverwrites"}},
	"SavedOverwrite":  {"member(discordID:$author) restraints savedOverwrites", map[string]string{staff: "channelID allow deny"}},

	"Stats": {"stats", map[string]string{
		staff: "resourcesShared votes reportsOpen reportsHandled activeMembers xpGiven sanctionsRunning sanctionsFailed casesOpen oldestCaseAt appealsOpen recentSince bot",
	}},
	"Trend":      {"trends", map[string]string{staff: "figure since total days"}},
	"BotStatus":  {"botStatus", map[string]string{staff: "desired state latencyMs seenAt missingPermissions readsMessages backlog failed undelivered"}},
	"Channel":    {"channels", map[string]string{staff: "channelID name kind hidden readableByMembers allowedAsLog"}},
	"Account":    {"account", map[string]string{"author": "discordID memberships"}},
	"Membership": {"account memberships", map[string]string{"author": "guildID name rank"}},
	"Token":      {"tokens", map[string]string{"admin bot": "id name scope member createdAt"}},

	"SanctionConnection":        {"member(discordID:$author) sanctions", map[string]string{self: pageFields}},
	"SanctionEdge":              {"member(discordID:$author) sanctions edges", map[string]string{self: edgeFields}},
	"AppealConnection":          {"appeals", map[string]string{staff: pageFields}},
	"AppealEdge":                {"appeals edges", map[string]string{staff: edgeFields}},
	"WarningsConnection":        {`warned(ladder:"ban")`, map[string]string{staff: pageFields}},
	"WarningsEdge":              {`warned(ladder:"ban") edges`, map[string]string{staff: edgeFields}},
	"StandingConnection":        {"leaderboard", map[string]string{members: pageFields}},
	"StandingEdge":              {"leaderboard edges", map[string]string{members: edgeFields}},
	"SuggestionConnection":      {"suggestions", map[string]string{members: pageFields}},
	"SuggestionEdge":            {"suggestions edges", map[string]string{self: edgeFields}},
	"CaseConnection":            {"cases", map[string]string{staff: pageFields}},
	"CaseEdge":                  {"cases edges", map[string]string{staff: edgeFields}},
	"ReportConnection":          {"member(discordID:$author) reports", map[string]string{self: pageFields}},
	"ReportEdge":                {"member(discordID:$author) reports edges", map[string]string{self: edgeFields}},
	"VoteConnection":            {"node(id:$resource) ...on~Resource votes", map[string]string{staff: pageFields}},
	"VoteEdge":                  {"node(id:$resource) ...on~Resource votes edges", map[string]string{staff: edgeFields}},
	"PageInfo":                  {"resources pageInfo", map[string]string{members: "hasNextPage hasPreviousPage startCursor endCursor"}},
	"ActionConnection":          {"actions", map[string]string{staff: pageFields}},
	"ActionEdge":                {"actions edges", map[string]string{staff: edgeFields}},
	"BlacklistEntryConnection":  {"blacklist", map[string]string{staff: pageFields}},
	"BlacklistEntryEdge":        {"blacklist edges", map[string]string{staff: edgeFields}},
	"EventConnection":           {"events", map[string]string{staff: pageFields}},
	"EventEdge":                 {"events edges", map[string]string{staff: edgeFields}},
	"LedgerEntryConnection":     {"member(discordID:$author) ledger", map[string]string{self: pageFields}},
	"LedgerEntryEdge":           {"member(discordID:$author) ledger edges", map[string]string{self: edgeFields}},
	"MemberConnection":          {"members", map[string]string{staff: pageFields}},
	"MemberEdge":                {"members edges", map[string]string{staff: edgeFields}},
	"PostConnection":            {"posts", map[string]string{staff: pageFields}},
	"PostEdge":                  {"posts edges", map[string]string{staff: edgeFields}},
	"ResourceConnection":        {"resources", map[string]string{members: pageFields + " approximate correction counts"}},
	"ResourceEdge":              {"resources edges", map[string]string{members: edgeFields + " title excerpt"}},
	"ResourceVersionConnection": {"node(id:$resource) ...on~Resource versions", map[string]string{self: pageFields}},
	"ResourceVersionEdge":       {"node(id:$resource) ...on~Resource versions edges", map[string]string{self: edgeFields}},
	"TagConnection":             {"tags", map[string]string{members: pageFields}},
	"TagEdge":                   {"tags edges", map[string]string{members: edgeFields}},
}

// writeAccess lists every mutation, with who may make it. Each is then made by the first of them, in this order.
var writeAccess = slices.Concat(villageWrites, []mutationAccess{
	{`shareResource(input: {categoryID: $category, title: "t", description: "d", tags: ["t"], link: "example.org/t"})`, "reader author moderator admin"},
	{`updateResource(id: $resource, input: {title: "t"})`, "author moderator admin"},
	{`vote(resourceID: $resource, value: USEFUL)`, "reader moderator admin"},
	{`reportResource(input: {resourceID: $resource, categoryID: $reason})`, "reader moderator admin"},
	{`reportMessage(input: {channelID: "5", messageID: "6", authorDiscordID: "7", authorName: "n", text: "t", categoryID: $reason})`, "reader moderator admin"},
	{`decideCase(id: $case, input: {verdict: DISMISSED})`, "moderator admin"},
	{`ruleVoteAbusive(resourceID: $resource, voterDiscordID: $owner)`, "moderator admin"},
	{`detectCheating`, "moderator admin"},
	{`createReportCategory(input: {key: "k", name: "n", threshold: 1})`, "admin"},
	{`updateReportCategory(id: $reason, input: {threshold: 2})`, "admin"},
	{`linkAlert(id: $alert, channelID: "1", messageID: "1")`, "bot"},
	{`suggest(text: "t")`, "reader author moderator admin"},
	{`decideSuggestion(id: $suggestion, approve: true)`, "admin"},
	{`setPreferences(input: {muteRewards: true})`, "newcomer reader author moderator admin"},
	{`adjustXP(discordID: $author, amount: 5000, reason: "r")`, "admin"},
	{`levelUp`, "author newcomer reader moderator admin"},
	{`createQuest(period: DAY, input: {key: "q", name: "n", measure: SHARES, target: 9, xp: 1})`, "admin"},
	{`createBadge(input: {key: "b", name: "n", measure: SHARES, target: 9, xp: 1})`, "admin"},
	{`updateQuest(id: $quest, input: {xp: 1})`, "admin"},
	{`updateBadge(id: $badge, input: {xp: 1})`, "admin"},
	{`recordActivity(discordIDs: [$author], at: "2027-12-01T00:00:00Z")`, "bot"},
	{`linkBotRole(key: "podium:1", roleID: "8")`, "bot"},
	{`markObsolete(id: $resource)`, "author reader moderator admin"},
	{`clearObsolete(id: $resource)`, "author moderator admin"},
	{`deleteResource(id: $resource, reason: "r")`, "author moderator admin"},
	{`restoreResource(id: $resource)`, "moderator admin"},
	{`renameTag(id: $tag, name: "n")`, "moderator admin"},
	{`pinTag(id: $tag, pinned: true)`, "moderator admin"},
	{`mergeTags(id: $tag, intoID: $otherTag)`, "moderator admin"},
	{`saveSearchAlias(id: $alias, names: ["un nom", "autre"])`, "admin"},
	{`deleteSearchAlias(id: $alias)`, "admin"},
	{`dismissMissedSearch(text: "t")`, "moderator admin"},
	{`addBlacklistEntry(input: {kind: WORD, value: "mot"})`, "moderator admin"},
	{`removeBlacklistEntry(id: $entry)`, "moderator admin"},
	{`retrySanction(id: $failedSanction)`, "moderator admin"},
	{`liftSanction(id: $failedSanction)`, "moderator admin"},
	{`appealSanction(id: $unappealed, text: "t")`, "author"},
	{`decideAppeal(id: $appeal, accept: false)`, "moderator admin"},
	{`sanctionMember(input: {ladder: "ban", discordID: "77"})`, "moderator admin"},
	{`liftSanctions(discordID: "77", kind: TIMEOUT)`, "moderator admin"},
	{`resetWarnings(input: {ladder: "ban", discordID: $author})`, "moderator admin"},
	{`createLadder(input: {key: "k", name: "n", steps: [{kind: JAIL}]})`, "admin"},
	{`updateLadder(key: "k", input: {retired: true})`, "admin"},
	{`authoriseRole(roleID: "1", maySanction: true)`, "admin"},
	{`syncBot(discordID: "1", roleIDs: [])`, "bot"},
	{`saveRoles(discordID: $author, roleIDs: [])`, "bot"},
	{`rolesReturned(discordID: $author, roleIDs: [])`, "bot"},
	{`saveOverwrites(discordID: $author, overwrites: [])`, "bot"},
	{`linkJailChannel(channelID: "3")`, "bot"},
	{`syncConfinement`, "bot"},
	{`checkBans(discordIDs: [$author])`, "bot"},
	{`liftedInDiscord(sanctionID: $sanction)`, "bot"},
	{`createLoginLink`, "newcomer reader moderator admin"},
	{`createToken(name: "n", scope: READ)`, "admin"},
	{`revokeToken(id: $token)`, "admin"},
	{`controlBot(action: RESTART)`, "admin"},
	{`reportBot(input: {state: RUNNING, restarts: 0, missingPermissions: [], readsMessages: true})`, "bot"},
	{`reportBotError(message: "m")`, "bot"},
	{`reportTranslatedBotError(message: {en: "m", fr: "m"})`, "bot"},
	{`syncChannels(channels: [])`, "bot"},
	{`createCategory(input: {name: "n"})`, "admin"},
	{`updateCategory(id: $category, input: {name: "m"})`, "admin"},
	{`updateCommunity(input: {locale: EN})`, "admin"},
	{`setSetting(key: XP_SHARE, value: 1)`, "admin"},
	{`mapRole(roleID: "1", rank: MEMBER)`, "admin"},
	{`unmapRole(roleID: "1")`, "admin"},
	{`reconcile`, "admin bot"},
	{`registerCommunity(input: {discordID: "1", name: "n", ownerDiscordID: "1"})`, "bot"},
	{`linkForum(categoryID: $category, forumID: "900", tags: [])`, "bot"},
	{`linkPost(resourceID: $resource, forumID: "900", threadID: "2")`, "bot"},
	{`linkHandMadePost(resourceID: $resource, forumID: "900", threadID: "4")`, "bot"},
	{`firstMessageDeleted(threadID: "3")`, "bot"},
	{`channelDeleted(channelID: $thread)`, "bot"},
	{`leaseActions(kinds: [SYNC_FORUM])`, "bot"},
	{`completeAction(id: $action, attempt: 1)`, "bot"},
	{`failAction(id: $action, attempt: 2, failure: {kind: PERMANENT, error: "e"})`, "bot"},
	{`cancelErasure`, people},
	{`erasePersonalData(input: {discordID: $newcomer})`, people},
	{`syncMember(input: {discordID: "1", name: "n", roleIDs: []})`, "bot"},
	{`setRank(discordID: $author, rank: NEWCOMER)`, "admin"},
	{`removeMember(discordID: $author)`, "bot"},
	{`syncMembers(input: {members: [], through: "1"})`, "bot"},
	{`syncRoles(roles: [])`, "bot"},
})

var subscriptionAccess = map[string]string{
	"actionsDue": "bot", "botOrders": "bot", "commandAudiences": "bot", "stats": staff, "botStatus": staff, "eventRecorded": staff, "caseChanged": staff, "changed": inGuild,
}

// uploads lists the mutations that can't be made without a file. Their own tests try who may.
var uploads = []string{"importFile"}

// answerOnly lists the types that one field alone returns, with no check of their own.
var answerOnly = map[string]string{
	"LoginLink": "url expiresAt", "NewToken": "token secret", "BotOrder": "guildID stopped restarts village",
	"KeptData": "runningSanctions warnings negativeXP badges", "PendingErasure": "dueAt deleteResources", "Erasure": "pending delay kept",
	"ImportReport": "imported addedCount added unchangedCount noteCount notes problemCount problems", "ImportRemark": "line text",
	"MessageEdit":     "channelID messageID",
	"CommandAudience": "guildID adminRoleIDs staffRoleIDs sanctioningRoleIDs village villageRecords",
	"PlannedSpace":    "key name district purpose readRank writeRank",
}

var schema = generated.NewExecutableSchema(generated.Config{}).Schema()
