package rewards

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"ruche/ent"
	"ruche/ent/award"
	"ruche/ent/core"
	"ruche/ent/counter"
	"ruche/ent/report"
	"ruche/server/auth"
)

// Progress is where a member stands in the present period of a goal.
type Progress struct {
	Goal      *ent.Goal
	Value     int
	Completed bool
	EndsAt    time.Time
}

// progress returns a member's progress on each enabled goal of a kind, to themselves and to staff.
func (s *Service) progress(ctx context.Context, of *ent.Member, kind core.RewardKind) ([]*Progress, error) {
	viewer, err := auth.SelfOr(ctx, of.ID, core.Moderator)
	if err != nil {
		return nil, err
	}
	kept, err := s.secretsFrom(ctx, viewer, of)
	if err != nil {
		return nil, err
	}
	db, in, now := s.store.DB, calendarOf(viewer.Community), s.store.Now()
	periods := []string{in.key(core.Day, now), in.key(core.Week, now), in.key(core.Month, now), lifetime}
	goals, goalsErr := s.goals(ctx, viewer.Community, kind, false)
	counters, countersErr := db.Counter.Query().Where(counter.MemberID(of.ID), counter.PeriodIn(periods...)).All(ctx)
	paid, paidErr := db.Award.Query().Where(award.MemberID(of.ID), award.PeriodIn(periods...), kept.otherAwards()).Select(award.FieldGoalID).Ints(ctx)
	if err := errors.Join(goalsErr, countersErr, paidErr); err != nil {
		return nil, err
	}
	totals, all := countsOf(counters), make([]*Progress, len(goals))
	for i, aim := range goals {
		key := counterKey{of.ID, aim.Measure, in.key(aim.Period, now)}
		value := totals[key] - kept.marks[key]
		switch {
		case aim.Measure == core.WeeklyQuestsPercent:
			value, err = weeklyQuestsPercent(ctx, db, viewer.Community, of.ID, now, kept.otherAwards())
		case aim.Measure == core.Level && len(kept.entries) > 0:
			value, err = s.Level(ctx, of)
		case aim.Measure == core.UpheldStreak && viewer.Member != nil && !viewer.Is(&of.ID):
			value, err = streakOf(ctx, db.Report.Query().Where(report.ReporterID(of.ID), report.Not(ReportsOn(viewer.Member))))
		}
		if err != nil {
			return nil, err
		}
		// A secret payment leaves nothing to pay when the rest reaches the target too.
		completed := slices.Contains(paid, aim.ID) || len(kept.awardIDs) > 0 && value >= aim.Target
		all[i] = &Progress{Goal: aim, Value: value, Completed: completed, EndsAt: in.end(aim.Period, now)}
	}
	return all, nil
}

// QuestProgress returns a member's progress on each quest, to themselves and to staff.
func (s *Service) QuestProgress(ctx context.Context, of *ent.Member) ([]*Progress, error) {
	return s.progress(ctx, of, core.Quest)
}

// BonusProgress is QuestProgress for the activity bonus. It is nil when that is disabled.
func (s *Service) BonusProgress(ctx context.Context, of *ent.Member) (*Progress, error) {
	bonus, err := s.progress(ctx, of, core.ActivityBonus)
	if len(bonus) == 0 {
		return nil, err
	}
	return bonus[0], nil
}

// BadgeProgress lists the badges that a member lacks, nearest first, to themselves and to staff.
func (s *Service) BadgeProgress(ctx context.Context, of *ent.Member) ([]*Progress, error) {
	all, err := s.progress(ctx, of, core.Badge)
	all = slices.DeleteFunc(all, func(p *Progress) bool { return p.Completed })
	slices.SortStableFunc(all, func(a, b *Progress) int {
		return cmp.Or(b.Value*a.Goal.Target-a.Value*b.Goal.Target, a.Goal.Target-b.Goal.Target)
	})
	return all, err
}

// EarnedBadge is a badge that a member has.
type EarnedBadge struct {
	Badge    *ent.Goal
	EarnedAt time.Time
}

// Badges lists a member's badges, latest first.
func (s *Service) Badges(ctx context.Context, of *ent.Member) ([]*EarnedBadge, error) {
	return public(ctx, of, func(viewer *auth.Viewer) (badges []*EarnedBadge, _ error) {
		kept, err := s.secretsFrom(ctx, viewer, of)
		if err != nil {
			return nil, err
		}
		awards, err := s.store.DB.Award.Query().Where(award.MemberID(of.ID), award.Period(lifetime), kept.otherAwards()).
			WithGoal().Order(ent.Desc(award.FieldID)).All(ctx)
		for _, earned := range awards {
			badges = append(badges, &EarnedBadge{Badge: earned.Edges.Goal, EarnedAt: earned.CreatedAt})
		}
		return badges, err
	})
}
