package rewards

import (
	"cmp"
	"context"
	"crypto/rand"

	"ruche/ent"
	"ruche/ent/award"
	"ruche/ent/core"
	"ruche/ent/counter"
	"ruche/ent/event"
	"ruche/ent/goal"
	"ruche/ent/predicate"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
	"ruche/server/text"
)

const (
	longestGoalName = 60
	highestTarget   = 1_000_000
	largestReward   = 100_000
	mostGoals       = 200
)

// NewGoal is a quest or a badge to create.
type NewGoal struct {
	Key, Name   string
	EnglishName *string
	Measure     core.Measure
	Target, XP  int
}

// CreateGoal lets an admin add a quest, or with the period Life a badge. Those who have already reached it are paid.
func (s *Service) CreateGoal(ctx context.Context, period core.Period, input NewGoal) (*ent.Goal, error) {
	return store.Write(store.Lengthy(ctx), s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Goal, error) {
		existing, err := goalsOf(tx.DB, tx.Community).Count(ctx)
		if err := cmp.Or(err, text.Key(input.Key), checkMeasure(input.Measure, period),
			fault.Named("key", "Quests and badges", "Quêtes et badges").AtMost(existing+1, mostGoals)); err != nil {
			return nil, err
		}
		changes := GoalChanges{Name: &input.Name, EnglishName: cmp.Or(input.EnglishName, &input.Name), Target: &input.Target, XP: &input.XP}
		wanted, err := changes.onto(ent.Goal{Key: input.Key, Kind: core.Quest, Period: period, Measure: input.Measure})
		if err != nil {
			return nil, err
		}
		if period == core.Life {
			wanted.Kind = core.Badge
		}
		created, err := createGoal(tx, wanted).SetSince(tx.Now).Save(ctx)
		if ent.IsConstraintError(err) {
			return nil, text.KeyTaken(input.Key)
		} else if err != nil {
			return nil, err
		}
		return created, goalChanged(ctx, tx, nil, created)
	})
}

func checkMeasure(measure core.Measure, period core.Period) error {
	field := fault.Named("measure", "Measure", "Mesure")
	switch {
	case gauges()[measure] != nil && period != core.Life:
		return field.Invalid("%s is counted for life, so it serves only for a badge.", "%s se compte à vie, et ne sert donc qu’à un badge.", measure)
	case measure == core.WeeklyQuestsPercent && period != core.Month:
		return field.Invalid("%s serves only for a monthly quest.", "%s ne sert qu’à une quête mensuelle.", measure)
	}
	return nil
}

// GoalChanges are what an admin changes of a goal. A nil field stays as it is.
type GoalChanges struct {
	Name, EnglishName *string
	Target, XP        *int
	Enabled           *bool
}

// UpdateQuest lets an admin change a quest or the activity bonus. What was paid stays paid, and those who now reach
// it are paid.
func (s *Service) UpdateQuest(ctx context.Context, id core.ID, changes GoalChanges) (*ent.Goal, error) {
	return s.updateGoal(ctx, id, goal.KindNEQ(core.Badge), changes)
}

// UpdateBadge is UpdateQuest for a badge.
func (s *Service) UpdateBadge(ctx context.Context, id core.ID, changes GoalChanges) (*ent.Goal, error) {
	return s.updateGoal(ctx, id, goal.KindEQ(core.Badge), changes)
}

func (s *Service) updateGoal(ctx context.Context, id core.ID, kind predicate.Goal, changes GoalChanges) (*ent.Goal, error) {
	return store.Write(store.Lengthy(ctx), s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Goal, error) {
		before, err := ent.Maybe(goalsOf(tx.DB, tx.Community).Where(goal.ID(id.Of(ent.TypeGoal)), kind).Only(ctx))
		if err != nil {
			return nil, err
		}
		if before == nil {
			return nil, fault.New(fault.NotFound,
				"There is no such quest or badge. Pick one from the list.", "Cette quête ou ce badge n’existe pas. Choisis dans la liste.")
		}
		wanted, err := changes.onto(*before)
		if err != nil {
			return nil, err
		}
		update := before.Update().SetFrenchName(wanted.FrenchName).SetEnglishName(wanted.EnglishName).
			SetTarget(wanted.Target).SetXP(wanted.XP).SetEnabled(wanted.Enabled)
		if wanted.Enabled && !before.Enabled {
			update.SetSince(tx.Now)
		}
		after, err := update.Save(ctx)
		if err != nil {
			return nil, err
		}
		return after, goalChanged(ctx, tx, goalValues(before), after)
	})
}

// onto checks the changes, and returns the goal as they would leave it.
func (c GoalChanges) onto(wanted ent.Goal) (_ *ent.Goal, err error) {
	names, err := text.Names(*cmp.Or(c.Name, &wanted.FrenchName), *cmp.Or(c.EnglishName, &wanted.EnglishName), longestGoalName)
	wanted.FrenchName, wanted.EnglishName = names.FR, names.EN
	wanted.Target, wanted.XP, wanted.Enabled = *cmp.Or(c.Target, &wanted.Target), *cmp.Or(c.XP, &wanted.XP), *cmp.Or(c.Enabled, &wanted.Enabled)
	return &wanted, cmp.Or(err,
		fault.Named("target", "Target", "Objectif").Between(wanted.Target, 1, highestTarget),
		fault.Named("xp", "Reward", "Récompense").Between(wanted.XP, 0, largestReward))
}

// goalChanged records a change of the catalogue, and pays those who reach the goal in the present period.
func goalChanged(ctx context.Context, tx *store.Tx, before history.Values, changed *ent.Goal) error {
	err := history.RecordChange(ctx, tx, history.Entry{
		Kind: event.KindGoalChanged, Target: changed, TargetName: Name(changed).In(tx.Community.Locale), Before: before, After: goalValues(changed),
	})
	if err != nil {
		return err
	}
	if tx.Community, err = tx.Community.Update().SetGoalsStamp(rand.Text()).Save(ctx); err != nil {
		return err
	}
	t := tallyOf(tx)
	if changed.Period == core.Week || changed.Measure == core.WeeklyQuestsPercent {
		if err := t.reconsiderMonth(ctx); err != nil {
			return err
		}
	}
	counters, err := tx.DB.Counter.Query().Where(counter.CommunityID(tx.Community.ID), counter.MeasureEQ(changed.Measure),
		counter.Period(t.calendar.key(changed.Period, tx.Now)), counter.TotalGTE(changed.Target)).All(ctx)
	if err != nil {
		return err
	}
	return t.payGoals(ctx, countsOf(counters), nil)
}

// reconsiderMonth judges again the weekly quests of all who have completed one for this month.
func (t *tally) reconsiderMonth(ctx context.Context) error {
	var weeks []string
	for _, thursday := range t.calendar.thursdays(t.tx.Now) {
		weeks = append(weeks, t.calendar.key(core.Week, thursday))
	}
	members, err := t.tx.DB.Award.Query().
		Where(award.PeriodIn(weeks...), award.HasGoalWith(goal.CommunityID(t.tx.Community.ID))).Select(award.FieldMemberID).Ints(ctx)
	for _, memberID := range members {
		t.months[counterKey{memberID, core.WeeklyQuestsPercent, t.calendar.key(core.Month, t.tx.Now)}] = true
	}
	return err
}

func goalValues(of *ent.Goal) history.Values {
	return history.Values{"name": of.FrenchName, "englishName": of.EnglishName, "target": of.Target, "xp": of.XP, "enabled": of.Enabled}
}
