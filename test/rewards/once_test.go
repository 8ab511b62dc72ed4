package rewards

import (
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/test/stack"
)

func TestFiftySimultaneousActsPayAQuestOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		servers := []*stack.Stack{s.server, s.server.Twin()}
		together := func(actor stack.Client, operation string, arguments func(i int) vars) {
			var group sync.WaitGroup
			for i := range 50 {
				group.Go(func() { assert.Empty(t, actor.Via(servers[i%2]).Code(operation, arguments(i))) })
			}
			group.Wait()
		}

		together(s.hero, "ShareResource", func(int) vars { return s.Draft(nil) })
		assert.Equal(t, map[string][]int{
			"Partage du Jour": {50}, "Partageur Hebdomadaire": {100}, "Partageur Mensuel": {200},
			"Récolteur d'XP Hebdomadaire": {200}, "Contributeur Mensuel": {400}, "Contributeur Consistant": {500},
			"SimplonShare": {100}, "SimplonStarter": {150}, "SimplonNovice": {200},
			"SimplonInitié": {300}, "SimplonCurateur": {400}, "SimplonExpert": {500},
		}, s.payments(s.hero))

		s.vote(s.other, "USEFUL", s.share(s.hero, 4)...)
		shared := texts(s.other.Call(`{ resources(first: 50, skip: 4) { edges { node { id } } } }`, nil), "edges.#.node.id")
		together(s.other, "Vote", func(i int) vars { return vars{"id": shared[i], "value": "USEFUL"} })
		assert.Equal(t, map[string][]int{"Vote du Jour": {25}, "Soutien Solidaire": {100}}, s.payments(s.other))
		assert.Equal(t, 125, s.XP(s.other))
		assert.Equal(t, []int{300}, s.payments(s.hero)["Qualité Mensuelle"])
	})
}

func TestVotingAndWithdrawingAHundredTimesEarnsNoMoreThanOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.vote(s.hero, "USEFUL", s.share(s.Owner, 4)...)
		shared := s.Share(s.other, nil)
		for _, times := range []int{1, 99} {
			for range times {
				s.vote(s.hero, "USEFUL", shared)
				s.vote(s.hero, "null", shared)
			}
			assert.Equal(t, 25, s.XP(s.hero), "Vote du Jour")
			assert.Equal(t, 50+50+100, s.XP(s.other), "the share, Partage du Jour and SimplonShare")
		}
	})
}

func TestSharingAndDeletingAHundredTimesEarnsNoMoreThanOnce(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.takeDown(s.other, s.Share(s.other, nil))
		for i := range 100 {
			link := []vars{nil, {"link": "cours.example/le-meme"}}[i%2]
			s.takeDown(s.hero, s.Share(s.hero, link))
		}
		for _, member := range []stack.Client{s.other, s.hero} {
			assert.Equal(t, map[string][]int{"Partage du Jour": {50}, "SimplonShare": {100}}, s.payments(member))
			assert.Equal(t, 150, s.XP(member))
		}
	})
}

func TestAReportUpheldLateCompletesTheQuestOfItsOwnDay(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		const daily, weekly = "Signalement du Jour", "Signalement Hebdomadaire"
		s.goTo(utc("2027-01-17 22:59:59"))
		sunday := s.report(s.hero, "spam", 2)
		s.goTo(utc("2027-01-17 23:00:00"))

		s.decide("UPHELD", sunday[0])
		assert.Equal(t, map[string][]int{daily: {50}}, s.payments(s.hero))
		assert.Equal(t, progress{}, s.progress(s.hero)[daily])
		assert.Equal(t, progress{value: 100}, s.progress(s.hero)["Récolteur d'XP Hebdomadaire"], "its XP is of the present week")

		s.uphold("spam", 1)
		assert.Equal(t, map[string][]int{daily: {50, 50}}, s.payments(s.hero))
		s.decide("UPHELD", sunday[1])
		assert.Equal(t, map[string][]int{daily: {50, 50}, weekly: {80}}, s.payments(s.hero))
		assert.Equal(t, progress{value: 1}, s.progress(s.hero)[weekly])
	})
}

// A first share earns 200, which buys level 20, whose badge completes an XP quest, and both pay for level 21.
func TestRewardsThatUnlockRewardsSettleInOneCall(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.prefer(s.hero, "autoLevelUp")
		s.adjust(s.hero, invested(20)-200)
		require.Equal(t, 19, number(s.read(s.hero, "level"), "level"))
		s.drain()

		author := s.hero.Call(`mutation($input: ShareResourceInput!) { shareResource(input: $input) { author { xp level xpBalance } } }`, s.Draft(nil))
		assert.JSONEq(t, `{"author": {"xp": 6500, "level": 21, "xpBalance": 200}}`, author.Raw)

		var notices [][]string
		for _, action := range s.drain() {
			if action.Get("kind").Str == "SEND_NOTICE" {
				notices = append(notices, texts(action, "notice.earnings.rewards.#.name"))
			}
		}
		require.Len(t, notices, 1)
		assert.ElementsMatch(t, []string{"Partage du Jour", "SimplonShare", "SimplonChampion", "Récolteur d'XP Hebdomadaire"}, notices[0])
	})
}
