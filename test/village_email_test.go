package test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/test/stack"
)

func TestVillageEmailIsGivenConfirmedAndForgottenInDiscord(t *testing.T) {
	box := stack.NewPostbox(t)
	h := newPrecinct(t, stack.WithMail(box.Relay)).withVillage()
	bob, room := h.at(h.bob), h.space("CENTRE", "ROOM")
	h.says(bob.run("email set", values{"address": "bob"}).text, "⚠️", "ada@example.org")
	h.says(bob.run("email set", values{"address": "nobody@example.org"}).text, "⚠️", "aucun code n’est parti")
	box.RefusePassword(true)
	h.says(bob.run("email set", values{"address": "bob@example.org"}).text, "⚠️", "Aucun code n’est parti")
	box.RefusePassword(false)
	h.says(bob.run("email set", values{"address": "bob@example.org"}).text, "Un code part")
	code := box.NextCode()
	h.says(h.at(h.ada).run("email confirm", values{"code": code}).text, "aucun n’est attendu")
	h.says(bob.run("email confirm", values{"code": "AAAAAAAA"}).text, "pas celui")
	h.says(bob.run("email confirm", values{"code": strings.ToLower(code)}).text, "bob@example.org", "est confirmée")

	id := h.heard(h.bob, api.GroundOrdinary)
	h.says(box.Next(), "bob@example.org", "Article 1", "Des faits", "/audience afficher")
	h.convict(h.bob, id, api.SanctionKindLimitation, room.ID)
	h.says(box.Next(), "limitation, pour 7 jour(s) ("+room.Name+")", "Un motif")

	h.says(bob.run("email forget", nil).text, "est effacée")
	h.heard(h.bob, api.GroundOrdinary)
	require.NoError(t, h.server.Domain.Mail.Deliver(h.ctx))
	bob.run("email set", values{"address": "robert@example.org"})
	assert.Contains(t, box.Next(), "robert@example.org")
}

func TestVillageWithNoSMTPServerTakesNoAddress(t *testing.T) {
	h := newHamlet(t)
	h.says(h.at(h.bob).run("email set", values{"address": "bob@example.org"}).text, "n’envoie pas d’e-mails")
}
