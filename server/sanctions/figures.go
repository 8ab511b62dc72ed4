package sanctions

import (
	"context"
	"errors"

	"ruche/ent"
	"ruche/ent/member"
	"ruche/ent/sanction"
	"ruche/ent/warning"
	"ruche/server/figures"
	"ruche/server/series"
)

// Figures sum up a community's sanctions.
type Figures struct {
	ActiveWarnings, MembersInJail, Running int
	Steps                                  []*StepCount
	Days                                   []*series.Day
}

// StepCount is how many members stand on a step. The last step includes those who are past it.
type StepCount struct {
	Ladder        *ent.Ladder
	Step, Members int
}

// Figures returns them to those who may sanction, with the sanctions of that many days.
func (s *Service) Figures(ctx context.Context, days int) (*Figures, error) {
	viewer, err := s.officer(ctx)
	if err != nil {
		return nil, err
	}
	db, ours, now := s.store.DB, viewer.Community, s.store.Now()
	given, err := figures.TrendOf(ctx, db, ours, figures.Sanctions, days, now)
	if err != nil {
		return nil, err
	}
	jailed, jailedErr := db.Member.Query().Where(member.CommunityID(ours.ID), member.Jailed(true)).Count(ctx)
	inForce, err := db.Sanction.Query().Where(sanction.CommunityID(ours.ID), sanction.InForce(now)).Count(ctx)
	all := &Figures{MembersInJail: jailed, Running: inForce, Days: given.Days}
	return all, errors.Join(jailedErr, err, all.countSteps(ctx, db, ours))
}

func (f *Figures) countSteps(ctx context.Context, db *ent.Client, ours *ent.Community) error {
	ladders, err := laddersOf(db, ours).All(ctx)
	if err != nil {
		return err
	}
	for _, on := range ladders {
		counts, err := db.Warning.Query().Where(warning.LadderID(on.ID), warning.CountGT(0)).Select(warning.FieldCount).Ints(ctx)
		if err != nil {
			return err
		}
		first := len(f.Steps)
		for i := range on.Steps {
			f.Steps = append(f.Steps, &StepCount{Ladder: on, Step: i + 1})
		}
		for _, count := range counts {
			f.ActiveWarnings += count
			f.Steps[first+min(count, len(on.Steps))-1].Members++
		}
	}
	return nil
}
