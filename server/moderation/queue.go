package moderation

import (
	"context"
	"fmt"
	"time"

	"entgo.io/ent/dialect/sql"

	"ruche/ent"
	"ruche/ent/alert"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/moderationcase"
	"ruche/ent/predicate"
	"ruche/ent/report"
	"ruche/server/auth"
	"ruche/server/page"
	"ruche/server/rewards"
)

// Cases returns to staff a page of the queue, or of the decided cases.
func (s *Service) Cases(ctx context.Context, decided bool, about *core.Snowflake, since *time.Time, args page.Args) (*page.Connection[*ent.ModerationCase], error) {
	query, err := s.visible(ctx)
	if err != nil {
		return nil, err
	}
	if about != nil {
		query.Where(moderationcase.HasSubjectsWith(member.DiscordID(*about)))
	}
	if since != nil {
		query.Where(map[bool]predicate.ModerationCase{true: moderationcase.DecidedAtGTE(*since), false: moderationcase.CreatedAtGTE(*since)}[decided])
	}
	if decided {
		found, err := page.Fetch(ctx, query.Where(moderationcase.VerdictNotNil()), page.Newest(), args)
		if err != nil {
			return nil, err
		}
		return page.Map(found, func(_ int, each *ent.ModerationCase) *ent.ModerationCase { return withheld(ctx, each) }), nil
	}
	return page.Fetch(ctx, query.Where(moderationcase.VerdictIsNil()), page.Order{Name: "urgency", Rank: urgency}, args)
}

// urgency puts high priority first, then alerted cases, then the oldest.
func urgency(s *sql.Selector, b *sql.Builder) {
	const aboveAnyNumber = 1 << 40
	b.WriteString(fmt.Sprintf("(CASE WHEN %s = '%s' THEN %d ELSE 0 END + CASE WHEN %s THEN %d ELSE 0 END - %s)",
		s.C(moderationcase.FieldPriority), core.HighPriority, 2*aboveAnyNumber,
		s.C(moderationcase.FieldAlerted), aboveAnyNumber, s.C(moderationcase.FieldNumber)))
}

// Case returns a case to staff, or nil.
func (s *Service) Case(ctx context.Context, key *int) (*ent.ModerationCase, error) {
	query, err := s.visible(ctx)
	if err != nil || key == nil {
		return nil, err
	}
	found, err := ent.Maybe(query.Where(moderationcase.ID(*key)).Only(ctx))
	return withheld(ctx, found), err
}

// CaseNumbered is Case by the number that people know it by.
func (s *Service) CaseNumbered(ctx context.Context, number int) (*ent.ModerationCase, error) {
	query, err := s.visible(ctx)
	if err != nil {
		return nil, err
	}
	found, err := ent.Maybe(query.Where(moderationcase.Number(number)).Only(ctx))
	return withheld(ctx, found), err
}

// OpenCase returns to staff the case that waits for a verdict on a resource, or nil.
func (s *Service) OpenCase(ctx context.Context, on *ent.Resource) (*ent.ModerationCase, error) {
	query, err := s.visible(ctx)
	if err != nil {
		return nil, err
	}
	return ent.Maybe(query.Where(moderationcase.OpenTarget(resourceTarget(on))).Only(ctx))
}

func (s *Service) visible(ctx context.Context) (*ent.ModerationCaseQuery, error) {
	viewer, err := auth.Reader(ctx, core.Moderator)
	if err != nil {
		return nil, err
	}
	return casesOf(s.store.DB, viewer.Community).WithAuthor().WithDecider(), nil
}

// withheld takes out of a case, which may be nil, a reason that its author must not read.
func withheld(ctx context.Context, read *ent.ModerationCase) *ent.ModerationCase {
	if read != nil && mayNameReporters(read) && auth.From(ctx).Is(read.AuthorID) {
		read.Reason = nil
	}
	return read
}

// Tallies counts a case's reports by category, most chosen first.
func (s *Service) Tallies(ctx context.Context, of *ent.ModerationCase) ([]*Tally, error) {
	return tallies(ctx, s.store.DB, of)
}

// Alerts lists a case's alerts, oldest first.
func (s *Service) Alerts(ctx context.Context, of *ent.ModerationCase) ([]*ent.Alert, error) {
	return s.store.DB.Alert.Query().Where(alert.CaseID(of.ID)).WithCategory().Order(alert.ByID()).All(ctx)
}

// ReportsOf returns a page of a case's reports.
func (s *Service) ReportsOf(ctx context.Context, of *ent.ModerationCase, args page.Args) (*page.Connection[*ent.Report], error) {
	return s.reports(ctx, report.CaseID(of.ID), args)
}

// ReportsBy returns a page of a member's reports, to themselves and to staff.
func (s *Service) ReportsBy(ctx context.Context, reporter *ent.Member, args page.Args) (*page.Connection[*ent.Report], error) {
	if _, err := auth.SelfOr(ctx, reporter.ID, core.Moderator); err != nil {
		return nil, err
	}
	return s.reports(ctx, report.ReporterID(reporter.ID), args)
}

func (s *Service) reports(ctx context.Context, which predicate.Report, args page.Args) (*page.Connection[*ent.Report], error) {
	return page.Fetch(ctx, s.readableReports(ctx).Where(which).WithCategory().WithReporter(), page.Newest(), args)
}

// readableReports leaves out those about the viewer: an author who is staff doesn't learn who reported them either.
func (s *Service) readableReports(ctx context.Context) *ent.ReportQuery {
	query := s.store.DB.Report.Query()
	if viewer := auth.From(ctx).Member; viewer != nil {
		query.Where(report.Not(rewards.ReportsOn(viewer)))
	}
	return query
}
