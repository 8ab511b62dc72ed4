package moderation

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/member"
	"ruche/ent/moderationcase"
	"ruche/ent/report"
	"ruche/ent/resource"
	"ruche/server/auth"
)

// Record is what staff know of a member's past.
type Record struct {
	ResourcesShared, ResourcesRemoved                   int
	CasesUpheld, Cautions                               int
	ReportsUpheld, ReportsDismissed, ReportsUnjustified int
}

// RecordOf returns a member's record to staff, without the reports that are about the viewer.
func (s *Service) RecordOf(ctx context.Context, of *ent.Member) (_ *Record, err error) {
	if _, err := auth.Reader(ctx, core.Moderator); err != nil {
		return nil, err
	}
	db, past := s.store.DB, &Record{}
	shared := db.Resource.Query().Where(resource.AuthorID(of.ID))
	upheld := db.Member.Query().Where(member.ID(of.ID)).QueryCases().Where(moderationcase.VerdictEQ(core.Upheld))
	reports := func(outcome core.Verdict) *ent.ReportQuery {
		return s.readableReports(ctx).Where(report.ReporterID(of.ID), report.OutcomeEQ(outcome))
	}
	for total, count := range map[*int]func(context.Context) (int, error){
		&past.ResourcesShared:    shared.Clone().Count,
		&past.ResourcesRemoved:   shared.Where(resource.StatusEQ(resource.StatusRemoved)).Count,
		&past.CasesUpheld:        upheld.Clone().Count,
		&past.Cautions:           upheld.Where(moderationcase.TargetRemoved(false), moderationcase.KindNEQ(moderationcase.KindCheating)).Count,
		&past.ReportsUpheld:      reports(core.Upheld).Count,
		&past.ReportsDismissed:   reports(core.Dismissed).Count,
		&past.ReportsUnjustified: reports(core.Unjustified).Count,
	} {
		if *total, err = count(ctx); err != nil {
			return nil, err
		}
	}
	return past, nil
}
