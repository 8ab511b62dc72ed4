package api

import (
	"archive/zip"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"ruche/ent/token"
	"ruche/test/stack"
)

func unpacked(t *testing.T, response stack.Response) map[string]string {
	require.Equal(t, http.StatusOK, response.Status, response.Body)
	archive, err := zip.NewReader(strings.NewReader(response.Body), int64(len(response.Body)))
	require.NoError(t, err)
	files := map[string]string{}
	for _, file := range archive.File {
		opened, err := file.Open()
		require.NoError(t, err)
		content, err := io.ReadAll(opened)
		require.NoError(t, err)
		files[file.Name] = string(content)
	}
	return files
}

func TestTheArchiveHoldsAllThatIsTheirsAndNobodyElsesName(t *testing.T) {
	whenFurnished(t, func(t *testing.T, s *scene, f *furnished) {
		s.author.Upload("ShareResource", s.Draft(nil), "files", stack.File{Name: `a:b?.txt`, Data: []byte("contenu")})
		s.author.Call("Vote", ballot(s.Share(s.reader, vars{"title": "Le cours d’une autre"}), "USEFUL"))
		s.author.Try("ShareResource", s.Draft(vars{"title": "Une idée secrète"}))
		s.moderator.Call("DecideCase", verdict(s.reportedBy(f.ids["$resource"], "spam", s.reader), "UPHELD", vars{"reason": "Publicité"}))
		s.reportedBy(f.ids["$resource"], "minors", s.moderator)
		path := s.author.Call("PersonalData", nil).Get("archivePath").Str

		files := unpacked(t, f.viewers["author"].Get(path))

		data := gjson.Parse(files["data.json"])
		for field, want := range map[string]string{
			"member.discordID": s.author.ID, "resources.#": "2", "resources.0.versions.0.tags.1": "secret bis", "votes.0.resource": "Le cours d’une autre",
			"reportsFiled.0.category": "Contenu illégal", "cases.#": "1", "cases.0.reason": "Publicité", "sanctions.#": "2", "appeals.0.text": "secret",
			"suggestions.0.text": "secret", "hearings.0.defence": "secret", "houses.0.name": "secret", "podiums.0.place": "1", "sessions.#": "1",
			`historyBy.#(kind=="BLACKLIST_HIT").after.text`: "Une idée secrète", `awards.#(kind=="BADGE").name`: "SimplonShare",
		} {
			assert.Equal(t, want, data.Get(field).String(), field)
		}
		var sum int64
		for _, amount := range data.Get("ledger.#.amount").Array() {
			sum += amount.Int()
		}
		assert.EqualValues(t, s.XP(s.author), sum)
		assert.Equal(t, "contenu", files[data.Get("resources.1.files.0.path").Str])
		assert.True(t, strings.HasSuffix(data.Get("resources.1.files.0.path").Str, "-a_b_.txt"))
		for _, private := range []string{s.reader.ID, s.moderator.ID, s.Owner.ID, strings.TrimPrefix(s.appealPath(f.ids["$sanction"]), "/appeal/")} {
			assert.NotContains(t, files["data.json"], private)
		}
		assert.Len(t, unpacked(t, s.author.Get(path+"&files=0")), 2)
		assert.Equal(t, "secret@example.org", gjson.Get(unpacked(t, s.reader.Get(path))["data.json"], "emailAddresses.0.unconfirmed").Str)

		assert.Equal(t, http.StatusUnauthorized, s.Visitor.Get(path).Status)
		assert.Equal(t, http.StatusForbidden, s.Bot.Get(path).Status)
		assert.Equal(t, http.StatusForbidden, s.personal(s.author, token.ScopeRead).Get(path).Status)
	})
}
