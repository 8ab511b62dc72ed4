package test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

func TestARedeliveredMessageMovesOneStep(t *testing.T) {
	b := newWorld(t).withBench()
	// Only the latest message can be delivered again, so the bot must write none: no log, no notice, no answer.
	require.NoError(t, b.owner.DeleteChannel(b.log))
	b.ada.CloseDMs()
	answers := "POST /channels/" + b.general + "/messages"
	b.sim.Inject(answers, 1, discordsim.Refusal(discordsim.MissingPermissions))
	must(b.mona.person.Send(b.general, "!ban user "+mention(b.ada)))(t)
	b.eventually(func() bool { return len(b.sim.Requests(answers)) == 1 })
	b.settle()

	require.True(t, b.sim.Redeliver("MESSAGE_CREATE"))

	b.eventually(func() bool { return len(b.sim.Messages(b.general)) == 2 })
	b.says(b.sim.Messages(b.general)[1].Text(), "1/3")
	assert.Equal(t, 1, b.warningsOf(b.ada, "ban").Count)
	b.says(b.mona.run("ban info", values{"member": b.ada.ID}).text, "message privé non remis")
}

func TestADoubleClickMovesOneStep(t *testing.T) {
	b := newWorld(t).withBench()
	info := b.mona.run("ban info", values{"member": b.ada.ID})
	first, second := b.mona.open(info.Message, "Donner le palier 1"), b.mona.open(info.Message, "Donner le palier 1")
	lift := b.sim.Inject("PATCH /guilds/"+b.guild.ID+"/members/"+b.ada.ID, 1, discordsim.Refusal(discordsim.MissingPermissions))
	b.says(b.mona.submit(first, nil).text, "1/3")
	failure := b.logged("Échec dans Discord")
	b.says(failure.text, "ne compte pas", "À corriger")
	lift()

	b.isRefusal(b.at(b.bob).click(failure.Message, "Réessayer"))
	b.says(b.mona.click(failure.Message, "Réessayer").text, "1/3")
	b.isRefusal(b.mona.click(failure.Message, "Réessayer"))
	b.isRefusal(b.mona.submit(second, nil))

	assert.Equal(t, 1, b.warningsOf(b.ada, "ban").Count)
}

func TestARefusedSanctionSaysWhy(t *testing.T) {
	b := newWorld(t).withBench()
	equal := b.joinAs(api.RankModerator, "max", b.moderatorRole)
	refused := func(by seat, target, why string) {
		t.Helper()
		b.isRefusal(by.types("!sanction user "+target+" Test"), why)
		b.isRefusal(by.run("sanction user", values{"member": target, "reason": "Test"}), why)
	}
	refused(b.mona, b.mona.person.ID, "toi-même")
	refused(b.mona, b.sim.BotID(), "un bot")
	refused(b.mona, equal.person.ID, "rang")
	refused(b.mona, b.owner.ID, "rang")
	refused(b.at(b.bob), b.ada.ID, "")
	b.isRefusal(b.mona.types("!sanction user ada Test"), "mention")
	b.isRefusal(b.mona.types("!sanction user "+b.ada.ID), "otif")
	assert.Zero(t, b.warningsOf(b.ada, "sanction").Count)

	require.NoError(t, b.guild.EditRole(b.staffRole, func(role *discordsim.Role) { role.Permissions = discordsim.ModerateMembers }))
	b.drainEvents()
	b.says(b.mona.types("!sanction user "+b.ada.ID+" Un").text, "1/3")
	b.says(b.mona.types("!sanction user "+b.ada.ID+" Deux").text, "2/3")
	refused(b.mona, b.ada.ID, "Bannir des membres")
	assert.False(t, b.isBanned(b.ada))
}

func TestAnAuthorisedRoleSanctionsOnAnAdminsLadder(t *testing.T) {
	b := newWorld(t).withBench()
	owner, cleo := b.at(b.owner), b.joinAs(api.RankMember, "cleo", b.memberRole, b.staffRole)
	b.do(b.as(b.owner), `mutation { createLadder(input: {key: "pub", name: "Publicité", steps: [{kind: TIMEOUT, minutes: 90}]}) { key } }`, nil, nil)
	b.says(b.logged("Échelle de sanctions modifiée").text, "Publicité", "1 heure 30 minutes")
	stranger := b.sim.CreateUser("zoé")
	order := values{"member": stranger.ID, "reason": "Pub.", "ladder": "pub"}
	b.isRefusal(cleo.run("sanction user", order))
	b.isRefusal(b.mona.run("sanction authorise", values{"role": b.staffRole}))

	b.says(owner.run("sanction authorise", values{"role": b.staffRole}).text, "peut sanctionner")

	b.says(owner.run("setup", nil).text, "l’équipe, <@&"+b.staffRole+">")
	assert.Equal(t, map[string]any{"Publicité": "pub"}, cleo.suggest("sanction user", "ladder", "publi"))
	b.says(cleo.run("sanction user", order).text, "Publicité 1/1", "1 heure 30 minutes", "zoé")
	b.says(cleo.run("sanction list", values{"ladder": "pub"}).text, "zoé")
	b.says(cleo.types("!ban info "+stranger.ID).text, "Publicité 1/1")
	owner.run("sanction authorise", values{"role": b.staffRole, "allowed": false})
	b.isRefusal(cleo.types("!ban list"))
}

func TestTheWarnedAreListedTwentyAPage(t *testing.T) {
	b := newWorld(t).withBench()
	for n := range 21 {
		input := api.SanctionMemberInput{Ladder: "ban", DiscordID: b.sim.CreateUser("absent").ID, Name: new(fmt.Sprint("absent ", n))}
		must(api.SanctionMember(b.ctx, b.as(b.owner), input))(t)
	}
	first := b.mona.types("!ban list")
	assert.Equal(t, 20, strings.Count(first.text, "(absent "))
	assert.Equal(t, 1, strings.Count(b.mona.click(first.Message, first.Buttons()[1].CustomID).text, "(absent "))
}

func TestAVerdictCarriesASanction(t *testing.T) {
	b := newWorld(t).withBench()
	b.at(b.bob).reportMessage(must(b.ada.Send(b.general, "Cartes volées"))(t), illegal)

	done := b.mona.decide(b.onlyAlert(b.log), "Retirer", values{"reason": "Interdit.", "ladder": "sanction"})

	b.says(done.text, "Contenu retiré", "La sanction est enregistrée")
	assert.Equal(t, 1, b.warningsOf(b.ada, "sanction").Count)
	b.says(b.notices(b.ada), "1/3", "Interdit.")
}

// ignoresPrefixCommands also checks that the slash command still works.
func (b *bench) ignoresPrefixCommands() {
	b.t.Helper()
	must(b.mona.person.Send(b.general, "!ban user "+mention(b.ada)))(b.t)
	b.drainEvents()
	b.says(b.mona.run("ban user", values{"member": b.ada.ID}).text, "1/3")
	assert.Len(b.t, b.sim.Messages(b.general), 1)
}

func TestPrefixCommandsCanBeSwitchedOff(t *testing.T) {
	b := newWorld(t).withBench()
	owner := b.at(b.owner)
	panel := owner.click(owner.run("setup", nil).Message, "Désactiver !sanction et !ban")
	b.says(panel.text, "sont désactivées")
	b.ignoresPrefixCommands()

	owner.click(panel.Message, "Activer !sanction et !ban")
	b.says(b.mona.types("!ban user "+mention(b.ada)).text, "2/3")
}

func TestPrefixCommandsNeedTheContentIntent(t *testing.T) {
	w := newWorldWithoutBot(t, discordsim.Options{DeniedIntents: discordsim.IntentMessageContent})
	var out strings.Builder
	config := w.botConfig()
	config.Out = &out
	w.eventually(w.launchBot(config))
	b := w.withBench()

	assert.Contains(t, out.String(), "!sanction and !ban are off")
	b.says(b.at(b.owner).run("setup", nil).text, "sont désactivées", "Message Content Intent")
	b.ignoresPrefixCommands()
}

func TestSetupAsksForThePermissionsOfSanctions(t *testing.T) {
	w := newWorld(t)
	bot, _ := w.guild.Member(w.sim.BotID())
	require.NoError(t, w.guild.EditRole(bot.Roles[0], func(role *discordsim.Role) {
		role.Permissions &^= discordsim.BanMembers | discordsim.ModerateMembers | discordsim.ManageRoles
	}))
	w.says(w.at(w.owner).run("setup", nil).text, "Bannir des membres", "Exclure temporairement des membres", "Gérer les rôles")
}
