package api

import (
	"io/fs"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/formatter"

	"ruche/ent"
	"ruche/ent/migrate"
	"ruche/ent/migrations"
	contract "ruche/frontend-contract"
	"ruche/server"
	"ruche/server/fault"
	"ruche/server/settings"
)

func TestExportedSchemaIsTheServedOne(t *testing.T) {
	text, err := contract.Files.ReadFile("schema.graphql")
	require.NoError(t, err)
	var served, exported strings.Builder
	formatter.NewFormatter(&served).FormatSchema(schema)
	formatter.NewFormatter(&exported).FormatSchema(gqlparser.MustLoadSchema(&ast.Source{Input: string(text)}))
	assert.Equal(t, served.String(), exported.String(), "run go generate ./graph")
}

func TestPublishedOperationsAreValid(t *testing.T) {
	paths, err := fs.Glob(contract.Files, "operations/*.graphql")
	require.NoError(t, err)
	var all []byte
	for _, path := range paths {
		text, err := contract.Files.ReadFile(path)
		require.NoError(t, err)
		all = append(all, text...)
	}
	document, problems := gqlparser.LoadQueryWithRules(schema, string(all), nil)
	require.Empty(t, problems)
	assert.NotEmpty(t, document.Operations)
}

func TestEverythingInTheSchemaIsDescribed(t *testing.T) {
	for name, definition := range schema.Types {
		if definition.BuiltIn {
			continue
		}
		assert.NotEmpty(t, definition.Description, name)
		for _, field := range definition.Fields {
			assert.True(t, field.Description != "" || strings.HasPrefix(field.Name, "__"), "%s.%s", name, field.Name)
		}
		for _, value := range definition.EnumValues {
			assert.NotEmpty(t, value.Description, "%s.%s", name, value.Name)
		}
	}
}

func TestEnumsAreTheStoredOnes(t *testing.T) {
	stored := map[string][]string{}
	for _, table := range migrate.Tables {
		for _, column := range table.Columns {
			stored[table.Name+"."+column.Name] = column.Enums
		}
	}
	for _, setting := range settings.All(&ent.Community{}) {
		stored["settings"] = append(stored["settings"], string(setting.Key))
	}
	for enum, column := range map[string]string{
		"ActionKind": "actions.kind", "ActionState": "actions.state", "BlacklistKind": "blacklist_entries.kind", "EventKind": "events.kind",
		"Locale": "members.locale", "ResourceStatus": "resources.status", "SettingKey": "settings", "VoteValue": "votes.choice",
		"XPReason": "ledger_entries.reason", "CaseKind": "moderation_cases.kind", "Priority": "moderation_cases.priority", "Verdict": "reports.outcome",
		"Measure": "goals.measure", "RewardKind": "goals.kind", "SuggestionStatus": "suggestions.status",
		"SanctionKind": "sanctions.kind", "SanctionState": "sanctions.state", "LiftCause": "sanctions.lift_cause", "Delivery": "sanctions.notice", "AppealStatus": "appeals.status",
		"ChannelKind": "channels.kind", "District": "spaces.district", "SpacePurpose": "spaces.purpose", "Access": "guests.access",
		"MotionStatus": "motions.status", "Ground": "hearings.ground", "HearingStage": "hearings.stage",
	} {
		var values []string
		for _, value := range schema.Types[enum].EnumValues {
			values = append(values, value.Name)
		}
		assert.ElementsMatch(t, stored[column], values, enum)
	}
}

func TestPublishedErrorCodes(t *testing.T) {
	text, err := contract.Files.ReadFile("errors.json")
	require.NoError(t, err)
	var published []fault.Code
	for _, code := range slices.Collect(maps.Keys(gjson.ParseBytes(text).Map())) {
		published = append(published, fault.Code(code))
	}
	assert.ElementsMatch(t, published, []fault.Code{
		fault.Unauthenticated, fault.Forbidden, fault.NotFound, fault.Invalid, fault.DuplicateLink,
		fault.Blacklisted, fault.Conflict, fault.RateLimited, fault.TooLarge, fault.Internal,
	})
}

func TestMigrationsLeadToTheModel(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		var missing strings.Builder
		require.NoError(t, s.server.Domain.Store.Operator().Schema.WriteTo(t.Context(), &missing, migrate.WithDropColumn(true), migrate.WithDropIndex(true)))
		statements := slices.DeleteFunc(slices.Collect(strings.Lines(missing.String())), func(line string) bool { return strings.HasPrefix(line, "PRAGMA") })
		if len(statements) > 0 {
			t.Errorf("put this in a new file of ent/migrations:\n-- +goose Up\n%s", strings.Join(statements, ""))
		}
	})
}

func TestADatabaseFromANewerVersionIsRefused(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		_, err := s.server.Domain.Store.Operator().ExecContext(t.Context(), "INSERT INTO goose_db_version (version_id, is_applied) VALUES (9999, true)")
		require.NoError(t, err)
		_, err = server.Open(t.Context(), s.server.Config)
		assert.ErrorIs(t, err, migrations.ErrTooNew)
	})
}
