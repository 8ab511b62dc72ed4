package conduct

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestContactsAreFound(t *testing.T) {
	for _, message := range []string{
		"06 12 34 56 78", "appelle le 06.12.34.56.78.", "0612345678", "06-12-34-56-78", "06\u00a012\u00a034\u00a056\u00a078", "**06 12 34 56 78**",
		"+32 470 12 34 56", "+33 (0)6 12 34 56 78", "+33612345678", "0033 6 12 34 56 78", "0470/12.34.56", "079 123 45 67", "02 123 45 67",
		"(514) 555-0123", "514-555-0123", "mon numéro (06 12 34 56 78)", "06 12 34 56 78 9h-18h", "tel:0612345678",
		"ada@example.org", "Écris à Ada.Martin+ruche@gmail.com.", "ada (at) gmail (dot) com", "<ada@ecole.example>", "ada@free.fr: écris-moi",
		"```go\nx := 1\n``` sinon ada@free.fr",
		"06 12 34 56 78 06 98 76 54 32", "appelle le 06 12 34 56 78 2 fois", "__06 12 34 56 78__", "_0612345678_", "06  12  34  56  78", "06 - 12 - 34 - 56 - 78",
		"tél0612345678", "ssh ne marche pas, écris à ada@free.fr", "\\` 06 12 34 56 78 \\`",
	} {
		assert.True(t, HasContact(message), message)
	}
}

func TestWhatProgrammersWriteIsLeftAlone(t *testing.T) {
	for _, message := range []string{
		"Go 1.26.8", "Chrome 120.0.6099.109", "Windows 10.0.19045.3803", "0.12.34.56.789", "le 06/12/2026", "06.12.2026 14:30", "2026-12-21", "01 02 2027 10h",
		"400000000000000123", "<@400000000000000123>", "<t:1797867196:R>", "1797867196", "192.168.100.254", "0101100110", "0123456789", "+1 000 000 000",
		"git@host:repo", "git@github.com:ada/ruche.git", "ssh root@vps.example.com", "npm i react@18.2.0", "logo@2x.png", "@ada@mastodon.social",
		"postgres://ada@db.example.org/ruche", "https://cours.example/0612345678", "0x0612345678", "ISBN 978-2-1234-5680-3", "+48.85661400",
		"```\n06 12 34 56 78\nada@free.fr\n```", "`ada@free.fr`",
		"09 10 11 12 13", "01 02 03 04 05 06 07 08 09 10", "06 12 34 56 78 90 12 34", "user_0612345678", "ssh -p 22 -v root@vps.example.com",
		"scp a.txt b.txt root@vps.example.com:", "`C:\\` puis `ada@free.fr`",
	} {
		assert.False(t, HasContact(message), message)
	}
}

func TestShouting(t *testing.T) {
	for message, shouts := range map[string]bool{
		"POURQUOI PERSONNE NE RÉPOND ???": true, "OK": false, "HTML CSS PHP": false,
		"Le JSON passe par HTTP, puis SQL, HTML et CSS": false, "```SELECT NAME FROM MEMBERS WHERE ID = 1```": false,
	} {
		assert.Equal(t, shouts, Shouts(message), message)
	}
}
