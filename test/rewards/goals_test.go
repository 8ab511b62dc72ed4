package rewards

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// walk climbs from zero to one short of each target, to the target, and one past it. The goals are on one measure, in
// rising order, and each has been paid in that many earlier periods.
func (s *scene) walk(up climb, ladder []goal, earlier int) {
	count := 0
	for _, next := range ladder {
		for _, stop := range []int{next.target - 1, next.target, next.target + 1} {
			up(stop - count)
			count = stop
			paid, standing := s.payments(s.hero), s.progress(s.hero)
			for _, g := range ladder {
				want, times := progress{count, count >= g.target}, earlier
				if want.done {
					times++
				}
				require.ElementsMatch(s.t, slices.Repeat([]int{g.xp}, times), paid[g.name], "%s at %d", g.name, count)
				require.Equal(s.t, g.shown(want), standing[g.name], "%s at %d", g.name, count)
			}
		}
	}
}

// shown is what the API tells of some progress toward the goal.
func (g goal) shown(p progress) progress {
	if g.period == "" && p.done {
		p.value = 0
	}
	return p
}

func TestEachBadgeIsPaidOnceAtItsTarget(t *testing.T) {
	t.Parallel()
	ladders := map[string][]goal{}
	for _, badge := range badges {
		ladders[badge.measure] = append(ladders[badge.measure], badge)
	}
	for measure, ladder := range ladders {
		t.Run(measure, func(t *testing.T) {
			t.Parallel()
			s := newScene(t)
			s.walk(climbs[measure](s), ladder, 0)
			s.verify()
		})
	}
}

func TestEachQuestIsPaidOnceAPeriodAtItsTarget(t *testing.T) {
	t.Parallel()
	second := map[string]string{"DAY": "2027-02-02", "WEEK": "2027-02-08", "MONTH": "2027-03-01"}
	for _, quest := range goals {
		if quest.period == "" || quest == challenge {
			continue
		}
		t.Run(quest.name, func(t *testing.T) {
			t.Parallel()
			s := newScene(t)
			up := climbs[quest.measure](s)
			earlier := len(s.payments(s.hero)[quest.name])
			for period, first := range []string{"2027-02-01", second[quest.period]} {
				s.goTo(utc(first + " 09:00:00"))
				s.walk(up, []goal{quest}, earlier+period)
			}
			s.verify()
		})
	}
}

// April 2027 has five Thursdays: its weeks run from 29 March to 2 May.
func TestTheMonthlyChallengeNeedsEveryWeeklyQuestOfEveryWeek(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		for _, date := range []string{"2027-03-29", "2027-04-05", "2027-04-18", "2027-04-21"} {
			s.goTo(utc(date + " 09:00:00"))
			s.share(s.hero, 3)
			s.uphold("spam", 2)
		}
		s.goTo(utc("2027-04-30 09:00:00"))
		s.share(s.hero, 6)
		s.uphold("spam", 1)
		paid := s.payments(s.hero)
		require.Len(t, slices.Concat(paid["Partageur Hebdomadaire"], paid["Signalement Hebdomadaire"], paid["Récolteur d'XP Hebdomadaire"]), 14)
		assert.Empty(t, paid[challenge.name])
		assert.Equal(t, progress{value: 100 * 14 / 15}, s.progress(s.hero)[challenge.name])

		s.goTo(utc("2027-05-02 09:00:00"))
		s.uphold("spam", 1)
		assert.Equal(t, []int{800}, s.payments(s.hero)[challenge.name])
		s.uphold("spam", 1)
		s.share(s.hero, 1)
		assert.Equal(t, []int{800}, s.payments(s.hero)[challenge.name])

		s.clock.Advance(day)
		assert.Equal(t, progress{}, s.progress(s.hero)[challenge.name], "May starts from nothing")
	})
}
