package test

import (
	"bytes"
	"fmt"
	"image/png"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
	"ruche/test/stack"
)

// newGame starts a library that has its quests and badges.
func newGame(t *testing.T, options ...stack.Option) *library {
	t.Parallel()
	w := worldAround(t, stack.New(t, options...), discordsim.Options{})
	w.startBot()
	return w.withLibrary()
}

// adjust has the owner change a person's XP.
func (l *library) adjust(person *discordsim.Person, amount int) {
	l.t.Helper()
	must(api.AdjustXP(l.ctx, l.as(l.owner), person.ID, amount, "Atelier"))(l.t)
}

// inbox returns a person's private messages, once the outbox is settled.
func (l *library) inbox(person *discordsim.Person) (notices []reply) {
	l.t.Helper()
	l.settle()
	for _, message := range person.DMs() {
		l.t.Logf("in private to %s:\n%s", person.Name, message.Text())
		notices = append(notices, read(message))
	}
	return notices
}

func TestAFirstShareEarnsOneNoticeWhoseButtonLevelsUp(t *testing.T) {
	l := newGame(t)
	ada := l.at(l.ada)
	l.says(ada.run("levelup", nil).text, "Il te manque **100 XP** pour passer au niveau 1")
	l.share(l.draft("Tour"))

	notices := l.inbox(l.ada)
	require.Len(t, notices, 1)
	l.says(notices[0].text, "**Partage du Jour** · +50 XP", "**SimplonShare** · +100 XP", "passer au **niveau 1**")
	l.says(ada.click(notices[0].Message, "Monter d’un niveau").text, "Te voilà au **niveau 1**", "Il te manque **20 XP**", "Le niveau 2 coûte 120 XP\nSolde : 100 XP")
	l.says(ada.click(notices[0].Message, "Monter au maximum").text, "Il te manque **20 XP**")

	l.says(ada.run("quests", nil).text,
		"Chaque jour**__ · fin <t:", "**Partage du Jour** · Partage une ressource\n✅ Accomplie · +50 XP",
		"**Partageur Hebdomadaire** · Partage 3 ressources\n▰▰▰▱▱▱▱▱▱▱ 1/3 · +100 XP", "Défi Mensuel", "Bonus de la semaine")
	l.says(ada.run("badges", nil).text, "ada · 1 badge\n🏅 SimplonShare", "**SimplonStarter** · Partage 5 ressources\n▰▰▱▱▱▱▱▱▱▱ 1/5")
	l.says(ada.run("xp history", nil).text, "ada · 200 XP", "`+100` Badge · SimplonShare", "`+50` Quête · Partage du Jour", "`+50` Partage · Tour")

	bob, hers := l.at(l.bob), values{"member": l.ada.ID}
	l.bob.SetLocale("en-GB")
	l.says(bob.run("quests", nil).text, "Share 3 resources\n▱▱▱▱▱▱▱▱▱▱ 0/3")
	assert.NotContains(t, bob.run("badges", hers).text, "Nearest")
	l.says(bob.run("xp history", hers).text, "⚠️")
	profile := bob.run("profile", hers)
	l.says(profile.text, "Level\n1", "Level 2 costs 120 XP\nBalance: 100 XP", "#1 · 200 XP", "🏅 SimplonShare")
	require.Len(t, profile.Attachments, 1)
	assert.Equal(t, 960, must(png.DecodeConfig(bytes.NewReader(profile.Attachments[0].Data())))(t).Width)

	l.adjust(l.ada, 500)
	require.NoError(t, l.ada.Leave(l.guild))
	l.drainEvents()
	l.says(ada.click(notices[0].Message, "Monter au maximum").text, "⚠️")
	assert.Equal(t, 1, must(api.GetLevel(l.ctx, l.api, l.ada.ID))(t).Member.Level)
}

func TestPreferencesAndTheLeaderboard(t *testing.T) {
	l := newGame(t)
	ada, owner := l.at(l.ada), l.at(l.owner)
	l.says(ada.run("leaderboard", nil).text, "Personne ne figure")
	panel := ada.click(ada.run("preferences", nil).Message, "Couper les notifications")
	panel = ada.click(panel.Message, "Monter automatiquement")
	l.says(panel.text, "🔕", "dès que tu as assez d’XP")
	l.share(l.draft("Tour"))
	assert.Empty(t, l.inbox(l.ada))
	l.says(ada.run("profile", nil).text, "XP totale\n200", "Niveau\n1")

	gift := values{"member": l.bob.ID, "amount": -30, "reason": "Doublon"}
	l.says(ada.run("xp adjust", gift).text, "⚠️")
	l.says(owner.run("xp adjust", gift).text, "-30 XP pour bob")
	l.says(l.inbox(l.bob)[0].text, "ajusté ton XP", "Doublon", "-30")
	for n := range 10 {
		l.adjust(l.join(fmt.Sprintf("*rival %d", n), l.memberRole), 300+n)
	}
	first := ada.run("leaderboard", nil)
	l.says(first.text, "🥇 \\*rival 9 · 309 XP", "Ta place\n`11.` **ada · 200 XP**", "Page 1 sur 2")
	l.says(ada.click(first.Message, "Suivante").text, "`12.` bob · -30 XP")

	panel = ada.click(panel.Message, "Quitter le classement")
	l.says(ada.run("leaderboard", nil).text, "Tu as quitté le classement")
	l.says(l.at(l.bob).run("leaderboard", values{"season": "toujours"}).text, "Depuis toujours", "Ta place\n`11.` **bob")
	ada.click(panel.Message, "Revenir au classement")
	l.says(ada.run("leaderboard", nil).text, "`11.` **ada")
	l.says(ada.run("leaderboard", values{"season": "1999"}).text, "Je ne connais pas cette saison")
}

func TestAdminsAnswerSuggestions(t *testing.T) {
	l := newGame(t)
	c, ada, owner := l.withCourt(), l.at(l.ada), l.at(l.owner)
	l.says(ada.run("suggest", values{"idea": "Un mode sombre @everyone"}).text, "Merci")
	l.settle()
	logged := l.sim.Messages(c.log)
	entry := logged[len(logged)-1]
	l.says(read(entry).text, "Nouvelle suggestion", "Un mode sombre")
	assert.Empty(t, ada.run("suggestions", nil).Buttons())
	l.says(c.mona.submit(c.mona.open(entry, "Approuver"), nil).text, "⚠️")
	approved := owner.submit(owner.open(entry, "Approuver"), nil)
	l.says(approved.text, "La suggestion de ada est approuvée")
	l.says(owner.submit(owner.open(entry, "Refuser"), nil).text, "⚠️")
	notices := l.inbox(l.ada)
	require.Len(t, notices, 1)
	l.says(notices[0].text, "approuvé ta suggestion", "Un mode sombre", "**SimplonInnovant** · +500 XP")

	longest := strings.Repeat("*", 2000)
	l.at(l.bob).run("suggest", values{"idea": longest})
	waiting := owner.click(approved.Message, "Voir celles en attente")
	l.says(waiting.text, "1 suggestion en attente", strings.Repeat(`\*`, 2000))
	owner.submit(owner.open(waiting.Message, "Refuser"), values{"reason": "Illisible"})
	l.says(l.inbox(l.bob)[0].text, "pas été retenue", "Illisible")
	l.says(l.at(l.bob).run("suggestions", values{"status": "REJECTED"}).text, "1 suggestion refusée", "Illisible")
	assert.True(t, l.sim.Pinged().Nobody())
}

func TestManyMessagesMakeFewCallsAndOneActiveDay(t *testing.T) {
	t.Parallel()
	w := worldAround(t, stack.New(t), discordsim.Options{DeniedIntents: discordsim.IntentMessageContent})
	w.startBot()
	l := w.withLibrary()
	activeDays := func(person *discordsim.Person) int {
		return must(api.GetQuests(l.ctx, l.api, person.ID))(t).Member.ActivityBonusProgress.Value
	}
	before := l.calls.Load()
	for range 100 {
		must(l.ada.Send(l.general, "Bonjour"))(t)
	}
	must(l.bob.Send(l.bob.DMChannelID(), "En privé"))(t)
	must(l.sim.SendFromOtherBot(l.general, "Bip"))(t)
	l.drainEvents()
	l.stopBot()

	assert.Less(t, l.calls.Load()-before, int32(15))
	assert.Equal(t, 1, activeDays(l.ada))
	assert.Zero(t, activeDays(l.bob))
}
