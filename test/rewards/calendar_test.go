package rewards

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func (s *scene) endOf(quest string) time.Time {
	return s.read(s.hero, `questProgress { quest { name } endsAt }`).Get(`questProgress.#(quest.name=="` + quest + `").endsAt`).Time().UTC()
}

func TestADayOfTwentyThreeOrTwentyFiveHoursIsOneDay(t *testing.T) {
	for name, long := range map[string]struct{ start, end time.Time }{
		"23 hours": {utc("2027-03-27 23:00:00"), utc("2027-03-28 22:00:00")},
		"25 hours": {utc("2027-10-30 22:00:00"), utc("2027-10-31 23:00:00")},
	} {
		t.Run(name, func(t *testing.T) {
			onBoth(t, func(t *testing.T, s *scene) {
				for _, step := range []struct {
					at, dayEnds time.Time
					days        int
				}{
					{long.start.Add(-time.Second), long.start, 1},
					{long.start, long.end, 2},
					{long.end.Add(-time.Second), long.end, 2},
					{long.end, long.end.Add(day), 3},
				} {
					s.goTo(step.at)
					s.share(s.hero, 1)
					assert.Len(t, s.payments(s.hero)["Partage du Jour"], step.days, step.at)
					assert.Equal(t, step.dayEnds, s.endOf("Partage du Jour"))
					assert.Equal(t, step.dayEnds, s.write(s.other, step.at))
					assert.Equal(t, step.days, s.progress(s.hero)["Fidèle Contributeur"].value, "shares at %s", step.at)
					assert.Equal(t, step.days, s.progress(s.other)["Fidèle Contributeur"].value, "messages at %s", step.at)
				}
			})
		})
	}
}

// The first of these weeks is the last of its ISO year, and the second is the first of the next.
func TestAWeekThatSpansNewYearIsOneWeek(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		const weekly = "Partageur Hebdomadaire"
		for earlier, start := range []time.Time{utc("2027-12-26 23:00:00"), utc("2029-12-30 23:00:00")} {
			end := start.Add(7 * day)
			for before, at := range []time.Time{start, start.Add(5 * day), end.Add(-time.Second)} {
				s.goTo(at)
				assert.Equal(t, progress{value: before}, s.progress(s.hero)[weekly], at)
				assert.Equal(t, end, s.endOf(weekly))
				s.share(s.hero, 1)
			}
			paid := s.payments(s.hero)
			assert.Len(t, paid[weekly], earlier+1)
			assert.Len(t, paid[bonus.name], earlier+1)
			s.goTo(end)
			assert.Equal(t, progress{}, s.progress(s.hero)[weekly])
		}
	})
}
