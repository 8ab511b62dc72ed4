package command

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"ruche/bot/api"
	"ruche/bot/discord"
	"ruche/bot/locale"
)

func TestEveryCommandAndSuggestionHasARoute(t *testing.T) {
	table := new(handlers).table()
	check := func(command string, options []discord.CommandOption, nest func(...discord.Option) []discord.Option) {
		data := discord.InteractionData{Name: command, Options: nest()}
		path, _ := data.Command()
		assert.True(t, table.Handles(&discord.Interaction{Type: discord.InteractionCommand, Data: data}), path)
		for _, option := range options {
			data.Options = nest(discord.Option{Name: option.Name, Focused: true})
			if option.Autocomplete {
				assert.True(t, table.Handles(&discord.Interaction{Type: discord.InteractionAutocomplete, Data: data}), "%s/%s", path, option.Name)
			}
		}
	}
	for _, command := range (Router{}).Commands() {
		if !slices.ContainsFunc(command.Options, func(o discord.CommandOption) bool { return o.Type == discord.OptionSubcommand }) {
			check(command.Name, command.Options, func(options ...discord.Option) []discord.Option { return options })
			continue
		}
		for _, sub := range command.Options {
			check(command.Name, sub.Options, func(options ...discord.Option) []discord.Option {
				return []discord.Option{{Type: discord.OptionSubcommand, Name: sub.Name, Options: options}}
			})
		}
	}
}

func TestEveryEnumValueHasAText(t *testing.T) {
	for _, key := range slices.Concat(
		keysOf("rank.", api.AllRank), keysOf("xp.", api.AllXPReason), keysOf("status.", api.AllResourceStatus),
		keysOf("order.", api.AllResourceOrder), keysOf("ballot.", api.AllVoteValue),
		keysOf("blacklist.kind.", api.AllBlacklistKind), keysOf("setup.switch_to.", api.AllLocale),
		keysOf("quests.period.", api.AllQuestPeriod), keysOf("earned.reward.", api.AllRewardKind), keysOf("suggestions.status.", api.AllSuggestionStatus),
		keysOf("penalty.kind.", api.AllSanctionKind), keysOf("penalty.state.", api.AllSanctionState), keysOf("penalty.cause.", api.AllLiftCause),
		keysOf("penalty.delivery.", api.AllDelivery), keysOf("appeal.status.", api.AllAppealStatus),
		keysOf("measure.", api.AllMeasure), keysOf("control.state.", api.AllBotState), keysOf("control.done.", api.AllBotAction),
		keysOf("permission.", each(discord.Permissions(0).Missing(discord.NeededPermissions), discord.Permissions.Name)),
		keysOf("village.rank.", api.AllRank), keysOf("village.district.", api.AllDistrict), keysOf("house.access.", api.AllAccess),
		keysOf("house.guest.", api.AllAccess), keysOf("motion.status.", api.AllMotionStatus), keysOf("hearing.ground.", api.AllGround),
		keysOf("hearing.stage.", api.AllHearingStage), keysOf("hearing.step.", api.AllHearingStepKind),
		keysOf("privacy.delay.", api.AllErasureDelay),
		keysOf("case.kind.", api.AllCaseKind), keysOf("cheat.pattern.", api.AllCheatPattern), keysOf("cheat.finding.", api.AllCheatPattern),
	) {
		assert.NotEqual(t, key, locale.French.T(key))
	}
}

func keysOf[Value ~string](family string, values []Value) []string {
	return each(values, func(value Value) string { return family + string(value) })
}

func TestFitKeepsWholeItems(t *testing.T) {
	items := []string{"one", "two", "three"}
	assert.Equal(t, "one, two, three", fit(items, ", ", 15))
	assert.Equal(t, "one, two, …", fit(items, ", ", 14))
	assert.Equal(t, "…", fit(items, ", ", 2))
	assert.Equal(t, []string{"one", "two", "three"}, items)
}

func TestTagsAreReadLoosely(t *testing.T) {
	assert.Equal(t, []string{"go", "C#", "base de données", "#web"}, form{tags: " go,,C# ; base de données, #web ,"}.tagNames())
}

func TestEditSendsOnlyWhatChanged(t *testing.T) {
	var resource api.ResourceCard
	resource.Title, resource.Description, resource.Link = "Titre", strings.Repeat("🐝", 4000), new("exemple.fr")
	resource.Tags = []api.ResourceSummaryTagsTag{{Name: "un, deux"}}
	prefilled := formOf(resource)
	assert.Equal(t, discord.MaxTextInput, discord.Length(prefilled.description))

	typed := prefilled
	typed.title, typed.link = "Autre", ""
	assert.Equal(t, api.UpdateResourceInput{Title: new("Autre"), Link: new("")}, typed.changesFrom(&prefilled))
}

func TestLikelyKind(t *testing.T) {
	for value, want := range map[string]api.BlacklistKind{
		"arnaque":               api.BlacklistKindWord,
		"etc.":                  api.BlacklistKindWord,
		"argent facile":         api.BlacklistKindPhrase,
		"pirate.example":        api.BlacklistKindDomain,
		"HTTPS://a.example/":    api.BlacklistKindDomain,
		"a.example/page":        api.BlacklistKindLink,
		"https://a.example?p=1": api.BlacklistKindLink,
	} {
		assert.Equal(t, want, likelyKind(value), value)
	}
}

func TestLogNames(t *testing.T) {
	for _, name := range []string{"logs", "mod-logs", "modlog", "modération", "🔒・modos", "staff_log"} {
		assert.True(t, logName.MatchString(fold(name)), name)
	}
	for _, name := range []string{"blog", "mode", "logiciels", "catalogue", "modèles"} {
		assert.False(t, logName.MatchString(fold(name)), name)
	}
}
