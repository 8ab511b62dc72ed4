package sanctions

import (
	"cmp"
	"context"
	"reflect"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/ladder"
	"ruche/ent/warning"
	"ruche/server/auth"
	"ruche/server/community"
	"ruche/server/fault"
)

// Shown is a step as a form shows it, and sends it back: all that a moderator agrees to.
type Shown struct {
	DiscordID    core.Snowflake
	Step         int
	Kind         core.SanctionKind
	Minutes      *int
	OpensHearing bool
}

func shownOf(in *ent.Community, on *ent.Ladder, target *ent.Member, count int) Shown {
	step := StepAfter(on, count)
	return Shown{DiscordID: target.DiscordID, Step: count + 1, Kind: step.Kind, Minutes: step.Minutes, OpensHearing: opensHearing(in, step.Minutes)}
}

// opensHearing reports whether a step of that length gives a summons instead: in a village, nothing is for good without one.
func opensHearing(in *ent.Community, minutes *int) bool { return minutes == nil && in.IsVillage }

// NextOpensHearing reports whether a member's next step on a ladder would open a hearing.
func (s *Service) NextOpensHearing(ctx context.Context, of *ent.Warning) bool {
	return opensHearing(auth.From(ctx).Community, StepAfter(of.Edges.Ladder, of.Count).Minutes)
}

// expects refuses to give another step than the one that the moderator saw.
func (o Order) expects(next Shown, target *ent.Member) error {
	switch {
	case o.Step != nil && *o.Step != next.Step, o.Shown != nil && o.Shown.Step != next.Step:
		return errCountMoved(target, next.Step-1)
	case o.Shown != nil && !reflect.DeepEqual(*o.Shown, next):
		return fault.New(fault.Conflict,
			"The next step of %s is no longer the one that was shown, so nothing was done. Check the new one, then send again.",
			"Le palier suivant de %s n’est plus celui qui était affiché : rien n’a été fait. Vérifie le nouveau, puis renvoie.", target.Name).
			With("field", "step").With("step", next.Step)
	}
	return nil
}

func errCountMoved(target *ent.Member, count int) error {
	return fault.New(fault.Conflict,
		"The count of %s is now %d, so this isn’t their next step and nothing was done. Check the new one, then sanction if need be.",
		"Le compteur de %s est maintenant à %d : ce n’est plus son palier suivant, et rien n’a été fait. Vérifie le nouveau, puis sanctionne si besoin.",
		target.Name, count).With("field", "step").With("step", count+1)
}

// NextStep is what a ladder would give someone now.
type NextStep struct {
	Shown
	Ladder *ent.Ladder
	Name   string
	// Obstacle says why the viewer can't give it.
	Obstacle *string
}

// NextStep returns a user's on a ladder, to those who may sanction. The user need not be known.
func (s *Service) NextStep(ctx context.Context, ladderKey string, userID core.Snowflake) (*NextStep, error) {
	reader, err := s.reader(ctx)
	if err != nil {
		return nil, err
	}
	on, ladderErr := FindLadder(ctx, reader.db, reader.community, ladderKey)
	target, err := community.Lookup(ctx, reader.db, reader.community, userID)
	if err := cmp.Or(ladderErr, err); err != nil {
		return nil, err
	}
	steps, err := reader.nextSteps(ctx, []*ent.Ladder{on}, []*ent.Member{cmp.Or(target, &ent.Member{DiscordID: userID, Name: userID.String()})})
	if err != nil {
		return nil, err
	}
	return steps[0], nil
}

// NextSteps is NextStep for several people, on each ladder that isn't retired. Someone unknown has no key.
func (s *Service) NextSteps(ctx context.Context, targets []*ent.Member) ([]*NextStep, error) {
	reader, err := s.reader(ctx)
	if err != nil {
		return nil, err
	}
	ladders, err := laddersOf(reader.db, reader.community).Where(ladder.Retired(false)).All(ctx)
	if err != nil {
		return nil, err
	}
	return reader.nextSteps(ctx, ladders, targets)
}

func (a *authority) nextSteps(ctx context.Context, ladders []*ent.Ladder, targets []*ent.Member) (steps []*NextStep, _ error) {
	var keys []int
	for _, target := range targets {
		keys = append(keys, target.ID)
	}
	rows, err := a.db.Warning.Query().Where(warning.MemberIDIn(keys...)).All(ctx)
	if err != nil {
		return nil, err
	}
	counts := map[[2]int]int{}
	for _, row := range rows {
		counts[[2]int{row.LadderID, row.MemberID}] = row.Count
	}
	for _, on := range ladders {
		for _, target := range targets {
			next := &NextStep{Shown: shownOf(a.community, on, target, counts[[2]int{on.ID, target.ID}]), Ladder: on, Name: target.Name}
			if next.Obstacle, err = a.obstacle(ctx, func() error { return a.mayStep(ctx, next.Shown, on, target) }); err != nil {
				return nil, err
			}
			steps = append(steps, next)
		}
	}
	return steps, nil
}

// mayStep refuses a step that the actor can't give. One that opens a hearing asks nothing of Discord.
func (a *authority) mayStep(ctx context.Context, next Shown, on *ent.Ladder, target *ent.Member) error {
	switch {
	case on.Retired:
		return ladderField().Invalid("this one is retired; choose another.", "celle-ci n’est plus utilisée ; choisis-en une autre.")
	case next.OpensHearing:
		return cmp.Or(a.over(target), mustHaveNoHearing(ctx, a.db, a.community, target))
	}
	return a.mayGive(next.Kind, on, target)
}
