package sanctions

import (
	"context"
	"errors"

	"ruche/ent"
	"ruche/ent/member"
	"ruche/ent/sanction"
	"ruche/ent/warning"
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
	span, err := series.Last(days, ours, now)
	if err != nil {
		return nil, err
	}
	given, givenErr := db.Sanction.Query().
		Where(sanction.CommunityID(ours.ID), sanction.CreatedAtGTE(span.Start), sanction.StateNEQ(sanction.StateFailed)).Select(sanction.FieldCreatedAt).All(ctx)
	for _, each := range given {
		span.Add(each.CreatedAt, 1)
	}
	jailed, jailedErr := db.Member.Query().Where(member.CommunityID(ours.ID), member.Jailed(true)).Count(ctx)
	inForce, err := db.Sanction.Query().Where(sanction.CommunityID(ours.ID), running(now)).Count(ctx)
	figures := &Figures{MembersInJail: jailed, Running: inForce, Days: span.Days}
	return figures, errors.Join(givenErr, jailedErr, err, figures.countSteps(ctx, db, ours))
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
