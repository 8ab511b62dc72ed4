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
	db, in, now := s.store.DB, calendarOf(viewer.Community), s.store.Now()
	periods := []string{in.key(core.Day, now), in.key(core.Week, now), in.key(core.Month, now), lifetime}
	goals, goalsErr := s.goals(ctx, viewer.Community, kind, false)
	counters, countersErr := db.Counter.Query().Where(counter.MemberID(of.ID), counter.PeriodIn(periods...)).All(ctx)
	paid, paidErr := db.Award.Query().Where(award.MemberID(of.ID), award.PeriodIn(periods...)).Select(award.FieldGoalID).Ints(ctx)
	if err := errors.Join(goalsErr, countersErr, paidErr); err != nil {
		return nil, err
	}
	totals, all := countsOf(counters), make([]*Progress, len(goals))
	for i, aim := range goals {
		all[i] = &Progress{
			Goal: aim, Value: totals[counterKey{of.ID, aim.Measure, in.key(aim.Period, now)}],
			Completed: slices.Contains(paid, aim.ID), EndsAt: in.end(aim.Period, now),
		}
		if aim.Measure == core.WeeklyQuestsPercent {
			if all[i].Value, err = weeklyQuestsPercent(ctx, db, viewer.Community, of.ID, now); err != nil {
				return nil, err
			}
		}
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
	return public(ctx, of, func(*auth.Viewer) (badges []*EarnedBadge, _ error) {
		awards, err := s.store.DB.Award.Query().Where(award.MemberID(of.ID), award.Period(lifetime)).WithGoal().Order(ent.Desc(award.FieldID)).All(ctx)
		for _, earned := range awards {
			badges = append(badges, &EarnedBadge{Badge: earned.Edges.Goal, EarnedAt: earned.CreatedAt})
		}
		return badges, err
	})
}
