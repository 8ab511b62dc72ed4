package rewards

import (
	"context"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/ledgerentry"
	"ruche/ent/report"
	"ruche/server/settings"
	"ruche/server/store"
)

// ReportDecided pays or charges a reporter by the verdict of their case, and returns the amount that moved.
// The report comes with its category. Staff earn nothing from a case that they decide.
func ReportDecided(ctx context.Context, tx *store.Tx, filed *ent.Report, decided *ent.ModerationCase) (int, error) {
	p := payment{member: filed.ReporterID, inCase: &decided.ID}
	switch {
	case *decided.Verdict == core.Unjustified:
		p.reason, p.amount = ledgerentry.ReasonReportUnjustified, -tx.Setting(settings.XPReportUnjustified)
	case *decided.Verdict == core.Upheld && !tx.Viewer.Is(&filed.ReporterID):
		bonus := min((decided.ReportCount-1)*tx.Setting(settings.XPReportBonus), tx.Setting(settings.XPReportBonusMax))
		p.reason, p.amount = ledgerentry.ReasonReportUpheld, tx.Setting(settings.XPReportUpheld)+bonus
	}
	earlier, err := tx.DB.Report.Query().Where(report.ReporterID(filed.ReporterID), report.VerdictOrderGT(0)).Count(ctx)
	if err != nil {
		return 0, err
	}
	judged, err := filed.Update().SetVerdictOrder(earlier + 1).SetCredited(p.reason == ledgerentry.ReasonReportUpheld).
		SetHighPriority(filed.Edges.Category.Priority == core.HighPriority).Save(ctx)
	if err != nil {
		return 0, err
	}
	tallyOf(tx).count(+1, reportMarks(judged)...)
	tallyOf(tx).refresh(filed.ReporterID, core.UpheldStreak)
	return p.amount, pay(ctx, tx, p)
}

// AbusiveVote charges a voter, and returns the amount that moved.
func AbusiveVote(ctx context.Context, tx *store.Tx, abusive *ent.Vote) (int, error) {
	amount := -tx.Setting(settings.XPAbusiveVote)
	return amount, pay(ctx, tx, payment{member: abusive.VoterID, amount: amount, reason: ledgerentry.ReasonAbusiveVote, resource: &abusive.ResourceID})
}

// Cheated charges a suspect, and returns the amount that moved.
func Cheated(ctx context.Context, tx *store.Tx, memberID int, confirmed *ent.ModerationCase) (int, error) {
	amount := -tx.Setting(settings.XPCheating)
	return amount, pay(ctx, tx, payment{member: memberID, amount: amount, reason: ledgerentry.ReasonCheating, inCase: &confirmed.ID})
}
