package test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"ruche/bot/api"
	"ruche/bot/discordsim"
)

const acknowledge = "Accuser réception"

// wait lets time go by, and passes the deadlines that are then due.
func (h *hamlet) wait(duration time.Duration) {
	h.t.Helper()
	h.settle()
	h.clock.Advance(duration)
	require.NoError(h.t, h.server.Domain.Sanctions.AdvanceHearings(h.ctx))
	h.pass(0)
}

// heard opens a hearing through the API, and has its member acknowledge the summons.
func (h *hamlet) heard(person *discordsim.Person, ground api.Ground) (id string) {
	h.t.Helper()
	id = must(api.Summon(h.ctx, h.as(h.owner), api.SummonInput{DiscordID: person.ID, Article: 1, Ground: ground, Facts: "Des faits"}))(h.t).Summon.Id
	must(api.AcknowledgeHearing(h.ctx, h.as(person), id, api.HearingStageSummoned))(h.t)
	return id
}

// rule has the owner decide a hearing, and returns the code of the refusal, if any.
func (h *hamlet) rule(id string, kind api.SanctionKind, spaces ...string) api.Code {
	_, err := api.DecideHearing(h.ctx, h.as(h.owner), id, api.RulingInput{Kind: &kind, SpaceIDs: spaces, Reason: "Un motif"})
	return api.CodeOf(err)
}

// convict takes a hearing from its decision to its effect.
func (h *hamlet) convict(person *discordsim.Person, id string, kind api.SanctionKind, spaces ...string) {
	h.t.Helper()
	require.Empty(h.t, h.rule(id, kind, spaces...))
	must(api.AcknowledgeHearing(h.ctx, h.as(person), id, api.HearingStageDecided))(h.t)
}

// sanctionsOffered lists the choices in the form that decides a member's hearing.
func (s seat) sanctionsOffered(person *discordsim.Person) (kinds []string) {
	field, _ := s.form("hearing decide", values{"member": person.ID}).Field("kind")
	for _, option := range field.Options {
		kinds = append(kinds, option.Value)
	}
	return kinds
}

func TestVillageWholeHearing(t *testing.T) {
	h := newHamlet(t)
	bob, room := h.at(h.bob), h.space("CENTRE", "ROOM")
	summons := values{"member": h.bob.ID, "article": "2", "facts": "Des insultes répétées"}
	h.says(h.at(h.ada).run("hearing summon", summons).text, "⚠️")
	h.says(h.mona.run("hearing summon", summons).text, "Attend l’accusé de réception", "échéance", "Limitation")

	public, private := h.posted("WATCHTOWER", acknowledge), h.asked(h.bob, acknowledge)
	h.says(public.text, mention(h.bob), "Article 2")
	assert.NotContains(t, public.text, "insultes")
	h.says(private.text, "Article 2", "Des insultes répétées")
	h.says(h.at(h.ada).click(public.Message, acknowledge).text, "⚠️")
	h.says(h.at(h.ada).click(public.Message, "Répondre").text, "Seule la personne convoquée")
	assert.Equal(t, []string{"NONE"}, h.mona.sanctionsOffered(h.bob))

	h.says(bob.click(private.Message, acknowledge).text, "Attend la décision")
	h.says(bob.decide(private, "Répondre", values{"defence": "On m’a provoqué"}).text, "versée à l’audience")
	h.wait(5 * aDay)
	reminder := h.posted("CHANCELLERY", "Décider")
	h.says(h.mona.click(reminder.Message, "Voir l’audience").text, "On m’a provoqué", "Rappel à l’équipe")
	h.says(h.mona.decide(reminder, "Décider", values{"kind": "LIMITATION", "spaces": room.ChannelID, "days": "3", "reason": "Récidive"}).text, "Décision rendue")

	public, private = h.posted("WATCHTOWER", acknowledge), h.asked(h.bob, acknowledge)
	h.says(public.text, mention(h.bob), "Limitation")
	assert.NotContains(t, public.text, "Récidive")
	h.says(private.text, "Limitation, 3 jours", "Récidive", room.Name)
	h.says(h.mona.run("hearing decide", values{"member": h.bob.ID}).text, "n’attend pas ta décision")
	assert.Equal(t, "WRITE", h.access(h.bob, room), "it waits for the acknowledgement")

	bob.click(public.Message, acknowledge)
	h.quiet()
	assert.Equal(t, "READ", h.access(h.bob, room))
	h.says(bob.run("hearing show", nil).text, "Convocation reçue", "Défense déposée", "Décision reçue", "Sanction appliquée", "Audience close")
	list := h.mona.run("hearing list", values{"status": "decided"})
	h.says(h.mona.pick(list.Message, "hearings/show", "bob").text, "Récidive")
	h.says(h.at(h.ada).run("hearing list", values{"status": "decided"}).text, "Aucune audience")

	h.wait(3 * aDay)
	assert.Equal(t, "WRITE", h.access(h.bob, room))
	h.says(h.notices(h.bob), "Cette sanction est terminée")
	h.says(h.logged(), "Défense déposée", "Limitation, 3 jours", "Sanction terminée")
}

func TestVillageHearingOfAMemberWhoNeverAnswers(t *testing.T) {
	h := newHamlet(t)
	room, bob := h.space("CENTRE", "ROOM"), values{"member": h.bob.ID}
	shown := func() string { return h.mona.run("hearing show", bob).text }
	h.mona.run("hearing summon", values{"member": h.bob.ID, "article": "1", "facts": "Des faits"})
	h.wait(7*aDay - time.Minute)
	h.says(shown(), "Attend l’accusé de réception de la convocation")
	h.wait(time.Minute)
	h.says(shown(), "Convocation reçue (le silence en tient lieu)")
	h.wait(5 * aDay)
	h.wait(2 * aDay)
	h.says(shown(), "Rappel à l’équipe", "Décision en retard")

	h.mona.submit(h.mona.form("hearing decide", bob), values{"kind": "LIMITATION", "spaces": room.ChannelID, "reason": "Sans réponse"})
	h.wait(7*aDay - time.Minute)
	assert.Equal(t, "WRITE", h.access(h.bob, room))
	h.wait(time.Minute)
	assert.Equal(t, "READ", h.access(h.bob, room))
	h.says(shown(), "Décision reçue (le silence en tient lieu)", "Sanction appliquée")
	h.wait(7 * aDay)
	assert.Equal(t, "WRITE", h.access(h.bob, room))
}

func TestVillageSanctionsRiseWithTheRecord(t *testing.T) {
	const aMonth = 365 * aDay / 12
	h := newHamlet(t)
	owner, room, both := h.at(h.owner), h.space("CENTRE", "ROOM"), []*discordsim.Person{h.ada, h.bob}
	for _, person := range both {
		for range 3 {
			id := h.heard(person, api.GroundOrdinary)
			assert.Equal(t, api.CodeConflict, h.rule(id, api.SanctionKindInterdiction), "up to 2 limitations")
			h.convict(person, id, api.SanctionKindLimitation, room.ID)
		}
	}
	// Each gets an interdiction in months 0, 4 and 8.
	for _, months := range []time.Duration{4, 4, 3} {
		for _, person := range both {
			id := h.heard(person, api.GroundOrdinary)
			assert.Equal(t, api.CodeConflict, h.rule(id, api.SanctionKindBanishment), "up to 2 interdictions")
			h.convict(person, id, api.SanctionKindInterdiction)
		}
		h.quiet()
		assert.Equal(t, "NONE", h.access(h.bob, room))
		h.wait(months * aMonth)
	}

	id := h.heard(h.ada, api.GroundOrdinary)
	assert.Contains(t, owner.sanctionsOffered(h.ada), "BANISHMENT")
	assert.Empty(t, h.rule(id, api.SanctionKindBanishment), "3 in 11 months")

	h.wait(2 * aMonth)
	id = h.heard(h.bob, api.GroundOrdinary)
	assert.Equal(t, []string{"NONE", "LIMITATION", "INTERDICTION"}, owner.sanctionsOffered(h.bob))
	assert.Equal(t, api.CodeConflict, h.rule(id, api.SanctionKindBanishment), "3 in 13 months")
}

func TestVillageAdminsSetWhatARecordNeeds(t *testing.T) {
	h := newHamlet(t)
	set := func(key api.SettingKey, value int) {
		h.do(h.as(h.owner), `mutation($key: SettingKey!, $value: Int) { setSetting(key: $key, value: $value) { key } }`, values{"key": key, "value": value}, nil)
	}
	set(api.SettingKeyInterdictionAfter, 1)
	set(api.SettingKeyBanishmentAfter, 1)
	set(api.SettingKeyBanishmentMonths, 1)
	h.convict(h.bob, h.heard(h.bob, api.GroundOrdinary), api.SanctionKindLimitation, h.space("CENTRE", "ROOM").ID)
	h.convict(h.bob, h.heard(h.bob, api.GroundOrdinary), api.SanctionKindInterdiction)
	h.wait(40 * aDay)
	id := h.heard(h.bob, api.GroundOrdinary)
	assert.Equal(t, api.CodeConflict, h.rule(id, api.SanctionKindBanishment), "it is too old")
	set(api.SettingKeyBanishmentMonths, 2)
	assert.Empty(t, h.rule(id, api.SanctionKindBanishment))
}

func TestVillageFraudAllowsABanishmentThatOnlyTheOwnerCarriesOut(t *testing.T) {
	const carryOut = "Exécuter le bannissement"
	h := newHamlet(t)
	owner, warden, banish := h.at(h.owner), h.at(h.adam), values{"kind": "BANISHMENT", "reason": "Escroquerie"}
	owner.run("council seat", values{"seat": "Garde", "member": h.adam.ID})
	h.mona.run("hearing summon", values{"member": h.bob.ID, "article": "1", "facts": "Fausse cagnotte", "ground": "FRAUD"})
	h.at(h.bob).click(h.asked(h.bob, acknowledge).Message, acknowledge)
	assert.NotContains(t, h.mona.sanctionsOffered(h.bob), "BANISHMENT")
	var open struct {
		Hearings struct {
			Edges []struct{ Node struct{ ID string } }
		}
	}
	h.do(h.api, `{ hearings { edges { node { id } } } }`, nil, &open)
	_, err := api.DecideHearing(h.ctx, h.as(h.mona.person), open.Hearings.Edges[0].Node.ID, api.RulingInput{Kind: new(api.SanctionKindBanishment), Reason: "Escroquerie"})
	assert.Equal(t, api.CodeForbidden, api.CodeOf(err))
	h.says(warden.submit(warden.form("hearing decide", values{"member": h.bob.ID}), banish).text, "Bannissement du village")
	h.says(h.at(h.bob).click(h.asked(h.bob, acknowledge).Message, acknowledge).text, "Attend le bourgmestre")

	waiting := h.posted("CHANCELLERY", carryOut)
	h.says(warden.click(waiting.Message, carryOut).text, "⚠️")
	h.wait(30 * aDay)
	assert.False(t, h.isBanned(h.bob))
	h.says(owner.click(waiting.Message, carryOut).text, "Sanction appliquée")
	h.quiet()
	assert.True(t, h.isBanned(h.bob))

	h.convict(h.ada, h.heard(h.ada, api.GroundUnlawfulSpeech), api.SanctionKindBanishment)
	h.says(owner.click(h.posted("CHANCELLERY", carryOut).Message, "Y renoncer").text, "Sanction abandonnée")
	h.quiet()
	assert.False(t, h.isBanned(h.ada))
}

func TestVillageDemotedModeratorLosesTheirPowersAtOnce(t *testing.T) {
	h := newHamlet(t)
	mona, adam, chancellery := h.mona.person, h.at(h.adam), h.space("SQUARE", "CHANCELLERY")
	id := h.heard(mona, api.GroundOrdinary)
	adam.submit(adam.form("hearing decide", values{"member": mona.ID}), values{"kind": "DEMOTION", "reason": "Abus de pouvoir"})
	h.says(h.asked(mona, acknowledge).text, "Rétrogradation → Villageois")
	assert.Equal(t, "WRITE", h.access(mona, chancellery))

	// With the bot away, she still has her role in Discord.
	h.stopBot()
	must(api.AcknowledgeHearing(h.ctx, h.as(mona), id, api.HearingStageDecided))(t)
	_, err := api.Summon(h.ctx, h.as(mona), api.SummonInput{DiscordID: h.nina.ID, Article: 1, Ground: api.GroundOrdinary, Facts: "Vengeance"})
	assert.Equal(t, api.CodeForbidden, api.CodeOf(err))

	h.startBot()
	h.quiet()
	assert.Equal(t, api.RankMember, h.member(mona).Rank)
	assert.NotContains(t, h.rolesOf(mona), h.moderatorRole)
	assert.Equal(t, "NONE", h.access(mona, chancellery))
	h.says(h.mona.run("cases", nil).text, "⚠️")
}

func TestVillagePermanentStepOpensAHearing(t *testing.T) {
	h := newHamlet(t)
	answer := h.mona.run("sanction user", values{"member": h.bob.ID, "reason": "Propos déplacés", "ladder": "expel"})
	h.says(answer.text, "une audience est ouverte", mention(h.bob))
	h.says(h.asked(h.bob, acknowledge).text, "Palier définitif", "Propos déplacés")
	assert.False(t, h.isBanned(h.bob))
	h.says(h.mona.run("sanction info", values{"member": h.bob.ID, "ladder": "expel"}).text, "Remplacée par une audience", "ne compte pas")

	h.give("sanction", h.ada)
	assert.True(t, h.timedOut(h.ada), "a timed step still applies")
	h.give("sanction", h.ada)
	h.says(h.notices(h.ada), "La prochaine fois\nAudience")
}
