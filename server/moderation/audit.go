package moderation

import (
	"context"

	"ruche/ent"
	"ruche/ent/report"
	"ruche/server/store"
)

// Audit compares each case's count with its reports.
func Audit(ctx context.Context, audit *store.Audit) error {
	db := audit.Tx.DB
	return store.Each(ctx, casesOf(db, audit.Tx.Community), func(c *ent.ModerationCase) error {
		reports, err := db.Report.Query().Where(report.CaseID(c.ID)).Count(ctx)
		if err != nil || !audit.Compare(c.ReportCount, reports, "the report count of case %d", c.Number) {
			return err
		}
		return c.Update().SetReportCount(reports).Exec(ctx)
	})
}
