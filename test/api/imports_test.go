package api

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"mime/multipart"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/ent/member"
	contract "ruche/frontend-contract"
	"ruche/test/stack"
)

func (s *scene) tryImport(admin stack.Client, kind, file string, options vars) stack.Response {
	s.t.Helper()
	input := vars{"kind": kind, "file": nil}
	maps.Copy(input, options)
	query, err := contract.Files.ReadFile("operations/imports.graphql")
	require.NoError(s.t, err)
	operation, err := json.Marshal(vars{"query": string(query), "variables": vars{"input": input}})
	require.NoError(s.t, err)
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	require.NoError(s.t, form.WriteField("operations", string(operation)))
	require.NoError(s.t, form.WriteField("map", `{"0": ["variables.input.file"]}`))
	part, err := form.CreateFormFile("0", "export")
	require.NoError(s.t, err)
	_, err = part.Write([]byte(file))
	require.NoError(s.t, err)
	require.NoError(s.t, form.Close())
	return admin.With("Accept-Language", "en").Send(http.MethodPost, "/graphql", form.FormDataContentType(), body.Bytes())
}

// importFile returns the report.
func (s *scene) importFile(admin stack.Client, kind, file string, options vars) gjson.Result {
	s.t.Helper()
	response := s.tryImport(admin, kind, file, options)
	require.Empty(s.t, response.Refusal().Code, response.Body)
	return response.Value()
}

// remarks returns a list of a report, as "line: text".
func remarks(report gjson.Result, list string) (all []string) {
	for _, remark := range report.Get(list).Array() {
		all = append(all, remark.Get("line").Raw+": "+remark.Get("text").Str)
	}
	return all
}

func (s *scene) banCount(of stack.Client) int64 {
	return s.Owner.Call("Warnings", vars{"ladder": "ban", "discordID": of.ID}).Get("count").Int()
}

var onBanLadder = vars{"ladder": "ban"}

func TestAnImportIsPreviewedThenKeptWithOneEventAndNoReceipt(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.Owner.With("Accept-Language", "en").Call("AdjustXP", vars{"discordID": s.reader.ID, "amount": 7, "reason": "Atelier"})
		admin, stranger := s.Owner.With("Idempotency-Key", "one"), stack.Snowflake()
		file := fmt.Sprintf("Pseudo;ID;XP\nAda;%s;1 300\nZoé;%s;40\nRien;%s;0\n", s.author.ID, stranger, stack.Snowflake())
		before := s.server.Dump()
		preview := s.importFile(admin, "XP", file, vars{"dryRun": true})
		assert.False(t, preview.Get("imported").Bool())
		assert.Contains(t, remarks(preview, "added"), "3: Zoé ("+stranger+"): 40 XP")
		assert.Equal(t, before, s.server.Dump())

		assert.True(t, s.importFile(admin, "XP", file, nil).Get("imported").Bool())
		after := s.server.Dump()
		assert.Len(t, after["members"], len(before["members"])+1, "a row of 0 XP adds nobody")
		assert.Empty(t, after["receipts"])
		assert.EqualValues(t, 3, s.importFile(admin, "XP", file, nil).Get("unchangedCount").Int())
		assert.Equal(t, after, s.server.Dump())

		assert.Equal(t, 1300, s.XP(s.author))
		events := s.events("FILE_IMPORTED")
		assert.Equal(t, []string{s.Owner.ID}, column(events, "actor.discordID"))
		assert.JSONEq(t, `{"added": 2, "unchanged": 1}`, column(events, "after")[0])
		assert.EqualValues(t, 7, s.Owner.Call("{ stats { xpGiven } }", nil).Get("xpGiven").Int())
		differences, err := s.server.Domain.Verify(t.Context(), false)
		require.NoError(t, err)
		assert.Empty(t, differences)
	})
}

func TestOnlyAdminsImportOrPreview(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	newcomer, elsewhere := s.Join("NEWCOMER"), s.server.Community(t).Owner
	before := s.server.Dump()
	for name, client := range map[string]stack.Client{
		"visitor": s.Visitor, "bot": s.Bot, "newcomer": newcomer, "member": s.reader, "moderator": s.moderator, "another owner": s.As(elsewhere.ID),
	} {
		for _, dryRun := range []bool{true, false} {
			code := s.tryImport(client, "BLACKLIST", "casino", vars{"dryRun": dryRun}).Refusal().Code
			assert.Contains(t, []string{"FORBIDDEN", "UNAUTHENTICATED"}, code, name)
		}
	}
	assert.Equal(t, before, s.server.Dump())
	assert.True(t, s.importFile(s.Join("ADMIN"), "BLACKLIST", "casino", nil).Get("imported").Bool())
}

func TestAnImportWithAProblemLeavesNothingButCountsForTheRateLimit(t *testing.T) {
	t.Parallel()
	s := newScene(t, stack.WithRateLimit(10))
	s.forbid("WORD", "casino")
	file, before := "title,link,category\nBon,https://a.example,Neuve\nUn casino,https://b.example,Neuve\n", s.server.Dump()
	report := s.importFile(s.Owner, "RESOURCES", file, nil)
	assert.False(t, report.Get("imported").Bool())
	assert.Equal(t, []string{"3"}, texts(report, "problems.#.line"))
	assert.Equal(t, before, s.server.Dump())
	assert.Positive(t, together(10, func(int) stack.Response { return s.tryImport(s.Owner, "RESOURCES", file, nil) })["RATE_LIMITED"])
}

func TestAReportListsItsFirstRemarksAndCountsThemAll(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	report := s.importFile(s.Owner, "XP", "ID,XP\n"+strings.Repeat("someone,1\n", 600), nil)
	assert.EqualValues(t, 600, report.Get("problemCount").Int())
	assert.Len(t, report.Get("problems").Array(), 500)
}

func TestImportedWarningsSpareThoseWhoAreNotBelowTheAdmin(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		admin, peer := s.Join("ADMIN"), s.Join("ADMIN")
		file := fmt.Sprintf("Membre;Avertissements;Dernier avertissement\n%s;3;14/03/2026\n%s;3;\n%s;3;\n%s;1;\n%s;2;01/02/2026 10h30\n",
			s.author.ID, admin.ID, s.Owner.ID, peer.ID, s.reader.ID)
		report := s.importFile(admin, "WARNINGS", file, onBanLadder)
		assert.Equal(t, []string{"2", "6"}, texts(report, "added.#.line"))
		notes := remarks(report, "notes")
		require.Len(t, notes, 4)
		for i, part := range []string{"stays in jail", "yourself", "The owner", "equal to yours or higher"} {
			assert.Contains(t, notes[i], part)
		}
		assert.EqualValues(t, 1, s.Owner.Call("SanctionFigures", nil).Get("membersInJail").Int())
		assert.Zero(t, s.banCount(admin)+s.banCount(peer)+s.banCount(s.Owner))
		standing := s.Owner.Call("Warnings", vars{"ladder": "ban", "discordID": s.reader.ID})
		assert.Equal(t, "2026-02-01T09:30:00Z", standing.Get("lastWarnedAt").Str)

		assert.Equal(t, []string{"3", "5"}, texts(s.importFile(s.Owner, "WARNINGS", file, onBanLadder), "added.#.line"))
		s.applied("ban", s.reader)
		for _, forgiven := range []stack.Client{s.author, s.reader, admin, peer} {
			s.Owner.Call("ResetWarnings", vars{"input": vars{"ladder": "ban", "discordID": forgiven.ID}})
		}
		assert.Empty(t, remarks(s.importFile(s.Owner, "WARNINGS", file, onBanLadder), "added"), "what was forgiven stays so, dated or not")
	})
}

func TestRedsSettingsGiveTheWarningsOfThisGuildAlone(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	settings := func(guilds ...string) string {
		for i, guild := range guilds {
			guilds[i] = fmt.Sprintf(`%q: {"user_warnings": {%q: {"count": %d}}}`, guild, s.author.ID, i+1)
		}
		return `{"1234": {"GUILD": {` + strings.Join(guilds, ",\n") + `}}}`
	}
	other, preview := stack.Snowflake(), vars{"ladder": "ban", "dryRun": true}
	assert.Contains(t, s.importFile(s.Owner, "WARNINGS", settings(other, stack.Snowflake()), preview).Get("problems.0.text").Str, s.Guild)
	assert.Contains(t, s.importFile(s.Owner, "WARNINGS", settings(other), preview).Get("notes.0.text").Str, "comes from guild "+other)
	emptyHere := strings.Replace(settings(other), `"GUILD": {`, `"GUILD": {"`+s.Guild+`": {"jail_role": 1},`, 1)
	assert.Empty(t, remarks(s.importFile(s.Owner, "WARNINGS", emptyHere, preview), "added"))

	report := s.importFile(s.Owner, "WARNINGS", settings(other, s.Guild, stack.Snowflake()), onBanLadder)
	assert.Equal(t, []string{"2"}, texts(report, "added.#.line"))
	assert.EqualValues(t, 2, s.banCount(s.author))
}

func TestABlacklistIsImportedFromATableOrAList(t *testing.T) {
	t.Parallel()
	s := newScene(t)
	table := "Liste noire\n\nType;Valeur;Exception\nmot;node.js;\ndomaine;*.pub.example;non\nlien;https://pub.example/cours;oui\n;argent facile;\n"
	assert.Equal(t, []string{`4: Word “node.js”`, `5: Domain “*.pub.example”`, `6: Link “https://pub.example/cours”, as an exception`, `7: Phrase “argent facile”`},
		remarks(s.importFile(s.Owner, "BLACKLIST", table, nil), "added"))
	for text, blocked := range map[string]bool{"https://www.pub.example/a": true, "https://pub.example/cours": false, "Argent facile !": true} {
		assert.Equal(t, blocked, s.Owner.Call(`query($text: String!) { screen(text: $text) { blocked } }`, vars{"text": text}).Get("blocked").Bool(), text)
	}

	report := s.importFile(s.Owner, "BLACKLIST", "*.jeux.example\n*casino*\n0.0.0.0 pubs.example # hosts\n", nil)
	assert.Equal(t, []string{`1: Domain “*.jeux.example”`, `2: Word “casino”`, `3: Domain “pubs.example”`}, remarks(report, "added"))
	assert.Equal(t, []string{"2"}, texts(report, "notes.#.line"))
	assert.Equal(t, []string{"2", "3"}, texts(s.importFile(s.Owner, "BLACKLIST", "value,kind,exception\na,regex\nb,word,maybe\n", nil), "problems.#.line"))
}

func TestAnImportBringsBackNothingOfAnErasedMember(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		s.sanction("sanction", s.reader) // something to keep under a hash
		s.drain("")
		s.Bot.Call("RemoveMember", vars{"discordID": s.reader.ID})
		s.importFile(s.Owner, "BLACKLIST", "casino", nil) // records the owner's language
		for _, erased := range []stack.Client{s.author, s.reader} {
			answer := erased.Call(`mutation($id: Snowflake!) { erasePersonalData(input: {discordID: $id}) { delay } }`, id(erased.ID))
			require.Empty(t, answer.Get("delay").Str)
			before := s.server.Dump()["members"]
			for kind, header := range map[string]string{"XP": "ID,Name,XP", "WARNINGS": "ID,Name,Count"} {
				report := s.importFile(s.Owner, kind, header+"\n"+erased.ID+",Ada,3", onBanLadder)
				assert.Empty(t, remarks(report, "added"))
				assert.Contains(t, report.Get("notes.0.text").Str, "erased")
			}
			report := s.importFile(s.Owner, "RESOURCES", "title,link,author\nCours,https://a.example/"+erased.ID+","+erased.ID, vars{"category": "Développement"})
			assert.Contains(t, report.Get("notes.0.text").Str, "no author")
			assert.Equal(t, before, s.server.Dump()["members"])
		}
		assert.Equal(t, 1, s.server.Domain.Store.Operator().Member.Query().Where(member.FingerprintNotNil()).CountX(t.Context()))
		assert.Equal(t, "[null,null]", s.Owner.Call("{ resources { edges { node { author { name } } } } }", nil).Get("edges.#.node.author").Raw)
	})
}

func TestAPreviewLeavesNoWordInTheSearchIndex(t *testing.T) {
	onBoth(t, func(t *testing.T, s *scene) {
		report := s.importFile(s.Owner, "RESOURCES", "title,link\nFantôme,https://a.example/1", vars{"category": "Développement", "dryRun": true})
		require.Len(t, remarks(report, "added"), 1)
		s.Share(s.author, nil) // on SQLite, it takes the same key
		assert.Empty(t, column(s.Owner.Call("Resources", vars{"search": "fantome"}), "title"))
	})
}
