// Package graph is the GraphQL API. It holds no rule: a resolver is one call into the domain.
package graph

//go:generate go tool gqlgen generate
//go:generate go run ./export

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/graph/generated"
	"ruche/graph/model"
	"ruche/server"
	"ruche/server/fault"
	"ruche/server/web"
)

// resolver is the root of the resolvers. Each of the types below resolves the fields of one GraphQL type.
type resolver struct {
	domain *server.Domain
	site   web.Site
}

type (
	query                resolver
	mutation             resolver
	subscription         resolver
	actionFields         resolver
	categoryFields       resolver
	communityFields      resolver
	eventFields          resolver
	fileFields           resolver
	ledgerFields         resolver
	memberFields         resolver
	resourceFields       resolver
	tagFields            resolver
	versionFields        resolver
	reportCategoryFields resolver
	reportFields         resolver
	alertFields          resolver
	caseFields           resolver
	cheatEvidenceFields  resolver
	suspectFields        resolver
	voteFields           resolver
	questFields          resolver
	badgeFields          resolver
	podiumPlaceFields    resolver
	suggestionFields     resolver
	sanctionFields       resolver
	appealFields         resolver
	ladderFields         resolver
	warningsFields       resolver
	confinementFields    resolver
	loginLinkFields      resolver
	tokenFields          resolver
	viewerFields         resolver
	villageFields        resolver
	spaceFields          resolver
	guestFields          resolver
	motionFields         resolver
	ballotFields         resolver
	hearingFields        resolver
	rulingFields         resolver
	importRemarkFields   resolver
	personalDataFields   resolver
)

func (r resolver) Query() generated.QueryResolver                     { return query(r) }
func (r resolver) Mutation() generated.MutationResolver               { return mutation(r) }
func (r resolver) Subscription() generated.SubscriptionResolver       { return subscription(r) }
func (r resolver) Action() generated.ActionResolver                   { return actionFields(r) }
func (r resolver) Category() generated.CategoryResolver               { return categoryFields(r) }
func (r resolver) Community() generated.CommunityResolver             { return communityFields(r) }
func (r resolver) Event() generated.EventResolver                     { return eventFields(r) }
func (r resolver) File() generated.FileResolver                       { return fileFields(r) }
func (r resolver) LedgerEntry() generated.LedgerEntryResolver         { return ledgerFields(r) }
func (r resolver) Member() generated.MemberResolver                   { return memberFields(r) }
func (r resolver) Resource() generated.ResourceResolver               { return resourceFields(r) }
func (r resolver) ResourceVersion() generated.ResourceVersionResolver { return versionFields(r) }
func (r resolver) Tag() generated.TagResolver                         { return tagFields(r) }
func (r resolver) ReportCategory() generated.ReportCategoryResolver   { return reportCategoryFields(r) }
func (r resolver) Report() generated.ReportResolver                   { return reportFields(r) }
func (r resolver) Alert() generated.AlertResolver                     { return alertFields(r) }
func (r resolver) Case() generated.CaseResolver                       { return caseFields(r) }
func (r resolver) CheatEvidence() generated.CheatEvidenceResolver     { return cheatEvidenceFields(r) }
func (r resolver) Suspect() generated.SuspectResolver                 { return suspectFields(r) }
func (r resolver) Vote() generated.VoteResolver                       { return voteFields(r) }
func (r resolver) Quest() generated.QuestResolver                     { return questFields(r) }
func (r resolver) Badge() generated.BadgeResolver                     { return badgeFields(r) }
func (r resolver) PodiumPlace() generated.PodiumPlaceResolver         { return podiumPlaceFields(r) }
func (r resolver) Suggestion() generated.SuggestionResolver           { return suggestionFields(r) }
func (r resolver) Sanction() generated.SanctionResolver               { return sanctionFields(r) }
func (r resolver) Appeal() generated.AppealResolver                   { return appealFields(r) }
func (r resolver) Ladder() generated.LadderResolver                   { return ladderFields(r) }
func (r resolver) Warnings() generated.WarningsResolver               { return warningsFields(r) }
func (r resolver) Confinement() generated.ConfinementResolver         { return confinementFields(r) }
func (r resolver) LoginLink() generated.LoginLinkResolver             { return loginLinkFields(r) }
func (r resolver) Token() generated.TokenResolver                     { return tokenFields(r) }
func (r resolver) Viewer() generated.ViewerResolver                   { return viewerFields(r) }
func (r resolver) Village() generated.VillageResolver                 { return villageFields(r) }
func (r resolver) Space() generated.SpaceResolver                     { return spaceFields(r) }
func (r resolver) Guest() generated.GuestResolver                     { return guestFields(r) }
func (r resolver) Motion() generated.MotionResolver                   { return motionFields(r) }
func (r resolver) Ballot() generated.BallotResolver                   { return ballotFields(r) }
func (r resolver) Hearing() generated.HearingResolver                 { return hearingFields(r) }
func (r resolver) Ruling() generated.RulingResolver                   { return rulingFields(r) }
func (r resolver) ImportRemark() generated.ImportRemarkResolver       { return importRemarkFields(r) }
func (r resolver) PersonalData() generated.PersonalDataResolver       { return personalDataFields(r) }

func (r query) Server(context.Context) (*model.Server, error) {
	return &model.Server{PublicURL: r.site.PublicURL, DiscordSignIn: r.site.OAuth != nil}, nil
}

func (r query) Node(ctx context.Context, id core.ID) (core.Node, error) {
	switch id.Type {
	case ent.TypeAction:
		return node(r.domain.Outbox.Action(ctx, id.Key))
	case ent.TypeAppeal:
		return node(r.domain.Sanctions.AppealByKey(ctx, id.Key))
	case ent.TypeBlacklistEntry:
		return node(r.domain.Blacklist.Entry(ctx, id.Key))
	case ent.TypeCategory:
		return node(r.domain.Library.Category(ctx, &id.Key, nil))
	case ent.TypeCommunity:
		return node(r.domain.Communities.CommunityByKey(ctx, id.Key))
	case ent.TypeEvent:
		return node(r.domain.History.Event(ctx, &id.Key))
	case ent.TypeHearing:
		return node(r.domain.Sanctions.Hearing(ctx, &id.Key))
	case ent.TypeMotion:
		return node(r.domain.Village.Motion(ctx, &id.Key))
	case ent.TypeSpace:
		return node(r.domain.Village.Space(ctx, &id.Key))
	case ent.TypeMember:
		return node(r.domain.Communities.MemberByKey(ctx, id.Key))
	case ent.TypeModerationCase:
		return node(r.domain.Moderation.Case(ctx, &id.Key))
	case ent.TypeReportCategory:
		return node(r.domain.Moderation.Category(ctx, &id.Key, nil))
	case ent.TypeResource:
		return node(r.domain.Library.Resource(ctx, &id.Key))
	case ent.TypeSanction:
		return node(r.domain.Sanctions.ByKey(ctx, &id.Key))
	case ent.TypeTag:
		return node(r.domain.Library.Tag(ctx, id.Key))
	}
	return nil, nil
}

// node gives null for what is above the viewer's rank, as for what doesn't exist.
func node[T any, N interface {
	*T
	core.Node
}](found N, err error) (core.Node, error) {
	if refusal := fault.As(err); refusal != nil && refusal.Code == fault.Forbidden && refusal.Details["unknown"] == nil {
		return nil, nil
	}
	if found == nil || err != nil {
		return nil, err
	}
	return found, nil
}
