// Package settings lists the numbers that a community's admins can change.
package settings

import (
	"slices"

	"ruche/ent"
)

// Key names a setting. It is stored.
type Key string

// The settings.
const (
	TitleLength         Key = "TITLE_LENGTH"
	DescriptionLength   Key = "DESCRIPTION_LENGTH"
	TagsPerResource     Key = "TAGS_PER_RESOURCE"
	FilesPerResource    Key = "FILES_PER_RESOURCE"
	FileMiB             Key = "FILE_MIB"
	TotalFilesMiB       Key = "TOTAL_FILES_MIB"
	XPShare             Key = "XP_SHARE"
	XPUsefulVote        Key = "XP_USEFUL_VOTE"
	XPUselessVote       Key = "XP_USELESS_VOTE"
	XPRemoval           Key = "XP_REMOVAL"
	ReversalDays        Key = "REVERSAL_DAYS"
	XPReportUpheld      Key = "XP_REPORT_UPHELD"
	XPReportBonus       Key = "XP_REPORT_BONUS"
	XPReportBonusMax    Key = "XP_REPORT_BONUS_MAX"
	XPReportUnjustified Key = "XP_REPORT_UNJUSTIFIED"
	XPAbusiveVote       Key = "XP_ABUSIVE_VOTE"
	XPCheating          Key = "XP_CHEATING"
	LevelCost           Key = "LEVEL_COST"
	LevelCostStep       Key = "LEVEL_COST_STEP"
	AutoLevelUp         Key = "AUTO_LEVEL_UP"
	GradeLevels         Key = "GRADE_LEVELS"
	PodiumPlaces        Key = "PODIUM_PLACES"
	PrefixCommands      Key = "PREFIX_COMMANDS"
	AdmissionMessages   Key = "ADMISSION_MESSAGES"
	LimitationDays      Key = "LIMITATION_DAYS"
	HearingDays         Key = "HEARING_DAYS"
	InterdictionAfter   Key = "INTERDICTION_AFTER"
	BanishmentAfter     Key = "BANISHMENT_AFTER"
	BanishmentMonths    Key = "BANISHMENT_MONTHS"
	ConductContacts     Key = "CONDUCT_CONTACTS"
	ConductLinks        Key = "CONDUCT_LINKS"
	ConductShouting     Key = "CONDUCT_SHOUTING"
	ConductNames        Key = "CONDUCT_NAMES"
)

// Setting is a number with its bounds.
type Setting struct {
	Key                      Key
	Value, Default, Min, Max int
}

const mostXP = 100_000

// defaults has no values. The highest sizes are what a Discord post can hold.
var defaults = []Setting{
	{Key: TitleLength, Default: 100, Min: 10, Max: 100},
	{Key: DescriptionLength, Default: 4000, Min: 10, Max: 4000},
	{Key: TagsPerResource, Default: 10, Min: 1, Max: 15},
	{Key: FilesPerResource, Default: 10, Min: 0, Max: 10},
	{Key: FileMiB, Default: 10, Min: 1, Max: 10},
	{Key: TotalFilesMiB, Default: 24, Min: 1, Max: 24},
	{Key: XPShare, Default: 50, Max: mostXP},
	{Key: XPUsefulVote, Default: 10, Max: mostXP},
	{Key: XPUselessVote, Default: 10, Max: mostXP},
	{Key: XPRemoval, Default: 150, Max: mostXP},
	{Key: ReversalDays, Default: 7, Max: 3650},
	{Key: XPReportUpheld, Default: 50, Max: mostXP},
	{Key: XPReportBonus, Default: 5, Max: mostXP},
	{Key: XPReportBonusMax, Default: 50, Max: mostXP},
	{Key: XPReportUnjustified, Default: 75, Max: mostXP},
	{Key: XPAbusiveVote, Default: 50, Max: mostXP},
	{Key: XPCheating, Default: 500, Max: mostXP},
	{Key: LevelCost, Default: 100, Min: 10, Max: mostXP},
	{Key: LevelCostStep, Default: 20, Min: 1, Max: mostXP},
	{Key: AutoLevelUp, Max: 1},
	{Key: GradeLevels, Default: 10, Min: 2, Max: 1000},
	{Key: PodiumPlaces, Default: 3, Min: 1, Max: 3},
	{Key: PrefixCommands, Default: 1, Max: 1},
	{Key: AdmissionMessages, Default: 50, Min: 1, Max: 10_000},
	{Key: LimitationDays, Default: 7, Min: 1, Max: 365},
	{Key: HearingDays, Default: 7, Min: 3, Max: 60},
	{Key: InterdictionAfter, Default: 3, Min: 1, Max: 20},
	{Key: BanishmentAfter, Default: 3, Min: 1, Max: 20},
	{Key: BanishmentMonths, Default: 12, Min: 1, Max: 60},
	{Key: ConductContacts, Default: 1, Max: 1},
	{Key: ConductLinks, Default: 1, Max: 1},
	{Key: ConductShouting, Default: 1, Max: 1},
	{Key: ConductNames, Default: 1, Max: 1},
}

// All returns a community's settings.
func All(community *ent.Community) []*Setting {
	all := make([]*Setting, len(defaults))
	for i := range defaults {
		all[i] = Find(community, defaults[i].Key)
	}
	return all
}

// Find returns one of a community's settings. The key must be one of this package's.
func Find(community *ent.Community, key Key) *Setting {
	found := defaults[slices.IndexFunc(defaults, func(setting Setting) bool { return setting.Key == key })]
	found.Value = found.Default
	if changed, ok := community.Settings[string(key)]; ok {
		found.Value = changed
	}
	return &found
}
