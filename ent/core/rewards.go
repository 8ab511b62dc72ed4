package core

// Measure is what a goal counts. The API's schema describes each.
type Measure string

// The measures.
const (
	Shares                    Measure = "SHARES"
	UsefulVotesGiven          Measure = "USEFUL_VOTES_GIVEN"
	UsefulVotesReceived       Measure = "USEFUL_VOTES_RECEIVED"
	CleanResources            Measure = "CLEAN_RESOURCES"
	UselessVotesOnRemoved     Measure = "USELESS_VOTES_ON_REMOVED"
	ReportsUpheld             Measure = "REPORTS_UPHELD"
	HighPriorityReportsUpheld Measure = "HIGH_PRIORITY_REPORTS_UPHELD"
	XPEarned                  Measure = "XP_EARNED"
	ActiveDays                Measure = "ACTIVE_DAYS"
	SuggestionsApproved       Measure = "SUGGESTIONS_APPROVED"
	WeeklyQuestsPercent       Measure = "WEEKLY_QUESTS_PERCENT"
	CleanStreak               Measure = "CLEAN_STREAK"
	BestResource              Measure = "BEST_RESOURCE"
	UpheldStreak              Measure = "UPHELD_STREAK"
	ActiveStreak              Measure = "ACTIVE_STREAK"
	Level                     Measure = "LEVEL"
	TagsAdopted               Measure = "TAGS_ADOPTED"
)

// Values lists the measures for ent.
func (Measure) Values() []string {
	return names(
		Shares, UsefulVotesGiven, UsefulVotesReceived, CleanResources, UselessVotesOnRemoved, ReportsUpheld,
		HighPriorityReportsUpheld, XPEarned, ActiveDays, SuggestionsApproved, WeeklyQuestsPercent,
		CleanStreak, BestResource, UpheldStreak, ActiveStreak, Level, TagsAdopted,
	)
}

// Period is how often a goal starts again.
type Period string

// The periods.
const (
	Day   Period = "DAY"
	Week  Period = "WEEK"
	Month Period = "MONTH"
	Life  Period = "LIFE"
)

// Values lists the periods for ent.
func (Period) Values() []string { return names(Day, Week, Month, Life) }

// RewardKind is a kind of goal.
type RewardKind string

// The kinds of goal.
const (
	Quest         RewardKind = "QUEST"
	Badge         RewardKind = "BADGE"
	ActivityBonus RewardKind = "ACTIVITY_BONUS"
)

// Values lists the kinds for ent.
func (RewardKind) Values() []string { return names(Quest, Badge, ActivityBonus) }

// Reward is a goal that was just paid.
type Reward struct {
	Kind RewardKind `json:"kind"`
	Name string     `json:"name"`
	XP   int        `json:"xp"`
}

// Earnings are all that one act earned a member.
type Earnings struct {
	Rewards         []*Reward `json:"rewards,omitempty"`
	Level           *int      `json:"level,omitempty"`
	Grade           *string   `json:"grade,omitempty"`
	AffordableLevel *int      `json:"affordableLevel,omitempty"`
	PodiumPlace     *int      `json:"podiumPlace,omitempty"`
	Season          *string   `json:"season,omitempty"`
}

func names[T ~string](values ...T) []string {
	all := make([]string, len(values))
	for i, value := range values {
		all[i] = string(value)
	}
	return all
}
