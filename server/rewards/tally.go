package rewards

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"ruche/ent"
	"ruche/ent/award"
	"ruche/ent/core"
	"ruche/ent/goal"
	"ruche/ent/ledgerentry"
	"ruche/server/outbox"
	"ruche/server/store"
)

// tally gathers what one transaction does to members' progress. It is judged only at the end, so that a step on the
// way, such as the first half of a changed vote, pays nothing.
type tally struct {
	tx       *store.Tx
	calendar calendar

	deltas counts
	// peaks are gauges that one more vote may have raised to these values, which needs no reading.
	peaks counts
	// stale are the gauges to read again, and months those whose weekly quests have advanced.
	stale, months map[counterKey]bool
	gains         gains
	earnings      map[int]*earnings
	// moved is the XP of each member that the transaction has moved.
	moved map[int]int
	// levelling are those whose gains may buy a level.
	levelling map[int]bool
	// silent is for an import: counters and boards move, but no goal is paid and no level is offered.
	silent bool
}

// earnings are what a member will be told of.
type earnings struct {
	core.Earnings
	goals []*ent.Goal
}

func tallyOf(tx *store.Tx) *tally {
	return store.Local(tx, func() *tally {
		t := &tally{
			tx: tx, calendar: calendarOf(tx.Community),
			deltas: counts{}, peaks: counts{}, stale: map[counterKey]bool{}, months: map[counterKey]bool{}, gains: gains{}, earnings: map[int]*earnings{},
			moved: map[int]int{}, levelling: map[int]bool{},
		}
		tx.AtEnd(t.settle)
		tx.AtEnd(t.announce)
		return t
	})
}

func (t *tally) count(sign int, marks ...mark) { t.deltas.add(t.calendar, sign, marks...) }

func (t *tally) refresh(memberID int, gauge core.Measure) {
	t.stale[counterKey{memberID, gauge, lifetime}] = true
}

func (t *tally) earnedBy(memberID int) *earnings {
	if t.earnings[memberID] == nil {
		t.earnings[memberID] = &earnings{}
	}
	return t.earnings[memberID]
}

// Settled pays all that follows from the transaction so far, and returns the member as that leaves them. Only a verb
// whose answer shows XP needs it: settling happens at the end anyway.
func Settled(ctx context.Context, tx *store.Tx, memberID int) (*ent.Member, error) {
	if err := tallyOf(tx).settle(ctx); err != nil {
		return nil, err
	}
	return tx.DB.Member.Get(ctx, memberID)
}

// settle goes round until nothing follows: a reward is XP, which may complete a quest or buy a level, which may earn
// a badge. It ends because each goal is paid once.
func (t *tally) settle(ctx context.Context) (err error) {
	for err == nil {
		switch {
		case len(t.deltas)+len(t.peaks)+len(t.stale)+len(t.months) > 0:
			err = t.advance(ctx)
		case len(t.gains) > 0:
			gained := t.gains
			t.gains = gains{}
			if err = gained.write(ctx, t.tx); err == nil && !t.silent {
				err = t.considerLevels(ctx, slices.DeleteFunc(gained.members(), func(id int) bool { return !t.levelling[id] }))
			}
		default:
			return nil
		}
	}
	return err
}

// advance writes the counters, and pays the goals that those which may have risen now reach.
func (t *tally) advance(ctx context.Context) error {
	deltas, stale, months := t.deltas, t.stale, t.months
	t.deltas, t.stale, t.months = counts{}, map[counterKey]bool{}, map[counterKey]bool{}

	risen, err := writeCounters(ctx, t.tx, addToCounter, deltas)
	if err != nil {
		return err
	}
	maps.DeleteFunc(risen, func(key counterKey, _ int) bool { return deltas[key] < 0 })
	raised, err := writeCounters(ctx, t.tx, raiseCounter, t.peaks)
	if err != nil {
		return err
	}
	clear(t.peaks)
	for key, total := range raised {
		risen[key], deltas[key] = total, 1
	}
	readings := counts{}
	for key := range stale {
		if readings[key], err = gauges()[key.measure](ctx, t.tx.DB, key.member); err != nil {
			return err
		}
	}
	if readings, err = writeCounters(ctx, t.tx, setCounter, readings); err != nil {
		return err
	}
	for key := range months {
		if readings[key], err = weeklyQuestsPercent(ctx, t.tx.DB, t.tx.Community, key.member, t.calendar.noon(key.period+"-01")); err != nil {
			return err
		}
	}
	maps.Copy(risen, readings)
	return t.payGoals(ctx, risen, deltas)
}

// payGoals pays each enabled goal that one of the totals reaches, unless it has been paid in that period. Where it is
// known how much a total rose by, only the targets that it has just passed are looked at.
func (t *tally) payGoals(ctx context.Context, totals, rises counts) error {
	if t.silent {
		return nil
	}
	goals, err := store.Cached(t.tx, t.tx.Community.GoalsStamp, func() ([]*ent.Goal, error) {
		return goalsOf(t.tx.DB, t.tx.Community).Where(goal.Enabled(true)).Order(goal.ByID()).All(ctx)
	})
	if err != nil {
		return err
	}
	for _, key := range totals.keys() {
		var reached []*ent.Goal
		rise, known := rises[key]
		for _, g := range goals {
			if total := totals[key]; g.Measure == key.measure && g.Period == periodOf(key.period) && total >= g.Target && (!known || total-rise < g.Target) {
				reached = append(reached, g)
			}
		}
		if len(reached) == 0 {
			continue
		}
		paid, err := t.tx.DB.Award.Query().Where(award.MemberID(key.member), award.Period(key.period)).Select(award.FieldGoalID).Ints(ctx)
		if err != nil {
			return err
		}
		for _, due := range slices.DeleteFunc(reached, func(g *ent.Goal) bool { return slices.Contains(paid, g.ID) }) {
			if err := t.payGoal(ctx, due, key); err != nil {
				return err
			}
		}
	}
	return nil
}

func (t *tally) payGoal(ctx context.Context, due *ent.Goal, key counterKey) error {
	if err := t.tx.DB.Award.Create().SetMemberID(key.member).SetGoalID(due.ID).SetPeriod(key.period).SetCreatedAt(t.tx.Now).Exec(ctx); err != nil {
		return err
	}
	earned := t.earnedBy(key.member)
	earned.goals = append(earned.goals, due)
	if due.Kind == core.Quest && due.Period == core.Week {
		t.months[counterKey{key.member, core.WeeklyQuestsPercent, monthOfWeek(key.period)}] = true
	}
	return pay(ctx, t.tx, payment{member: key.member, amount: due.XP, reason: ledgerentry.Reason(due.Kind), goal: due})
}

// announce sends each member one notice of all that they have earned, unless they have muted those or have left.
func (t *tally) announce(ctx context.Context) error {
	for _, memberID := range slices.Sorted(maps.Keys(t.earnings)) {
		earner, err := t.tx.DB.Member.Get(ctx, memberID)
		if err != nil {
			return err
		}
		if earner.MuteRewards || earner.LeftAt != nil {
			continue
		}
		earned := t.earnings[memberID]
		for _, paid := range earned.goals {
			name := Name(paid).In(*cmp.Or(earner.Locale, &t.tx.Community.Locale))
			earned.Rewards = append(earned.Rewards, &core.Reward{Kind: paid.Kind, Name: name, XP: paid.XP})
		}
		if err := outbox.TellEarnings(ctx, t.tx, memberID, &earned.Earnings); err != nil {
			return err
		}
	}
	return nil
}
