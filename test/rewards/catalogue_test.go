package rewards

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/tidwall/gjson"
)

// goal is a quest, the activity bonus or, with no period, a badge.
type goal struct {
	period, measure string
	target          int
	name            string
	xp              int
}

var (
	// bonus has no name in the rules, so it goes by the reason of its ledger rows.
	bonus     = goal{"WEEK", "ACTIVE_DAYS", 3, "ACTIVITY_BONUS", 50}
	challenge = goal{"MONTH", "WEEKLY_QUESTS_PERCENT", 100, "Défi Mensuel", 800}
	goals     = slices.Concat(quests, []goal{bonus}, badges)
)

var quests = []goal{
	{"DAY", "SHARES", 1, "Partage du Jour", 50},
	{"DAY", "USEFUL_VOTES_GIVEN", 5, "Vote du Jour", 25},
	{"DAY", "REPORTS_UPHELD", 1, "Signalement du Jour", 50},
	{"WEEK", "SHARES", 3, "Partageur Hebdomadaire", 100},
	{"WEEK", "REPORTS_UPHELD", 2, "Signalement Hebdomadaire", 80},
	{"WEEK", "XP_EARNED", 500, "Récolteur d'XP Hebdomadaire", 200},
	{"MONTH", "SHARES", 20, "Partageur Mensuel", 200},
	{"MONTH", "USEFUL_VOTES_RECEIVED", 50, "Qualité Mensuelle", 300},
	{"MONTH", "REPORTS_UPHELD", 5, "Signalement Mensuel", 200},
	{"MONTH", "XP_EARNED", 1500, "Contributeur Mensuel", 400},
	{"MONTH", "ACTIVE_DAYS", 15, "Engagement Mensuel", 250},
	challenge,
}

var badges = []goal{
	{"", "SHARES", 1, "SimplonShare", 100},
	{"", "SHARES", 5, "SimplonStarter", 150},
	{"", "SHARES", 10, "SimplonNovice", 200},
	{"", "SHARES", 20, "SimplonInitié", 300},
	{"", "SHARES", 30, "SimplonCurateur", 400},
	{"", "SHARES", 50, "SimplonExpert", 500},
	{"", "SHARES", 100, "SimplonSage", 1000},
	{"", "SHARES", 200, "SimplonMaster", 2000},
	{"", "SHARES", 300, "Pionnier du Partage", 2500},
	{"", "SHARES", 500, "Titan du Savoir", 5000},
	{"", "CLEAN_STREAK", 20, "Contributeur Consistant", 500},
	{"", "CLEAN_RESOURCES", 10, "Maître de la Qualité", 600},
	{"", "BEST_RESOURCE", 10, "SimplonConfiance", 200},
	{"", "BEST_RESOURCE", 25, "Chouchou du Public", 300},
	{"", "BEST_RESOURCE", 50, "Vedette Virale", 600},
	{"", "BEST_RESOURCE", 100, "Légende Vivante", 1200},
	{"", "BEST_RESOURCE", 500, "Étoile du Partage", 4000},
	{"", "USEFUL_VOTES_RECEIVED", 100, "SimplonStar", 500},
	{"", "USEFUL_VOTES_RECEIVED", 200, "SimplonÉlite", 700},
	{"", "USEFUL_VOTES_RECEIVED", 500, "Célébrité du Savoir", 2000},
	{"", "USEFUL_VOTES_RECEIVED", 1000, "Icône de la Connaissance", 3000},
	{"", "USEFUL_VOTES_RECEIVED", 2000, "Symbole de Confiance", 5000},
	{"", "REPORTS_UPHELD", 5, "SimplonDétective", 300},
	{"", "REPORTS_UPHELD", 10, "SimplonSentinelle", 500},
	{"", "REPORTS_UPHELD", 20, "SimplonGarde", 700},
	{"", "REPORTS_UPHELD", 50, "SimplonWatch", 1000},
	{"", "REPORTS_UPHELD", 100, "SimplonSuperviseur", 1500},
	{"", "REPORTS_UPHELD", 200, "Détective Légendaire", 2000},
	{"", "REPORTS_UPHELD", 500, "Protecteur Suprême", 5000},
	{"", "UPHELD_STREAK", 10, "Œil de Lynx", 500},
	{"", "UPHELD_STREAK", 50, "Inspecteur Impeccable", 1000},
	{"", "HIGH_PRIORITY_REPORTS_UPHELD", 5, "Gardien d'Élite", 700},
	{"", "USEFUL_VOTES_GIVEN", 50, "Soutien Solidaire", 100},
	{"", "USEFUL_VOTES_GIVEN", 200, "Ambassadeur de l'Appréciation", 300},
	{"", "USEFUL_VOTES_GIVEN", 500, "Philanthrope du Partage", 500},
	{"", "ACTIVE_STREAK", 30, "Fidèle Contributeur", 800},
	{"", "ACTIVE_STREAK", 100, "Marathonien du Partage", 2500},
	{"", "USELESS_VOTES_ON_REMOVED", 50, "Critique Constructif", 100},
	{"", "USELESS_VOTES_ON_REMOVED", 200, "Veilleur Vigilant", 300},
	{"", "LEVEL", 20, "SimplonChampion", 500},
	{"", "LEVEL", 30, "SimplonLeader", 700},
	{"", "LEVEL", 40, "SimplonMaître", 1000},
	{"", "LEVEL", 50, "Simplonoré", 1500},
	{"", "SUGGESTIONS_APPROVED", 1, "SimplonInnovant", 500},
	{"", "TAGS_ADOPTED", 10, "SimplonCréateur", 300},
}

func goalOf(answer gjson.Result) goal {
	return goal{answer.Get("period").Str, answer.Get("measure").Str, number(answer, "target"), answer.Get("name").Str, number(answer, "xp")}
}

func TestTheCatalogueHoldsTheGoalsOfTheRulesAndNoOther(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	listed := func(query string) (all []goal) {
		for _, entry := range s.Owner.Call(query, nil).Array() {
			all = append(all, goalOf(entry))
		}
		return all
	}
	assert.Len(t, quests, 12)
	assert.Len(t, badges, 45)
	assert.ElementsMatch(t, quests, listed(`{ quests(includeDisabled: true) { period measure target name xp } }`))
	assert.ElementsMatch(t, badges, listed(`{ badges(includeDisabled: true) { measure target name xp } }`))

	offered := goalOf(s.hero.Call(`{ activityBonus { period measure target xp } }`, nil))
	offered.name = bonus.name
	assert.Equal(t, bonus, offered)
}

func TestStaffEarnNothingForVotingAgainstWhatTheyRemove(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		shared := s.share(s.other, 1)
		s.vote(s.hero, "USELESS", shared...)
		s.vote(s.Owner, "USELESS", shared...)
		s.takeDown(s.Owner, shared...)
		assert.Equal(t, progress{1, false}, s.progress(s.hero)["Critique Constructif"])
		assert.Equal(t, progress{0, false}, s.progress(s.Owner)["Critique Constructif"])
	})
}
