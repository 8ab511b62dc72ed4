package playground_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/discordsim"
)

func TestATypedNameBecomesAMention(t *testing.T) {
	s := newScene(t)
	marks := strings.NewReplacer("ADA", "<@"+s.ada.ID+">", "LEA", "<@"+s.guild.CreateMember("Léa").ID+">", "MARTIN", "<@"+s.sim.CreateUser("Léa Martin").ID+">",
		"STAFF", "<@&"+s.guild.CreateRole("Staff", 0).ID+">", "GENERAL", "<#"+s.general+">")
	for typed, sent := range map[string]string{
		"!sanction @Ada spam": "!sanction ADA spam", "@lea, (@LÉA) @Ada": "LEA, (LEA) ADA", "@Léa Martin et @Léa Martine": "MARTIN et LEA Martine",
		"@staff dans #general": "STAFF dans GENERAL", "@Adam @ @everyone #go": "@Adam @ @everyone #go",
		"a@Ada `@Ada` \\@Ada https://a.example/@Ada": "a@Ada `@Ada` \\@Ada https://a.example/@Ada",
	} {
		s.ask("/send", url.Values{"draft": {typed}})
		messages := s.sim.Messages(s.general)
		assert.Equal(t, marks.Replace(sent), messages[len(messages)-1].Content)
	}
	forum := s.guild.CreateForum("go")
	s.ask("/post?channel=go", url.Values{"title": {"Thanks"}, "content": {"To @Ada"}})
	assert.Equal(t, []string{s.ada.ID}, s.sim.Posts(forum.ID)[0].Message.Pings().Users)
}

func TestSomeoneLeavesAndJoinsAgain(t *testing.T) {
	s := newScene(t)
	assert.NotContains(t, s.ask("/?as=Ada", nil).body, "Join the server")
	assert.Contains(t, s.ask("/leave?as=Ada", url.Values{}).body, "Join the server")
	_, present := s.guild.Member(s.ada.ID)
	assert.False(t, present)
	assert.Contains(t, s.ask("/join?as=Ada&channel=dm", url.Values{}).body, "<h1>general</h1>")
}

func TestOnlyThoseWhoMayBanSeeBansAndLiftThem(t *testing.T) {
	s := newScene(t)
	s.guild.InviteBot(discordsim.BanMembers)
	s.guild.CreateMember("Bob")
	ban, err := http.NewRequestWithContext(t.Context(), http.MethodPut, s.sim.APIURL()+"/guilds/"+s.guild.ID+"/bans/"+s.ada.ID, nil)
	require.NoError(t, err)
	ban.Header = http.Header{"Authorization": {"Bot " + s.sim.Token()}, "X-Audit-Log-Reason": {"Cheating"}, "User-Agent": {"DiscordBot (test, 1)"}}
	banned, err := s.sim.Client().Do(ban)
	require.NoError(t, err)
	require.NoError(t, banned.Body.Close())

	assert.Regexp(t, `(?s)Ada</a>.*Cheating.*Lift the ban`, s.ask("/?view=bans", nil).body)
	assert.NotContains(t, s.ask("/?as=Bob&view=bans", nil).body, "Cheating")
	assert.Contains(t, s.ask("/join?as=Ada&channel=dm", url.Values{}).body, "Discord refuses")

	lift := url.Values{"member": {s.ada.ID}}
	assert.Equal(t, http.StatusUnprocessableEntity, s.ask("/unban?as=Bob", lift).status)
	assert.Contains(t, s.ask("/unban?as=Olga", lift).body, "Nobody is banned.")
	assert.Equal(t, http.StatusOK, s.ask("/join?as=Ada&channel=dm", url.Values{}).status)
}
