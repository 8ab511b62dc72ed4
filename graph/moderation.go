package graph

import (
	"context"
	"time"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/vote"
	"ruche/server/auth"
	"ruche/server/moderation"
	"ruche/server/page"
)

func (r query) ReportCategories(ctx context.Context, includeRetired bool) ([]*ent.ReportCategory, error) {
	return r.domain.Moderation.Categories(ctx, includeRetired)
}

func (r query) Cases(ctx context.Context, decided bool, aboutDiscordID *core.Snowflake, since *time.Time, first *int, after *page.Cursor, skip *int) (*page.Connection[*ent.ModerationCase], error) {
	return r.domain.Moderation.Cases(ctx, decided, aboutDiscordID, since, page.Args{First: first, After: after, Skip: skip})
}

func (r mutation) ReportResource(ctx context.Context, input moderation.ResourceReport) (*ent.Report, error) {
	return r.domain.Moderation.ReportResource(ctx, input)
}

func (r mutation) ReportMessage(ctx context.Context, input moderation.MessageReport) (*ent.Report, error) {
	return r.domain.Moderation.ReportMessage(ctx, input)
}

func (r mutation) DecideCase(ctx context.Context, id core.ID, input moderation.Decision) (*ent.ModerationCase, error) {
	return r.domain.Moderation.Decide(ctx, id, input)
}

func (r mutation) RuleVoteAbusive(ctx context.Context, resourceID core.ID, voterDiscordID core.Snowflake, reason *string) (*ent.Resource, error) {
	return r.domain.Moderation.RuleVoteAbusive(ctx, resourceID, voterDiscordID, reason)
}

func (r mutation) DetectCheating(ctx context.Context) ([]*ent.ModerationCase, error) {
	return r.domain.Moderation.DetectCheating(ctx)
}

func (r mutation) CreateReportCategory(ctx context.Context, input moderation.NewCategory) (*ent.ReportCategory, error) {
	return r.domain.Moderation.CreateCategory(ctx, input)
}

func (r mutation) UpdateReportCategory(ctx context.Context, id core.ID, input moderation.CategoryChanges) (*ent.ReportCategory, error) {
	return r.domain.Moderation.UpdateCategory(ctx, id, input)
}

func (r mutation) LinkAlert(ctx context.Context, id core.ID, channelID core.Snowflake, messageID core.Snowflake) (*ent.Alert, error) {
	return r.domain.Moderation.LinkAlert(ctx, id, channelID, messageID)
}

func (reportCategoryFields) Name(ctx context.Context, obj *ent.ReportCategory, locale *core.Locale) (string, error) {
	return auth.Say(ctx, moderation.Name(obj), locale), nil
}

func (r reportFields) Category(ctx context.Context, obj *ent.Report) (*ent.ReportCategory, error) {
	return r.domain.Moderation.Category(ctx, &obj.CategoryID, obj.Edges.Category)
}

func (r reportFields) Reporter(ctx context.Context, obj *ent.Report) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.ReporterID, obj.Edges.Reporter)
}

func (r alertFields) Category(ctx context.Context, obj *ent.Alert) (*ent.ReportCategory, error) {
	return r.domain.Moderation.Category(ctx, obj.CategoryID, obj.Edges.Category)
}

func (r caseFields) Resource(ctx context.Context, obj *ent.ModerationCase) (*ent.Resource, error) {
	return r.domain.Library.Resource(ctx, obj.ResourceID)
}

func (r caseFields) Author(ctx context.Context, obj *ent.ModerationCase) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.AuthorID, obj.Edges.Author)
}

func (r caseFields) DecidedBy(ctx context.Context, obj *ent.ModerationCase) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.DeciderID, obj.Edges.Decider)
}

func (r caseFields) Tallies(ctx context.Context, obj *ent.ModerationCase) ([]*moderation.Tally, error) {
	return r.domain.Moderation.Tallies(ctx, obj)
}

func (r caseFields) Reports(ctx context.Context, obj *ent.ModerationCase, first *int, after *page.Cursor) (*page.Connection[*ent.Report], error) {
	return r.domain.Moderation.ReportsOf(ctx, obj, page.Args{First: first, After: after})
}

func (r caseFields) Obstacle(ctx context.Context, obj *ent.ModerationCase) (*string, error) {
	return r.domain.Moderation.Obstacle(ctx, obj)
}

func (r caseFields) Alerts(ctx context.Context, obj *ent.ModerationCase) ([]*ent.Alert, error) {
	return r.domain.Moderation.Alerts(ctx, obj)
}

func (r cheatEvidenceFields) Target(ctx context.Context, obj *core.CheatEvidence) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, obj.TargetID, nil)
}

func (r suspectFields) Member(ctx context.Context, obj *core.Suspect) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.MemberID, nil)
}

func (r voteFields) Voter(ctx context.Context, obj *ent.Vote) (*ent.Member, error) {
	return r.domain.Communities.Named(ctx, &obj.VoterID, obj.Edges.Voter)
}

func (r resourceFields) OpenCase(ctx context.Context, obj *ent.Resource) (*ent.ModerationCase, error) {
	return r.domain.Moderation.OpenCase(ctx, obj)
}

func (r resourceFields) Votes(ctx context.Context, obj *ent.Resource, value *vote.Choice, first *int, after *page.Cursor) (*page.Connection[*ent.Vote], error) {
	return r.domain.Library.Votes(ctx, obj, value, page.Args{First: first, After: after})
}

func (r memberFields) Record(ctx context.Context, obj *ent.Member) (*moderation.Record, error) {
	return r.domain.Moderation.RecordOf(ctx, obj)
}

func (r memberFields) Reports(ctx context.Context, obj *ent.Member, first *int, after *page.Cursor) (*page.Connection[*ent.Report], error) {
	return r.domain.Moderation.ReportsBy(ctx, obj, page.Args{First: first, After: after})
}

func (r actionFields) Case(ctx context.Context, obj *ent.Action) (*ent.ModerationCase, error) {
	return r.domain.Moderation.Case(ctx, obj.CaseID)
}

func (reportCategoryFields) DefaultThreshold(_ context.Context, obj *ent.ReportCategory) (*int, error) {
	return moderation.DefaultThreshold(obj), nil
}
