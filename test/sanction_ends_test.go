package test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAnAcceptedAppealSaysWhatRemainsToBothSides(t *testing.T) {
	b := newWorld(t).withBench()
	b.sanctionAs(b.mona, b.ada)
	b.sanctionAs(b.mona, b.ada)
	b.appealAt(b.appealLink(b.ada), "Pardon.")

	answer := b.mona.decide(b.logged("Nouvel appel"), "Accepter", nil)
	b.says(answer.text, "est accepté", "Toujours en cours", "Exclusion temporaire, jusqu’au")
	b.says(b.lastNotice(b.ada).text, "a accepté ton appel", "Toujours en cours", "Exclusion temporaire, jusqu’au")
	entry := b.logged("Réponse à un appel")
	b.says(entry.text, "Toujours en cours")

	const liftToo = "Lever aussi\u00a0: Exclusion temporaire, 1 jour"
	b.says(b.mona.click(answer.Message, liftToo).text, "est levée", "aucune sanction")
	assert.Empty(t, b.warningsOf(b.ada, "sanction").Running)
	assert.NotContains(t, b.lastNotice(b.ada).text, "Toujours en cours")
	b.isRefusal(b.mona.click(entry.Message, liftToo), "plus en cours")
}

func TestAnUnbanSaysWhatRemainsAndThatTheMemberIsAway(t *testing.T) {
	b := newWorld(t).withBench()
	for range 3 {
		b.sanctionAs(b.mona, b.ada)
	}
	b.drainEvents()

	answer := b.mona.types("!sanction unban " + b.ada.ID)
	b.says(answer.text, "est levé", "Toujours en cours", "Exclusion temporaire", "je ne peux pas la prévenir", "une invitation")
	assert.Len(t, answer.Buttons(), 2)
	b.says(b.logged("Sanction levée").text, "Toujours en cours")
	b.says(b.logged("non remis").text, "n’a pas pu être prévenue que sa sanction est levée", "pas sur le serveur")
}

func TestStaffLearnThatAResetCouldNotBeTold(t *testing.T) {
	b := newWorld(t).withBench()
	b.sanctionAs(b.mona, b.ada)
	b.mona.run("ban user", values{"member": b.ada.ID})
	b.settle()
	b.ada.CloseDMs()

	b.says(b.mona.run("ban reset", values{"member": b.ada.ID}).text, "remis à zéro", "Toujours en cours", "Exclusion temporaire")
	b.says(b.logged("non remis").text, "n’a pas pu être prévenue que ses avertissements")
}
