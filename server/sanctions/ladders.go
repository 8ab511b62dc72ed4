package sanctions

import (
	"cmp"
	"context"
	"slices"

	"ruche/ent"
	"ruche/ent/core"
	"ruche/ent/event"
	"ruche/ent/ladder"
	"ruche/server/auth"
	"ruche/server/fault"
	"ruche/server/history"
	"ruche/server/store"
	"ruche/server/text"
)

// Lengths, in minutes.
const (
	day            = 24 * 60
	longestTimeout = 28 * day // Discord's limit
	longestStep    = 3650 * day
)

const (
	mostSteps   = 10
	mostLadders = 25
	longestName = 100
	banLadder   = "ban"
)

func builtIn() []*ent.Ladder {
	return []*ent.Ladder{
		{Key: "sanction", FrenchName: "Sanction", EnglishName: "Sanction", ReasonRequired: true, Steps: painted([]*core.Step{
			{Kind: core.Timeout, Minutes: new(day)}, {Kind: core.Timeout, Minutes: new(7 * day)}, {Kind: core.Ban},
		})},
		{Key: banLadder, FrenchName: "Ban progressif", EnglishName: "Progressive ban", Lifts: true, Steps: painted([]*core.Step{
			{Kind: core.Timeout, Minutes: new(day)}, {Kind: core.BanRole, Minutes: new(7 * day)}, {Kind: core.Jail},
		})},
	}
}

// painted gives the first step orange, the last dark red, and those between red.
func painted(steps []*core.Step) []*core.Step {
	for i, step := range steps {
		step.Color, step.Emoji = 0xE74C3C, "🔴"
		if i == 0 {
			step.Color, step.Emoji = 0xE67E22, "🟠"
		} else if i == len(steps)-1 {
			step.Color, step.Emoji = 0x992D22, map[bool]string{true: "🔒", false: "🔨"}[step.Kind == core.Jail]
		}
	}
	return steps
}

// DefaultSteps returns the steps that a built-in ladder starts with, and nil for another.
func DefaultSteps(of *ent.Ladder) []*core.Step {
	for _, original := range builtIn() {
		if original.Key == of.Key {
			return original.Steps
		}
	}
	return nil
}

// Name is a ladder's name in both languages.
func Name(of *ent.Ladder) fault.Text { return fault.Text{EN: of.EnglishName, FR: of.FrenchName} }

// StepAfter is the step that follows a count. The last one repeats.
func StepAfter(on *ent.Ladder, count int) *core.Step { return on.Steps[min(count, len(on.Steps)-1)] }

func laddersOf(db *ent.Client, community *ent.Community) *ent.LadderQuery {
	return db.Ladder.Query().Where(ladder.CommunityID(community.ID)).Order(ladder.ByID())
}

// FindLadder is NOT_FOUND for an unknown key.
func FindLadder(ctx context.Context, db *ent.Client, community *ent.Community, key string) (*ent.Ladder, error) {
	found, err := laddersOf(db, community).Where(ladder.Key(text.Cut(key, longestName))).Only(ctx)
	if ent.IsNotFound(err) {
		return nil, ladderField().Refuse(fault.NotFound,
			"none has this key. The built-in ones are “sanction” and “ban”.", "aucune n’a cette clé. Celles d’origine sont « sanction » et « ban ».")
	}
	return found, err
}

func ladderField() fault.Field { return fault.Named("ladder", "Ladder", "Échelle") }

// Seed gives a new community the built-in ladders.
func Seed(ctx context.Context, tx *store.Tx) error {
	if seeded, err := laddersOf(tx.DB, tx.Community).Exist(ctx); seeded || err != nil {
		return err
	}
	for _, original := range builtIn() {
		if err := createLadder(tx, original).Exec(ctx); err != nil {
			return err
		}
	}
	return nil
}

func createLadder(tx *store.Tx, from *ent.Ladder) *ent.LadderCreate {
	return tx.DB.Ladder.Create().SetCommunityID(tx.Community.ID).SetKey(from.Key).SetFrenchName(from.FrenchName).
		SetEnglishName(from.EnglishName).SetReasonRequired(from.ReasonRequired).SetLifts(from.Lifts).SetSteps(from.Steps)
}

// Ladders lists the ladders for those who may sanction.
func (s *Service) Ladders(ctx context.Context) ([]*ent.Ladder, error) {
	viewer, err := s.officer(ctx)
	if err != nil {
		return nil, err
	}
	return laddersOf(s.store.DB, viewer.Community).All(ctx)
}

// NewLadder is a ladder to create.
type NewLadder struct {
	Key, Name             string
	EnglishName           *string
	ReasonRequired, Lifts bool
	Steps                 []*core.Step
}

// CreateLadder lets an admin add a ladder.
func (s *Service) CreateLadder(ctx context.Context, input NewLadder) (*ent.Ladder, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Ladder, error) {
		existing, err := laddersOf(tx.DB, tx.Community).Count(ctx)
		names, namesErr := text.Names(input.Name, *cmp.Or(input.EnglishName, &input.Name), longestName)
		if err := cmp.Or(err, text.Key(input.Key), namesErr, checkSteps(input.Steps),
			fault.Named("key", "Ladders", "Échelles").AtMost(existing+1, mostLadders)); err != nil {
			return nil, err
		}
		created, err := createLadder(tx, &ent.Ladder{
			Key: input.Key, FrenchName: names.FR, EnglishName: names.EN, ReasonRequired: input.ReasonRequired, Lifts: input.Lifts, Steps: painted(input.Steps),
		}).Save(ctx)
		if ent.IsConstraintError(err) {
			return nil, text.KeyTaken(input.Key)
		} else if err != nil {
			return nil, err
		}
		return created, ladderChanged(ctx, tx, nil, created)
	})
}

// LadderChanges are what an admin changes of a ladder. A nil field stays as it is.
type LadderChanges struct {
	Name, EnglishName       *string
	ReasonRequired, Retired *bool
	Steps                   []*core.Step
}

// UpdateLadder lets an admin change a ladder. The steps of a built-in one keep their kinds.
func (s *Service) UpdateLadder(ctx context.Context, key string, changes LadderChanges) (*ent.Ladder, error) {
	return store.Write(ctx, s.store, auth.Acting(core.Admin), func(ctx context.Context, tx *store.Tx) (*ent.Ladder, error) {
		before, err := FindLadder(ctx, tx.DB, tx.Community, key)
		if err != nil {
			return nil, err
		}
		steps := before.Steps
		if changes.Steps != nil {
			steps = painted(changes.Steps)
		}
		if fixed := DefaultSteps(before); fixed != nil && !slices.EqualFunc(fixed, steps, func(a, b *core.Step) bool { return a.Kind == b.Kind }) {
			return nil, stepsField().Invalid(
				"a built-in ladder keeps its steps in their order; only their lengths change. Create a ladder of your own.",
				"une échelle d’origine garde ses paliers dans leur ordre ; seules leurs durées changent. Crée ta propre échelle.")
		}
		names, err := text.Names(*cmp.Or(changes.Name, &before.FrenchName), *cmp.Or(changes.EnglishName, &before.EnglishName), longestName)
		if err := cmp.Or(err, checkSteps(steps)); err != nil {
			return nil, err
		}
		after, err := before.Update().SetFrenchName(names.FR).SetEnglishName(names.EN).SetSteps(steps).
			SetNillableReasonRequired(changes.ReasonRequired).SetNillableRetired(changes.Retired).Save(ctx)
		if err != nil {
			return nil, err
		}
		return after, ladderChanged(ctx, tx, ladderValues(before), after)
	})
}

func stepsField() fault.Field { return fault.Named("steps", "Steps", "Paliers") }

func checkSteps(steps []*core.Step) error {
	if len(steps) == 0 || len(steps) > mostSteps {
		return stepsField().Invalid("give from 1 to %d.", "donnes-en de 1 à %d.", mostSteps).With("limit", mostSteps)
	}
	for i, step := range steps {
		switch {
		case step.Kind.OfVillage():
			return stepsField().Invalid("step %d is of a kind that only a hearing gives.", "le palier %d est d’un type que seule une audience prononce.", i+1)
		case step.Kind == core.Timeout && (step.Minutes == nil || *step.Minutes > longestTimeout):
			return stepsField().Invalid(
				"step %d is a timeout, which Discord limits to 28 days. Shorten it, or use the ban role.",
				"le palier %d est une exclusion temporaire, que Discord limite à 28 jours. Raccourcis-le, ou utilise le rôle de ban.", i+1).
				With("limit", longestTimeout)
		case step.Minutes != nil && (*step.Minutes < 1 || *step.Minutes > longestStep):
			return stepsField().Invalid("step %d must last from a minute to ten years.", "le palier %d doit durer d’une minute à dix ans.", i+1).
				With("limit", longestStep)
		}
	}
	return nil
}

func ladderChanged(ctx context.Context, tx *store.Tx, before history.Values, after *ent.Ladder) error {
	return history.RecordChange(ctx, tx, history.Entry{Kind: event.KindLadderChanged, TargetName: after.Key, Before: before, After: ladderValues(after)})
}

func ladderValues(of *ent.Ladder) history.Values {
	return history.Values{"name": of.FrenchName, "englishName": of.EnglishName, "reasonRequired": of.ReasonRequired, "retired": of.Retired, "steps": of.Steps}
}
