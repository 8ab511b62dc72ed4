package main

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/jonboulle/clockwork"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/ent"
	"ruche/ent/action"
	"ruche/ent/member"
	"ruche/ent/resource"
	"ruche/server/imports"
	"ruche/test/stack"
)

const importSamples = "../../server/imports/testdata/"

func TestImportsAreWholeSilentAndRepeatable(t *testing.T) {
	stack.OnBoth(t, func(t *testing.T, database stack.Option) {
		server := stack.New(t, database, stack.WithClock(clockwork.NewFakeClockAt(time.Date(2026, 6, 1, 12, 0, 0, 0, time.UTC))))
		guild := server.Community(t)
		guild.Owner.Call("AdjustXP", stack.Vars{"discordID": guild.Owner.ID, "amount": 1, "reason": "Test"})
		ctx, db := t.Context(), server.Domain.Store.Operator()
		notices := db.Action.Query().Where(action.KindEQ(action.KindSendNotice))
		told := notices.Clone().CountX(ctx)
		run := func(file string, options imports.Options) *imports.Report {
			content, err := os.ReadFile(importSamples + file)
			require.NoError(t, err)
			report, err := imports.New(server.Domain.Store, server.Domain.Library).Run(ctx, db.Community.Query().OnlyIDX(ctx), content, options)
			require.NoError(t, err)
			require.Empty(t, report.Problems, file)
			return report
		}
		for file, options := range map[string]imports.Options{
			"mee6.json": {Kind: imports.XP, KeepLevel: true}, "ban-warnings.json": {Kind: imports.Warnings, Ladder: "ban"},
			"resources.csv": {Kind: imports.Resources}, "bookmarks.html": {Kind: imports.Resources, Category: "Liens"},
			"blacklist.txt": {Kind: imports.Blacklist},
		} {
			before, preview := server.Dump(), options
			preview.DryRun = true
			foreseen := run(file, preview)
			assert.Equal(t, before, server.Dump(), file)
			assert.Equal(t, foreseen, run(file, options), file)
			after := server.Dump()
			assert.Equal(t, len(foreseen.Added), run(file, options).Unchanged, file)
			assert.Equal(t, after, server.Dump(), file)
		}
		assert.Equal(t, 1, run("red-settings.json", imports.Options{Kind: imports.Warnings, Ladder: "ban"}).Unchanged)

		elodie := db.Member.Query().Where(member.DiscordID(200000000000000001)).OnlyX(ctx)
		assert.Equal(t, []int{5, 700, 700}, []int{elodie.Level, elodie.XP, elodie.InvestedXP})
		assert.Equal(t, 106, db.Member.Query().Where(member.Jailed(true)).OnlyX(ctx).Level)
		assert.ElementsMatch(t, []int{2, 3}, db.Warning.Query().Select("count").IntsX(ctx))
		generics := db.Resource.Query().Where(resource.AuthorID(elodie.ID)).OnlyX(ctx)
		assert.WithinDuration(t, time.Date(2026, 3, 14, 0, 0, 0, 0, time.UTC), generics.CreatedAt, time.Hour)
		bookmark := db.Resource.Query().Where(resource.Title("Tests & mocks")).WithCategory().OnlyX(ctx)
		assert.Equal(t, []string{"Développement", "Un guide"}, []string{bookmark.Edges.Category.Name, bookmark.Description})
		assert.Equal(t, []string{"WORD", "PHRASE", "DOMAIN", "LINK"}, db.BlacklistEntry.Query().Order(ent.Asc("id")).Select("kind").StringsX(ctx))
		assert.Equal(t, told, notices.CountX(ctx))
		assert.Zero(t, db.Award.Query().CountX(ctx))
		differences, err := server.Domain.Verify(ctx, false)
		require.NoError(t, err)
		assert.Empty(t, differences)
	})
}

func TestImportCommandNamesBadLinesAndKeepsNothing(t *testing.T) {
	server := stack.New(t)
	guild := server.Community(t)
	importXP := func(file string) (string, error) {
		return execute(t, "import", "xp", "--data", server.Config.Dir, "--community", guild.Guild, file)
	}
	file, before := filepath.Join(t.TempDir(), "xp"), server.Dump()
	for content, cause := range map[string]string{
		"ID;XP\n200000000000000001;5\n2,10E+17;6":                     "line 3: Member: a spreadsheet rounded",
		"ID;XP\n212345678901234000;5":                                 "line 2: Member: a spreadsheet rounded",
		"ID;XP\n200000000000000001;5\n200000000000000001;6":           "also on line 2",
		"[{\"players\":[\n\n{\"id\":200000000000000001,\"xp\":-1}]}]": "line 3: XP:",
		"[{\"id\":\n": "cut short", "200000000000000001,5": "No line names the columns",
	} {
		require.NoError(t, os.WriteFile(file, []byte(content), 0o600))
		printed, err := importXP(file)
		assert.ErrorContains(t, err, "nothing was imported")
		assert.Contains(t, printed, cause)
	}
	assert.Equal(t, before, server.Dump())

	for _, step := range [][2]string{{"polaris.csv", "Added: 2. Unchanged: 0.\n"}, {"polaris.json", "Added: 0. Unchanged: 2.\n"}} {
		printed, err := importXP(importSamples + step[0])
		require.NoError(t, err)
		assert.Equal(t, step[1], printed)
	}
	entry := server.Domain.Store.Operator().LedgerEntry.Query().Order(ent.Asc("id")).FirstX(t.Context())
	assert.Equal(t, []any{1300, "", false}, []any{entry.Amount, entry.Season, entry.Earned})
}
