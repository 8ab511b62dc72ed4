package rewards

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/award"
	"ruche/ent/core"
	"ruche/ent/counter"
	"ruche/ent/goal"
	"ruche/ent/investment"
	"ruche/ent/ledgerentry"
	"ruche/ent/moderationcase"
	"ruche/ent/predicate"
	"ruche/ent/report"
	"ruche/server/auth"
)

// secrets are what members gained or lost by reporting one viewer. Each would name a reporter, so that viewer reads
// ledgers, goals and totals as if those reports had never been made.
type secrets struct {
	entries  []*ent.LedgerEntry
	awardIDs []int
	// marks are what the reports and their XP added to counters.
	marks counts
}

// ReportsOn matches the reports that a member must not read.
func ReportsOn(author *ent.Member) predicate.Report {
	return report.HasCaseWith(moderationcase.CommunityID(author.CommunityID), moderationcase.AuthorID(author.ID))
}

// secretsFrom returns those of one member, or with nil of everyone. For most viewers it takes one query to find none.
func (s *Service) secretsFrom(ctx context.Context, viewer *auth.Viewer, of *ent.Member) (*secrets, error) {
	kept := &secrets{marks: counts{}}
	if viewer.Member == nil || of != nil && viewer.Is(&of.ID) {
		return kept, nil
	}
	query := s.store.DB.Report.Query().Where(ReportsOn(viewer.Member), report.OutcomeIn(core.Upheld, core.Unjustified)).WithCase()
	if of != nil {
		query.Where(report.ReporterID(of.ID))
	}
	reports, err := query.All(ctx)
	if len(reports) == 0 {
		return kept, err
	}
	return kept, kept.gather(ctx, s.store.DB, calendarOf(viewer.Community), reports)
}

// totalsFrom is secretsFrom for XP totals. They are public, and only staff can set them against a ledger.
func (s *Service) totalsFrom(ctx context.Context, viewer *auth.Viewer, of *ent.Member) (*secrets, error) {
	if !viewer.IsStaff() {
		return &secrets{}, nil
	}
	return s.secretsFrom(ctx, viewer, of)
}

// moment is an instant at which a member was paid.
type moment struct {
	member int
	at     int64
}

// gather finds what follows from decided reports, which come with their cases.
func (k *secrets) gather(ctx context.Context, db *ent.Client, in calendar, reports []*ent.Report) error {
	var reporters, cases []int
	verdicts, first := map[moment]bool{}, *reports[0].Edges.Case.DecidedAt
	for _, filed := range reports {
		decidedAt := *filed.Edges.Case.DecidedAt
		if decidedAt.Before(first) {
			first = decidedAt
		}
		reporters, cases = append(reporters, filed.ReporterID), append(cases, filed.CaseID)
		if k.marks.add(in, +1, reportMarks(filed)...); filed.Credited {
			k.marks[counterKey{filed.ReporterID, core.UpheldStreak, lifetime}]++
			verdicts[moment{filed.ReporterID, decidedAt.UnixMicro()}] = true
		}
	}
	entries, entriesErr := db.LedgerEntry.Query().Where(ledgerentry.MemberIDIn(reporters...), ledgerentry.CreatedAtGTE(first),
		ledgerentry.Or(ledgerentry.CaseIDIn(cases...), ledgerentry.HasGoalWith(followsVerdicts()))).All(ctx)
	awards, awardsErr := db.Award.Query().Where(award.MemberIDIn(reporters...), award.CreatedAtGTE(first), award.HasGoalWith(followsVerdicts())).
		WithGoal().Order(award.ByID()).All(ctx)
	totals, err := totalsBehind(ctx, db, awards)
	if err := cmp.Or(entriesErr, awardsErr, err); err != nil {
		return err
	}
	keep := func(secret func(*ent.LedgerEntry) bool) {
		for _, entry := range entries {
			if secret(entry) && !slices.Contains(k.entries, entry) {
				k.entries = append(k.entries, entry)
				k.marks.add(in, +1, entryMarks(entry)...)
			}
		}
	}
	keep(func(entry *ent.LedgerEntry) bool { return entry.GoalID == nil })
	// A goal is secret when the verdict paid it, or when it was paid later and would not be reached without the reports.
	for _, paid := range awards {
		key, target := counterKey{paid.MemberID, paid.Edges.Goal.Measure, paid.Period}, paid.Edges.Goal.Target
		if verdicts[moment{paid.MemberID, paid.CreatedAt.UnixMicro()}] || totals[key] >= target && totals[key]-k.marks[key] < target {
			k.awardIDs = append(k.awardIDs, paid.ID)
			keep(func(entry *ent.LedgerEntry) bool {
				return entry.MemberID == paid.MemberID && entry.GoalID != nil && *entry.GoalID == paid.GoalID && entry.CreatedAt.Equal(paid.CreatedAt)
			})
		}
	}
	return nil
}

// followsVerdicts matches the goals that an upheld report can reach, by itself or through what it pays.
func followsVerdicts() predicate.Goal {
	return goal.MeasureIn(core.ReportsUpheld, core.HighPriorityReportsUpheld, core.UpheldStreak, core.XPEarned, core.WeeklyQuestsPercent, core.Level)
}

// totalsBehind returns at least the counters on which awards, which come with their goals, were paid.
func totalsBehind(ctx context.Context, db *ent.Client, awards []*ent.Award) (counts, error) {
	var members []int
	var periods []string
	for _, paid := range awards {
		members, periods = append(members, paid.MemberID), append(periods, paid.Period)
	}
	slices.Sort(members)
	slices.Sort(periods)
	counters, err := db.Counter.Query().Where(counter.MemberIDIn(slices.Compact(members)...), counter.PeriodIn(slices.Compact(periods)...)).All(ctx)
	return countsOf(counters), err
}

func (k *secrets) otherEntries() predicate.LedgerEntry {
	ids := make([]int, len(k.entries))
	for i, entry := range k.entries {
		ids[i] = entry.ID
	}
	return ledgerentry.IDNotIn(ids...)
}

func (k *secrets) otherAwards() predicate.Award { return award.IDNotIn(k.awardIDs...) }

// gains sums the secret XP by board.
func (k *secrets) gains() gains {
	sums := gains{}
	for _, entry := range k.entries {
		sums.add(entry)
	}
	return sums
}

// secretXP is the part of a member's XP on a board that the viewer must not see.
func (s *Service) secretXP(ctx context.Context, viewer *auth.Viewer, of *ent.Member, season string) (int, error) {
	kept, err := s.totalsFrom(ctx, viewer, of)
	return kept.gains()[boardKey{of.ID, season}].xp, err
}

// shownInvestor is a member as the viewer reads them: without their secret XP, or the levels that only it covers.
func (s *Service) shownInvestor(ctx context.Context, viewer *auth.Viewer, of *ent.Member) (*ent.Member, error) {
	kept, err := s.totalsFrom(ctx, viewer, of)
	if err != nil || len(kept.entries) == 0 {
		return of, err
	}
	shown, floor := *of, min(balance(of), 0)
	if shown.XP -= kept.gains()[boardKey{of.ID, allTime}].xp; balance(&shown) >= floor {
		return &shown, nil
	}
	first := slices.MinFunc(kept.entries, func(a, b *ent.LedgerEntry) int { return a.CreatedAt.Compare(b.CreatedAt) })
	bought, err := s.store.DB.Investment.Query().Where(investment.MemberID(of.ID), investment.CreatedAtGTE(first.CreatedAt)).
		Order(ent.Desc(investment.FieldLevel)).All(ctx)
	for _, latest := range bought {
		if balance(&shown) < floor {
			shown.Level, shown.InvestedXP = shown.Level-1, shown.InvestedXP-latest.Cost
		}
	}
	return &shown, err
}
