package test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// bench is a court whose moderator has the permissions and the role order to sanction.
type bench struct {
	*court
	// staffRole is above the members' role, and under the bot's.
	staffRole string
}

func (w *world) withBench() *bench {
	b := &bench{court: w.withLibrary().withCourt(), staffRole: w.guild.CreateRole("Garde", discordsim.ModerateMembers|discordsim.BanMembers).ID}
	bot, _ := w.guild.Member(w.sim.BotID())
	require.NoError(w.t, w.guild.RaiseRole(b.staffRole))
	require.NoError(w.t, w.guild.RaiseRole(bot.Roles[0]))
	require.NoError(w.t, w.guild.GiveRole(b.mona.person.ID, b.staffRole))
	b.drainEvents()
	return b
}

// types sends a prefix command, and returns the bot's answer in the channel.
func (s seat) types(command string) (answer reply) {
	s.w.t.Helper()
	sent := must(s.person.Send(s.channel, command))(s.w.t)
	s.w.eventually(func() bool {
		messages := s.w.sim.Messages(s.channel)
		answer = read(messages[len(messages)-1])
		return answer.ID != sent.ID
	})
	s.w.t.Logf("to %s:\n%s", s.person.Name, answer.text)
	assert.True(s.w.t, answer.Pings().Nobody(), "the answer pings")
	return answer
}

// isRefusal looks at the start of an answer, since a step's emoji can be a warning sign too.
func (b *bench) isRefusal(answer reply, parts ...string) {
	b.t.Helper()
	assert.True(b.t, strings.HasPrefix(answer.text, "⚠️"), answer.text)
	b.says(answer.text, parts...)
}

// warningsOf returns where a person stands on a ladder, once the outbox is settled.
func (b *bench) warningsOf(person *discordsim.Person, ladder string) api.MemberWarnings {
	b.t.Helper()
	b.settle()
	return *must(api.GetWarnings(b.ctx, b.api, ladder, person.ID, 10, nil))(b.t).Warnings
}

// logged returns the latest entry of the log whose title holds a text.
func (b *bench) logged(title string) reply {
	b.t.Helper()
	b.settle()
	for _, message := range slices.Backward(b.sim.Messages(b.log)) {
		if len(message.Embeds) > 0 && strings.HasSuffix(message.Embeds[0].Title, title) {
			b.t.Logf("log:\n%s", message.Text())
			return read(message)
		}
	}
	b.t.Fatalf("no entry %q; the outbox holds %+v", title, b.actions())
	return reply{}
}

func (b *bench) lastNotice(person *discordsim.Person) reply {
	b.t.Helper()
	inbox := b.inbox(person)
	require.NotEmpty(b.t, inbox)
	return inbox[len(inbox)-1]
}

func (b *bench) isBanned(person *discordsim.Person) bool {
	b.settle()
	_, banned := b.guild.Ban(person.ID)
	return banned
}

func TestEverySanctionCommandInBothForms(t *testing.T) {
	for name, form := range map[string]func(s seat, command string, options values) reply{
		"slash": func(s seat, command string, options values) reply {
			if !strings.Contains(command, " ") {
				command += " help"
			}
			return s.run(command, options)
		},
		"prefix": func(s seat, command string, options values) reply {
			if id, ok := options["member"].(string); ok && command == "sanction unban" {
				command += " " + id
			} else if ok {
				command += " <@" + id + ">"
			}
			reason, _ := options["reason"].(string)
			return s.types("!" + command + " " + reason)
		},
	} {
		t.Run(name, func(t *testing.T) {
			b := newWorld(t).withBench()
			order := func(command string, options values) string {
				defer b.settle()
				return form(b.mona, command, options).text
			}
			walkTheSanctionLadder(t, b, order)
			walkTheBanLadder(t, b, order)
			assert.Empty(t, b.givenUp())
		})
	}
}

func walkTheSanctionLadder(t *testing.T, b *bench, order func(string, values) string) {
	ada, spam := values{"member": b.ada.ID}, values{"member": b.ada.ID, "reason": "Du spam."}
	b.says(order("sanction", nil), "!sanction untimeout")
	b.says(order("sanction list", nil), "Personne")
	b.says(order("sanction user", spam), "1/3", "Exclusion temporaire, 1 jour", mention(b.ada))
	notice, entry := b.lastNotice(b.ada), b.logged(" Sanction")
	b.says(notice.text, "1/3", "1 jour", "Du spam.", "La prochaine fois\nExclusion temporaire, 1 semaine", "Faire appel")
	b.says(entry.text, mention(b.ada), mention(b.mona.person), "1/3", "Du spam.")
	assert.Equal(t, notice.Embeds[0].Color, entry.Embeds[0].Color)
	assert.Equal(t, "La Ruche", entry.Embeds[0].Footer.Text)
	b.says(order("sanction info", ada), "1 avertissement", "jusqu’au", "<@&"+b.memberRole+">", "message privé remis", "Du spam.")

	b.says(order("sanction untimeout", ada), "est levée")
	b.says(b.logged("Sanction levée").text, "par l’équipe")
	assert.Empty(t, b.warningsOf(b.ada, "sanction").Running)
	b.says(order("sanction user", spam), "2/3", "1 semaine")
	b.says(order("sanction user", spam), "3/3", "Bannissement")
	assert.True(t, b.isBanned(b.ada))
	b.says(order("sanction list", nil), "**3** · "+mention(b.ada), "Bannissement")
	b.says(order("sanction stats", nil), "Avertissements actifs : **3**", "palier 3 : **1**")

	b.says(order("sanction reset", ada), "remis à zéro", "Bannissement")
	assert.True(t, b.isBanned(b.ada))
	b.says(order("sanction unban", ada), "est levé")
	assert.False(t, b.isBanned(b.ada))
	b.says(order("sanction info", ada), "0 avertissement", "3 sanctions", "n’est pas sur le serveur")
}

func walkTheBanLadder(t *testing.T, b *bench, order func(string, values) string) {
	bob := values{"member": b.bob.ID}
	b.says(order("ban", nil), "!ban reset")
	b.says(order("ban user", bob), "1/3", "Exclusion temporaire")
	b.says(order("ban user", bob), "2/3", "Rôle de ban, 1 semaine")
	b.says(order("ban user", bob), "3/3", "Prison")
	b.says(order("ban info", bob), "3 avertissements", "par le palier suivant")
	b.says(order("ban list", nil), "1 membre averti", mention(b.bob), "Prison")
	b.says(order("ban reset", values{"member": b.bob.ID, "reason": "Pardonné."}), "aucune sanction")
	notice := b.lastNotice(b.bob)
	b.says(notice.text, "à zéro", "Pardonné.")
	assert.EqualValues(t, 0x2ECC71, notice.Embeds[0].Color)
	b.says(b.logged("remis à zéro").text, "3 → 0", "Pardonné.")
}

func TestALongTypedReasonIsKeptWhole(t *testing.T) {
	b := newWorld(t).withBench()
	reason := string([]rune(strings.Repeat("Propos déplacés, à 100 % répétés.\nÇa suffit, l’équipe a prévenu.\n\n", 20))[:899]) + "!"

	b.mona.types("!sanction user " + mention(b.ada) + "\n" + reason)

	assert.Equal(t, reason, *b.warningsOf(b.ada, "sanction").Member.Sanctions.Edges[0].Node.Reason)
	assert.Contains(t, b.lastNotice(b.ada).text, reason)
	assert.Contains(t, b.logged(" Sanction").text, reason)
	timeouts := b.sim.Requests("PATCH /guilds/" + b.guild.ID + "/members/" + b.ada.ID)
	require.Len(t, timeouts, 1)
	assert.Contains(t, timeouts[0].Reason, "Propos déplacés, à 100 % répétés.")
	assert.LessOrEqual(t, utf8.RuneCountInString(timeouts[0].Reason), 512)
}

func TestAChannelInATypedReasonIsNamed(t *testing.T) {
	b := newWorld(t).withBench()
	channel := b.guild.CreateChannel(discordsim.Channel{Name: "entraide"})
	b.drainEvents()
	here, unknown := "<#"+channel.ID+">", "<#100000000000000001>"

	b.mona.types("!sanction user " + mention(b.ada) + " Spam dans " + here + " et " + unknown)
	assert.Equal(t, "Spam dans #entraide et "+unknown, *b.warningsOf(b.ada, "sanction").Member.Sanctions.Edges[0].Node.Reason)
	assert.Contains(t, b.lastNotice(b.ada).text, "Spam dans #entraide")

	b.mona.types("!sanction untimeout " + mention(b.ada) + " Excuses dans " + here)
	b.settle()
	log := b.sim.Messages(b.log)
	assert.Contains(t, read(log[len(log)-1]).text, "Excuses dans #entraide")
}
