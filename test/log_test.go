package test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/bot/locale"
	"ruche/bot/render"
)

// eventFields returns the names under which the server's code records values in the history.
func eventFields(t *testing.T) map[string]bool {
	names := map[string]bool{}
	require.NoError(t, filepath.WalkDir("../server", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			literal, _ := node.(*ast.CompositeLit)
			if literal == nil {
				continue
			}
			if named, ok := literal.Type.(*ast.SelectorExpr); !ok || named.Sel.Name != "Values" || named.X.(*ast.Ident).Name != "history" {
				continue
			}
			for _, pair := range literal.Elts {
				if key, ok := pair.(*ast.KeyValueExpr).Key.(*ast.BasicLit); ok {
					names[must(strconv.Unquote(key.Value))(t)] = true
				}
			}
		}
		return nil
	}))
	return names
}

func TestEveryValueOfAnEventHasANameInBothLogs(t *testing.T) {
	fields := eventFields(t)
	require.Greater(t, len(fields), 50)
	dashboard := string(must(os.ReadFile("../dashboard/src/pages/logs/fields.ts"))(t))
	for name := range fields {
		assert.Regexp(t, `(?m)^ +`+name+`: "|"`+name+`"[,\]]`, dashboard, "name it, or list it as unshown, in the dashboard's fields.ts")
		entry := render.LogEntry(locale.English, api.ServedCommunity{}, api.LoggedEvent{Kind: api.EventKindSettingsChanged, After: &map[string]any{name: "x"}})
		for _, field := range entry.Embeds[0].Fields {
			assert.NotEqual(t, name+": x", field.Value, "add log.field.%s to the bot's catalogue", name)
		}
	}
}

func TestTheLogChannelShowsNoRawIDOrWord(t *testing.T) {
	c := newLibrary(t).withCourt()
	alerts := c.guild.CreateText("alertes").ID
	for _, mutation := range []string{
		`updateCommunity(input: {alertChannelID: "` + alerts + `"}) { id }`,
		`setSetting(key: AUTO_LEVEL_UP, value: 1) { key }`,
		`controlBot(action: RESTART) { state }`,
		`createLadder(input: {key: "late_x", name: "Retards", englishName: "Lateness", steps: [{kind: TIMEOUT, minutes: 10}]}) { key }`,
		`sanctionMember(input: {ladder: "late_x", discordID: "` + c.bob.ID + `", reason: "Encore"}) { id }`,
		`createReportCategory(input: {key: "copy_x", name: "Plagiat", englishName: "Plagiarism", priority: HIGH, threshold: 2}) { id }`,
		`addBlacklistEntry(input: {kind: DOMAIN, value: "mal.example"}) { id }`,
		`createToken(name: "mur", scope: READ) { secret }`,
		`setUpVillage { contact }`,
		`setCode(contact: "staff@ecole.example", articles: [{title: "Courtoisie", text: "Sois aimable."}]) { contact }`,
	} {
		c.do(c.as(c.owner), "mutation { "+mutation+" }", nil, nil)
	}
	c.settle()

	var log string
	for _, message := range c.sim.Messages(c.log) {
		log += read(message).text + "\n"
	}
	c.says(log, "Salon des alertes : <#"+alerts+">", "Niveaux automatiques : oui", "Retards", "Plagiat", "1. Courtoisie · Sois aimable.")
	raw := regexp.MustCompile(`\b[A-Z]{4,}\b|\w_x|map\[|[^@#\d]\d{15,}|\b[a-z]+[A-Z]\w* :`)
	assert.Empty(t, raw.FindAllString(strings.ReplaceAll(log, `\`, ""), -1), log)
}

func TestDiscordsRefusalIsReadInEachReadersLanguage(t *testing.T) {
	l := newLibrary(t)
	l.sim.Inject("POST /channels/*/threads", discordsim.Always, discordsim.Refusal(discordsim.MissingPermissions))
	l.share(l.draft("Tour"))
	l.settle()
	for language, advice := range map[locale.Language]string{locale.English: "Discord refused", locale.French: "Discord a refusé"} {
		var data struct {
			Actions struct{ Edges []struct{ Node action } }
		}
		l.do(l.api.As(l.owner.ID).Speaking(language), `{ actions(state: FAILED) { edges { node { error } } } }`, nil, &data)
		require.Len(t, data.Actions.Edges, 1)
		assert.Contains(t, data.Actions.Edges[0].Node.Error, advice)
	}
}
