package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

// offered returns the label of a choice of a form, and whether it is picked.
func offered(form *discordsim.Modal, name, value string) (label string, picked bool) {
	field, _ := form.Field(name)
	for _, option := range field.Options {
		if option.Value == value {
			return option.Label, option.Default
		}
	}
	return "", false
}

func (b *bench) sanctionAs(by seat, person *discordsim.Person) {
	b.t.Helper()
	b.says(by.run("sanction user", values{"member": person.ID, "reason": "Du spam."}).text, "pour "+mention(person))
	b.settle()
}

func TestAVerdictFormNeverGivesAStepThatItDidNotShow(t *testing.T) {
	b := newWorld(t).withBench()
	b.at(b.bob).reportMessage(must(b.ada.Send(b.general, "Cartes volées"))(t), illegal)
	b.sanctionAs(b.mona, b.ada)
	form := b.mona.open(b.onlyAlert(b.log).Message, "Retirer")
	label, _ := offered(form, "ladder", "sanction")
	b.says(label, "Exclusion temporaire, 1 semaine (2/3)")

	b.sanctionAs(b.at(b.owner), b.ada)
	refused := b.mona.submit(form, values{"reason": "Interdit.", "ladder": "sanction"})
	b.isRefusal(refused, "maintenant à 2", "Bannissement, sans limite de durée (3/3)")
	assert.False(t, b.isBanned(b.ada))

	form = b.mona.open(refused.Message, "Rouvrir le formulaire")
	label, picked := offered(form, "ladder", "sanction")
	b.says(label, "Bannissement")
	assert.True(t, picked)
	assert.Equal(t, "Interdit.", fieldValue(form, "reason"))
	b.says(b.mona.submit(form, nil).text, "Contenu retiré")
	assert.True(t, b.isBanned(b.ada))
}

func TestAFormThatOutlivesTheBotGivesNothingUnseen(t *testing.T) {
	b := newWorld(t).withBench()
	b.at(b.bob).reportMessage(must(b.ada.Send(b.general, "Cartes volées"))(t), illegal)
	form := b.mona.open(b.onlyAlert(b.log).Message, "Retirer")
	b.stopBot()
	b.startBot()

	refused := b.mona.submit(form, values{"reason": "Interdit.", "ladder": "sanction"})
	b.isRefusal(refused, "rien n’a été fait")
	b.says(b.mona.decide(refused, "Rouvrir le formulaire", nil).text, "La sanction est enregistrée")
	b.says(b.notices(b.ada), "1/3", "Interdit.")
}

func TestTheGiveButtonNoticesAnEditedLadder(t *testing.T) {
	b := newWorld(t).withBench()
	info := b.mona.run("sanction info", values{"member": b.ada.ID})
	form := b.mona.open(info.Message, "Donner le palier 1")
	b.do(b.as(b.owner), `mutation { updateLadder(key: "sanction", input: {steps: [
		{kind: TIMEOUT, minutes: 40320}, {kind: TIMEOUT, minutes: 40320}, {kind: BAN}]}) { key } }`, nil, nil)

	refused := b.mona.submit(form, values{"reason": "Du spam."})
	b.isRefusal(refused, "4 semaines")
	assert.Zero(t, b.warningsOf(b.ada, "sanction").Count)
	b.says(b.mona.decide(refused, "Rouvrir le formulaire", nil).text, "1/3", "4 semaines")
	b.isRefusal(b.mona.click(info.Message, "Donner le palier 1"), "Son compteur a changé", "2/3")
}

func TestOnlyAStepThatCanBeGivenIsOffered(t *testing.T) {
	b := newWorld(t).withBench()
	for range 3 {
		b.sanctionAs(b.mona, b.ada)
	}
	info := b.mona.run("sanction info", values{"member": b.ada.ID})
	assert.NotContains(t, info.text, "palier 4")
	b.says(b.mona.decide(info, "Redonner le palier 3", values{"reason": "Encore."}).text, "3/3 ×2")

	equal := b.joinAs(api.RankModerator, "max", b.moderatorRole)
	info = b.mona.run("sanction info", values{"member": equal.person.ID})
	b.says(info.text, "égal ou supérieur")
	assert.Empty(t, info.Buttons())

	b.at(b.bob).reportMessage(must(equal.person.Send(b.general, "Cartes volées"))(t), illegal)
	alert := b.onlyAlert(b.log)
	b.isRefusal(equal.click(alert.Message, "Retirer"), "Cela te concerne")
	_, ladders := b.mona.open(alert.Message, "Retirer").Field("ladder")
	assert.False(t, ladders)
	queue := equal.run("cases", nil)
	own := must(api.ListCases(b.ctx, b.api, false, nil, 1, 0))(t).Cases.Edges[0].Node.Id
	assert.Empty(t, equal.pick(queue.Message, "cases/show", own).Buttons())
}

func TestAVerdictFormWarnsBeforeDeletingReplies(t *testing.T) {
	c := newLibrary(t).withCourt()
	bob := c.at(c.bob)
	bob.submit(bob.open(c.postOf(c.share(c.draft("Grilles"))).Message, "Signaler"), values{"category": illegal})
	alert := c.onlyAlert(c.log)

	label, picked := offered(c.mona.open(alert.Message, "Retirer"), "replies", "delete")
	c.says(label, "Supprimer")
	assert.True(t, picked, "the case has a high priority")
	_, asked := c.mona.open(alert.Message, "Mettre en garde").Field("replies")
	assert.False(t, asked)
}

func TestADecidedAlertNamesNoReporter(t *testing.T) {
	b := newWorld(t).withBench()
	b.at(b.bob).reportMessage(must(b.ada.Send(b.general, "Bonjour"))(t), illegal)
	alert := b.onlyAlert(b.log)
	require.Contains(t, alert.text, b.bob.ID)

	b.mona.decide(alert, "Signalement injustifié", values{"reason": "bob se venge."})
	assert.NotContains(t, b.onlyAlert(b.log).text, b.bob.ID)
	assert.NotContains(t, b.onlyAlert(b.log).text, "bob se venge")
}

func TestAnOrderWithNoVerbSaysThatNobodyWasSanctioned(t *testing.T) {
	b := newWorld(t).withBench()
	for _, ladder := range []string{"sanction", "ban"} {
		b.isRefusal(b.mona.types("!"+ladder+" "+mention(b.ada)+" Du spam."), "Personne n’a été sanctionné", "`!"+ladder+" user @membre motif`")
		assert.Zero(t, b.warningsOf(b.ada, ladder).Count)
	}
	help := b.mona.types("!ban").text
	b.says(help, "pas un ban immédiat", "commence par une exclusion temporaire")
	assert.NotContains(t, help, "Personne n’a été sanctionné")
}
